//! The words under an experiment: what to notice, the game's rules, the method and the credit.

use std::rc::Rc;

use turncoat_core::{text, tr};
use turncoat_lab::{Experiment, link};
use yew::prelude::*;

use crate::browser::texts::use_texts;
use crate::registry::registry;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment that the words are about.
    pub experiment: Rc<Experiment>,
}

/// The experiment's note, which stands directly under the results.
pub fn what_to_notice(experiment: &Experiment) -> Html {
    html! {
        if !experiment.current_note().is_empty() {
            <section class="reading">
                <h2>{ text!("What to notice") }</h2>
                <p>{ tr(experiment.current_note()) }</p>
            </section>
        }
    }
}

/// The original of a changed experiment, followed by the guides to its games and to the method.
#[component]
pub fn Notes(Props { experiment }: &Props) -> Html {
    let guides = match use_texts(guide_paths(experiment)) {
        // The guides are our own markup. No user's text goes through here.
        Ok(guides) => Html::from_html_unchecked(guides.concat().into()),
        Err(placeholder) => placeholder,
    };
    html! {
        <section class="reading">
            if let Some(original) = experiment.changed_original() {
                { about_original(original) }
            }
            { guides }
        </section>
    }
}

/// The question and the words of the built-in experiment that the reader has changed.
fn about_original(original: &Experiment) -> Html {
    html! {
        <details class="original">
            <summary>
                { text!("The original experiment: {question}", question = original.heading()) }
            </summary>
            <p class="muted">
                { text!("These words are about the original, and may not hold for your settings.") }
            </p>
            for words in [original.about(), original.note()] {
                if !words.is_empty() {
                    <p>{ tr(words) }</p>
                }
            }
            <p>
                <a href={link::write(original)}>{ text!("Go back to the original experiment") }</a>
            </p>
        </details>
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
