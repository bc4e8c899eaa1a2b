//! The app for experiments. The address bar is its one source of truth.

use std::rc::Rc;

use turncoat_core::{text, tr};
use turncoat_lab::{Experiment, link};
use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::browser::{announce_address, arrive, window};
use super::consent::Consent;
use super::experiment::ExperimentPage;
use super::hooks::use_fragment;
use super::open_file::OpenFile;
use super::refusal::refusal;

/// Makes `experiment` the next entry of the browser's history.
fn go(experiment: Experiment) {
    let link = link::write(&experiment);
    // A browser may ration these, but never a plain change of address.
    match window()
        .history()
        .and_then(|history| history.push_state_with_url(&JsValue::NULL, "", Some(&link)))
    {
        Ok(()) => drop(announce_address()),
        Err(_) => drop(window().location().set_hash(&link)),
    }
}

#[component]
pub fn App() -> Html {
    let fragment = use_fragment("page");
    let opened =
        use_memo(fragment.clone(), |fragment| Some(link::open(fragment.as_ref()?).map(Rc::new)));
    // Equal for two addresses that are the same page with different settings.
    let title = (*opened).as_ref().map(|opened| {
        opened.as_ref().map_or_else(
            |_| text!("This link can't be opened"),
            |experiment| tr(experiment.title()),
        )
    });
    use_effect_with(title.clone(), |title| title.as_deref().into_iter().for_each(arrive));
    let title = title.unwrap_or_default();

    // A file may be just what the experiment on screen was waiting for, so it always starts afresh.
    let files_opened = use_state(|| 0);
    let count = files_opened.clone();
    let on_open = move |experiment: Experiment| {
        go(experiment);
        count.set(*count + 1);
    };
    let on_change = use_callback((), |experiment: Experiment, ()| go(experiment));
    let page = match &*opened {
        None => Html::default(),
        Some(Ok(experiment)) => {
            html! {
                <Consent {experiment}>
                    <ExperimentPage
                        key={format!("{} {title}", *files_opened)}
                        {experiment}
                        {on_change}
                    />
                </Consent>
            }
        }
        Some(Err(problem)) => refusal(&fragment.unwrap_or_default(), problem),
    };
    html! {
        <>
            <OpenFile current={(*opened).clone().and_then(Result::ok)} {on_open} />
            <div>{ page }</div>
        </>
    }
}
