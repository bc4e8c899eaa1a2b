//! Playing on several threads, with a progress bar and until Ctrl-C.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, mpsc};
use std::thread;

use indicatif::{ProgressBar, ProgressStyle};
use turncoat_core::Message;
use turncoat_lab::{Experiment, Plan, RunOptions, RunOutcome, STACK_BYTES};

use crate::interrupt::{self, Ended};
use crate::{Failure, failed, stopped};

/// A thread that can play games.
pub fn builder() -> thread::Builder {
    thread::Builder::new().stack_size(STACK_BYTES)
}

pub fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Does `work` on this thread and on others, `threads` in all or else one for each core.
pub fn spread(
    threads: Option<usize>,
    work: impl Fn() -> Result<(), Message> + Sync,
) -> Result<(), Message> {
    let threads =
        threads.or_else(|| thread::available_parallelism().ok().map(usize::from)).unwrap_or(1);
    thread::scope(|scope| {
        // If the system grants fewer threads, those that run take the rest of the work.
        let others: Vec<_> =
            (1..threads).filter_map(|_| builder().spawn_scoped(scope, &work).ok()).collect();
        let join = |other: thread::ScopedJoinHandle<'_, _>| {
            other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        };
        work().and_then(|()| others.into_iter().try_for_each(join))
    })
}

/// Runs `plan` of `experiment` until it ends or Ctrl-C is pressed, on `threads` or else on all cores.
pub fn run(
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
    receiver.recv().map_err(failed)?.map_err(|why| stopped(&why, experiment))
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
