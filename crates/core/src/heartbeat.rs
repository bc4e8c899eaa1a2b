//! Signs of life from inside one long computation.
//!
//! A host may stop a worker that stays silent for too long. Code that can think for seconds calls
//! [`beat`] now and then, so that a busy worker is not mistaken for a stuck one.

use std::cell::Cell;

thread_local! {
    /// The function that [`beat`] calls. It does nothing until a listener is set.
    static LISTENER: Cell<fn()> = const { Cell::new(|| ()) };
}

/// Makes every later [`beat`] on this thread call `listener`.
pub fn set_listener(listener: fn()) {
    LISTENER.set(listener);
}

/// Tells this thread's listener, if it has one, that the work is still going on.
pub fn beat() {
    let listener = LISTENER.get();
    listener();
}
