//! Watching the logged games.

use turncoat_core::show::name;
use turncoat_core::{Seat, text};
use turncoat_lab::replay::ReplayRequest;
use turncoat_worker_shared::tools::LoggedGameQuery;
use yew::prelude::*;

use super::state::ShownGame;
use crate::components::controls::{Input, Widget};
use crate::components::game::ReplayView;
use crate::workers::SharedReplay;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The game to show.
    pub game: ShownGame,
    /// Whether the last search for another game found none.
    pub found_no_game: bool,
    /// This is asked for another game, or for this one as another seat saw it.
    pub on_query: Callback<LoggedGameQuery>,
}

/// One logged game, under the controls that find another.
#[component]
pub fn GameViewer(Props { game, found_no_game, on_query }: &Props) -> Html {
    let &ShownGame { number, ref file, ref replay } = game;
    let go_to = |number: usize| on_query.reform(move |_| LoggedGameQuery::new(number.to_string()));
    let on_request = on_query.reform(move |request: ReplayRequest| LoggedGameQuery {
        wanted: number.to_string(),
        sight: request.sight,
    });
    let status = if *found_no_game { text!("There is no such game.") } else { file.clone() };
    html! {
        <section class="logged">
            <h2>{ text!("Watch a game") }</h2>
            <div class="tools">
                <label for="logged">{ text!("Number, or part of a file's name") }</label>
                <Input
                    id="logged"
                    widget={Widget::Text}
                    value={number.to_string()}
                    on_change={on_query.reform(LoggedGameQuery::new)}
                />
                <button disabled={number == 1} onclick={go_to(number - 1)}>
                    { text!("Previous") }
                </button>
                <button onclick={go_to(number + 1)}>{ text!("Next") }</button>
                <span role="status">{ status }</span>
            </div>
            <p class="help">{ list_of_players(replay) }</p>
            <div>
                <ReplayView key={number} {replay} {on_request} />
            </div>
        </section>
    }
}

/// A line that says who was in each seat.
fn list_of_players(replay: &SharedReplay) -> String {
    let Some(result) = &replay.result else { return String::new() };
    let mut players = Vec::new();
    for (player, seat) in result.seats.iter().zip(0..) {
        players.push(format!("{}: {}", name(Seat(seat)), player.label));
    }
    players.join(" · ")
}
