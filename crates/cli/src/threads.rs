//! Playing a plan on several threads, with a progress bar.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Instant;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use turncoat_core::Message;
use turncoat_lab::{Batch, Engine, Plan, Run, Tally};

use crate::Failure;
use crate::interrupt::{self, Ended};

/// Long enough to make the lock cheap, and short enough to share the work evenly.
const BATCH_SECONDS: f64 = 0.03;
/// Room for a script whose calls and brackets are as deep as the limits allow.
const STACK_BYTES: usize = 8 << 20;

/// How a run came to an end.
pub enum Played {
    All(Tally),
    /// By Ctrl-C, with this much counted of `total` games.
    Stopped {
        tally: Tally,
        total: u64,
    },
    Failed(Message),
}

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

pub fn play(plan: Plan, threads: Option<usize>) -> Result<Played, Failure> {
    let run = Arc::new(Mutex::new(Run::new(&plan)));
    let style =
        ProgressStyle::with_template("{bar:30} {human_pos} of {human_len} games, {eta} left");
    let bar = ProgressBar::new(lock(&run).total())
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
    let ended = interrupt::wait_for({
        let run = Arc::clone(&run);
        let bar = bar.clone();
        move || spread(threads, || take_jobs(&plan, &run, &bar))
    })?;
    let mut run = lock(&run);
    bar.finish_and_clear();
    bar.set_draw_target(ProgressDrawTarget::hidden());
    let tally = run.tally().clone();
    Ok(match (ended, run.take_failure()) {
        (Ended::Finished(Err(why)), _) | (_, Some(why)) => Played::Failed(why),
        (Ended::Finished(Ok(())), None) => Played::All(tally),
        (Ended::Stopped, None) => Played::Stopped { tally, total: run.total() },
    })
}

/// Plays jobs of `run` until there are none left.
fn take_jobs(plan: &Plan, run: &Mutex<Run>, bar: &ProgressBar) -> Result<(), Message> {
    let count = |batch: Batch| {
        let mut run = lock(run);
        run.accept(batch);
        bar.set_position(run.tally().games());
    };
    let mut engine = Engine::new(plan)?;
    // The first job is the smallest, so that even slow games soon give Ctrl-C something to print.
    let mut effort = 1.0;
    let next = |effort: f64| lock(run).take(effort as u32);
    while let Some(job) = next(effort) {
        let start = Instant::now();
        match engine.play(&job, &mut &count) {
            Ok(batch) => count(batch),
            Err(why) => lock(run).fail(job, why),
        }
        effort = Run::paced(effort, start.elapsed().as_secs_f64(), BATCH_SECONDS);
    }
    Ok(())
}
