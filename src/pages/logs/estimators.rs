//! How well Turncoat's estimators tell the roles in some logged games.

use std::rc::Rc;

use js_sys::Array;
use turncoat_aiwolf::scoring::{EstimatorScores, Measurement};
use turncoat_core::show::percent;
use turncoat_core::stats::Estimate;
use turncoat_core::text;
use turncoat_lab::Tick;
use wasm_bindgen::prelude::*;
use web_sys::{DataTransfer, File, HtmlInputElement};
use yew::prelude::*;

use crate::browser::{document, offer};
use crate::components::chart::{Shape, Style};
use crate::components::series_chart::{Series, SeriesChart, tick};
use crate::components::table::Table;

/// The name of the file that holds the models.
const MODELS_FILE: &str = "kasuka-models.csv";
/// The axis of days goes at least this far.
const FEWEST_DAYS: u32 = 2;
/// The chances that are labelled on the axis of the calibration chart.
const CHANCE_TICKS: [f64; 5] = [0.0, 0.25, 0.5, 0.75, 1.0];

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The scores of each estimator. There are none if there were too few games.
    pub scores: Vec<EstimatorScores>,
    /// The models that were learned from the logs, as a file.
    pub models: Rc<str>,
}

/// Charts of the estimators' accuracy and calibration, their scores, and buttons for the models.
#[component]
pub fn Estimators(Props { scores, models }: &Props) -> Html {
    let on_save = {
        let models = models.clone();
        move |_| drop(offer(MODELS_FILE, &models))
    };
    let on_use = {
        let models = models.clone();
        move |_| drop(open_models(&models))
    };
    let method = text!(
        "Half of the games train kasuka's models of these players. The other half are scored, each \
         from the seat of one villager."
    );
    let mut calibration = vec![perfect_calibration()];
    calibration.extend(series_of(scores, |scores| &scores.calibration));
    html! {
        <section>
            <h2>{ text!("Our estimators on these games") }</h2>
            <p class="muted">{ method }</p>
            if scores.is_empty() {
                <p>{ text!("There are too few games to score.") }</p>
            } else {
                <div class="pair">
                    <div class="panel">
                        <SeriesChart
                            title={text!("Accuracy")}
                            x_title={text!("Day")}
                            ticks={day_ticks(scores)}
                            series={series_of(scores, |scores| &scores.by_day)}
                        />
                    </div>
                    <div class="panel">
                        <SeriesChart
                            title={text!("How often it was so")}
                            x_title={text!("The chance that the belief gave")}
                            ticks={CHANCE_TICKS.map(|share| tick(share, percent(share))).to_vec()}
                            series={calibration}
                        />
                    </div>
                </div>
                { score_table(scores, text!("Our estimators on these games")) }
            }
            <div class="tools">
                <button onclick={on_save}>{ text!("Save the models") }</button>
                <button onclick={on_use}>{ text!("Use them in an experiment") }</button>
            </div>
        </section>
    }
}

/// The table of `scores`, and what to keep in mind when reading it.
pub fn score_table(scores: &[EstimatorScores], label: String) -> Html {
    html! {
        <>
            <Table columns={EstimatorScores::table(scores)} {label} />
            if let Some(note) = EstimatorScores::free_text_note(scores) {
                <p>{ note.to_string() }</p>
            }
            if let Some(warning) = EstimatorScores::brier_warning(scores) {
                <p class="verdict differs">{ warning.to_string() }</p>
            }
        </>
    }
}

/// A series for each estimator, of the measurements that `select` takes from its scores.
fn series_of(
    estimators: &[EstimatorScores],
    select: fn(&EstimatorScores) -> &[Measurement],
) -> Vec<Series> {
    let mut series = Vec::new();
    for (index, scores) in estimators.iter().enumerate() {
        let points = select(scores).iter().map(|point| (tick(point.at, ""), point.estimate()));
        series.push(Series {
            name: scores.label(),
            style: Style::Ours(index),
            shape: Shape::Dots,
            rates: points.collect(),
        });
    }
    series
}

/// The diagonal, on which a belief is right just as often as it says.
fn perfect_calibration() -> Series {
    let ends = [0.0, 1.0].map(|share| (tick(share, ""), Estimate::exactly(share)));
    Series {
        name: text!("Just as sure as right"),
        style: Style::Guide,
        shape: Shape::Curve,
        rates: ends.into(),
    }
}

/// A tick for each day, up to the last on which any estimator was scored.
fn day_ticks(estimators: &[EstimatorScores]) -> Vec<Tick> {
    let days = estimators.iter().flat_map(|scores| &scores.by_day).map(|point| point.at as u32);
    let last_day = days.fold(FEWEST_DAYS, u32::max);
    (1..=last_day).map(|day| tick(day.into(), day)).collect()
}

/// Hands the file of `models` to “Open a file”, as if the reader had chosen it there.
fn open_models(models: &str) -> Result<(), JsValue> {
    let input = document().get_element_by_id("open-file").ok_or(JsValue::NULL)?;
    let file = File::new_with_str_sequence(&Array::of1(&models.into()), MODELS_FILE)?;
    // A script can make a list of files only by way of a `DataTransfer`.
    let transfer = DataTransfer::new()?;
    transfer.items().add_with_file(&file)?;
    input.unchecked_ref::<HtmlInputElement>().set_files(transfer.files().as_ref());
    input.dispatch_event(&Event::new("change")?)?;
    Ok(())
}
