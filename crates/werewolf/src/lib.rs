//! Werewolf, as version 0.4.9 of the AIWolf platform plays it.
//!
//! A few wolves, who know each other, hide in a village. Each day everyone talks and then votes to
//! execute one player; each night the seer learns one player's species, the bodyguard guards one,
//! and the wolves attack one. The village wins when no wolf is left, and the wolves when they equal
//! the humans. `docs/werewolf.md` has the rules in full.

mod agents;
mod ballots;
mod catalog;
mod chronicle;
pub mod duel;
mod estimators;
mod event;
mod formula;
mod game;
mod introduction;
mod marks;
pub mod model_file;
mod moves;
mod record;
mod role;
mod rules;
mod scripting;
pub mod show;
mod talk;
mod view;

pub use ballots::Ballots;
pub use catalog::SPEC;
pub use chronicle::Chronicle;
pub use estimators::Models;
pub use event::Event;
pub use game::Werewolf;
pub use marks::Marks;
pub use moves::{Move, Prompt};
pub use record::Record;
pub use role::{Role, Species};
pub use rules::{Cast, Rules, TalkLimits};
pub use talk::{Channel, Minutes, Reference, Report, Sentence, Statement, Transcript, Utterance};
pub use view::{Den, Finding, Private, View, Village};
