//! A table of figures.

use gloo_timers::callback::Timeout;
use turncoat_core::text;
use turncoat_lab::Column;
use web_sys::Element;
use yew::prelude::*;

use super::chart::use_width;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The columns, of which there must be at least one. The first holds the rows' headings.
    pub columns: Vec<Column>,
    /// The table's name for a screen reader.
    pub label: AttrValue,
    /// What each of the columns means, in their order. Without these, no column is explained.
    #[prop_or_default]
    pub meanings: Vec<Option<String>>,
}

/// A table with a list of what its columns mean. Where it does not fit, it says so, and scrolls
/// sideways behind its first column.
#[component]
pub fn Table(Props { columns, label, meanings }: &Props) -> Html {
    let scroller = use_node_ref();
    let overflows = use_overflow(&scroller);
    let class_of = |column: &Column| column.numeric.then_some("number");
    let meaning_of = |index: usize| meanings.get(index).cloned().flatten();
    let row_headings = &columns[0].cells;
    html! {
        <>
            if overflows {
                <p class="scroll-hint">{ text!("Scroll sideways to see every column.") }</p>
            }
            <div
                class={classes!("scroller", overflows.then_some("overflows"))}
                ref={scroller}
                tabindex="0"
                role="group"
                aria-label={label}
            >
                <table>
                    <thead>
                        <tr>
                            for (index, column) in columns.iter().enumerate() {
                                <th scope="col" class={class_of(column)} title={meaning_of(index)}>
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
                                    <td class={class_of(column)}>{ cell(column, row) }</td>
                                }
                            </tr>
                        }
                    </tbody>
                </table>
            </div>
            if !meanings.is_empty() {
                <details class="column-meanings">
                    <summary>{ text!("What the columns mean") }</summary>
                    <dl>
                        for (index, column) in columns.iter().enumerate() {
                            if let Some(meaning) = meaning_of(index) {
                                <dt>{ column.heading.to_string() }</dt>
                                <dd>{ meaning }</dd>
                            }
                        }
                    </dl>
                </details>
            }
        </>
    }
}

/// The content of one cell. A number's interval in brackets may go on a line of its own.
fn cell(column: &Column, row: usize) -> Html {
    let text = &column.cells[row];
    match text.split_once(" (").filter(|_| column.numeric) {
        Some((number, interval)) => html! {
            <span class="with-interval">
                { format!("{number} ") }
                <span>{ format!("({interval}") }</span>
            </span>
        },
        None => text.into(),
    }
}

/// How long after a drawing a table is measured.
const MEASURE_AFTER_MS: u32 = 50;

/// Whether the content of the element at `node` is wider than the element. It is measured after
/// each drawing.
#[hook]
fn use_overflow(node: &NodeRef) -> bool {
    // A change of width causes a drawing.
    use_width(node);
    let overflows = use_state_eq(|| false);
    let node = node.clone();
    let setter = overflows.setter();
    use_effect(move || {
        // To measure at once would make the browser lay the whole page out within this task.
        let timer = Timeout::new(MEASURE_AFTER_MS, move || {
            if let Some(element) = node.cast::<Element>() {
                setter.set(element.scroll_width() > element.client_width());
            }
        });
        move || drop(timer)
    });
    *overflows
}
