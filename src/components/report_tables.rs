//! The tables behind a chart.

use std::rc::Rc;

use turncoat_core::{text, tr};
use turncoat_lab::Report;
use yew::prelude::*;

use super::table::Table;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The results to tabulate.
    pub report: Rc<Report>,
}

/// The table of a report's points, and the table of its chart if that shows other figures.
#[component]
pub fn ReportTables(Props { report }: &Props) -> Html {
    let chart_columns = report.chart_table();
    let chart = tr(report.experiment.chart().choice().label);
    html! {
        <section class="numbers">
            <h2>{ text!("The numbers") }</h2>
            <Table columns={report.table()} label={text!("Results table")} />
            if !chart_columns.is_empty() {
                <details>
                    <summary>{ text!("{chart}, in numbers", chart) }</summary>
                    <Table columns={chart_columns} label={chart.clone()} />
                </details>
            }
        </section>
    }
}
