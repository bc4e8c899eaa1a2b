//! Buttons to draw the same games another way.

use std::rc::Rc;

use turncoat_lab::{Entry, Experiment};
use yew::prelude::*;

/// Nothing if there is only one way.
pub fn chooser(experiment: &Rc<Experiment>, on_change: &Callback<Experiment>) -> Html {
    let (charts, shown) = (experiment.charts(), experiment.chart());
    let chips = charts.iter().map(|&chart| {
        let (experiment, on_change) = (experiment.clone(), on_change.clone());
        let onclick = move |_| {
            let changed = experiment.amended(&[Entry::new("chart", chart.choice().name)]);
            changed.into_iter().filter(|_| chart != shown).for_each(|changed| on_change.emit(changed));
        };
        html! { <button aria-pressed={(chart == shown).to_string()} {onclick}>{ chart.choice().label }</button> }
    });
    html! { if charts.len() > 1 { <div class="chips groups" role="group" aria-label="Chart to show">{ for chips }</div> } }
}
