//! An experiment on a projector, or in a frame of another page.

mod address;
mod choosers;
mod full_screen;
mod join;
mod slide;
mod slide_results;

use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::{Experiment, link};
use yew::prelude::*;

use crate::browser::{address_of, enter_page, replace_address};
use crate::components::compact_experiment::CompactExperiment;
use slide::Slide;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment to run.
    pub experiment: Rc<Experiment>,
    /// The keys of the controls to show. If there are none, the experiment's first two are shown.
    pub controls: Vec<String>,
    /// Whether the page is in a frame of another page, and not on a projector.
    pub embedded: bool,
}

/// Keeps the experiment and the choice of controls, and writes both into the address.
#[component]
pub fn PresentPage(props: &Props) -> Html {
    let experiment = use_state(|| props.experiment.clone());
    let controls = use_state(|| choosers::first_controls(&props.experiment, &props.controls));
    let heading = experiment.heading();
    // The heading changes with the settings, and the page must not jump to its top each time.
    let first_heading = heading.clone();
    use_effect_with((), move |()| enter_page(&first_heading));

    let experiment_link = link::write(&experiment);
    let embed_link = link_to("embed", &controls, &experiment_link);
    let present_link = link_to("present", &controls, &experiment_link);
    let own_link = if props.embedded { embed_link.clone() } else { present_link };
    use_effect_with(own_link, |link| replace_address(link));

    let on_change =
        use_callback(experiment.setter(), |changed: Experiment, setter| setter.set(changed.into()));
    let on_choose = use_callback(controls.setter(), |keys: Vec<String>, setter| setter.set(keys));
    let experiment = (*experiment).clone();
    let controls = (*controls).clone();
    html! {
        if props.embedded {
            <article class="embed">
                <h1>{ heading }</h1>
                <CompactExperiment {experiment} {controls} {on_change} />
                <p>
                    <a href={address_of(&experiment_link)} target="_blank">
                        { text!("Open in Turncoat") }
                    </a>
                </p>
            </article>
        } else {
            <Slide
                {experiment}
                link={experiment_link}
                embed_code={embed_code(&embed_link)}
                {controls}
                {on_change}
                {on_choose}
            />
        }
    }
}

/// The link that shows an experiment in the `section` "present" or "embed", with these controls.
fn link_to(section: &str, controls: &[String], experiment_link: &str) -> String {
    let options: Vec<String> = controls.iter().map(|key| format!("control={key}")).collect();
    format!("#/{section}/{}{}", options.join(","), experiment_link.trim_start_matches('#'))
}

/// The HTML that puts `link` in a frame of another page.
fn embed_code(link: &str) -> String {
    let source = address_of(link).replace('&', "&amp;").replace('"', "%22");
    format!(r#"<iframe src="{source}" title="Turncoat" width="100%" height="760"></iframe>"#)
}
