//! Finds the logs in a file, which may be plain, gzipped, or a zip or tar archive.
//!
//! A file's first bytes say what it is. Its name only decides whether it is opened at all, when it
//! was found in a folder or an archive.

mod extractor;
mod format;
mod paths;
mod tar_file;
mod zip_file;

use std::io::{Read, Seek};

use flate2::read::MultiGzDecoder;
use turncoat_core::Message;
use turncoat_lab::Problem;
use turncoat_werewolf::Record;

use crate::log::Log;
use extractor::Extractor;
pub use extractor::{ARCHIVE_BYTES, Decoder, LOG_BYTES, unreadable};
pub use format::ArchiveKind;
use format::{Format, SIGNATURE_BYTES};
pub use paths::{is_other_table, is_wanted};

/// Reads every log in `file`, which is called `name`.
///
/// `each` is called with the path of each log, and with the log or the reason why it was refused.
/// A path inside an archive starts with `name`. If the archive itself is damaged, the last call
/// says so.
pub fn read_logs(
    name: &str,
    file: impl Read + Seek,
    shift_jis: Decoder,
    each: &mut dyn FnMut(&str, Result<Log, Problem>),
) {
    let mut extractor = Extractor::new(name, shift_jis, each);
    if let Err(reason) = read_file(&mut extractor, file) {
        each(name, Err(reason.into()));
    }
}

/// Reads every log in `file` as [`read_logs`] does, but gives only the record of each game.
pub fn read(
    name: &str,
    file: impl Read + Seek,
    shift_jis: Decoder,
    each: &mut dyn FnMut(&str, Result<Record, Problem>),
) {
    read_logs(name, file, shift_jis, &mut |path, log| each(path, log.map(|log| log.record)));
}

/// Reads a file of any format.
fn read_file(extractor: &mut Extractor<'_>, mut file: impl Read + Seek) -> Result<(), Message> {
    let start = read_start(&mut file)?;
    match Format::of(&start) {
        Format::Archive(ArchiveKind::Zip) => zip_file::read(extractor, file),
        Format::Archive(ArchiveKind::Gzip) => {
            let mut inflated = MultiGzDecoder::new(start.chain(file).take(ARCHIVE_BYTES));
            let inflated_start = read_start(&mut inflated)?;
            read_stream(extractor, &inflated_start, inflated)
        }
        _ => read_stream(extractor, &start, file),
    }
}

/// Reads a tar archive or a single log, which begins with `start` and goes on in `rest`.
fn read_stream(
    extractor: &mut Extractor<'_>,
    start: &[u8],
    rest: impl Read,
) -> Result<(), Message> {
    let mut whole = start.chain(rest);
    if ArchiveKind::detect(start) == Some(ArchiveKind::Tar) {
        return tar_file::read(extractor, &mut whole);
    }
    let contents = extractor.read_contents(whole)?;
    extractor.report_whole_file(&contents);
    Ok(())
}

/// Reads enough of `source` to tell its format.
fn read_start(source: &mut impl Read) -> Result<Vec<u8>, Message> {
    let mut start = Vec::with_capacity(SIGNATURE_BYTES);
    source.take(SIGNATURE_BYTES as u64).read_to_end(&mut start).map_err(unreadable)?;
    Ok(start)
}
