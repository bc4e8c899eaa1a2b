//! Released names that newer ones have replaced. Each is re-exported from its released path.
//!
//! The enums and the trait are re-exported under their old names, although that gives no warning.
//! A type alias would break `use Old::Variant`, and a trait can't have one.

use std::rc::Rc;

use crate::catalog::{Entry, GameSpec};
use crate::setting::{Kind, Scope, Setting};
use crate::{
    BeliefSource, Cache, Decision, Estimator, Fault, Game, GameId, Lineup, Oracle, OracleKind,
    Player, Referee, Score, Seat,
};

pub use crate::BeliefSource as Insight;
pub use crate::OracleKind as Tip;
pub use crate::catalog::DefaultEstimator as Advisor;
pub use crate::oracles::OffersOracles as Tipped;

#[doc(hidden)]
#[deprecated = "use `turncoat_core::Cache`"]
pub type Lessons<K, V> = Cache<K, V>;

#[doc(hidden)]
#[deprecated = "use `QTable`"]
pub type Table = crate::learning::QTable;

#[doc(hidden)]
#[deprecated = "use `set_dictionary`"]
pub fn speak(dictionary: fn(&str) -> Option<String>) {
    crate::set_dictionary(dictionary);
}

#[doc(hidden)]
#[deprecated = "use `why::muted`"]
#[inline]
pub fn hushed<T>(think: impl FnOnce() -> T) -> T {
    crate::why::muted(think)
}

#[doc(hidden)]
#[deprecated = "use `heartbeat`"]
pub mod pulse {
    #[deprecated = "use `heartbeat::set_listener`"]
    pub fn listen(listener: fn()) {
        crate::heartbeat::set_listener(listener);
    }

    #[deprecated = "use `heartbeat::beat`"]
    pub fn beat() {
        crate::heartbeat::beat();
    }
}

impl<G: Game> BeliefSource<G> {
    #[doc(hidden)]
    #[deprecated = "use `BeliefSource::from_estimator`"]
    pub fn earned(estimator: impl Estimator<G> + 'static) -> Self {
        Self::from_estimator(estimator)
    }
}

impl<G: Game> Oracle<G> {
    #[doc(hidden)]
    #[deprecated = "use `BeliefSource::from_oracle`"]
    pub fn insight(
        kind: OracleKind<G>,
        estimator: Option<Box<dyn Estimator<G>>>,
    ) -> BeliefSource<G> {
        BeliefSource::from_oracle(kind, estimator)
    }
}

impl<G: Game> Player<G> {
    #[doc(hidden)]
    #[deprecated = "use `Player::begin_refereed`"]
    pub fn sit(&mut self, game: &G, id: GameId, seat: Seat) -> bool {
        self.begin_refereed(game, id, seat)
    }

    #[doc(hidden)]
    #[deprecated = "use `Player::has_oracle`"]
    pub fn is_told(&self) -> bool {
        self.has_oracle()
    }
}

impl<G: Game> Referee<G> {
    #[doc(hidden)]
    #[deprecated = "use `Referee::play_explained`"]
    pub fn play_aloud(
        &mut self,
        game: &mut G,
        id: GameId,
        players: Lineup<'_, G>,
        scored: bool,
        decisions: &mut Vec<Decision<G::Move>>,
    ) -> Result<Score, Fault> {
        self.play_explained(game, id, players, scored, decisions)
    }
}

impl<K: PartialEq + Clone, V> Cache<K, V> {
    #[doc(hidden)]
    #[deprecated = "use `Cache::new`"]
    pub const fn none() -> Self {
        Self::new()
    }

    #[doc(hidden)]
    #[deprecated = "use `Cache::get_or_insert_with`"]
    pub fn get(&self, key: &K, compute: impl FnOnce() -> V) -> Rc<V> {
        self.get_or_insert_with(key, compute)
    }
}

impl Entry {
    #[doc(hidden)]
    #[deprecated = "use `Entry::without_estimator`"]
    #[must_use]
    pub const fn unadvised(self) -> Self {
        self.without_estimator()
    }
}

impl GameSpec {
    #[doc(hidden)]
    #[deprecated = "use `GameSpec::default_estimator_of`"]
    pub fn advisor_of(&self, name: &str) -> Option<&'static str> {
        self.default_estimator_of(name)
    }

    #[doc(hidden)]
    #[deprecated = "use `Playable::script_agent`"]
    pub fn understudy(&self) -> &'static str {
        // The released behaviour prefers one agent by name.
        let preferred = self.agents.iter().find(|agent| agent.choice.name == "bayes");
        preferred.or(self.agents.first()).map_or("", |agent| agent.choice.name)
    }
}

impl Scope<'_> {
    #[doc(hidden)]
    #[deprecated = "use `Scope::choice`"]
    pub fn option(&self, setting: &Setting) -> usize {
        let Kind::Choice { options, default } = &setting.kind else { return 0 };
        let name = self.name(setting.key).unwrap_or(default);
        options.iter().position(|option| option.name == name).unwrap_or(0)
    }
}
