//! The description of a game.

use super::entry::{DefaultEstimator, Entry};
use crate::Message;
use crate::setting::{Choice, Scope, Setting, Settings};

/// A win rate that can be worked out exactly, to draw beside the simulated one.
#[derive(Debug)]
pub struct Formula {
    /// The name by which an experiment's file asks for the formula.
    pub name: &'static str,
    /// Returns the win rate under these settings, or `None` where the formula does not hold.
    pub win_rate: fn(&Settings) -> Option<f64>,
}

/// The role cards that a set of rules deals.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Deal {
    /// The number of players.
    pub seats: u8,
    /// How many cards of each role are shuffled, in the order of [`Role::ALL`](crate::Role::ALL).
    /// Any that are left over are set aside unseen.
    pub cards: Vec<u8>,
}

impl Deal {
    /// Returns the deal that has one player for each card, so that none is left over.
    pub fn exactly(cards: Vec<u8>) -> Self {
        Self { seats: cards.iter().sum(), cards }
    }
}

/// The description of a game: its names, settings, agents and estimators.
#[derive(Debug)]
pub struct GameSpec {
    /// The game's name in files and its title for people.
    pub choice: Choice,
    /// One English sentence that sums the game up.
    pub summary: &'static str,
    /// The sides, in the order of [`Role::side`](crate::Role::side).
    pub sides: &'static [Choice],
    /// The roles, in the order of [`Role::ALL`](crate::Role::ALL).
    pub roles: &'static [Choice],
    /// The settings of the `rules` table.
    pub rules: &'static [Setting],
    /// The agents. The first is the default.
    pub agents: &'static [Entry],
    /// The estimators, if there are any. The first is the default.
    pub estimators: &'static [Entry],
    /// The win rates that are known in closed form.
    pub formulas: &'static [Formula],
    /// The *gauges*: the quantities besides winning that are measured in each game, such as how
    /// many signals were sent. [`Playable::gauge`](super::Playable::gauge) reports their values.
    pub gauges: &'static [Choice],
    /// The methods of guessing another player's hidden plan, of which the last is pure chance.
    /// [`Playable::score_guesses`](super::Playable::score_guesses) reports how well each does.
    pub guessers: &'static [Choice],
    /// Checks that an agent can play with a deal, given the agent's name and its seat's settings.
    /// It refuses an agent that needs roles which are not dealt.
    pub admit: fn(&str, &Scope<'_>, &Deal) -> Result<(), Message>,
    /// Returns the cards that the `rules` table deals, or the reason why it can't be played.
    pub deal: fn(&Scope<'_>) -> Result<Deal, Message>,
}

impl GameSpec {
    /// Returns the name of the estimator that `agent` has unless it is given another. It returns
    /// `None` if the agent takes no estimator, or if the game has no such agent.
    pub fn default_estimator_of(&self, agent: &str) -> Option<&'static str> {
        let entry = self.agents.iter().find(|entry| entry.choice.name == agent)?;
        match entry.advisor {
            DefaultEstimator::Usual => self.estimators.first().map(|first| first.choice.name),
            DefaultEstimator::Named(name) => Some(name),
            DefaultEstimator::Nobody => None,
        }
    }
}
