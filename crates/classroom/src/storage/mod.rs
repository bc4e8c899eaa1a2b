//! The work that a browser keeps for a reader, as versioned JSON.
//!
//! Each kind of work implements [`Stored`]: [`SavedExperiments`] with their [`SavedDetails`],
//! [`Progress`] through the lessons, and the [`Drafts`](crate::drafts::Drafts) of scripts. The same
//! JSON serves as the file that a reader exports and imports.
//!
//! ```
//! use turncoat_classroom::storage::{SavedExperiment, SavedExperiments, Stored};
//!
//! let mut saved = SavedExperiments::default();
//! saved.add(&[SavedExperiment::new("Monday", "#/experiment/raiders-accuracy")?])?;
//! assert_eq!(SavedExperiments::read(&saved.write())?, saved);
//! # Ok::<(), turncoat_core::Message>(())
//! ```

mod details;
mod experiments;
mod measurement;
mod progress;
mod stored;

pub use details::{Details, SavedDetails};
pub use experiments::{MOST_EXPERIMENTS, SavedExperiment, SavedExperiments};
pub use measurement::{Measurement, PointRate};
pub use progress::{Bookmark, Progress};
pub use stored::{MOST_BYTES, Stored, check_size};
