//! Rankings as tables for people.

use turncoat_core::{message, text, tr};
use turncoat_lab::{Column, words};
use turncoat_werewolf::SPEC;

use super::Standing;

fn brief(role: &Standing) -> String {
    let value = 100.0 * role.win_rate;
    let low = 100.0 * role.ci_low;
    let high = 100.0 * role.ci_high;
    format!("{value:.0}% ({low:.0}–{high:.0})")
}

/// A row for each of `ranked`, and a column for each of `roles`. If there is a `total`, it names a
/// last row that holds the roles' own win rates.
fn ranking(
    heading: String,
    ranked: &[Standing],
    roles: &[Standing],
    total: Option<String>,
) -> Vec<Column> {
    let column = |title: String, cell: &dyn Fn(&Standing) -> String, last: String| Column {
        heading: message!("x-title", "{title}", title),
        numeric: true,
        cells: ranked.iter().map(cell).chain(total.is_some().then_some(last)).collect(),
    };
    let name = |row: &Standing| row.name.replace(char::is_control, "?");
    let mut columns = vec![
        Column { numeric: false, ..column(heading, &name, total.clone().unwrap_or_default()) },
        column(text!("Win rate"), &|row| words::percent(row.win_rate), String::new()),
        column(text!("95% interval"), &|row| words::span(row.estimate()), String::new()),
        column(text!("Games"), &|row| words::count(row.games), String::new()),
    ];
    for role in roles {
        let known = SPEC.roles.iter().find(|known| known.name == role.name);
        let cell = |row: &Standing| {
            row.roles.iter().find(|own| own.name == role.name).map(brief).unwrap_or_default()
        };
        columns.push(column(tr(known.map_or("", |known| known.label)), &cell, brief(role)));
    }
    columns
}

pub fn of_agents(agents: &[Standing], roles: &[Standing]) -> Vec<Column> {
    ranking(text!("Agent"), agents, roles, Some(text!("All agents")))
}

pub fn of_teams(teams: &[Standing], roles: &[Standing]) -> Vec<Column> {
    if teams.is_empty() { Vec::new() } else { ranking(text!("Team"), teams, roles, None) }
}
