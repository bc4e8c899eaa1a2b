//! Keeping the workers fed with a tournament's rounds.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use turncoat_classroom::tournament::{Bill, Round, Standings};
use turncoat_core::Message;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::page::browser::{describe, now};
use crate::page::running::died;
use crate::page::running::pool::{self, Worker};
use crate::protocol::Task;

const REDRAW_MS: f64 = 400.0;

/// A tournament under way. Dropping it ends its workers.
pub struct Contest {
    pub bill: Bill,
    pub rounds: u32,
    pub standings: RefCell<Standings>,
    pub failure: RefCell<Option<Message>>,
    pub stopped: Cell<bool>,
    handed_out: Cell<u32>,
    drawn_at: Cell<f64>,
    workers: RefCell<Vec<Worker>>,
    redraw: UseForceUpdateHandle,
}

impl Contest {
    pub fn start(
        bill: Bill,
        left_out: Vec<String>,
        rounds: u32,
        redraw: UseForceUpdateHandle,
    ) -> Rc<Self> {
        let standings = RefCell::new(Standings::new(&bill).with_left_out(left_out));
        let contest = Rc::new(Self {
            bill,
            rounds,
            standings,
            failure: RefCell::default(),
            stopped: Cell::new(false),
            handed_out: Cell::new(0),
            drawn_at: Cell::new(0.0),
            workers: RefCell::default(),
            redraw,
        });
        let this = Rc::downgrade(&contest);
        spawn_local(async move {
            let engine = pool::engine("script").await;
            if let Some(contest) = this.upgrade().filter(|contest| !contest.stopped.get())
                && let Err(why) = engine.and_then(|engine| {
                    contest.staff(&engine, &this).map_err(|error| died(&describe(&error)))
                })
            {
                contest.stop(Some(why));
            }
        });
        contest
    }

    pub fn stop(&self, why: Option<Message>) {
        self.stopped.set(true);
        self.failure.replace(why);
        self.workers.take();
        self.redraw.force_update();
    }

    fn staff(&self, engine: &pool::Engine, this: &Weak<Self>) -> Result<(), JsValue> {
        for at in 0..pool::size() {
            let this = this.clone();
            let worker =
                Worker::hire(engine, move |reply: Result<Result<Round, String>, String>| {
                    if let Some(contest) = this.upgrade() {
                        contest.hear(at, reply.and_then(|round| round));
                    }
                })?;
            worker.send(&Task::Bill(self.bill.clone()))?;
            self.workers.borrow_mut().push(worker);
            self.feed(at)?;
        }
        Ok(())
    }

    fn feed(&self, at: usize) -> Result<(), JsValue> {
        match (self.handed_out.replace(self.handed_out.get() + 1), self.workers.borrow().get(at)) {
            (next, Some(worker)) if next < self.rounds => worker.send(&Task::Round(next)),
            _ => Ok(()),
        }
    }

    fn hear(&self, at: usize, reply: Result<Round, String>) {
        let fed = reply.and_then(|round| {
            self.standings.borrow_mut().add(round);
            self.feed(at).map_err(|error| describe(&error))
        });
        let counted = self.standings.borrow().rounds();
        if fed.is_err() || counted == self.rounds {
            self.stop(fed.err().map(|why| died(&why)));
        } else if counted > 0 && now() - self.drawn_at.get() > REDRAW_MS {
            self.drawn_at.set(now());
            self.redraw.force_update();
        }
    }
}
