//! Asking the studio's worker for films.

use std::cell::RefCell;
use std::rc::Rc;

use turncoat_core::Message;
use turncoat_lab::Experiment;
use turncoat_lab::replay::{Cue, Film};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::page::browser::describe;
use crate::page::running::died;
use crate::page::running::pool::{self, Worker};
use crate::page::tables;
use crate::protocol::{Developed, Order};

/// The worker is kept from move to move, for what its estimators have rehearsed.
#[derive(Default)]
struct Projector {
    worker: Option<Worker>,
    /// The number of the latest order, and whether it is still to be answered.
    order: u32,
    busy: bool,
}

pub struct Reel {
    /// The latest film, which stays while the next is made.
    pub film: Option<Rc<Film>>,
    pub failure: Option<String>,
    pub busy: bool,
}

async fn order(
    projector: &Rc<RefCell<Projector>>,
    experiment: &Experiment,
    cue: Cue,
    hear: Callback<Developed>,
) -> Result<(), Message> {
    let number = projector.borrow().order;
    let engine =
        pool::engine(if experiment.scripts().is_empty() { "studio" } else { "script" }).await?;
    tables::adopt();
    let order = Order::Film(tables::plan_of(experiment)?, cue);
    let mut projector = projector.borrow_mut();
    if projector.order != number {
        return Ok(());
    }
    let heard = move |reply: Result<Developed, String>| {
        hear.emit(reply.unwrap_or_else(|why| Err(died(&why).to_string())))
    };
    let worker = projector.worker.take().map_or_else(|| Worker::hire(&engine, heard), Ok);
    worker
        .and_then(|worker| projector.worker.insert(worker).send(&order))
        .map_err(|error| died(&describe(&error)))
}

/// The film for `cue`. It is asked for again whenever `take` changes.
#[hook]
pub fn use_film(experiment: &Rc<Experiment>, cue: &Cue, take: u32) -> Reel {
    let projector = use_mut_ref(Projector::default);
    let (film, failure, answered) = (use_state(|| None), use_state(|| None), use_state(|| None));
    let taken = use_mut_ref(|| take);
    *taken.borrow_mut() = take;
    let (show, fail, answer, weak) =
        (film.setter(), failure.setter(), answered.setter(), Rc::downgrade(&projector));
    let hear = Callback::from(move |developed: Developed| {
        weak.upgrade()
            .into_iter()
            .for_each(|projector| projector.borrow_mut().busy = developed.is_err());
        fail.set(developed.map(|film| show.set(Some(Rc::new(film)))).err());
        answer.set(Some(*taken.borrow()));
    });
    let (experiment, cue) = (experiment.clone(), cue.clone());
    use_effect_with(take, move |_| {
        let mut state = projector.borrow_mut();
        state.order += 1;
        // One that is still at work, or has failed, is ended rather than waited for.
        if std::mem::replace(&mut state.busy, true) {
            state.worker = None;
        }
        drop(state);
        spawn_local(async move {
            if let Err(why) = order(&projector, &experiment, cue, hear.clone()).await {
                hear.emit(Err(why.to_string()));
            }
        });
    });
    Reel { film: (*film).clone(), failure: (*failure).clone(), busy: *answered != Some(take) }
}
