//! The panel that holds an experiment's controls, and answers the changes that they ask for.

use std::rc::Rc;

use turncoat_core::{Message, text, tr};
use turncoat_lab::schema::Field;
use turncoat_lab::{Experiment, link};
use yew::prelude::*;

use super::change::{Change, Feedback, Refusal};
use super::edits;
use super::setting::SettingControl;
use super::sweep::Sweeps;
use crate::components::editor_link::EditorLink;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment whose settings are shown.
    pub experiment: Rc<Experiment>,
    /// Receives the experiment with each change that is accepted.
    pub on_change: Callback<Experiment>,
    /// The keys of the only controls to show. Without them, the whole panel is shown.
    #[prop_or_default]
    pub only: Option<Vec<String>>,
}

/// The controls of an experiment's settings and sweeps.
#[component]
pub fn Controls(props: &Props) -> Html {
    let experiment = &props.experiment;
    let (feedback, on_change) = use_changes(experiment, &props.on_change);
    let warnings = use_memo(experiment.clone(), |experiment| experiment.warnings());
    let control = |field: &Field, label: String| {
        let Some(value) = experiment.value(&field.key) else { return Html::default() };
        html! {
            <SettingControl
                key={field.key.clone()}
                {experiment}
                field={field.clone()}
                {label}
                value={value.clone()}
                warning={warning_about(&warnings, &field.key)}
                feedback={feedback.clone()}
                on_change={&on_change}
            />
        }
    };

    let unswept: Vec<&Field> =
        experiment.open_fields().filter(|field| !is_swept(experiment, field)).collect();
    if let Some(keys) = &props.only {
        let field_with_key = |key: &String| unswept.iter().copied().find(|field| field.key == *key);
        let fields: Vec<&Field> = keys.iter().filter_map(field_with_key).collect();
        let controls = fields.iter().map(|field| control(field, shortest_label(field, &fields)));
        return html! { <div class="dials">{ for controls }</div> };
    }

    let (mut prominent, folded): (Vec<&Field>, Vec<&Field>) =
        unswept.into_iter().partition(|field| is_prominent(experiment, field));
    prominent.sort_by_cached_key(|field| {
        experiment.controls().iter().position(|key| *key == field.key).unwrap_or(0)
    });
    let prominent_controls = prominent.iter().map(|field| control(field, field.title()));
    let sections = folded.chunk_by(|left, right| left.section == right.section).map(|fields| {
        let section = fields[0].section;
        html! {
            <fieldset key={section}>
                <legend>{ tr(section) }</legend>
                { for fields.iter().map(|field| control(field, tr(field.setting.label))) }
            </fieldset>
        }
    });
    html! {
        <aside class="controls" aria-label={text!("Settings")}>
            <h2>{ text!("Change something") }</h2>
            <EditorLink {experiment} />
            <div>{ for prominent_controls }</div>
            <h2>{ text!("Compare") }</h2>
            if experiment.has_parts() {
                <p class="help">
                    { text!("Each game's part opens by itself, with all of its settings.") }
                </p>
                <p class="buttons">
                    for part in experiment.parts() {
                        <a class="button" href={link::write(&part)}>{ tr(part.title()) }</a>
                    }
                </p>
            } else {
                <Sweeps {experiment} feedback={feedback.clone()} on_change={&on_change} />
                <details>
                    <summary>{ text!("More settings") }</summary>
                    <div>{ for sections }</div>
                </details>
            }
            if let Some(name) = experiment.origin() {
                <a class="reset" href={link::to_builtin(name)}>{ text!("Reset all settings") }</a>
            }
        </aside>
    }
}

/// Gives what has become of the changes so far, and the callback that asks for another. A change
/// that is accepted, and that makes a difference, goes on to `on_accept`.
#[hook]
fn use_changes(
    experiment: &Rc<Experiment>,
    on_accept: &Callback<Experiment>,
) -> (Feedback, Callback<Change>) {
    let refusal = use_state(|| None::<Refusal>);
    let change_count = use_state(|| 0);
    let refusal_setter = refusal.setter();
    use_effect_with(experiment.clone(), move |_| refusal_setter.set(None));

    let feedback = Feedback { change_count: *change_count, refusal: (*refusal).clone() };
    let experiment = experiment.clone();
    let on_accept = on_accept.clone();
    let on_change = Callback::from(move |Change { control, entries }| {
        let outcome = edits::apply(&experiment, &entries);
        change_count.set(*change_count + 1);
        match outcome {
            Ok(changed) => {
                refusal.set(None);
                if changed != *experiment {
                    on_accept.emit(changed);
                }
            }
            Err(problem) => refusal.set(Some(Refusal { control, why: problem.to_string() })),
        }
    });
    (feedback, on_change)
}

fn is_swept(experiment: &Experiment, field: &Field) -> bool {
    experiment.axes().iter().any(|axis| axis.key == field.key)
}

/// Whether the control of `field` is in plain sight, rather than folded under "More settings".
fn is_prominent(experiment: &Experiment, field: &Field) -> bool {
    match experiment.controls() {
        _ if experiment.has_parts() => true,
        [] => field.section == "Subject" || field.key == "games",
        keys => keys.contains(&field.key),
    }
}

/// The label of `field`, or its longer title if another of the `shown` fields has the same label.
fn shortest_label(field: &Field, shown: &[&Field]) -> String {
    let alike = shown.iter().filter(|other| other.setting.label == field.setting.label);
    if alike.count() == 1 { tr(field.setting.label) } else { field.title() }
}

/// The words of the first of `warnings` that is about the setting with this `key`.
fn warning_about(warnings: &[Message], key: &str) -> Option<String> {
    let is_about_key = |warning: &&Message| {
        warning.args.iter().any(|(name, value)| *name == "key" && value == key)
    };
    warnings.iter().find(is_about_key).map(ToString::to_string)
}
