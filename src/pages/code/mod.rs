//! The page for writing a script.

mod editor;
mod opened_script;
mod state;
mod test_run;

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use turncoat_classroom::workshop::{self, Draft, Drafts};
use turncoat_core::{Message, text, tr};
use turncoat_lab::{Experiment, GAMES};
use turncoat_worker_shared::tools::{CheckReply, ToolsRequest};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::browser::storage::{Stored, use_stored};
use crate::browser::texts::use_texts;
use crate::browser::{self, address_of, enter_page};
use crate::components::controls::{Input, Widget};
use crate::components::copy_button::CopyButton;
use crate::files::import::{merge_drafts, use_import};
use crate::files::inbox::PageFile;
use crate::route::editor_link;
use crate::workers::ask_tools;
use editor::Editor;
use opened_script::OpenedScript;
use state::{CodeAction, CodeState};
use test_run::{Measured, Test, Watched};

/// The pause in typing after which the script is checked.
const CHECK_MS: u32 = 700;

#[derive(Properties, PartialEq)]
pub struct Props {
    #[prop_or_default]
    pub linked: Option<Rc<Experiment>>,
}

fn latest(drafts: &Drafts, game: Option<&str>) -> Draft {
    let kept = drafts.drafts.iter().find(|draft| game.is_none_or(|game| draft.game == game));
    kept.cloned().unwrap_or_else(|| Draft::starter(game.unwrap_or("werewolf"), 0))
}

/// Keeps each change, in place of the state before it. What was only opened is left as it was.
#[hook]
fn use_saving(state: &CodeState, store: &Stored<Drafts>) {
    let (saved, store, opened) = (use_mut_ref(|| None::<Draft>), store.clone(), !state.edited);
    use_effect_with((state.draft.clone(), opened), move |(draft, _)| {
        let earlier = saved.replace(Some(draft.clone()));
        if !opened {
            store.change(|drafts| drafts.keep(earlier.as_ref(), draft));
            // Or a reload would bring the link's script back.
            if browser::window().location().hash().is_ok_and(|hash| hash != "#/code") {
                browser::replace_address("#/code");
            }
        }
    });
}

/// Has the worker compile the script of `draft`, and gives its first error.
async fn check_script(draft: &Draft) -> Result<(), Message> {
    turncoat_lab::script::tidy(&draft.script)?;
    let fault: CheckReply = ask_tools(ToolsRequest::CheckScript(draft.clone())).await?;
    match fault {
        Some(fault) => Err(fault.into()),
        None => Ok(()),
    }
}

/// Has the script read, and not run, whenever the typing stops.
#[hook]
fn use_checking(state: &UseReducerHandle<CodeState>) {
    let tell = state.dispatcher();
    use_effect_with(state.draft.clone(), move |draft| {
        let draft = draft.clone();
        let wait = Timeout::new(CHECK_MS, move || {
            spawn_local(async move {
                let fault = check_script(&draft).await.err();
                tell.dispatch(CodeAction::Checked(draft, fault));
            });
        });
        move || drop(wait)
    });
}

