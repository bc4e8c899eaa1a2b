//! The game of Werewolf, as version 0.4.9 of the AIWolf platform plays it, with agents that play
//! it and estimators that guess who is who.
//!
//! # The rules
//!
//! A few of the players are wolves, who know each other and hide in a village of humans. Each day
//! everyone talks, and then votes to execute one player. Each night the wolves attack one player,
//! and the seer learns whether one player is a wolf. Anyone may claim any [`Role`], and a player's
//! role is not shown when it dies. The village wins when no wolf is left, and the wolves win when
//! they are as many as the humans.
//!
//! # Playing a game
//!
//! A player is one of the [`agents`], which chooses moves, together with one of the
//! [`estimators`], which tells it whom to suspect. Here a Bayes player is the seer among four of
//! the platform's sample players:
//!
//! ```
//! use turncoat_core::{Game, GameId, BeliefSource, Lineup, Player, Referee};
//! use turncoat_werewolf::{Record, Role, RoleCounts, Rules, Werewolf, agents, estimators};
//!
//! let estimator = BeliefSource::from_estimator(estimators::Bayes::new());
//! let mut players = vec![Player::new(Box::new(agents::Bayes::new()), estimator)];
//! for _ in 0..4 {
//!     let sample = agents::Sample::new(agents::SampleOptions::default());
//!     players.push(Player::new(Box::new(sample), BeliefSource::blank()));
//! }
//!
//! // The same seed and number always give the same game.
//! let id = GameId { seed: 1, number: 0 };
//! let mut referee = Referee::<Werewolf>::recording();
//! let mut game = referee.deal(&Rules::contest(RoleCounts::FIVE), &[Role::Seer], id);
//! let mut lineup = Lineup::default();
//! lineup.seat(game.seats(), &mut players);
//! referee.play(&mut game, id, lineup, false).expect("built-in agents make legal moves");
//!
//! let names = ["bayes", "sample", "sample", "sample", "sample"].map(String::from);
//! let log = Record::of(&game, referee.record(), names.to_vec()).to_log();
//! assert!(log.starts_with("0,status,1,SEER,ALIVE,bayes\n"));
//! assert!(log.contains("COMINGOUT Agent[01] SEER"));
//! ```
//!
//! # The words of the game
//!
//! | Word | Meaning |
//! |---|---|
//! | come out, claim | To say in public that one has a role. A player who does so is a claimant. |
//! | divine | To learn a player's [`Species`], as the seer does. |
//! | finding | A true result, which a seer or a medium has learned. |
//! | report | A result that someone has announced, which may be false. |
//! | black, white | A result of "wolf", and a result of "human". |
//! | grey | A player who has claimed nothing, and about whom there is no trusted report. |
//! | pack, fellow | All the wolves, and another member of one's own pack. |
//! | whisper | To talk among the wolves alone. |
//! | power play | The wolves' side declares itself, once it has the votes to carry the day. |
//! | set | A series of games among the same players, who may learn about each other. |
//!
//! # How the crate is laid out
//!
//! The crate has four layers, and each imports only from those before it.
//!
//! 1. **The rules and the game.** [`Rules`] sets a game up, and [`Werewolf`] plays it. A seat is
//!    shown a [`View`], answers a [`Prompt`] with a [`Move`], and sees [`Event`]s. Talk is a
//!    [`Sentence`]. A [`Record`] holds a finished game, an [`ObservedGame`] rebuilds views from
//!    events, [`show`] puts a game into words and pictures, and [`duel`] solves a tiny village.
//! 2. **The [`estimators`]** turn what a seat has seen into a belief about roles.
//! 3. **The [`agents`]** turn a view, and often a belief, into moves.
//! 4. **The catalogue** puts the others together. It hands the estimators what they learn from
//!    games among the agents, and it offers everything to experiments by name, in [`SPEC`].

// The rules and the game.
mod ballots;
pub mod duel;
mod event;
mod game;
mod introduction;
mod marks;
pub mod model_file;
mod moves;
mod observed;
mod record;
mod role;
mod rules;
mod scripting;
mod setup;
pub mod show;
mod tactic;
mod talk;
mod view;

// The layers above them, from the lowest to the highest.
pub mod estimators;

pub mod agents;

mod catalog;

mod compat;
#[cfg(test)]
mod tests;

pub use ballots::Ballots;
pub use catalog::SPEC;
#[doc(hidden)]
#[allow(deprecated)]
pub use compat::{Cast, Chronicle, Den, Minutes, Private, Village};
pub use estimators::kasuka::Models;
pub use event::Event;
pub use game::Werewolf;
pub use marks::Marks;
pub use moves::{Move, Prompt};
pub use observed::ObservedGame;
pub use record::Record;
pub use role::{Role, Species};
pub use rules::{RoleCounts, Rules, TalkLimits};
pub use talk::{
    Channel, Reference, Report, Sentence, Statement, TalkSummary, Transcript, Utterance,
};
pub use view::{Finding, PackState, PrivateState, PublicState, View};
