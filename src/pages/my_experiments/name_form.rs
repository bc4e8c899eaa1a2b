//! The form that asks what to call an experiment.

use turncoat_core::text;
use yew::prelude::*;

use crate::browser::focus;
use crate::components::controls::{Input, Widget};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The id of the box to type in.
    pub id: AttrValue,
    /// The words before the box.
    pub label: AttrValue,
    /// The name to suggest.
    pub name: String,
    /// Is told the chosen name, and answers why it is refused, if it is.
    pub on_submit: Callback<String, Result<(), String>>,
}

/// A box for the name, which takes the focus, and a button that saves it.
#[component]
pub fn NameForm(props: &Props) -> Html {
    let name = use_state(|| props.name.clone());
    let refusal = use_state(|| None::<String>);
    use_effect_with(props.id.clone(), |id| {
        focus(id);
    });
    let on_type = Callback::from({
        let name = name.setter();
        move |typed| name.set(typed)
    });
    let onsubmit = {
        let name = name.clone();
        let refusal = refusal.setter();
        let on_submit = props.on_submit.clone();
        move |event: SubmitEvent| {
            event.prevent_default();
            refusal.set(on_submit.emit((*name).clone()).err());
        }
    };
    html! {
        <form class="name-form" {onsubmit}>
            <label for={&props.id}>{ &props.label }</label>
            <Input
                id={&props.id}
                widget={Widget::Text}
                value={(*name).clone()}
                on_change={&on_type}
                on_drag={&on_type}
            />
            <button class="primary">{ text!("Save") }</button>
            if let Some(why) = &*refusal {
                <p class="alert" role="alert">{ why }</p>
            }
        </form>
    }
}
