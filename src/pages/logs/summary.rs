//! What some logs show: who won, overall and at each size of village.

use std::rc::Rc;

use turncoat_aiwolf::summary::{LogSummary, SizeSummary, Skipped};
use turncoat_core::{Message, text};
use turncoat_lab::Column;
use yew::prelude::*;

use super::estimators::{Estimators, score_table};
use crate::browser::offer;
use crate::components::table::Table;

/// The most rows of a ranking, and the most skipped files, that are drawn. The downloads have them
/// all.
const MOST_SHOWN: usize = 100;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// What the logs show.
    pub summary: Rc<LogSummary>,
    /// The models that were learned from the logs, as a file. It is empty if there are none.
    pub models: Rc<str>,
}

/// The finding, the files that were skipped, the rankings, and the estimators' scores.
#[component]
pub fn Summary(Props { summary, models }: &Props) -> Html {
    let download = |file_name: &'static str, write: fn(&LogSummary) -> String| {
        let summary = summary.clone();
        move |_| drop(offer(file_name, &write(&summary)))
    };
    let has_games = summary.games > 0;
    let finding =
        if has_games { summary.finding().to_string() } else { text!("No game was read.") };
    html! {
        <div class="workshop">
            <section>
                <p class="finding" role="status">{ finding }</p>
                { for summary.cautions().into_iter().map(note) }
                if summary.skipped_count > 0 {
                    <details class="skipped" open={!has_games}>
                        <summary>
                            { text!("Files skipped: {count}", count = summary.skipped_count) }
                        </summary>
                        <ul>{ for summary.skipped.iter().take(MOST_SHOWN).map(skipped_item) }</ul>
                    </details>
                }
                if has_games {
                    { ranking(summary.table(), summary.agents.len(), text!("Results table")) }
                    if !summary.teams.is_empty() {
                        <h2>{ text!("Teams") }</h2>
                        { summary.team_note().map(note) }
                        { ranking(summary.team_table(), summary.teams.len(), text!("Teams")) }
                    }
                    <p class="downloads">
                        <span class="muted">{ text!("Download") }</span>
                        <button class="quiet" onclick={download("logs.csv", LogSummary::to_csv)}>
                            { "CSV" }
                        </button>
                        <button class="quiet" onclick={download("logs.json", LogSummary::to_json)}>
                            { "JSON" }
                        </button>
                    </p>
                }
            </section>
            { for summary.sizes_to_show().iter().map(size_section) }
            if !models.is_empty() {
                <Estimators scores={summary.estimators.clone()} models={models.clone()} />
            }
        </div>
    }
}

/// The results of the games with one size of village, folded away.
fn size_section(size: &SizeSummary) -> Html {
    let label = |table: String| format!("{}: {table}", size.title());
    html! {
        <details class="size">
            <summary><h2>{ size.title().to_string() }</h2></summary>
            <p>{ size.finding().to_string() }</p>
            { ranking(size.table(), size.agents.len(), label(text!("Results table"))) }
            { size.team_note().map(note) }
            { ranking(size.team_table(), size.teams.len(), label(text!("Teams"))) }
            if !size.estimators.is_empty() {
                { score_table(&size.estimators, label(text!("Our estimators on these games"))) }
            }
        </details>
    }
}

/// A table of the first [`MOST_SHOWN`] of the `ranked_rows`, and any row of totals after them.
fn ranking(mut columns: Vec<Column>, ranked_rows: usize, label: String) -> Html {
    if columns.is_empty() {
        return Html::default();
    }
    for column in &mut columns {
        column.cells.drain(MOST_SHOWN.min(ranked_rows)..ranked_rows);
    }
    html! { <Table {columns} {label} /> }
}

/// A file that was skipped, with the reason.
fn skipped_item(skipped: &Skipped) -> Html {
    let reason = match skipped.line {
        Some(line) => text!("Line {line}: {cause}", line, cause = skipped.reason),
        None => skipped.reason.clone(),
    };
    html! {
        <li>
            <b>{ &skipped.file }</b>
            { " " }
            { reason }
        </li>
    }
}

fn note(words: Message) -> Html {
    html! { <p class="muted">{ words.to_string() }</p> }
}
