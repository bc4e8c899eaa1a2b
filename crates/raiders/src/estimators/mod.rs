//! Ways to guess factions.

mod bayes;
mod noisy;
mod oracle;
pub(crate) mod own;

use turncoat_core::setting::{Kind, Scope, Setting};
use turncoat_core::{Estimator, Insight, Oracle, Tip};

use crate::Raiders;

turncoat_core::roster!(Insight<Raiders>: own, oracle, noisy, bayes);

const LEARNS: Setting = Setting::new(
    "learns",
    "Also learns in play",
    "Adds what its own reasoning cards and the public reveals show. The paper's subject does not.",
    Kind::Flag { default: false },
);

fn told(tip: Tip<Raiders>, table: &Scope<'_>) -> Insight<Raiders> {
    let learner = || Box::new(own::Own::default()) as Box<dyn Estimator<Raiders>>;
    Oracle::insight(tip, table.flag(&LEARNS).then(learner))
}
