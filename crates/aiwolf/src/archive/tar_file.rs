//! Reads the logs in a tar archive, in one pass from its start to its end.

use std::cell::Cell;
use std::io::{self, Read};

use tar::{Archive, Entry, EntryType};
use turncoat_core::{Message, message};

use super::extractor::{Extractor, LOG_BYTES, archive_too_large, unreadable};
use super::paths::is_wanted;

/// The most bytes that may lie between two files. Without this limit, the `tar` crate would hold a
/// long name in memory however long it claims to be.
const HEADER_BYTES: u64 = 1 << 20;

/// A reader that stops at a limit, which can be moved while the `tar` crate owns the reader.
struct LimitedReader<'a> {
    /// The bytes of the archive come from here.
    source: &'a mut dyn Read,
    /// How many bytes have been read.
    position: u64,
    /// The position at which reading stops.
    limit: &'a Cell<u64>,
}

impl Read for LimitedReader<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let allowed = self.limit.get().saturating_sub(self.position);
        let length = self.source.take(allowed).read(buffer)?;
        self.position += length as u64;
        Ok(length)
    }
}

/// Reports every log in the archive.
///
/// # Errors
/// Fails if the archive is damaged or too large. The logs before that place have been reported.
pub(super) fn read(extractor: &mut Extractor<'_>, source: &mut dyn Read) -> Result<(), Message> {
    let limit = Cell::new(HEADER_BYTES);
    let mut archive = Archive::new(LimitedReader { source, position: 0, limit: &limit });
    let mut previous_end = 0;
    for entry in archive.entries().map_err(unreadable)? {
        let entry = entry.map_err(|_| damaged())?;

        // Headers and unwanted files count against the limit too, because they have to be inflated.
        let start = entry.raw_file_position();
        let length = start.saturating_sub(previous_end).saturating_add(entry.size());
        let bytes_left = extractor.bytes_left.checked_sub(length).ok_or_else(archive_too_large)?;
        previous_end = start + entry.size();
        limit.set(previous_end + HEADER_BYTES);

        let path = path_of(extractor, &entry);
        let contents = match entry.header().entry_type() {
            _ if !is_wanted(&path) => None,
            EntryType::Regular | EntryType::Continuous => Some(Ok(contents_of(extractor, entry)?)),
            EntryType::Link | EntryType::Symlink => Some(Err(link_not_followed())),
            _ => None,
        };
        // This replaces the extractor's own count of the contents, which `length` includes.
        extractor.bytes_left = bytes_left;
        if let Some(contents) = contents {
            extractor.report_member(path.trim_start_matches("./"), contents);
        }
        if extractor.bytes_left == 0 {
            return Err(archive_too_large());
        }
    }
    check_gzip_checksum(archive.into_inner())
}

/// Returns the path of `entry`, with a replacement for any bytes that can't be decoded.
fn path_of(extractor: &Extractor<'_>, entry: &Entry<'_, impl Read>) -> String {
    let bytes = entry.path_bytes();
    extractor.decode_path(&bytes).unwrap_or_else(|| String::from_utf8_lossy(&bytes).into_owned())
}

/// Reads the file of `entry`, and fails if the archive ends in the middle of it.
fn contents_of(
    extractor: &mut Extractor<'_>,
    entry: Entry<'_, impl Read>,
) -> Result<Vec<u8>, Message> {
    let expected_length = entry.size().min(LOG_BYTES);
    let contents = extractor.read_contents(entry).map_err(|_| damaged())?;
    if (contents.len() as u64) < expected_length {
        return Err(damaged());
    }
    Ok(contents)
}

/// Reads what follows the last file, because the checksum of a gzipped archive comes last. Any
/// other error there is only about padding, and is ignored.
fn check_gzip_checksum(mut rest: impl Read) -> Result<(), Message> {
    match io::copy(&mut rest, &mut io::sink()) {
        Err(error) if error.to_string().contains("checksum") => Err(unreadable(error)),
        _ => Ok(()),
    }
}

fn damaged() -> Message {
    message!(
        "damaged-archive",
        "The archive is cut short or damaged. Only the files before that place were read."
    )
}

fn link_not_followed() -> Message {
    message!(
        "archived-link",
        "This is a link to another file, and links in an archive are not followed."
    )
}
