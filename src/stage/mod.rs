//! The stage: watching a game, and playing one. It is an app of its own, so that a visit which only
//! draws charts never loads it.

mod app;
mod ask;
mod boards;
mod commentary;
mod ending;
mod intro;
mod lobby;
mod minds;
mod projector;
mod share;
mod show;
mod storage;
mod theatre;
mod transport;

use crate::page::browser::{document, show_crash};

/// Takes over the element that the page keeps for it.
pub fn start() {
    yew::set_custom_panic_hook(Box::new(|panic| show_crash(&panic.to_string())));
    if let Some(root) = document().get_element_by_id("stage") {
        yew::Renderer::<app::App>::with_root(root).render();
    }
}
