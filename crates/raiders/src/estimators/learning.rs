//! The option, which both oracles have, to go on learning after the deal.

use turncoat_core::Estimator;
use turncoat_core::setting::{Kind, Setting};

use super::own::OwnCards;
use crate::Raiders;

pub(super) const LEARNS_BY_DEFAULT: bool = false;

pub(super) const LEARNS: Setting = Setting::new(
    "learns",
    "Also learns in play",
    "Besides what it is told, it also uses the clues from its own reasoning cards, and any \
     character that is revealed. The player in the paper does not.",
    Kind::Flag { default: LEARNS_BY_DEFAULT },
);

/// The estimator that an oracle learns with, if it learns in play.
pub(super) fn learner() -> Box<dyn Estimator<Raiders>> {
    Box::new(OwnCards::new())
}
