//! The card game Saboteur, with agents that play it and estimators that guess who is who.
//!
//! Three to ten players are secretly dealt the role of miner or saboteur. The miners lay path cards
//! to dig a tunnel from the start to three face-down goals, and win when it reaches the one that is
//! gold. The saboteurs win if the cards run out first. On their turn a player lays a path card,
//! plays an action card or discards, and then draws. An action card breaks or mends a player's
//! tool, removes a path card, or shows its player one goal. A player with a broken tool cannot lay
//! path cards.
//!
//! The game is by Frederic Moyersoen. One round of it is one game here, as in Yasuhiro Tajima,
//! 「プレイヤの共謀によるお邪魔者の勝率変化」, which this crate calls "the paper". Like the paper,
//! the crate writes *f* for the number of steps that the tunnel still has to go: see
//! [`Evaluation`]. The project's `docs/reference/saboteur.md` has the full rules.
//!
//! # Example
//!
//! One skilled player joins five of the paper's:
//!
//! ```
//! use turncoat_core::{Game, GameId, Lineup, Player, Referee};
//! use turncoat_saboteur::agents::{Paper, Skilled};
//! use turncoat_saboteur::estimators::Flag;
//! use turncoat_saboteur::{Rules, Saboteur};
//!
//! let rules = Rules::PAPER;
//! let skilled = Skilled::new().lie_chance(0.5);
//! let mut players = vec![Player::new(Box::new(skilled), Flag::new().into())];
//! while players.len() < rules.players() {
//!     players.push(Player::new(Box::new(Paper::new()), Flag::new().into()));
//! }
//!
//! let id = GameId { seed: 1, number: 0 };
//! let mut referee = Referee::<Saboteur>::default();
//! let mut game = referee.deal(&rules, &[], id);
//! let mut lineup = Lineup::default();
//! lineup.seat(game.seats(), &mut players);
//! referee.play(&mut game, id, lineup, false).expect("built-in agents make only legal moves");
//!
//! let winner = game.winners().first().expect("one side always wins");
//! println!("Each {:?} wins, in round {}.", game.role(winner), game.round());
//! ```
//!
//! # Layout
//!
//! Each part builds only on those before it.
//!
//! 1. The rules are at the top level. [`Saboteur`] is a game in progress, a [`View`] is what one
//!    player knows of it, and the [`Board`] holds the tunnel. Each [`Move`] causes [`Event`]s.
//! 2. [`estimators`] turn what a player has seen into a belief about who the saboteurs are.
//! 3. [`agents`] choose moves.
//! 4. [`SPEC`] offers the rules, estimators and agents to experiments by name.
//! 5. [`show`] describes a game to people.

pub mod agents;
mod board;
mod card;
mod catalog;
mod cell;
mod compat;
pub mod estimators;
mod event;
mod game;
mod gauges;
mod introduction;
mod legality;
mod log_reader;
mod marks;
mod moves;
mod rehearsal;
mod rules;
mod scripting;
mod setup;
pub mod show;
mod tile;
mod view;

pub use board::{Board, Evaluation, OpenEnd, Placement, PlacementEffect};
pub use card::{Card, Tool, Tools};
pub use catalog::SPEC;
pub use cell::{Cell, Goal, Goals, Side};
#[expect(deprecated, reason = "released names stay at their released paths")]
pub use compat::{Appraisal, Deed, End, Private, Survey, Table};
pub use event::{Act, Event, TurnRecord};
pub use game::Saboteur;
pub use marks::Marks;
pub use moves::Move;
pub use rules::{Dwarf, Field, Rules};
pub use tile::Tile;
pub use view::{PrivateState, PublicState, View};

/// The largest number of players.
pub const SEATS: usize = 10;

/// The number of path and action cards. Each turn uses one, so no game has more turns than this.
pub const CARDS: usize = 67;
