//! Opening an experiment or a trained table. The file is read in the page and goes nowhere.

use std::error::Error;
use std::rc::Rc;

use turncoat_lab::{Experiment, link, text};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use super::running::errand;
use super::{browser, tables};
use crate::protocol::{BUILD, Opened, Upload};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment on screen, which may be waiting for a table.
    pub current: Option<Rc<Experiment>>,
    pub on_open: Callback<Experiment>,
}

async fn read(chosen: &File, current: Option<&Experiment>) -> Result<Experiment, Box<dyn Error>> {
    text::check_size(chosen.size() as usize)?;
    let buffer =
        JsFuture::from(chosen.array_buffer()).await.map_err(|error| browser::describe(&error))?;
    let upload = Upload { build: BUILD.to_owned(), name: chosen.name(), bytes: buffer.into() };
    match errand("files", &[upload], |_| true).await? {
        Opened::Link(link) => Ok(link::open(&link)?),
        Opened::Table(table) => Ok(tables::seat(&chosen.name(), table, current)?),
        Opened::Refused(why) => Err(why.into()),
    }
}

#[component]
pub fn OpenFile(props: &Props) -> Html {
    let problem = use_state(|| None::<String>);
    let (on_open, report, dismiss) = (props.on_open.clone(), problem.setter(), problem.setter());
    let current = props.current.clone();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let Some(chosen) = input.files().and_then(|files| files.get(0)) else { return };
        // So that choosing the same file again, once mended, counts as a change.
        input.set_value("");
        let (on_open, report, current) = (on_open.clone(), report.clone(), current.clone());
        spawn_local(async move {
            let outcome =
                read(&chosen, current.as_deref()).await.map(|experiment| on_open.emit(experiment));
            report.set(outcome.err().map(|why| format!("{}: {why}", chosen.name())));
        });
    };
    html! {
        <>
            <label class="button quiet file" title="An experiment (TOML) or a trained table (CSV)">
                { "Open a file" }
                <input id="open-file" type="file" accept=".toml,.csv,.txt" {onchange} />
            </label>
            if let Some(problem) = &*problem {
                <div class="alert" role="alert">
                    <p>{ problem }</p>
                    <button onclick={move |_| dismiss.set(None)}>{ "Dismiss" }</button>
                </div>
            }
        </>
    }
}
