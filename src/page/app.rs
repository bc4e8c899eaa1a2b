//! The frame around every page, and the address bar as the one source of truth.

use gloo_events::EventListener;
use turncoat_lab::{Experiment, link};
use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::browser::{add_script, announce_address, document, toggle_theme, window};
use super::experiment::ExperimentPage;
use super::home::Home;
use super::open_file::OpenFile;
use super::refusal::refusal;
use super::route::Route;

fn current_route() -> Route {
    Route::of(&window().location().hash().unwrap_or_default())
}

#[component]
pub fn App() -> Html {
    let route = use_state_eq(current_route);
    let setter = route.setter();
    use_effect_with((), move |()| {
        let listener =
            EventListener::new(&window(), "hashchange", move |_| setter.set(current_route()));
        move || drop(listener)
    });
    use_effect_with(route.page(), |page| {
        document().set_title(&format!("{page} · Turncoat"));
        window().scroll_to_with_x_and_y(0.0, 0.0);
    });
    let staged = use_mut_ref(|| false);
    use_effect_with(*route == Route::Stage, move |&needed| {
        if needed && !staged.replace(true) {
            add_script(&format!("stage-loader.js?v={}", crate::protocol::BUILD));
        }
    });
    let setter = route.setter();
    let open = use_callback((), move |experiment: Experiment, ()| {
        let link = link::write(&experiment);
        // A browser may ration history entries; the experiment still runs, and Copy link has it.
        let _ = window()
            .history()
            .and_then(|history| history.push_state_with_url(&JsValue::NULL, "", Some(&link)));
        setter.set(Route::of(&link));
    });

    // A file may be just what the experiment on screen was waiting for, so it always starts afresh.
    let files_opened = use_state(|| 0);
    let (opened, show) = (files_opened.clone(), open.clone());
    let on_open = move |experiment: Experiment| {
        show.emit(experiment);
        announce_address();
        opened.set(*opened + 1);
    };
    let current =
        if let Route::Experiment(experiment) = &*route { Some(experiment.clone()) } else { None };

    let page = match &*route {
        Route::Home => html! { <Home /> },
        Route::Stage => Html::default(),
        Route::Experiment(experiment) => {
            html! { <ExperimentPage key={format!("{} {}", *files_opened, route.page())} experiment={experiment.clone()} on_change={&open} /> }
        }
        Route::Refused { fragment, problem } => refusal(&route.page(), fragment, problem),
    };
    html! {
        <>
            <header class="masthead">
                <a class="brand" href="#/">{ Html::from_html_unchecked(include_str!("../../www/icon.svg").into()) }{ "Turncoat" }</a>
                <a class="button quiet" href="#/play">{ "Play" }</a>
                <OpenFile {current} {on_open} />
                <button class="quiet theme" aria-label="Switch between light and dark" title="Light or dark" onclick={|_| { toggle_theme(); }} />
            </header>
            <main><div>{ page }</div><div id="stage" /></main>
            <footer>{ "Every point is played on your own machine, and nothing leaves it. Free software: MIT or Apache-2.0." }</footer>
        </>
    }
}
