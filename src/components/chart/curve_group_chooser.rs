//! Choosing which learning curves are shown.

use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::Experiment;
use yew::prelude::*;

use super::curve_groups::Grouping;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment whose learners have the curves.
    pub experiment: Rc<Experiment>,
    /// The place of the chosen group. It wraps round if there are now fewer groups.
    pub chosen: usize,
    /// Receives the place of the group that the reader chooses.
    pub on_choose: Callback<usize>,
}

/// A button for each group of curves, if they don't all fit on one chart.
#[component]
pub fn CurveGroupChooser(Props { experiment, chosen, on_choose }: &Props) -> Html {
    let groups = Grouping::of(experiment).groups(experiment);
    let buttons = groups.iter().enumerate().map(|(index, group)| {
        let is_chosen = index == chosen % groups.len();
        let onclick = on_choose.reform(move |_| index);
        html! { <button aria-pressed={is_chosen.to_string()} {onclick}>{ group.name }</button> }
    });
    html! {
        if groups.len() > 1 {
            <div class="chips groups" role="group" aria-label={text!("Curves to show")}>
                { for buttons }
            </div>
        }
    }
}
