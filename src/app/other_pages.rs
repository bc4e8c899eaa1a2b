//! The pages that a first chart does not need.
//!
//! A release build moves all the code that only [`page`] can reach into a second wasm file, which
//! is fetched when one of these pages is first opened. A quick build is not split.

use std::cell::Cell;

use turncoat_core::text;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::components::consent::Consent;
use crate::pages::{
    Audience, BuilderPage, CataloguePage, CodePage, GalleryPage, GamePage, GlossaryPage,
    LessonListPage, LessonPage, LobbyPage, LogsPage, MyExperimentsPage, PapersPage,
    TeachingGuidePage, TournamentPage,
};
use crate::route::Route;

/// The type of [`page`].
type PageFunction = fn(Route) -> Html;

/// The second wasm file could not be fetched. The browser's console says why.
struct LoadFailure;

thread_local! {
    /// [`page`], once its code has been loaded.
    static LOADED: Cell<Option<PageFunction>> = const { Cell::new(None) };
}

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The page to show.
    pub route: Route,
}

/// Shows the page of a route as soon as its code is there, or says that it can't be loaded.
#[component]
pub fn OtherPage(Props { route }: &Props) -> Html {
    let has_failed = use_state(|| false);
    let set_failed = has_failed.setter();
    use_effect_with(*has_failed, move |&has_failed| {
        if !has_failed && LOADED.get().is_none() {
            spawn_local(async move {
                LOADED.set(load().await.ok());
                set_failed.set(LOADED.get().is_none());
            });
        }
    });

    match LOADED.get() {
        Some(page) => page(route.clone()),
        None if *has_failed => {
            let words = text!(
                "This part of Turncoat could not be loaded. Check the connection, and reload the \
                 page."
            );
            html! {
                <div class="alert" role="alert">
                    <p>{ words }</p>
                    <button onclick={move |_| has_failed.set(false)}>{ text!("Retry") }</button>
                </div>
            }
        }
        None => html! { <p class="starting" role="status">{ text!("Loading this page…") }</p> },
    }
}

/// Fetches the second wasm file. The build splits the app here, and the attribute makes the
/// function asynchronous.
#[cfg(feature = "split")]
#[wasm_split_helpers::wasm_split(other_pages, fallible)]
fn load() -> Result<PageFunction, LoadFailure> {
    Ok(page)
}

#[cfg(feature = "split")]
impl From<wasm_split_helpers::SplitLoaderError> for LoadFailure {
    fn from(_: wasm_split_helpers::SplitLoaderError) -> Self {
        Self
    }
}

/// In a build that is not split, there is nothing to fetch.
#[cfg(not(feature = "split"))]
async fn load() -> Result<PageFunction, LoadFailure> {
    Ok(page)
}

/// The page for `route`.
fn page(route: Route) -> Html {
    match route {
        // The root component shows these itself.
        Route::Home | Route::Experiment(_) | Route::Present { .. } => Html::default(),
        Route::Catalogue => html! { <CataloguePage /> },
        Route::Papers => html! { <PapersPage /> },
        Route::Builder { query } => html! { <BuilderPage {query} /> },
        Route::Gallery => html! { <GalleryPage /> },
        Route::Lobby => html! { <LobbyPage /> },
        Route::Game { experiment, request } => html! {
            <Consent experiment={&experiment}>
                <GamePage experiment={&experiment} {request} />
            </Consent>
        },
        Route::Lessons => html! { <LessonListPage audience={Audience::Students} /> },
        Route::Lesson { number, step } => html! { <LessonPage {number} {step} /> },
        Route::Glossary => html! { <GlossaryPage /> },
        Route::Teaching => html! { <LessonListPage audience={Audience::Teachers} /> },
        Route::TeachingGuide { number } => html! { <TeachingGuidePage {number} /> },
        Route::Code { linked } => html! { <CodePage {linked} /> },
        Route::Tournament => html! { <TournamentPage /> },
        Route::Logs => html! { <LogsPage /> },
        Route::MyExperiments { offered } => html! { <MyExperimentsPage {offered} /> },
    }
}
