//! The way from an experiment on several games to each game's part.

use std::rc::Rc;

use turncoat_core::{text, tr};
use turncoat_lab::{Experiment, link};
use yew::prelude::*;

use crate::components::cast::GamePicture;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment that has the parts.
    pub experiment: Rc<Experiment>,
}

/// A card for each part, which opens it as an experiment of its own.
#[component]
pub fn PartLinks(Props { experiment }: &Props) -> Html {
    let cards = use_memo(experiment.clone(), |experiment| {
        experiment.parts().iter().map(card).collect::<Html>()
    });
    html! { <ul class="part-links">{ (*cards).clone() }</ul> }
}

fn card(part: &Experiment) -> Html {
    let game = part.game().choice;
    html! {
        <li>
            <a href={link::write(part)}>
                <GamePicture game={game.name} />
                <span>
                    <strong>{ tr(game.label) }</strong>
                    <span class="help">{ text!("Change its players and rules") }</span>
                </span>
            </a>
        </li>
    }
}
