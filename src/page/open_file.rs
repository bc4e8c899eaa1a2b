//! “Open a file”, which takes anything that we save or read. The file never leaves the browser.

use std::error::Error;
use std::rc::Rc;

use gloo_events::EventListener;
use js_sys::{JSON, Reflect};
use turncoat_core::text;
use turncoat_lab::{Experiment, link};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use super::file_kind::FileKind;
use super::running::errand;
use super::{browser, tables};
use crate::protocol::{Opened, Upload};

#[derive(Clone, Properties, PartialEq)]
pub struct Props {
    /// The experiment on screen, which may be waiting for a table.
    pub current: Option<Rc<Experiment>>,
    pub on_open: Callback<Experiment>,
}

/// The experiment in a file of TOML, or the one that seats a trained table.
async fn read(chosen: &File, current: Option<&Experiment>) -> Result<Experiment, Box<dyn Error>> {
    turncoat_lab::text::check_size(chosen.size() as usize)?;

    let upload = Upload { name: chosen.name(), bytes: browser::bytes_of(chosen).await? };
    match errand("files", &[upload], |_| true).await? {
        Opened::Link(link) => Ok(link::open(&link)?),
        Opened::Table(table) => Ok(tables::seat(&chosen.name(), table, current)?),
        Opened::Refused(why) => Err(why.into()),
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
        FileKind::ForStage(kind) => return Ok(kind.hand_over(chosen).map_err(failed)?),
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
            on_open.emit(link::open(&link)?);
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

#[component]
pub fn OpenFile(props: &Props) -> Html {
    let problem = use_state(|| None::<String>);
    let (report, dismiss, latest) =
        (problem.setter(), problem.setter(), use_mut_ref(|| props.clone()));
    latest.replace(props.clone());
    use_effect_with((), move |()| {
        let take = move || {
            let input: HtmlInputElement =
                browser::document().get_element_by_id("open-file")?.unchecked_into();
            let chosen = input.files()?.get(0)?;
            // So that choosing the same file again, once mended, counts as a change.
            input.set_value("");
            let (props, report) = (latest.borrow().clone(), report.clone());
            spawn_local(async move {
                let outcome = open(&chosen, props).await;
                report.set(outcome.err().map(|why| format!("{}: {why}", chosen.name())));
            });
            Some(())
        };
        // This app may have been loaded for a file that is already waiting.
        take();
        let listener = EventListener::new(&browser::window(), "filechosen", move |_| {
            take();
        });
        move || drop(listener)
    });
    html! {
        if let Some(problem) = &*problem {
            <div class="alert file-alert" role="alert">
                <p>{ problem }</p>
                <button onclick={move |_| dismiss.set(None)}>{ text!("Dismiss") }</button>
            </div>
        }
    }
}
