//! Finding logs in archives, and telling files by their content.

use std::io::{Cursor, Write};

use proptest::prelude::*;
use tar::Header;
use turncoat_aiwolf::archive::{self, ARCHIVE_BYTES, ArchiveKind, LOG_BYTES};

use crate::common::{CONTEST_LOG, gzip, seeded};

const GAME: &[u8] = CONTEST_LOG.as_bytes();
/// The bytes in a block of a tar archive.
const TAR_BLOCK: usize = 512;
/// The bytes that [`GAME`] takes in a tar archive: a block for its header, and two for its text.
const GAME_IN_TAR: usize = 3 * TAR_BLOCK;
/// A size that is too large for a log.
const TOO_LARGE: usize = LOG_BYTES as usize + (1 << 20);

/// A letter whose second byte in Shift_JIS is that of a backslash.
const LETTER: &str = "表";
const LETTER_IN_SHIFT_JIS: [u8; 2] = [0x95, 0x5c];

/// Decodes the only Shift_JIS in these tests, which is [`LETTER`] followed by ASCII.
fn shift_jis(bytes: &[u8]) -> Option<String> {
    let rest = str::from_utf8(bytes.strip_prefix(&LETTER_IN_SHIFT_JIS)?).ok()?;
    Some(format!("{LETTER}{rest}"))
}

/// Packs `files`, each a path and its contents, in the tar format that `new_header` starts.
fn tar(new_header: fn() -> Header, files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut builder = tar::Builder::new(Vec::new());
    for &(path, contents) in files {
        let mut header = new_header();
        header.set_size(contents.len() as u64);
        builder.append_data(&mut header, path, contents).unwrap();
    }
    builder.into_inner().unwrap()
}

/// Reads `bytes` as a file called `x`. Returns each path that is reported, followed by `ok` or by
/// the key of the reason for refusing it.
fn reports(bytes: &[u8]) -> Vec<String> {
    let mut reports = Vec::new();
    archive::read_logs("x", Cursor::new(bytes), shift_jis, &mut |path, log| match log {
        Ok(_) => reports.push(format!("{path} ok")),
        Err(problem) => reports.push(format!("{path} {}", problem.message.key)),
    });
    reports
}

/// Each signature is the one that its format's specification gives.
#[test]
fn an_archive_is_told_by_its_first_bytes() {
    let signatures: [(&[u8], ArchiveKind); 7] = [
        (b"PK\x03\x04", ArchiveKind::Zip),
        (b"\x1f\x8b", ArchiveKind::Gzip),
        (b"\xfd7zXZ\0", ArchiveKind::Xz),
        (b"BZh9", ArchiveKind::Bzip2),
        (b"\x28\xb5\x2f\xfd", ArchiveKind::Zstandard),
        (b"7z\xbc\xaf\x27\x1c", ArchiveKind::SevenZip),
        (b"Rar!\x1a\x07", ArchiveKind::Rar),
    ];
    for (signature, kind) in signatures {
        assert_eq!(ArchiveKind::detect(signature), Some(kind));
    }
    for new_header in [Header::new_old, Header::new_ustar, Header::new_gnu] {
        let bytes = tar(new_header, &[("BZh.log", GAME)]);
        assert_eq!(ArchiveKind::detect(&bytes), Some(ArchiveKind::Tar));
    }
    for text in [GAME, b"", b"PK Smith's links"] {
        assert_eq!(ArchiveKind::detect(text), None);
    }
}

#[test]
fn a_broken_file_in_a_tar_archive_costs_only_itself() {
    let long_name = format!("{}.log", "team_".repeat(40));
    let without_result = CONTEST_LOG.replace("2,result,4,0,VILLAGER", "");
    let bytes = tar(
        Header::new_gnu,
        &[
            ("PK.log", GAME),
            ("cut.log", without_result.as_bytes()),
            ("big.log", &vec![b'\n'; TOO_LARGE]),
            ("inner.tgz", &gzip(&tar(Header::new_ustar, &[("a.log", GAME)]))),
            ("a.json", b"{}"),
            ("._a.log", b"\0"),
            ("ranking.csv", b"agent,wins\noak1,2\n"),
            ("saved.csv", GAME),
            ("in/b.log.gz", &gzip(GAME)),
            (&long_name, GAME),
        ],
    );
    let expected = [
        "x/PK.log ok",
        "x/cut.log unfinished-log",
        "x/big.log big-log-file",
        "x/inner.tgz nested-archive",
        "x/saved.csv ok",
        "x/in/b.log.gz ok",
        &format!("x/{long_name} ok"),
    ];
    assert_eq!(reports(&bytes), expected);
    assert_eq!(reports(&gzip(&bytes)), expected);
}

