//! Keeps the workers supplied with one experiment's games, and says how far the run has got.

use std::cell::RefCell;
use std::rc::{Rc, Weak};
use std::time::Duration;

use gloo_timers::callback::Interval;
use turncoat_core::{Message, text};
use turncoat_lab::{Experiment, Job, Report, Run};
use turncoat_worker_shared::batch::{BatchReply, BatchRequest};
use wasm_bindgen_futures::spawn_local;
use yew::platform::time::sleep;
use yew::prelude::*;

use super::latest_runs;
use super::pool::{self, Worker, WorkerCode, WorkerKind, worker_died};
use crate::browser::now;
use crate::files::trained_tables;

/// A batch is sized to take this share of the run so far. The chart then moves quickly at first,
/// and later a worker seldom waits for the page.
const BATCH_SHARE: f64 = 0.05;
/// A batch is sized to take at least this long.
const SHORTEST_BATCH_MS: f64 = 40.0;
/// A batch is sized to take at most this long.
const LONGEST_BATCH_MS: f64 = 400.0;
/// The size of a worker's first batch, in the units of [`Run::take`].
const FIRST_EFFORT: f64 = 30.0;
/// A worker that is ended from outside fires no event, so this many silent seconds count as its
/// death. They are counted in ticks, so that a sleeping laptop doesn't use them up.
const SILENT_SECONDS: u32 = 10;

/// Each point of the chart adds this much to the time between two drawings.
const REDRAW_MS_PER_POINT: f64 = 3.0;
/// A point that has a learning curve adds this much instead.
const REDRAW_MS_PER_CURVE: f64 = 20.0;
/// All the points together add no more than this.
const MOST_REDRAW_MS_FOR_SIZE: f64 = 1200.0;
/// Each second of the run so far adds this much to the time between two drawings.
const REDRAW_MS_PER_SECOND: f64 = 200.0;
/// The run's age adds at least this much.
const LEAST_REDRAW_MS_FOR_AGE: f64 = 80.0;
/// The run's age adds at most this much.
const MOST_REDRAW_MS_FOR_AGE: f64 = 700.0;

/// Runs `experiment`, and redraws the component as results come in.
///
/// Other games get a new runner, so two experiments' results can't mix. Another chart of the same
/// games keeps the runner, and more of the same games carry on from it.
#[hook]
pub fn use_run(experiment: &Rc<Experiment>) -> Runner {
    let redraw = use_force_update();
    let plan = use_memo(experiment.clone(), |experiment| experiment.plan());
    let latest = use_mut_ref(|| None::<Runner>);
    let runner = use_memo(plan, |_| Runner::start(experiment.clone(), latest.take(), redraw));
    latest.replace(Some((*runner).clone()));
    runner.set_experiment(experiment);
    (*runner).clone()
}

/// Where a run stands.
#[derive(Clone, Debug, PartialEq)]
pub enum Phase {
    /// Games are being played, or the workers are starting.
    Running,
    /// The reader has paused the run.
    Paused,
    /// The reader has stopped the run, and its results so far count as final.
    Stopped,
    /// Every game has been played.
    Done,
    /// The run has ended with this error.
    Failed(Message),
}

impl Phase {
    /// The value of the attribute `data-state` on the region that shows the run.
    pub fn data_state(&self) -> &'static str {
        match self {
            Self::Running => "running",
            Self::Paused => "paused",
            Self::Stopped | Self::Done => "done",
            Self::Failed(_) => "error",
        }
    }
}

/// What the reader can tell a run to do.
#[derive(Clone, Copy)]
pub enum RunCommand {
    /// The run enters [`Phase::Paused`].
    Pause,
    /// The run enters [`Phase::Stopped`].
    Stop,
    /// The run goes on after a pause, a stop or a failure.
    Resume,
}

/// What there is to show of a run.
#[derive(Clone, PartialEq)]
pub struct Snapshot {
    /// The experiment that is run. Unlike the report's copy, it is shared from one snapshot to the
    /// next.
    pub experiment: Rc<Experiment>,
    /// The results of the games that have been played.
    pub report: Rc<Report>,
    /// Where the run stands.
    pub phase: Phase,
    /// How many games have been played.
    pub played: u64,
    /// How many games the whole run has.
    pub total: u64,
    /// The time spent running, without the pauses.
    pub seconds: f64,
}

/// A handle on a run. Dropping the last one ends its workers.
#[derive(Clone)]
pub struct Runner(Rc<Shared>);

/// What the handles and the workers' callbacks share.
struct Shared {
    /// The run and its workers.
    state: RefCell<State>,
    /// Redraws the component that shows the run.
    redraw: UseForceUpdateHandle,
}

