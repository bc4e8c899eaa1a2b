//! The versioned JSON that every kind of saved work shares.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use turncoat_core::{Message, message};
use turncoat_lab::{Entry, words};

/// The version that is written, and the newest that can be read.
const VERSION: u64 = 1;

/// The most characters of the JSON parser's complaint that an error quotes.
const QUOTED_CHARS: usize = 160;

/// The most bytes in a file of saved work. This is more than a browser will store.
pub const MOST_BYTES: usize = 8 * 1024 * 1024;

/// Work that is stored as a JSON object with a `version` beside its own fields.
pub trait Stored: Serialize + DeserializeOwned + Default + Clone + PartialEq + 'static {
    /// The key under which the browser stores it.
    const KEY: &'static str;

    /// Reads the JSON that [`Stored::write`] produces.
    ///
    /// # Errors
    /// Fails if `text` is too large, is damaged, or comes from a newer Turncoat.
    fn read(text: &str) -> Result<Self, Message> {
        check_size(text.len())?;
        // The version is checked first, so that the fields of a newer format are not taken for
        // damage.
        let header: Versioned<AnyContent> = serde_json::from_str(text).map_err(damaged)?;
        Entry::new("version", header.version).check_version_up_to(VERSION)?;
        serde_json::from_str(text).map_err(damaged)
    }

    /// Writes the work as JSON, with the present version.
    fn write(&self) -> String {
        let versioned = Versioned { version: VERSION, content: self };
        serde_json::to_string_pretty(&versioned).unwrap_or_default()
    }
}

/// A JSON object that has a version, and then the fields of `T`.
#[derive(Serialize, Deserialize)]
struct Versioned<T> {
    /// The version of the format.
    version: u64,
    /// The work itself.
    #[serde(flatten)]
    content: T,
}

/// Content whose fields are all ignored.
#[derive(Deserialize)]
struct AnyContent {}

/// Checks the size of a file of saved work, so that a huge one can be refused before it is read.
///
/// # Errors
/// Fails if `bytes` is more than [`MOST_BYTES`].
pub fn check_size(bytes: usize) -> Result<(), Message> {
    if bytes > MOST_BYTES {
        return Err(message!(
            "big-work",
            "The file is too large: saved work has at most {most} bytes.",
            most = words::count(MOST_BYTES as u64)
        ));
    }
    Ok(())
}

/// The error for JSON that can't be parsed, or has the wrong shape.
fn damaged(error: serde_json::Error) -> Message {
    let why: String = error.to_string().chars().take(QUOTED_CHARS).collect();
    message!("damaged-work", "It is not saved work of Turncoat's, or is damaged: {why}.", why)
}
