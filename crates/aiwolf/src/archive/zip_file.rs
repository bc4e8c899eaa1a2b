//! Reads the logs in a zip archive.

use std::io::{Read, Seek};

use turncoat_core::{Message, message};
use zip::ZipArchive;
use zip::result::ZipError;

use super::extractor::{ARCHIVE_BYTES, Extractor, archive_too_large, unreadable};
use super::paths::is_wanted;

/// Reports every log in the archive.
///
/// # Errors
/// Fails if the archive can't be opened or is too large.
pub(super) fn read(extractor: &mut Extractor<'_>, file: impl Read + Seek) -> Result<(), Message> {
    let mut archive = ZipArchive::new(file).map_err(|error| match error {
        ZipError::InvalidArchive(_) => message!(
            "unreadable",
            "The zip archive is cut short or damaged. Download or pack it again."
        ),
        other => unreadable(other),
    })?;
    if archive.decompressed_size().is_some_and(|size| size > ARCHIVE_BYTES.into()) {
        return Err(archive_too_large());
    }
    for index in 0..archive.len() {
        let path = path_of(extractor, &mut archive, index);
        if !is_wanted(&path) {
            continue;
        }
        let member = archive.by_index(index).map_err(unreadable);
        let contents = member.and_then(|member| extractor.read_contents(member));
        extractor.report_member(&path, contents);
        // The sizes that the archive states may be false, so the real ones are checked too.
        if extractor.bytes_left == 0 {
            return Err(archive_too_large());
        }
    }
    Ok(())
}

/// Returns the path of the file at `index`. Japanese Windows writes paths in Shift_JIS, and nothing
/// in the archive says so.
fn path_of(
    extractor: &Extractor<'_>,
    archive: &mut ZipArchive<impl Read + Seek>,
    index: usize,
) -> String {
    let stated = archive.name_for_index(index).unwrap_or_default().to_owned();
    if stated.is_ascii() {
        return stated;
    }
    let Ok(member) = archive.by_index_raw(index) else { return stated };
    extractor.decode_path(member.name_raw()).unwrap_or(stated)
}
