//! Running an experiment from start to end, on all cores.

use std::num::NonZero;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use turncoat_core::Message;

use crate::engine::{Batch, Engine, Plan, Run};
use crate::experiment::Experiment;
use crate::report::Report;

/// How long a job should take: long enough to make the lock cheap, and short enough to share the
/// work evenly.
const JOB_SECONDS: f64 = 0.03;

/// How often the calling thread reports progress and asks whether to stop.
const POLL_INTERVAL: Duration = Duration::from_millis(20);

/// The stack of a thread that plays games. It has room for a script whose calls and brackets are
/// as deep as the limits allow.
pub const STACK_BYTES: usize = 8 << 20;

/// Plays every game of `experiment` on all cores, and reports the results. The digits are the same
/// with any number of cores. [`RunOptions`] offers more control.
///
/// It needs threads and a clock. In a browser, give the jobs of a [`Run`] to web workers instead.
///
/// # Errors
/// If a game can't be finished, or the experiment needs a trained table or a script interpreter,
/// which [`RunOptions::plan`] supplies.
pub fn run(experiment: &Experiment) -> Result<Report, Message> {
    Ok(RunOptions::new().run(experiment)?.report)
}

/// How to run an experiment: on how many threads, with which files, and who follows its progress.
#[derive(Default)]
#[must_use = "nothing is played until `run` is called"]
pub struct RunOptions<'a> {
    /// The number of threads, unless there is to be one for each core.
    threads: Option<usize>,
    /// The plan to play, unless it is the experiment's plain one.
    plan: Option<Plan>,
    /// Is told how far the run has got.
    on_progress: Option<Box<dyn FnMut(RunProgress) + 'a>>,
    /// Says whether to give up.
    should_stop: Option<Box<dyn FnMut() -> bool + 'a>>,
}

/// How far a run has got. Both numbers are over all points, and include training.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RunProgress {
    /// The games that have been counted.
    pub games: u64,
    /// The games of the whole run.
    pub total: u64,
}

/// What a run measured, whether it reached its end or was stopped.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct RunOutcome {
    /// The results of the games that were counted.
    pub report: Report,
    /// How many games those are.
    pub progress: RunProgress,
}

impl RunProgress {
    /// Whether every game has been counted.
    pub fn is_complete(self) -> bool {
        self.games == self.total
    }

    fn of(run: &Run) -> Self {
        Self { games: run.tally().games(), total: run.total() }
    }
}

impl<'a> RunOptions<'a> {
    /// The options of [`run`]: all cores, the experiment's plain plan, and no way to stop.
    pub fn new() -> Self {
        Self::default()
    }

    /// Plays on this many threads, or on one if `threads` is 0. A run on one thread that can't be
    /// stopped is played on the calling thread.
    pub fn threads(self, threads: usize) -> Self {
        Self { threads: Some(threads.max(1)), ..self }
    }

    /// Plays `plan`, which is the experiment's own with trained tables or an interpreter added.
    pub fn plan(self, plan: Plan) -> Self {
        Self { plan: Some(plan), ..self }
    }

    /// Calls `report` on the calling thread as games are counted, and once more at the end.
    pub fn on_progress(self, report: impl FnMut(RunProgress) + 'a) -> Self {
        Self { on_progress: Some(Box::new(report)), ..self }
    }

    /// Calls `should_stop` on the calling thread about fifty times a second. Once it says so, the
    /// run returns at once with what has been measured. Each thread ends when it has finished the
    /// job in hand, which for a learner is a whole training run.
    pub fn stop_when(self, should_stop: impl FnMut() -> bool + 'a) -> Self {
        Self { should_stop: Some(Box::new(should_stop)), ..self }
    }

    /// Plays `experiment` until it ends or is stopped.
    ///
    /// # Errors
    /// If the plan lacks a trained table or an interpreter, or a game can't be finished. Of several
    /// such games, the message names the earliest.
    ///
    /// # Panics
    /// If the plan given to [`RunOptions::plan`] is another experiment's, or a player panics.
    pub fn run(mut self, experiment: &Experiment) -> Result<RunOutcome, Message> {
        let mut plan = experiment.plan();
        if let Some(given) = self.plan.take() {
            assert!(given.points == plan.points, "the plan is not that of the experiment");
            plan = given;
        }
        let shared = Arc::new(SharedRun::new(plan));
        let played = self.play(&shared);
        shared.is_abandoned.store(true, Ordering::Relaxed);
        played?;

        let mut run = shared.lock();
        if let Some(why) = run.take_failure() {
            return Err(why);
        }
        let progress = RunProgress::of(&run);
        self.report_progress(progress);
        Ok(RunOutcome { report: Report::new(experiment, run.tally()), progress })
    }

