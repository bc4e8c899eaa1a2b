//! Opening an experiment file. It is read in the page and goes nowhere.

use std::error::Error;

use js_sys::Uint8Array;
use turncoat_lab::{Experiment, file, text};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use super::browser;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub on_open: Callback<Experiment>,
}

async fn read(chosen: &File) -> Result<Experiment, Box<dyn Error>> {
    file::check_size(chosen.size() as usize)?;
    let buffer =
        JsFuture::from(chosen.array_buffer()).await.map_err(|error| browser::describe(&error))?;
    Ok(file::read(&text::decode(&Uint8Array::new(&buffer).to_vec(), browser::shift_jis)?)?)
}

#[component]
pub fn OpenFile(props: &Props) -> Html {
    let problem = use_state(|| None::<String>);
    let (on_open, report, dismiss) = (props.on_open.clone(), problem.setter(), problem.setter());
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let Some(chosen) = input.files().and_then(|files| files.get(0)) else { return };
        // So that choosing the same file again, once mended, counts as a change.
        input.set_value("");
        let (on_open, report) = (on_open.clone(), report.clone());
        spawn_local(async move {
            let outcome = read(&chosen).await.map(|experiment| on_open.emit(experiment));
            report.set(outcome.err().map(|why| format!("{}: {why}", chosen.name())));
        });
    };
    html! {
        <>
            <label class="button quiet file" title="An experiment saved as TOML">
                { "Open a file" }
                <input type="file" accept=".toml,.txt" {onchange} />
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
