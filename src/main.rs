//! Turncoat's web page: one Yew app. It has no game logic; the workers in `workers/` play the games.
//!
//! - [`route`] says which page an address means, and [`app`] shows that page.
//! - [`pages`] has a module for each route, and [`components`] has what several pages share.
//! - [`workers`] starts the web workers and talks to them.
//! - [`files`] deals with the files that the reader opens.
//! - [`browser`] wraps what the app asks of the browser itself.

mod app;
mod browser;
mod components;
mod files;
mod pages;
mod registry;
mod route;
mod workers;

use turncoat_worker_shared::language;

fn main() {
    language::install_dictionary();
    yew::set_custom_panic_hook(Box::new(|panic| browser::show_crash(&panic.to_string())));
    // The app takes the place of the first screen, which `index.html` has in this element.
    if let Some(root) = browser::document().get_element_by_id("app") {
        yew::Renderer::<app::App>::with_root(root).render();
    }
}
