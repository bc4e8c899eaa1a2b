//! The option, which both oracles have, to go on learning after the deal.

use turncoat_core::Estimator;
use turncoat_core::setting::{Kind, Setting};

use super::own::OwnCards;
use crate::Raiders;

pub(super) const LEARNS_BY_DEFAULT: bool = false;

pub(super) const LEARNS: Setting = Setting::new(
    "learns",
    "Also learns in play",
    "Adds what its own reasoning cards and the public reveals show. The paper's subject does not.",
    Kind::Flag { default: LEARNS_BY_DEFAULT },
);

/// The estimator that an oracle learns with, if it learns in play.
pub(super) fn learner() -> Box<dyn Estimator<Raiders>> {
    Box::new(OwnCards::new())
}
