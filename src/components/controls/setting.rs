//! The control for one setting.

use std::rc::Rc;

use turncoat_core::setting::{Kind, Value};
use turncoat_core::{text, tr};
use turncoat_lab::schema::Field;
use turncoat_lab::{Experiment, words};
use yew::prelude::*;

use super::change::{Change, Feedback, RefusalAlert, set_key};
use super::input::{Input, Widget};
use crate::browser;

/// Past this many steps, a slider can't be set exactly.
const MOST_STEPS: f64 = 100.0;
/// The steps for a slider whose value, from a link or a file, lies between its usual ones.
const FINER_STEPS: [f64; 4] = [0.1, 0.01, 0.001, 0.0001];
/// A value this close to a whole number of steps counts as lying on a step.
const STEP_TOLERANCE: f64 = 1e-9;
/// A new seed is below this, because six digits can be read out to a class.
const SEED_LIMIT: u32 = 1_000_000;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment that has the setting.
    pub experiment: Rc<Experiment>,
    /// The setting and its key, which is also the control's id.
    pub field: Field,
    /// The control's label.
    pub label: AttrValue,
    /// The setting's value in the experiment.
    pub value: Value,
    /// The experiment's warning about this setting, if it has one.
    pub warning: Option<String>,
    /// What has become of the panel's changes so far.
    pub feedback: Feedback,
    /// Receives the change that the control asks for.
    pub on_change: Callback<Change>,
}

/// A setting's label, its form control, its help, and whatever is amiss with it.
#[component]
pub fn SettingControl(props: &Props) -> Html {
    let Props { experiment, field, label, value, warning, feedback, on_change } = props;
    let id = &field.key;
    let answer = feedback.answer_for(id);
    let dragged_to = use_state_eq(|| None::<f64>);
    let dragged_setter = dragged_to.setter();
    use_effect_with((value.clone(), answer), move |_| dragged_setter.set(None));

    let widget = widget_for(&field.setting.kind, value);
    let is_slider = matches!(widget, Widget::Slider { .. });
    let slider_text = is_slider.then(|| match *dragged_to {
        Some(number) => field.show(&Value::Number(number)),
        None => field.show(value),
    });
    let is_seed = field.key == "seed";
    let input_text = match (value, &widget) {
        (&Value::Whole(count), Widget::Text) if !is_seed => words::count(count),
        _ => value.to_string(),
    };

    let on_change = set_key(on_change, id, &field.key);
    let on_drag = if is_slider {
        Callback::from(move |text: String| dragged_to.set(text.parse().ok()))
    } else {
        Callback::noop()
    };
    let on_new_seed = {
        let on_change = on_change.clone();
        move |_| {
            if let Ok(random) = getrandom::u32() {
                on_change.emit((random % SEED_LIMIT).to_string());
            }
        }
    };
    let on_choose_file = |_| {
        browser::click("open-file");
    };

    let class = classes!("control", (widget == Widget::Checkbox).then_some("flag"));
    let help = tr(experiment.schema().help_for(field, value).unwrap_or(field.setting.help));
    html! {
        <div {class}>
            <label for={id.clone()}>{ label }</label>
            if let Some(slider_text) = slider_text {
                <span class="reading-out">{ slider_text }</span>
            }
            <div class="entry">
                <Input
                    id={id.clone()}
                    {widget}
                    value={input_text}
                    {on_change}
                    {on_drag}
                    {answer}
                    described=true
                />
                if field.setting.kind == Kind::File {
                    <button onclick={on_choose_file}>{ text!("Choose…") }</button>
                }
                if is_seed {
                    <button onclick={on_new_seed}>{ text!("New seed") }</button>
                }
            </div>
            <p class="help" id={format!("{id}-help")}>{ help }</p>
            if let Some(note) = differing_defaults(experiment, field) {
                <p class="help">{ note }</p>
            }
            if let Some(warning) = warning {
                <p class="warning">{ warning }</p>
            }
            <RefusalAlert why={feedback.refusal_for(id)} />
        </div>
    }
}

/// A control for a setting of this `kind` that can show `value` exactly.
fn widget_for(kind: &Kind, value: &Value) -> Widget {
    match *kind {
        Kind::Flag { .. } => Widget::Checkbox,
        Kind::Choice { ref options, .. } => Widget::Select(
            options.iter().map(|option| (option.name.to_owned(), tr(option.label))).collect(),
        ),
        Kind::Whole { min, max, .. } if (max - min) as f64 <= MOST_STEPS => {
            Widget::Slider { min: min as f64, max: max as f64, step: 1.0 }
        }
        Kind::Number { min, max, step, .. } if max - min <= MOST_STEPS * step => {
            match step_that_reaches(value.as_f64().unwrap_or(min) - min, step) {
                Some(step) => Widget::Slider { min, max, step },
                None => Widget::Text,
            }
        }
        Kind::Whole { .. } | Kind::Number { .. } | Kind::File | Kind::Script => Widget::Text,
    }
}

/// The longest step, up to `usual_step`, that goes into `distance` a whole number of times.
fn step_that_reaches(distance: f64, usual_step: f64) -> Option<f64> {
    let finer_steps = FINER_STEPS.into_iter().filter(|&step| step < usual_step);
    [usual_step].into_iter().chain(finer_steps).find(|step| {
        let steps = distance / step;
        (steps - steps.round()).abs() < STEP_TOLERANCE
    })
}

/// A note that lists the setting's defaults, if they depend on what is swept or compared. The
/// control shows only the first of them.
fn differing_defaults(experiment: &Experiment, field: &Field) -> Option<String> {
    let points = experiment.points().iter().filter(|point| !point.varied.contains_key(&field.key));
    let mut values: Vec<String> = Vec::new();
    for value in points.filter_map(|point| point.settings.get(&field.key)) {
        let shown = field.show(value);
        if !values.contains(&shown) {
            values.push(shown);
        }
    }
    if values.len() < 2 {
        return None;
    }
    let values = values.join("; ");
    Some(text!("Until you set it, it differs from point to point: {values}.", values))
}
