//! Opening an experiment or a trained table. The file is read in the page and goes nowhere.

use std::error::Error;
use std::rc::Rc;

use gloo_events::EventListener;
use turncoat_core::text;
use turncoat_lab::{Experiment, link};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use super::running::errand;
use super::{browser, tables};
use crate::protocol::{Opened, Upload};

#[derive(Clone, Properties, PartialEq)]
pub struct Props {
    /// The experiment on screen, which may be waiting for a table.
    pub current: Option<Rc<Experiment>>,
    pub on_open: Callback<Experiment>,
}

async fn read(chosen: &File, current: Option<&Experiment>) -> Result<Experiment, Box<dyn Error>> {
    turncoat_lab::text::check_size(chosen.size() as usize)?;

    let upload = Upload { name: chosen.name(), bytes: browser::bytes_of(chosen).await? };
    match errand("files", &[upload], |_| true).await? {
        Opened::Link(link) => Ok(link::open(&link)?),
        Opened::Table(table) => Ok(tables::seat(&chosen.name(), table, current)?),
        Opened::Refused(why) => Err(why.into()),
    }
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
            let (Props { current, on_open }, report) = (latest.borrow().clone(), report.clone());
            spawn_local(async move {
                let outcome = read(&chosen, current.as_deref())
                    .await
                    .map(|experiment| on_open.emit(experiment));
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
