//! One saved experiment, which can be opened, renamed or deleted.

use turncoat_core::text;
use yew::prelude::*;

use super::date;
use super::list::Item;
use super::name_form::NameForm;
use super::summary::Summary;
use crate::browser::focus;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The row's position in the list, which gives its elements unique ids.
    pub position: usize,
    /// The experiment to show.
    pub item: Item,
    /// Is told the experiment's new name, and answers why it is refused, if it is.
    pub on_rename: Callback<String, Result<(), String>>,
    /// Is called when the reader deletes the experiment.
    pub on_delete: Callback<()>,
}

/// The experiment's name, date, setup and result, with its buttons.
#[component]
pub fn Row(Props { position, item, on_rename, on_delete }: &Props) -> Html {
    let experiment = &item.experiment;
    // The rows move when one is added or deleted, so the state says whose name is being changed.
    let renaming = use_state(|| None);
    let is_renaming = renaming.as_ref() == Some(experiment);
    let title_id = format!("saved-{position}");
    let rename_id = format!("rename-{position}");

    let toggle_renaming = {
        let renaming = renaming.setter();
        let experiment = experiment.clone();
        move |_| renaming.set((!is_renaming).then(|| experiment.clone()))
    };
    let on_submit = Callback::from({
        let on_rename = on_rename.clone();
        let rename_id = rename_id.clone();
        move |name: String| {
            on_rename.emit(name)?;
            renaming.set(None);
            focus(&rename_id);
            Ok(())
        }
    });
    // Whatever the storage holds, a link that starts with `#` stays within our own page.
    let href = format!("#{}", experiment.link.trim_start_matches('#'));
    let date = item.details.as_ref().and_then(|details| date::in_words(details.saved_at));
    html! {
        <li class="panel">
            <header>
                <h2 id={title_id.clone()}>{ &experiment.name }</h2>
                if let Some(date) = date {
                    <p class="saved-date">{ text!("Saved on {date}", date) }</p>
                }
            </header>
            <Summary item={item.clone()} />
            <div class="saved-actions" role="group" aria-labelledby={title_id}>
                <a class="button" {href}>{ text!("Open") }</a>
                <button
                    id={rename_id}
                    class="quiet"
                    aria-expanded={is_renaming.to_string()}
                    onclick={toggle_renaming}
                >
                    { text!("Rename") }
                </button>
                <button class="quiet" onclick={on_delete.reform(drop)}>{ text!("Delete") }</button>
            </div>
            if is_renaming {
                <NameForm
                    id={format!("name-{position}")}
                    label={text!("New name")}
                    name={experiment.name.clone()}
                    {on_submit}
                />
            }
        </li>
    }
}
