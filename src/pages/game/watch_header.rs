//! The header above a game that is being watched.

use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::Experiment;
use turncoat_lab::replay::{Find, ReplayRequest, Sight};
use turncoat_lab::words::typed_count;
use yew::prelude::*;

use crate::browser::{address_of, window};
use crate::components::controls::{Input, Widget};
use crate::components::copy_button::CopyButton;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment that the game belongs to.
    pub experiment: Rc<Experiment>,
    /// The link to that experiment.
    pub experiment_link: AttrValue,
    /// The request that would open the game just as it is now.
    pub request: ReplayRequest,
}

/// The title of the experiment, and the ways to its other games.
#[component]
pub fn WatchHeader(Props { experiment, experiment_link, request }: &Props) -> Html {
    let link = |request: &ReplayRequest| request.link_from(experiment_link);
    // The handler of a control that holds a number, which `set_number` puts into the request.
    let on_number = |set_number: fn(&mut ReplayRequest, u64)| {
        let request = request.clone();
        let experiment_link = experiment_link.clone();
        Callback::from(move |typed: String| {
            let mut wanted = from_the_start(&request);
            set_number(&mut wanted, typed_count(&typed).unwrap_or(0));
            let _ = window().location().set_hash(&wanted.link_from(&experiment_link));
        })
    };
    let labels = experiment.plan_labels();
    let points =
        labels.iter().enumerate().map(|(index, label)| ((index + 1).to_string(), label.clone()));
    html! {
        <>
            <p class="eyebrow">
                <a href={experiment_link}>{ text!("Back to the chart") }</a>
            </p>
            <h1>{ experiment.heading() }</h1>
            <div class="tools">
                <Input
                    id="point"
                    widget={Widget::Select(points.collect())}
                    value={request.point.to_string()}
                    on_change={on_number(|request, point| request.point = point as usize)}
                />
                <label class="unseen" for="point">{ text!("Point") }</label>
                <label for="game">{ text!("Game") }</label>
                <Input
                    id="game"
                    widget={Widget::Text}
                    value={request.game.to_string()}
                    on_change={on_number(|request, game| request.game = game)}
                />
                <a class="button" href={link(&next_game(request, Find::Win))}>
                    { text!("Next win") }
                </a>
                <a class="button" href={link(&next_game(request, Find::Loss))}>
                    { text!("Next loss") }
                </a>
                <CopyButton label={text!("Copy link")} text={address_of(&link(request))} />
                <a class="button" href={link(&played_by_person(request))}>
                    { text!("Play this deal") }
                </a>
            </div>
        </>
    }
}

/// The request for the very game that is being `watched`, from its first step.
fn from_the_start(watched: &ReplayRequest) -> ReplayRequest {
    let mut request = watched.clone();
    request.step = 0;
    request.find = None;
    request
}

/// The request for the first win or loss after the game that is being `watched`.
fn next_game(watched: &ReplayRequest, find: Find) -> ReplayRequest {
    let mut request = from_the_start(watched);
    request.game = watched.game.saturating_add(1);
    request.find = Some(find);
    request
}

/// The request to play the same deal, in the seat that it is `watched` from or else in the first.
fn played_by_person(watched: &ReplayRequest) -> ReplayRequest {
    let mut request = from_the_start(watched);
    request.person = Some(watched.sight.seat().unwrap_or(0));
    request.sight = Sight::Everything;
    request
}
