//! The board game Shadow Raiders, with agents that play it and estimators that guess who is who.
//!
//! Five players are secretly dealt two Raiders, two Shadows and one Citizen. On their turn a player
//! rolls the dice to move to an area, does what that area says, and attacks another player. A
//! player whose damage reaches their hit points (HP) is eliminated. The Raiders win when both
//! Shadows are eliminated, the Shadows win when both Raiders are, and the Citizen has a goal of
//! their own. Players find each other out with reasoning cards, which are handed over face down and
//! affect only certain factions.
//!
//! The game is by Yasutaka Ikeda. The rules here follow Karen Kijima and Daisaku Yokoyama,
//! *Investigating the usefulness of "ShadowRaiders" in estimating teams in identity-hiding games*,
//! which this crate calls "the paper". The project's `docs/reference/shadow-raiders.md` has the full rules.
//!
//! # Example
//!
//! One player reasons by Bayes' rule, and four go by their own cards alone:
//!
//! ```
//! use turncoat_core::{Game, GameId, Lineup, Player, Referee};
//! use turncoat_raiders::agents::{Basis, Heuristic};
//! use turncoat_raiders::estimators::{Bayes, OwnCards};
//! use turncoat_raiders::{Raiders, Rules, SEATS};
//!
//! let subject = Heuristic::new(Basis::Estimator);
//! let mut players = vec![Player::new(Box::new(subject), Bayes::new().into())];
//! while players.len() < SEATS {
//!     let other = Heuristic::new(Basis::Notes);
//!     players.push(Player::new(Box::new(other), OwnCards::new().into()));
//! }
//!
//! let id = GameId { seed: 1, number: 0 };
//! let mut referee = Referee::<Raiders>::default();
//! let mut game = referee.deal(&Rules::default(), &[], id);
//! let mut lineup = Lineup::default();
//! lineup.seat(game.seats(), &mut players);
//! referee.play(&mut game, id, lineup, false).expect("built-in agents make only legal moves");
//!
//! assert!(!game.winners().is_empty());
//! for seat in game.winners() {
//!     println!("{:?} wins.", game.character(seat));
//! }
//! ```
//!
//! # Layout
//!
//! Each part builds only on those before it.
//!
//! 1. The rules are at the top level. [`Raiders`] is a game in progress, and a [`View`] is what one
//!    player knows of it. A player answers each [`Prompt`] with a [`Move`], which causes
//!    [`Event`]s.
//! 2. [`estimators`] turn what a player has seen into a belief about the others' factions.
//! 3. [`agents`] choose moves.
//! 4. [`SPEC`] offers the rules, estimators and agents to experiments by name.
//! 5. [`show`] describes a game to people.

pub mod agents;
mod area;
mod card;
mod catalog;
mod character;
mod compat;
mod equipment;
pub mod estimators;
mod event;
mod game;
mod introduction;
mod legality;
mod moves;
mod notes;
mod pile;
mod rehearsal;
mod rules;
mod scripting;
mod setup;
pub mod show;
mod view;

pub use area::{Area, Reach};
pub use card::{Card, Condition, Deck, Effect, Question};
pub use catalog::SPEC;
pub use character::{Character, Faction, Factions};
#[expect(deprecated, reason = "released names stay at their released paths")]
pub use compat::{Private, Table};
pub use equipment::{Equipment, Gear};
pub use event::Event;
pub use game::Raiders;
pub use moves::{Move, Prompt};
pub use notes::Notes;
pub use rules::{Reading, Rules, Variant};
pub use view::{PrivateState, PublicState, View};

/// The number of players, which is always five in the paper.
pub const SEATS: usize = 5;
