//! Keeps the workers fed with one experiment's games, and says how far it has got.

use std::cell::RefCell;
use std::ops::Range;
use std::rc::{Rc, Weak};

use gloo_timers::callback::Interval;
use turncoat_core::{Message, message};
use turncoat_lab::{Experiment, Report, Run};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use yew::Callback;

use super::pool::{self, Worker};
use crate::page::browser::{describe, now};
use crate::protocol::{BUILD, Reply, Request};

/// Batches are sized to take about this long: the chart moves, and little is lost to messages.
const BATCH_MS: f64 = 40.0;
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
    /// The games that it is playing, and since when.
    job: Option<(Range<u32>, f64)>,
    effort: f64,
    silence: u32,
}

impl Runner {
    pub fn start(experiment: Rc<Experiment>, redraw: impl Fn() + 'static) -> Self {
        let run = Run::new(&experiment.plan());
        let report = Rc::new(Report::new(&experiment, run.tally()));
        let shown =
            Snapshot { report, phase: Phase::Running, played: 0, total: run.total(), seconds: 0.0 };
        let state =
            State { experiment, run, shown, shown_at: now(), hands: Vec::new(), watchdog: None };
        let shared = Rc::new(Shared { state: RefCell::new(state), redraw: Box::new(redraw) });
        launch(Rc::downgrade(&shared));
        Self(shared)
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
                        launch(this.clone());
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

fn launch(this: Weak<Shared>) {
    spawn_local(async move {
        let engine = pool::engine().await;
        update(&this, |state| {
            if state.shown.phase != Phase::Running || !state.hands.is_empty() {
                return Ok(());
            }
            let engine = engine.map_err(|error| {
                message!(
                    "no-engine",
                    "The game engine could not be loaded ({why}).",
                    why = describe(&error)
                )
            })?;
            state.staff(&engine, &this).map_err(|error| died(&describe(&error)))
        });
    });
}

fn died(why: &str) -> Message {
    message!("worker-died", "A worker stopped unexpectedly ({why}).", why)
}

impl State {
    fn staff(&mut self, engine: &JsValue, this: &Weak<Shared>) -> Result<(), JsValue> {
        let prepare = Request::Prepare { build: BUILD.to_owned(), plan: self.experiment.plan() };
        for at in 0..pool::size() {
            let this = this.clone();
            let worker =
                Worker::hire(engine, move |reply| update(&this, |state| state.hear(at, reply)))?;
            worker.send(&prepare)?;
            self.hands.push(Hand { worker, job: None, effort: 100.0, silence: 0 });
            self.feed(at)?;
        }
        let this = this.clone();
        self.watchdog = Some(Interval::new(1000, move || update(&this, Self::tick)));
        self.shown_at = now();
        Ok(())
    }

    fn feed(&mut self, at: usize) -> Result<(), JsValue> {
        let hand = &mut self.hands[at];
        hand.job = self.run.take(hand.effort as u32).map(|games| (games, now()));
        hand.job.iter().try_for_each(|(games, _)| hand.worker.send(&Request::Play(games.clone())))
    }

    fn hear(&mut self, at: usize, reply: Result<Reply, String>) -> Result<(), Message> {
        let batch = match reply.map_err(|why| died(&why))? {
            Reply::Played(batch) => batch,
            Reply::Failed(why) => return Err(message!("worker-failed", "{why}", why)),
        };
        let Some(hand) = self.hands.get_mut(at) else { return Ok(()) };
        let Some((_, since)) = hand.job.take() else { return Ok(()) };
        // Batch sizes never change a result, so they are free to follow the clock.
        hand.effort = (hand.effort * (BATCH_MS / (now() - since)).clamp(0.5, 3.0)).clamp(1.0, 1e6);
        hand.silence = 0;
        self.run.accept(batch);
        self.feed(at).map_err(|error| died(&describe(&error)))?;

        // More points take longer to draw, so they are drawn less often.
        let due = now() - self.shown_at > 60.0 + 3.0 * self.experiment.points().len() as f64;
        if self.run.is_done() {
            self.enter(Phase::Done);
        } else if due || self.shown.played == 0 {
            self.show();
        }
        Ok(())
    }

    fn tick(&mut self) -> Result<(), Message> {
        for hand in self.hands.iter_mut().filter(|hand| hand.job.is_some()) {
            hand.silence += 1;
            if hand.silence > SILENT_SECONDS {
                return Err(died("it no longer answers"));
            }
        }
        Ok(())
    }

    /// Any change of phase lets the workers go, and takes back the games that they hadn't finished.
    fn enter(&mut self, phase: Phase) {
        self.watchdog = None;
        for hand in self.hands.drain(..) {
            match hand.job {
                Some((games, _)) => self.run.give_back(games),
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