#[test]
fn a_tar_archive_that_is_cut_short_or_too_large_keeps_its_earlier_games() {
    for new_header in [Header::new_old, Header::new_ustar] {
        let bytes = tar(new_header, &[("a.log", GAME), ("b.log", GAME)]);
        let cut_within_second_game = &bytes[..GAME_IN_TAR + TAR_BLOCK + 52];
        assert_eq!(reports(cut_within_second_game), ["x/a.log ok", "x damaged-archive"]);

        let mut huge_header = new_header();
        huge_header.set_path("video.mp4").unwrap();
        huge_header.set_size(ARCHIVE_BYTES);
        huge_header.set_cksum();
        let with_huge_file = [&bytes[..GAME_IN_TAR], huge_header.as_bytes()].concat();
        assert_eq!(reports(&gzip(&with_huge_file)), ["x/a.log ok", "x big-archive"]);
    }
}

#[test]
fn a_gzipped_tar_archive_is_held_to_its_checksum_and_may_be_padded() {
    let mut bytes = gzip(&tar(Header::new_gnu, &[("a.log", GAME)]));
    let padded = [&bytes[..], &[0; TAR_BLOCK]].concat();
    assert_eq!(reports(&padded), ["x/a.log ok"]);

    // A gzip file ends with four bytes of checksum and four of length.
    let checksum_offset = bytes.len() - 8;
    bytes[checksum_offset] ^= 1;
    assert_eq!(reports(&bytes), ["x/a.log ok", "x unreadable"]);
}

#[test]
fn a_name_in_a_tar_archive_is_not_read_without_end() {
    let name = "a".repeat(2 << 20) + ".log";
    assert_eq!(reports(&tar(Header::new_gnu, &[(&name, GAME)])), ["x damaged-archive"]);
}

#[test]
fn names_in_a_zip_archive_may_be_in_shift_jis() {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for name in ["@@.log", "人狼.log"] {
        zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(GAME).unwrap();
    }
    let mut bytes = zip.finish().unwrap().into_inner();
    // The writer takes only UTF-8, so the letter is put in the place of `@@` afterwards.
    while let Some(offset) = bytes.windows(6).position(|name| name == b"@@.log") {
        bytes[offset..offset + 2].copy_from_slice(&LETTER_IN_SHIFT_JIS);
    }
    assert_eq!(reports(&bytes), ["x/表.log ok", "x/人狼.log ok"]);
}

#[test]
fn json_is_told_from_a_log_whatever_its_name_or_size() {
    let large = format!("{{\"entries\":\"{}\"}}", "a".repeat(TOO_LARGE));
    for json in ["{\n  \"agents\": []\n}", "\u{feff}[{\"day\":0}]", &large] {
        assert_eq!(reports(json.as_bytes()), ["x wire-record"]);
        assert_eq!(reports(&gzip(json.as_bytes())), ["x wire-record"]);
    }
    let mut reason = String::new();
    archive::read_logs("json/17_oak.json", Cursor::new("{}"), shift_jis, &mut |_, log| {
        reason = log.unwrap_err().to_string();
    });
    assert!(reason.ends_with("look for 17_oak.log."), "{reason}");
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn damage_to_a_tar_archive_never_costs_the_files_before_it(
        edits in prop::collection::vec((GAME_IN_TAR..8 * TAR_BLOCK, any::<u8>()), 0..4),
        length in GAME_IN_TAR..8 * TAR_BLOCK,
    ) {
        let mut bytes = tar(Header::new_gnu, &[("a.log", GAME), ("b.log", GAME)]);
        for (offset, byte) in edits {
            bytes[offset] = byte;
        }
        prop_assert_eq!(&reports(&bytes[..length])[0], "x/a.log ok");
    }
}
