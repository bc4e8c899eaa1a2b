//! Building a game and its players from settings.

use super::spec::GameSpec;
use crate::setting::Scope;
use crate::{Agent, BeliefSource, Game, Message, Seats};

/// A sentence of a report that a game can put in its own words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Caption {
    /// The title of the y axis, in the chart of gauges over a set.
    GaugesOverSet,
    /// The finding that lists the costliest mismatch for each tactic, beside a paper's list. It can
    /// use the arguments `{ours}`, `{theirs}`, `{same}`, `{all}` and `{cheaper}`.
    CostliestMismatches,
}

/// Something that only certain players of a game produce, and that has a chart of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Measurement {
    /// Gauges that change from one game of a set to the next.
    GaugesOverSet,
    /// Guesses at another player's hidden plan.
    Guesses,
    /// What a best response gains against a solver's strategy.
    Exploitability,
}

/// A game that an experiment can set up from its settings.
///
/// Only [`SPEC`](Playable::SPEC), [`rules`](Playable::rules) and [`agent`](Playable::agent) are
/// required. The settings have been checked against `SPEC` before any method sees them. A game with
/// several agents or estimators can list them with [`roster!`](crate::roster!).
///
/// # Example
///
/// This offers [Spy Hunt](Game#example) with one setting and one agent.
///
/// ```
/// # mod spy_hunt { include!(concat!(env!("CARGO_MANIFEST_DIR"), "/doc/spy_hunt.rs")); }
/// use spy_hunt::{Rules, SpyHunt};
/// use turncoat_core::catalog::{Deal, Entry, GameSpec, Playable};
/// use turncoat_core::setting::{Choice, Kind, Scope, Setting, Settings, Value};
/// use turncoat_core::{Agent, Message, Uniform};
///
/// const RELIABILITY: Setting = Setting::new(
///     "reliability",
///     "Reliability",
///     "How often the rumour names the spy.",
///     Kind::chance(0.8),
/// );
///
/// const SPEC: GameSpec = GameSpec {
///     choice: Choice::new("spy-hunt", "Spy Hunt"),
///     summary: "Two citizens try to agree on who the spy is.",
///     sides: &[Choice::new("citizens", "Citizens"), Choice::new("spies", "Spies")],
///     roles: &[Choice::new("citizen", "Citizen"), Choice::new("spy", "Spy")],
///     rules: &[RELIABILITY],
///     agents: &[Entry::UNIFORM],
///     estimators: &[],
///     formulas: &[],
///     gauges: &[],
///     guessers: &[],
///     admit: |_, _, _| Ok(()),
///     deal: |_| Ok(Deal::exactly(vec![2, 1])),
/// };
///
/// impl Playable for SpyHunt {
///     const SPEC: &'static GameSpec = &SPEC;
///
///     fn rules(table: &Scope<'_>) -> Result<Rules, Message> {
///         Ok(Rules { reliability: table.number(&RELIABILITY) })
///     }
///
///     fn agent(name: &str, _: &Scope<'_>) -> Option<Box<dyn Agent<Self>>> {
///         match name {
///             "random" => Some(Box::new(Uniform::default())),
///             _ => None,
///         }
///     }
/// }
///
/// let settings = Settings::from([("rules.reliability".to_owned(), Value::Number(0.5))]);
/// let rules = SpyHunt::rules(&Scope::new(&settings).table("rules"))?;
/// assert_eq!(rules.reliability, 0.5);
/// # Ok::<(), Message>(())
/// ```
pub trait Playable: Game {
    /// The description of the game.
    const SPEC: &'static GameSpec;

    /// Builds the rules from the `rules` table of the settings.
    ///
    /// # Errors
    /// Fails if the values, though each is in range, can't be played together.
    fn rules(table: &Scope<'_>) -> Result<Self::Rules, Message>;

    /// Builds the agent `name` from a seat's table of settings, or returns `None` if the game has
    /// no such agent.
    fn agent(name: &str, table: &Scope<'_>) -> Option<Box<dyn Agent<Self>>>;

    /// Builds the estimator or oracle `name` from a seat's `estimator` table, or returns `None` if
    /// the game has none of that name.
    fn estimator(_name: &str, _table: &Scope<'_>) -> Option<BeliefSource<Self>> {
        None
    }

    /// Returns whether a subject whose role is not fixed can be dealt `role`.
    fn deals_to_subject(_role: Self::Role) -> bool {
        true
    }

    /// Reports the gauges of this finished game. For each gauge that applies, it calls
    /// `note(index, value)`, where `index` is the gauge's position in [`GameSpec::gauges`].
    fn gauge(&self, _marks: &Self::Marks, _note: &mut dyn FnMut(usize, f64)) {}

    /// Returns the game's own English wording for `caption`, or `None` to use the general one.
    fn wording(_caption: Caption) -> Option<&'static str> {
        None
    }

    /// Returns the names of the gauges that are shares, whose intervals are kept between 0 and 1.
    /// The intervals of other gauges are kept between 0 and 100.
    fn share_gauges() -> &'static [&'static str] {
        &[]
    }

    /// Returns whether the gauges count what passes between players. If they do, an experiment
    /// with no subject reports the gauges of all the players, and not those of the measured side.
    fn gauges_are_shared() -> bool {
        false
    }

    /// Returns the marks from which to read the gauges of `seats` alone. `own` are the marks that
    /// those seats made, and `all` are the marks of every player.
    fn marks_of(&self, _seats: Seats, own: Self::Marks, _all: &Self::Marks) -> Self::Marks {
        own
    }

    /// Reports how well a hidden plan was guessed in a finished game. For each guess, it calls
    /// `note(index, round, rightness)`, where `index` is the method's position in
    /// [`GameSpec::guessers`], and `rightness` runs from 0 for wrong to 1 for right.
    fn score_guesses(_marks: &Self::Marks, _note: &mut dyn FnMut(usize, usize, f64)) {}

    /// Returns whether the players of one point of an experiment produce `measurement`. A chart of
    /// it is offered only where they do.
    fn produces(_measurement: Measurement, _point: &Scope<'_>) -> bool {
        false
    }

    /// Returns the name of the estimator that stands for sound reasoning in this game. A script
    /// can consult it, and a replay shows its belief for a seat that has no estimator of its own.
    fn reference_estimator() -> Option<&'static str> {
        Self::SPEC.estimators.first().map(|estimator| estimator.choice.name)
    }

    /// Returns the name of the agent that makes every decision that a script leaves out. It should
    /// act on its belief, so that a script which only estimates still changes the play.
    fn script_agent() -> &'static str {
        Self::SPEC.agents.first().map_or("", |agent| agent.choice.name)
    }

    /// Returns the names of the agents that a script is measured against, with the strongest first.
    fn script_rivals() -> &'static [&'static str] {
        &[]
    }
}
