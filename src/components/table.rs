//! The tables behind the chart.

use turncoat_core::{text, tr};
use turncoat_lab::{Column, Report};
use yew::prelude::*;

pub fn tables(report: &Report) -> Html {
    let (more, chart) = (report.chart_table(), tr(report.experiment.chart().choice().label));
    html! {
        <section class="numbers">
            <h2>{ text!("The numbers") }</h2>
            { table(&report.table(), text!("Results table")) }
            if !more.is_empty() {
                <details>
                    <summary>{ text!("{chart}, in numbers", chart) }</summary>
                    { table(&more, chart) }
                </details>
            }
        </section>
    }
}

pub fn table(columns: &[Column], label: String) -> Html {
    let class = |column: &Column| column.numeric.then_some("number");
    let row = |at: usize| {
        let cells = columns
            .iter()
            .skip(1)
            .map(|column| html! { <td class={class(column)}>{ &column.cells[at] }</td> });
        html! { <tr><th scope="row">{ &columns[0].cells[at] }</th>{ for cells }</tr> }
    };
    let headings = columns.iter().map(|column| {
        html! {
            <th scope="col" class={class(column)}>{ column.heading.to_string() }</th>
        }
    });
    html! {
        <div class="scroller" tabindex="0" role="group" aria-label={label}>
            <table>
                <thead><tr>{ for headings }</tr></thead>
                <tbody>{ for (0..columns[0].cells.len()).map(row) }</tbody>
            </table>
        </div>
    }
}
