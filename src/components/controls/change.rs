//! The changes that controls ask for, and the answers that they get.

use std::rc::Rc;

use turncoat_core::setting::{Settings, Value};
use turncoat_core::{Message, text};
use turncoat_lab::schema::Field;
use turncoat_lab::{Experiment, Point};
use yew::prelude::*;

use super::edits::{self, Edit};
use super::input::Answer;
use crate::registry::registry;

/// A change to the experiment that a control asks for.
#[derive(Clone)]
struct Change {
    /// The id of the control that asks.
    control: String,
    /// What it asks for.
    edit: Edit,
}

/// What became of the latest change.
#[derive(Clone)]
enum Outcome {
    /// It was made, and did more than was asked, as the `notice` says. That is true for as long as
    /// the experiment has these `points`.
    Made { control: String, notice: String, points: Vec<Point> },
    /// It was not made, for the reason `why`.
    Refused { control: String, why: String },
}

/// What all the controls of one panel share: the experiment, and the way to change it.
#[derive(Clone)]
pub struct Form {
    /// The experiment that is being run.
    pub experiment: Rc<Experiment>,
    /// The experiment that it started from, if that is a built-in one.
    original: Rc<Option<Experiment>>,
    /// The experiment's warnings.
    warnings: Rc<Vec<Message>>,
    /// A number that grows whenever a change is answered or the experiment is replaced.
    revision: u32,
    /// What became of the latest change, if there is anything to say about it.
    outcome: Option<Rc<Outcome>>,
    /// Receives the changes that the controls ask for.
    on_change: Callback<Change>,
}

/// A form changes only with its revision, and to compare experiments for each control is slow.
impl PartialEq for Form {
    fn eq(&self, other: &Self) -> bool {
        self.revision == other.revision && self.on_change == other.on_change
    }
}

impl Form {
    /// A callback with which the control with this `id` asks for the edit that `to_edit` gives.
    pub fn callback<T: 'static>(
        &self,
        id: &str,
        to_edit: impl Fn(T) -> Edit + 'static,
    ) -> Callback<T> {
        let control = id.to_owned();
        self.on_change
            .reform(move |input| Change { control: control.clone(), edit: to_edit(input) })
    }

    /// The answer for the control with this `id`.
    pub fn answer_for(&self, id: &str) -> Answer {
        let is_refusal = matches!(
            self.outcome.as_deref(),
            Some(Outcome::Refused { control, .. }) if control == id
        );
        Answer { count: self.revision, is_refusal }
    }

    /// What there is to say about the latest change, if the control with this `id` asked for it.
    pub fn outcome_for(&self, id: &str) -> Html {
        match self.outcome.as_deref() {
            Some(Outcome::Refused { control, why }) if control == id => html! {
                <p class="alert" role="alert">
                    <strong>{ text!("That change was not made.") }</strong>
                    { " " }
                    { why }
                </p>
            },
            Some(Outcome::Made { control, notice, .. }) if control == id => html! {
                <p class="side-effect" role="status">{ notice }</p>
            },
            _ => Html::default(),
        }
    }

    /// The first warning about the setting with this `key`, in plain words.
    pub fn warning_about(&self, key: &str) -> Option<String> {
        let is_about_key = |warning: &&Message| {
            warning.args.iter().any(|(name, value)| *name == "key" && value == key)
        };
        self.warnings.iter().find(is_about_key).map(|warning| self.experiment.explain(warning))
    }

    /// The value that `field` had in the original experiment, if it has another now.
    pub fn changed_from(&self, field: &Field) -> Option<Value> {
        let original = Option::as_ref(&self.original)?;
        if edits::is_swept(original, &field.key) {
            return None;
        }
        let default = default_value(&self.experiment, field);
        let before = original.value(&field.key).unwrap_or(&default);
        (self.experiment.value(&field.key)? != before).then(|| before.clone())
    }
}

/// The value that `field` has in `experiment` until it is set. An agent brings its own estimator.
fn default_value(experiment: &Experiment, field: &Field) -> Value {
    let own_estimator = field.key.strip_suffix("estimator.kind").and_then(|table| {
        let agent = experiment.value(&format!("{table}agent"))?;
        experiment.game().default_estimator_of(&agent.to_string())
    });
    match own_estimator {
        Some(name) => Value::Name(name.to_owned()),
        None => field.setting.kind.default_value(),
    }
}

/// Gives the form of `experiment`. A change that is accepted, and that makes a difference, goes on
/// to `on_accept`.
#[hook]
pub fn use_form(experiment: &Rc<Experiment>, on_accept: &Callback<Experiment>) -> Form {
    let original = use_memo(experiment.origin(), |&name| registry().open_named(name?).ok());
    // The last value that each setting had while it was not swept.
    let unswept_values = use_mut_ref(Settings::new);
    let revision = use_mut_ref(|| 0);
    let outcome = use_mut_ref(|| None::<Rc<Outcome>>);
    let redraw = use_force_update();

    // The experiment is also replaced by Back, Forward and links. Every control then shows its
    // value again, even one that was left half typed.
    let warnings = use_memo(experiment.clone(), |experiment| {
        *revision.borrow_mut() += 1;
        outcome.borrow_mut().take_if(|outcome| match &**outcome {
            Outcome::Made { points, .. } => points != experiment.points(),
            Outcome::Refused { .. } => true,
        });
        let settings = experiment.points()[0].settings.clone().into_iter();
        let unswept = settings.filter(|(key, _)| !edits::is_swept(experiment, key));
        unswept_values.borrow_mut().extend(unswept);
        experiment.warnings()
    });
    let on_change = {
        let revision = revision.clone();
        let outcome = outcome.clone();
        let inputs = (experiment.clone(), on_accept.clone());
        use_callback(inputs, move |Change { control, edit }, (experiment, on_accept)| {
            *revision.borrow_mut() += 1;
            let result = edit.apply_after(experiment, &unswept_values.borrow());
            match result {
                Ok(changed) => {
                    outcome.replace(edit.notice(experiment, &changed).map(|notice| {
                        let points = changed.points().to_vec();
                        Rc::new(Outcome::Made { control, notice, points })
                    }));
                    if changed != **experiment {
                        on_accept.emit(changed);
                    }
                }
                Err(problem) => {
                    let why = experiment.explain(&problem.message);
                    outcome.replace(Some(Rc::new(Outcome::Refused { control, why })));
                }
            }
            redraw.force_update();
        })
    };
    let revision = *revision.borrow();
    let outcome = outcome.borrow().clone();
    Form { experiment: experiment.clone(), original, warnings, revision, outcome, on_change }
}
