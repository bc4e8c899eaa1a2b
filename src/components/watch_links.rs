//! The links from a point of a chart to its games.

use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::replay::{Find, ReplayRequest};
use turncoat_lab::{Report, Row};
use yew::prelude::*;

use super::controls::{Input, Widget};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The report, whose rows are the points to choose from.
    pub report: Rc<Report>,
    /// The experiment's link.
    pub link: String,
    /// The chosen row. If the report no longer has it, the last row is shown.
    pub row: usize,
    /// Receives the row that the reader chooses.
    pub on_choose_row: Callback<usize>,
}

/// The label of `row`, after the name of the x axis if the label is a bare number.
fn name_of(report: &Report, row: &Row) -> String {
    let setting = &report.experiment.layout().x_title;
    if setting.is_empty() || row.label.trim_end_matches('%').parse::<f64>().is_err() {
        return row.label.clone();
    }
    text!("{setting}: {value}", setting, value = &row.label)
}

/// A menu of the points, and links to a win, a loss and the first game of the chosen one.
#[component]
pub fn WatchLinks(Props { report, link, row, on_choose_row }: &Props) -> Html {
    let shown_row = (*row).min(report.rows.len() - 1);
    let link_to = |find: Option<Find>| {
        let mut request = ReplayRequest::new(report.rows[shown_row].slot + 1, 1);
        request.find = find;
        request.link_from(link)
    };
    let rows = report.rows.iter().enumerate();
    let options = rows.map(|(index, row)| (index.to_string(), name_of(report, row))).collect();
    let on_change = on_choose_row.reform(|index: String| index.parse().unwrap_or(0));
    html! {
        <div class="watch">
            <label for="watch-point">{ text!("Watch a game") }</label>
            <Input
                id="watch-point"
                widget={Widget::Select(options)}
                value={shown_row.to_string()}
                {on_change}
            />
            <a class="button" href={link_to(Some(Find::Win))}>
                { text!("A win") }
            </a>
            <a class="button" href={link_to(Some(Find::Loss))}>{ text!("A loss") }</a>
            <a class="button" href={link_to(None)}>{ text!("By number") }</a>
        </div>
    }
}
