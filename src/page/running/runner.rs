//! Keeps the workers fed with one experiment's games, and says how far it has got.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use gloo_timers::callback::Interval;
use turncoat_core::{Message, message, text};
use turncoat_lab::{Experiment, Job, Plan, Report, Run};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use yew::Callback;

use super::pool::{self, Worker};
use crate::page::browser::{describe, now};
use crate::page::tables;
use crate::protocol::{Reply, Request};

/// A batch is sized to take a twentieth of the run so far, within these bounds: the chart moves at
/// first, and later a worker seldom waits for the page.
const BATCH_MS: [f64; 2] = [40.0, 400.0];
/// A worker that is ended from outside fires no event. This many silent seconds count as death;
/// they are counted in ticks, so that a sleeping laptop doesn't run them out.
const SILENT_SECONDS: u32 = 10;

#[derive(Clone, Debug, PartialEq)]
pub enum Phase {
    Running,
    Paused,
    Stopped,
    Done,
    Failed(Message),
}

#[derive(Clone, Copy)]
pub enum Order {
    Pause,
    Stop,
    Resume,
}

/// What there is to show of a run.
#[derive(Clone, PartialEq)]
pub struct Snapshot {
    pub report: Rc<Report>,
    pub phase: Phase,
    pub played: u64,
    pub total: u64,
    /// Time spent running, pauses left out.
    pub seconds: f64,
}

/// A handle on a run. Dropping the last one ends its workers.
#[derive(Clone)]
pub struct Runner(Rc<Shared>);

struct Shared {
    state: RefCell<State>,
    redraw: Box<dyn Fn()>,
}

struct State {
    experiment: Rc<Experiment>,
    run: Run,
    shown: Snapshot,
    shown_at: f64,
    hands: Vec<Hand>,
    watchdog: Option<Interval>,
}

struct Hand {
    worker: Worker,
    /// What it is doing, and since when.
    job: Option<(Job, f64)>,
    effort: f64,
    silence: u32,
}

impl Runner {
    /// It takes over the games of an `earlier` run that it only lengthens.
    pub fn start(
        experiment: Rc<Experiment>,
        earlier: Option<Self>,
        redraw: impl Fn() + 'static,
    ) -> Self {
        let game = worker_for(&experiment);
        let plan = experiment.plan();
        let earlier = earlier.as_ref().map(|earlier| earlier.0.state.borrow());
        let carried = earlier.and_then(|earlier| {
            Some((earlier.run.longer(&earlier.experiment.plan(), &plan)?, earlier.shown.seconds))
        });
        let (run, seconds) = carried.unwrap_or_else(|| (Run::new(&plan), 0.0));
        let phase = if run.is_done() { Phase::Done } else { Phase::Running };
        let report = Rc::new(Report::new(&experiment, run.tally()));
        let shown =
            Snapshot { report, phase, played: run.tally().games(), total: run.total(), seconds };
        let state =
            State { experiment, run, shown, shown_at: now(), hands: Vec::new(), watchdog: None };
        let shared = Rc::new(Shared { state: RefCell::new(state), redraw: Box::new(redraw) });
        launch(Rc::downgrade(&shared), game);
        Self(shared)
    }

    /// Reports the same games as `experiment` words and draws them.
    pub fn describe(&self, experiment: &Rc<Experiment>) {
        let mut state = self.0.state.borrow_mut();
        if !Rc::ptr_eq(&state.experiment, experiment) {
            state.experiment = experiment.clone();
            state.show();
        }
    }

    pub fn snapshot(&self) -> Snapshot {
        self.0.state.borrow().shown.clone()
    }

    pub fn orders(&self) -> Callback<Order> {
        let this = Rc::downgrade(&self.0);
        Callback::from(move |order: Order| {
            update(&this, |state| {
                match order {
                    _ if state.shown.phase == Phase::Done => {}
                    Order::Pause => state.enter(Phase::Paused),
                    Order::Stop => state.enter(Phase::Stopped),
                    Order::Resume => {
                        state.enter(Phase::Running);
                        launch(this.clone(), worker_for(&state.experiment));
                    }
                }
                Ok(())
            });
        })
    }
}

/// Changes the state of a run that is still wanted, and redraws if there is news.
fn update(this: &Weak<Shared>, change: impl FnOnce(&mut State) -> Result<(), Message>) {
    let Some(shared) = this.upgrade() else { return };
    let mut state = shared.state.borrow_mut();
    let before = state.shown.report.clone();
    if let Err(why) = change(&mut state) {
        state.enter(Phase::Failed(why));
    }
    let news = !Rc::ptr_eq(&before, &state.shown.report);
    // Redrawing reads the state.
    drop(state);
    if news {
        (shared.redraw)();
    }
}

