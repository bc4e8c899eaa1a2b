//! The tables behind a chart.

use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::{Chart, Column, Report};
use yew::prelude::*;

use super::chart::ChartContent;
use super::chart_numbers::ChartNumbers;
use super::column_meanings;
use super::table::Table;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The results to tabulate.
    pub report: Rc<Report>,
}

/// The table of a report's points, and the numbers of each chart that shows other figures.
#[component]
pub fn ReportTables(Props { report }: &Props) -> Html {
    let shows_all = use_state(|| false);
    let chart = report.experiment.chart();
    let mut columns = report.table();
    let has_specialist_columns = columns.iter().any(|column| !is_essential(column, chart));
    columns.retain(|column| *shows_all || is_essential(column, chart));
    let meanings: Vec<_> =
        columns.iter().map(|column| column_meanings::in_results(report, column)).collect();

    let toggle_label =
        if *shows_all { text!("Show fewer columns") } else { text!("Show more columns") };
    let toggle = move |_| shows_all.set(!*shows_all);
    html! {
        <section class="numbers">
            <header>
                <h2>{ text!("The numbers") }</h2>
                if has_specialist_columns {
                    <button onclick={toggle}>{ toggle_label }</button>
                }
            </header>
            <Table {columns} {meanings} label={text!("Results table")} />
            <ChartNumbers {report} content={ChartContent::Curves} />
            <ChartNumbers {report} content={ChartContent::Results} />
        </section>
    }
}

/// Whether `column` is shown before the reader asks for more, under this kind of `chart`.
fn is_essential(column: &Column, chart: Chart) -> bool {
    match column.heading.key {
        "point" | "x-title" | "win-rate" | "interval" => true,
        "paper" | "verdict" | "difference" | "difference-from" => true,
        // These charts draw accuracy, or compare it in their findings.
        "accuracy" => matches!(
            chart,
            Chart::Knowledge | Chart::Rounds | Chart::Calibration | Chart::SetAccuracy
        ),
        _ => false,
    }
}
