//! Experiments on any hidden-role game: settings, sweeps, runs, reports, links and replays.
//!
//! This crate knows no game. A [`Registry`] is told of games, agents and estimators, and opens an
//! [`Experiment`] on them from a file or a link. [`run`] plays it on all cores, and gives a
//! [`Report`]. The crate `turncoat-lab` has a registry of Turncoat's own games, with examples that
//! add an agent and a game to it.
//!
//! ```
//! use turncoat_core::catalog::Playable;
//! use turncoat_experiment::{Registry, run};
//!
//! /// Prints how often the first seat of any game wins, under three seeds.
//! fn measure<G: Playable>() -> Result<(), Box<dyn std::error::Error>> {
//!     let mut registry = Registry::new();
//!     registry.add_game::<G>()?;
//!     let toml = format!("game = '{}'\nsweep.seed = [1, 2, 3]", G::SPEC.choice.name);
//!     println!("{}", run(&registry.read_experiment(&toml)?)?);
//!     Ok(())
//! }
//!
//! // A registry refuses a game that it has not been told of.
//! let refusal = Registry::new().read_experiment("game = 'chess'").unwrap_err();
//! assert_eq!(refusal.line, Some(1));
//! ```
//!
//! # How an experiment flows
//!
//! ```text
//! link or file → entries → Experiment → Plan → Run → Job → Engine → Batch → Tally → Report
//! ```
//!
//! [`run`] does all from the [`Plan`] on. A program with workers of its own, such as a web page,
//! takes [`Job`]s from a [`Run`], has an [`Engine`] in each worker play them, and gives the
//! [`Batch`]es back.
//!
//! # Layout
//!
//! A module imports only modules that stand above it in this table.
//!
//! | Module | Holds |
//! |---|---|
//! | [`limits`], [`words`], `problem`, `json`, [`sheet`], [`stopped`] | Limits, wording and plain formats |
//! | [`script`] | The text of a user's script |
//! | `input` | The syntax of [`Entry`]s, values, ranges, TOML and links |
//! | [`schema`] | Every setting of a game, under its full key |
//! | [`mod@reference`] | Those settings as Markdown |
//! | `registry` | The games, agents, estimators and named experiments |
//! | `attachment` | Trained tables and models, once they have been read |
//! | `engine` | Plans, and playing their games |
//! | `experiment` | Checking entries, and expanding sweeps and arms into points |
//! | [`mod@file`], [`link`], [`models`], [`saved`] | Reading and writing each kind of file and link |
//! | `report` | Intervals, comparisons, findings, exports, and a file for each kind of chart |
//! | `runner`, [`replay`] | Running a whole experiment, and replaying one of its games |
//! | `compat` | Released functions and methods that newer ones have replaced |
//!
//! A module that reads or plays something adds its own methods to [`Registry`], so that the
//! registry itself depends on none of them. In the same way, `experiment` knows only the names of
//! the charts, and `report` adds the methods that say which of them fit an [`Experiment`].

mod attachment;
mod compat;
mod engine;
mod experiment;
pub mod file;
mod input;
mod json;
pub mod limits;
pub mod link;
pub mod models;
mod problem;
pub mod reference;
mod registry;
pub mod replay;
mod report;
mod runner;
pub mod saved;
pub mod schema;
pub mod script;
pub mod sheet;
pub mod stopped;
pub mod words;

#[doc(hidden)]
#[allow(deprecated)]
pub use compat::{set_built_in_registry, sorted_by};
pub use engine::{Batch, Engine, Job, Learned, Plan, Run, Tally};
pub use experiment::{Arm, Axis, Chart, Experiment, Layout, Point, Tick};
pub use input::{Entry, text};
pub use problem::{Problem, quoted, with_lookalike};
pub use registry::{RegisteredGame, Registry, RegistryError};
pub use report::{
    Column, Comparison, Line, Luck, Needs, PaperFigure, Profile, Reading, Report, Row, Stroke,
    Training, Verdict, terminal,
};
pub use runner::{RunOptions, RunOutcome, RunProgress, STACK_BYTES, run};
