//! The page for AIWolf logs. They are read in a worker, and never leave the browser.

mod estimators;
mod state;
mod summary;
mod viewer;

use turncoat_aiwolf::archive;
use turncoat_core::{Message, text};
use turncoat_lab::words;
use turncoat_worker_shared::tools::{ChosenFile, LoggedGameQuery, LogsProgress, ToolsRequest};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::browser::enter_page;
use crate::components::dropzone::Dropzone;
use crate::files::inbox::PageFile;
use crate::workers::pool::{Worker, WorkerKind};
use state::{LogsAction, LogsState};
use summary::Summary;
use viewer::GameViewer;

/// Takes logs, and shows their summary and their games.
#[component]
pub fn LogsPage() -> Html {
    use_effect_with((), |()| enter_page(&text!("Your AIWolf logs")));
    let state = use_reducer(LogsState::default);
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
                    Err(why) => dispatcher.dispatch(LogsAction::Failed(why)),
                }
            });
        }
    };
    let on_query = move |query: LoggedGameQuery| {
        if let Some(worker) = &*worker.borrow() {
            // If the worker has died, the page has said so already.
            let _ = worker.send(&ToolsRequest::FindLoggedGame(query));
        }
    };

    let lede = text!(
        "See who wins in which role, watch any game, and test our estimators on real play. The \
         files never leave your browser."
    );
    let heading = html! {
        <>
            <h1>{ text!("Your AIWolf logs") }</h1>
            <p class="lede">{ lede }</p>
        </>
    };
    let label = text!(
        "Drop AIWolf logs here, from the protocol or the natural-language contest: files, a \
         folder, or .gz, .zip, .tar and .tgz archives."
    );
    let stage = if state.progress.is_some() {
        "reading"
    } else if state.summary.is_some() {
        "read"
    } else {
        "empty"
    };
    html! {
        <article data-stage={stage}>
            <Dropzone takes={PageFile::Logs} {on_files} {heading} {label}>
                <div>
                    if let Some(progress) = state.progress {
                        <ProgressBar file_count={state.file_count} {progress} />
                    }
                    if let Some(why) = &state.failure {
                        <p class="alert" role="alert">{ why }</p>
                    }
                </div>
                <div>
                    if let Some(summary) = &state.summary {
                        <Summary {summary} models={state.models.clone()} />
                    }
                </div>
                <div>
                    if let Some(game) = state.game.clone() {
                        <GameViewer {game} found_no_game={state.found_no_game} {on_query} />
                    }
                </div>
            </Dropzone>
        </article>
    }
}

/// Starts a worker that reads `files` and then shows their first game.
async fn start_reading(
    files: Vec<ChosenFile>,
    dispatcher: UseReducerDispatcher<LogsState>,
) -> Result<Worker, Message> {
    let code = WorkerKind::Tools.load().await?;
    dispatcher.dispatch(LogsAction::Started { file_count: files.len() });
    let worker = Worker::start(&code, move |reply| {
        dispatcher.dispatch(reply.map_or_else(LogsAction::Failed, LogsAction::Replied));
    })?;
    worker.send(&ToolsRequest::ReadLogs(files))?;
    worker.send(&ToolsRequest::FindLoggedGame(LoggedGameQuery::new("1".to_owned())))?;
    Ok(worker)
}

#[derive(Properties, PartialEq)]
struct ProgressBarProps {
    /// How many files the worker was given.
    file_count: usize,
    /// How far the worker has got.
    progress: LogsProgress,
}

/// A bar that counts files while they are read, and then games while they are scored.
#[component]
fn ProgressBar(&ProgressBarProps { file_count, progress }: &ProgressBarProps) -> Html {
    let LogsProgress { files_read, games_read, games_scored } = progress;
    let is_scoring = games_scored > 0;
    let value = if is_scoring { games_scored } else { files_read };
    let max = if is_scoring { games_read } else { file_count };
    let label = if is_scoring {
        text!("Scoring the estimators…")
    } else {
        text!("Reading. Games so far: {games}.", games = words::count(games_read as u64))
    };
    html! {
        <div class="status">
            <progress
                aria-label={label.clone()}
                value={value.to_string()}
                max={max.max(1).to_string()}
            />
            <span>{ label }</span>
        </div>
    }
}
