//! The text of a lesson, which is written in Markdown.

use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The Markdown to show. It is not sanitised, so it must be ours and never a user's.
    pub markdown: String,
}

#[component]
pub fn Prose(Props { markdown }: &Props) -> Html {
    let rendered = Html::from_html_unchecked(turncoat_classroom::markdown(markdown).into());
    html! { <div class="words">{ rendered }</div> }
}
