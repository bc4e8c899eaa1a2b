//! One game: the board, the commentary, and either the replay's controls or the player's.

mod beliefs;
mod commentary;
pub mod introduction;
mod move_picker;
mod outcome;
mod playback;

use std::rc::Rc;

use turncoat_core::show::{Pick, name};
use turncoat_core::{Seat, text};
use turncoat_lab::Experiment;
use turncoat_lab::replay::{Cue, Film, Turn};
use yew::prelude::*;

use super::boards::{self, BoardState};
use super::controls::{Input, Widget};
use crate::browser::offer;
use crate::workers::use_replay;
use beliefs::BeliefMap;
use playback::{PlaybackControls, use_playback};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub experiment: Rc<Experiment>,
    /// Where to start.
    pub cue: Cue,
    /// Told where it has got to, and whether the game is over.
    #[prop_or_default]
    pub on_cue: Callback<(Cue, bool)>,
    /// Whether it has the page to itself, and so takes the keyboard.
    #[prop_or_default]
    pub keys: bool,
}

#[component]
pub fn GameView(props: &Props) -> Html {
    let asked = use_state(|| (props.cue.clone(), 0));
    let status = use_replay(&props.experiment, &asked.0, asked.1);
    let ask_again = {
        let (asked, request_number) = (asked.setter(), asked.1);
        Callback::from(move |cue: Cue| asked.set((cue, request_number + 1)))
    };
    let retry = asked.0.clone();
    html! {
        <>
            if let Some(why) = &status.failure {
                <div class="alert" role="alert" data-stage="error"><p>{ why }</p><button onclick={ask_again.reform(move |_| retry.clone())}>{ text!("Retry") }</button></div>
            }
            if let Some(film) = status.replay {
                <ReplayView {film} busy={status.busy} start={props.cue.clone()} {ask_again} on_cue={&props.on_cue} keys={props.keys} />
            } else if status.failure.is_none() {
                <p class="waiting" role="status">{ text!("Dealing…") }</p>
            }
        </>
    }
}

#[derive(Properties, PartialEq)]
pub struct ReplayViewProps {
    pub film: Rc<Film>,
    #[prop_or_default]
    pub busy: bool,
    #[prop_or_default]
    pub start: Cue,
    pub ask_again: Callback<Cue>,
    #[prop_or_default]
    pub on_cue: Callback<(Cue, bool)>,
    #[prop_or_default]
    pub keys: bool,
}

/// A replay, from wherever it comes.
#[component]
pub fn ReplayView(
    ReplayViewProps { film, busy, start, ask_again, on_cue, keys }: &ReplayViewProps,
) -> Html {
    let head = use_playback(film, start);
    // The picks of the move being put together, and the marks made since the last move.
    let (picks, marked) = (use_state(Vec::<Pick>::new), use_state(Vec::<Turn>::new));
    let (unpick, unmark) = (picks.setter(), marked.setter());
    use_effect_with(film.cue.turns.len(), move |_| {
        unpick.set(Vec::new());
        unmark.set(Vec::new());
    });
    let (over, at_end) = (film.ending.is_some(), head.step + 1 == film.steps.len());
    let now = Cue {
        step: if film.cue.seat.is_none() { head.step + 1 } else { 0 },
        turns: [&film.cue.turns[..], &marked].concat(),
        ..film.cue.clone()
    };
    let report = on_cue.clone();
    use_effect_with((now.clone(), over), move |state| report.emit(state.clone()));

    let asking = film.ask.as_ref().filter(|_| at_end && !busy);
    let on_pick = {
        let (film, picks, now, ask_again, head) =
            (film.clone(), picks.clone(), now.clone(), ask_again.clone(), head.clone());
        Callback::from(move |pick: Pick| {
            let path = [&picks[..], &[pick]].concat();
            match film.ask.iter().flat_map(|ask| &ask.offers).position(|offer| *offer == path) {
                Some(place) => {
                    ask_again.emit(Cue {
                        turns: [&now.turns[..], &[Turn::Move(place as u16)]].concat(),
                        ..now.clone()
                    });
                    head.play();
                }
                None => picks.set(path),
            }
        })
    };
    let options = asking.map(|ask| move_picker::options(ask, &picks)).unwrap_or_default();
    let board = BoardState {
        film,
        step: &film.steps[head.step],
        marks: now.marks(),
        options: &options,
        picks: &picks,
        on_pick: &on_pick,
    };
    let (table, roster) = boards::draw(&board);
    let state = if *busy {
        "busy"
    } else if asking.is_some() {
        "asking"
    } else if over && at_end {
        "ended"
    } else {
        "showing"
    };
    html! {
        <div class="theatre" data-stage={state} data-step={(head.step + 1).to_string()}>
            <div class="notices">
                { for film.problems.iter().map(|problem| html! { <p class="alert" role="alert">{ problem }</p> }) }
                if film.ask.is_some() { { introduction::intro(film) } }
            </div>
            <div class="boards">
                <section class="panel table" aria-label={text!("The table")}>
                    <div class="caption">
                        <h2>{ &board.step.when }</h2>
                        if over { { sights(film, &now, ask_again) } } else { <p>{ introduction::you_are(film) }</p> }
                    </div>
                    { table }
                    { commentary::subtitles(board.step) }
                    if !over { { move_picker::panel(&board, asking, *busy, picks.setter(), &head) } }
                    if let Some(end) = film.ending.as_ref().filter(|_| at_end && film.cue.seat.is_some()) { { outcome::result(film, end) } }
                    <PlaybackControls head={head.clone()} keys={*keys} />
                    { roster }
                    if let Some(log) = film.ending.as_ref().and_then(|ending| ending.log.clone()) {
                        <button class="quiet export" onclick={move |_| drop(offer("game.log", &log))}>{ text!("Download as an AIWolf log") }</button>
                    }
                </section>
            </div>
            <div class="beside">
                { commentary::commentary(film, head.step) }
                if over {
                    { commentary::reasons(board.step) }
                    <BeliefMap film={film.clone()} step={head.step} />
                } else {
                    { move_picker::marks(&board, &marked) }
                }
            </div>
        </div>
    }
}

fn sights(film: &Film, now: &Cue, ask_again: &Callback<Cue>) -> Html {
    let seats =
        (0..film.steps[0].roles.len() as u8).map(|seat| (seat.to_string(), name(Seat(seat))));
    let options = [(String::new(), text!("Everything"))].into_iter().chain(seats).collect();
    let now = now.clone();
    let on_change =
        ask_again.reform(move |seat: String| Cue { sight: seat.parse().ok(), ..now.clone() });
    html! {
        <div class="entry">
            <label for="sight">{ text!("Seen by") }</label>
            <Input id="sight" widget={Widget::Select(options)} value={film.cue.sight.map(|seat| seat.to_string()).unwrap_or_default()} {on_change} />
        </div>
    }
}
