//! The way from an experiment to its script.

use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::Experiment;
use yew::prelude::*;

use crate::route::editor_link;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment, which may have a script.
    pub experiment: Rc<Experiment>,
}

/// A link to the editor, if the experiment has a script that can be edited there.
#[component]
pub fn EditorLink(Props { experiment }: &Props) -> Html {
    html! {
        if !experiment.scripts().is_empty() && !experiment.has_parts() {
            <a class="button" href={editor_link(experiment)}>{ text!("Open in the editor") }</a>
        }
    }
}
