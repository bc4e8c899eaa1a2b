//! The foundation of Turncoat: what a hidden-role game is, how it is played, and how the results
//! are measured. This crate knows no particular game.
//!
//! - A [`Game`] holds the rules and the whole state. It is stepped from outside, one move at a time.
//! - An [`Agent`] chooses the moves of one seat. It is given that seat's *view*, never the state,
//!   so it can't cheat.
//! - An [`Estimator`] turns what a seat has seen into a [`Belief`]: each seat's chance of each
//!   role. Estimating is apart from acting, so any estimator of a game fits any of its agents.
//! - A [`Player`] is an agent together with the source of its beliefs. The [`Referee`] plays a game
//!   between players, and can [`Score`] a belief against the truth.
//! - All randomness comes from seeded [`Stream`]s. A [`GameId`], which is a seed and a game's
//!   number, replays that game on any machine.
//!
//! # Example
//!
//! The examples in this crate play Spy Hunt, a game for two citizens and a spy. A rumour names a
//! player, and then everyone accuses someone. The citizens win if both accuse the spy. The page of
//! [`Game`] has its whole source.
//!
//! This program writes an agent, plays a thousand games with it, and measures the citizens' win rate.
//!
//! ```
//! # mod spy_hunt { include!(concat!(env!("CARGO_MANIFEST_DIR"), "/doc/spy_hunt.rs")); }
//! use spy_hunt::{Rules, SpyHunt};
//! use turncoat_core::stats::Rate;
//! use turncoat_core::{Agent, BeliefSource, Game, GameId, Lineup, Message, Player, Referee};
//! use turncoat_core::{Seat, Turn, no_move};
//!
//! /// Accuses whoever the rumour names. If it is named itself, it accuses at random.
//! struct Gullible;
//!
//! impl Agent<SpyHunt> for Gullible {
//!     fn decide(&mut self, turn: Turn<'_, SpyHunt>) -> Result<Seat, Box<Message>> {
//!         if turn.view.rumoured != turn.view.me {
//!             return Ok(turn.view.rumoured);
//!         }
//!         let mut moves = Vec::new();
//!         SpyHunt::legal_moves(turn.view, &mut moves);
//!         turn.stream.pick(moves.into_iter()).ok_or_else(no_move)
//!     }
//! }
//!
//! let rules = Rules { reliability: 0.8 };
//! let mut players: Vec<Player<SpyHunt>> =
//!     (0..3).map(|_| Player::new(Box::new(Gullible), BeliefSource::blank())).collect();
//! let mut referee = Referee::<SpyHunt>::default();
//!
//! let mut citizens = Rate { wins: 0, games: 1000 };
//! for number in 0..citizens.games {
//!     let id = GameId { seed: 1, number };
//!     let mut game = referee.deal(&rules, &[], id);
//!     let mut lineup = Lineup::default();
//!     lineup.seat(game.seats(), &mut players);
//!     let scored = false;
//!     referee.play(&mut game, id, lineup, scored)?;
//!     if !game.winners().contains(game.spy) {
//!         citizens.wins += 1;
//!     }
//! }
//!
//! // The citizens win exactly when the rumour is true, so the 95% interval should hold 0.8.
//! assert!(citizens.estimate().covers(0.8));
//! # Ok::<(), turncoat_core::Fault>(())
//! ```
//!
//! # Where to look
//!
//! | To | Read |
//! |---|---|
//! | Write an agent | [`Agent`], [`Turn`], [`Best`], [`why`](mod@why) |
//! | Write an estimator | [`Estimator`], [`Belief`], [`Score`], [`oracles`] |
//! | Write a game | [`Game`], then [`conformance`] to test it |
//! | Offer a game to experiments | [`catalog`], [`setting`], [`Choices`] |
//! | Let people watch and play it | [`show`], [`Introduced`] |
//! | Put an interval on a result | [`stats`] |
//! | Reuse an algorithm | [`evidence`] and [`rehearsal`] (Bayes' rule), [`learning`] (Q-learning), [`search`] (Monte Carlo tree search), [`solver`] (CFR+) |
//! | Write text that can be translated | [`Message`], [`text!`], [`tr`] |

mod agent;
mod belief;
mod belief_source;
mod best;
mod cache;
pub mod catalog;
mod choices;
mod compat;
pub mod conformance;
mod estimator;
mod events;
pub mod evidence;
mod fault;
mod game;
mod game_id;
pub mod heartbeat;
mod introduction;
mod language;
pub mod learning;
mod lineup;
mod message;
mod oracle;
pub mod oracles;
mod player;
mod referee;
pub mod rehearsal;
mod role;
mod score;
pub mod scripting;
pub mod search;
mod seat;
pub mod setting;
pub mod setup;
pub mod show;
pub mod solver;
pub mod stats;
mod stream;
mod uniform;
pub mod why;

pub use agent::{Agent, Turn, no_move};
pub use belief::Belief;
pub use belief_source::BeliefSource;
pub use best::Best;
pub use cache::Cache;
pub use choices::Choices;
pub use estimator::Estimator;
pub use events::Events;
pub use fault::Fault;
pub use game::{Game, IllegalMove};
pub use game_id::GameId;
pub use introduction::Introduced;
pub use language::{phrase, set_dictionary, tr};
pub use lineup::Lineup;
pub use message::Message;
pub use oracle::{Oracle, OracleKind};
pub use player::Player;
pub use referee::{Decision, Referee};
pub use role::Role;
pub use score::{Bin, Score, Scorecard};
pub use seat::{Seat, Seats};
pub use stream::Stream;
pub use uniform::Uniform;

#[doc(hidden)]
#[allow(deprecated)]
pub use compat::{Insight, Tip, pulse, speak};
