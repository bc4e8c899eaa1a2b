//! Running an experiment on the worker pool.

mod errand;
pub mod pool;
mod runner;

use std::rc::Rc;

use turncoat_lab::Experiment;
use yew::prelude::*;

pub use errand::errand;
pub use runner::{Order, Phase, Runner, Snapshot, died};

/// Runs `experiment`, and redraws as results come in. New games get a new runner, so two
/// experiments' results can't mix; another chart of the same games keeps it, and
/// more of the same games carry on from it.
#[hook]
pub fn use_run(experiment: &Rc<Experiment>) -> Runner {
    let redraw = use_force_update();
    let plan = use_memo(experiment.clone(), |experiment| experiment.plan());
    let latest = use_mut_ref(|| None::<Runner>);
    let runner = use_memo(plan, |_| {
        Runner::start(experiment.clone(), latest.take(), move || redraw.force_update())
    });
    latest.replace(Some((*runner).clone()));
    runner.describe(experiment);
    (*runner).clone()
}
