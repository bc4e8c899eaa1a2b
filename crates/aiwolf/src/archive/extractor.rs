//! Turns the contents of files into logs, within the limits on size. Every format shares this.

use std::io::Read;

use flate2::read::MultiGzDecoder;
use turncoat_core::{Message, message};
use turncoat_lab::{Problem, quoted, text, words};

use super::format::{ArchiveKind, Format};
use super::paths::{file_name, is_other_table};
use crate::log::Log;

/// The most bytes that one log may have, once inflated. A long game has 40,000.
pub const LOG_BYTES: u64 = 4 << 20;
/// The most bytes that one archive may inflate to.
pub const ARCHIVE_BYTES: u64 = 1 << 30;

/// A function that decodes Shift_JIS, or returns `None` if the bytes are in another encoding. The
/// caller supplies it, so that the page can use the browser's own.
pub type Decoder = fn(&[u8]) -> Option<String>;

/// Takes the logs out of one file, and reports each to the caller.
pub(super) struct Extractor<'a> {
    /// The name of the outermost file.
    name: &'a str,
    /// How many more bytes the file may inflate to.
    pub bytes_left: u64,
    /// This decodes the paths and the logs that are not in Unicode.
    shift_jis: Decoder,
    /// This is called with each log's path, and with the log or the reason why it was refused.
    report: &'a mut dyn FnMut(&str, Result<Log, Problem>),
}

impl<'a> Extractor<'a> {
    /// Starts on the file called `name`.
    pub fn new(
        name: &'a str,
        shift_jis: Decoder,
        report: &'a mut dyn FnMut(&str, Result<Log, Problem>),
    ) -> Self {
        Self { name, bytes_left: ARCHIVE_BYTES, shift_jis, report }
    }

    /// Reads `source` and counts it against the archive's limit. It stops one byte past the limit
    /// for a log, which is enough to know that a log is too large.
    pub fn read_contents(&mut self, source: impl Read) -> Result<Vec<u8>, Message> {
        let mut contents = Vec::new();
        let outcome = source.take(LOG_BYTES + 1).read_to_end(&mut contents);
        self.bytes_left = self.bytes_left.saturating_sub(contents.len() as u64);
        outcome.map_err(unreadable)?;
        Ok(contents)
    }

    /// Decodes a path in an archive, if it is in UTF-8 or in Shift_JIS.
    pub fn decode_path(&self, bytes: &[u8]) -> Option<String> {
        match str::from_utf8(bytes) {
            Ok(path) => Some(path.to_owned()),
            Err(_) => (self.shift_jis)(bytes),
        }
    }

    /// Reports the outermost file as a single log.
    pub fn report_whole_file(&mut self, contents: &[u8]) {
        let log = self.parse(self.name, contents);
        (self.report)(self.name, log);
    }

    /// Reports the file at `path` in an archive, given its contents or the reason why it has none.
    pub fn report_member(&mut self, path: &str, contents: Result<Vec<u8>, Message>) {
        let log = match contents.and_then(|contents| self.inflate_if_gzipped(contents)) {
            Ok(inflated) => self.parse(path, &inflated),
            Err(reason) => Err(reason.into()),
        };
        let is_passed_over = log.as_ref().is_err_and(|problem| is_other_table(path, problem));
        if !is_passed_over {
            (self.report)(&format!("{}/{path}", self.name), log);
        }
    }

    /// Inflates a file in an archive that was also gzipped by itself.
    fn inflate_if_gzipped(&mut self, contents: Vec<u8>) -> Result<Vec<u8>, Message> {
        if ArchiveKind::detect(&contents) == Some(ArchiveKind::Gzip) {
            self.read_contents(MultiGzDecoder::new(contents.as_slice()))
        } else {
            Ok(contents)
        }
    }

    /// Reads `contents` as a log, or says what the file at `path` is instead.
    fn parse(&self, path: &str, contents: &[u8]) -> Result<Log, Problem> {
        let reason = match Format::of(contents) {
            Format::Archive(ArchiveKind::Zip | ArchiveKind::Tar | ArchiveKind::Gzip) => {
                message!("nested-archive", "This is an archive inside another. Unpack it first.")
            }
            Format::Archive(_) => message!(
                "other-archive",
                "This kind of archive can't be opened here. Unpack it first, or pack the logs as \
                 .zip or .tgz."
            ),
            Format::Json => json_is_no_log(path),
            Format::Text if contents.len() as u64 > LOG_BYTES => message!(
                "big-log-file",
                "The file is too large: a log has at most {most} bytes, once inflated.",
                most = words::count(LOG_BYTES)
            ),
            Format::Text => return Log::read(&text::decode(contents, self.shift_jis)?),
        };
        Err(reason.into())
    }
}

/// Returns the reason for skipping a file that could not be read or inflated because of `error`.
pub fn unreadable(error: impl ToString) -> Message {
    message!("unreadable", "The file can't be read: {why}.", why = error.to_string())
}

/// Returns the reason for giving up on an archive that inflates past [`ARCHIVE_BYTES`].
pub(super) fn archive_too_large() -> Message {
    message!(
        "big-archive",
        "The archive inflates to more than {most} bytes. Split it up.",
        most = words::count(ARCHIVE_BYTES)
    )
}

/// Returns the reason for skipping a JSON file. It names the log that a server writes beside it.
fn json_is_no_log(path: &str) -> Message {
    let name = file_name(path);
    match name.rfind(".json") {
        Some(stem_end) => message!(
            "wire-record",
            "This is JSON, such as a server's record of the wire, and not a game log. Read the \
             game's .log file instead: look for {log}.",
            log = format!("{}.log", &name[..stem_end])
        ),
        None => message!(
            "wire-record",
            "{file} is JSON, such as a server's record of the wire, and not a game log. Read the \
             game's .log file instead.",
            file = quoted(name)
        ),
    }
}
