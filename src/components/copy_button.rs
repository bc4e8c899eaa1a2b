//! A button that copies a link, or shows it where it can't.

use turncoat_core::text;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::browser;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: AttrValue,
    pub text: AttrValue,
}

#[component]
pub fn CopyButton(Props { label, text: link }: &Props) -> Html {
    // The link that was last tried, and whether it was copied.
    let tried = use_state(|| None::<(AttrValue, bool)>);
    let (tell, wanted) = (tried.setter(), link.clone());
    let onclick = move |_| {
        let (tell, link) = (tell.clone(), wanted.clone());
        spawn_local(async move {
            let copied = browser::copy(&link).await.is_ok();
            tell.set(Some((link, copied)));
        });
    };
    let copied = tried.as_ref().filter(|(tried, _)| tried == link).map(|&(_, copied)| copied);
    html! {
        <>
            <button {onclick} aria-live="polite">
                { if copied == Some(true) { text!("Copied") } else { label.to_string() } }
            </button>
            if copied == Some(false) { <input readonly=true aria-label={label} value={link} /> }
        </>
    }
}
