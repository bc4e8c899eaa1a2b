//! Ctrl-C: giving up on long work at once, and marking the results so far as stopped.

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

/// `json`, which is an object with at least one member, with `"stopped": true` as its first.
pub fn mark_json(json: &str) -> String {
    json.replacen('{', "{\n  \"stopped\": true,", 1)
}

/// `csv` with a last column, `stopped`, which is `true` in every row.
pub fn mark_csv(csv: &str) -> String {
    let mut marked = String::new();
    let mut cell = ",stopped";
    let mut is_quoted = false;
    for letter in csv.chars() {
        is_quoted ^= letter == '"';
        if letter == '\n' && !is_quoted {
            marked += std::mem::replace(&mut cell, ",true");
        }
        marked.push(letter);
    }
    marked
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_line_break_within_a_cell_does_not_end_its_row() {
        let marked = super::mark_csv("a,b\n\"x\n\"\"y\",2\n");
        assert_eq!(marked, "a,b,stopped\n\"x\n\"\"y\",2,true\n");
    }
}
