//! How a game offers itself to experiments.
//!
//! Descriptions ([`GameSpec`]) are kept apart from constructors ([`Playable`]), so that the page
//! can show every control without linking any engine.

use crate::setting::{Choice, Scope, Setting, Settings};
use crate::{Agent, Game, Insight, Message, Seat, Seats};

/// An agent or an estimator, described.
#[derive(Debug, PartialEq)]
pub struct Entry {
    /// Its name and label.
    pub choice: Choice,
    /// What it does, and where it comes from.
    pub help: &'static str,
    /// Its own settings.
    pub settings: &'static [Setting],
    /// Whether it is [`Trainable`](crate::learning::Trainable), and so is trained before it is measured.
    pub learns: bool,
    /// The largest table that it can play at.
    pub most_seats: usize,
    /// Whether it carries something from game to game, and so is played in sets.
    pub remembers: bool,
    /// For an agent: where its beliefs come from.
    pub advisor: Advisor,
}

/// The estimator that an agent has unless it is given another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Advisor {
    /// The first of its game's.
    Usual,
    /// The one with this name.
    Named(&'static str),
    /// It acts on no belief, and takes no estimator.
    Nobody,
}

impl Entry {
    /// [`Uniform`](crate::Uniform), in any game.
    pub const UNIFORM: Self = Self::new(
        Choice::new("random", "Random"),
        "Chooses uniformly among the legal moves, whatever it believes.",
        &[],
    );

    /// One that doesn't learn across games, and fits any table.
    pub const fn new(choice: Choice, help: &'static str, settings: &'static [Setting]) -> Self {
        Self {
            choice,
            help,
            settings,
            learns: false,
            most_seats: Seat::MAX,
            remembers: false,
            advisor: Advisor::Usual,
        }
    }

    /// The same, for an agent that acts on no belief.
    #[must_use]
    pub const fn unadvised(self) -> Self {
        Self { advisor: Advisor::Nobody, ..self }
    }
}

/// A win rate that can be worked out exactly, to draw beside the simulation.
#[derive(Debug)]
pub struct Formula {
    /// Its name in an experiment's file.
    pub name: &'static str,
    /// Its value under a point's settings, where it holds.
    pub win_rate: fn(&Settings) -> Option<f64>,
}

/// The role cards of a game.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Deal {
    /// How many play.
    pub seats: u8,
    /// How many of each role are shuffled. Any left over are set aside unseen.
    pub cards: Vec<u8>,
}

impl Deal {
    /// A deal with no card left over.
    pub fn exactly(cards: Vec<u8>) -> Self {
        Self { seats: cards.iter().sum(), cards }
    }
}

/// A game, described.
#[derive(Debug)]
pub struct GameSpec {
    /// Its name and title.
    pub choice: Choice,
    /// The game in a sentence.
    pub summary: &'static str,
    /// Its sides, in the order of [`Role::side`](crate::Role::side).
    pub sides: &'static [Choice],
    /// Its roles, in the order of [`Role::ALL`](crate::Role::ALL).
    pub roles: &'static [Choice],
    /// The settings of the `rules` table.
    pub rules: &'static [Setting],
    /// Its agents. The first is the default.
    pub agents: &'static [Entry],
    /// Its estimators, if any. The first is the default.
    pub estimators: &'static [Entry],
    /// Its closed forms.
    pub formulas: &'static [Formula],
    /// What it counts in each game besides wins.
    pub gauges: &'static [Choice],
    /// Ways of guessing a hidden plan, scored by round. The last is pure chance.
    pub guessers: &'static [Choice],
    /// Refuses an agent, by its name and its seat's table, that needs roles which are not dealt.
    pub admit: fn(&str, &Scope<'_>, &Deal) -> Result<(), Message>,
    /// What the rules deal, or why they can't be played.
    pub deal: fn(&Scope<'_>) -> Result<Deal, Message>,
}

impl GameSpec {
    /// The estimator that the agent `name` comes with.
    pub fn advisor_of(&self, name: &str) -> Option<&'static str> {
        match self
            .agents
            .iter()
            .find(|agent| agent.choice.name == name)
            .map(|agent| agent.advisor)?
        {
            Advisor::Usual => self.estimators.first().map(|first| first.choice.name),
            Advisor::Named(name) => Some(name),
            Advisor::Nobody => None,
        }
    }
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

/// A game that can be set up from checked settings.
pub trait Playable: Game {
    /// Its description.
    const SPEC: &'static GameSpec;

    /// The rules from the `rules` table.
    ///
    /// # Errors
    /// If they can't be played.
    fn rules(table: &Scope<'_>) -> Result<Self::Rules, Message>;

    /// The agent `name`, from a seat's table.
    fn agent(name: &str, table: &Scope<'_>) -> Option<Box<dyn Agent<Self>>>;

    /// The estimator `name`, from a seat's `estimator` table.
    fn estimator(_name: &str, _table: &Scope<'_>) -> Option<Insight<Self>> {
        None
    }

    /// Whether its gauges count what passes between players. With no subject set apart, they are
    /// then those of the whole table, and not of the measured side.
    fn gauges_are_shared() -> bool {
        false
    }

    /// Whether the players of one point of an experiment produce `measurement`. A chart of it is
    /// offered only where they do.
    fn produces(_measurement: Measurement, _point: &Scope<'_>) -> bool {
        false
    }

    /// The name of the estimator that stands for sound reasoning in this game. It advises a
    /// script, and a replay shows its belief for a seat that has no estimator of its own.
    fn reference_estimator() -> Option<&'static str> {
        Self::SPEC.estimators.first().map(|estimator| estimator.choice.name)
    }

    /// The name of the agent that makes every decision that a script leaves out. It should act on
    /// its belief, so that a script which only estimates still changes the play.
    fn script_agent() -> &'static str {
        Self::SPEC.agents.first().map_or("", |agent| agent.choice.name)
    }

    /// The names of the agents that a script is measured against, with the strongest first.
    fn script_rivals() -> &'static [&'static str] {
        &[]
    }

    /// The marks from which to read the gauges of `seats` alone. `own` are the marks that those
    /// seats made, and `all` are those of the whole table.
    fn marks_of(&self, _seats: Seats, own: Self::Marks, _all: &Self::Marks) -> Self::Marks {
        own
    }

    /// Whether a subject whose role is not fixed can be dealt `role`.
    fn deals_to_subject(_role: Self::Role) -> bool {
        true
    }

    /// Gives `note` each of [`GameSpec::gauges`] that applies to this finished game, by its place.
    fn gauge(&self, _marks: &Self::Marks, _note: &mut dyn FnMut(usize, f64)) {}

    /// Gives `note` the place of each of [`GameSpec::guessers`], a round, and how right it was then.
    fn score_guesses(_marks: &Self::Marks, _note: &mut dyn FnMut(usize, usize, f64)) {}
}

/// Lists a game's agents or estimators. Each module has an `ENTRY` and a `build(&Scope)`; this
/// makes `ENTRIES` and `build(name, &Scope)` of them.
#[macro_export]
macro_rules! roster {
    ($built:ty: $($module:ident),+ $(,)?) => {
        pub(crate) const ENTRIES: &[$crate::catalog::Entry] = &[$($module::ENTRY),+];

        pub(crate) fn build(name: &str, table: &$crate::setting::Scope<'_>) -> Option<$built> {
            $(if name == $module::ENTRY.choice.name {
                return Some($module::build(table));
            })+
            None
        }
    };
}
