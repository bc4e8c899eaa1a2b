//! One saved experiment, which can be renamed, opened or deleted.

use turncoat_classroom::storage::SavedExperiment;
use turncoat_core::text;
use yew::prelude::*;

use crate::components::controls::{Input, Widget};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The row's position in the list, which gives its input a unique id.
    pub position: usize,
    pub experiment: SavedExperiment,
    /// Is told the experiment and its new name.
    pub on_rename: Callback<(SavedExperiment, String)>,
    pub on_delete: Callback<SavedExperiment>,
}

#[component]
pub fn Row(Props { position, experiment, on_rename, on_delete }: &Props) -> Html {
    let on_change = on_rename.reform({
        let experiment = experiment.clone();
        move |name| (experiment.clone(), name)
    });
    let delete = on_delete.reform({
        let experiment = experiment.clone();
        move |_| experiment.clone()
    });
    let id = format!("name-{position}");
    // Whatever the storage holds, a link that starts with `#` stays within our own page.
    let href = format!("#{}", experiment.link.trim_start_matches('#'));
    html! {
        <li class="entry">
            <label class="unseen" for={id.clone()}>{ text!("Name") }</label>
            <Input {id} widget={Widget::Text} value={experiment.name.clone()} {on_change} />
            <a class="button" {href}>{ text!("Open") }</a>
            <button class="quiet" onclick={delete}>{ text!("Delete") }</button>
        </li>
    }
}
