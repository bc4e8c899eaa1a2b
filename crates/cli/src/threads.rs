//! Playing a plan on several threads, with a progress bar.

use std::sync::{Mutex, PoisonError};
use std::thread;
use std::time::Instant;

use indicatif::{ProgressBar, ProgressStyle};
use turncoat_core::Message;
use turncoat_lab::{Batch, Engine, Plan, Run, Tally};

/// Long enough to make the lock cheap, and short enough to share the work evenly.
const BATCH_SECONDS: f64 = 0.03;

pub fn play(plan: &Plan, threads: Option<usize>) -> Result<Tally, Message> {
    let threads =
        threads.or_else(|| thread::available_parallelism().ok().map(usize::from)).unwrap_or(1);
    let run = Mutex::new(Run::new(plan));
    let lock = || run.lock().unwrap_or_else(PoisonError::into_inner);
    let style =
        ProgressStyle::with_template("{bar:30} {human_pos} of {human_len} games, {eta} left");
    let bar = ProgressBar::new(lock().total())
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));

    let count = |batch: Batch| {
        let mut run = lock();
        run.accept(batch);
        bar.set_position(run.tally().games());
    };
    let work = || -> Result<(), Message> {
        let mut engine = Engine::new(plan)?;
        let mut effort = 16.0;
        let next = |effort: f64| lock().take(effort as u32);
        while let Some(job) = next(effort) {
            let start = Instant::now();
            match engine.play(&job, &mut &count) {
                Ok(batch) => count(batch),
                Err(why) => lock().fail(job, why),
            }
            effort = Run::paced(effort, start.elapsed().as_secs_f64(), BATCH_SECONDS);
        }
        Ok(())
    };
    let outcome = thread::scope(|scope| {
        // If the system grants fewer threads, those that run take the rest of the work.
        let helpers: Vec<_> = (1..threads)
            .filter_map(|_| thread::Builder::new().spawn_scoped(scope, work).ok())
            .collect();
        let join = |helper: thread::ScopedJoinHandle<'_, _>| {
            helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        };
        work().and_then(|()| helpers.into_iter().try_for_each(join))
    });
    bar.finish_and_clear();
    let mut run = lock();
    outcome.and_then(|()| run.take_failure().map_or_else(|| Ok(run.tally().clone()), Err))
}
