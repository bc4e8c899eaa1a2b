//! One form control, whose value follows its properties without fighting the user's typing.

use js_sys::Reflect;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use crate::browser::document;

/// The kinds of form control.
#[derive(Clone, PartialEq)]
pub enum Widget {
    /// A box to type in.
    Text,
    /// A menu, with each option's value and label.
    Select(Vec<(String, String)>),
    /// A menu whose options may be in groups, and may be out of reach.
    Menu(Vec<OptionGroup>),
    /// A slider, which moves from `min` to `max` in steps of `step`.
    Slider { min: f64, max: f64, step: f64 },
    /// A checkbox, whose value is `true` or `false`.
    Checkbox,
}

/// Some options of a [`Widget::Menu`].
#[derive(Clone, PartialEq)]
pub struct OptionGroup {
    /// The heading above the options, if they have one.
    pub heading: Option<String>,
    /// The options.
    pub options: Vec<MenuOption>,
}

/// One option of a [`Widget::Menu`].
#[derive(Clone, PartialEq)]
pub struct MenuOption {
    /// The value that the menu has when this option is chosen.
    pub value: String,
    /// The words that the reader sees.
    pub label: String,
    /// Why the option can't be chosen, if it can't.
    pub refusal: Option<String>,
}

/// The answer to the latest change. Each new answer puts a control back to its `value`, which
/// matters when the change was refused or made no difference.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Answer {
    /// A number that grows with each answer, and whenever the settings change in another way.
    pub count: u32,
    /// Whether the latest change came from this control and was refused.
    pub is_refusal: bool,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The element's id, which its label refers to.
    pub id: AttrValue,
    /// The kind of control.
    pub widget: Widget,
    /// The value to show.
    pub value: AttrValue,
    /// Receives the value that the user has settled on.
    pub on_change: Callback<String>,
    /// Whether the element with the id `{id}-help` explains the control.
    #[prop_or_default]
    pub described: bool,
    /// Receives a slider's value while it is being dragged.
    #[prop_or_default]
    pub on_drag: Callback<String>,
    /// The answer to the latest change, for a control whose changes can be refused.
    #[prop_or_default]
    pub answer: Answer,
}

/// A text box, a menu, a slider or a checkbox.
#[component]
pub fn Input(props: &Props) -> Html {
    let id = &props.id;
    let node = use_node_ref();
    let property = ValueProperty::of(&props.widget);
    use_effect_with(
        (node.clone(), props.value.clone(), props.widget.clone(), props.answer),
        move |(node, value, widget, answer)| {
            // A refused text stays to be corrected, until the user leaves its box.
            let keeps_text = answer.is_refusal && *widget == Widget::Text && has_focus(node);
            if !keeps_text {
                property.write(node, value);
            }
        },
    );
    let onchange = props.on_change.reform(move |event: Event| property.read(&event));
    let help_id = props.described.then(|| format!("{id}-help"));

    let mut min_attribute = None;
    let mut max_attribute = None;
    let mut step_attribute = None;
    let input_type = match &props.widget {
        Widget::Text => "text",
        Widget::Checkbox => "checkbox",
        Widget::Slider { min, max, step } => {
            min_attribute = Some(min.to_string());
            max_attribute = Some(max.to_string());
            step_attribute = Some(step.to_string());
            "range"
        }
        Widget::Select(options) => {
            let options = options.iter().map(|(value, label)| {
                html! { <option key={value.clone()} value={value.clone()}>{ label }</option> }
            });
            return html! {
                <select ref={node} {id} aria-describedby={help_id} {onchange}>
                    { for options }
                </select>
            };
        }
        Widget::Menu(groups) => {
            return html! {
                <select ref={node} {id} aria-describedby={help_id} {onchange}>
                    { for groups.iter().map(option_group) }
                </select>
            };
        }
    };
    let oninput = props.on_drag.reform(move |event: InputEvent| property.read(&event));
    let onfocusout = props.answer.is_refusal.then(|| {
        let node = node.clone();
        let value = props.value.clone();
        Callback::from(move |_: FocusEvent| property.write(&node, &value))
    });
    html! {
        <input
            ref={node}
            {id}
            type={input_type}
            min={min_attribute}
            max={max_attribute}
            step={step_attribute}
            aria-describedby={help_id}
            {onchange}
            {oninput}
            {onfocusout}
        />
    }
}

fn option_group(group: &OptionGroup) -> Html {
    let options = group.options.iter().map(|MenuOption { value, label, refusal }| {
        html! {
            <option
                key={value.clone()}
                value={value.clone()}
                disabled={refusal.is_some()}
                title={refusal.clone()}
            >
                { label }
            </option>
        }
    });
    match &group.heading {
        Some(heading) => html! { <optgroup label={heading.clone()}>{ for options }</optgroup> },
        None => options.collect(),
    }
}

/// The DOM property that holds a control's value.
#[derive(Clone, Copy)]
enum ValueProperty {
    /// A checkbox keeps its value in `checked`.
    Checked,
    /// Every other control keeps it in `value`.
    Value,
}

impl ValueProperty {
    fn of(widget: &Widget) -> Self {
        if *widget == Widget::Checkbox { Self::Checked } else { Self::Value }
    }

    fn name(self) -> JsValue {
        match self {
            Self::Checked => "checked".into(),
            Self::Value => "value".into(),
        }
    }

    /// The value of the control that fired `event`, as text.
    fn read(self, event: &Event) -> String {
        let value = event.target().and_then(|target| Reflect::get(&target, &self.name()).ok());
        let value = value.unwrap_or_default();
        value.as_string().unwrap_or_else(|| value.is_truthy().to_string())
    }

    /// Makes the control show `text`. An attribute no longer does so once the user has touched it.
    fn write(self, control: &NodeRef, text: &str) {
        let value = match self {
            Self::Checked => JsValue::from(text == "true"),
            Self::Value => JsValue::from(text),
        };
        if let Some(element) = control.get() {
            // Neither property throws on the controls that this file makes.
            let _ = Reflect::set(&element, &self.name(), &value);
        }
    }
}

fn has_focus(node: &NodeRef) -> bool {
    document().active_element() == node.cast()
}
