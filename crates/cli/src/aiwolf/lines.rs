//! Reads and writes the protocol's lines.

use std::io::{self, BufRead, Read, Write};

/// Returns the next line without the white space around it, or `None` once the other end has
/// closed.
///
/// # Errors
/// Fails if reading does, or if the line has more than `max_bytes`.
pub fn read_line(source: &mut impl BufRead, max_bytes: u64) -> io::Result<Option<String>> {
    let mut line = Vec::new();
    source.take(max_bytes + 1).read_until(b'\n', &mut line)?;
    if line.ends_with(b"\n") {
        Ok(Some(String::from_utf8_lossy(&line).trim().to_owned()))
    } else if line.len() as u64 > max_bytes {
        Err(io::Error::other(format!("it sent a line of more than {max_bytes} bytes")))
    } else {
        Ok(None)
    }
}

/// Writes `line` and its line break in one piece, so that they travel together.
pub fn write_line(mut sink: impl Write, line: &str) -> io::Result<()> {
    sink.write_all(format!("{line}\n").as_bytes())
}
