//! Ctrl-C in the host, which ends the set and keeps the finished games.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

/// How often a wait should check [`is_requested`].
pub const POLL_INTERVAL: Duration = Duration::from_millis(50);

/// Whether Ctrl-C has been pressed.
static REQUESTED: AtomicBool = AtomicBool::new(false);

/// Makes Ctrl-C request a stop, instead of ending the command at once.
pub fn on_ctrl_c() -> Result<(), ctrlc::Error> {
    ctrlc::set_handler(|| REQUESTED.store(true, Ordering::Relaxed))
}

/// Returns whether Ctrl-C has been pressed.
pub fn is_requested() -> bool {
    REQUESTED.load(Ordering::Relaxed)
}
