//! The page for one game. Its address always says how far the reader has got.

mod address;
mod play_header;
mod watch_header;

use std::rc::Rc;

use turncoat_lab::replay::ReplayRequest;
use turncoat_lab::{Experiment, link};
use yew::prelude::*;

use crate::browser::{enter_page, storage};
use crate::components::game::{GameProgress, GameView};
use address::AddressWriter;
use play_header::PlayHeader;
use watch_header::WatchHeader;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment that the game belongs to.
    pub experiment: Rc<Experiment>,
    /// The game that the address names, and where in it to start.
    pub request: ReplayRequest,
}

/// A game to watch or to play in, under a header that suits the one or the other.
#[component]
pub fn GamePage(Props { experiment, request }: &Props) -> Html {
    use_effect_with(experiment.heading(), |title| enter_page(title));
    let experiment_link =
        use_memo(experiment.clone(), |experiment| AttrValue::from(link::write(experiment)));
    let experiment_link = &*experiment_link;
    let progress = use_state_eq(|| GameProgress { request: request.clone(), is_over: false });

    let address_writer = use_mut_ref(AddressWriter::default);
    let on_progress = use_callback(
        (progress.setter(), experiment_link.clone()),
        move |progress: GameProgress, (set_progress, experiment_link)| {
            address_writer.borrow_mut().write(&progress.request, experiment_link);
            remember_unfinished_game(&progress, experiment_link);
            set_progress.set(progress);
        },
    );
    let current = (*progress).clone();
    html! {
        <article class="show">
            <header>
                if current.request.person.is_some() {
                    <PlayHeader {experiment} {experiment_link} progress={current} />
                } else {
                    <WatchHeader {experiment} {experiment_link} request={current.request} />
                }
            </header>
            <GameView {experiment} request={request.clone()} {on_progress} takes_keyboard=true />
        </article>
    }
}

/// Stores the link to a game in which a person has moved, so that the lobby can offer to continue
/// it. When the game is over, a stored link to the same experiment is cleared.
fn remember_unfinished_game(progress: &GameProgress, experiment_link: &str) {
    let GameProgress { request, is_over } = progress;
    if request.person.is_none() || request.actions.is_empty() {
        return;
    }
    let experiment_path = experiment_link.trim_start_matches('#');
    if !is_over {
        storage::write(storage::RESUME, &request.link_from(experiment_link));
    } else if storage::read(storage::RESUME).is_some_and(|link| link.ends_with(experiment_path)) {
        storage::write(storage::RESUME, "");
    }
}
