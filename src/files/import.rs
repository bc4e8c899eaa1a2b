//! Adding a file of saved work to what the browser keeps. Nothing that is there already is lost.

use std::error::Error;

use turncoat_classroom::drafts::Drafts;
use turncoat_classroom::storage::{self, Progress, Stored};
use turncoat_core::{Message, message, text};
use turncoat_worker_shared::encoding;
use wasm_bindgen_futures::spawn_local;
use web_sys::File;
use yew::prelude::*;

use super::inbox::{PageFile, use_opened_file};
use crate::browser::bytes_of;
use crate::browser::storage::StoredState;

/// Reads the saved work in `file`, in any encoding that we know.
pub async fn read<T: Stored>(file: &File) -> Result<T, Box<dyn Error>> {
    storage::check_size(file.size() as usize)?;
    Ok(T::read(&encoding::decode(&bytes_of(file).await?)?)?)
}

/// Adds the second value to the first, and returns a sentence that says what was added.
type Merge<T> = fn(&mut T, T) -> Result<String, Message>;

/// Merges each file of this kind that is opened, and shows the outcome.
#[hook]
pub fn use_import<T>(kind: PageFile, store: &StoredState<T>, merge: Merge<T>) -> Html
where
    T: Stored,
{
    let outcome = use_state(|| None::<Result<String, String>>);
    let store = store.clone();
    let set_outcome = outcome.setter();
    let on_file = Callback::from(move |file: File| {
        let store = store.clone();
        let set_outcome = set_outcome.clone();
        spawn_local(async move {
            let merged =
                read(&file).await.and_then(|more| Ok(store.change(|own| merge(own, more))?));
            set_outcome.set(Some(merged.map_err(|why| format!("{}: {why}", file.name()))));
        });
    });
    use_opened_file(kind, on_file);
    match &*outcome {
        Some(Ok(words)) => html! { <p class="verdict agrees" role="status">{ words }</p> },
        Some(Err(why)) => html! { <p class="alert" role="alert">{ why }</p> },
        None => Html::default(),
    }
}

/// Adds the drafts in `more`, unless that would push any draft out.
pub fn merge_drafts(own: &mut Drafts, more: Drafts) -> Result<String, Message> {
    let mut merged = own.clone();
    for draft in more.drafts.iter().rev() {
        merged.save(None, draft);
    }
    if own.drafts.iter().chain(&more.drafts).any(|draft| !merged.drafts.contains(draft)) {
        return Err(message!(
            "full-drafts",
            "There is no room for these drafts beside the ones in this browser, so none was imported."
        ));
    }
    let count = merged.drafts.len().saturating_sub(own.drafts.len());
    *own = merged;
    Ok(text!("New drafts imported: {count}. Choose a game, and find them under “Open”.", count))
}

/// Each lesson goes on from the further step. Where both have answered a question, our answer stays.
pub fn merge_progress(own: &mut Progress, more: Progress) -> Result<String, Message> {
    for (number, imported) in more.lessons {
        let bookmark = own.lessons.entry(number).or_default();
        bookmark.step = bookmark.step.max(imported.step);
        bookmark.finished |= imported.finished;
        for (step, answer) in imported.answers {
            bookmark.answers.entry(step).or_insert(answer);
        }
    }
    Ok(text!("Your progress through the lessons was imported."))
}
