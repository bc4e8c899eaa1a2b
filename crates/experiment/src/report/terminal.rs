//! Reports and tables as plain text, for a terminal.

use std::fmt;

use unicode_width::UnicodeWidthStr;

use super::{Column, Report};

/// Lines `rows` up in columns. A column is aligned to the right if `is_numeric` says so of its
/// place, and otherwise to the left.
pub fn aligned(rows: &[Vec<String>], is_numeric: impl Fn(usize) -> bool) -> String {
    let column_count = rows.first().map_or(0, Vec::len);
    let width_of = |column: usize| rows.iter().map(|row| row[column].width()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..column_count).map(width_of).collect();
    let mut text = String::new();
    for row in rows {
        let mut cells = Vec::new();
        for (column, (cell, width)) in row.iter().zip(&widths).enumerate() {
            let padding = " ".repeat(width - cell.width());
            cells.push(if is_numeric(column) { padding + cell } else { cell.clone() + &padding });
        }
        text += cells.join("  ").trim_end();
        text.push('\n');
    }
    text
}

/// Lines `columns` up under their headings, followed by an empty line. No columns give no text.
pub fn table(columns: &[Column]) -> String {
    let Some(first) = columns.first() else { return String::new() };
    let mut rows = vec![columns.iter().map(|column| column.heading.to_string()).collect()];
    for row in 0..first.cells.len() {
        rows.push(columns.iter().map(|column| column.cells[row].clone()).collect());
    }
    aligned(&rows, |column| columns[column].numeric) + "\n"
}

/// Prints the title, the tables with their intervals, the finding and the link, as the command
/// does.
impl fmt::Display for Report {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "{}\n", self.experiment.heading())?;
        out.write_str(&table(&self.table()))?;
        out.write_str(&table(&self.chart_table()))?;
        let sentences = [
            self.finding.clone(),
            self.experiment.opponents(),
            self.brier_warning(),
            self.verdict_message(),
        ];
        let mut conclusions = String::new();
        for sentence in sentences.into_iter().flatten() {
            conclusions += sentence.to_string().trim_end();
            conclusions.push('\n');
        }
        write!(out, "{conclusions}Link: {}", self.experiment.link())
    }
}
