//! The sentences that the command adds to results. `--lang` translates them, unlike the command's
//! other messages, so they are kept together here.

use turncoat_core::text;
use turncoat_lab::words::count;

/// Says that Ctrl-C stopped a run when `done` of `all` its games had been played.
pub fn stopped_run(done: u64, all: u64) -> String {
    text!(
        "Stopped after {done} of {all} games. These are the results so far.",
        done = count(done),
        all = count(all)
    )
}

/// Says that Ctrl-C stopped a tournament when `done` of `all` its rounds had been played.
pub fn stopped_tournament(done: u32, all: u32) -> String {
    text!(
        "Stopped after {done} of {all} rounds. These are the results so far.",
        done = count(done.into()),
        all = count(all.into())
    )
}

/// Says that Ctrl-C stopped a training, which leaves nothing to print.
pub fn stopped_training() -> String {
    text!(
        "Stopped. No table was kept, because one is printed only when its training ends. For a \
         shorter training, use --set training.games=N."
    )
}

/// Returns the heading above the entries that a tournament could not rank.
pub fn not_ranked() -> String {
    text!("Not ranked")
}
