//! A script that came in a link is shown to the reader before it runs.

use std::cell::RefCell;
use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::Experiment;
use turncoat_lab::script::STARTERS;
use yew::prelude::*;

use super::editor_link::EditorLink;
use crate::browser::enter_page;

thread_local! {
    /// The scripts that the reader has agreed to run since the page was loaded.
    static ALLOWED: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

/// Notes that the reader has agreed to run the scripts of `experiment`.
pub fn give(experiment: &Experiment) {
    for script in experiment.scripts() {
        if !is_allowed(script) {
            ALLOWED.with_borrow_mut(|allowed| allowed.push(script.to_owned()));
        }
    }
}

/// Whether `script` is one of our own, or one that the reader has agreed to run.
fn is_allowed(script: &str) -> bool {
    STARTERS.contains(&script)
        || ALLOWED.with_borrow(|allowed| allowed.iter().any(|known| known == script))
}

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment, which may have scripts.
    pub experiment: Rc<Experiment>,
    /// The page that runs the experiment.
    pub children: Html,
}

/// Shows its children once the reader has agreed to every script of the experiment.
#[component]
pub fn Consent(Props { experiment, children }: &Props) -> Html {
    let redraw = use_force_update();
    let mut scripts = experiment.scripts();
    scripts.retain(|script| !is_allowed(script));
    let is_asking = !scripts.is_empty();
    let title = experiment.heading();
    use_effect_with((is_asking, title.clone()), |(is_asking, title)| {
        if *is_asking {
            enter_page(title);
        }
    });
    if !is_asking {
        return children.clone();
    }

    let onclick = {
        let experiment = experiment.clone();
        move |_| {
            give(&experiment);
            redraw.force_update();
        }
    };
    let explanation = text!(
        "This experiment has a script, which has not run yet. A script can only play the game: it \
         reaches no files, storage or network."
    );
    html! {
        <article class="consent" data-stage="consent">
            <h1>{ title }</h1>
            <p class="lede">{ explanation }</p>
            <p class="buttons">
                <button class="primary" {onclick}>{ text!("Run it") }</button>
                <EditorLink {experiment} />
            </p>
            for script in scripts {
                <pre class="panel" tabindex="0">
                    <code>{ script }</code>
                </pre>
            }
        </article>
    }
}
