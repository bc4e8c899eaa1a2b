//! Somewhere to drop files, or to choose them.

use js_sys::Promise;
use turncoat_aiwolf::archive;
use turncoat_core::text;
use turncoat_worker_shared::tools::ChosenFile;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use crate::browser::describe;
use crate::browser::imports::list_chosen_files;
use crate::files::inbox::{PageFile, use_opened_file};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// This is given the files, in order of path.
    pub on_files: Callback<Vec<ChosenFile>>,
    /// The kind of file that “Open a file” sends here.
    pub takes: PageFile,
    /// The words that say what to drop.
    pub label: String,
    /// The part of the page above the drop zone.
    pub heading: Html,
    /// The part of the page below the drop zone.
    pub children: Html,
}

/// Waits for the browser to list the files, which takes a while for a folder.
async fn await_files(listing: Promise) -> Result<Vec<ChosenFile>, JsValue> {
    Ok(serde_wasm_bindgen::from_value(JsFuture::from(listing).await?)?)
}

/// A page that takes files. They can be dropped anywhere on it, or chosen with its buttons.
#[component]
pub fn Dropzone(Props { on_files, takes, label, heading, children }: &Props) -> Html {
    let single_file = |file: File| vec![ChosenFile { path: file.name(), file }];
    use_opened_file(*takes, on_files.reform(single_file));

    let failure = use_state(|| None::<String>);
    let set_failure = failure.setter();
    let on_files = on_files.clone();
    let list_files = Callback::from(move |source: JsValue| {
        // The listing starts at once, because a drop's files are gone when its event ends.
        let listing = list_chosen_files(&source);
        if let Some(input) = source.dyn_ref::<HtmlInputElement>() {
            // Choosing the same files again then counts as a change.
            input.set_value("");
        }
        let on_files = on_files.clone();
        let set_failure = set_failure.clone();
        spawn_local(async move {
            match await_files(listing).await {
                Ok(files) => {
                    on_files.emit(files);
                    set_failure.set(None);
                }
                Err(error) => {
                    set_failure.set(Some(archive::unreadable(describe(&error)).to_string()));
                }
            }
        });
    });
    let ondrop = list_files.reform(|event: DragEvent| {
        event.prevent_default();
        event.data_transfer().into()
    });
    let onchange = list_files.reform(|event: Event| event.target().into());
    html! {
        <div class="workshop" {ondrop} ondragover={|event: DragEvent| event.prevent_default()}>
            { heading.clone() }
            <div class="dropzone">
                <span>{ label }</span>
                <label class="button file">
                    { text!("Choose files") }
                    <input type="file" multiple=true onchange={&onchange} />
                </label>
                <label class="button file">
                    { text!("Choose a folder") }
                    <input type="file" webkitdirectory=true {onchange} />
                </label>
            </div>
            <div>
                if let Some(why) = &*failure {
                    <p class="alert" role="alert">{ why }</p>
                }
            </div>
            { children.clone() }
        </div>
    }
}
