//! The words under an experiment: what to notice, the game's rules, the method and the credit.

use std::rc::Rc;

use turncoat_core::{text, tr};
use turncoat_lab::Experiment;
use yew::prelude::*;

use crate::browser::texts::use_texts;
use crate::registry::registry;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment that the words are about.
    pub experiment: Rc<Experiment>,
    /// The warning that the experiment's note was written for other settings, if it was.
    pub outdated: Option<String>,
}

/// The experiment's note, followed by the guides to its games and to the method.
#[component]
pub fn Notes(Props { experiment, outdated }: &Props) -> Html {
    let guides = match use_texts(guide_paths(experiment)) {
        // The guides are our own markup. No user's text goes through here.
        Ok(guides) => Html::from_html_unchecked(guides.concat().into()),
        Err(placeholder) => placeholder,
    };
    html! {
        <section class="reading">
            if !experiment.note().is_empty() {
                <h2>{ text!("What to notice") }</h2>
                <p>{ tr(experiment.note()) }</p>
                if let Some(outdated) = outdated {
                    <p class="help outdated">{ outdated }</p>
                }
            }
            { guides }
        </section>
    }
}

/// The paths of the guides. An experiment that is made of parts has the guide to every game.
fn guide_paths(experiment: &Experiment) -> Vec<String> {
    let all_games = registry().games().map(|game| game.spec().choice);
    let games =
        all_games.filter(|&game| game == experiment.game().choice || experiment.has_parts());
    let names = games.map(|game| game.name).chain(["method"]);
    names.map(|name| format!("guides/{name}.*.html")).collect()
}
