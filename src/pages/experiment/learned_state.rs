//! One state of a learner's table.

use turncoat_core::learning::Cell;
use turncoat_core::text;
use turncoat_lab::{Learned, words};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The state, and the values of its actions.
    pub state: Learned,
}

/// A state drawn as a small grid, with the value of each of its actions.
#[component]
pub fn LearnedState(Props { state }: &Props) -> Html {
    let Learned { sketch, values } = state;
    let best_value = values.q.into_iter().fold(0.0, f64::max);
    let actions = sketch.actions.iter().zip(values.q).zip(values.visits);
    let actions = actions.map(|((name, value), visits)| {
        let is_tried = visits > 0;
        let class = classes!((is_tried && value == best_value).then_some("best"));
        let title = text!("Tried {count} times", count = words::count(visits.into()));
        let shown_value = if is_tried { value.round().to_string() } else { "–".to_owned() };
        html! {
            <li {class} style={format!("--q:{value}%")} {title}>
                <span>{ name }</span>
                <span>{ shown_value }</span>
            </li>
        }
    });
    html! {
        <li class="panel">
            <h3>{ &sketch.title }</h3>
            <p class="help">
                { text!("Met {count} times", count = words::count(values.total_visits())) }
            </p>
            <table class="sketch">
                <tbody>
                    for row in &sketch.grid {
                        <tr>{ for row.iter().map(cell_html) }</tr>
                    }
                </tbody>
            </table>
            <ul class="values">{ for actions }</ul>
        </li>
    }
}

fn cell_html(cell: &Cell) -> Html {
    match cell {
        Cell::Heading(text) if !text.is_empty() => html! { <th>{ text }</th> },
        Cell::Heading(_) => html! { <td class="corner" /> },
        Cell::Plain(text) => html! { <td>{ text }</td> },
        Cell::Good(text) => html! { <td class="good">{ text }</td> },
        Cell::Bad(text) => html! { <td class="bad">{ text }</td> },
    }
}
