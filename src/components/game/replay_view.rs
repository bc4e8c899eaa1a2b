//! The layout of a game on screen.

use std::rc::Rc;

use turncoat_core::show::Pick;
use turncoat_core::text;
use turncoat_lab::replay::{ReplayRequest, Sight};
use yew::prelude::*;

use super::beliefs::BeliefMap;
use super::commentary::{Commentary, Subtitles};
use super::introduction::{Introduction, OwnRole};
use super::marks::{Mark, Marks};
use super::move_picker::MovePicker;
use super::outcome::Outcome;
use super::playback::{Playback, use_playback};
use super::playback_controls::PlaybackControls;
use super::reasons::Reasons;
use super::sight_chooser::SightChooser;
use super::turn::{Turn, use_turn};
use crate::browser::offer;
use crate::components::boards::{Board, BoardFooter, BoardState};
use crate::workers::SharedReplay;

/// How far the reader has got in a game.
#[derive(Clone, PartialEq)]
pub struct GameProgress {
    /// The request that would open the game just as it is now.
    pub request: ReplayRequest,
    /// Whether the game has been played to its end.
    pub is_over: bool,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The game so far.
    pub replay: SharedReplay,
    /// Whether a replay is being made to replace this one.
    #[prop_or_default]
    pub busy: bool,
    /// The request that the game was opened with, which says where playback starts.
    #[prop_or_default]
    pub start: ReplayRequest,
    /// This is asked for another replay, when the person moves or another sight is chosen.
    pub on_request: Callback<ReplayRequest>,
    /// This is told whenever the reader gets to another place in the game.
    #[prop_or_default]
    pub on_progress: Callback<GameProgress>,
    /// Whether the game has the page to itself, and so may take the keyboard.
    #[prop_or_default]
    pub takes_keyboard: bool,
}

/// Shows a replay, whether it is of an experiment's game or of a logged one.
#[component]
pub fn ReplayView(props: &Props) -> Html {
    let &Props { ref replay, busy, takes_keyboard, .. } = props;
    let playback = use_playback(replay, &props.start);
    let turn = use_turn(replay.request.actions.len());
    let step_index = playback.step_index();
    let is_over = replay.result.is_some();
    let request = current_request(replay, step_index, &turn);

    let on_progress = props.on_progress.clone();
    let progress = GameProgress { request: request.clone(), is_over };
    use_effect_with(progress, move |progress| on_progress.emit(progress.clone()));

    // The person is asked to move only when they have seen all that came before.
    let question = replay.question.as_ref().filter(|_| playback.is_at_end() && !busy);
    let shows_end = is_over && playback.is_at_end();
    let board = Rc::new(BoardState {
        replay: replay.clone(),
        step_index,
        marks: request.marks(),
        options: question.map(|question| turn.options(question)).unwrap_or_default(),
        picks: turn.picks().to_vec(),
        on_pick: pick_handler(props, &request, &turn, &playback),
    });

    let on_sight = props.on_request.reform(move |sight: Sight| {
        let mut request = request.clone();
        request.sight = sight;
        request
    });
    let on_skip = {
        let playback = playback.clone();
        move |()| playback.go_to_end()
    };
    let on_back = {
        let turn = turn.clone();
        move |()| turn.undo_pick()
    };
    let on_mark = move |Mark { seat, side }| turn.mark(seat, side);

    let log = replay.result.as_ref().and_then(|result| result.log.clone());
    let on_download = log.map(|log| move |_| drop(offer("game.log", &log)));
    let stage = if busy {
        "busy"
    } else if question.is_some() {
        "asking"
    } else if shows_end {
        "ended"
    } else {
        "showing"
    };
    html! {
        <div class="theatre" data-stage={stage} data-step={(step_index + 1).to_string()}>
            <div class="notices">
                for problem in &replay.problems {
                    <p class="alert" role="alert">{ problem }</p>
                }
                if replay.question.is_some() {
                    <Introduction {replay} />
                }
            </div>
            <div class="boards">
                <section class="panel table" aria-label={text!("The table")}>
                    <div class="caption">
                        <h2>{ &board.step().when }</h2>
                        if is_over {
                            <SightChooser {replay} on_change={on_sight} />
                        } else {
                            <p><OwnRole {replay} /></p>
                        }
                    </div>
                    <Board board={&board} />
                    <Subtitles {replay} {step_index} />
                    if !is_over {
                        <MovePicker
                            board={&board}
                            question={question.map(|question| question.text.clone())}
                            {busy}
                            {on_skip}
                            {on_back}
                        />
                    }
                    if shows_end && replay.request.person.is_some() {
                        <Outcome {replay} />
                    }
                    <PlaybackControls {playback} {takes_keyboard} />
                    <BoardFooter board={&board} />
                    if let Some(onclick) = on_download {
                        <button class="quiet export" {onclick}>
                            { text!("Download as an AIWolf log") }
                        </button>
                    }
                </section>
            </div>
            <div class="beside">
                <Commentary {replay} {step_index} />
                if is_over {
                    <Reasons {replay} {step_index} />
                    <BeliefMap {replay} {step_index} />
                } else {
                    <Marks board={&board} {on_mark} />
                }
            </div>
        </div>
    }
}

/// The request that would open the game just as it is now. A person's game needs no step, because
/// it opens where their moves have brought it.
fn current_request(replay: &SharedReplay, step_index: usize, turn: &Turn) -> ReplayRequest {
    let mut request = replay.request.clone();
    request.step = if request.person.is_none() { step_index + 1 } else { 0 };
    request.actions.extend(turn.marks());
    request
}

/// Handles the person's picks. When they make up a move, the game is asked for again with that move
/// added to `request`, and plays on.
fn pick_handler(
    props: &Props,
    request: &ReplayRequest,
    turn: &Turn,
    playback: &Playback,
) -> Callback<Pick> {
    let replay = props.replay.clone();
    let on_request = props.on_request.clone();
    let request = request.clone();
    let turn = turn.clone();
    let playback = playback.clone();
    Callback::from(move |pick| {
        if let Some(question) = &replay.question
            && let Some(completed_move) = turn.pick(pick, question)
        {
            let mut request = request.clone();
            request.actions.push(completed_move);
            on_request.emit(request);
            playback.play();
        }
    })
}
