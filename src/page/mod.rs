//! The page: routes, components, charts and the worker pool.

mod actions;
mod app;
mod browser;
mod chart;
mod controls;
mod experiment;
mod home;
mod learned;
mod open_file;
mod power;
mod reading;
mod refusal;
mod results;
mod route;
mod running;
mod table;
mod tables;

/// Replaces the "starting" notice with the app.
pub fn start() {
    yew::set_custom_panic_hook(Box::new(|panic| browser::show_crash(&panic.to_string())));
    yew::Renderer::<app::App>::new().render();
}
