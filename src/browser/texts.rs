//! Fetching the guides and lessons, which are files of their own in each language.

use turncoat_core::text;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use super::{describe, fetch, root_attribute};

/// The text of some of our own files. In each path, `*` stands for the reader's language. The error
/// is what to show instead: nothing while the files load, and an alert if they can't.
#[hook]
pub fn use_texts(paths: Vec<String>) -> Result<Vec<String>, Html> {
    let texts = use_state(|| Err(Html::default()));
    let set_texts = texts.setter();
    use_effect_with(paths, |paths| {
        let paths = paths.clone();
        spawn_local(async move {
            let fetched = fetch_texts(&paths).await;
            set_texts.set(fetched.map_err(|error| failure_alert(&error)));
        });
    });
    (*texts).clone()
}

async fn fetch_texts(paths: &[String]) -> Result<Vec<String>, JsValue> {
    let language = root_attribute("lang");
    let mut texts = Vec::new();
    for path in paths {
        let response = fetch(&path.replace('*', &language)).await?;
        let text = JsFuture::from(response.text()?).await?;
        texts.push(text.as_string().unwrap_or_default());
    }
    Ok(texts)
}

fn failure_alert(error: &JsValue) -> Html {
    let words = text!("Part of Turncoat could not be loaded ({why}).", why = describe(error));
    html! { <p class="alert" role="alert">{ words }</p> }
}
