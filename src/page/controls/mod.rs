//! The controls, generated from the game's declared settings.

mod edits;
mod inputs;
mod setting;
mod sweep;

use std::rc::Rc;

use turncoat_core::{text, tr};
use turncoat_lab::schema::Field;
use turncoat_lab::{Entry, Experiment, link, sorted_by};
use yew::prelude::*;

pub use inputs::{Input, Widget};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub experiment: Rc<Experiment>,
    pub on_change: Callback<Experiment>,
    /// If given, the keys of the only controls to show.
    #[prop_or_default]
    pub only: Option<Vec<String>>,
}

/// What every control needs: the experiment, and a way to ask for changes to it.
struct Panel<'a> {
    experiment: &'a Rc<Experiment>,
    /// Takes the asking control's id, and its changes.
    change: Callback<(String, Vec<Entry>)>,
    /// The control whose last change was refused, and why.
    refusal: Option<&'a (String, String)>,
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

    fn refusal_for(&self, id: &str) -> Html {
        let why = self.refusal.filter(|(refused, _)| refused == id).map(|(_, why)| why);
        html! { if let Some(why) = why { <p class="alert" role="alert">{ why }</p> } }
    }
}

#[component]
pub fn Controls(props: &Props) -> Html {
    let experiment = &props.experiment;
    let refusal = use_state(|| None::<(String, String)>);
    let clear = refusal.setter();
    use_effect_with(experiment.clone(), move |_| clear.set(None));
    let (base, on_change, refuse) = (experiment.clone(), props.on_change.clone(), refusal.setter());
    let change = Callback::from(move |(id, changes): (String, Vec<Entry>)| {
        let outcome = edits::apply(&base, &changes);
        refuse.set(outcome.as_ref().err().map(|problem| (id, problem.to_string())));
        outcome
            .into_iter()
            .filter(|changed| changed != &*base)
            .for_each(|changed| on_change.emit(changed));
    });
    let panel = Panel { experiment, change, refusal: refusal.as_ref() };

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
    let (first, rest): (Vec<&Field>, Vec<&Field>) =
        experiment.open_fields().filter(fixed).partition(|field| is_prominent(experiment, field));
    let place = |field: &&Field| experiment.controls().iter().position(|key| *key == field.key);
    let first = sorted_by(first, |field| place(field).unwrap_or(0) as f64);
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
            { super::consent::editing(experiment) }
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
