//! `turncoat run` plays an experiment on all cores, with a progress bar, until it ends or is interrupted.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};

use clap::Args;
use indicatif::{ProgressBar, ProgressStyle};
use turncoat_core::Message;
use turncoat_lab::{Experiment, Plan, RunOptions, RunOutcome};

use crate::experiment_args::ExperimentArgs;
use crate::failure::{Failure, failed, game_failed};
use crate::format::Format;
use crate::interrupt::{self, Ended};
use crate::phrases;

#[derive(Args)]
pub struct RunArgs {
    #[command(flatten)]
    source: ExperimentArgs,
    /// Threads to use; the results are the same with any number [default: all cores]
    #[arg(long, value_name = "N", allow_negative_numbers = true, value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
    /// How to print the results
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    format: Format,
}

/// Runs the experiment, and returns its results as the text to print.
pub fn print(args: &RunArgs) -> Result<String, Failure> {
    let (experiment, plan) = args.source.open()?;
    let RunOutcome { report, progress, .. } =
        run_until_interrupted(&experiment, plan, args.threads.map(usize::from))?;
    let results = match args.format {
        Format::Table => format!("{report}\n"),
        Format::Csv => report.to_csv(),
        Format::Json => report.to_json(),
    };
    if progress.is_complete() {
        return Ok(results);
    }
    let note = phrases::stopped_run(progress.games, progress.total);
    Err(args.format.interrupted(&results, note))
}

/// Runs `plan` of `experiment` until it ends or Ctrl-C is pressed, on `threads` or else on all cores.
fn run_until_interrupted(
    experiment: &Experiment,
    plan: Plan,
    threads: Option<usize>,
) -> Result<RunOutcome, Failure> {
    let is_interrupted = Arc::new(AtomicBool::new(false));
    let (sender, receiver) = mpsc::channel();
    let ended = interrupt::wait_for({
        let experiment = experiment.clone();
        let is_interrupted = Arc::clone(&is_interrupted);
        move || drop(sender.send(run_with_bar(&experiment, plan, threads, &is_interrupted)))
    })?;
    if let Ended::Stopped = ended {
        is_interrupted.store(true, Ordering::Relaxed);
    }
    receiver.recv().map_err(failed)?.map_err(|why| game_failed(&why, experiment))
}

fn run_with_bar(
    experiment: &Experiment,
    plan: Plan,
    threads: Option<usize>,
    is_interrupted: &AtomicBool,
) -> Result<RunOutcome, Message> {
    let style =
        ProgressStyle::with_template("{bar:30} {human_pos} of {human_len} games, {eta} left");
    let bar =
        ProgressBar::no_length().with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
    let mut options = RunOptions::new()
        .plan(plan)
        .stop_when(|| is_interrupted.load(Ordering::Relaxed))
        .on_progress(|progress| {
            bar.set_length(progress.total);
            bar.set_position(progress.games);
        });
    if let Some(threads) = threads {
        options = options.threads(threads);
    }
    let outcome = options.run(experiment);
    bar.finish_and_clear();
    outcome
}
