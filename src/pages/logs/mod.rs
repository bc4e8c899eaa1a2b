//! The page for AIWolf logs. They are read in a worker, and go nowhere.

mod summary;

use std::rc::Rc;

use turncoat_aiwolf::archive;
use turncoat_aiwolf::summary::LogSummary;
use turncoat_core::show::name;
use turncoat_core::{Message, Seat, text};
use turncoat_lab::replay::{Cue, Film};
use turncoat_lab::words;
use turncoat_worker_shared::tools::{
    ChosenFile, LoggedGameQuery, LogsProgress, LogsReply, ToolsRequest,
};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::browser::enter_page;
use crate::components::controls::{Input, Widget};
use crate::components::dropzone::Dropzone;
use crate::components::game::ReplayView;
use crate::files::inbox::PageFile;
use crate::workers::pool::{Worker, WorkerKind};

/// What the page knows of the logs.
#[derive(Clone, Default)]
struct State {
    /// How many files the worker was given.
    file_count: usize,
    /// How far the worker has got. It is `None` unless the worker is reading or scoring.
    progress: Option<LogsProgress>,
    /// What the logs show, once they have all been read.
    summary: Option<Rc<LogSummary>>,
    /// The models that were learned from the logs, as a file.
    models: Rc<str>,
    game: Option<ShownGame>,
    /// Whether the last search for a game found none.
    no_game: bool,
    /// Why the worker stopped, if it failed.
    failure: Option<String>,
}

/// The logged game that is on screen.
#[derive(Clone)]
struct ShownGame {
    /// The game's number, counted from 1.
    number: usize,
    /// The name of the file that holds the game.
    file: String,
    replay: Rc<Film>,
}

/// What can happen to the [`State`].
enum Action {
    /// A worker has been given this many files.
    Started { file_count: usize },
    /// The worker has sent this reply.
    Replied(LogsReply),
    /// The worker could not be loaded, or has died.
    Failed(Message),
}

impl State {
    fn receive(&mut self, reply: LogsReply) {
        match reply {
            LogsReply::Progress(progress) => self.progress = Some(progress),
            LogsReply::Read(summary) => self.summary = Some(summary.into()),
            LogsReply::Scored { summary, models } => {
                self.progress = None;
                self.summary = Some(summary.into());
                self.models = models.into();
            }
            LogsReply::Game(game) => {
                let replay = Rc::new(game.replay);
                self.game = Some(ShownGame { number: game.number, file: game.file, replay });
                self.no_game = false;
            }
            LogsReply::NoSuchGame => self.no_game = true,
        }
    }
}

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut state = Rc::unwrap_or_clone(self);
        match action {
            Action::Started { file_count } => {
                let progress = Some(LogsProgress::default());
                state = Self { file_count, progress, ..Self::default() };
            }
            Action::Replied(reply) => state.receive(reply),
            Action::Failed(why) => {
                state.progress = None;
                state.failure = Some(why.to_string());
            }
        }
        Rc::new(state)
    }
}

/// Starts a worker that reads `files` and then shows their first game.
async fn start_reading(
    files: Vec<ChosenFile>,
    dispatcher: UseReducerDispatcher<State>,
) -> Result<Worker, Message> {
    let code = WorkerKind::Tools.load().await?;
    dispatcher.dispatch(Action::Started { file_count: files.len() });
    let worker = Worker::start(&code, move |reply| {
        dispatcher.dispatch(reply.map_or_else(Action::Failed, Action::Replied));
    })?;
    worker.send(&ToolsRequest::ReadLogs(files))?;
    worker.send(&ToolsRequest::FindLoggedGame(whole_game(1)))?;
    Ok(worker)
}

/// The query for a game with everything shown.
fn whole_game(wanted: impl ToString) -> LoggedGameQuery {
    LoggedGameQuery { wanted: wanted.to_string(), seen_by: None }
}

fn progress_bar(file_count: usize, progress: LogsProgress) -> Html {
    let LogsProgress { files_read, games_read, games_scored } = progress;
    let is_scoring = games_scored > 0;
    let value = if is_scoring { games_scored } else { files_read };
    let max = if is_scoring { games_read } else { file_count };
    let words = if is_scoring {
        text!("Scoring the estimators…")
    } else {
        text!("Reading. Games so far: {games}.", games = words::count(games_read as u64))
    };
    html! {
        <div class="status">
            <progress
                aria-label={words.clone()}
                value={value.to_string()}
                max={max.max(1).to_string()}
            />
            <span>{ words }</span>
        </div>
    }
}

