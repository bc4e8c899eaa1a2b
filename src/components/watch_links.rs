//! From a point of a chart to one of its games.

use turncoat_core::text;
use turncoat_lab::Report;
use turncoat_lab::replay::Cue;
use yew::prelude::*;

use super::controls::{Input, Widget};

/// `chosen` is the row, and `link` the experiment's.
pub fn bar(report: &Report, chosen: &UseStateHandle<usize>, link: &str) -> Html {
    let row = (**chosen).min(report.rows.len() - 1);
    let to = |find: Option<bool>| {
        Cue { point: report.rows[row].slot + 1, find, ..Cue::default() }.before(link)
    };
    let options =
        report.rows.iter().enumerate().map(|(at, row)| (at.to_string(), row.label.clone()));
    let choose = chosen.setter();
    html! {
        <div class="watch">
            <label for="watch-point">{ text!("Watch a game") }</label>
            <Input id="watch-point" widget={Widget::Select(options.collect())} value={row.to_string()} on_change={move |row: String| choose.set(row.parse().unwrap_or(0))} />
            <a class="button" id="watch-win" href={to(Some(true))}>{ text!("A win") }</a>
            <a class="button" href={to(Some(false))}>{ text!("A loss") }</a>
            <a class="button" href={to(None)}>{ text!("By number") }</a>
        </div>
    }
}