/// All that changes as a run goes on.
struct State {
    /// The experiment that is run.
    experiment: Rc<Experiment>,
    /// The jobs that are left, and the tally of those that are done.
    run: Run,
    /// What the page shows, which lags a little behind `run`.
    snapshot: Snapshot,
    /// When the snapshot was taken.
    snapshot_at: f64,
    /// The run's workers. There are none unless it is running.
    slots: Vec<WorkerSlot>,
    /// Ticks every second while there are workers, to notice one that has died.
    watchdog: Option<Interval>,
}

/// A worker, and what the run knows about it.
struct WorkerSlot {
    /// The worker, which ends when it is dropped.
    worker: Worker,
    /// The job that the worker is playing.
    assignment: Option<Assignment>,
    /// The size of the worker's next batch, which follows its speed.
    effort: f64,
    /// The seconds since the worker was last heard from.
    silent_seconds: u32,
}

/// A job that a worker has been given.
struct Assignment {
    /// The job, which is given back if the worker does not finish it.
    job: Job,
    /// When the job was sent.
    started_at: f64,
}

impl Runner {
    /// Starts a run. If it only lengthens the `earlier` run, it takes over that run's games.
    fn start(
        experiment: Rc<Experiment>,
        earlier: Option<Self>,
        redraw: UseForceUpdateHandle,
    ) -> Self {
        let plan = experiment.plan();
        let mut run = Run::new(&plan);
        let mut seconds = 0.0;
        if let Some(earlier) = earlier {
            let earlier = earlier.0.state.borrow();
            if let Some(longer) = earlier.run.longer(&earlier.experiment.plan(), &plan) {
                run = longer;
                seconds = earlier.snapshot.seconds;
            }
        }
        let snapshot = Snapshot {
            experiment: experiment.clone(),
            report: Rc::new(Report::new(&experiment, run.tally())),
            phase: if run.is_done() { Phase::Done } else { Phase::Running },
            played: run.tally().games(),
            total: run.total(),
            seconds,
        };
        latest_runs::remember(&snapshot, &run);
        let kind = WorkerKind::for_experiment(&experiment);
        let state = State {
            experiment,
            run,
            snapshot,
            snapshot_at: now(),
            slots: Vec::new(),
            watchdog: None,
        };
        let shared = Rc::new(Shared { state: RefCell::new(state), redraw });
        launch(Rc::downgrade(&shared), kind);
        Self(shared)
    }

    /// Reports the same games with the wording and the chart of `experiment`.
    fn set_experiment(&self, experiment: &Rc<Experiment>) {
        let mut state = self.0.state.borrow_mut();
        if !Rc::ptr_eq(&state.experiment, experiment) {
            state.experiment = experiment.clone();
            state.take_snapshot();
        }
    }

    /// What there is to show of the run now.
    pub fn snapshot(&self) -> Snapshot {
        self.0.state.borrow().snapshot.clone()
    }

    /// The callback that pauses, stops or resumes the run.
    pub fn on_command(&self) -> Callback<RunCommand> {
        let shared = Rc::downgrade(&self.0);
        Callback::from(move |command: RunCommand| {
            update(&shared, |state| {
                match command {
                    _ if state.snapshot.phase == Phase::Done => {}
                    RunCommand::Pause => state.enter(Phase::Paused),
                    RunCommand::Stop => state.enter(Phase::Stopped),
                    RunCommand::Resume => {
                        state.enter(Phase::Running);
                        launch(shared.clone(), WorkerKind::for_experiment(&state.experiment));
                    }
                }
                Ok(())
            });
        })
    }
}

/// Changes the state of a run that is still wanted, and redraws if that took a new snapshot.
fn update(shared: &Weak<Shared>, change: impl FnOnce(&mut State) -> Result<(), Message>) {
    let Some(shared) = shared.upgrade() else { return };
    let mut state = shared.state.borrow_mut();
    let report_before = state.snapshot.report.clone();
    if let Err(why) = change(&mut state) {
        state.enter(Phase::Failed(why));
    }
    let has_changed = !Rc::ptr_eq(&report_before, &state.snapshot.report);
    // Redrawing reads the state.
    drop(state);
    if has_changed {
        shared.redraw.force_update();
    }
}

/// Loads the workers' code, and then starts them if the run still needs them.
fn launch(shared: Weak<Shared>, kind: WorkerKind) {
    spawn_local(async move {
        let code = kind.load().await;
        // The page has just been drawn, so the workers start in a task of their own.
        sleep(Duration::ZERO).await;
        update(&shared, |state| {
            if state.snapshot.phase == Phase::Running && state.slots.is_empty() {
                state.start_workers(&code?, &shared)?;
            }
            Ok(())
        });
    });
}

