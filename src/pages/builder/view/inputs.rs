//! The ways to choose among a few options: cards, chips and menus. Each option carries its edit.

use turncoat_lab::limits::LABEL_CHARS;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::pages::builder::form::Edit;

/// One option.
#[derive(Clone, PartialEq)]
pub struct Offer {
    /// The option's name for the reader.
    pub label: String,
    /// Whether it is chosen now.
    pub is_chosen: bool,
    /// What choosing it does.
    pub edit: Edit,
}

#[derive(Properties, PartialEq)]
pub struct CardProps {
    /// The name that the cards of one choice share.
    pub group: &'static str,
    /// The option that the card stands for.
    pub offer: Offer,
    /// Whether the option can't be chosen.
    #[prop_or_default]
    pub is_disabled: bool,
    /// A picture to put before the name.
    #[prop_or_default]
    pub picture: Html,
    /// What the card says under the name.
    pub children: Html,
    pub on_edit: Callback<Edit>,
}

/// A radio button that looks like a card.
#[component]
pub fn Card(props: &CardProps) -> Html {
    let Offer { label, is_chosen, edit } = props.offer.clone();
    html! {
        <label class="builder-option builder-card">
            <input
                type="radio"
                name={props.group}
                checked={is_chosen}
                disabled={props.is_disabled}
                onchange={props.on_edit.reform(move |_| edit.clone())}
            />
            <span>
                { props.picture.clone() }
                <strong>{ label }</strong>
                { props.children.clone() }
            </span>
        </label>
    }
}

#[derive(Properties, PartialEq)]
pub struct ChipsProps {
    /// The name that the chips share.
    pub group: &'static str,
    /// The question that the chips answer.
    pub legend: String,
    /// The options, one for each chip.
    pub offers: Vec<Offer>,
    /// Whether several can be chosen at once.
    #[prop_or_default]
    pub allows_several: bool,
    pub on_edit: Callback<Edit>,
}

/// A row of small radio buttons or check boxes, under a question.
#[component]
pub fn Chips(props: &ChipsProps) -> Html {
    html! {
        <fieldset class="builder-chips">
            <legend>{ &props.legend }</legend>
            for Offer { label, is_chosen, edit } in props.offers.clone() {
                <label class="builder-option">
                    <input
                        type={if props.allows_several { "checkbox" } else { "radio" }}
                        name={props.group}
                        checked={is_chosen}
                        onchange={props.on_edit.reform(move |_| edit.clone())}
                    />
                    <span>{ label }</span>
                </label>
            }
        </fieldset>
    }
}

#[derive(Properties, PartialEq)]
pub struct MenuProps {
    /// The menu's name for a screen reader.
    pub label: String,
    /// The options, in order.
    pub offers: Vec<Offer>,
    pub on_edit: Callback<Edit>,
}

/// A drop-down menu.
#[component]
pub fn Menu(MenuProps { label, offers, on_edit }: &MenuProps) -> Html {
    // Once the reader has used a menu, the attribute `selected` no longer moves it.
    let menu = use_node_ref();
    let chosen = offers.iter().position(|offer| offer.is_chosen).unwrap_or_default();
    use_effect({
        let menu = menu.clone();
        move || {
            if let Some(menu) = menu.get() {
                menu.unchecked_into::<HtmlInputElement>().set_value(&chosen.to_string());
            }
        }
    });
    let edits: Vec<Edit> = offers.iter().map(|offer| offer.edit.clone()).collect();
    let on_edit = on_edit.clone();
    let onchange = move |event: Event| {
        if let Some(edit) = value_of(&event).parse().ok().and_then(|index: usize| edits.get(index))
        {
            on_edit.emit(edit.clone());
        }
    };
    html! {
        <select ref={menu} aria-label={label.clone()} {onchange}>
            for (index, offer) in offers.iter().enumerate() {
                <option value={index.to_string()}>{ &offer.label }</option>
            }
        </select>
    }
}

#[derive(Properties, PartialEq)]
pub struct TextFieldProps {
    /// The words above the field.
    pub label: String,
    /// What the reader has typed.
    pub value: String,
    /// What is used while the field is empty.
    pub placeholder: String,
    /// This is told the whole text after each key.
    pub on_input: Callback<String>,
}

/// A field for a title or a label.
#[component]
pub fn TextField(props: &TextFieldProps) -> Html {
    html! {
        <label class="builder-text">
            <span>{ &props.label }</span>
            <input
                type="text"
                maxlength={LABEL_CHARS.to_string()}
                value={props.value.clone()}
                placeholder={props.placeholder.clone()}
                oninput={props.on_input.reform(|event: InputEvent| value_of(&event))}
            />
        </label>
    }
}

/// The value of the field or the menu that sent `event`.
fn value_of(event: &Event) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}
