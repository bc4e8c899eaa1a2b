//! An estimate that can be wrong, which the paper's never is.

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::{Insight, Tip};

use super::{LEARNS, told};
use crate::Raiders;

const SETTINGS: &[Setting] = &[P, LEARNS];

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("noisy", "Noisy oracle"),
    "Names a faction for every player, rightly or wrongly, and is sure of all of them.",
    SETTINGS,
);

const P: Setting = Setting::new(
    "p",
    "Chance each name is right",
    "Otherwise it names one of the other two factions. One in three is a blind guess.",
    Kind::chance(0.7),
)
.percent_of(1.0);

pub(super) fn build(table: &Scope<'_>) -> Insight<Raiders> {
    told(Tip::Noisy(table.number(&P)), table)
}
