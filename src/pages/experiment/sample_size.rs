//! "How many games do I need?", for any of an experiment's comparisons.

use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::{Entry, Experiment, Needs, Report, limits, words};
use yew::prelude::*;

use crate::browser::window;
use crate::components::controls::{Input, Widget};

/// The smallest gap on the slider, in percentage points. It is also the slider's step.
const SMALLEST_GAP: f64 = 0.1;
/// The largest gap on the slider, in percentage points.
const LARGEST_GAP: f64 = 10.0;
/// The gap that the slider starts at if none is published, in percentage points.
const USUAL_GAP: f64 = 1.0;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The results so far, from which the games' variance is estimated.
    pub report: Rc<Report>,
    /// Receives the experiment with as many games as are needed.
    pub on_change: Callback<Experiment>,
}

/// Two rows of a report that are compared.
#[derive(Clone, Copy)]
struct Pair {
    /// The row that has the comparison.
    row: usize,
    /// The row that it is compared with.
    against: usize,
}

impl Pair {
    /// Every comparison in `report`.
    fn all(report: &Report) -> Vec<Self> {
        let comparisons = report.rows.iter().map(|row| row.comparison).enumerate();
        comparisons
            .filter_map(|(row, comparison)| Some(Self { row, against: comparison?.against }))
            .collect()
    }

    fn label(self, report: &Report) -> String {
        let first = &report.rows[self.row].label;
        let second = &report.rows[self.against].label;
        text!("{first} against {second}", first, second)
    }

    /// The difference between the two published win rates, if both rows have one.
    fn published_gap(self, report: &Report) -> Option<f64> {
        let first = report.rows[self.row].paper?;
        let second = report.rows[self.against].paper?;
        Some(first.win_rate.value - second.win_rate.value)
    }
}

/// Works out the games that it takes to find a gap of the reader's choice, and offers to run them.
#[component]
pub fn SampleSize(Props { report, on_change }: &Props) -> Html {
    let chosen_row = use_state(|| 0);
    let chosen_points = use_state(|| None::<f64>);
    let refusal = use_state(String::new);

    let pairs = Pair::all(report);
    let Some(&pair) = pairs.iter().find(|pair| pair.row == *chosen_row).or(pairs.first()) else {
        return Html::default();
    };
    let options = pairs.iter().map(|pair| (pair.row.to_string(), pair.label(report))).collect();
    let published_gap = pair.published_gap(report);
    let points = chosen_points.unwrap_or_else(|| starting_points(published_gap));
    let gap = points / 100.0;
    let needs = report.needs(pair.row, Some(gap.copysign(published_gap.unwrap_or(1.0))));
    let runnable_games = needs
        .map(|needs| words::round_up(needs.here))
        .filter(|&games| games <= limits::GAMES && !report.has_learners());

    let on_choose_row = move |row: String| chosen_row.set(row.parse().unwrap_or(0));
    let on_choose_gap = Callback::from(move |text: String| chosen_points.set(text.parse().ok()));
    let on_run = {
        let report = report.clone();
        let on_change = on_change.clone();
        let refusal = refusal.setter();
        Callback::from(move |games: u64| {
            match report.experiment.amended(&[Entry::new("games", games)]) {
                Ok(changed) => {
                    on_change.emit(changed);
                    window().scroll_to_with_x_and_y(0.0, 0.0);
                    refusal.set(String::new());
                }
                Err(why) => refusal.set(why.to_string()),
            }
        })
    };

    let gap_label = text!("To find a true gap of {points} points", points = words::points(gap));
    let help = text!(
        "That gives four chances in five of a clear result. Half the gap takes four times the \
         games."
    );
    html! {
        <details class="power">
            <summary>{ text!("How many games do I need?") }</summary>
            <div class="entry">
                <label for="compared">{ text!("Comparing") }</label>
                <Input
                    id="compared"
                    widget={Widget::Select(options)}
                    value={pair.row.to_string()}
                    on_change={on_choose_row}
                />
            </div>
            <div class="entry">
                <label for="gap">{ gap_label }</label>
                <Input
                    id="gap"
                    widget={Widget::Slider {
                        min: SMALLEST_GAP,
                        max: LARGEST_GAP,
                        step: SMALLEST_GAP,
                    }}
                    value={points.to_string()}
                    on_change={&on_choose_gap}
                    on_drag={&on_choose_gap}
                />
            </div>
            <p class="finding">{ describe_needs(report, needs) }</p>
            <p class="help">{ help }</p>
            if let Some(games) = runnable_games {
                <p>
                    <button onclick={on_run.reform(move |_| games)}>
                        { text!("Run that many") }
                    </button>
                    { " " }
                    { &*refusal }
                </p>
            }
        </details>
    }
}

/// The slider's value until the reader moves it: the published gap, to a tenth of a point.
fn starting_points(published_gap: Option<f64>) -> f64 {
    let Some(gap) = published_gap else { return USUAL_GAP };
    ((gap.abs() * 1000.0).round() / 10.0).clamp(SMALLEST_GAP, LARGEST_GAP)
}

/// The games that are needed, in words, or why they can't be worked out.
fn describe_needs(report: &Report, needs: Option<Needs>) -> String {
    let Some(needs) = needs else {
        return match report.finding {
            None => text!("Waiting for the first games…"),
            Some(_) => {
                text!("This takes at least two training runs or two whole sets to work out.")
            }
        };
    };
    let here = words::about(needs.here);
    let apart = words::about(needs.apart);
    if report.has_learners() {
        text!(
            "About {here} games for each point, with the training runs raised in step. With every \
             game dealt apart, it would take {apart}.",
            here,
            apart
        )
    } else {
        text!(
            "About {here} games for each point. With every game dealt apart, it would take \
             {apart}.",
            here,
            apart
        )
    }
}
