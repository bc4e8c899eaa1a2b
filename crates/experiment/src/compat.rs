//! Released functions and methods that newer ones have replaced.

use std::sync::OnceLock;

use crate::attachment::Saved;
use crate::experiment::Experiment;
use crate::problem::Problem;
use crate::registry::Registry;

/// The registry for [`Saved::experiment`], which was released with no way to be given one.
static BUILT_IN: OnceLock<Registry> = OnceLock::new();

/// Gives the released methods the built-in games. The lab calls this when it first lists them.
#[doc(hidden)]
pub fn set_built_in_registry(registry: &Registry) {
    BUILT_IN.get_or_init(|| registry.clone());
}

impl Saved {
    #[doc(hidden)]
    #[deprecated = "use `Registry::experiment_for_table`"]
    pub fn experiment(&self, name: &str) -> Result<Experiment, Problem> {
        BUILT_IN.get().cloned().unwrap_or_default().experiment_for_table(self, name)
    }
}

/// Returns `items` from the least `key` to the greatest. Equal items keep their order.
#[doc(hidden)]
#[deprecated = "use `slice::sort_by` with `f64::total_cmp`"]
pub fn sorted_by<T>(items: impl IntoIterator<Item = T>, key: impl Fn(&T) -> f64) -> Vec<T> {
    let mut keyed: Vec<(f64, T)> = items.into_iter().map(|item| (key(&item), item)).collect();
    keyed.sort_by(|(first, _), (second, _)| first.total_cmp(second));
    keyed.into_iter().map(|(_, item)| item).collect()
}
