//! Tells what a file is from its first bytes.

use tar::Header;

/// This many bytes hold every signature. The longest is a whole tar header.
pub(super) const SIGNATURE_BYTES: usize = 512;

/// A format that packs or compresses files.
///
/// Logs are read from zip, tar and gzip files. The other kinds are recognised so that the user can
/// be asked to unpack them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ArchiveKind {
    /// The file is a zip archive. An office document is one too.
    Zip,
    /// The file is a tar archive that is not compressed.
    Tar,
    /// The file is compressed with gzip.
    Gzip,
    /// The file is compressed with xz.
    Xz,
    /// The file is compressed with bzip2.
    Bzip2,
    /// The file is compressed with Zstandard.
    Zstandard,
    /// The file is a 7-Zip archive.
    SevenZip,
    /// The file is a RAR archive.
    Rar,
}

impl ArchiveKind {
    /// Returns the kind of archive that begins with `start`, or `None` if no archive does. The
    /// first 512 bytes of a file are enough.
    ///
    /// # Examples
    /// ```
    /// use turncoat_aiwolf::archive::ArchiveKind;
    ///
    /// assert_eq!(ArchiveKind::detect(b"PK\x03\x04"), Some(ArchiveKind::Zip));
    /// assert_eq!(ArchiveKind::detect(b"0,status,1,SEER,ALIVE,oak"), None);
    /// ```
    pub fn detect(start: &[u8]) -> Option<Self> {
        // A tar archive begins with a file's name, which may look like any other signature.
        if starts_with_tar_header(start) {
            return Some(Self::Tar);
        }
        match start {
            [b'P', b'K', 1..=7, ..] => Some(Self::Zip),
            [0x1f, 0x8b, ..] => Some(Self::Gzip),
            [0xfd, b'7', b'z', b'X', b'Z', ..] => Some(Self::Xz),
            [b'B', b'Z', b'h', ..] => Some(Self::Bzip2),
            [0x28, 0xb5, 0x2f, 0xfd, ..] => Some(Self::Zstandard),
            [b'7', b'z', 0xbc, 0xaf, ..] => Some(Self::SevenZip),
            [b'R', b'a', b'r', b'!', ..] => Some(Self::Rar),
            _ => None,
        }
    }
}

/// What a file that was given as a log turns out to be.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Format {
    /// The file holds other files.
    Archive(ArchiveKind),
    /// The file is JSON, which no log is.
    Json,
    /// The file is anything else, and may be a log.
    Text,
}

impl Format {
    /// Returns the format of the file that begins with `start`.
    pub fn of(start: &[u8]) -> Self {
        if let Some(kind) = ArchiveKind::detect(start) {
            Self::Archive(kind)
        } else if start.starts_with(b"PK") {
            // The rest of the signature may be damaged. A zip archive is read from its end, so it
            // may open all the same.
            Self::Archive(ArchiveKind::Zip)
        } else if starts_as_json(start) {
            Self::Json
        } else {
            Self::Text
        }
    }
}

/// Returns whether `start` opens a JSON object or array.
fn starts_as_json(start: &[u8]) -> bool {
    // This passes over white space, byte-order marks and the zeros of UTF-16.
    let mut visible = start.iter().filter(|byte| byte.is_ascii_graphic());
    match visible.next() {
        Some(b'{') => matches!(visible.next(), Some(b'"' | b'}')),
        Some(b'[') => matches!(visible.next(), Some(b'{' | b'"' | b']')),
        _ => false,
    }
}

/// Returns whether `start` begins with the header of a file in a tar archive.
fn starts_with_tar_header(start: &[u8]) -> bool {
    let Some(block) = start.get(..SIGNATURE_BYTES) else { return false };
    let header = Header::from_byte_slice(block);
    if header.as_ustar().is_some() || header.as_gnu().is_some() {
        return true;
    }
    // The oldest tar format has no signature, only zeros for padding and a checksum.
    block.contains(&0) && has_right_checksum(header)
}

/// Returns whether the checksum that `header` states is that of its bytes.
fn has_right_checksum(header: &Header) -> bool {
    let Ok(stated) = header.cksum() else { return false };
    let mut recomputed = header.clone();
    recomputed.set_cksum();
    recomputed.cksum().is_ok_and(|checksum| checksum == stated)
}
