//! One round of Saboteur (Frederic Moyersoen), as Yasuhiro Tajima plays it.
//!
//! Miners lay path cards to dig from the start to the gold, which is one of three face-down goals.
//! Saboteurs, whom nobody knows, win if the cards run out first. A turn is: lay a path card, play an
//! action card or discard; then draw. `docs/saboteur.md` has the rules and our readings.

mod agents;
mod board;
mod card;
mod catalog;
mod cell;
mod deed;
mod estimators;
mod game;
mod introduction;
mod marks;
mod moves;
mod rules;
mod scripting;
pub mod show;
mod tile;
mod view;
mod watch;

pub use board::{Appraisal, Board, End, Placement, Survey};
pub use card::{Card, Tool, Tools};
pub use catalog::SPEC;
pub use cell::{Cell, Goal, Goals, Side};
pub use deed::{Act, Deed, Event};
pub use game::Saboteur;
pub use marks::Marks;
pub use moves::Move;
pub use rules::{Dwarf, Field, Rules};
pub use tile::Tile;
pub use view::{Private, Table, View};

/// The most players.
pub const SEATS: usize = 10;
/// The path and action cards. Each turn uses one, so no game has more turns.
pub const CARDS: usize = 67;
