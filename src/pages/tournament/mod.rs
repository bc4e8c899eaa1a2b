//! The page for a class tournament.

mod files;
mod form;
mod ranking;
mod settings;

use std::rc::Rc;

use turncoat_classroom::tournament::MOST_ROUNDS;
use turncoat_core::text;
use turncoat_lab::words;
use turncoat_worker_shared::tools::ChosenFile;
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::browser::enter_page;
use crate::components::dropzone::Dropzone;
use crate::files::inbox::PageFile;
use crate::workers::TournamentRunner;
use form::{Form, FormAction, Preview};
use ranking::Ranking;
use settings::Settings;

/// Takes the students' scripts, has them play each other, and shows their ranking.
#[component]
pub fn TournamentPage() -> Html {
    use_effect_with((), |()| enter_page(&text!("Class tournament")));
    let form = use_reducer(Form::default);
    let preview = use_memo((*form).clone(), Form::preview);
    let runner = use_state(|| None::<Rc<TournamentRunner>>);
    let redraw = use_force_update();

    let dispatcher = form.dispatcher();
    let on_action = Callback::from(move |action| dispatcher.dispatch(action));
    let on_files = {
        let on_action = on_action.clone();
        move |chosen: Vec<ChosenFile>| {
            let on_read = on_action.reform(FormAction::AddFiles);
            spawn_local(async move { on_read.emit(files::read(chosen).await) });
        }
    };
    let on_start = {
        let preview = preview.clone();
        let set_runner = runner.setter();
        move |_| set_runner.set(start(&preview, redraw.clone()))
    };

    let heading = html! { <Heading on_links={on_action.reform(FormAction::SetLinks)} /> };
    let label = text!("Or drop their files here: scripts, experiments, or a list of links.");
    let left_out = &preview.selection.left_out;
    let can_start = preview.selection.setup.is_ok() && preview.rounds.is_some();
    html! {
        <article data-stage="tournament">
            <Dropzone takes={PageFile::Links} {on_files} {heading} {label}>
                <Settings
                    form={(*form).clone()}
                    game={preview.game.clone()}
                    on_action={&on_action}
                />
                <div role="status">
                    <p class="muted">{ status(&preview) }</p>
                    if !left_out.is_empty() {
                        <div class="alert left-out">
                            <b>{ text!("Left out") }</b>
                            <ul class="faults">
                                for why in left_out {
                                    <li>{ why }</li>
                                }
                            </ul>
                        </div>
                    }
                </div>
                <div class="tools">
                    <button class="primary" disabled={!can_start} onclick={on_start}>
                        { text!("Start the tournament") }
                    </button>
                    if !form.files.is_empty() {
                        <button onclick={on_action.reform(|_| FormAction::RemoveFiles)}>
                            { text!("Remove the files") }
                        </button>
                    }
                </div>
                if let Some(runner) = &*runner {
                    <Ranking {runner} />
                }
            </Dropzone>
        </article>
    }
}

/// Starts the tournament of `preview`, if it can be played.
fn start(preview: &Preview, redraw: UseForceUpdateHandle) -> Option<Rc<TournamentRunner>> {
    let setup = preview.selection.setup.clone().ok()?;
    let left_out = preview.selection.left_out.clone();
    Some(TournamentRunner::start(setup, left_out, preview.rounds?, redraw))
}

/// A sentence that says who will play, or why the tournament can't start.
fn status(preview: &Preview) -> String {
    if preview.rounds.is_none() {
        return text!(
            "Rounds are a whole number from 1 to {most}, and the seed is any whole number.",
            most = words::count(MOST_ROUNDS.into())
        );
    }
    match &preview.selection.setup {
        Ok(setup) => {
            let names: Vec<&str> =
                setup.entrants.iter().map(|entrant| entrant.name.as_str()).collect();
            text!(
                "{count} entrants: {names}",
                count = names.len(),
                names = names.join(&text!(", "))
            )
        }
        Err(why) => why.to_string(),
    }
}

#[derive(Properties, PartialEq)]
struct HeadingProps {
    /// This is given the whole text of the links whenever it changes.
    on_links: Callback<String>,
}

/// The page's title, and the box into which links are pasted.
#[component]
fn Heading(HeadingProps { on_links }: &HeadingProps) -> Html {
    // The target is a text area, but only `value` is read, which an input has too.
    let oninput = on_links
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value());
    let lede = text!(
        "Students' scripts play each other, and you get a ranking that knows a win from a tie."
    );
    html! {
        <>
            <h1>{ text!("Class tournament") }</h1>
            <p class="lede">
                { lede }
                { " " }
                <a href="#/code">{ text!("Write your own player") }</a>
            </p>
            <label class="links">
                { text!("Paste their links, one on each line. A name may stand before each.") }
                <textarea rows="5" wrap="off" spellcheck="false" {oninput} />
            </label>
        </>
    }
}
