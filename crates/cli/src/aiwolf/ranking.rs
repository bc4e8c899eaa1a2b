//! The host's ranking: that of `turncoat logs`, with how many of each client's moves were defaults.

use std::collections::BTreeMap;

use serde::Serialize;
use turncoat_aiwolf::summary::LogSummary;
use turncoat_aiwolf::wire::MoveCounts;
use turncoat_core::message;
use turncoat_lab::{Column, sheet, words};

use crate::{Format, table};

/// The clients' moves by name. Clients that share a name are counted together, as their wins are.
pub type Clients = BTreeMap<String, MoveCounts>;

#[derive(Serialize)]
struct JsonRanking<'a> {
    #[serde(flatten)]
    summary: &'a LogSummary,
    clients: Vec<JsonClient<'a>>,
}

#[derive(Serialize)]
struct JsonClient<'a> {
    name: &'a str,
    moves: u64,
    default_moves: u64,
}

pub fn render(summary: &LogSummary, clients: &Clients, format: Format) -> String {
    match format {
        Format::Json => to_json(summary, clients),
        Format::Csv => to_csv(summary, clients),
        Format::Table => to_table(summary, clients),
    }
}

fn to_json(summary: &LogSummary, clients: &Clients) -> String {
    let clients = clients
        .iter()
        .map(|(name, counts)| JsonClient {
            name,
            moves: counts.moves,
            default_moves: counts.defaults,
        })
        .collect();
    serde_json::to_string_pretty(&JsonRanking { summary, clients }).unwrap_or_default() + "\n"
}

/// Adds two columns at the end, which are filled in a client's row for all roles.
fn to_csv(summary: &LogSummary, clients: &Clients) -> String {
    let starts_row = |row: &str, name: &str| {
        let first_cells = sheet::csv(&[vec![sheet::inert(name), "all".to_owned()]]);
        row.starts_with(&format!("{},", first_cells.trim_end()))
    };
    let csv = summary.to_csv();
    // Each row is one line, since a name never holds a line break.
    let mut rows = csv.lines();
    let mut text = format!("{},moves,default_moves\n", rows.next().unwrap_or_default());
    for row in rows {
        text += &match clients.iter().find(|(name, _)| starts_row(row, name)) {
            Some((_, counts)) => format!("{row},{},{}\n", counts.moves, counts.defaults),
            None => format!("{row},,\n"),
        };
    }
    text
}

fn to_table(summary: &LogSummary, clients: &Clients) -> String {
    let cell = |counts: &MoveCounts| {
        format!("{} of {}", words::count(counts.defaults), words::count(counts.moves))
    };
    let mut columns = summary.table();
    let mut cells: Vec<String> = summary
        .agents
        .iter()
        .map(|agent| clients.get(&agent.name).map(cell).unwrap_or_default())
        .collect();
    cells.resize(columns.first().map_or(0, |names| names.cells.len()), String::new());
    let heading = message!("default-moves", "Default moves");
    columns.push(Column { heading, numeric: true, cells });
    format!("{}{}\n", table::lined_up(&columns), summary.finding())
}
