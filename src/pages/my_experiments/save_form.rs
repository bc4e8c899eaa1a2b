//! The form that asks what to call an experiment before it is saved.

use turncoat_classroom::storage::SavedExperiment;
use turncoat_core::text;
use yew::prelude::*;

use crate::components::controls::{Input, Widget};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment to save, under the name to suggest.
    pub experiment: SavedExperiment,
    pub on_save: Callback<SavedExperiment>,
}

#[component]
pub fn SaveForm(Props { experiment, on_save }: &Props) -> Html {
    let name = use_state(|| experiment.name.clone());
    let on_type = Callback::from({
        let name = name.setter();
        move |typed| name.set(typed)
    });
    let named = SavedExperiment { name: (*name).clone(), link: experiment.link.clone() };
    let onsubmit = on_save.reform(move |event: SubmitEvent| {
        event.prevent_default();
        named.clone()
    });
    html! {
        <form class="panel entry" {onsubmit}>
            <label for="name">{ text!("Save as") }</label>
            <Input
                id="name"
                widget={Widget::Text}
                value={(*name).clone()}
                on_change={&on_type}
                on_drag={&on_type}
            />
            <button class="primary">{ text!("Save") }</button>
        </form>
    }
}
