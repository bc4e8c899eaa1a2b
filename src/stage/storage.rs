//! The browser's storage, which may be blocked or full.

use web_sys::Storage;

use crate::page::browser::window;

/// The link of the last unfinished game, which has a version of its own.
pub const RESUME: &str = "turncoat.resume";

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

pub fn read(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

/// `None` if it could not be kept.
pub fn write(key: &str, value: &str) -> Option<()> {
    storage()?.set_item(key, value).ok()
}
