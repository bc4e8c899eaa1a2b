//! Keeps the workers supplied with a tournament's rounds.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use turncoat_classroom::tournament::{Setup, Standings};
use turncoat_core::Message;
use turncoat_worker_shared::tools::{RoundReply, ToolsRequest};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::pool::{self, Worker, WorkerCode, WorkerKind, worker_died};
use crate::browser::now;

/// The shortest time between two drawings of the standings.
const REDRAW_MS: f64 = 400.0;

/// A tournament under way. Dropping it ends its workers.
pub struct TournamentRunner {
    /// The game, the entrants and the seed.
    pub setup: Setup,
    /// How many rounds are to be played.
    pub rounds: u32,
    /// The results of the rounds so far.
    pub standings: RefCell<Standings>,
    /// Why the tournament stopped early, if it failed.
    pub failure: RefCell<Option<Message>>,
    /// Whether the tournament has finished, failed or been stopped.
    pub stopped: Cell<bool>,
    /// The number of the next round to give to a worker.
    next_round: Cell<u32>,
    /// When the standings were last drawn.
    drawn_at: Cell<f64>,
    /// The workers, each of which plays one round at a time.
    workers: RefCell<Vec<Worker>>,
    /// Has the page drawn again.
    redraw: UseForceUpdateHandle,
}

impl TournamentRunner {
    /// Starts a tournament. The standings repeat `left_out`, which lists the refused entries.
    pub fn start(
        setup: Setup,
        left_out: Vec<String>,
        rounds: u32,
        redraw: UseForceUpdateHandle,
    ) -> Rc<Self> {
        let standings = RefCell::new(Standings::new(&setup).with_left_out(left_out));
        let runner = Rc::new(Self {
            setup,
            rounds,
            standings,
            failure: RefCell::default(),
            stopped: Cell::new(false),
            next_round: Cell::new(0),
            drawn_at: Cell::new(0.0),
            workers: RefCell::default(),
            redraw,
        });
        let weak = Rc::downgrade(&runner);
        spawn_local(async move {
            let code = WorkerKind::Tools.load().await;
            if let Some(runner) = weak.upgrade()
                && !runner.stopped.get()
                && let Err(why) = code.and_then(|code| runner.start_workers(&code))
            {
                runner.stop(Some(why));
            }
        });
        runner
    }

    /// Ends the workers, and keeps the results so far.
    pub fn stop(&self, failure: Option<Message>) {
        self.stopped.set(true);
        self.failure.replace(failure);
        self.workers.take();
        self.redraw.force_update();
    }

    fn start_workers(self: &Rc<Self>, code: &WorkerCode) -> Result<(), Message> {
        for index in 0..pool::size() {
            let weak = Rc::downgrade(self);
            let worker = Worker::start(code, move |reply| {
                if let Some(runner) = weak.upgrade()
                    && let Err(why) = runner.receive(index, reply)
                {
                    runner.stop(Some(why));
                }
            })?;
            worker.send(&ToolsRequest::PrepareTournament(self.setup.clone()))?;
            self.workers.borrow_mut().push(worker);
            self.assign_round(index)?;
        }
        Ok(())
    }

    /// Gives the next round, if one is left, to the worker at `index`.
    fn assign_round(&self, index: usize) -> Result<(), Message> {
        let round = self.next_round.get();
        if let Some(worker) = self.workers.borrow().get(index)
            && round < self.rounds
        {
            self.next_round.set(round + 1);
            worker.send(&ToolsRequest::PlayRound(round))?;
        }
        Ok(())
    }

    /// Counts the round that the worker at `index` has played.
    fn receive(&self, index: usize, reply: Result<RoundReply, Message>) -> Result<(), Message> {
        let round = reply?.map_err(|why| worker_died(&why))?;
        self.standings.borrow_mut().add(round);
        self.assign_round(index)?;

        let counted = self.standings.borrow().rounds();
        if counted == self.rounds {
            self.stop(None);
        } else if counted > 0 && now() - self.drawn_at.get() > REDRAW_MS {
            self.drawn_at.set(now());
            self.redraw.force_update();
        }
        Ok(())
    }
}
