//! Runs users' own agents and estimators, which are written in [Rhai](https://rhai.rs).
//!
//! A script defines a function for each decision that it wants to take, such as `vote(view)`. It
//! can also define `suspect(view, seat)` to act as its seat's estimator. A built-in player does
//! whatever the script leaves out. The project's `docs/reference/scripts.md` is the manual for writing
//! scripts.
//!
//! - [`check`] compiles a script without running it, and [`vocabulary()`] lists the names that it
//!   can use.
//! - [`enable_scripts`] lets an experiment's plan run the scripts in it. [`enable_scripts_for`]
//!   does the same for a game of your own that implements
//!   [`Scriptable`](turncoat_core::scripting::Scriptable).
//! - [`Tournament`] plays the rounds of a class tournament.
//!
//! A script sees only a copy of its seat's view, and takes its randomness from the experiment's
//! seed. Every limit on it is a count and not a time, so it gives the same results on any machine.
//!
//! # Example
//!
//! ```
//! use turncoat_lab::{Entry, RunOptions, link};
//!
//! let script = "fn vote(view) { pick(view.others) }";
//! turncoat_script::check("werewolf", script)?;
//!
//! let experiment = link::open("#/experiment/custom?game=werewolf&games=100")?
//!     .amended(&[Entry::new("script", script)])?;
//! let plan = turncoat_script::enable_scripts(experiment.plan());
//! let report = RunOptions::new().plan(plan).run(&experiment)?.report;
//! assert_eq!(report.rows[0].rate.games, 100);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Layout
//!
//! | Module | Job |
//! |---|---|
//! | `data`, `literal` | The values that a script is given, and how they are printed |
//! | `engine`, `limits` | A Rhai engine with our functions and limits |
//! | `vocabulary`, `view`, `moves` | What a script can name, what it sees, and what its answer means |
//! | `program`, `errors`, `locate` | A compiled script, and the wording and position of its errors |
//! | `instance`, `player` | One script in one seat, as an agent and an estimator |
//! | `interpreter`, `tournament` | Scripts in experiments and in tournaments |

mod compat;
mod data;
mod engine;
mod errors;
mod instance;
mod interpreter;
mod limits;
mod literal;
mod locate;
mod moves;
mod player;
mod program;
mod tournament;
mod view;
mod vocabulary;

#[expect(deprecated, reason = "the released names stay at their released paths")]
pub use compat::equip;
pub use interpreter::{check, enable_scripts, enable_scripts_for};
pub use tournament::Tournament;
pub use vocabulary::vocabulary;
