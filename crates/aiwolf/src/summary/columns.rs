//! Lays rankings out as tables for people.

use turncoat_core::{message, text, tr};
use turncoat_lab::{Column, words};
use turncoat_werewolf::SPEC;

use super::standing::Standing;

/// Returns a table with a row for each agent. Its last row has each role's own win rate.
pub fn of_agents(agents: &[Standing], roles: &[Standing]) -> Vec<Column> {
    let mut columns = overall_columns(text!("Agent"), agents);
    if let [names, figures @ ..] = columns.as_mut_slice() {
        names.cells.push(text!("All agents"));
        for column in figures {
            column.cells.push(String::new());
        }
    }
    for role in roles {
        let mut column = role_column(role, agents);
        column.cells.push(rate_with_interval(role));
        columns.push(column);
    }
    columns
}

/// Returns a table with a row for each team. It has no columns if there are no teams.
pub fn of_teams(teams: &[Standing], roles: &[Standing]) -> Vec<Column> {
    if teams.is_empty() {
        return Vec::new();
    }
    let mut columns = overall_columns(text!("Team"), teams);
    columns.extend(roles.iter().map(|role| role_column(role, teams)));
    columns
}

/// Returns a column of names under `name_title`, and the columns for all roles together.
fn overall_columns(name_title: String, rows: &[Standing]) -> Vec<Column> {
    let names = column(name_title, rows, |row| row.name.replace(char::is_control, "?"));
    vec![
        Column { numeric: false, ..names },
        column(text!("Win rate"), rows, |row| words::percent(row.win_rate)),
        column(text!("95% interval"), rows, |row| words::span(row.estimate())),
        column(text!("Games"), rows, |row| words::count(row.games)),
    ]
}

/// Returns the column of win rates in `role`. A row that never had the role has an empty cell.
fn role_column(role: &Standing, rows: &[Standing]) -> Column {
    let spec = SPEC.roles.iter().find(|spec| spec.name == role.name);
    let title = tr(spec.map_or("", |spec| spec.label));
    column(title, rows, |row| {
        let in_role = row.roles.iter().find(|standing| standing.name == role.name);
        in_role.map(rate_with_interval).unwrap_or_default()
    })
}

/// Returns a column of numbers with a `cell` for each of the `rows`.
fn column(title: String, rows: &[Standing], cell: impl Fn(&Standing) -> String) -> Column {
    Column {
        heading: message!("x-title", "{title}", title),
        numeric: true,
        cells: rows.iter().map(cell).collect(),
    }
}

/// Returns a win rate in a form that fits a narrow column, such as `57% (48–66)`.
fn rate_with_interval(standing: &Standing) -> String {
    let value = 100.0 * standing.win_rate;
    let low = 100.0 * standing.ci_low;
    let high = 100.0 * standing.ci_high;
    format!("{value:.0}% ({low:.0}–{high:.0})")
}
