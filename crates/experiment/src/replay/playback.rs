//! Going through a recorded game again, with a player who only listens.

use turncoat_core::setting::{Scope, Settings};
use turncoat_core::show::Shown;
use turncoat_core::{BeliefSource, Decision, Events, GameId, Player, Seat, Uniform};

/// A player with the game's reference estimator, to follow a seat that has no estimator of its own.
pub fn onlooker<G: Shown>() -> Player<G> {
    let defaults = Settings::new();
    let insight =
        G::reference_estimator().and_then(|name| G::estimator(name, &Scope::new(&defaults)));
    listener(insight.unwrap_or_else(BeliefSource::blank))
}

/// A player who is never asked to move, and is only there for its `insight`.
pub(super) fn listener<G: Shown>(insight: BeliefSource<G>) -> Player<G> {
    Player::new(Box::new(Uniform::default()), insight)
}

/// A game that has been dealt again, for its recorded moves to be made in.
pub(super) struct Playback<G: Shown> {
    /// The game as it was dealt.
    pub game: G,
    /// The seed and the number of the game.
    id: GameId,
    /// What happened before the first move.
    events: Events<G::Event>,
}

/// The game at the deal, or just after one move.
pub(super) struct Moment<'a, G: Shown> {
    /// The whole game as it now stands.
    pub game: &'a G,
    /// What the deal or the move brought about, secrets included.
    pub events: &'a [G::Event],
    /// The move that comes next, unless the recording ends here.
    pub next: Option<&'a Decision<G::Move>>,
}

impl<G: Shown> Playback<G> {
    /// Deals game `id`, with the roles `fixed` in the first seats.
    pub fn deal(rules: &G::Rules, fixed: &[G::Role], id: GameId) -> Self {
        let mut events = Events::recording();
        let game = G::deal(rules, fixed, id.chance(), &mut events);
        Self { game, id, events }
    }

    /// Makes the `decisions` again while `player` listens from `seat`. At each moment, `visit` is
    /// given the player once it has observed what that seat saw.
    pub fn follow(
        mut self,
        decisions: &[Decision<G::Move>],
        seat: Seat,
        player: &mut Player<G>,
        mut visit: impl FnMut(&Moment<'_, G>, &mut Player<G>),
    ) {
        player.begin_refereed(&self.game, self.id, seat);
        for next in decisions.iter().map(Some).chain([None]) {
            let events = self.events.as_slice();
            for seen in events.iter().filter_map(|event| self.game.witness(event, seat)) {
                player.observe(&seen);
            }
            visit(&Moment { game: &self.game, events, next }, player);
            self.events.clear();
            // The last move of a game that was stopped may be the illegal one that stopped it.
            if let Some(next) = next
                && self.game.apply(next.choice, &mut self.events).is_err()
            {
                return;
            }
        }
    }

    /// The game's own log of the `decisions`, made by players with these `names`, if it has one.
    pub fn log(mut self, decisions: &[Decision<G::Move>], names: Vec<String>) -> Option<String> {
        for decision in decisions {
            self.game.apply(decision.choice, &mut self.events).ok()?;
        }
        self.game.log(self.events.as_slice(), names)
    }
}
