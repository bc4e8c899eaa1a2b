//! Writing for spreadsheets, and reading what they save.

use turncoat_core::learning::ACTIONS;

/// `rows` as CSV. All must be of one length.
pub fn csv(rows: &[Vec<String>]) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    // Equal records written to memory: neither call can fail.
    rows.iter().try_for_each(|row| writer.write_record(row)).unwrap_or_default();
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}

/// Keeps a spreadsheet from running text as a formula.
pub fn inert(text: &str) -> String {
    let formula = text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if formula { format!("'{text}") } else { text.to_owned() }
}

/// Whether the first cell of `text` starts with `mark`, in any letter case.
pub(crate) fn is_marked(text: &str, mark: &str) -> bool {
    let start = text.trim_start_matches(|letter: char| !letter.is_alphanumeric() && letter != '#');
    start.get(..mark.len()).is_some_and(|start| start.eq_ignore_ascii_case(mark))
}

/// A line's cells, whichever separator the spreadsheet used, less the empty ones that it pads with.
pub(crate) fn cells(line: &str) -> Vec<&str> {
    let separator =
        [';', '\t'].into_iter().find(|&separator| line.contains(separator)).unwrap_or(',');
    let line = line.trim_end_matches([separator, '"', ' ']);
    line.splitn(2 * ACTIONS + 2, separator)
        .map(|cell| cell.trim().trim_matches('"').trim())
        .collect()
}
