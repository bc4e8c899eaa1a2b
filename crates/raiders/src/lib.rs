//! Shadow Raiders (Yasutaka Ikeda), as Karen Kijima and Daisaku Yokoyama play it.
//!
//! Two Shadows, two Raiders and a Citizen sit down, each knowing only their own character. A turn
//! is: roll and move, do what the area says, attack. Shadows and Raiders win when the other side is
//! eliminated; the Citizen has a goal of their own. Reasoning cards, passed face down, tell the
//! sender something about the receiver. `docs/shadow-raiders.md` has the rules and our readings.

mod agents;
mod area;
mod card;
mod catalog;
mod character;
mod equipment;
mod estimators;
mod event;
mod game;
mod introduction;
mod moves;
mod notes;
mod pile;
mod rules;
mod scripting;
pub mod show;
mod view;

pub use area::{Area, Reach};
pub use card::{Card, Condition, Deck, Effect, Question};
pub use catalog::SPEC;
pub use character::{Character, Faction, Factions};
pub use equipment::{Equipment, Gear};
pub use event::Event;
pub use game::Raiders;
pub use moves::{Move, Prompt};
pub use notes::Notes;
pub use rules::{Reading, Rules, Variant};
pub use view::{Private, Table, View};

/// The paper's table always has five seats.
pub const SEATS: usize = 5;
