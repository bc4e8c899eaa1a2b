//! One form control, whose value follows the experiment without fighting the user's typing.

use js_sys::Reflect;
use wasm_bindgen::JsValue;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub enum Widget {
    Text,
    /// Each option's value and label.
    Select(Vec<(String, String)>),
    /// Least, most and step.
    Slider([f64; 3]),
    Checkbox,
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
}

/// The control's `checked` or `value`, as text.
fn read(event: &Event, property: &str) -> String {
    let value = event
        .target()
        .and_then(|target| Reflect::get(&target, &property.into()).ok())
        .unwrap_or_default();
    value.as_string().unwrap_or_else(|| value.is_truthy().to_string())
}

#[component]
pub fn Input(props: &Props) -> Html {
    let (node, id) = (use_node_ref(), &props.id);
    let property = if props.widget == Widget::Checkbox { "checked" } else { "value" };
    // Set as a property, and only on a real change: a refused text stays to be corrected.
    use_effect_with(
        (node.clone(), props.value.clone(), props.widget.clone()),
        move |(node, value, _)| {
            let value = if property == "checked" {
                JsValue::from(*value == "true")
            } else {
                value.as_str().into()
            };
            node.get().map(|node| Reflect::set(&node, &property.into(), &value));
        },
    );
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
                />
            }
        }
    }
}
