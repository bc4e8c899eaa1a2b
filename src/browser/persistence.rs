//! Asking the browser never to erase its storage by itself. `www/persistence.js` does the asking.

use js_sys::Promise;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use super::imports::{is_persistent, request_persistence};

async fn is_granted(answer: Promise) -> bool {
    JsFuture::from(answer).await.is_ok_and(|granted| granted.is_truthy())
}

/// Whether the browser may erase what it keeps. If the reader `has_work`, it is asked not to.
/// Firefox puts that question to the reader, so it is not asked any sooner.
#[hook]
pub fn use_risk_of_erasure(has_work: bool) -> bool {
    let is_at_risk = use_state_eq(|| false);
    let setter = is_at_risk.setter();
    use_effect_with(has_work, move |&has_work| {
        spawn_local(async move {
            setter.set(!is_granted(is_persistent()).await);
            if has_work {
                setter.set(!is_granted(request_persistence()).await);
            }
        });
    });
    *is_at_risk
}
