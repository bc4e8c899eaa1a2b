//! What a class needs besides experiments: lessons, scripts in progress, tournaments and saved
//! work.
//!
//! | Where | What |
//! |---|---|
//! | [`Lesson`] | A lesson's Markdown, parsed into steps |
//! | [`figures`] | The numbers that a lesson quotes from a run, and the claims that it makes of them |
//! | [`starters`] | The scripts that come with each game |
//! | [`drafts`] | A script that is being written, and the experiments that test it |
//! | [`tournament`] | Who enters a class tournament, and how the entrants stand |
//! | [`storage`] | The JSON in which a browser keeps a reader's work |
//!
//! This crate runs no scripts, so that a page can use it without loading an interpreter.
//! `turncoat-script` runs them. The project's `docs/reference/classroom.md` describes the formats of lessons
//! and of saved work.
//!
//! # Example
//!
//! ```
//! use turncoat_classroom::Lesson;
//!
//! let lesson = Lesson::read(concat!(
//!     "# Hidden roles\n",
//!     "## A blind vote\n",
//!     "One of your four neighbours is the wolf. How often does a guess find it?\n",
//!     "- [x] One time in four\n",
//!     "- [ ] One time in five\n",
//!     "  You know that it is not you.\n",
//! ))?;
//!
//! assert_eq!(lesson.title, "Hidden roles");
//! let answers = &lesson.steps[0].answers;
//! assert!(answers[0].right);
//! assert_eq!(answers[1].feedback, "You know that it is not you.");
//! # Ok::<(), turncoat_core::Message>(())
//! ```

mod compat;
pub mod drafts;
pub mod figures;
mod lesson;
pub mod starters;
pub mod storage;
pub mod tournament;

#[expect(deprecated, reason = "the released names stay at their released paths")]
pub use compat::{kept, workshop};
pub use lesson::{Answer, Exhibit, Kind, LESSONS, Lesson, Step, markdown};
pub use turncoat_lab::games::DEFAULT_GAME;
