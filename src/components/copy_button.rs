//! A button that copies a link, or shows it where it can't.

use turncoat_core::text;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::browser;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: AttrValue,
    /// The text to copy.
    pub text: AttrValue,
}

/// The last attempt to copy.
struct Attempt {
    text: AttrValue,
    has_succeeded: bool,
}

#[component]
pub fn CopyButton(props: &Props) -> Html {
    let attempt = use_state(|| None::<Attempt>);
    let onclick = {
        let attempt = attempt.setter();
        let text = props.text.clone();
        move |_| {
            let attempt = attempt.clone();
            let text = text.clone();
            spawn_local(async move {
                let has_succeeded = browser::copy(&text).await.is_ok();
                attempt.set(Some(Attempt { text, has_succeeded }));
            });
        }
    };
    // An attempt says nothing about a text that has changed since.
    let attempt = attempt.as_ref().filter(|attempt| attempt.text == props.text);
    let has_succeeded = attempt.is_some_and(|attempt| attempt.has_succeeded);
    let has_failed = attempt.is_some_and(|attempt| !attempt.has_succeeded);
    html! {
        <>
            <button {onclick} aria-live="polite">
                { if has_succeeded { text!("Copied") } else { props.label.to_string() } }
            </button>
            if has_failed {
                <input readonly=true aria-label={&props.label} value={&props.text} />
            }
        </>
    }
}
