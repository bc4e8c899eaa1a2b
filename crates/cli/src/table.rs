//! Results as text for a terminal.

use turncoat_core::tr;
use turncoat_lab::{Column, Report, link};
use unicode_width::UnicodeWidthStr;

/// Lines `rows` up in columns, to the right where `numeric` says so.
pub fn columns(rows: &[Vec<String>], numeric: impl Fn(usize) -> bool) -> String {
    let widths: Vec<usize> = (0..rows.first().map_or(0, Vec::len))
        .map(|column| rows.iter().map(|row| row[column].width()).max().unwrap_or(0))
        .collect();
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).enumerate().map(|(column, (cell, width))| {
            let padding = " ".repeat(width - cell.width());
            if numeric(column) { format!("{padding}{cell}") } else { format!("{cell}{padding}") }
        });
        format!("{}\n", cells.collect::<Vec<_>>().join("  ").trim_end())
    };
    rows.iter().map(line).collect()
}

pub fn lined_up(table: &[Column]) -> String {
    let Some(first) = table.first() else { return String::new() };
    let mut rows = vec![table.iter().map(|column| column.heading.to_string()).collect()];
    rows.extend(
        (0..first.cells.len())
            .map(|at| table.iter().map(|column| column.cells[at].clone()).collect()),
    );
    columns(&rows, |at| table[at].numeric) + "\n"
}

pub fn report(report: &Report) -> String {
    let mut text = format!(
        "{}\n\n{}{}",
        tr(report.experiment.title()),
        lined_up(&report.table()),
        lined_up(&report.chart_table())
    );
    let sentences = [
        report.finding.clone(),
        report.experiment.opponents(),
        report.brier_warning(),
        report.verdict_message(),
    ];
    for sentence in sentences.into_iter().flatten() {
        text += &format!("{}\n", sentence.to_string().trim_end());
    }
    format!("{text}Link: {}\n", link::write(&report.experiment))
}
