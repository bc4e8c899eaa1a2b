//! The page: routes, components, charts and the worker pool.

mod actions;
mod app;
pub(crate) mod browser;
pub(crate) mod chart;
pub(crate) mod consent;
pub(crate) mod controls;
mod experiment;
pub(crate) mod file_kind;
pub(crate) mod handover;
mod home;
pub(crate) mod hooks;
mod learned;
mod open_file;
mod power;
mod reading;
pub(crate) mod refusal;
pub(crate) mod results;

pub(crate) mod running;
pub(crate) mod table;
pub(crate) mod tables;
mod watch;

/// Takes over the element that `index.html` keeps for the app `name`.
pub(crate) fn mount<App: yew::BaseComponent<Properties = ()>>(name: &str) {
    crate::language::adopt();
    yew::set_custom_panic_hook(Box::new(|panic| browser::show_crash(&panic.to_string())));
    if let Some(root) = browser::document().get_element_by_id(name) {
        yew::Renderer::<App>::with_root(root).render();
    }
}

/// Starts the app for experiments.
pub fn start() {
    mount::<app::App>("page");
}

/// Starts the front page. It is an app of its own, so that the first load has no more than it shows.
pub fn start_home() {
    mount::<home::App>("home");
}