impl State {
    /// Starts the run's workers and its watchdog, and gives each worker its first job.
    fn start_workers(&mut self, code: &WorkerCode, shared: &Weak<Shared>) -> Result<(), Message> {
        let plan = trained_tables::plan_of(&self.experiment)?;
        for index in 0..pool::size() {
            let shared = shared.clone();
            let worker = Worker::start(code, move |reply| {
                update(&shared, |state| state.receive(index, reply?));
            })?;
            worker.send_batch(BatchRequest::Prepare(plan.clone()))?;
            let slot =
                WorkerSlot { worker, assignment: None, effort: FIRST_EFFORT, silent_seconds: 0 };
            self.slots.push(slot);
            self.assign_job(index)?;
        }
        let shared = shared.clone();
        self.watchdog = Some(Interval::new(1000, move || update(&shared, Self::count_silence)));
        self.snapshot_at = now();
        Ok(())
    }

    /// Gives the next job, if one is left, to the worker at `index`.
    fn assign_job(&mut self, index: usize) -> Result<(), Message> {
        let slot = &mut self.slots[index];
        if let Some(job) = self.run.take(slot.effort as u32) {
            slot.assignment = Some(Assignment { job: job.clone(), started_at: now() });
            slot.worker.send_batch(BatchRequest::Play(job))?;
        }
        Ok(())
    }

    /// Takes in a reply from the worker at `index`.
    fn receive(&mut self, index: usize, reply: BatchReply) -> Result<(), Message> {
        let Some(slot) = self.slots.get_mut(index) else { return Ok(()) };
        slot.silent_seconds = 0;
        match reply {
            BatchReply::Progress(batch) => self.run.accept(batch),
            BatchReply::Played(batch) => {
                self.run.accept(batch);
                self.finish_job(index)?;
            }
            BatchReply::Failed(failure) => {
                // A worker that has no job has already reported the failure of its last one.
                if let Some(assignment) = &slot.assignment {
                    self.run.fail(assignment.job.clone(), failure.into());
                }
                self.finish_job(index)?;
            }
        }

        if let Some(why) = self.run.take_failure() {
            return Err(why);
        }
        let is_due = now() - self.snapshot_at > self.redraw_interval_ms();
        if self.run.is_done() {
            self.enter(Phase::Done);
        } else if is_due || self.snapshot.played == 0 {
            self.take_snapshot();
        }
        Ok(())
    }

    /// Sizes the worker's next batch by how long its last one took, and gives it that batch.
    fn finish_job(&mut self, index: usize) -> Result<(), Message> {
        let slot = &mut self.slots[index];
        let Some(Assignment { job, started_at }) = slot.assignment.take() else { return Ok(()) };
        if matches!(job, Job::Games(_)) {
            let run_ms = 1000.0 * self.snapshot.seconds;
            let wanted_ms = (BATCH_SHARE * run_ms).clamp(SHORTEST_BATCH_MS, LONGEST_BATCH_MS);
            slot.effort = Run::paced(slot.effort, now() - started_at, wanted_ms);
        }
        self.assign_job(index)
    }

    /// The time between two drawings, each of which takes a core from a worker. A chart with many
    /// points or curves is drawn less often, and so is one that has had time to settle.
    fn redraw_interval_ms(&self) -> f64 {
        let points = self.experiment.points().iter();
        let for_size: f64 = points
            .map(|point| if point.learns() { REDRAW_MS_PER_CURVE } else { REDRAW_MS_PER_POINT })
            .sum();
        let for_age = REDRAW_MS_PER_SECOND * self.snapshot.seconds;
        for_size.min(MOST_REDRAW_MS_FOR_SIZE)
            + for_age.clamp(LEAST_REDRAW_MS_FOR_AGE, MOST_REDRAW_MS_FOR_AGE)
    }

    /// Counts one more second of silence for each busy worker, and fails if one seems dead.
    fn count_silence(&mut self) -> Result<(), Message> {
        for slot in self.slots.iter_mut().filter(|slot| slot.assignment.is_some()) {
            slot.silent_seconds += 1;
            if slot.silent_seconds > SILENT_SECONDS {
                return Err(worker_died(&text!("it no longer answers")));
            }
        }
        Ok(())
    }

    /// Changes the phase. That lets the workers go, and takes back their unfinished jobs.
    fn enter(&mut self, phase: Phase) {
        self.watchdog = None;
        for slot in self.slots.drain(..) {
            if let Some(assignment) = slot.assignment {
                self.run.give_back(assignment.job);
            } else if phase == Phase::Done {
                slot.worker.release();
            }
        }
        self.take_snapshot();
        self.snapshot.phase = phase;
    }

    /// Brings the snapshot up to date with the run.
    fn take_snapshot(&mut self) {
        let taken_at = now();
        if self.snapshot.phase == Phase::Running {
            self.snapshot.seconds += (taken_at - self.snapshot_at) / 1000.0;
        }
        self.snapshot_at = taken_at;
        self.snapshot.experiment = self.experiment.clone();
        self.snapshot.played = self.run.tally().games();
        self.snapshot.report = Rc::new(Report::new(&self.experiment, self.run.tally()));
        latest_runs::remember(&self.snapshot, &self.run);
    }
}
