//! Telling what a file is from its first bytes. Tablets and mail programs change the endings of names.

use js_sys::Uint8Array;
use turncoat_aiwolf::archive::ArchiveKind;
use turncoat_lab::link;
use web_sys::File;

use super::inbox::PageFile;
use crate::browser::{bytes_of, describe};

/// The bytes that are looked at. The rest of an archive, which may be very large, is left unread.
const HEAD_BYTES: i32 = 64 * 1024;

/// What a file seems to be. The reader of that kind decides whether it is valid.
#[derive(Clone, Copy, PartialEq)]
pub enum FileKind {
    /// One particular page reads it.
    ForPage(PageFile),
    /// The JSON of a run, which holds the link of its experiment.
    Report,
    Empty,
    /// A single link.
    Link,
    /// Figures that we wrote for other programs, without what they came from.
    Figures,
    Picture,
    /// A spreadsheet's or a word processor's own format, which is a zip archive too.
    OfficeDocument,
    /// An experiment, a trained table, models, or something that we don't know.
    Other,
}

/// Each CSV file of figures that we write has one of these headings.
const FIGURE_HEADINGS: [&str; 2] = ["ci_low", "lowest_run"];

/// A JSON file is of the kind whose key comes first in it, even if it is damaged further on.
const JSON_KEYS: [(&str, FileKind); 8] = [
    ("\"experiments\"", FileKind::ForPage(PageFile::Experiments)),
    ("\"drafts\"", FileKind::ForPage(PageFile::Drafts)),
    ("\"lessons\"", FileKind::ForPage(PageFile::Progress)),
    ("\"link\"", FileKind::Report),
    ("\"village_wins\"", FileKind::Figures),
    ("\"claims_difference\"", FileKind::Figures),
    // These are in an AIWolf server's record of its packets, which the page for logs explains.
    ("\"entries\"", FileKind::ForPage(PageFile::Logs)),
    ("\"game_id\"", FileKind::ForPage(PageFile::Logs)),
];

impl FileKind {
    pub async fn of(file: &File) -> Result<Self, String> {
        let head = file.slice_with_i32_and_i32(0, HEAD_BYTES).map_err(|error| describe(&error))?;
        let head = Uint8Array::new(&bytes_of(&head).await?.into()).to_vec();
        // Every mark that we look for is ASCII, and so is what remains of any encoding that we read.
        let text: String =
            head.iter().filter(|byte| matches!(byte, 1..=0x7f)).copied().map(char::from).collect();
        let is_archive = ArchiveKind::detect(&head).is_some();
        Ok(if is_archive && text.contains("[Content_Types].xml") {
            Self::OfficeDocument
        } else if is_archive {
            Self::ForPage(PageFile::Logs)
        } else if head.trim_ascii().is_empty() {
            Self::Empty
        } else if head.starts_with(b"\x89PNG") {
            Self::Picture
        } else {
            Self::of_text(text.replace('\r', "\n").trim())
        })
    }

    fn of_text(text: &str) -> Self {
        let starts_with_any = |marks: &[&str]| marks.iter().any(|mark| text.starts_with(mark));
        if text.starts_with('{') {
            let found = JSON_KEYS.iter().filter_map(|&(key, kind)| Some((text.find(key)?, kind)));
            found.min_by_key(|&(offset, _)| offset).map_or(Self::Other, |(_, kind)| kind)
        } else if starts_with_any(&["<svg", "<?xml"]) && text.contains("<svg") {
            Self::Picture
        } else if starts_with_any(&["//", "/*", "fn ", "let ", "const "]) {
            Self::ForPage(PageFile::Script)
        } else if text.lines().any(is_experiment_line) {
            Self::Other
        } else if text.lines().any(is_status_row) {
            Self::ForPage(PageFile::Logs)
        } else if text.lines().any(|line| line.trim_start().starts_with("fn ")) {
            Self::ForPage(PageFile::Script)
        } else if text.lines().take(1).flat_map(cells).any(|cell| FIGURE_HEADINGS.contains(&cell)) {
            Self::Figures
        } else if !link::is_link(text) || !text.contains("experiment") {
            Self::Other
        } else if text.contains("#/") && !text.contains(char::is_whitespace) {
            Self::Link
        } else {
            Self::ForPage(PageFile::Links)
        }
    }
}

/// The cells of a row, however a spreadsheet has saved it.
fn cells(line: &str) -> impl Iterator<Item = &str> {
    line.split([',', ';', '\t']).map(|cell| cell.trim_matches(['"', ' ']))
}

/// Whether this is a row such as `0,status,1,SEER,ALIVE,name`, with which an AIWolf log starts.
fn is_status_row(line: &str) -> bool {
    let mut cells = cells(line);
    cells.next().is_some_and(|day| day.parse::<u32>().is_ok()) && cells.next() == Some("status")
}

/// Whether this sets one of an experiment's main keys. An experiment may also hold scripts and links.
fn is_experiment_line(line: &str) -> bool {
    line.split_once('=')
        .is_some_and(|(key, _)| ["version", "game", "name", "script"].contains(&key.trim()))
}
