//! The control for one setting.

use turncoat_core::setting::{Kind, Value};
use turncoat_core::{text, tr};
use turncoat_lab::schema::Field;
use turncoat_lab::{Experiment, words};
use yew::prelude::*;

use super::change::Form;
use super::edits::Edit;
use super::input::{Input, MenuOption, OptionGroup, Widget};
use super::offers::{Offer, Offers, Refusals, reasons_for, use_refusals};
use super::roles::Roles;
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
    /// The experiment, and the way to change it.
    pub form: Form,
    /// The setting and its key, which is also the control's id.
    pub field: Field,
    /// The control's label.
    pub label: AttrValue,
    /// Whether the reader can see the control. Its other values are tried only then.
    #[prop_or(true)]
    pub is_in_sight: bool,
    /// Whether the control is shown without the rest of the panel. It then never takes values out
    /// of a sweep, which the reader could not put back.
    #[prop_or_default]
    pub is_alone: bool,
}

/// A setting's label, its form control, its help, and whatever is amiss with it.
#[component]
pub fn SettingControl(props: &Props) -> Html {
    let Props { form, field, label, is_in_sight, is_alone } = props;
    let experiment = &form.experiment;
    let id = &field.key;
    let default = field.setting.kind.default_value();
    let value = experiment.value(id).unwrap_or(&default);
    let answer = form.answer_for(id);
    let dragged_to = use_state_eq(|| None::<f64>);
    let dragged_setter = dragged_to.setter();
    use_effect_with((value.clone(), answer), move |_| dragged_setter.set(None));

    let is_count =
        *is_in_sight && !is_alone && Roles::of(experiment).is_some_and(|roles| roles.is_number(id));
    let to_edit = {
        let key = id.clone();
        move |text: String| match text.parse() {
            Ok(count) if is_count => Edit::Count { key: key.clone(), count },
            _ => Edit::Set { key: key.clone(), text },
        }
    };
    let offers = if *is_in_sight { offers_of(field, &to_edit) } else { Offers::Each(Vec::new()) };
    let mut refusals = use_refusals(experiment, offers);
    // The refusals may be those of the experiment before, and must never hide the present value.
    refusals.remove(&value.to_string());

    let widget = widget_for(&field.setting.kind, value, &refusals);
    let limits = match &widget {
        Widget::Menu(groups) => reasons_for(groups),
        &Widget::Slider { min, max, .. } => slider_limits(min, max, &refusals),
        _ => Html::default(),
    };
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

    let on_change = form.callback(id, to_edit);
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
            if let Some(before) = form.changed_from(field).filter(|_| !is_alone) {
                <span class="changed" title={text!("It was {value}.", value = field.show(&before))}>
                    { text!("changed") }
                </span>
            }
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
            if let Some(note) = overriding_arms(experiment, field).filter(|_| !is_alone) {
                <p class="help">{ note }</p>
            }
            { limits }
            if let Some(warning) = form.warning_about(id) {
                <p class="warning">{ warning }</p>
            }
            { form.outcome_for(id) }
        </div>
    }
}

/// The values of `field` to try. Only a menu or a slider of whole numbers can leave any out.
fn offers_of(field: &Field, to_edit: &impl Fn(String) -> Edit) -> Offers {
    let offer = |name: String| Offer { edit: to_edit(name.clone()), name };
    match field.setting.kind {
        Kind::Choice { ref options, .. } => {
            Offers::Each(options.iter().map(|option| offer(option.name.to_owned())).collect())
        }
        Kind::Whole { min, max, .. } if (max - min) as f64 <= MOST_STEPS => {
            Offers::Ends((min..=max).map(|number| offer(number.to_string())).collect())
        }
        _ => Offers::Each(Vec::new()),
    }
}

/// A folded note on why a slider goes only from `min` to `max`, if values beyond are refused.
fn slider_limits(min: f64, max: f64, refusals: &Refusals) -> Html {
    let reasons: Vec<Html> = [min - 1.0, max + 1.0]
        .iter()
        .filter_map(|number| refusals.get_key_value(&number.to_string()))
        .map(|(number, why)| html! { <><dt>{ number }</dt><dd>{ why }</dd></> })
        .collect();
    html! {
        if !reasons.is_empty() {
            <details class="help unavailable">
                <summary>{ text!("Why it goes only from {min} to {max}", min, max) }</summary>
                <dl>{ for reasons }</dl>
            </details>
        }
    }
}

/// A control for a setting of this `kind` that can show `value` exactly, and that does not offer
/// the `refusals`.
fn widget_for(kind: &Kind, value: &Value, refusals: &Refusals) -> Widget {
    match *kind {
        Kind::Flag { .. } => Widget::Checkbox,
        Kind::Choice { ref options, .. } => {
            let options = options.iter().map(|option| MenuOption {
                value: option.name.to_owned(),
                label: tr(option.label),
                refusal: refusals.get(option.name).cloned(),
            });
            Widget::Menu(vec![OptionGroup { heading: None, options: options.collect() }])
        }
        Kind::Whole { min, max, .. } if (max - min) as f64 <= MOST_STEPS => {
            let can_run = |number: &u64| !refusals.contains_key(&number.to_string());
            let lowest = (min..=max).find(can_run).unwrap_or(min);
            let highest = (min..=max).rfind(can_run).unwrap_or(max);
            Widget::Slider { min: lowest as f64, max: highest as f64, step: 1.0 }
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

/// A note that names the arms which have a value of their own, so that the control does not speak
/// for them.
fn overriding_arms(experiment: &Experiment, field: &Field) -> Option<String> {
    let arms = experiment.arms().iter().filter(|arm| arm.settings.contains_key(&field.key));
    let labels: Vec<String> = arms.map(|arm| text!("“{label}”", label = tr(&arm.label))).collect();
    let arms = labels.join(&text!(", "));
    (!labels.is_empty()).then(|| text!("This does not change {arms}.", arms))
}
