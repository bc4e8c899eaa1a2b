//! The page for writing a script.

mod bench;
mod editor;
mod opened;
mod trial;

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use turncoat_classroom::workshop::{self, Draft, Drafts};
use turncoat_core::{Message, text, tr};
use turncoat_lab::{Experiment, GAMES, link};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::import::{merge_drafts, use_import};
use super::share::Share;
use super::storage::{Keeper, use_kept};
use crate::page::browser::{self, address_of, arrive};
use crate::page::controls::{Input, Widget};
use crate::page::handover::StageFile;
use crate::page::hooks::use_texts;
use crate::page::running::errand;
use crate::protocol::{Complaint, Task};
use bench::{Bench, Deed};
use editor::Editor;
use opened::OpenedScript;
use trial::{Measured, Test, Watched};

/// The pause in typing after which the script is checked.
const CHECK_MS: u32 = 700;

#[derive(Properties, PartialEq)]
pub struct Props {
    #[prop_or_default]
    pub linked: Option<Rc<Experiment>>,
}

/// The link to this page with the script of `experiment` in it.
pub fn link_to(experiment: &Experiment) -> String {
    format!("#/code{}", &link::write(experiment)[1..])
}

fn latest(drafts: &Drafts, game: Option<&str>) -> Draft {
    let kept = drafts.drafts.iter().find(|draft| game.is_none_or(|game| draft.game == game));
    kept.cloned().unwrap_or_else(|| Draft::starter(game.unwrap_or("werewolf"), 0))
}

/// Keeps each change, in place of the state before it. What was only opened is left as it was.
#[hook]
fn use_saving(bench: &Bench, keeper: &Keeper<Drafts>) {
    let (saved, keeper, opened) = (use_mut_ref(|| None::<Draft>), keeper.clone(), !bench.edited);
    use_effect_with((bench.draft.clone(), opened), move |(draft, _)| {
        let earlier = saved.replace(Some(draft.clone()));
        if !opened {
            keeper.change(|drafts| drafts.keep(earlier.as_ref(), draft));
            // Or a reload would bring the link's script back.
            if browser::window().location().hash().is_ok_and(|hash| hash != "#/code") {
                browser::replace_address("#/code");
            }
        }
    });
}

/// Has the script read, and not run, whenever the typing stops.
#[hook]
fn use_checking(bench: &UseReducerHandle<Bench>) {
    let tell = bench.dispatcher();
    use_effect_with(bench.draft.clone(), move |draft| {
        let draft = draft.clone();
        let wait = Timeout::new(CHECK_MS, move || {
            spawn_local(async move {
                let fault = match turncoat_lab::script::tidy(&draft.script) {
                    Ok(_) => {
                        errand::<Option<Complaint>>("script", &[Task::Check(draft.clone())], |_| {
                            true
                        })
                        .await
                        .map_or_else(Some, |fault| fault.map(Message::from))
                    }
                    Err(why) => Some(why),
                };
                tell.dispatch(Deed::Checked(draft, fault));
            });
        });
        move || drop(wait)
    });
}

