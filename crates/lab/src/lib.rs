//! Experiments, shared by the page and the command line.
//!
//! One way only: a [`link`] or a [`file`] becomes a checked [`Experiment`]; an [`Engine`] plays
//! its [`Plan`] in [`Batch`]es; a [`Run`] adds them up; a [`Report`] says what they show.
//!
//! ```
//! use turncoat_lab::{Engine, Report, Run, link};
//!
//! let experiment = link::open("#/experiment/raiders-accuracy?games=200")?;
//! let plan = experiment.plan();
//! let (mut engine, mut run) = (Engine::new(&plan)?, Run::new(&plan));
//! while let Some(job) = run.take(64) {
//!     run.accept(engine.play(&job, &mut |_| ())?);
//! }
//! let report = Report::new(&experiment, run.tally());
//! assert_eq!(report.rows[2].accuracy.map(|accuracy| accuracy.value), Some(0.5));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub mod builtin;
mod engine;
mod experiment;
mod games;
mod input;
mod json;
pub mod limits;
mod order;
mod problem;
pub mod reference;
pub mod replay;
mod report;
pub mod schema;
pub mod script;
pub mod sheet;
pub mod stopped;

pub use engine::{Batch, Engine, Job, Learned, Plan, Run, Tally};
pub use experiment::{Arm, Axis, Chart, Experiment, Layout, Point, Tick};
pub use games::{GAMES, engines};
pub use input::{Entry, file, link, models, saved, text};
pub use order::sorted_by;
pub use problem::{Problem, quoted, with_lookalike};
pub use report::{
    Column, Comparison, Line, Luck, Needs, PaperFigure, Profile, Reading, Report, Row, Stroke,
    Training, Verdict, words,
};
