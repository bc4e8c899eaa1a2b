//! The table behind the chart.

use turncoat_lab::{Column, Report};
use yew::prelude::*;

pub fn table(report: &Report) -> Html {
    let columns = report.table();
    let class = |column: &Column| column.numeric.then_some("number");
    let row = |at: usize| {
        let cells = columns
            .iter()
            .skip(1)
            .map(|column| html! { <td class={class(column)}>{ &column.cells[at] }</td> });
        html! { <tr><th scope="row">{ &columns[0].cells[at] }</th>{ for cells }</tr> }
    };
    let headings = columns.iter().map(|column| html! { <th scope="col" class={class(column)}>{ column.heading.to_string() }</th> });
    html! {
        <section class="numbers">
            <h2>{ "The numbers" }</h2>
            <div class="scroller" tabindex="0" role="group" aria-label="Results table">
                <table>
                    <thead><tr>{ for headings }</tr></thead>
                    <tbody>{ for (0..report.rows.len()).map(row) }</tbody>
                </table>
            </div>
        </section>
    }
}
