//! The host's ranking, which is that of `turncoat logs` with each client's default moves.

use std::collections::BTreeMap;

use serde::Serialize;
use turncoat_aiwolf::summary::LogSummary;
use turncoat_aiwolf::wire::MoveCounts;
use turncoat_core::message;
use turncoat_lab::{Column, words};

use crate::format::Format;

/// The clients' moves by name. Clients that share a name are counted together, as their wins are.
pub type MovesByName = BTreeMap<String, MoveCounts>;

/// The ranking as JSON.
#[derive(Serialize)]
struct JsonRanking<'a> {
    /// The fields that `turncoat logs` prints.
    #[serde(flatten)]
    summary: &'a LogSummary,
    /// The clients, in the order of their names.
    clients: Vec<JsonClient<'a>>,
}

/// One client's moves as JSON.
#[derive(Serialize)]
struct JsonClient<'a> {
    /// The name that the client gave.
    name: &'a str,
    /// The number of moves that it was asked for.
    moves: u64,
    /// The number of those that the host made in its place.
    default_moves: u64,
}

/// Returns the ranking in `format`.
pub fn render(summary: &LogSummary, moves: &MovesByName, format: Format) -> String {
    match format {
        Format::Json => to_json(summary, moves),
        Format::Csv => to_csv(summary, moves),
        Format::Table => to_table(summary, moves),
    }
}

fn to_json(summary: &LogSummary, moves: &MovesByName) -> String {
    let clients = moves
        .iter()
        .map(|(name, counts)| JsonClient {
            name,
            moves: counts.moves,
            default_moves: counts.defaults,
        })
        .collect();
    serde_json::to_string_pretty(&JsonRanking { summary, clients }).unwrap_or_default() + "\n"
}

fn to_csv(summary: &LogSummary, moves: &MovesByName) -> String {
    summary.to_csv_with(&["moves", "default_moves"], |agent| match moves.get(&agent.name) {
        Some(counts) => vec![counts.moves.to_string(), counts.defaults.to_string()],
        None => Vec::new(),
    })
}

fn to_table(summary: &LogSummary, moves: &MovesByName) -> String {
    let cell = |counts: &MoveCounts| {
        format!("{} of {}", words::count(counts.defaults), words::count(counts.moves))
    };
    let mut cells: Vec<String> = summary
        .agents
        .iter()
        .map(|agent| moves.get(&agent.name).map(cell).unwrap_or_default())
        .collect();
    // The table's last row is for all agents together, and has no count.
    cells.push(String::new());

    let mut columns = summary.table();
    let heading = message!("default-moves", "Default moves");
    columns.push(Column { heading, numeric: true, cells });
    format!("{}{}\n", turncoat_lab::terminal::table(&columns), summary.finding())
}
