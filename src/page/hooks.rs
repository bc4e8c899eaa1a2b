//! What every app needs of the address and of the server.

use gloo_events::EventListener;
use turncoat_core::text;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use super::browser::{describe, fetch, noted, window};

/// The address from the `#` on, while `boot.js` says that it belongs to `app`.
#[hook]
pub fn use_fragment(app: &'static str) -> Option<String> {
    let redraw = use_force_update();
    use_effect_with((), move |()| {
        let listener = EventListener::new(&window(), "hashchange", move |_| redraw.force_update());
        move || drop(listener)
    });
    window().location().hash().ok().filter(|_| noted("data-app") == app)
}

async fn read(paths: &[String]) -> Result<Vec<String>, JsValue> {
    let mut texts = Vec::new();
    for path in paths {
        let response = fetch(&path.replace('*', &noted("lang"))).await?;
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
