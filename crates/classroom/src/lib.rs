//! What a class needs besides experiments: lessons, and work that outlives a reload.
//! `docs/classroom.md` has both formats.

pub mod figures;
pub mod kept;
mod lesson;

pub use lesson::{Answer, Exhibit, Kind, LESSONS, Lesson, Step, markdown};
pub mod starters;
pub mod tournament;
pub mod workshop;
