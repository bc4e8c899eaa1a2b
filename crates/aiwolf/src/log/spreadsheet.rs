//! Undoes what a spreadsheet does to a log when it saves it: quotes, another delimiter, empty cells
//! at the ends of rows, and titles above the first row.
//!
//! Every line keeps its number, so that a refusal points at the right line of the user's file.

/// The delimiters that spreadsheets save with.
const DELIMITERS: [char; 3] = [',', ';', '\t'];

/// The most rows of titles and headings that may stand above a log.
const MAX_TITLE_ROWS: usize = 10;

/// Returns `text` with the rows above its first status row left blank, or `None` if there are no
/// such rows.
pub fn without_titles(text: &str) -> Option<String> {
    let title_rows = text.split('\n').take(MAX_TITLE_ROWS + 1).position(is_status_row)?;
    if title_rows == 0 {
        return None;
    }
    let log = text.splitn(title_rows + 1, '\n').last()?;
    Some("\n".repeat(title_rows) + log)
}

/// Returns whether `row` starts like `0,status,1`, whatever its delimiter and its quotes.
fn is_status_row(row: &str) -> bool {
    let mut cells = row.split(DELIMITERS).map(|cell| cell.trim_matches(['"', ' ']));
    cells.nth(1).is_some_and(|kind| kind.eq_ignore_ascii_case("status"))
        && cells.next().is_some_and(|seat| seat.parse::<u8>().is_ok())
}

/// Returns the delimiter of `text` if a spreadsheet saved it, or `None` if it is as a server wrote
/// it.
pub fn delimiter(text: &str) -> Option<u8> {
    let mut rows = text.lines().filter(|row| row.contains(char::is_alphanumeric));
    let first_row = rows.next()?;
    let first_delimiter = first_row.chars().find(|character| DELIMITERS.contains(character))?;
    if first_delimiter != ',' {
        return Some(first_delimiter as u8);
    }
    // A spreadsheet pads short rows with its delimiter, even if it didn't split at the commas.
    let padding = trailing_delimiter(first_row).or_else(|| trailing_delimiter(rows.next_back()?));
    if let Some(padding) = padding {
        return Some(padding as u8);
    }
    let mut first_status_rows = text.lines().take_while(|row| row.contains("status"));
    let is_quoted = has_quoted_cell(first_row) || first_status_rows.any(has_quoted_cell);
    is_quoted.then_some(b',')
}

/// Returns the last character of `row`, if it is a delimiter.
fn trailing_delimiter(row: &str) -> Option<char> {
    row.chars().next_back().filter(|last| DELIMITERS.contains(last))
}

fn has_quoted_cell(row: &str) -> bool {
    row.starts_with('"') || row.contains(",\"")
}

/// Returns the log as its server wrote it, given the `text` that a spreadsheet saved.
pub fn restore(text: &str, delimiter: u8) -> String {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .terminator(csv::Terminator::Any(b'\n'))
        .from_reader(text.as_bytes());
    let mut log = String::with_capacity(text.len());
    let mut row = csv::StringRecord::new();
    // Reading can't fail, since the text is in memory and its rows may have any length.
    while let Ok(true) = reader.read_record(&mut row) {
        // The reader skips blank lines, and they are put back to keep the numbering.
        let offset = row.position().map_or(0, |position| position.byte() as usize);
        let blank_lines = text.bytes().skip(offset).take_while(|&byte| byte == b'\n');
        log.extend(blank_lines.map(char::from));
        // Excel may name the delimiter in a first row of its own.
        let names_delimiter = offset == 0 && row.as_slice().starts_with("sep=");
        if !names_delimiter {
            push_row(&mut log, &row, delimiter.into());
        }
        log.push('\n');
    }
    log
}

/// Adds the cells of `row` to `log` with commas between them, but not the empty cells at its end.
fn push_row(log: &mut String, row: &csv::StringRecord, delimiter: char) {
    let padding = row.iter().rev().take_while(|cell| cell.trim().is_empty()).count();
    for (column, cell) in row.iter().take(row.len() - padding).enumerate() {
        if column > 0 {
            log.push(',');
        }
        push_cell(log, cell, delimiter);
    }
}

/// Adds `cell` to `log`. A quote in talk that is never closed takes the later rows into its cell,
/// and those are made rows again.
fn push_cell(log: &mut String, cell: &str, delimiter: char) {
    let starts_with_day =
        |line: &str| line.split_once(delimiter).is_some_and(|(day, _)| day.parse::<u8>().is_ok());
    let holds_later_rows = cell.split('\n').skip(1).any(starts_with_day);
    if holds_later_rows {
        let rows: Vec<String> = cell
            .split('\n')
            .map(|row| row.trim_end_matches(delimiter).replace(delimiter, ","))
            .collect();
        log.push_str(&rows.join("\n"));
    } else {
        log.push_str(cell);
    }
}
