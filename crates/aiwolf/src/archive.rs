//! Finding the logs in a file, which may be plain, gzipped or a zip archive. Its first bytes say which.

use std::io::{Read, Seek};

use flate2::read::MultiGzDecoder;
use turncoat_core::{Message, message};
use turncoat_lab::{Problem, text, words};
use turncoat_werewolf::Record;

use crate::log;

/// Bytes in one log, once inflated. A long game has 40,000.
pub const LOG_BYTES: u64 = 4 << 20;
/// Bytes that one zip archive may inflate to.
pub const ARCHIVE_BYTES: u64 = 1 << 30;

/// Decodes Shift_JIS, if the bytes are that.
pub type Decoder = fn(&[u8]) -> Option<String>;

/// Whether a file that was found in a folder or an archive, rather than named, is worth reading.
pub fn is_wanted(path: &str) -> bool {
    let name = path.rsplit(['/', '\\']).next().unwrap_or(path).to_ascii_lowercase();
    !name.starts_with('.')
        && [".log", ".gz", ".zip", ".txt"].iter().any(|ending| name.ends_with(ending))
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

/// Reads at most one log's worth, out of what is `left` to inflate.
fn contents(source: impl Read, left: &mut u64) -> Result<Vec<u8>, Message> {
    let mut bytes = Vec::new();
    let read = source.take(LOG_BYTES + 1).read_to_end(&mut bytes);
    *left = left.saturating_sub(bytes.len() as u64);
    match read.map_err(unreadable)? as u64 {
        ..=LOG_BYTES => Ok(bytes),
        _ => Err(message!(
            "big-log-file",
            "The file is too large: a log has at most {most} bytes, once inflated.",
            most = words::count(LOG_BYTES)
        )),
    }
}

fn game(source: impl Read, left: &mut u64, shift_jis: Decoder) -> Result<Record, Problem> {
    let mut bytes = contents(source, left)?;
    if bytes.starts_with(&[0x1f, 0x8b]) {
        bytes = contents(MultiGzDecoder::new(&bytes[..]), left)?;
    }
    if bytes.starts_with(b"PK")
        || bytes.starts_with(&[0x1f, 0x8b])
        || bytes.get(257..262) == Some(b"ustar")
    {
        return Err(message!(
            "nested-archive",
            "This is a tar archive, or an archive inside another. Unpack it first."
        )
        .into());
    }
    log::read(&text::decode(&bytes, shift_jis)?)
}

/// Gives `each` every game in the file `name`, or why there is none, with where it was found.
pub fn read(
    name: &str,
    mut file: impl Read + Seek,
    shift_jis: Decoder,
    each: &mut dyn FnMut(&str, Result<Record, Problem>),
) {
    let (mut start, mut left) = (Vec::new(), ARCHIVE_BYTES);
    if let Err(why) = file.by_ref().take(2).read_to_end(&mut start) {
        return each(name, Err(unreadable(why).into()));
    }
    if start != b"PK" {
        return each(name, game(start.chain(file), &mut left, shift_jis));
    }
    let mut archive = match zip::ZipArchive::new(file) {
        Ok(archive)
            if archive.decompressed_size().is_some_and(|size| size > ARCHIVE_BYTES.into()) =>
        {
            return each(name, Err(too_large().into()));
        }
        Ok(archive) => archive,
        Err(why) => return each(name, Err(unreadable(why).into())),
    };
    for at in 0..archive.len() {
        let Some(path) = archive
            .name_for_index(at)
            .filter(|path| is_wanted(path))
            .map(|path| format!("{name}/{path}"))
        else {
            continue;
        };
        each(
            &path,
            archive
                .by_index(at)
                .map_err(|why| unreadable(why).into())
                .and_then(|entry| game(entry, &mut left, shift_jis)),
        );
        // The sizes that it states may be lies.
        if left == 0 {
            return each(name, Err(too_large().into()));
        }
    }
}
