//! A table of figures.

use turncoat_lab::Column;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The columns, of which there must be at least one. The first holds the rows' headings.
    pub columns: Vec<Column>,
    /// The table's name for a screen reader.
    pub label: AttrValue,
}

/// A table that scrolls sideways where it does not fit.
#[component]
pub fn Table(Props { columns, label }: &Props) -> Html {
    let class_of = |column: &Column| column.numeric.then_some("number");
    let row_headings = &columns[0].cells;
    html! {
        <div class="scroller" tabindex="0" role="group" aria-label={label}>
            <table>
                <thead>
                    <tr>
                        for column in columns {
                            <th scope="col" class={class_of(column)}>
                                { column.heading.to_string() }
                            </th>
                        }
                    </tr>
                </thead>
                <tbody>
                    for (row, heading) in row_headings.iter().enumerate() {
                        <tr>
                            <th scope="row">{ heading }</th>
                            for column in &columns[1..] {
                                <td class={class_of(column)}>{ &column.cells[row] }</td>
                            }
                        </tr>
                    }
                </tbody>
            </table>
        </div>
    }
}
