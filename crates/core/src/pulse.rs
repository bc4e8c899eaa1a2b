//! Signs of life from inside one long decision, so that a busy worker isn't taken for a dead one.

use std::cell::Cell;

thread_local!(static LISTENER: Cell<fn()> = const { Cell::new(|| ()) });

/// Has this thread call `listener` now and then while it thinks.
pub fn listen(listener: fn()) {
    LISTENER.set(listener);
}

/// Says that the work goes on.
pub fn beat() {
    LISTENER.get()();
}
