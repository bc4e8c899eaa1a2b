//! The manual beside the editor.

use turncoat_core::text;
use yew::prelude::*;

use crate::browser::texts::use_texts;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The name of the game that the script is for.
    pub game: &'static str,
}

/// The guides on how to start, on what a script can do in this game, and on the language.
#[component]
pub fn Reference(&Props { game }: &Props) -> Html {
    let paths = ["start", game, "language"].map(|part| format!("guides/script-{part}.*.html"));
    let guides = use_texts(paths.into());
    let content = match guides {
        // The guides are Turncoat's own markup, and hold no text of a user's.
        Ok(guides) => Html::from_html_unchecked(guides.concat().into()),
        Err(placeholder) => placeholder,
    };
    html! {
        <aside class="panel reference" tabindex="0" aria-label={text!("Reference")}>
            { content }
        </aside>
    }
}
