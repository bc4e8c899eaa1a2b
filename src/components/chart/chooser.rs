//! Buttons to draw the same games another way.

use std::rc::Rc;

use turncoat_core::{text, tr};
use turncoat_lab::{Entry, Experiment};
use yew::prelude::*;

use crate::components::controls::{Input, Widget};

/// Nothing if there is only one way.
pub fn chooser(experiment: &Rc<Experiment>, on_change: &Callback<Experiment>) -> Html {
    let (charts, shown) = (experiment.charts(), experiment.chart());
    let (experiment, on_change) = (experiment.clone(), on_change.clone());
    let choose = Callback::from(move |name: String| {
        let changed = experiment.amended(&[Entry::new("chart", name)]);
        changed
            .into_iter()
            .filter(|changed| changed.chart() != shown)
            .for_each(|changed| on_change.emit(changed));
    });
    let chips = charts.iter().map(|&chart| {
   let onclick = choose.reform(move |_| chart.choice().name.to_owned());
   html! { <button aria-pressed={(chart == shown).to_string()} {onclick}>{ tr(chart.choice().label) }</button> }
    });
    // On a phone, more than a row of buttons would push the chart off the screen.
    let many = charts.len() > 3;
    let options =
        charts.iter().map(|chart| (chart.choice().name.to_owned(), tr(chart.choice().label)));
    html! {
        <>
            if charts.len() > 1 { <div class={classes!("chips", "groups", many.then_some("wide-only"))} role="group" aria-label={text!("Chart to show")}>{ for chips }</div> }
            if many {
                <div class="entry groups narrow-only">
                    <label for="chart">{ text!("Show") }</label>
                    <Input id="chart" widget={Widget::Select(options.collect())} value={shown.choice().name} on_change={choose.clone()} />
                </div>
            }
        </>
    }
}