fn choosers(state: &UseReducerHandle<CodeState>, drafts: &Drafts) -> Html {
    let (draft, tell) = (&state.draft, state.dispatcher());
    let act = Callback::from(move |action: CodeAction| tell.dispatch(action));
    let games = GAMES.iter().map(|game| (game.choice.name.to_owned(), tr(game.choice.label)));
    let starters = (0..3)
        .map(|at| (text!("Starter {number}", number = at + 1), Draft::starter(&draft.game, at)));
    let own = drafts
        .drafts
        .iter()
        .filter(|kept| kept.game == draft.game)
        .map(|kept| (text!("Draft: {name}", name = kept.label()), kept.clone()));
    let mut all: Vec<(String, Draft)> = starters.chain(own).collect();
    all.extend(all.iter().all(|(_, known)| known != draft).then(|| (draft.label(), draft.clone())));
    let options =
        all.iter().enumerate().map(|(at, (label, _))| (at.to_string(), label.clone())).collect();
    let (shown, drafts) =
        (all.iter().position(|(_, known)| known == draft).unwrap_or(0), drafts.clone());
    html! {
        <div class="choosers">
            <label>
                { text!("Game") }
                <Input
                    id="script-game"
                    widget={Widget::Select(games.collect())}
                    value={draft.game.clone()}
                    on_change={act.reform(move |game: String| CodeAction::Open(latest(&drafts, Some(&game))))}
                />
            </label>
            <label>
                { text!("Open") }
                <Input
                    id="script-draft"
                    widget={Widget::Select(options)}
                    value={shown.to_string()}
                    on_change={act.reform(move |at: String| CodeAction::Open(all[at.parse::<usize>().unwrap_or(0).min(all.len() - 1)].1.clone()))}
                />
            </label>
            <label>
                { text!("Name, for a tournament") }
                <Input
                    id="script-name"
                    widget={Widget::Text}
                    value={draft.name.clone()}
                    on_change={act.reform(CodeAction::Name)}
                />
            </label>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct ReferenceProps {
    game: &'static str,
}

#[component]
fn Reference(ReferenceProps { game }: &ReferenceProps) -> Html {
    let texts = use_texts(
        ["start", game, "language"].map(|part| format!("guides/script-{part}.*.html")).into(),
    );
    html! {
        <aside class="panel reference" tabindex="0" aria-label={text!("Reference")}>
            // This is our own markup; no user's text goes through here.
            { texts.map_or_else(|instead| instead, |texts| Html::from_html_unchecked(texts.concat().into())) }
        </aside>
    }
}

#[component]
pub fn CodePage(Props { linked }: &Props) -> Html {
    use_effect_with((), |()| enter_page(&text!("Write your own player")));
    let store = use_stored::<Drafts>();
    let state = use_reducer(|| {
        match linked
            .as_ref()
            .and_then(|experiment| Some((Draft::within(experiment)?, workshop::dials(experiment))))
        {
            Some((draft, dials)) => {
                CodeState { draft, dials, linked: true, ..CodeState::default() }
            }
            None => CodeState { draft: latest(store.get(), None), ..CodeState::default() },
        }
    });
    use_saving(&state, &store);
    use_checking(&state);
    let imported = use_import(PageFile::Drafts, &store, merge_drafts);
    let (tell, outcome) = (state.dispatcher(), use_node_ref());
    let act = Callback::from(move |action: CodeAction| tell.dispatch(action));
    let shown = outcome.clone();
    use_effect_with(state.tests, move |&tests| {
        shown
            .cast::<web_sys::Element>()
            .filter(|_| tests > 0)
            .iter()
            .for_each(web_sys::Element::scroll_into_view)
    });
    let link = use_memo((state.draft.clone(), state.dials.clone()), |_| {
        state.experiment(Test::Measure).ok().map(|experiment| address_of(&editor_link(&experiment)))
    });
    let test = |label: String, test: Test| {
        html! {
            <button
                class={(test == Test::Measure).then_some("primary")}
                onclick={act.reform(move |_| CodeAction::Try(test))}
            >
                { label }
            </button>
        }
    };
    let (on_change, on_fault, saved) = (
        act.reform(|experiment: Experiment| CodeAction::Turn(experiment.into())),
        act.reform(CodeAction::Fault),
        state.draft.clone(),
    );
    let trial = state.trial.as_ref().map(|(test, experiment)| match test {
        Test::Watch => html! { <Watched key={state.tests} {experiment} {on_change} {on_fault} /> },
        _ => html! { <Measured key={state.tests} {experiment} {on_change} {on_fault} /> },
    });
    html! {
        <article class="workshop" data-stage="code">
            <h1>{ text!("Write your own player") }</h1>
            <p class="lede">
                { text!("Change a few lines, and see whether your idea wins.") }
                { " " }
                <a href="#/tournament">{ text!("Or hold a class tournament.") }</a>
            </p>
            <div>{ store.trouble() }</div>
            <div>{ imported }</div>
            <div><OpenedScript drafts={store.get().clone()} on_open={act.reform(CodeAction::Open)} /></div>
            <div>
                if state.linked && !state.edited {
                    <p class="verdict">
                        { text!("This script came in a link. It runs only when you ask.") }
                    </p>
                }
            </div>
            <div class="desk">
                <div class="writing">
                    { choosers(&state, store.get()) }
                    <Editor
                        text={state.draft.script.clone()}
                        edition={state.edition}
                        fault={state.fault.clone()}
                        on_change={act.reform(CodeAction::Type)}
                        on_run={act.reform(|()| CodeAction::Try(Test::Measure))}
                    />
                    <div role="status">
                        if let Some(why) = &state.fault { <p class="alert">{ why.to_string() }</p> }
                    </div>
                    <div class="tools">
                        { test(text!("Measure it"), Test::Measure) }
                        { test(text!("Chart its accuracy"), Test::Accuracy) }
                        { test(text!("Watch a game"), Test::Watch) }
                        if let Some(link) = &*link {
                            <CopyButton label={text!("Copy link")} text={link.clone()} />
                        }
                        <button
                            onclick={move |_| drop(browser::offer(&format!("{}.rhai", saved.label().replace('.', " ")), &saved.script))}
                        >
                            { text!("Download") }
                        </button>
                    </div>
                </div>
                <Reference game={state.game().choice.name} />
                <section class="trial" ref={outcome}>{ trial }</section>
            </div>
        </article>
    }
}
