//! The page for a class tournament.

use std::rc::Rc;

use turncoat_classroom::tournament::{Entries, MOST_ENTRANTS, MOST_ROUNDS, ROUNDS};
use turncoat_core::{message, text, tr};
use turncoat_lab::{GAMES, Problem, words};
use turncoat_worker_shared::tools::ChosenFile;
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::browser::{enter_page, offer, text_of};
use crate::components::controls::{Input, Widget};
use crate::components::dropzone::Dropzone;
use crate::components::table::table;
use crate::files::inbox::PageFile;
use crate::route::editor_link;
use crate::workers::TournamentRunner;

/// The files that are read from one drop.
const MOST_FILES: usize = 5 * MOST_ENTRANTS;

/// Each file's path, and its text.
type Files = Vec<(String, Result<String, Problem>)>;

/// All that the teacher has given.
#[derive(Clone, Default, PartialEq)]
struct Form {
    links: String,
    files: Rc<Files>,
    game: Option<String>,
    starters: bool,
    rounds: Option<String>,
    seed: Option<String>,
}

impl Reducible for Form {
    type Action = Box<dyn FnOnce(&mut Self)>;

    fn reduce(self: Rc<Self>, change: Self::Action) -> Rc<Self> {
        let mut form = Rc::unwrap_or_clone(self);
        change(&mut form);
        Rc::new(form)
    }
}

impl Form {
    /// The entrants, and the game that they will play.
    fn entries(&self) -> (Entries, String) {
        let mut entries = Entries::default();
        entries.add_links(&self.links);
        entries.add_files(self.files.iter().cloned());
        let game = self.game.as_deref().or(entries.game()).unwrap_or("werewolf").to_owned();
        if self.starters {
            entries.add_starters(&game);
        }
        (entries, game)
    }
}

async fn read(chosen: Vec<ChosenFile>) -> Files {
    let mut files = Vec::new();
    let mut room = MOST_FILES;
    for ChosenFile { path, file } in chosen {
        let text = if file.name().starts_with('.') {
            Err(message!("hidden-file", "A hidden file is not read.").into())
        } else if room == 0 {
            let most = words::count(MOST_FILES as u64);
            Err(message!("many-files", "Only {most} files are read at once.", most).into())
        } else {
            room -= 1;
            text_of(&file).await
        };
        files.push((path, text));
    }
    files
}

/// Adds `more` to `files`. A file takes the place of an earlier one at its path, which is then listed
/// as left out unless it had the same text.
fn add_files(files: &mut Files, more: Files) {
    files.retain(|file| !more.contains(file));
    for (path, text) in files.iter_mut() {
        if more.iter().any(|(new, _)| new == path) {
            *text =
                Err(message!("replaced-file", "A later file of this name has replaced it.").into());
        }
    }
    files.extend(more);
}

/// The ranking so far, marked as stopped if some rounds are unplayed.
fn csv(runner: &TournamentRunner) -> String {
    let standings = runner.standings.borrow();
    let csv = standings.to_csv();
    if standings.rounds() < runner.rounds { turncoat_lab::stopped::mark_csv(&csv) } else { csv }
}

fn ranking(runner: &Rc<TournamentRunner>) -> Html {
    let (standings, stopped, saved, stopping) =
        (runner.standings.borrow(), runner.stopped.get(), runner.clone(), runner.clone());
    let spec = GAMES.iter().find(|game| game.choice.name == runner.setup.game);
    let faults = standings.faults().into_iter().map(|(at, why)| {
        let link = spec.filter(|_| stopped).and_then(|game| runner.setup.entrants[at].measured(game, &[]).ok());
        html! { <li>{ why }{ " " }if let Some(link) = link { <a target="_blank" href={editor_link(&link)}>{ text!("Open in the editor") }</a> }</li> }
    });
    html! {
        <section class="ranking" data-state={if stopped { "done" } else { "running" }}>
            <h2>{ text!("Ranking") }</h2>
            <div class="status">
                <progress aria-label={text!("Rounds")} value={standings.rounds().to_string()} max={runner.rounds.to_string()} />
                <span>{ text!("{done} of {all} rounds", done = standings.rounds(), all = runner.rounds) }</span>
                <div>if !stopped { <button onclick={move |_| stopping.stop(None)}>{ text!("Stop") }</button> }</div>
            </div>
            <div>if let Some(why) = &*runner.failure.borrow() { <p class="alert" role="alert">{ text!("{why} The results so far are kept.", why) }</p> }</div>
            if standings.rounds() > 0 {
                <p class="finding" aria-live="polite" aria-busy={(!stopped).to_string()}>{ standings.finding() }</p>
                if standings.has_ranking() { { table(&standings.table(), text!("Ranking")) } }
                <p class="help">{ text!("True place: where an entrant could stand, once luck is allowed for. Everyone plays every seat of the same deals, and a built-in player with the Bayes estimator makes the decisions that a script leaves out. An error costs that move, which is made at random.") }</p>
                <ul class="faults">{ for faults }</ul>
                <div class="tools"><button onclick={move |_| drop(offer("tournament.csv", &csv(&saved)))}>{ text!("Download CSV") }</button></div>
            }
        </section>
    }
}

