//! Finding the logs in a file, which may be plain, gzipped, or a zip or tar archive. Its first bytes
//! say which.

mod tar_file;
mod zip_file;

use std::io::{self, Read, Seek};

use flate2::read::MultiGzDecoder;
use turncoat_core::{Message, message};
use turncoat_lab::{Problem, quoted, text, words};
use turncoat_werewolf::Record;

use crate::log::Log;

/// Bytes in one log, once inflated. A long game has 40,000.
pub const LOG_BYTES: u64 = 4 << 20;
/// Bytes that one archive may inflate to.
pub const ARCHIVE_BYTES: u64 = 1 << 30;

/// The endings that a spreadsheet gives to a log, and to any other table.
const TABLE_ENDINGS: [&str; 2] = [".csv", ".tsv"];

/// The endings of archives that we can't open. They are reported, since they may hold logs.
const OTHER_ARCHIVE_ENDINGS: [&str; 5] = [".xz", ".bz2", ".zst", ".7z", ".rar"];

/// Decodes Shift_JIS, if the bytes are that.
pub type Decoder = fn(&[u8]) -> Option<String>;

fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

fn has_ending(path: &str, endings: &[&str]) -> bool {
    endings.iter().any(|ending| {
        let tail = path.get(path.len().saturating_sub(ending.len())..);
        tail.is_some_and(|tail| tail.eq_ignore_ascii_case(ending))
    })
}

/// Whether a file that was found in a folder or an archive, rather than named, is worth reading.
pub fn is_wanted(path: &str) -> bool {
    !file_name(path).starts_with('.')
        && (has_ending(path, &[".log", ".gz", ".zip", ".tar", ".tgz", ".txt"])
            || has_ending(path, &TABLE_ENDINGS)
            || has_ending(path, &OTHER_ARCHIVE_ENDINGS))
}

/// Whether a file that was found, rather than named, and was refused with `why`, is a table that
/// does not even start as a log. Such a file is passed over without a report.
pub fn is_other_table(path: &str, why: &Problem) -> bool {
    let starts_as_log = why.line.is_some_and(|line| line > 1) || why.message.key == "unknown-role";
    has_ending(path, &TABLE_ENDINGS) && !starts_as_log
}

/// The reason for a file that the system or the inflater gave up on.
pub fn unreadable(why: impl ToString) -> Message {
    message!("unreadable", "The file can't be read: {why}.", why = why.to_string())
}

fn too_large() -> Message {
    message!(
        "big-archive",
        "The archive inflates to more than {most} bytes. Split it up.",
        most = words::count(ARCHIVE_BYTES)
    )
}

fn not_a_log_but_json(path: &str) -> Message {
    let name = file_name(path);
    match name.rfind(".json") {
        Some(end) => message!(
            "wire-record",
            "This is JSON, such as a server's record of the wire, and not a game log. Read the \
             game's .log file instead: look for {log}.",
            log = format!("{}.log", &name[..end])
        ),
        None => message!(
            "wire-record",
            "{file} is JSON, such as a server's record of the wire, and not a game log. Read the \
             game's .log file instead.",
            file = quoted(name)
        ),
    }
}

/// What a file is, by its first bytes.
#[derive(Clone, Copy, PartialEq)]
enum Format {
    Zip,
    Tar,
    Gzip,
    /// xz, bzip2, Zstandard, 7-Zip or RAR.
    OtherArchive,
    Json,
    Text,
}

impl Format {
    fn of(start: &[u8]) -> Self {
        // This passes over white space, byte-order marks and the zeros of UTF-16.
        let mut marks = start.iter().filter(|byte| byte.is_ascii_graphic());
        match start {
            _ if tar_file::is_header(start) => Self::Tar,
            [b'P', b'K', ..] => Self::Zip,
            [0x1f, 0x8b, ..] => Self::Gzip,
            [0xfd, b'7', b'z', b'X', b'Z', ..]
            | [b'B', b'Z', b'h', ..]
            | [0x28, 0xb5, 0x2f, 0xfd, ..]
            | [b'7', b'z', 0xbc, 0xaf, ..]
            | [b'R', b'a', b'r', b'!', ..] => Self::OtherArchive,
            _ => match (marks.next(), marks.next()) {
                (Some(b'{'), Some(b'"' | b'}')) | (Some(b'['), Some(b'{' | b'"' | b']')) => {
                    Self::Json
                }
                _ => Self::Text,
            },
        }
    }
}