fn worker_for(experiment: &Experiment) -> &'static str {
    if experiment.scripts().is_empty() { experiment.game().choice.name } else { "script" }
}

fn launch(this: Weak<Shared>, game: &'static str) {
    spawn_local(async move {
        let engine = pool::engine(game).await;
        update(&this, |state| {
            if state.shown.phase != Phase::Running || !state.hands.is_empty() {
                return Ok(());
            }
            state
                .staff(&engine?, tables::plan_of(&state.experiment)?, &this)
                .map_err(|error| died(&describe(&error)))
        });
    });
}

pub fn died(why: &str) -> Message {
    message!("worker-died", "A worker stopped unexpectedly ({why}).", why)
}

impl State {
    fn staff(
        &mut self,
        engine: &pool::Engine,
        plan: Plan,
        this: &Weak<Shared>,
    ) -> Result<(), JsValue> {
        let prepare = Request::Prepare(plan);
        for at in 0..pool::size() {
            let this = this.clone();
            let worker =
                Worker::hire(engine, move |reply| update(&this, |state| state.hear(at, reply)))?;
            worker.send(&prepare)?;
            self.hands.push(Hand { worker, job: None, effort: 30.0, silence: 0 });
            self.feed(at)?;
        }
        let this = this.clone();
        self.watchdog = Some(Interval::new(1000, move || update(&this, Self::tick)));
        self.shown_at = now();
        Ok(())
    }

    fn feed(&mut self, at: usize) -> Result<(), JsValue> {
        let hand = &mut self.hands[at];
        hand.job = self.run.take(hand.effort as u32).map(|job| (job, now()));
        hand.job.iter().try_for_each(|(job, _)| hand.worker.send(&Request::Play(job.clone())))
    }

    fn hear(&mut self, at: usize, reply: Result<Reply, String>) -> Result<(), Message> {
        let reply = reply.map_err(|why| died(&why))?;
        let Some(hand) = self.hands.get_mut(at) else { return Ok(()) };
        hand.silence = 0;
        let ends_job = !matches!(reply, Reply::Progress(_));
        match (reply, &hand.job) {
            (Reply::Progress(batch) | Reply::Played(batch), _) => self.run.accept(batch),
            (Reply::Failed(why), Some((job, _))) => self.run.fail(job.clone(), why.into()),
            // A worker that could not be prepared has said why already.
            (Reply::Failed(_), None) => {}
        }
        if let Some((job, since)) = hand.job.take_if(|_| ends_job) {
            if matches!(job, Job::Games(_)) {
                let wanted = (50.0 * self.shown.seconds).clamp(BATCH_MS[0], BATCH_MS[1]);
                hand.effort = Run::paced(hand.effort, now() - since, wanted);
            }
            self.feed(at).map_err(|error| died(&describe(&error)))?;
        }

        if let Some(why) = self.run.take_failure() {
            return Err(why);
        }
        let due = now() - self.shown_at > self.pause_ms();
        if self.run.is_done() {
            self.enter(Phase::Done);
        } else if due || self.shown.played == 0 {
            self.show();
        }
        Ok(())
    }

    /// More points, and curves, take longer to draw, so they are drawn less often. So is a chart that
    /// has settled: each drawing takes a core from a worker.
    fn pause_ms(&self) -> f64 {
        self.experiment
            .points()
            .iter()
            .map(|point| if point.learns() { 20.0 } else { 3.0 })
            .sum::<f64>()
            .min(1200.0)
            + (200.0 * self.shown.seconds).clamp(80.0, 700.0)
    }

    fn tick(&mut self) -> Result<(), Message> {
        for hand in self.hands.iter_mut().filter(|hand| hand.job.is_some()) {
            hand.silence += 1;
            if hand.silence > SILENT_SECONDS {
                return Err(died(&text!("it no longer answers")));
            }
        }
        Ok(())
    }

    /// Any change of phase lets the workers go, and takes back the jobs that they hadn't finished.
    fn enter(&mut self, phase: Phase) {
        self.watchdog = None;
        for hand in self.hands.drain(..) {
            match hand.job {
                Some((job, _)) => self.run.give_back(job),
                None if phase == Phase::Done => hand.worker.rest(),
                None => {}
            }
        }
        self.show();
        self.shown.phase = phase;
    }

    fn show(&mut self) {
        let since = std::mem::replace(&mut self.shown_at, now());
        if self.shown.phase == Phase::Running {
            self.shown.seconds += (self.shown_at - since) / 1000.0;
        }
        self.shown.played = self.run.tally().games();
        self.shown.report = Rc::new(Report::new(&self.experiment, self.run.tally()));
    }
}
