//! The page for AIWolf logs. They are read in a worker, and go nowhere.

mod findings;

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Array;
use turncoat_aiwolf::archive;
use turncoat_aiwolf::summary::LogSummary;
use turncoat_core::show::name;
use turncoat_core::{Message, Seat, text};
use turncoat_lab::replay::{Cue, Film};
use turncoat_lab::words;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::dropzone::Dropzone;
use super::theatre::Screen;
use crate::page::browser::{arrive, describe};
use crate::page::controls::{Input, Widget};
use crate::page::handover::StageFile;
use crate::page::running::died;
use crate::page::running::pool::{self, Worker};
use crate::protocol::{Findings, Order};

#[derive(Clone, Default)]
struct State {
    /// Set while the worker is at it: the files in all, and its progress.
    work: Option<(usize, [usize; 3])>,
    summary: Option<Rc<LogSummary>>,
    models: Rc<str>,
    game: Option<(usize, String, Rc<Film>)>,
    no_game: bool,
    failure: Option<String>,
}

enum News {
    Started(usize),
    Heard(Result<Findings, Message>),
}

impl Reducible for State {
    type Action = News;

    fn reduce(self: Rc<Self>, news: News) -> Rc<Self> {
        let mut state = Rc::unwrap_or_clone(self);
        match news {
            News::Started(files) => state = Self { work: Some((files, [0; 3])), ..Self::default() },
            News::Heard(Ok(Findings::Progress(progress))) => {
                state.work = state.work.map(|(files, _)| (files, progress))
            }
            News::Heard(Ok(Findings::Summary(summary, models))) => {
                state.work = state.work.filter(|_| models.is_none());
                (state.summary, state.models) =
                    (Some(Rc::from(summary)), models.unwrap_or_default().into());
            }
            News::Heard(Ok(Findings::Game(number, file, film))) => {
                (state.game, state.no_game) = (Some((number, file, film.into())), false)
            }
            News::Heard(Ok(Findings::NoGame)) => state.no_game = true,
            News::Heard(Err(why)) => (state.work, state.failure) = (None, Some(why.to_string())),
        }
        Rc::new(state)
    }
}

/// Ends any earlier worker, and starts one on `files`.
async fn read(
    files: Array,
    worker: &RefCell<Option<Worker>>,
    tell: UseReducerDispatcher<State>,
) -> Result<(), Message> {
    let engine = pool::engine("studio").await?;
    tell.dispatch(News::Started(files.length() as usize));
    let hired = Worker::hire(&engine, move |reply| {
        tell.dispatch(News::Heard(reply.map_err(|why| died(&why))))
    });
    let orders = [Order::Logs(files), Order::Logged("1".to_owned(), None)];
    let sent = hired.and_then(|hired| {
        orders
            .iter()
            .try_for_each(|order| hired.send(order))
            .map(|()| drop(worker.replace(Some(hired))))
    });
    sent.map_err(|error| died(&describe(&error)))
}

fn progress(files: usize, [done, games, scored]: [usize; 3]) -> Html {
    let (value, max, words) = match scored {
        0 => (
            done,
            files,
            text!("Reading. Games so far: {games}.", games = words::count(games as u64)),
        ),
        _ => (scored, games, text!("Scoring the estimators…")),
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

fn viewer(state: &State, show: &Callback<(String, Option<u8>)>) -> Option<Html> {
    let &(number, ref file, ref film) = state.game.as_ref()?;
    let step = |label: String, to: usize| {
        html! {
            <button disabled={to == 0} onclick={show.reform(move |_| (to.to_string(), None))}>
                { label }
            </button>
        }
    };
    let sitters = film
        .ending
        .iter()
        .flat_map(|ending| &ending.sitters)
        .zip(0..)
        .map(|(sitter, seat)| format!("{}: {}", name(Seat(seat)), sitter.label));
    Some(html! {
        <section class="logged">
            <h2>{ text!("Watch a game") }</h2>
            <div class="tools">
                <label for="logged">{ text!("Number, or part of a file's name") }</label>
                <Input
                    id="logged"
                    widget={Widget::Text}
                    value={number.to_string()}
                    on_change={show.reform(|wanted| (wanted, None))}
                />
                { step(text!("Previous"), number - 1) }
                { step(text!("Next"), number + 1) }
                <span role="status">
                    { if state.no_game { text!("There is no such game.") } else { file.clone() } }
                </span>
            </div>
            <p class="help">{ sitters.collect::<Vec<_>>().join(" · ") }</p>
            <div>
                <Screen
                    key={number}
                    film={film.clone()}
                    ask_again={show.reform(move |cue: Cue| (number.to_string(), cue.sight))}
                />
            </div>
        </section>
    })
}

#[component]
pub fn Logs() -> Html {
    use_effect_with((), |()| arrive(&text!("Your AIWolf logs")));
    let (state, worker) = (use_reducer(State::default), use_mut_ref(|| None::<Worker>));
    let (tell, hired) = (state.dispatcher(), worker.clone());
    let on_files = move |files: Array| {
        // What was dropped by itself is always tried.
        let wanted = |path: String| !path.contains('/') || archive::is_wanted(&path);
        let files: Array = files
            .iter()
            .filter(|pair| pair.unchecked_ref::<Array>().get(0).as_string().is_some_and(wanted))
            .collect();
        let (tell, worker) = (tell.clone(), hired.clone());
        spawn_local(async move {
            if let Err(why) = read(files, &worker, tell.clone()).await {
                tell.dispatch(News::Heard(Err(why)));
            }
        });
    };
    let show = Callback::from(move |(wanted, sight): (String, Option<u8>)| {
        drop(worker.borrow().as_ref().map(|worker| worker.send(&Order::Logged(wanted, sight))))
    });
    let heading = html! {
        <>
            <h1>{ text!("Your AIWolf logs") }</h1>
            <p class="lede">
                { text!("See who wins in which role, watch any game, and test our estimators on real play. The files never leave your browser.") }
            </p>
        </>
    };
    let stage = if state.work.is_some() {
        "reading"
    } else if state.summary.is_some() {
        "read"
    } else {
        "empty"
    };
    html! {
        <article data-stage={stage}>
            <Dropzone
                takes={StageFile::Logs}
                {on_files}
                {heading}
                label={text!("Drop AIWolf logs here, from the protocol or the natural-language contest: files, a folder, or .gz, .zip, .tar and .tgz archives.")}
            >
                <div>
                    { state.work.map(|(files, done)| progress(files, done)) }
                    { state.failure.as_ref().map(|why| html! { <p class="alert" role="alert">{ why }</p> }) }
                </div>
                <div>
                    if let Some(summary) = &state.summary {
                        <findings::Results summary={summary.clone()} models={state.models.clone()} />
                    }
                </div>
                <div>{ viewer(&state, &show) }</div>
            </Dropzone>
        </article>
    }
}
