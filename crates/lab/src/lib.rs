//! Turncoat's games and experiments, ready to run, and open to agents and games of your own.
//!
//! [`registry`] gives a [`Registry`] of every built-in game and experiment. It opens an
//! [`Experiment`] from TOML, a link or a name. [`run`] plays that on all cores, and its [`Report`]
//! prints as a table with intervals and a finding.
//!
//! ```
//! use turncoat_lab::games::raiders::Raiders;
//! use turncoat_lab::turncoat_core::Uniform;
//! use turncoat_lab::turncoat_core::catalog::Entry;
//! use turncoat_lab::turncoat_core::setting::Choice;
//!
//! // Any type that implements `Agent` can be added. This one moves at random.
//! let mut registry = turncoat_lab::registry();
//! let entry = Entry::new(Choice::new("mine", "Mine"), "An agent of my own.", &[]);
//! registry.add_agent(entry, |_settings| Uniform::<Raiders>::default())?;
//!
//! let experiment = registry.read_experiment(
//!     r#"
//!     game = "raiders"
//!     games = 1000
//!     sweep."subject.agent" = ["mine", "heuristic"]
//!     "#,
//! )?;
//! let report = turncoat_lab::run(&experiment)?;
//! println!("{report}");
//! assert!(report.rows[0].win_rate.high < report.rows[1].win_rate.low);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The examples `own_agent` and `own_game` go further.
//!
//! # Layout
//!
//! All that knows no game is in [`turncoat_experiment`], whose front page explains how an
//! experiment flows. This crate re-exports that, [`turncoat_core`] and the [`games`], so it is the
//! only dependency that a program needs. It adds these things of its own:
//!
//! - [`games`] has the one list of the built-in games.
//! - [`registry`] registers them and the files of `experiments/`. [`description_registry`] and
//!   [`engine_registry`] hold less, for a program that must be small.
//! - [`builtin`], [`mod@file`], [`link`] and [`saved`] have shorthands for the methods of that
//!   registry, for a program that adds nothing to it.
//! - [`catalogue`] describes the built-in experiments, and [`claims`] lists what the papers claim.

pub mod builtin;
pub mod catalogue;
pub mod claims;
mod compat;
mod engine;
pub mod file;
pub mod games;
pub mod link;
pub mod models;
mod registries;
pub mod replay;
pub mod saved;

#[doc(hidden)]
#[allow(deprecated)]
pub use compat::{engines, sorted_by};
pub use engine::Engine;
pub use games::GAMES;
pub use registries::{description_registry, engine_registry, registry};
pub use turncoat_core;
pub use turncoat_experiment::{
    self, Arm, Axis, Batch, Chart, Column, Comparison, Entry, Experiment, Job, Layout, Learned,
    Line, Luck, Needs, PaperFigure, Plan, Point, Problem, Profile, Reading, RegisteredGame,
    Registry, RegistryError, Report, Row, Run, RunOptions, RunOutcome, RunProgress, STACK_BYTES,
    Stroke, Tally, Tick, Training, Verdict, limits, quoted, reference, run, schema, script, sheet,
    stopped, terminal, text, with_lookalike, words,
};

/// Runs the program in the manual's Rust tutorial as a test. In the repository, the file is a link
/// to `docs/tutorial/first-rust-agent.md`.
#[cfg(doctest)]
#[doc = include_str!("../tutorial.md")]
struct Tutorial;
