//! Fetching the guides and lessons, which are files of their own in each language.

use turncoat_core::text;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use super::{describe, fetch, root_attribute};

async fn read(paths: &[String]) -> Result<Vec<String>, JsValue> {
    let mut texts = Vec::new();
    for path in paths {
        let response = fetch(&path.replace('*', &root_attribute("lang"))).await?;
        texts.push(JsFuture::from(response.text()?).await?.as_string().unwrap_or_default());
    }
    Ok(texts)
}

/// The text of some of our own files, where `*` stands for the language; or what to show instead.
#[hook]
pub fn use_texts(paths: Vec<String>) -> Result<Vec<String>, Html> {
    let texts = use_state(|| Err(Html::default()));
    let keep = texts.setter();
    use_effect_with(paths, |paths| {
        let paths = paths.clone();
        spawn_local(async move {
            keep.set(read(&paths).await.map_err(|error| html! {
                <p class="alert" role="alert">
                    { text!("Part of Turncoat could not be loaded ({why}).", why = describe(&error)) }
                </p>
            }));
        });
    });
    (*texts).clone()
}
