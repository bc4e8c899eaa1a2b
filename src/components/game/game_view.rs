//! One game of an experiment, which a worker plays.

use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::Experiment;
use turncoat_lab::replay::ReplayRequest;
use yew::prelude::*;

use super::replay_view::{GameProgress, ReplayView};
use crate::workers::use_replay;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment that the game belongs to.
    pub experiment: Rc<Experiment>,
    /// The game to show, and where in it to start.
    pub request: ReplayRequest,
    /// This is told whenever the reader gets to another place in the game.
    #[prop_or_default]
    pub on_progress: Callback<GameProgress>,
    /// Whether the game has the page to itself, and so may take the keyboard.
    #[prop_or_default]
    pub takes_keyboard: bool,
}

/// The latest request to the worker.
struct NumberedRequest {
    /// What was asked for.
    request: ReplayRequest,
    /// How many requests came before it. This tells a retry from the request that failed.
    number: u32,
}

/// Asks a worker for the replay of a game, and shows it.
#[component]
pub fn GameView(props: &Props) -> Html {
    let latest = use_state(|| NumberedRequest { request: props.request.clone(), number: 0 });
    let status = use_replay(&props.experiment, &latest.request, latest.number);

    let on_request = {
        let set_latest = latest.setter();
        let number = latest.number + 1;
        Callback::from(move |request| set_latest.set(NumberedRequest { request, number }))
    };
    let on_retry = {
        let request = latest.request.clone();
        on_request.reform(move |_| request.clone())
    };
    html! {
        <>
            if let Some(why) = &status.failure {
                <div class="alert" role="alert" data-stage="error">
                    <p>{ why }</p>
                    <button onclick={on_retry}>{ text!("Retry") }</button>
                </div>
            }
            if let Some(replay) = status.replay {
                <ReplayView
                    {replay}
                    busy={status.busy}
                    start={props.request.clone()}
                    {on_request}
                    on_progress={&props.on_progress}
                    takes_keyboard={props.takes_keyboard}
                />
            } else if status.failure.is_none() {
                <p class="waiting" role="status">{ text!("Dealing…") }</p>
            }
        </>
    }
}
