//! The root component. The address is its one source of truth: it shows the page of that route.

use std::rc::Rc;

use gloo_events::EventListener;
use turncoat_lab::{Experiment, Problem, link};
use yew::prelude::*;

use crate::browser;
use crate::components::consent::Consent;
use crate::components::open_file::OpenFile;
use crate::pages::{
    Audience, BadLinkPage, BuilderPage, CataloguePage, CodePage, ExperimentPage, GalleryPage,
    GamePage, GlossaryPage, HomePage, LessonListPage, LessonPage, LobbyPage, LogsPage,
    MyExperimentsPage, PapersPage, PresentPage, TeachingGuidePage, TournamentPage,
};
use crate::route::{self, Route};

/// The address that the reader last went to.
struct Location {
    /// The address from its `#` on.
    fragment: String,
    /// The page that the address means, or why it means none.
    route: Result<Route, Problem>,
    /// The key of the page's component. When it changes, the page starts afresh.
    page_key: u32,
}

/// Why the address has changed.
enum Navigation {
    /// The reader followed a link, moved a control, or went back or forward.
    Link,
    /// The reader opened a file, which may be just what the experiment on screen was waiting for.
    OpenedFile,
}

impl Location {
    /// Reads the browser's address, and notes its section where the styles and charts look for it.
    fn read() -> Self {
        let fragment = browser::fragment();
        browser::set_root_attribute("data-view", &route::section(&fragment));
        Self { route: Route::parse(&fragment), fragment, page_key: 0 }
    }

    /// Whether this is the same page as `earlier`, at most with other settings. Such a page keeps
    /// its state, so an experiment can show its previous curve.
    fn continues(&self, earlier: &Self) -> bool {
        match (&self.route, &earlier.route) {
            (Ok(Route::Home), Ok(Route::Home)) => true,
            (Ok(Route::Experiment(new)), Ok(Route::Experiment(old))) => {
                new.origin() == old.origin() && new.game().choice == old.game().choice
            }
            _ => false,
        }
    }

    fn experiment(&self) -> Option<Rc<Experiment>> {
        match &self.route {
            Ok(Route::Experiment(experiment)) => Some(experiment.clone()),
            _ => None,
        }
    }
}

impl Reducible for Location {
    type Action = Navigation;

    fn reduce(self: Rc<Self>, navigation: Navigation) -> Rc<Self> {
        let location = Self::read();
        let keeps_state = matches!(navigation, Navigation::Link) && location.continues(&self);
        let page_key = if keeps_state { self.page_key } else { self.page_key + 1 };
        Rc::new(Self { page_key, ..location })
    }
}

/// Everything between the masthead and the footer, which are in `index.html`.
#[component]
pub fn App() -> Html {
    let location = use_reducer(Location::read);

    let dispatcher = location.dispatcher();
    use_effect_with((), move |()| {
        let on_hash_change = move |_: &Event| dispatcher.dispatch(Navigation::Link);
        let listener = EventListener::new(&browser::window(), "hashchange", on_hash_change);
        move || drop(listener)
    });
    let on_change = use_callback(location.dispatcher(), |experiment: Experiment, dispatcher| {
        browser::push_address(&link::write(&experiment));
        dispatcher.dispatch(Navigation::Link);
    });
    let on_open = use_callback(location.dispatcher(), |experiment: Experiment, dispatcher| {
        browser::push_address(&link::write(&experiment));
        dispatcher.dispatch(Navigation::OpenedFile);
    });

    let page = match &location.route {
        Ok(route) => page(route.clone(), on_change),
        Err(problem) => html! {
            <BadLinkPage fragment={location.fragment.clone()} reason={problem.to_string()} />
        },
    };
    html! {
        <>
            <OpenFile key="open-file" current={location.experiment()} {on_open} />
            <div key={location.page_key}>{ page }</div>
        </>
    }
}

/// The page for `route`. An experiment's controls send their changes to `on_change`.
fn page(route: Route, on_change: Callback<Experiment>) -> Html {
    match route {
        Route::Home => html! { <HomePage /> },
        Route::Catalogue => html! { <CataloguePage /> },
        Route::Papers => html! { <PapersPage /> },
        Route::Builder { query } => html! { <BuilderPage {query} /> },
        Route::Gallery => html! { <GalleryPage /> },
        Route::Experiment(experiment) => html! {
            <Consent experiment={&experiment}>
                <ExperimentPage experiment={&experiment} {on_change} />
            </Consent>
        },
        Route::Present { experiment, controls, embedded } => html! {
            <Consent experiment={&experiment}>
                <PresentPage experiment={&experiment} {controls} {embedded} />
            </Consent>
        },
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
