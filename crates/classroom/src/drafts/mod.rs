//! Scripts that are being written, and the experiments that test them.
//!
//! ```
//! use turncoat_classroom::drafts::Draft;
//! use turncoat_lab::Entry;
//!
//! let draft = Draft::starter("werewolf", 0);
//! assert_eq!(draft.label(), "Vote at random");
//!
//! let registry = turncoat_lab::registry();
//! let experiment = draft.win_rate_experiment(&registry, &[Entry::new("games", 100)])?;
//! assert_eq!(experiment.scripts(), [draft.script.trim_end()]);
//! # Ok::<(), turncoat_lab::Problem>(())
//! ```

mod draft;
mod experiments;

pub use draft::{Draft, Drafts};
pub use experiments::{ADJUSTABLE_KEYS, adjustable_settings};
