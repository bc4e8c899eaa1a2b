//! The games and experiments that the page knows.

use std::sync::LazyLock;

use turncoat_lab::Registry;

/// The built-in games and experiments, described but not playable.
///
/// The page opens every link and experiment through this registry. The workers play the games, so
/// the page's own download holds no rules and no players.
pub fn registry() -> &'static Registry {
    static REGISTRY: LazyLock<Registry> = LazyLock::new(turncoat_lab::description_registry);
    &REGISTRY
}
