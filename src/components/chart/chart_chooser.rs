//! Choosing another way to draw the same games.

use std::rc::Rc;

use turncoat_core::{text, tr};
use turncoat_lab::{Entry, Experiment};
use yew::prelude::*;

use crate::components::controls::{Input, Widget};

/// On a phone, more buttons than this would push the chart off the screen, so a menu replaces them.
const MOST_BUTTONS_ON_PHONE: usize = 3;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment, which knows the charts that suit it.
    pub experiment: Rc<Experiment>,
    /// Receives the experiment with another chart.
    pub on_change: Callback<Experiment>,
}

/// A button for each of the experiment's charts, if it has more than one.
#[component]
pub fn ChartChooser(Props { experiment, on_change }: &Props) -> Html {
    let choices: Vec<_> = experiment.charts().iter().map(|chart| chart.choice()).collect();
    let shown = experiment.chart().choice();
    let on_choose = {
        let experiment = experiment.clone();
        let on_change = on_change.clone();
        Callback::from(move |name: String| {
            if let Ok(changed) = experiment.amended(&[Entry::new("chart", name)])
                && changed.chart() != experiment.chart()
            {
                on_change.emit(changed);
            }
        })
    };
    let buttons = choices.iter().map(|&choice| {
        let is_shown = choice == shown;
        let onclick = on_choose.reform(move |_| choice.name.to_owned());
        html! {
            <button aria-pressed={is_shown.to_string()} {onclick}>{ tr(choice.label) }</button>
        }
    });
    let needs_menu = choices.len() > MOST_BUTTONS_ON_PHONE;
    let class = classes!("chips", "groups", needs_menu.then_some("wide-only"));
    let options = choices.iter().map(|choice| (choice.name.to_owned(), tr(choice.label)));
    html! {
        <>
            if choices.len() > 1 {
                <div {class} role="group" aria-label={text!("Chart to show")}>{ for buttons }</div>
            }
            if needs_menu {
                <div class="entry groups narrow-only">
                    <label for="chart">{ text!("Show") }</label>
                    <Input
                        id="chart"
                        widget={Widget::Select(options.collect())}
                        value={shown.name}
                        on_change={&on_choose}
                    />
                </div>
            }
        </>
    }
}
