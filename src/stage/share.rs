//! A button that copies a link, or shows it where it can't.

use turncoat_core::text;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::page::browser;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: AttrValue,
    pub link: AttrValue,
}

#[component]
pub fn Share(Props { label, link }: &Props) -> Html {
    // The link that was last tried, and whether it was copied.
    let tried = use_state(|| None::<(AttrValue, bool)>);
    let (tell, wanted) = (tried.setter(), link.clone());
    let onclick = move |_| {
        let (tell, link) = (tell.clone(), wanted.clone());
        spawn_local(async move {
            let copied = browser::copy(&browser::address_of(&link)).await.is_ok();
            tell.set(Some((link, copied)));
        });
    };
    let copied = tried.as_ref().filter(|(tried, _)| tried == link).map(|&(_, copied)| copied);
    html! {
        <>
            <button {onclick} aria-live="polite">{ if copied == Some(true) { text!("Link copied") } else { label.to_string() } }</button>
            if copied == Some(false) { <input readonly=true aria-label={label} value={browser::address_of(link)} /> }
        </>
    }
}
