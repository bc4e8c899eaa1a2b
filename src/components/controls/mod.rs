//! The controls, generated from the game's declared settings.

mod edits;
mod inputs;
mod setting;
mod sweep;

use std::rc::Rc;

use turncoat_core::{Message, text, tr};
use turncoat_lab::schema::Field;
use turncoat_lab::{Entry, Experiment, link};
use yew::prelude::*;

use super::editor_link::EditorLink;
use inputs::Answer;
pub use inputs::{Input, Widget};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub experiment: Rc<Experiment>,
    pub on_change: Callback<Experiment>,
    /// If given, the keys of the only controls to show.
    #[prop_or_default]
    pub only: Option<Vec<String>>,
}

/// A change that was not made.
struct Refusal {
    /// The id of the control that asked for it.
    control: String,
    why: String,
}

/// What every control needs: the experiment, and a way to ask for changes to it.
struct Panel<'a> {
    experiment: &'a Rc<Experiment>,
    /// Takes the asking control's id, and its changes.
    change: Callback<(String, Vec<Entry>)>,
    /// How many changes have been asked for.
    asked: u32,
    /// Why the latest was refused, if it was.
    refusal: Option<&'a Refusal>,
    warnings: &'a [Message],
}

impl Panel<'_> {
    /// A callback for the control `id`, which turns its new text into changes.
    fn on(
        &self,
        id: &str,
        changes: impl Fn(&Experiment, &str) -> Vec<Entry> + 'static,
    ) -> Callback<String> {
        let (id, experiment) = (id.to_owned(), self.experiment.clone());
        self.change.reform(move |text: String| (id.clone(), changes(&experiment, &text)))
    }

    fn answer_for(&self, id: &str) -> Answer {
        let is_refusal = self.refusal.is_some_and(|refusal| refusal.control == id);
        Answer { count: self.asked, is_refusal }
    }

    fn refusal_for(&self, id: &str) -> Html {
        html! {
            if let Some(refusal) = self.refusal.filter(|refusal| refusal.control == id) {
                <p class="alert" role="alert">
                    <strong>{ text!("That change was not made.") }</strong>
                    { " " }
                    { &refusal.why }
                </p>
            }
        }
    }

    fn warning_for(&self, key: &str) -> Html {
        let is_about = |warning: &&Message| {
            warning.args.iter().any(|(name, value)| *name == "key" && value == key)
        };
        html! {
            if let Some(warning) = self.warnings.iter().find(is_about) {
                <p class="warning">{ warning.to_string() }</p>
            }
        }
    }
}

#[component]
pub fn Controls(props: &Props) -> Html {
    let experiment = &props.experiment;
    let refusal = use_state(|| None::<Refusal>);
    let asked = use_state(|| 0);
    let warnings = use_memo(experiment.clone(), |experiment| experiment.warnings());
    let clear = refusal.setter();
    use_effect_with(experiment.clone(), move |_| clear.set(None));
    let (base, on_change, refuse) = (experiment.clone(), props.on_change.clone(), refusal.setter());
    let count = asked.clone();
    let change = Callback::from(move |(control, changes): (String, Vec<Entry>)| {
        let outcome = edits::apply(&base, &changes);
        count.set(*count + 1);
        refuse.set(
            outcome.as_ref().err().map(|problem| Refusal { control, why: problem.to_string() }),
        );
        outcome
            .into_iter()
            .filter(|changed| changed != &*base)
            .for_each(|changed| on_change.emit(changed));
    });
    let panel =
        Panel { experiment, change, asked: *asked, refusal: refusal.as_ref(), warnings: &warnings };

    let fixed = |field: &&Field| experiment.axes().iter().all(|axis| axis.key != field.key);
    if let Some(keys) = &props.only {
        let fields = keys.iter().filter_map(|key| {
            experiment.open_fields().filter(fixed).find(|field| field.key == *key)
        });
        let label = |field: &Field| match fields
            .clone()
            .filter(|other| other.setting.label == field.setting.label)
            .count()
        {
            1 => tr(field.setting.label),
            _ => field.title(),
        };
        return html! {
            <div class="dials">
                { for fields.clone().map(|field| panel.setting(field, &label(field))) }
            </div>
        };
    }
    let (mut first, rest): (Vec<&Field>, Vec<&Field>) =
        experiment.open_fields().filter(fixed).partition(|field| is_prominent(experiment, field));
    let place = |field: &&Field| experiment.controls().iter().position(|key| *key == field.key);
    first.sort_by_key(|field| place(field).unwrap_or(0));
    let sections = rest.chunk_by(|a, b| a.section == b.section).map(|fields| {
        html! {
            <fieldset key={fields[0].section}>
                <legend>{ tr(fields[0].section) }</legend>
                { for fields.iter().map(|field| panel.setting(field, &tr(field.setting.label))) }
            </fieldset>
        }
    });
    html! {
        <aside class="controls" aria-label={text!("Settings")}>
            <h2>{ text!("Change something") }</h2>
            <EditorLink experiment={experiment.clone()} />
            <div>{ for first.iter().map(|field| panel.setting(field, &field.title())) }</div>
            <h2>{ text!("Compare") }</h2>
            if experiment.has_parts() {
                <p class="help">
                    { text!("Each game's part opens by itself, with all of its settings.") }
                </p>
                <p class="buttons">
                    { for experiment.parts().iter().map(|part| html! { <a class="button" href={link::write(part)}>{ tr(part.title()) }</a> }) }
                </p>
            } else {
                { panel.sweeps() }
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

fn is_prominent(experiment: &Experiment, field: &Field) -> bool {
    match experiment.controls() {
        [] => field.section == "Subject" || field.key == "games" || experiment.has_parts(),
        keys => keys.contains(&field.key) || experiment.has_parts(),
    }
}
