//! What some logs show: who won, and how well our estimators read them.

use std::rc::Rc;

use js_sys::Array;
use turncoat_aiwolf::scoring::{EstimatorScores, Reading};
use turncoat_aiwolf::summary::{LogSummary, SizeSummary};
use turncoat_core::show::percent;
use turncoat_core::stats::Estimate;
use turncoat_core::{Message, text};
use turncoat_lab::Column;
use wasm_bindgen::prelude::*;
use web_sys::{DataTransfer, File, HtmlInputElement};
use yew::prelude::*;

use crate::browser::{document, offer};
use crate::components::chart::{Shape, Style};
use crate::components::series_chart::{Series, SeriesChart, tick};
use crate::components::table::table;

/// The rows and the skipped files that are drawn. The downloads have them all.
const MOST_SHOWN: usize = 100;
const MODELS: &str = "kasuka-models.csv";

#[derive(Properties, PartialEq)]
pub struct Props {
    pub summary: Rc<LogSummary>,
    /// The file of models; empty if there is none.
    pub models: Rc<str>,
}

/// Opens the models as **Open a file** would.
fn seat(models: &str) -> Result<bool, JsValue> {
    let (input, chosen) =
        (document().get_element_by_id("open-file").ok_or(JsValue::NULL)?, DataTransfer::new()?);
    chosen
        .items()
        .add_with_file(&File::new_with_str_sequence(&Array::of1(&models.into()), MODELS)?)?;
    input.unchecked_ref::<HtmlInputElement>().set_files(chosen.files().as_ref());
    input.dispatch_event(&Event::new("change")?)
}

/// The first `MOST_SHOWN` of a ranking's `rows`, and any row of totals after them.
fn ranking(mut columns: Vec<Column>, rows: usize, label: String) -> Html {
    if columns.is_empty() {
        return Html::default();
    }
    for column in &mut columns {
        column.cells.drain(MOST_SHOWN.min(rows)..rows);
    }
    table(&columns, label)
}

/// The table of scores, and what to keep in mind when reading it.
fn scores(all: &[EstimatorScores], label: String) -> Html {
    html! {
        <>
            { table(&EstimatorScores::table(all), label) }
            if let Some(note) = EstimatorScores::free_text_note(all) {
                <p>{ note.to_string() }</p>
            }
            if let Some(warning) = EstimatorScores::brier_warning(all) {
                <p class="verdict differs">{ warning.to_string() }</p>
            }
        </>
    }
}

fn note(note: Option<Message>) -> Html {
    html! { if let Some(note) = note { <p class="muted">{ note.to_string() }</p> } }
}

fn size_section(size: &SizeSummary) -> Html {
    let label = |table: String| format!("{}: {table}", size.title());
    html! {
        <details class="size">
            <summary><h2>{ size.title().to_string() }</h2></summary>
            <p>{ size.finding().to_string() }</p>
            { ranking(size.table(), size.agents.len(), label(text!("Results table"))) }
            { note(size.team_note()) }
            { ranking(size.team_table(), size.teams.len(), label(text!("Teams"))) }
            if !size.estimators.is_empty() {
                { scores(&size.estimators, label(text!("Our estimators on these games"))) }
            }
        </details>
    }
}

fn estimators(all: &[EstimatorScores], models: &Rc<str>) -> Html {
    let series = |readings: fn(&EstimatorScores) -> &[Reading]| -> Vec<Series> {
        let line = |(nth, scores): (usize, &EstimatorScores)| {
            (
                scores.label(),
                Style::Ours(nth),
                Shape::Dots,
                readings(scores)
                    .iter()
                    .map(|reading| (tick(reading.at, ""), reading.estimate()))
                    .collect(),
            )
        };
        all.iter().enumerate().map(line).collect()
    };
    let days = all
        .iter()
        .flat_map(|scores| &scores.by_day)
        .map(|reading| reading.at as u32)
        .fold(2, u32::max);
    let diagonal = (
        text!("Just as sure as right"),
        Style::Pinned(0),
        Shape::Curve,
        [0.0, 1.0].map(|share| (tick(share, ""), Estimate::exactly(share))).into(),
    );
    let (saved, seated) = (models.clone(), models.clone());
    html! {
        <section>
            <h2>{ text!("Our estimators on these games") }</h2>
            <p class="muted">
                { text!("Half of the games train kasuka's models of these players. The other half are scored, each from the seat of one villager.") }
            </p>
            if all.is_empty() {
                <p>{ text!("There are too few games to score.") }</p>
            } else {
                <div class="pair">
                    <div class="panel">
                        <SeriesChart
                            title={text!("Accuracy")}
                            x_title={text!("Day")}
                            ticks={(1..=days).map(|day| tick(day.into(), day)).collect::<Vec<_>>()}
                            series={series(|scores| &scores.by_day)}
                        />
                    </div>
                    <div class="panel">
                        <SeriesChart
                            title={text!("How often it was so")}
                            x_title={text!("The chance that the belief gave")}
                            ticks={[0.0, 0.25, 0.5, 0.75, 1.0].map(|share| tick(share, percent(share))).to_vec()}
                            series={[vec![diagonal], series(|scores| &scores.calibration)].concat()}
                        />
                    </div>
                </div>
                { scores(all, text!("Our estimators on these games")) }
            }
            <div
                class="tools"
            >
                <button onclick={move |_| drop(offer(MODELS, &saved))}>
                    { text!("Save the models") }
                </button>
                <button onclick={move |_| drop(seat(&seated))}>
                    { text!("Use them in an experiment") }
                </button>
            </div>
        </section>
    }
}

#[component]
pub fn Results(Props { summary, models }: &Props) -> Html {
    let download = |name: &'static str, write: fn(&LogSummary) -> String| {
        let summary = summary.clone();
        html! {
            <button
                class="quiet"
                onclick={move |_| drop(offer(&format!("logs.{}", name.to_ascii_lowercase()), &write(&summary)))}
            >
                { name }
            </button>
        }
    };
    let skipped = summary.skipped.iter().take(MOST_SHOWN).map(|skipped| html! {
        <li>
            <b>{ &skipped.file }</b>
            { " " }
            { skipped.line.map_or_else(|| skipped.reason.clone(), |line| text!("Line {line}: {cause}", line, cause = skipped.reason)) }
        </li>
    });
    html! {
        <div class="workshop">
            <section>
                <p class="finding" role="status">
                    { if summary.games > 0 { summary.finding().to_string() } else { text!("No game was read.") } }
                </p>
                { for summary.cautions().into_iter().map(Some).map(note) }
                if summary.skipped_count > 0 {
                    <details class="skipped" open={summary.games == 0}>
                        <summary>
                            { text!("Files skipped: {count}", count = summary.skipped_count) }
                        </summary>
                        <ul>{ for skipped }</ul>
                    </details>
                }
                if summary.games > 0 {
                    { ranking(summary.table(), summary.agents.len(), text!("Results table")) }
                    if !summary.teams.is_empty() {
                        <h2>{ text!("Teams") }</h2>
                        { note(summary.team_note()) }
                        { ranking(summary.team_table(), summary.teams.len(), text!("Teams")) }
                    }
                    <p class="downloads">
                        <span class="muted">{ text!("Download") }</span>
                        { download("CSV", LogSummary::to_csv) }
                        { download("JSON", LogSummary::to_json) }
                    </p>
                }
            </section>
            { for summary.sizes_to_show().iter().map(size_section) }
            if !models.is_empty() { { estimators(&summary.estimators, models) } }
        </div>
    }
}
