//! An experiment as one slide, which fits a projector's screen without scrolling.

use std::rc::Rc;

use gloo_events::EventListener;
use turncoat_core::text;
use turncoat_lab::Experiment;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::choosers::Choosers;
use super::full_screen::FullScreenButton;
use super::join::Join;
use super::slide_results::SlideResults;
use crate::browser::{self, address_of};
use crate::components::controls::Controls;
use crate::components::copy_button::CopyButton;
use crate::components::later::Later;

const LEAVE_ID: &str = "leave";
const OPTIONS_BUTTON_ID: &str = "slide-options";

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment to run.
    pub experiment: Rc<Experiment>,
    /// The experiment's link.
    pub link: AttrValue,
    /// The HTML that puts the experiment in a frame of another page.
    pub embed_code: AttrValue,
    /// The keys of the settings that have a control.
    pub controls: Vec<String>,
    /// Receives the experiment with each change that the teacher makes.
    pub on_change: Callback<Experiment>,
    /// Receives the keys of the controls when the teacher chooses others.
    pub on_choose: Callback<Vec<String>>,
}

/// What can be opened in front of the slide.
#[derive(Clone, Copy, PartialEq)]
enum Popup {
    /// The QR code and the address, as large as the screen.
    LargeCode,
    /// The choosers of controls, and the embed code.
    Options,
}

/// The title, the setup, the results, the controls, the class's way in, and the teacher's tools.
#[component]
pub fn Slide(props: &Props) -> Html {
    let Props { experiment, link, embed_code, controls, on_change, on_choose } = props;
    let setup = use_memo(experiment.clone(), |experiment| experiment.setup().join(" "));
    let popup = use_state(|| None::<Popup>);
    let toggle = |own: Popup| {
        let popup = popup.clone();
        Callback::from(move |()| popup.set((*popup != Some(own)).then_some(own)))
    };
    let setter = popup.setter();
    use_effect_with(*popup, move |&open| {
        let listener = on_escape(move || {
            setter.set(None);
            match open {
                None => browser::click(LEAVE_ID),
                Some(Popup::Options) => browser::focus(OPTIONS_BUTTON_ID),
                Some(Popup::LargeCode) => None,
            };
        });
        move || drop(listener)
    });

    let toggle_code = toggle(Popup::LargeCode);
    let shows_options = *popup == Some(Popup::Options);
    let shows_large_code = *popup == Some(Popup::LargeCode);
    html! {
        <article class={classes!("present", shows_large_code.then_some("behind-code"))}>
            <header>
                <h1>{ experiment.heading() }</h1>
                if !setup.is_empty() {
                    <p class="slide-setup">{ &*setup }</p>
                }
            </header>
            <SlideResults {experiment} />
            <div class="beside-chart">
                <Later steps=1>
                    <Controls {experiment} {on_change} only={controls.clone()} />
                    <Join {link} is_enlarged={shows_large_code} on_toggle={toggle_code} />
                </Later>
            </div>
            <div class="slide-tools">
                <a id={LEAVE_ID} class="button" href={link} aria-keyshortcuts="Escape">
                    { text!("Leave") }
                    <kbd aria-hidden="true"><code>{ "esc" }</code></kbd>
                </a>
                <FullScreenButton />
                <CopyButton label={text!("Copy link")} text={address_of(link)} />
                <button
                    id={OPTIONS_BUTTON_ID}
                    aria-expanded={shows_options.to_string()}
                    onclick={toggle(Popup::Options).reform(drop)}
                >
                    { text!("Slide options") }
                </button>
                if shows_options {
                    <div class="panel slide-options">
                        <Choosers {experiment} controls={controls.clone()} {on_choose} />
                        <p>{ text!("You can also put this live chart on a course page.") }</p>
                        <CopyButton label={text!("Copy embed code")} text={embed_code} />
                    </div>
                }
            </div>
        </article>
    }
}

/// Calls `action` for each press of Escape that reaches the window, until the listener is dropped.
fn on_escape(action: impl Fn() + 'static) -> EventListener {
    EventListener::new(&browser::window(), "keydown", move |event| {
        let Some(event) = event.dyn_ref::<KeyboardEvent>() else { return };
        if event.key() == "Escape" && !event.repeat() && !event.is_composing() {
            action();
        }
    })
}
