//! Play, pause, step, scrub and speed.

use std::cell::Cell;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use turncoat_core::text;
use turncoat_lab::replay::{Cue, Film};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::browser::{prefers_reduced_motion, window};
use crate::components::controls::{Input, Widget};

const SPEEDS: [f64; 5] = [0.5, 1.0, 2.0, 4.0, 16.0];

/// Where a film has got to.
#[derive(Clone, PartialEq)]
pub struct Playback {
    pub step: usize,
    /// Where it was last sent, since a second key may come before the next drawing.
    sent: Rc<Cell<Option<usize>>>,
    film: Rc<Film>,
    wanted: UseStateHandle<usize>,
    playing: UseStateHandle<bool>,
    speed: UseStateHandle<usize>,
}

impl Playback {
    /// The next step either way in which anything can be seen.
    fn neighbour(&self, forward: bool) -> usize {
        let seen = |at: &usize| !self.film.steps[*at].lines.is_empty();
        let from = self.sent.get().unwrap_or(self.step);
        if forward { (from + 1..self.film.steps.len()).find(seen) } else { (0..from).rfind(seen) }
            .unwrap_or(from)
    }

    fn is_at_end(&self) -> bool {
        self.step + 1 == self.film.steps.len()
    }

    fn is_playing(&self) -> bool {
        *self.playing && !self.is_at_end()
    }

    pub fn go(&self, step: usize) {
        let step = step.min(self.film.steps.len() - 1);
        self.sent.set(Some(step));
        self.wanted.set(step);
        self.playing.set(false);
    }

    pub fn play(&self) {
        self.wanted.set(self.step);
        self.playing.set(true);
    }

    fn toggle(&self) {
        self.playing.set(!self.is_playing());
        self.wanted.set(if self.is_at_end() { 0 } else { self.step });
    }

    /// Whether `key` is one of ours.
    fn press(&self, key: &str) -> bool {
        match key {
            " " => self.toggle(),
            "ArrowLeft" | "ArrowRight" => self.go(self.neighbour(key == "ArrowRight")),
            "Home" => self.go(0),
            "End" => self.go(usize::MAX),
            "+" | "=" => self.speed.set((*self.speed + 1).min(SPEEDS.len() - 1)),
            "-" => self.speed.set(self.speed.saturating_sub(1)),
            _ => return false,
        }
        true
    }
}

/// A new game plays by itself up to the first decision; a resumed one opens where it stands.
#[hook]
pub fn use_playback(film: &Rc<Film>, start: &Cue) -> Playback {
    let wanted = use_state(|| {
        if start.turns.is_empty() { start.step.saturating_sub(1) } else { film.steps.len() - 1 }
    });
    let (playing, speed) =
        (use_state(|| start.seat.is_some()), use_state(|| 1 + usize::from(start.seat.is_some())));
    // With less motion, the others' moves in a person's game come all at once.
    let leaps = *playing && film.ask.is_some() && prefers_reduced_motion();
    let head = Playback {
        step: if leaps { usize::MAX } else { *wanted }.min(film.steps.len() - 1),
        sent: Rc::default(),
        film: film.clone(),
        wanted,
        playing,
        speed,
    };
    // Longer for more to read.
    let pause =
        (700.0 + 350.0 * film.steps[head.step].lines.len().min(6) as f64) / SPEEDS[*head.speed];
    let advance = head.wanted.setter();
    use_effect_with(
        (head.is_playing(), head.neighbour(true), pause as u32),
        move |&(playing, next, pause)| {
            let timer = playing.then(|| Timeout::new(pause, move || advance.set(next)));
            move || drop(timer)
        },
    );
    head
}

#[derive(Properties)]
pub struct Props {
    pub head: Playback,
    pub keys: bool,
}

/// Comparing two films would cost more than drawing this again.
impl PartialEq for Props {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

#[component]
pub fn PlaybackControls(Props { head, keys }: &Props) -> Html {
    let latest = use_mut_ref(|| head.clone());
    *latest.borrow_mut() = head.clone();
    use_effect_with(*keys, move |&keys| {
        let listen = move |event: &Event| {
            let (event, head) = (event.unchecked_ref::<KeyboardEvent>(), latest.borrow().clone());
            let owners = if event.key() == " " {
                "input, select, button, summary, a, [role=button]"
            } else {
                "input, select"
            };
            let taken = event
                .target()
                .and_then(|target| target.dyn_into::<Element>().ok()?.closest(owners).ok()?)
                .is_some();
            if !(taken || event.ctrl_key() || event.meta_key() || event.alt_key())
                && head.press(&event.key())
            {
                event.prevent_default();
            }
        };
        let listener = keys.then(|| {
            EventListener::new_with_options(
                &window(),
                "keydown",
                EventListenerOptions::enable_prevent_default(),
                listen,
            )
        });
        move || drop(listener)
    });
    let button = |key: &'static str, label: String, path: &'static str| {
        let head = head.clone();
        html! {
            <button
                class={classes!("icon", (key == " ").then_some("primary"))}
                title={label.clone()}
                aria-label={label}
                onclick={move |_| { head.press(key); }}
            >
                <svg viewBox="0 0 12 12" aria-hidden="true"><path d={path} /></svg>
            </button>
        }
    };
    let (scrubbed, speed, steps) = (head.clone(), head.speed.setter(), head.film.steps.len());
    let scrub = Callback::from(move |step: String| {
        scrubbed.go(step.parse().unwrap_or(1usize).saturating_sub(1))
    });
    let speeds = SPEEDS.iter().enumerate().map(|(at, speed)| (at.to_string(), format!("{speed}×")));
    html! {
        <div class="transport">
            { button("ArrowLeft", text!("Step back"), "M2 2h2v8H2zM10 2v8L4 6z") }
            if head.is_playing() {
                { button(" ", text!("Pause"), "M3 2h2v8H3zM7 2h2v8H7z") }
            } else {
                { button(" ", text!("Play on"), "M3 1.5v9L10.500 6z") }
            }
            { button("ArrowRight", text!("Step on"), "M8 2h2v8H8zM2 2v8l6-4z") }
            <label
                class="unseen"
                for="scrub"
            >
                { text!("Step") }
            </label>
            <Input
                id="scrub"
                widget={Widget::Slider([1.0, steps as f64, 1.0])}
                value={(head.step + 1).to_string()}
                on_change={&scrub}
                on_drag={&scrub}
            />
            <span class="muted">{ format!("{}/{steps}", head.step + 1) }</span>
            <label class="unseen" for="speed">{ text!("Speed") }</label>
            <Input
                id="speed"
                widget={Widget::Select(speeds.collect())}
                value={head.speed.to_string()}
                on_change={move |at: String| speed.set(at.parse().unwrap_or(1))}
            />
        </div>
    }
}
