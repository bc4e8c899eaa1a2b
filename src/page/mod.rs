//! The page: routes, components, charts and the worker pool.

mod actions;
mod app;
pub(crate) mod browser;
mod chart;
pub(crate) mod controls;
mod experiment;
mod home;
mod learned;
mod open_file;
mod power;
pub(crate) mod reading;
pub(crate) mod refusal;
mod results;
mod route;
pub(crate) mod running;
mod table;
pub(crate) mod tables;
mod watch;

/// Replaces the "starting" notice with the app.
pub fn start() {
    yew::set_custom_panic_hook(Box::new(|panic| browser::show_crash(&panic.to_string())));
    yew::Renderer::<app::App>::new().render();
}
