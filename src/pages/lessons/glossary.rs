//! The glossary of the terms that the lessons use.

use turncoat_core::text;
use yew::prelude::*;

use super::prose::Prose;
use crate::browser::enter_page;
use crate::browser::texts::use_texts;

#[component]
pub fn GlossaryPage() -> Html {
    use_effect_with((), |()| enter_page(&text!("Glossary")));
    let texts = match use_texts(vec!["lessons/glossary.*.md".to_owned()]) {
        Ok(texts) => texts,
        Err(instead) => return instead,
    };
    html! {
        <article class="prose" data-stage="glossary">
            <p class="eyebrow"><a href="#/lessons">{ text!("Lessons") }</a></p>
            <Prose markdown={texts.concat()} />
        </article>
    }
}
