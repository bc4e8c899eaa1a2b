//! The buttons, the slider and the keys that control the playback of a replay.

use gloo_events::{EventListener, EventListenerOptions};
use turncoat_core::text;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::playback::{Command, Playback, SPEEDS, WATCHING_SPEED};
use crate::browser::window;
use crate::components::controls::{Input, Widget};

const STEP_BACK_ICON: &str = "M2 2h2v8H2zM10 2v8L4 6z";
const PAUSE_ICON: &str = "M3 2h2v8H3zM7 2h2v8H7z";
const PLAY_ICON: &str = "M3 1.5v9L10.500 6z";
const STEP_FORWARD_ICON: &str = "M8 2h2v8H8zM2 2v8l6-4z";

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The playback to control.
    pub playback: Playback,
    /// Whether keys that are pressed anywhere on the page control the playback too.
    pub takes_keyboard: bool,
}

/// The bar under the board.
#[component]
pub fn PlaybackControls(Props { playback, takes_keyboard }: &Props) -> Html {
    // The listener outlives this render, so it looks up the latest handle for each key.
    let latest = use_mut_ref(|| playback.clone());
    latest.replace(playback.clone());
    use_effect_with(*takes_keyboard, move |&takes_keyboard| {
        let listener = takes_keyboard.then(|| {
            listen_to_keys(move |command| {
                // A command may cause a render, which replaces `latest`.
                let playback = latest.borrow().clone();
                playback.execute(command);
            })
        });
        move || drop(listener)
    });

    let button = |command: Command, label: String, icon: &'static str| {
        let class = classes!("icon", (command == Command::PlayOrPause).then_some("primary"));
        let playback = playback.clone();
        let onclick = move |_| playback.execute(command);
        html! {
            <button {class} title={label.clone()} aria-label={label} {onclick}>
                <svg viewBox="0 0 12 12" aria-hidden="true">
                    <path d={icon} />
                </svg>
            </button>
        }
    };
    let on_slide = {
        let playback = playback.clone();
        Callback::from(move |number: String| {
            playback.go_to(number.parse::<usize>().unwrap_or(1).saturating_sub(1));
        })
    };
    let on_speed = {
        let playback = playback.clone();
        move |index: String| playback.set_speed(index.parse().unwrap_or(WATCHING_SPEED))
    };
    let speeds =
        SPEEDS.iter().enumerate().map(|(index, speed)| (index.to_string(), format!("{speed}×")));
    let step_number = playback.step_index() + 1;
    let step_count = playback.step_count();
    html! {
        <div class="transport">
            { button(Command::StepBack, text!("Step back"), STEP_BACK_ICON) }
            if playback.is_playing() {
                { button(Command::PlayOrPause, text!("Pause"), PAUSE_ICON) }
            } else {
                { button(Command::PlayOrPause, text!("Play on"), PLAY_ICON) }
            }
            { button(Command::StepForward, text!("Step on"), STEP_FORWARD_ICON) }
            <label class="unseen" for="scrub">{ text!("Step") }</label>
            <Input
                id="scrub"
                widget={Widget::Slider { min: 1.0, max: step_count as f64, step: 1.0 }}
                value={step_number.to_string()}
                on_change={&on_slide}
                on_drag={&on_slide}
            />
            <span class="muted">{ format!("{step_number}/{step_count}") }</span>
            <label class="unseen" for="speed">{ text!("Speed") }</label>
            <Input
                id="speed"
                widget={Widget::Select(speeds.collect())}
                value={playback.speed_index().to_string()}
                on_change={on_speed}
            />
        </div>
    }
}

/// Gives `execute` the command of each key that is pressed, until the listener is dropped.
fn listen_to_keys(execute: impl Fn(Command) + 'static) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&window(), "keydown", options, move |event| {
        let event: &KeyboardEvent = event.unchecked_ref();
        let has_modifier = event.ctrl_key() || event.meta_key() || event.alt_key();
        if !has_modifier
            && !is_for_focused_control(event)
            && let Some(command) = command_of(&event.key())
        {
            execute(command);
            event.prevent_default();
        }
    })
}

fn command_of(key: &str) -> Option<Command> {
    match key {
        " " => Some(Command::PlayOrPause),
        "ArrowLeft" => Some(Command::StepBack),
        "ArrowRight" => Some(Command::StepForward),
        "Home" => Some(Command::GoToStart),
        "End" => Some(Command::GoToEnd),
        "+" | "=" => Some(Command::Faster),
        "-" => Some(Command::Slower),
        _ => None,
    }
}

/// Whether the element that has the focus has its own use for the key of `event`.
fn is_for_focused_control(event: &KeyboardEvent) -> bool {
    let controls = match event.key().as_str() {
        " " => "input, select, button, summary, a, [role=button]",
        _ => "input, select",
    };
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| matches!(target.closest(controls), Ok(Some(_))))
}
