//! Writing for spreadsheets.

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
