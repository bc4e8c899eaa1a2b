//! Threads for the work that is not an experiment's run: tournaments, training and AIWolf games.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;

use turncoat_core::Message;
use turncoat_lab::STACK_BYTES;

/// Sets up a thread whose stack is deep enough to play games.
pub fn builder() -> thread::Builder {
    thread::Builder::new().stack_size(STACK_BYTES)
}

/// Locks `shared`, even if another thread panicked while it held the lock.
pub fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Does `work` on this thread and on others, `threads` in all or else one for each core.
pub fn spread(
    threads: Option<usize>,
    work: impl Fn() -> Result<(), Message> + Sync,
) -> Result<(), Message> {
    let threads =
        threads.or_else(|| thread::available_parallelism().ok().map(usize::from)).unwrap_or(1);
    thread::scope(|scope| {
        // If the system grants fewer threads, those that run take the rest of the work.
        let others: Vec<_> =
            (1..threads).filter_map(|_| builder().spawn_scoped(scope, &work).ok()).collect();
        let join = |other: thread::ScopedJoinHandle<'_, _>| {
            other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        };
        work().and_then(|()| others.into_iter().try_for_each(join))
    })
}
