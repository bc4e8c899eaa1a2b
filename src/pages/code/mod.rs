//! The page for writing a script.

mod draft_chooser;
mod editor;
mod hooks;
mod opened_script;
mod reference;
mod state;
mod test_run;
mod toolbar;

use std::rc::Rc;

use turncoat_classroom::drafts::Drafts;
use turncoat_core::text;
use turncoat_lab::Experiment;
use web_sys::Element;
use yew::prelude::*;

use crate::browser::storage::{StorageAlert, use_stored};
use crate::browser::{address_of, enter_page};
use crate::files::import::{merge_drafts, use_import};
use crate::files::inbox::PageFile;
use crate::route::editor_link;
use draft_chooser::DraftChooser;
use editor::Editor;
use hooks::{use_autosave, use_script_check};
use opened_script::OpenedScript;
use reference::Reference;
use state::{CodeAction, CodeState, Test, TestKind};
use test_run::{ChartTest, WatchTest};
use toolbar::Toolbar;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment whose script is to be opened, if the address carries one.
    #[prop_or_default]
    pub linked: Option<Rc<Experiment>>,
}

/// An editor with its manual beside it, and the results of the last test below.
#[component]
pub fn CodePage(Props { linked }: &Props) -> Html {
    use_effect_with((), |()| enter_page(&text!("Write your own player")));
    let store = use_stored::<Drafts>();
    let state = use_reducer(|| CodeState::new(linked.as_deref(), store.get()));
    let dispatcher = state.dispatcher();
    let on_action = Callback::from(move |action: CodeAction| dispatcher.dispatch(action));
    use_autosave(&state, &store);
    use_script_check(&state.draft, on_action.clone());
    let import_notice = use_import(PageFile::Drafts, &store, merge_drafts);

    let test_section = use_node_ref();
    use_effect_with((test_section.clone(), state.test_count), |(test_section, test_count)| {
        if *test_count > 0
            && let Some(section) = test_section.cast::<Element>()
        {
            section.scroll_into_view();
        }
    });
    let address = use_memo((state.draft.clone(), state.adjustments.clone()), |_| {
        let experiment = state.experiment(TestKind::WinRate).ok()?;
        Some(address_of(&editor_link(&experiment)))
    });

    let on_open = on_action.reform(CodeAction::Open);
    let test = state.test.as_ref().map(|Test { kind, experiment }| {
        let on_change = on_action.reform(|changed| CodeAction::AdjustTest(Box::new(changed)));
        let on_fault = on_action.reform(CodeAction::TestFailed);
        // The key makes each test start afresh, even if it is the same as the last.
        match kind {
            TestKind::Watch => html! {
                <WatchTest key={state.test_count} {experiment} {on_change} />
            },
            TestKind::WinRate | TestKind::Accuracy => html! {
                <ChartTest key={state.test_count} {experiment} {on_change} {on_fault} />
            },
        }
    });
    html! {
        <article class="workshop" data-stage="code">
            <h1>{ text!("Write your own player") }</h1>
            <p class="lede">
                { text!("Change a few lines, and see whether your idea wins.") }
                { " " }
                <a href="#/tournament">{ text!("Or hold a class tournament.") }</a>
            </p>
            <div>
                <StorageAlert problem={store.problem()} on_discard={store.on_discard()} />
            </div>
            <div>{ import_notice }</div>
            <div>
                <OpenedScript drafts={store.get().clone()} on_open={&on_open} />
            </div>
            <div>
                if state.is_from_link && !state.is_edited {
                    <p class="verdict">
                        { text!("This script came in a link. It runs only when you ask.") }
                    </p>
                }
            </div>
            <div class="desk">
                <div class="writing">
                    <DraftChooser
                        draft={state.draft.clone()}
                        saved={store.get().clone()}
                        on_open={&on_open}
                        on_rename={on_action.reform(CodeAction::Rename)}
                    />
                    <Editor
                        script={state.draft.script.clone()}
                        load_count={state.load_count}
                        fault={state.fault.clone()}
                        on_change={on_action.reform(CodeAction::EditScript)}
                        on_run={on_action.reform(|()| CodeAction::StartTest(TestKind::WinRate))}
                    />
                    <div role="status">
                        if let Some(fault) = &state.fault {
                            <p class="alert">{ fault.to_string() }</p>
                        }
                    </div>
                    <Toolbar
                        draft={state.draft.clone()}
                        address={(*address).clone()}
                        on_test={on_action.reform(CodeAction::StartTest)}
                    />
                </div>
                <Reference game={state.game_name()} />
                <section class="trial" ref={test_section}>{ test }</section>
            </div>
        </article>
    }
}