/// Enough of the start of `source` to tell its format.
fn start_of(source: &mut impl Read) -> io::Result<Vec<u8>> {
    let mut start = Vec::with_capacity(tar_file::BLOCK);
    source.take(tar_file::BLOCK as u64).read_to_end(&mut start)?;
    Ok(start)
}

/// The reading of one file.
struct Search<'a> {
    name: &'a str,
    /// The bytes that it may still inflate to.
    left: u64,
    shift_jis: Decoder,
    each: &'a mut dyn FnMut(&str, Result<Log, Problem>),
}

impl Search<'_> {
    /// Reads one byte more than a log may have, at most.
    fn contents(&mut self, source: impl Read) -> Result<Vec<u8>, Message> {
        let mut bytes = Vec::new();
        let read = source.take(LOG_BYTES + 1).read_to_end(&mut bytes);
        self.left = self.left.saturating_sub(bytes.len() as u64);
        read.map_err(unreadable)?;
        Ok(bytes)
    }

    fn log(&self, path: &str, bytes: &[u8]) -> Result<Log, Problem> {
        let why = match Format::of(bytes) {
            Format::Zip | Format::Tar | Format::Gzip => {
                message!("nested-archive", "This is an archive inside another. Unpack it first.")
            }
            Format::OtherArchive => message!(
                "other-archive",
                "This kind of archive can't be opened here. Unpack it first, or pack the logs as \
                 .zip or .tgz."
            ),
            Format::Json => not_a_log_but_json(path),
            Format::Text if bytes.len() as u64 > LOG_BYTES => message!(
                "big-log-file",
                "The file is too large: a log has at most {most} bytes, once inflated.",
                most = words::count(LOG_BYTES)
            ),
            Format::Text => return Log::read(&text::decode(bytes, self.shift_jis)?),
        };
        Err(why.into())
    }

    /// Reports the file at `path` in an archive. It may be gzipped by itself.
    fn member(&mut self, path: &str, contents: Result<Vec<u8>, Message>) {
        let inflated = contents.and_then(|bytes| match Format::of(&bytes) {
            Format::Gzip => self.contents(MultiGzDecoder::new(&bytes[..])),
            _ => Ok(bytes),
        });
        match inflated.map_err(Problem::from).and_then(|bytes| self.log(path, &bytes)) {
            Err(why) if is_other_table(path, &why) => {}
            log => (self.each)(&format!("{}/{path}", self.name), log),
        }
    }

    /// A path in an archive, if it is in UTF-8 or in Shift_JIS.
    fn decode_path(&self, bytes: &[u8]) -> Option<String> {
        str::from_utf8(bytes).ok().map(str::to_owned).or_else(|| (self.shift_jis)(bytes))
    }

    /// Reads a tar archive or a single log, which begins with `start` and goes on in `rest`.
    fn stream(&mut self, start: &[u8], rest: impl Read) -> Result<(), Message> {
        if Format::of(start) == Format::Tar {
            return tar_file::read(self, &mut start.chain(rest));
        }
        let bytes = self.contents(start.chain(rest))?;
        let log = self.log(self.name, &bytes);
        (self.each)(self.name, log);
        Ok(())
    }

    fn file(&mut self, mut file: impl Read + Seek) -> Result<(), Message> {
        let start = start_of(&mut file).map_err(unreadable)?;
        match Format::of(&start) {
            Format::Zip => zip_file::read(self, file),
            Format::Gzip => {
                let mut inflated = MultiGzDecoder::new(start.chain(file).take(ARCHIVE_BYTES));
                let start = start_of(&mut inflated).map_err(unreadable)?;
                self.stream(&start, inflated)
            }
            _ => self.stream(&start, file),
        }
    }
}

/// Gives `each` every log in the file `name`, or why there is none, with where it was found.
pub fn read_logs(
    name: &str,
    file: impl Read + Seek,
    shift_jis: Decoder,
    each: &mut dyn FnMut(&str, Result<Log, Problem>),
) {
    if let Err(why) = (Search { name, left: ARCHIVE_BYTES, shift_jis, each }).file(file) {
        each(name, Err(why.into()));
    }
}

/// The same as [`read_logs`], without the characters.
pub fn read(
    name: &str,
    file: impl Read + Seek,
    shift_jis: Decoder,
    each: &mut dyn FnMut(&str, Result<Record, Problem>),
) {
    read_logs(name, file, shift_jis, &mut |path, log| each(path, log.map(|log| log.record)));
}
