//! Choosing the values that a swept setting takes.

use turncoat_core::setting::{Kind, Value};
use turncoat_core::text;
use turncoat_lab::schema::Field;
use turncoat_lab::{Axis, Entry};
use yew::prelude::*;

use super::axes;
use super::change::Form;
use super::edits::Edit;
use super::input::{Input, Widget};
use super::offers::{Offer, Offers, use_refusals};
use super::roles::Roles;

#[derive(Properties, PartialEq, Clone)]
pub struct Props {
    /// The id of the menu that chooses the swept setting.
    pub axis_id: String,
    /// The sweep.
    pub axis: Axis,
    /// The setting that is swept.
    pub field: Field,
    /// The experiment, and the way to change it.
    pub form: Form,
}

/// Buttons that turn each value on or off or, where there are too many values, a list to type.
///
/// A value that can't run is dimmed, and says why when it is pressed.
#[component]
pub fn SweepValues(props: &Props) -> Html {
    let Props { axis_id, axis, field, form } = props;
    let all_values = listed_values(props);
    let offer = |value: &Value| Offer {
        name: format!("{}={value}", axis.key),
        edit: Edit::Values(toggled(axis, value, &all_values).entry()),
    };
    let unswept = all_values.iter().filter(|value| !axis.values.contains(value));
    let refusals = use_refusals(&form.experiment, Offers::Each(unswept.map(offer).collect()));
    if all_values.is_empty() {
        return typed_values(props);
    }
    let buttons = all_values.iter().map(|value| {
        let is_swept = axis.values.contains(value);
        let Offer { name, edit } = offer(value);
        let refusal = refusals.get(&name).filter(|_| !is_swept).cloned();
        html! {
            <button
                aria-pressed={is_swept.to_string()}
                aria-disabled={refusal.is_some().then_some("true")}
                title={refusal}
                disabled={is_swept && axis.values.len() == 1}
                onclick={form.callback(axis_id, move |_| edit.clone())}
            >
                { field.show(value) }
            </button>
        }
    });
    let label = text!("Values of {setting}", setting = field.full_title());
    html! {
        <div class="chips" role="group" aria-label={label}>{ for buttons }</div>
    }
}

/// The values that get a button, which are none if there would be too many. A role's counts end
/// with the first that the table has no room for.
fn listed_values(Props { axis, field, form, .. }: &Props) -> Vec<Value> {
    let mut values = axes::few_values(&field.setting.kind).unwrap_or_default();
    if let Some(roles) = Roles::of(&form.experiment) {
        let fits = |value: &Value| axis.values.contains(value) || roles.fits(&axis.key, value);
        if let Some(last_fitting) = values.iter().rposition(fits) {
            values.truncate(last_fitting + 2);
        }
    }
    values
}

/// A box in which to type the values, with examples of how to write them.
fn typed_values(Props { axis_id, axis, field, form }: &Props) -> Html {
    let id = format!("{axis_id}-values");
    let values: Vec<String> = axis.values.iter().map(Value::to_string).collect();
    let key = format!("sweep.{}", axis.key);
    let on_change = form.callback(&id, move |text: String| Edit::Values(Entry::new(&key, text)));
    let examples: &[&str] = match field.setting.kind {
        Kind::Whole { .. } => &["1, 2, 5", "5..8", "10..50 step 10"],
        Kind::Number { .. } => &["0.1, 0.5", "0.2..0.3 step 0.025"],
        _ => &["a.csv, b.csv"],
    };
    html! {
        <>
            <div class="entry values">
                <label for={id.clone()}>{ text!("Values") }</label>
                <Input
                    id={id.clone()}
                    widget={Widget::Text}
                    value={values.join(", ")}
                    {on_change}
                    answer={form.answer_for(&id)}
                    described=true
                />
            </div>
            <p class="help examples" id={format!("{id}-help")}>
                { text!("For example:") }
                for example in examples {
                    { " " }
                    <code>{ *example }</code>
                }
            </p>
            { form.outcome_for(&id) }
        </>
    }
}

/// `axis` with `value` taken out if it is in, or else put in. The order is that of `all_values`.
fn toggled(axis: &Axis, value: &Value, all_values: &[Value]) -> Axis {
    let is_kept = |other: &&Value| {
        let is_swept = axis.values.contains(other);
        if *other == value { !is_swept } else { is_swept }
    };
    Axis { key: axis.key.clone(), values: all_values.iter().filter(is_kept).cloned().collect() }
}
