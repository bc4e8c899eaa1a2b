//! One form control, whose value follows the experiment without fighting the user's typing.

use js_sys::Reflect;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use crate::browser::document;

#[derive(Clone, PartialEq)]
pub enum Widget {
    Text,
    /// Each option's value and label.
    Select(Vec<(String, String)>),
    /// Least, most and step.
    Slider([f64; 3]),
    Checkbox,
}

/// The answer to the latest change. Each new answer puts a control back to its `value`, which a
/// change that was refused, or that came to nothing, has left as it was.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Answer {
    /// How many changes have been answered.
    pub count: u32,
    /// Whether the latest was this control's, and was refused.
    pub is_refusal: bool,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub id: AttrValue,
    pub widget: Widget,
    pub value: AttrValue,
    pub on_change: Callback<String>,
    /// Whether the element `{id}-help` explains it.
    #[prop_or_default]
    pub described: bool,
    /// For a slider: where it is while being dragged.
    #[prop_or_default]
    pub on_drag: Callback<String>,
    #[prop_or_default]
    pub answer: Answer,
}

/// The control's `checked` or `value`, as text.
fn read(event: &Event, property: &str) -> String {
    let value = event
        .target()
        .and_then(|target| Reflect::get(&target, &property.into()).ok())
        .unwrap_or_default();
    value.as_string().unwrap_or_else(|| value.is_truthy().to_string())
}

/// Makes the control show `value`. An attribute would no longer do so once the user has touched it.
fn write(node: &NodeRef, property: &str, value: &str) {
    let value = if property == "checked" { JsValue::from(value == "true") } else { value.into() };
    node.get().map(|node| Reflect::set(&node, &property.into(), &value));
}

fn has_focus(node: &NodeRef) -> bool {
    document().active_element() == node.cast()
}

#[component]
pub fn Input(props: &Props) -> Html {
    let (node, id) = (use_node_ref(), &props.id);
    let property = if props.widget == Widget::Checkbox { "checked" } else { "value" };
    use_effect_with(
        (node.clone(), props.value.clone(), props.widget.clone(), props.answer),
        move |(node, value, widget, answer)| {
            // A refused text stays to be corrected, until the user leaves its box.
            if !(answer.is_refusal && *widget == Widget::Text && has_focus(node)) {
                write(node, property, value);
            }
        },
    );
    let onfocusout = props.answer.is_refusal.then(|| {
        let node = node.clone();
        let value = props.value.clone();
        Callback::from(move |_: FocusEvent| write(&node, property, &value))
    });
    let onchange = props.on_change.reform(move |event: Event| read(&event, property));
    let kind = match props.widget {
        Widget::Slider(_) => "range",
        Widget::Checkbox => "checkbox",
        Widget::Text | Widget::Select(_) => "text",
    };
    let help = props.described.then(|| format!("{id}-help"));
    match &props.widget {
        Widget::Select(options) => html! {
            <select ref={node} {id} aria-describedby={help} {onchange}>
                { for options.iter().map(|(value, label)| html! { <option key={value.clone()} value={value.clone()}>{ label }</option> }) }
            </select>
        },
        widget => {
            let range = if let Widget::Slider(range) = widget { Some(range) } else { None };
            let [min, max, step] = [0, 1, 2].map(|at| range.map(|range| range[at].to_string()));
            let oninput = props.on_drag.reform(move |event: InputEvent| read(&event, property));
            html! {
                <input
                    ref={node}
                    {id}
                    type={kind}
                    {min}
                    {max}
                    {step}
                    aria-describedby={help}
                    {onchange}
                    {oninput}
                    {onfocusout}
                />
            }
        }
    }
}
