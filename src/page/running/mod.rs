//! Running an experiment on the worker pool.

mod errand;
mod pool;
mod runner;

use std::rc::Rc;

use turncoat_lab::Experiment;
use yew::prelude::*;

pub use errand::errand;
pub use runner::{Order, Phase, Runner, Snapshot};

/// Runs `experiment`, and redraws as results come in. A new experiment gets a new runner, so two
/// experiments' results can't mix.
#[hook]
pub fn use_run(experiment: &Rc<Experiment>) -> Runner {
    let redraw = use_force_update();
    let runner = use_memo(experiment.clone(), |experiment| {
        Runner::start(experiment.clone(), move || redraw.force_update())
    });
    (*runner).clone()
}
