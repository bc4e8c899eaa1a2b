//! The same estimator, with models of the players in some logs in place of our own talkers'.

use turncoat_core::Insight;
use turncoat_core::catalog::Entry;
use turncoat_core::rehearsal::Lessons;
use turncoat_core::setting::{Choice, Kind, Scope, Setting};

use super::prior::Prior;
use super::{Kasuka, SWITCH, models};
use crate::Werewolf;

const SETTINGS: &[Setting] =
    &[SWITCH, Setting::new("table", "Models", "A file of models, saved from logs.", Kind::File)];

pub(crate) const ENTRY: Entry = Entry {
    remembers: true,
    ..Entry::new(
        Choice::new("logged", "kasuka, trained on logs"),
        "kasuka's neighbours, with models of the players in your own AIWolf logs.",
        SETTINGS,
    )
};

/// Whoever has read the file hands it over as `models`: see [`crate::Models::packed`].
pub(crate) fn build(table: &Scope<'_>) -> Insight<Werewolf> {
    thread_local!(static UNPACKED: Lessons<String, Prior> = const { Lessons::none() });
    let packed = table.name("models").unwrap_or_default().to_owned();
    let logged = Some(UNPACKED.with(|known| known.get(&packed, || models::unpack(&packed))));
    Insight::earned(Kasuka { logged, ..Kasuka::new(table) })
}
