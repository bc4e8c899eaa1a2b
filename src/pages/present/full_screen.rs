//! The button that has the page fill the screen.

use gloo_events::EventListener;
use turncoat_core::text;
use yew::prelude::*;

use crate::browser::document;

/// Enters and leaves full screen, which also ends when the button goes. A browser that has no full
/// screen gets no button.
#[component]
pub fn FullScreenButton() -> Html {
    let redraw = use_force_update();
    use_effect_with((), move |()| {
        let listener =
            EventListener::new(&document(), "fullscreenchange", move |_| redraw.force_update());
        move || {
            drop(listener);
            if is_full_screen() {
                document().exit_fullscreen();
            }
        }
    });
    let label = if is_full_screen() { text!("Exit full screen") } else { text!("Full screen") };
    html! {
        if document().fullscreen_enabled() {
            <button onclick={|_| toggle()}>{ label }</button>
        }
    }
}

fn is_full_screen() -> bool {
    document().fullscreen_element().is_some()
}

fn toggle() {
    if is_full_screen() {
        document().exit_fullscreen();
    } else if let Some(root) = document().document_element() {
        // If the browser refuses, the slide stays in its window.
        let _ = root.request_fullscreen();
    }
}
