//! The top of the experiment page: the title, what is played, and the buttons to pin and present.

use std::rc::Rc;

use turncoat_core::{text, tr};
use turncoat_lab::Experiment;
use yew::prelude::*;

use super::title::Title;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment that is introduced.
    pub experiment: Rc<Experiment>,
    /// The experiment's link.
    pub link: String,
    /// Receives the experiment with a new title, or with one pin more or fewer.
    pub on_change: Callback<Experiment>,
}

/// The experiment's own description if that still holds, and otherwise what is played.
fn lede(experiment: &Experiment) -> String {
    let joined = |first: String, second: String| text!("{first} {second}", first, second);
    match experiment.current_about() {
        "" => experiment.setup().into_iter().reduce(joined).unwrap_or_default(),
        about => tr(about),
    }
}

/// All that stands above the results.
#[component]
pub fn Header(Props { experiment, link, on_change }: &Props) -> Html {
    let why_not_pinned = use_state_eq(|| None::<String>);
    let refusal_setter = why_not_pinned.setter();
    use_effect_with(experiment.clone(), move |_| refusal_setter.set(None));
    let on_pin = {
        let experiment = experiment.clone();
        let on_change = on_change.clone();
        let refusal = why_not_pinned.setter();
        move |_| {
            let outcome = match experiment.waiting_pin() {
                Some(pin) => experiment.without_pin(pin),
                None => experiment.pinned(),
            };
            match outcome {
                Ok(changed) => on_change.emit(changed),
                Err(problem) => refusal.set(Some(experiment.explain(&problem.message))),
            }
        }
    };
    let is_waiting = experiment.waiting_pin().is_some();
    let pin_note = if is_waiting {
        Some(text!("Pinned. Now change a setting, and we will compare the new run with this one."))
    } else {
        (*why_not_pinned).clone()
    };

    let lede = use_memo(experiment.clone(), |experiment| lede(experiment));
    let warnings = use_memo(experiment.clone(), |experiment| experiment.warnings());
    let present = format!("#/present{}", link.trim_start_matches('#'));
    html! {
        <header>
            <div class="experiment-toolbar">
                <p class="eyebrow">
                    <a href="#/experiments">{ text!("Experiments") }</a>
                    { " / " }
                    { tr(experiment.game().choice.label) }
                </p>
                <button title={text!("Keep this run to compare with the next")} onclick={on_pin}>
                    { if is_waiting { text!("Unpin") } else { text!("Pin this run") } }
                </button>
                <a class="button primary" href={present} title={text!("Show it as a slide")}>
                    { text!("Present") }
                </a>
            </div>
            <Title {experiment} {on_change} />
            <p class="lede">{ (*lede).clone() }</p>
            for warning in warnings.iter() {
                <p class="warning" role="note">{ experiment.explain(warning) }</p>
            }
            <div aria-live="polite">
                if let Some(note) = pin_note {
                    <p class="pin-note">{ note }</p>
                }
            </div>
        </header>
    }
}
