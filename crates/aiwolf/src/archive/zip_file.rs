//! The logs in a zip archive.

use std::io::{Read, Seek};

use turncoat_core::{Message, message};
use zip::ZipArchive;
use zip::result::ZipError;

use super::{ARCHIVE_BYTES, Search, is_wanted, too_large, unreadable};

/// The path of a file. Japanese Windows writes it in Shift_JIS, and nothing in the archive says so.
fn path(search: &Search<'_>, archive: &mut ZipArchive<impl Read + Seek>, at: usize) -> String {
    let stated = archive.name_for_index(at).unwrap_or_default().to_owned();
    if stated.is_ascii() {
        return stated;
    }
    let file = archive.by_index_raw(at).ok();
    file.and_then(|file| search.decode_path(file.name_raw())).unwrap_or(stated)
}

pub(super) fn read(search: &mut Search<'_>, file: impl Read + Seek) -> Result<(), Message> {
    let mut archive = ZipArchive::new(file).map_err(|why| match why {
        ZipError::InvalidArchive(_) => message!(
            "unreadable",
            "The zip archive is cut short or damaged. Download or pack it again."
        ),
        other => unreadable(other),
    })?;
    if archive.decompressed_size().is_some_and(|size| size > ARCHIVE_BYTES.into()) {
        return Err(too_large());
    }
    for at in 0..archive.len() {
        let path = path(search, &mut archive, at);
        if !is_wanted(&path) {
            continue;
        }
        let member = archive.by_index(at).map_err(unreadable);
        let contents = member.and_then(|member| search.contents(member));
        search.member(&path, contents);
        // The sizes that it states may be false.
        if search.left == 0 {
            return Err(too_large());
        }
    }
    Ok(())
}