fn viewer(state: &State, show: &Callback<LoggedGameQuery>) -> Option<Html> {
    let &ShownGame { number, ref file, ref replay } = state.game.as_ref()?;
    let step = |label: String, to: usize| {
        html! {
            <button disabled={to == 0} onclick={show.reform(move |_| whole_game(to))}>
                { label }
            </button>
        }
    };
    let sitters = replay
        .ending
        .iter()
        .flat_map(|ending| &ending.sitters)
        .zip(0..)
        .map(|(sitter, seat)| format!("{}: {}", name(Seat(seat)), sitter.label));
    let from_another_seat =
        move |cue: Cue| LoggedGameQuery { wanted: number.to_string(), seen_by: cue.sight };
    Some(html! {
        <section class="logged">
            <h2>{ text!("Watch a game") }</h2>
            <div class="tools">
                <label for="logged">{ text!("Number, or part of a file's name") }</label>
                <Input
                    id="logged"
                    widget={Widget::Text}
                    value={number.to_string()}
                    on_change={show.reform(|wanted: String| whole_game(wanted))}
                />
                { step(text!("Previous"), number - 1) }
                { step(text!("Next"), number + 1) }
                <span role="status">
                    { if state.no_game { text!("There is no such game.") } else { file.clone() } }
                </span>
            </div>
            <p class="help">{ sitters.collect::<Vec<_>>().join(" · ") }</p>
            <div>
                <ReplayView
                    key={number}
                    film={replay.clone()}
                    ask_again={show.reform(from_another_seat)}
                />
            </div>
        </section>
    })
}

#[component]
pub fn LogsPage() -> Html {
    use_effect_with((), |()| enter_page(&text!("Your AIWolf logs")));
    let state = use_reducer(State::default);
    let worker = use_mut_ref(|| None::<Worker>);
    let on_files = {
        let dispatcher = state.dispatcher();
        let worker = worker.clone();
        move |mut files: Vec<ChosenFile>| {
            // A file that was dropped by itself is always tried.
            files.retain(|file| !file.is_in_folder() || archive::is_wanted(&file.path));
            let dispatcher = dispatcher.clone();
            let worker = worker.clone();
            spawn_local(async move {
                match start_reading(files, dispatcher.clone()).await {
                    // Any earlier worker ends as this one takes its place.
                    Ok(started) => *worker.borrow_mut() = Some(started),
                    Err(why) => dispatcher.dispatch(Action::Failed(why)),
                }
            });
        }
    };
    let show = Callback::from(move |query: LoggedGameQuery| {
        if let Some(worker) = &*worker.borrow() {
            // If the worker has died, the page has said so already.
            let _ = worker.send(&ToolsRequest::FindLoggedGame(query));
        }
    });
    let heading = html! {
        <>
            <h1>{ text!("Your AIWolf logs") }</h1>
            <p class="lede">
                { text!("See who wins in which role, watch any game, and test our estimators on real play. The files never leave your browser.") }
            </p>
        </>
    };
    let phase = if state.progress.is_some() {
        "reading"
    } else if state.summary.is_some() {
        "read"
    } else {
        "empty"
    };
    html! {
        <article data-stage={phase}>
            <Dropzone
                takes={PageFile::Logs}
                {on_files}
                {heading}
                label={text!("Drop AIWolf logs here, from the protocol or the natural-language contest: files, a folder, or .gz, .zip, .tar and .tgz archives.")}
            >
                <div>
                    { state.progress.map(|progress| progress_bar(state.file_count, progress)) }
                    { state.failure.as_ref().map(|why| html! { <p class="alert" role="alert">{ why }</p> }) }
                </div>
                <div>
                    if let Some(summary) = &state.summary {
                        <summary::Results summary={summary.clone()} models={state.models.clone()} />
                    }
                </div>
                <div>{ viewer(&state, &show) }</div>
            </Dropzone>
        </article>
    }
}
