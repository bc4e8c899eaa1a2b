//! The command's own sentences among its results, which `--lang` translates.

use turncoat_core::text;
use turncoat_lab::words::count;

pub fn stopped_run(done: u64, all: u64) -> String {
    text!(
        "Stopped after {done} of {all} games. These are the results so far.",
        done = count(done),
        all = count(all)
    )
}

pub fn stopped_tournament(done: u32, all: u32) -> String {
    text!(
        "Stopped after {done} of {all} rounds. These are the results so far.",
        done = count(done.into()),
        all = count(all.into())
    )
}

pub fn stopped_training() -> String {
    text!(
        "Stopped. No table was kept, because one is printed only when its training ends. For a \
         shorter training, use --set training.games=N."
    )
}

pub fn not_ranked() -> String {
    text!("Not ranked")
}