#[component]
pub fn TournamentPage() -> Html {
    use_effect_with((), |()| enter_page(&text!("Class tournament")));
    let (form, runner, redraw) = (
        use_reducer(Form::default),
        use_state(|| None::<Rc<TournamentRunner>>),
        use_force_update(),
    );
    let edit = |change: fn(&mut Form, String)| {
        let tell = form.dispatcher();
        Callback::from(move |text: String| tell.dispatch(Box::new(move |form| change(form, text))))
    };
    let tell = form.dispatcher();
    let on_files = move |chosen: Vec<ChosenFile>| {
        let tell = tell.clone();
        spawn_local(async move {
            let more = read(chosen).await;
            tell.dispatch(Box::new(move |form| add_files(Rc::make_mut(&mut form.files), more)));
        });
    };
    let [rounds, seed] = [(&form.rounds, ROUNDS), (&form.seed, 1)]
        .map(|(typed, usual)| typed.clone().unwrap_or_else(|| usual.to_string()));
    let numbers = words::typed_count(&rounds)
        .filter(|rounds| (1..=MOST_ROUNDS.into()).contains(rounds))
        .zip(words::typed_count(&seed));
    let drawn = use_memo((*form).clone(), |form| {
        let (entries, game) = form.entries();
        (entries.bill(&game, numbers.map_or(1, |(_, seed)| seed)), game)
    });
    let ((bill, left_out), game) = &*drawn;
    let ready = bill.clone().ok().zip(numbers);
    let start = runner.setter();
    let refusals = left_out.clone();
    let disabled = ready.is_none();
    let onclick = move |_| {
        start.set(ready.clone().map(|(bill, (rounds, _))| {
            TournamentRunner::start(bill, refusals.clone(), rounds as u32, redraw.clone())
        }))
    };
    let who = match (bill, numbers) {
        (_, None) => text!(
            "Rounds are a whole number from 1 to {most}, and the seed is any whole number.",
            most = words::count(MOST_ROUNDS.into())
        ),
        (Ok(bill), _) => text!(
            "{count} entrants: {names}",
            count = bill.entrants.len(),
            names = bill
                .entrants
                .iter()
                .map(|entrant| entrant.name.as_str())
                .collect::<Vec<_>>()
                .join(", ")
        ),
        (Err(why), _) => why.to_string(),
    };
    let games = GAMES.iter().map(|game| (game.choice.name.to_owned(), tr(game.choice.label)));
    let heading = html! {
        <>
            <h1>{ text!("Class tournament") }</h1>
            <p class="lede">{ text!("Students' scripts play each other, and you get a ranking that knows a win from a tie.") }{ " " }<a href="#/code">{ text!("Write your own player") }</a></p>
            <label class="links">{ text!("Paste their links, one on each line. A name may stand before each.") }
                // Only `value` is read, which a text area has too.
                <textarea rows="5" wrap="off" spellcheck="false" oninput={edit(|form, text| form.links = text).reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value())} />
            </label>
        </>
    };
    html! {
        <article data-stage="tournament">
            <Dropzone takes={PageFile::Links} {on_files} {heading} label={text!("Or drop their files here: scripts, experiments, or a list of links.")}>
                <div class="choosers">
                    <label>{ text!("Game") }<Input id="contest-game" widget={Widget::Select(games.collect())} value={game.clone()} on_change={edit(|form, game| form.game = Some(game))} /></label>
                    <label>{ text!("Rounds") }<Input id="contest-rounds" widget={Widget::Text} value={rounds} on_change={edit(|form, rounds| form.rounds = Some(rounds))} /></label>
                    <label>{ text!("Seed") }<Input id="contest-seed" widget={Widget::Text} value={seed} on_change={edit(|form, seed| form.seed = Some(seed))} /></label>
                    <label class="flag"><Input id="contest-starters" widget={Widget::Checkbox} value={form.starters.to_string()} on_change={edit(|form, on| form.starters = on == "true")} />{ text!("Enter the three starters too") }</label>
                </div>
                <div role="status">
                    <p class="muted">{ who }</p>
                    if !left_out.is_empty() { <div class="alert left-out"><b>{ text!("Left out") }</b><ul class="faults">for why in left_out { <li>{ why }</li> }</ul></div> }
                </div>
                <div class="tools">
                    <button class="primary" {disabled} {onclick}>{ text!("Start the tournament") }</button>
                    if !form.files.is_empty() { <button onclick={edit(|form, _| form.files = Rc::default()).reform(|_| String::new())}>{ text!("Remove the files") }</button> }
                </div>
                { runner.as_ref().map(ranking) }
            </Dropzone>
        </article>
    }
}