    /// Has the jobs of `shared` played, until there are none left or the run is stopped.
    fn play(&mut self, shared: &Arc<SharedRun>) -> Result<(), Message> {
        let cores = || thread::available_parallelism().map_or(1, NonZero::get);
        let threads = self.threads.unwrap_or_else(cores);
        let needs_threads = threads > 1 || self.should_stop.is_some();
        if needs_threads && let Some(endings) = spawn_threads(shared, threads) {
            return self.wait_for(&endings, shared);
        }
        shared.play_jobs(&mut || self.report_progress(shared.progress()))
    }

    /// Waits until every thread has sent its ending, one of them fails, or the run is stopped.
    fn wait_for(&mut self, endings: &Receiver<Ending>, shared: &SharedRun) -> Result<(), Message> {
        while !self.should_stop.as_mut().is_some_and(|should_stop| should_stop()) {
            match endings.recv_timeout(POLL_INTERVAL) {
                Ok(Ok(played)) => played?,
                Ok(Err(panic)) => {
                    shared.is_abandoned.store(true, Ordering::Relaxed);
                    resume_unwind(panic);
                }
                Err(RecvTimeoutError::Timeout) => self.report_progress(shared.progress()),
                Err(RecvTimeoutError::Disconnected) => break,
            }
        }
        Ok(())
    }

    fn report_progress(&mut self, progress: RunProgress) {
        if let Some(report) = &mut self.on_progress {
            report(progress);
        }
    }
}

/// How one thread ended: with a panic, with an engine that could not be set up, or normally.
type Ending = thread::Result<Result<(), Message>>;

/// Starts up to `count` threads on `shared`. If the system grants fewer, those take all of the
/// work, and if it grants none, this gives `None`.
///
/// The threads are not scoped, so that a stopped run need not wait for a long job.
fn spawn_threads(shared: &Arc<SharedRun>, count: usize) -> Option<Receiver<Ending>> {
    let (sender, endings) = mpsc::channel();
    let mut any_started = false;
    for _ in 0..count {
        let shared = Arc::clone(shared);
        let sender = sender.clone();
        let spawned = thread::Builder::new().stack_size(STACK_BYTES).spawn(move || {
            let ending = catch_unwind(AssertUnwindSafe(|| shared.play_jobs(&mut || ())));
            // Nobody is listening once the run has been stopped.
            let _ = sender.send(ending);
        });
        any_started |= spawned.is_ok();
    }
    any_started.then_some(endings)
}

/// A run that several threads take jobs from.
struct SharedRun {
    /// The plan that each thread sets its own engine up with.
    plan: Plan,
    /// The jobs that are left, and the tally so far.
    run: Mutex<Run>,
    /// Whether the caller has stopped waiting, so that no more jobs should be started.
    is_abandoned: AtomicBool,
}

impl SharedRun {
    fn new(plan: Plan) -> Self {
        Self { run: Mutex::new(Run::new(&plan)), plan, is_abandoned: AtomicBool::new(false) }
    }

    fn lock(&self) -> MutexGuard<'_, Run> {
        self.run.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn progress(&self) -> RunProgress {
        RunProgress::of(&self.lock())
    }

    /// Plays jobs until there are none left, and calls `after_batch` when games have been counted.
    fn play_jobs(&self, after_batch: &mut dyn FnMut()) -> Result<(), Message> {
        let mut engine = Engine::new(&self.plan)?;
        let mut count = |batch: Batch| {
            if !batch.is_pulse() {
                self.lock().accept(batch);
                after_batch();
            }
        };
        // The first job is the smallest, so that even a run of slow games soon has some results.
        let mut effort = 1.0;
        while !self.is_abandoned.load(Ordering::Relaxed) {
            let Some(job) = self.lock().take(effort as u32) else { break };
            let start = Instant::now();
            match engine.play(&job, &mut count) {
                Ok(batch) => count(batch),
                Err(why) => self.lock().fail(job, why),
            }
            effort = Run::paced(effort, start.elapsed().as_secs_f64(), JOB_SECONDS);
        }
        Ok(())
    }
}
