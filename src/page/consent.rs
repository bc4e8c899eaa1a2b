//! A script that came in a link is shown before it runs.

use std::rc::Rc;

use js_sys::{Reflect, Set};
use turncoat_core::{text, tr};
use turncoat_lab::script::STARTERS;
use turncoat_lab::{Experiment, link};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::browser::window;

/// The scripts that the reader has run since the page was opened. All apps share them.
fn seen() -> Set {
    let key = "turncoatScripts".into();
    Reflect::get(&window(), &key).ok().and_then(|set| set.dyn_into().ok()).unwrap_or_else(|| {
        let set = Set::default();
        let _ = Reflect::set(&window(), &key, &set);
        set
    })
}

pub fn give(experiment: &Experiment) {
    experiment.scripts().into_iter().for_each(|script| drop(seen().add(&script.into())));
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub experiment: Rc<Experiment>,
    /// What would run it.
    pub children: Html,
}

#[component]
pub fn Consent(Props { experiment, children }: &Props) -> Html {
    let redraw = use_force_update();
    let mut scripts = experiment.scripts();
    scripts.retain(|script| !STARTERS.contains(script) && !seen().has(&(*script).into()));
    if scripts.is_empty() {
        return children.clone();
    }
    let wanted = experiment.clone();
    let onclick = move |_| {
        give(&wanted);
        redraw.force_update();
    };
    html! {
        <article class="consent" data-stage="consent">
            <h1>{ tr(experiment.title()) }</h1>
            <p class="lede">{ text!("This experiment has a script, which has not run yet. A script can only play the game: it reaches no files, storage or network.") }</p>
            <p class="buttons">
                <button class="primary" {onclick}>{ text!("Run it") }</button>
                { editing(experiment) }
            </p>
            for script in scripts { <pre class="panel" tabindex="0"><code>{ script }</code></pre> }
        </article>
    }
}

/// The way from an experiment to its script.
pub fn editing(experiment: &Experiment) -> Html {
    html! {
        if !experiment.scripts().is_empty() && !experiment.has_parts() {
            <a class="button" href={format!("#/code{}", &link::write(experiment)[1..])}>
                { text!("Open in the editor") }
            </a>
        }
    }
}
