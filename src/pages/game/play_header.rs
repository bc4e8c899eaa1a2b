//! The header above a game that a person plays in.

use std::rc::Rc;

use turncoat_core::{text, tr};
use turncoat_lab::Experiment;
use turncoat_lab::replay::ReplayRequest;
use yew::prelude::*;

use crate::browser::address_of;
use crate::components::copy_button::CopyButton;
use crate::components::game::GameProgress;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment that the game belongs to.
    pub experiment: Rc<Experiment>,
    /// The link to that experiment.
    pub experiment_link: AttrValue,
    /// How far the person has got.
    pub progress: GameProgress,
}

/// The name of the game, and buttons to share it or to start another.
#[component]
pub fn PlayHeader(Props { experiment, experiment_link, progress }: &Props) -> Html {
    let address = |request: &ReplayRequest| address_of(&request.link_from(experiment_link));

    // A challenge is the same seat in the same deal, before any move.
    let mut challenge = ReplayRequest::new(progress.request.point, progress.request.game);
    challenge.person = progress.request.person;
    let mut whole_game = progress.request.clone();
    whole_game.step = 0;
    html! {
        <>
            <p class="eyebrow"><a href="#/play">{ text!("Play") }</a></p>
            <h1>{ tr(experiment.game().choice.label) }</h1>
            <div class="tools">
                <CopyButton label={text!("Copy challenge")} text={address(&challenge)} />
                if progress.is_over {
                    <CopyButton label={text!("Copy this game")} text={address(&whole_game)} />
                }
                <a class="button" href="#/play">{ text!("New game") }</a>
            </div>
        </>
    }
}
