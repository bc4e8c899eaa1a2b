//! Lets Ctrl-C give up on long work at once.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::mpsc;
use std::thread;
use std::time::{Duration, Instant};

use crate::failure::{Failure, INTERRUPTED, failed};

/// Signals this close together count as one press, since a program such as `timeout` sends two.
const ONE_PRESS: Duration = Duration::from_secs(1);

/// How some work came to an end.
pub enum Ended<T> {
    /// The work ran to its end, and returned this.
    Finished(T),
    /// Ctrl-C was pressed. The work goes on until the command exits, so it must keep its results
    /// so far where the caller can read them.
    Stopped,
}

/// Does `work` on another thread, and waits until it finishes or Ctrl-C is pressed. A second press
/// ends the command at once.
///
/// # Errors
/// Fails if it is called a second time, because a process has only one handler for Ctrl-C.
///
/// # Panics
/// Passes on a panic of `work`.
pub fn wait_for<T: Send + 'static>(
    work: impl FnOnce() -> T + Send + 'static,
) -> Result<Ended<T>, Failure> {
    // Only the first message is received. Sending a later one may fail, and that does no harm.
    let (work_sender, receiver) = mpsc::channel::<thread::Result<Ended<T>>>();
    let stop_sender = work_sender.clone();

    let mut first_press = None;
    let on_ctrl_c = move || {
        if first_press.get_or_insert_with(Instant::now).elapsed() > ONE_PRESS {
            std::process::exit(INTERRUPTED.into());
        }
        let _ = stop_sender.send(Ok(Ended::Stopped));
    };
    ctrlc::set_handler(on_ctrl_c).map_err(failed)?;

    let work_and_report = move || {
        let outcome = catch_unwind(AssertUnwindSafe(work));
        let _ = work_sender.send(outcome.map(Ended::Finished));
    };
    crate::threads::builder().spawn(work_and_report).map_err(failed)?;

    match receiver.recv().map_err(failed)? {
        Ok(ended) => Ok(ended),
        Err(panic) => resume_unwind(panic),
    }
}
