//! Writing for spreadsheets, and reading what they save.

/// Writes `rows` as CSV. All must be of one length, or the text is cut short.
pub fn csv(rows: &[Vec<String>]) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in rows {
        if writer.write_record(row).is_err() {
            break;
        }
    }
    // The writer only writes to memory, so flushing it cannot fail.
    let bytes = writer.into_inner().unwrap_or_default();
    String::from_utf8_lossy(&bytes).into_owned()
}

/// Returns `text` as a cell that a spreadsheet will show, and not run as a formula.
pub fn inert(text: &str) -> String {
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_formula { format!("'{text}") } else { text.to_owned() }
}

/// Returns whether the first cell of `text` starts with `mark`, in any letter case.
pub(crate) fn is_marked(text: &str, mark: &str) -> bool {
    let start = text.trim_start_matches(|letter: char| !letter.is_alphanumeric() && letter != '#');
    start.get(..mark.len()).is_some_and(|start| start.eq_ignore_ascii_case(mark))
}
