//! The words under an experiment: what to notice, the game's rules, the method and the credit.

use std::rc::Rc;

use turncoat_core::{text, tr};
use turncoat_lab::{Experiment, GAMES};
use yew::prelude::*;

use crate::browser::texts::use_texts;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub experiment: Rc<Experiment>,
}

#[component]
pub fn Notes(Props { experiment }: &Props) -> Html {
    let games = GAMES
        .iter()
        .filter(|game| game.choice == experiment.game().choice || experiment.has_parts());
    let guides = use_texts(
        games
            .map(|game| game.choice.name)
            .chain(["method"])
            .map(|name| format!("guides/{name}.*.html"))
            .collect(),
    );
    let outdated = use_memo(experiment.clone(), |experiment| experiment.outdated_description());
    html! {
        <section class="reading">
            if !experiment.note().is_empty() {
                <h2>{ text!("What to notice") }</h2>
                <p>{ tr(experiment.note()) }</p>
                if let Some(outdated) = &*outdated {
                    <p class="help outdated">{ outdated.to_string() }</p>
                }
            }
            // This is our own markup; no user's text goes through here.
            { guides.map_or_else(|instead| instead, |guides| Html::from_html_unchecked(guides.concat().into())) }
        </section>
    }
}
