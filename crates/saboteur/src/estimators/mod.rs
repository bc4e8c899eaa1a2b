//! Ways to guess who the saboteurs are.

mod bayes;
mod flag;
mod nobody;

use turncoat_core::oracles::{Tipped, known, noisy};
use turncoat_core::{Estimator, Insight};

use crate::Saboteur;

turncoat_core::roster!(Insight<Saboteur>: flag, nobody, known, noisy, bayes);

impl Tipped for Saboteur {
    fn learner() -> Box<dyn Estimator<Self>> {
        Box::new(flag::Flag::default())
    }
}
