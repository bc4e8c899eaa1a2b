//! The numbers of a chart that the results table does not hold, as a table and as a download.

use std::rc::Rc;

use turncoat_core::{text, tr};
use turncoat_lab::{Report, stopped};
use yew::prelude::*;

use super::chart::ChartContent;
use super::column_meanings;
use super::table::Table;
use crate::browser;
use crate::files::names::file_stem;
use crate::workers::latest_runs;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The results so far.
    pub report: Rc<Report>,
    /// Which of the report's charts the numbers are of.
    pub content: ChartContent,
}

/// A folded table beside a button that downloads it. A chart with no numbers of its own has
/// neither.
#[component]
pub fn ChartNumbers(Props { report, content }: &Props) -> Html {
    // The table can be long, so it is drawn only once it has been asked for.
    let has_been_opened = use_state_eq(|| false);
    let failure = use_state_eq(|| None::<String>);
    let columns = match content {
        ChartContent::Curves => report.curves_table(),
        ChartContent::Results => report.chart_table(),
    };
    if columns.is_empty() {
        return Html::default();
    }

    let (chart, button_label, meanings) = match content {
        ChartContent::Curves => (
            text!("Learning curves"),
            text!("Download the curves (CSV)"),
            columns.iter().map(|column| column_meanings::in_curves(report, column)).collect(),
        ),
        ChartContent::Results => (
            tr(report.experiment.chart().choice().label),
            text!("Download this chart's numbers (CSV)"),
            column_meanings::in_chart(report, &columns),
        ),
    };
    let onclick = {
        let report = report.clone();
        let content = *content;
        let failure = failure.setter();
        move |_| failure.set(download(&report, content).err())
    };
    let shows_table = *has_been_opened;
    html! {
        <div class="chart-numbers">
            <details ontoggle={move |_| has_been_opened.set(true)}>
                <summary>{ text!("{chart}, in numbers", chart) }</summary>
                if shows_table {
                    <Table {columns} {meanings} label={chart.clone()} />
                }
            </details>
            <button {onclick}>{ button_label }</button>
            if let Some(why) = &*failure {
                <p class="alert" role="alert">{ text!("The download failed. {why}", why) }</p>
            }
        </div>
    }
}

/// Has the browser save the chart's numbers, which are marked as stopped unless the run has ended.
fn download(report: &Rc<Report>, content: ChartContent) -> Result<(), String> {
    let (chart, csv) = match content {
        ChartContent::Curves => ("curves", report.curves_to_csv()),
        ChartContent::Results => (report.experiment.chart().choice().name, report.chart_to_csv()),
    };
    let mut csv = csv.unwrap_or_default();
    if !latest_runs::is_complete(report) {
        csv = stopped::mark_csv(&csv);
    }
    let stem = file_stem(&report.experiment);
    browser::offer(&format!("{stem}-{chart}.csv"), &csv).map_err(|error| browser::describe(&error))
}
