//! One job on a worker of its own, outside any run.

use std::cell::RefCell;
use std::rc::Rc;

use turncoat_core::{Message, message};
use turncoat_lab::{Batch, Experiment, Job};
use wasm_bindgen_futures::spawn_local;

use super::pool::{self, Worker};
use super::runner::died;
use crate::page::browser::describe;
use crate::page::tables;
use crate::protocol::{BUILD, Reply, Request};

/// Does `job` and calls `done` with its result. Dropping what this returns abandons it.
pub fn errand(
    experiment: Experiment,
    job: Job,
    done: impl Fn(Result<Batch, Message>) + 'static,
) -> Rc<RefCell<Option<Worker>>> {
    let (keeper, done) = (Rc::new(RefCell::new(None)), Rc::new(done));
    let (slot, report) = (Rc::downgrade(&keeper), done.clone());
    let hear = move |reply: Result<Reply, String>| match reply {
        Ok(Reply::Progress(_)) => {}
        Ok(Reply::Played(batch)) => report(Ok(batch)),
        Ok(Reply::Failed(why)) => report(Err(message!("worker-failed", "{why}", why))),
        Err(why) => report(Err(died(&why))),
    };
    spawn_local(async move {
        let started = pool::engine(experiment.game().choice.name).await.and_then(|engine| {
            let requests = [
                Request::Prepare { build: BUILD.to_owned(), plan: tables::plan_of(&experiment)? },
                Request::Play(job),
            ];
            let worker = Worker::hire(&engine, hear).and_then(|worker| {
                requests.iter().try_for_each(|request| worker.send(request)).map(|()| worker)
            });
            worker.map_err(|error| died(&describe(&error)))
        });
        match (started, slot.upgrade()) {
            (Ok(worker), Some(slot)) => *slot.borrow_mut() = Some(worker),
            (Err(why), Some(_)) => done(Err(why)),
            (_, None) => {}
        }
    });
    keeper
}
