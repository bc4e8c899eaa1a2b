//! Finding logs in archives, and telling files by their content.
#![allow(clippy::unwrap_used)]

mod common;

use std::io::{Cursor, Write};

use flate2::write::GzEncoder;
use proptest::prelude::*;
use turncoat_aiwolf::archive;

const GAME: &[u8] = include_bytes!("logs/characters.log");
/// The second byte of this letter in Shift_JIS is that of a backslash.
const LETTER: (&str, [u8; 2]) = ("表", [0x95, 0x5c]);

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packer = GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

fn tar(blank: fn() -> tar::Header, files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut builder = tar::Builder::new(Vec::new());
    for &(path, bytes) in files {
        let mut header = blank();
        header.set_size(bytes.len() as u64);
        builder.append_data(&mut header, path, bytes).unwrap();
    }
    builder.into_inner().unwrap()
}

/// Each path that is reported, followed by `ok` or by the key of the reason.
fn found(bytes: &[u8]) -> Vec<String> {
    let shift_jis = |bytes: &[u8]| {
        let rest = str::from_utf8(bytes.strip_prefix(&LETTER.1)?).ok()?;
        Some(format!("{}{rest}", LETTER.0))
    };
    let mut all = Vec::new();
    archive::read_logs("x", Cursor::new(bytes), shift_jis, &mut |path, log| {
        all.push(format!("{path} {}", log.map_or_else(|why| why.message.key, |_| "ok")))
    });
    all
}

#[test]
fn a_broken_file_in_a_tar_archive_costs_only_itself() {
    let long = format!("{}.log", "team_".repeat(40));
    let bytes = tar(
        tar::Header::new_gnu,
        &[
            ("PK.log", GAME),
            ("cut.log", &GAME[..GAME.len() - 22]),
            ("big.log", &vec![b'\n'; 5 << 20]),
            ("inner.tgz", &gzip(&tar(tar::Header::new_ustar, &[("a.log", GAME)]))),
            ("a.json", b"{}"),
            ("._a.log", b"\0"),
            ("ranking.csv", b"agent,wins\noak1,2\n"),
            ("saved.csv", GAME),
            ("in/b.log.gz", &gzip(GAME)),
            (&long, GAME),
        ],
    );
    let expected = [
        "x/PK.log ok",
        "x/cut.log unfinished-log",
        "x/big.log big-log-file",
        "x/inner.tgz nested-archive",
        "x/saved.csv ok",
        "x/in/b.log.gz ok",
        &format!("x/{long} ok"),
    ];
    assert_eq!(found(&bytes), expected);
    assert_eq!(found(&gzip(&bytes)), expected);
}

#[test]
fn a_tar_archive_that_is_cut_short_or_too_large_keeps_its_earlier_games() {
    for blank in [tar::Header::new_old, tar::Header::new_ustar] {
        let bytes = tar(blank, &[("a.log", GAME), ("b.log", GAME)]);
        // Each file takes a header and two blocks, of 512 bytes each.
        assert_eq!(found(&bytes[..2100]), ["x/a.log ok", "x damaged-archive"]);
        let mut huge = blank();
        huge.set_path("film.mp4").unwrap();
        huge.set_size(archive::ARCHIVE_BYTES);
        huge.set_cksum();
        let bytes = [&bytes[..1536], huge.as_bytes()].concat();
        assert_eq!(found(&gzip(&bytes)), ["x/a.log ok", "x big-archive"]);
    }
}

#[test]
fn a_gzipped_tar_archive_is_held_to_its_checksum_and_may_be_padded() {
    let mut bytes = gzip(&tar(tar::Header::new_gnu, &[("a.log", GAME)]));
    assert_eq!(found(&[&bytes[..], &[0; 512]].concat()), ["x/a.log ok"]);
    let checksum = bytes.len() - 8;
    bytes[checksum] ^= 1;
    assert_eq!(found(&bytes), ["x/a.log ok", "x unreadable"]);
}

#[test]
fn a_name_in_a_tar_archive_is_not_read_without_end() {
    let name = "a".repeat(2 << 20) + ".log";
    assert_eq!(found(&tar(tar::Header::new_gnu, &[(&name, GAME)])), ["x damaged-archive"]);
}

#[test]
fn names_in_a_zip_archive_may_be_in_shift_jis() {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for name in ["@@.log", "人狼.log"] {
        zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(GAME).unwrap();
    }
    let mut bytes = zip.finish().unwrap().into_inner();
    while let Some(at) = bytes.windows(6).position(|name| name == b"@@.log") {
        bytes[at..at + 2].copy_from_slice(&LETTER.1);
    }
    assert_eq!(found(&bytes), ["x/表.log ok", "x/人狼.log ok"]);
}

#[test]
fn json_is_told_from_a_log_whatever_its_name_or_size() {
    let large = format!("{{\"entries\":\"{}\"}}", "a".repeat(5 << 20));
    for json in ["{\n  \"agents\": []\n}", "\u{feff}[{\"day\":0}]", &large] {
        assert_eq!(found(json.as_bytes()), ["x wire-record"]);
        assert_eq!(found(&gzip(json.as_bytes())), ["x wire-record"]);
    }
    let mut reason = String::new();
    archive::read_logs("json/17_oak.json", Cursor::new("{}"), |_| None, &mut |_, log| {
        reason = log.unwrap_err().to_string()
    });
    assert!(reason.ends_with("look for 17_oak.log."), "{reason}");
}

proptest! {
    #![proptest_config(common::seeded(500))]

    #[test]
    fn damage_to_a_tar_archive_never_costs_the_files_before_it(
        edits in prop::collection::vec((1536..4096_usize, any::<u8>()), 0..4),
        length in 1536..4096_usize,
    ) {
        let mut bytes = tar(tar::Header::new_gnu, &[("a.log", GAME), ("b.log", GAME)]);
        for (at, byte) in edits {
            bytes[at] = byte;
        }
        prop_assert_eq!(&found(&bytes[..length])[0], "x/a.log ok");
    }
}
