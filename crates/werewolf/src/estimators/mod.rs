//! Ways to guess who is on the wolves' side.

mod bayes;
mod kasuka;

use turncoat_core::oracles::{Tipped, known, noisy};
use turncoat_core::{Estimator, Insight};

use crate::Werewolf;
pub use kasuka::Models;
use kasuka::logged;

turncoat_core::roster!(Insight<Werewolf>: bayes, kasuka, known, noisy, logged);

impl Tipped for Werewolf {
    fn learner() -> Box<dyn Estimator<Self>> {
        Box::new(bayes::Bayes::default())
    }
}
