//! “Open a file”, which takes anything that we save or read. The file never leaves the browser.

use std::error::Error;
use std::rc::Rc;

use gloo_events::EventListener;
use js_sys::{JSON, Reflect};
use turncoat_core::text;
use turncoat_lab::Experiment;
use turncoat_worker_shared::tools::{FileReply, ToolsRequest};
use wasm_bindgen::{JsCast, UnwrapThrowExt};
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use crate::browser;
use crate::files::kind::FileKind;
use crate::files::trained_tables;
use crate::registry::registry;
use crate::workers::ask_tools;

#[derive(Clone, Properties, PartialEq)]
pub struct Props {
    /// The experiment on screen, which may be waiting for a table.
    pub current: Option<Rc<Experiment>>,
    pub on_open: Callback<Experiment>,
}

/// The experiment in a file of TOML, or the one that seats a trained table.
async fn read(chosen: &File, current: Option<&Experiment>) -> Result<Experiment, Box<dyn Error>> {
    turncoat_lab::text::check_size(chosen.size() as usize)?;

    let bytes = browser::bytes_of(chosen).await?;
    match ask_tools(ToolsRequest::ParseFile { name: chosen.name(), bytes }).await? {
        FileReply::Experiment(link) => Ok(registry().open_link(&link)?),
        FileReply::Table(table) => Ok(trained_tables::seat(&chosen.name(), table, current)?),
        FileReply::Refused(why) => Err(why.into()),
    }
}

/// The link to the experiment or the game that `json` records.
fn link_of_report(json: &str) -> Result<String, String> {
    JSON::parse(json)
        .and_then(|report| Reflect::get(&report, &"link".into()))
        .ok()
        .and_then(|link| link.as_string())
        .ok_or_else(|| {
            text!("These are not results of Turncoat's, or the file is cut short or damaged.")
        })
}

/// Shows the page that suits the content of `chosen`.
async fn open(chosen: &File, Props { current, on_open }: Props) -> Result<(), Box<dyn Error>> {
    let failed = |error| browser::describe(&error);
    let refusal = match FileKind::of(chosen).await? {
        FileKind::ForPage(kind) => return Ok(kind.send_to_page(chosen).map_err(failed)?),
        FileKind::Link => {
            let text = browser::text_of(chosen).await?;
            let fragment = text[text.find("#/").unwrap_or(0)..].trim();
            return Ok(browser::window().location().set_hash(fragment).map_err(failed)?);
        }
        FileKind::Report => {
            let link = link_of_report(&browser::text_of(chosen).await?)?;
            if link.starts_with("#/watch/") || link.starts_with("#/play/") {
                return Ok(browser::window().location().set_hash(&link).map_err(failed)?);
            }
            on_open.emit(registry().open_link(&link)?);
            return Ok(());
        }
        FileKind::Other => {
            on_open.emit(read(chosen, current.as_deref()).await?);
            return Ok(());
        }
        FileKind::Figures => text!(
            "This file holds figures, but not what they came from. Open the experiment's JSON or \
             TOML, or the logs or scripts themselves."
        ),
        FileKind::Empty => text!("The file is empty."),
        FileKind::Picture => {
            text!("This is a picture. To run a chart again, open its JSON or TOML.")
        }
        FileKind::OfficeDocument => {
            text!("This is a workbook or a document. Save it as CSV or plain text, and open that.")
        }
    };
    Err(refusal.into())
}

/// The file input in the masthead of `index.html`.
fn file_input() -> HtmlInputElement {
    let input = browser::document().get_element_by_id("open-file");
    input.expect_throw("index.html has the file input").unchecked_into()
}

/// Takes the file that the reader has chosen, if there is one.
fn take_chosen_file() -> Option<File> {
    let input = file_input();
    let chosen = input.files()?.get(0)?;
    // Choosing the same file again, once it is mended, then counts as a change.
    input.set_value("");
    Some(chosen)
}

/// Opens each file that is chosen in the masthead, and shows why if it can't.
#[component]
pub fn OpenFile(props: &Props) -> Html {
    let problem = use_state(|| None::<String>);
    let latest_props = use_mut_ref(|| props.clone());
    latest_props.replace(props.clone());

    let set_problem = problem.setter();
    use_effect_with((), move |()| {
        let open_chosen_file = move || {
            let Some(chosen) = take_chosen_file() else { return };
            let props = latest_props.borrow().clone();
            let set_problem = set_problem.clone();
            spawn_local(async move {
                let outcome = open(&chosen, props).await;
                set_problem.set(outcome.err().map(|why| format!("{}: {why}", chosen.name())));
            });
        };
        // The reader may have chosen a file while the app was loading.
        open_chosen_file();
        let listener = EventListener::new(&file_input(), "change", move |_| open_chosen_file());
        move || drop(listener)
    });

    let dismiss = problem.setter();
    html! {
        if let Some(problem) = &*problem {
            <div class="alert file-alert" role="alert">
                <p>{ problem }</p>
                <button onclick={move |_| dismiss.set(None)}>{ text!("Dismiss") }</button>
            </div>
        }
    }
}
