//! The rows of a CSV file, however a spreadsheet has saved it.

use std::io::Cursor;
use std::iter;

use csv::{ReaderBuilder, StringRecord, Terminator};

/// ASCII's unit separator, which no cell holds.
const DELIMITER: &str = "\u{1f}";

/// A row that is not blank.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct CsvRow {
    /// The number of its line in the file, from 1.
    pub line: usize,
    /// Its cells, without quotes, surrounding spaces or the empty cells that pad the row's end.
    /// There is at least one.
    pub cells: Vec<String>,
}

impl CsvRow {
    /// Whether the first cell is `word`, in any letter case.
    pub fn starts_with(&self, word: &str) -> bool {
        self.cells[0].eq_ignore_ascii_case(word)
    }
}

/// Reads the rows of `text` that are not blank, and keeps at most `most_cells` cells of each.
pub(crate) fn csv_rows(text: &str, most_cells: usize) -> impl Iterator<Item = CsvRow> {
    let mut reader = ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(DELIMITER.as_bytes()[0])
        .terminator(Terminator::Any(b'\n'))
        // A spreadsheet that expects another delimiter puts a whole row in one pair of quotes. No
        // cell that matters holds a delimiter, so quotes are trimmed and do not join cells.
        .quoting(false)
        .from_reader(Cursor::new(with_one_delimiter(text, most_cells)));
    let mut record = StringRecord::new();
    iter::from_fn(move || {
        // Rows of any length from a string in memory give the reader no way to fail.
        while reader.read_record(&mut record).ok()? {
            let Some(last) = (0..record.len()).rfind(|&at| !bare(&record[at]).is_empty()) else {
                continue;
            };
            let kept = record.iter().take((last + 1).min(most_cells.max(1)));
            let cells = kept.map(|cell| bare(cell).to_owned()).collect();
            return Some(CsvRow { line: reader.position().line() as usize - 1, cells });
        }
        None
    })
}

/// Returns `text` with [`DELIMITER`] in place of each line's own delimiter, and a line break after
/// every line. The reader is then always on the line after the row that it has read.
///
/// The delimiter can differ from line to line, in a file that someone has added to by hand. It is
/// the first comma, semicolon or tab of the line, because a later comma may be a decimal one.
fn with_one_delimiter(text: &str, most_cells: usize) -> String {
    let mut uniform = String::with_capacity(text.len() + 1);
    for line in text.lines() {
        let own = line.chars().find(|letter| matches!(letter, ',' | ';' | '\t')).unwrap_or(',');
        let unpadded = line.trim_end_matches([own, '"', ' ']);
        uniform += &unpadded.replacen(own, DELIMITER, most_cells);
        uniform.push('\n');
    }
    uniform
}

/// Returns `cell` without the quotes and spaces around it.
fn bare(cell: &str) -> &str {
    cell.trim().trim_matches('"').trim()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_keep_their_cells_and_line_numbers_however_they_are_saved() {
        let row = |line, cells: [&str; 2]| CsvRow { line, cells: cells.map(str::to_owned).into() };
        for text in [
            "a,1\n\n\nb,2",
            "a,1\n\n\nb;2",
            "a;1;;\r\n;;;\r\n\r\nb;2;;\r\n",
            "\"a\"\t\"1\"\n\n\"\"\n b \t2\n\n",
            "\"a,1\"\n\n\n\"b,2\"\n",
        ] {
            let rows: Vec<CsvRow> = csv_rows(text, 9).collect();
            assert_eq!(rows, [row(1, ["a", "1"]), row(4, ["b", "2"])], "{text:?}");
        }
    }
}
