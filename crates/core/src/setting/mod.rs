//! Settings: everything about an experiment that a user can change.
//!
//! A [`Setting`] is declared once, as a constant beside the code that reads it. The page's controls,
//! the checks on files and links, and the reference documentation all come from that declaration.
//!
//! An experiment's values are [`Settings`]: a map from dotted keys such as `subject.estimator.known`
//! to [`Value`]s. The keys that share a prefix form a *table*, as in a TOML file. Code reads its own
//! table through a [`Scope`], so the same agent works under `subject` and under `others`.
//!
//! # Example
//!
//! ```
//! use turncoat_core::setting::{Kind, Scope, Setting, Settings, Value};
//!
//! const BLUFF_RATE: Setting =
//!     Setting::new("bluff_rate", "Bluff rate", "How often it lies.", Kind::chance(0.1));
//!
//! let settings = Settings::from([("subject.bluff_rate".to_owned(), Value::Number(0.5))]);
//! let experiment = Scope::new(&settings);
//!
//! assert_eq!(experiment.table("subject").number(&BLUFF_RATE), 0.5);
//! // A value that is not given reads as its default.
//! assert_eq!(experiment.table("others").number(&BLUFF_RATE), 0.1);
//! ```
//!
//! For a setting whose options are the variants of an enum, see [`choices!`](crate::choices!).

mod declaration;
mod scope;
mod value;

pub use crate::choices::Choice;
pub use declaration::{Kind, Setting};
pub use scope::Scope;
pub use value::{Settings, Value};
