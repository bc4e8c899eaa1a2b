//! Asking the browser never to erase its storage by itself. `www/persistence.js` does the asking.

use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use crate::page::browser::ask_script;

/// Asks for persistent storage. Firefox puts the question to the reader, so we wait until there is
/// work to keep.
pub fn request() -> Result<JsFuture, JsValue> {
    ask_script("turncoatPersist", &JsValue::UNDEFINED)
}

async fn is_granted(answer: Result<JsFuture, JsValue>) -> bool {
    async { answer?.await }.await.is_ok_and(|granted| granted.is_truthy())
}

/// Whether the browser may erase what it keeps. If the reader `has_work`, it is asked not to.
#[hook]
pub fn use_risk_of_erasure(has_work: bool) -> bool {
    let is_at_risk = use_state_eq(|| false);
    let tell = is_at_risk.setter();
    use_effect_with(has_work, move |&has_work| {
        spawn_local(async move {
            tell.set(!is_granted(ask_script("turncoatPersisted", &JsValue::UNDEFINED)).await);
            if has_work {
                tell.set(!is_granted(request()).await);
            }
        });
    });
    *is_at_risk
}
