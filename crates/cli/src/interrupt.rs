//! Ctrl-C: giving up on long work at once.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::mpsc;
use std::thread;
use std::time::{Duration, Instant};

use crate::{Failure, failed};

/// The shell's code for a command that SIGINT has ended.
pub const EXIT_CODE: u8 = 130;
/// Signals this close together count as one, since a program such as `timeout` sends two.
const ONE_PRESS: Duration = Duration::from_secs(1);

/// How some work came to an end.
pub enum Ended<T> {
    Finished(T),
    /// By Ctrl-C. The work goes on until the command exits, so it must keep its results where the
    /// caller can read them.
    Stopped,
}

/// Does `work` on another thread, and waits for it or for Ctrl-C. A second Ctrl-C ends the command.
/// A command can call this only once.
pub fn wait_for<T: Send + 'static>(
    work: impl FnOnce() -> T + Send + 'static,
) -> Result<Ended<T>, Failure> {
    let (sender, receiver) = mpsc::channel();
    let stop = sender.clone();
    let mut first_press = None;
    ctrlc::set_handler(move || {
        if first_press.get_or_insert_with(Instant::now).elapsed() > ONE_PRESS {
            std::process::exit(EXIT_CODE.into());
        }
        drop(stop.send(Ok(Ended::Stopped)));
    })
    .map_err(failed)?;
    crate::threads::builder()
        .spawn(move || {
            let outcome: thread::Result<T> = catch_unwind(AssertUnwindSafe(work));
            drop(sender.send(outcome.map(Ended::Finished)));
        })
        .map_err(failed)?;
    Ok(receiver.recv().map_err(failed)?.unwrap_or_else(|panic| resume_unwind(panic)))
}
