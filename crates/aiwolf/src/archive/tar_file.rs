//! The logs in a tar archive, which is read once from start to end.

use std::cell::Cell;
use std::io::{self, Read};

use tar::{Archive, EntryType, Header};
use turncoat_core::{Message, message};

use super::{LOG_BYTES, Search, is_wanted, too_large, unreadable};

/// The bytes in a header.
pub(super) const BLOCK: usize = 512;
/// The bytes that may lie between two files. The library holds a long name in memory, however long
/// it claims to be.
const HEADER_BYTES: u64 = 1 << 20;

/// Whether `bytes` start with a header. The oldest tar format has only a checksum to know it by.
pub(super) fn is_header(bytes: &[u8]) -> bool {
    bytes.get(..BLOCK).map(Header::from_byte_slice).is_some_and(|header| {
        let is_summed = |stated: u32| {
            let mut summed = header.clone();
            summed.set_cksum();
            summed.cksum().is_ok_and(|sum| sum == stated)
        };
        header.as_ustar().is_some()
            || header.as_gnu().is_some()
            || bytes[..BLOCK].contains(&0) && header.cksum().is_ok_and(is_summed)
    })
}

/// A stream that stops at `end`, which is moved on as each file is reached.
struct Bounded<'a> {
    source: &'a mut dyn Read,
    position: u64,
    end: &'a Cell<u64>,
}

impl Read for Bounded<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let allowed = self.end.get().saturating_sub(self.position);
        let read = self.source.take(allowed).read(buffer)?;
        self.position += read as u64;
        Ok(read)
    }
}

fn damaged() -> Message {
    message!(
        "damaged-archive",
        "The archive is cut short or damaged. Only the files before that place were read."
    )
}

pub(super) fn read(search: &mut Search<'_>, source: &mut dyn Read) -> Result<(), Message> {
    let end = Cell::new(HEADER_BYTES);
    let mut archive = Archive::new(Bounded { source, position: 0, end: &end });
    // The end of the last file. All before it has been counted against the limit.
    let mut counted = 0;
    for entry in archive.entries().map_err(unreadable)? {
        let entry = entry.map_err(|_| damaged())?;
        let size = entry.size();
        let start = entry.raw_file_position();
        // Files that are passed over count too, because they have to be inflated.
        let left = search.left.checked_sub(start.saturating_sub(counted).saturating_add(size));
        let left = left.ok_or_else(too_large)?;
        counted = start + size;
        end.set(counted + HEADER_BYTES);
        let raw_path = entry.path_bytes();
        let path = search.decode_path(&raw_path);
        let path = path.unwrap_or_else(|| String::from_utf8_lossy(&raw_path).into_owned());
        let contents = match entry.header().entry_type() {
            _ if !is_wanted(&path) => None,
            EntryType::Regular | EntryType::Continuous => {
                let bytes = search.contents(entry).map_err(|_| damaged())?;
                if (bytes.len() as u64) < size.min(LOG_BYTES) {
                    return Err(damaged());
                }
                Some(Ok(bytes))
            }
            EntryType::Link | EntryType::Symlink => Some(Err(message!(
                "archived-link",
                "This is a link to another file, and links in an archive are not followed."
            ))),
            _ => None,
        };
        search.left = left;
        if let Some(contents) = contents {
            search.member(path.trim_start_matches("./"), contents);
        }
        if search.left == 0 {
            return Err(too_large());
        }
    }
    // Gzip's checksum comes last. Other errors here are only about padding after the archive.
    match io::copy(&mut archive.into_inner(), &mut io::sink()) {
        Err(why) if why.to_string().contains("checksum") => Err(unreadable(why)),
        _ => Ok(()),
    }
}
