//! Undoing what a spreadsheet does to a log when it saves it: quotes, another delimiter, and empty
//! cells at the ends of rows.

const DELIMITERS: [char; 3] = [',', ';', '\t'];

/// The rows of titles and headings that may stand above a log.
const MOST_TITLES: usize = 10;

/// `text` with the rows above its first status row left blank, if there are any. Every line keeps
/// its number.
pub fn without_titles(text: &str) -> Option<String> {
    let is_status = |row: &str| {
        let mut cells = row.split(DELIMITERS).map(|cell| cell.trim_matches(['"', ' ']));
        cells.nth(1).is_some_and(|kind| kind.eq_ignore_ascii_case("status"))
            && cells.next().is_some_and(|seat| seat.parse::<u8>().is_ok())
    };
    let titles = text.split('\n').take(MOST_TITLES + 1).position(is_status)?;
    let rows = text.splitn(titles + 1, '\n').last()?;
    (titles > 0).then(|| "\n".repeat(titles) + rows)
}

/// The delimiter of `text` if a spreadsheet saved it, and `None` if it is as a server wrote it.
pub fn delimiter(text: &str) -> Option<u8> {
    let mut rows = text.lines().filter(|row| row.contains(char::is_alphanumeric));
    let first = rows.next()?;
    // Short rows are filled up with the delimiter, even if the log's commas were not taken for it.
    let ending = |row: &str| row.chars().next_back().filter(|end| DELIMITERS.contains(end));
    let filler = ending(first).or_else(|| rows.next_back().and_then(ending));
    let inner = first.chars().find(|letter| DELIMITERS.contains(letter))?;
    let delimiter = if inner == ',' { filler.unwrap_or(inner) } else { inner };
    let is_quoted = |row: &str| row.starts_with('"') || row.contains(",\"");
    let mut statuses = text.lines().take_while(|row| row.contains("status"));
    let is_saved = delimiter != ',' || filler.is_some() || is_quoted(first);
    (is_saved || statuses.any(is_quoted)).then_some(delimiter as u8)
}

/// Adds a cell to `log`. A quote in talk that is never closed takes later rows into its cell, and
/// those are made rows again.
fn push_cell(log: &mut String, cell: &str, delimiter: char) {
    let is_row =
        |line: &str| line.split_once(delimiter).is_some_and(|(day, _)| day.parse::<u8>().is_ok());
    if !cell.split('\n').skip(1).any(is_row) {
        return log.push_str(cell);
    }
    let rows: Vec<String> = cell
        .split('\n')
        .map(|row| row.trim_end_matches(delimiter).replace(delimiter, ","))
        .collect();
    log.push_str(&rows.join("\n"));
}

/// The log as its server wrote it, with each line at the same number as in `text`.
pub fn restore(text: &str, delimiter: u8) -> String {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .terminator(csv::Terminator::Any(b'\n'))
        .from_reader(text.as_bytes());
    let mut log = String::with_capacity(text.len());
    let mut row = csv::StringRecord::new();
    // Text in memory, with rows of any length, can always be read.
    while let Ok(true) = reader.read_record(&mut row) {
        let start = row.position().map_or(0, |position| position.byte() as usize);
        let blank_lines = text.bytes().skip(start).take_while(|&byte| byte == b'\n');
        log.extend(blank_lines.map(char::from));
        // Excel names the delimiter in a first row of its own.
        let is_note = start == 0 && row.as_slice().starts_with("sep=");
        let empty = row.iter().rev().take_while(|cell| cell.trim().is_empty()).count();
        for (at, cell) in row.iter().take(row.len() - empty).enumerate().filter(|_| !is_note) {
            log.extend((at > 0).then_some(','));
            push_cell(&mut log, cell, delimiter.into());
        }
        log.push('\n');
    }
    log
}