fn choosers(bench: &UseReducerHandle<Bench>, drafts: &Drafts) -> Html {
    let (draft, tell) = (&bench.draft, bench.dispatcher());
    let act = Callback::from(move |deed: Deed| tell.dispatch(deed));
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
                    on_change={act.reform(move |game: String| Deed::Open(latest(&drafts, Some(&game))))}
                />
            </label>
            <label>
                { text!("Open") }
                <Input
                    id="script-draft"
                    widget={Widget::Select(options)}
                    value={shown.to_string()}
                    on_change={act.reform(move |at: String| Deed::Open(all[at.parse::<usize>().unwrap_or(0).min(all.len() - 1)].1.clone()))}
                />
            </label>
            <label>
                { text!("Name, for a tournament") }
                <Input
                    id="script-name"
                    widget={Widget::Text}
                    value={draft.name.clone()}
                    on_change={act.reform(Deed::Name)}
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
pub fn Code(Props { linked }: &Props) -> Html {
    use_effect_with((), |()| arrive(&text!("Write your own player")));
    let keeper = use_kept::<Drafts>();
    let bench = use_reducer(|| {
        match linked
            .as_ref()
            .and_then(|experiment| Some((Draft::within(experiment)?, workshop::dials(experiment))))
        {
            Some((draft, dials)) => Bench { draft, dials, linked: true, ..Bench::default() },
            None => Bench { draft: latest(keeper.get(), None), ..Bench::default() },
        }
    });
    use_saving(&bench, &keeper);
    use_checking(&bench);
    let imported = use_import(StageFile::Drafts, &keeper, merge_drafts);
    let (tell, outcome) = (bench.dispatcher(), use_node_ref());
    let act = Callback::from(move |deed: Deed| tell.dispatch(deed));
    let shown = outcome.clone();
    use_effect_with(bench.tests, move |&tests| {
        shown
            .cast::<web_sys::Element>()
            .filter(|_| tests > 0)
            .iter()
            .for_each(web_sys::Element::scroll_into_view)
    });
    let link = use_memo((bench.draft.clone(), bench.dials.clone()), |_| {
        bench.experiment(Test::Measure).ok().map(|experiment| address_of(&link_to(&experiment)))
    });
    let test = |label: String, test: Test| {
        html! {
            <button
                class={(test == Test::Measure).then_some("primary")}
                onclick={act.reform(move |_| Deed::Try(test))}
            >
                { label }
            </button>
        }
    };
    let (on_change, on_fault, saved) = (
        act.reform(|experiment: Experiment| Deed::Turn(experiment.into())),
        act.reform(Deed::Fault),
        bench.draft.clone(),
    );
    let trial = bench.trial.as_ref().map(|(test, experiment)| match test {
        Test::Watch => html! { <Watched key={bench.tests} {experiment} {on_change} {on_fault} /> },
        _ => html! { <Measured key={bench.tests} {experiment} {on_change} {on_fault} /> },
    });
    html! {
        <article class="workshop" data-stage="code">
            <h1>{ text!("Write your own player") }</h1>
            <p class="lede">
                { text!("Change a few lines, and see whether your idea wins.") }
                { " " }
                <a href="#/tournament">{ text!("Or hold a class tournament.") }</a>
            </p>
            <div>{ keeper.trouble() }</div>
            <div>{ imported }</div>
            <div><OpenedScript drafts={keeper.get().clone()} on_open={act.reform(Deed::Open)} /></div>
            <div>
                if bench.linked && !bench.edited {
                    <p class="verdict">
                        { text!("This script came in a link. It runs only when you ask.") }
                    </p>
                }
            </div>
            <div class="desk">
                <div class="writing">
                    { choosers(&bench, keeper.get()) }
                    <Editor
                        text={bench.draft.script.clone()}
                        edition={bench.edition}
                        fault={bench.fault.clone()}
                        on_change={act.reform(Deed::Type)}
                        on_run={act.reform(|()| Deed::Try(Test::Measure))}
                    />
                    <div role="status">
                        if let Some(why) = &bench.fault { <p class="alert">{ why.to_string() }</p> }
                    </div>
                    <div class="tools">
                        { test(text!("Measure it"), Test::Measure) }
                        { test(text!("Chart its accuracy"), Test::Accuracy) }
                        { test(text!("Watch a game"), Test::Watch) }
                        if let Some(link) = &*link {
                            <Share label={text!("Copy link")} text={link.clone()} />
                        }
                        <button
                            onclick={move |_| drop(browser::offer(&format!("{}.rhai", saved.label().replace('.', " ")), &saved.script))}
                        >
                            { text!("Download") }
                        </button>
                    </div>
                </div>
                <Reference game={bench.game().choice.name} />
                <section class="trial" ref={outcome}>{ trial }</section>
            </div>
        </article>
    }
}
