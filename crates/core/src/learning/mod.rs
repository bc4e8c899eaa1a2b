//! Tabular Q-learning for any game.
//!
//! An agent packs each situation into a [`State`], numbers its actions from 0 to 7, and lets a
//! [`Learner`] choose among them. When a game ends, it tells the learner whether it won. If the agent
//! also implements [`Trainable`], an experiment can train it, freeze it and save its [`QTable`].
//!
//! # Example
//!
//! ```
//! use turncoat_core::Stream;
//! use turncoat_core::learning::{Learner, Update};
//! use turncoat_core::setting::{Scope, Settings};
//!
//! let settings = Settings::new();
//! let defaults = Scope::new(&settings);
//! let mut learner = Learner::new(&defaults, Update::read(&defaults));
//! let mut stream = Stream::new(1);
//!
//! // This game has one state and three actions, of which only action 2 wins.
//! let state = 0;
//! let legal_actions = 0b111;
//! for _ in 0..100 {
//!     let action = learner.choose(state, legal_actions, &mut stream);
//!     learner.reward(action == 2);
//! }
//!
//! learner.freeze();
//! assert_eq!(learner.choose(state, legal_actions, &mut stream), 2);
//! ```

mod actions;
mod exploration;
mod learner;
mod q_table;
pub mod settings;
mod trainable;
mod update;

pub use actions::ACTIONS;
pub use learner::{Learner, WIN};
pub use q_table::{QTable, State, Values};
pub(crate) use trainable::explain;
pub use trainable::{Cell, Sketch, Trainable};
pub use update::Update;

#[doc(hidden)]
#[allow(deprecated)]
pub use crate::compat::Table;
