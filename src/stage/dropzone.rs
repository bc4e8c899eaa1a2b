//! Somewhere to drop files, or to choose them.

use js_sys::Array;
use turncoat_core::text;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::File;
use yew::prelude::*;

use crate::page::browser::{ask_script, describe};
use crate::page::handover::{StageFile, use_handed};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// Takes pairs of a path and a file.
    pub on_files: Callback<Array>,
    /// The kind of file that “Open a file” sends here.
    pub takes: StageFile,
    pub label: String,
    /// The page around it, all of which takes a drop.
    pub heading: Html,
    pub children: Html,
}

#[component]
pub fn Dropzone(Props { on_files, takes, label, heading, children }: &Props) -> Html {
    let as_pairs = |file: File| Array::of1(&Array::of2(&file.name().into(), &file));
    use_handed(*takes, on_files.reform(as_pairs));
    let (failure, on_files) = (use_state(|| None::<String>), on_files.clone());
    let fail = failure.setter();
    let take = Callback::from(move |source: JsValue| {
        // At once: a drop's files are gone when its event ends.
        let (listing, on_files, fail) =
            (ask_script("turncoatFiles", &source), on_files.clone(), fail.clone());
        let _ = js_sys::Reflect::set(&source, &"value".into(), &"".into());
        spawn_local(async move {
            let files =
                async { listing?.await }.await.map(|files| on_files.emit(files.unchecked_into()));
            fail.set(
                files.err().map(|error| {
                    turncoat_aiwolf::archive::unreadable(describe(&error)).to_string()
                }),
            );
        });
    });
    let ondrop = take.reform(|event: DragEvent| {
        event.prevent_default();
        event.data_transfer().into()
    });
    let onchange = take.reform(|event: Event| event.target().into());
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
            <div>if let Some(why) = &*failure { <p class="alert" role="alert">{ why }</p> }</div>
            { children.clone() }
        </div>
    }
}
