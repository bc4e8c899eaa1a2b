//! Choosing the values that a swept setting takes.

use turncoat_core::setting::{Kind, Value};
use turncoat_core::text;
use turncoat_lab::Axis;
use turncoat_lab::schema::Field;
use yew::prelude::*;

use super::change::{Change, Feedback, RefusalAlert, set_key};
use super::edits;
use super::input::{Input, Widget};

#[derive(Properties, PartialEq, Clone)]
pub struct Props {
    /// The id of the menu that chooses the swept setting.
    pub axis_id: String,
    /// The sweep.
    pub axis: Axis,
    /// The setting that is swept.
    pub field: Field,
    /// What has become of the panel's changes so far.
    pub feedback: Feedback,
    /// Receives the changes that the controls ask for.
    pub on_change: Callback<Change>,
}

/// Buttons that turn each value on or off or, where there are too many values, a list to type.
#[component]
pub fn SweepValues(props: &Props) -> Html {
    let Props { axis_id, axis, field, on_change, .. } = props;
    let Some(all_values) = edits::few_values(&field.setting.kind) else {
        return html! { <TypedValues ..props.clone() /> };
    };
    let buttons = all_values.iter().map(|value| {
        let is_swept = axis.values.contains(value);
        let is_last = is_swept && axis.values.len() == 1;
        let entries = vec![toggled(axis, value, &all_values).entry()];
        let change = Change { control: axis_id.clone(), entries };
        let onclick = on_change.reform(move |_| change.clone());
        html! {
            <button aria-pressed={is_swept.to_string()} disabled={is_last} {onclick}>
                { field.show(value) }
            </button>
        }
    });
    let label = text!("Values of {setting}", setting = field.title());
    html! {
        <div class="chips" role="group" aria-label={label}>{ for buttons }</div>
    }
}

/// A box in which to type the values, with examples of how to write them.
#[component]
fn TypedValues(Props { axis_id, axis, field, feedback, on_change }: &Props) -> Html {
    let id = format!("{axis_id}-values");
    let values: Vec<String> = axis.values.iter().map(Value::to_string).collect();
    let on_change = set_key(on_change, &id, &format!("sweep.{}", axis.key));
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
                    answer={feedback.answer_for(&id)}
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
            <RefusalAlert why={feedback.refusal_for(&id)} />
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
