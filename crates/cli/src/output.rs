//! Writing results to stdout, and everything else to stderr.

use std::error::Error;
use std::fmt::{self, Display};
use std::io::{self, ErrorKind, Write};

/// The results could not be written, perhaps because the disk is full.
#[derive(Debug)]
pub struct WriteError(io::Error);

impl Display for WriteError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "The results could not be written: {}.", self.0)
    }
}

impl Error for WriteError {}

/// Writes results to stdout. It is no error if the reader closes the pipe, as `head` does.
pub fn print(text: String) -> Result<(), WriteError> {
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(WriteError(error)),
        _ => Ok(()),
    }
}

/// Writes a line to stderr, without any character that a terminal would obey.
pub fn say(words: impl Display) {
    let line = words.to_string().replace(|letter: char| letter.is_control() && letter != '\n', "?");
    // If stderr is closed, there is nobody to tell.
    let _ = writeln!(io::stderr(), "{line}");
}
