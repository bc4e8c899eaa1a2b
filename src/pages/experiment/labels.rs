//! The list of what is compared: the arms and the pinned runs, to rename or to remove.

use std::rc::Rc;

use turncoat_core::{text, tr};
use turncoat_lab::{Entry, Experiment, Problem, limits};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::renaming::{FIELD_CLASS, one_line};

/// Something that has a label on the chart.
#[derive(Clone, Copy)]
enum Labelled {
    /// The arm with this index.
    Arm(usize),
    /// The pinned run with this index.
    Pin(usize),
    /// The current settings, beside a pinned run.
    Current,
}

impl Labelled {
    /// Lists all that has a label in `experiment`, each with that label.
    fn all(experiment: &Experiment) -> Vec<(Self, String)> {
        let mut all = Vec::new();
        for (index, arm) in experiment.arms().iter().enumerate() {
            all.push((Self::Arm(index), tr(&arm.label)));
        }
        for (index, label) in experiment.pin_labels().iter().enumerate() {
            if experiment.waiting_pin() != Some(index) {
                all.push((Self::Pin(index), label.clone()));
            }
        }
        all.extend(experiment.current_label().map(|label| (Self::Current, label.to_owned())));
        all
    }

    /// The key of its label, which is also the id of its field.
    fn key(self) -> String {
        match self {
            Self::Arm(index) => format!("arms.{}.label", index + 1),
            Self::Pin(index) => format!("pins.{}.label", index + 1),
            Self::Current => "current_label".to_owned(),
        }
    }

    /// What it is called beside its field.
    fn name(self) -> String {
        match self {
            Self::Arm(index) => text!("Setup {number}", number = index + 1),
            Self::Pin(index) => text!("Pinned run {number}", number = index + 1),
            Self::Current => text!("Current settings"),
        }
    }

    /// Returns `experiment` without it. The current settings can't be removed.
    fn remove_from(self, experiment: &Experiment) -> Result<Experiment, Problem> {
        match self {
            Self::Arm(index) => experiment.without_arm(index),
            Self::Pin(index) => experiment.without_pin(index),
            Self::Current => Ok(experiment.clone()),
        }
    }
}

/// Puts a refusal into the words of this list.
fn explain(problem: &Problem) -> String {
    if problem.message.key == "arm-label" {
        text!("Each setup needs a name, and no two can have the same one.")
    } else {
        problem.to_string()
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment whose arms and pinned runs are listed.
    pub experiment: Rc<Experiment>,
    /// Receives the experiment with a new label, or without an arm or a pin.
    pub on_change: Callback<Experiment>,
}

/// A field for each label, with a button that removes what it names.
#[component]
pub fn Labels(Props { experiment, on_change }: &Props) -> Html {
    let refusal = use_state(|| None::<String>);
    let refusal_setter = refusal.setter();
    use_effect_with(experiment.clone(), move |_| refusal_setter.set(None));
    let on_outcome = {
        let refusal = refusal.setter();
        let on_change = on_change.clone();
        Callback::from(move |outcome: Result<Experiment, Problem>| match outcome {
            Ok(changed) => on_change.emit(changed),
            Err(problem) => refusal.set(Some(explain(&problem))),
        })
    };

    let all = Labelled::all(experiment);
    if all.is_empty() {
        return Html::default();
    }
    let item = |(labelled, label): (Labelled, String)| {
        let renamed = experiment.clone();
        let onchange = on_outcome.reform(move |event: Event| {
            let typed = event.target_unchecked_into::<HtmlInputElement>().value();
            renamed.amended(&[Entry::new(&labelled.key(), one_line(&typed))])
        });
        let reduced = experiment.clone();
        let onclick = on_outcome.reform(move |_| {
            crate::browser::focus("labels");
            labelled.remove_from(&reduced)
        });
        html! {
            <li key={labelled.key()}>
                <label for={labelled.key()}>{ labelled.name() }</label>
                <input
                    type="text"
                    id={labelled.key()}
                    class={FIELD_CLASS}
                    maxlength={limits::LABEL_CHARS.to_string()}
                    value={label.clone()}
                    {onchange}
                />
                if !matches!(labelled, Labelled::Current) {
                    <button class="quiet" aria-label={text!("Remove “{label}”", label)} {onclick}>
                        { text!("Remove") }
                    </button>
                }
            </li>
        }
    };
    html! {
        <section class="compared" aria-labelledby="labels">
            <h2 id="labels" tabindex="-1">{ text!("Names on the chart") }</h2>
            <ul>{ for all.into_iter().map(item) }</ul>
            if let Some(why) = &*refusal {
                <p class="alert" role="alert">{ why }</p>
            }
        </section>
    }
}
