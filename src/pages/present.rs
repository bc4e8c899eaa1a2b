//! An experiment on a projector, or in a frame of another page.

use std::rc::Rc;

use turncoat_core::{text, tr};
use turncoat_lab::{Experiment, link};
use yew::prelude::*;

use crate::browser::{address_of, enter_page, replace_address};
use crate::components::compact_experiment::CompactExperiment;
use crate::components::controls::{Input, Widget};
use crate::components::copy_button::CopyButton;
use crate::components::qr_code::QrCode;

const MOST_CONTROLS: usize = 2;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub experiment: Rc<Experiment>,
    /// The keys of the controls to show; if none are given, the experiment's first two.
    pub controls: Vec<String>,
    pub embedded: bool,
}

#[component]
pub fn PresentPage(props: &Props) -> Html {
    use_effect_with(tr(props.experiment.title()), |title| enter_page(title));
    let experiment = use_state(|| props.experiment.clone());
    let free = || {
        experiment
            .open_fields()
            .filter(|field| experiment.axes().iter().all(|axis| axis.key != field.key))
    };
    let controls = use_state(|| {
        let usual = experiment
            .controls()
            .iter()
            .filter(|key| free().any(|field| field.key == **key))
            .cloned()
            .chain(["games".to_owned()]);
        let mut keys =
            if props.controls.is_empty() { usual.collect() } else { props.controls.clone() };
        keys.resize(MOST_CONTROLS, String::new());
        keys.dedup();
        keys
    });
    let own = link::write(&experiment);
    let within = |view: &str| {
        format!(
            "#/{view}/{}{}",
            controls.iter().map(|key| format!("control={key}")).collect::<Vec<_>>().join(","),
            &own[1..]
        )
    };
    use_effect_with(within(if props.embedded { "embed" } else { "present" }), |link| {
        replace_address(link)
    });

    let change = experiment.setter();
    let chooser = |slot: usize| {
        let (id, chosen) = (format!("control-{slot}"), controls.clone());
        let unused = free().filter(|field| controls.get(1 - slot) != Some(&field.key));
        let options = [(String::new(), text!("Nothing"))]
            .into_iter()
            .chain(unused.map(|field| (field.key.clone(), field.full_title())));
        let on_change = move |key: String| {
            chosen.set(
                (0..MOST_CONTROLS)
                    .map(|at| {
                        if at == slot {
                            key.clone()
                        } else {
                            chosen.get(at).cloned().unwrap_or_default()
                        }
                    })
                    .collect(),
            )
        };
        html! {
            <div class="entry">
                <label for={id.clone()}>{ text!("Control {number}", number = slot + 1) }</label>
                <Input {id} widget={Widget::Select(options.collect())} value={controls.get(slot).cloned().unwrap_or_default()} {on_change} />
            </div>
        }
    };
    let frame = format!(
        r#"<iframe src="{}" title="Turncoat" width="100%" height="760"></iframe>"#,
        address_of(&within("embed")).replace('&', "&amp;").replace('"', "%22")
    );
    html! {
        <article class={if props.embedded { "embed" } else { "present" }}>
            <h1>{ tr(experiment.title()) }</h1>
            <CompactExperiment experiment={(*experiment).clone()} controls={(*controls).clone()} on_change={move |changed| change.set(Rc::new(changed))} />
            if props.embedded {
                <p><a href={address_of(&own)} target="_blank">{ text!("Open in Turncoat") }</a></p>
            } else {
                <div class="join"><QrCode address={address_of(&own)} /></div>
                <div class="tools">
                    <a class="button" href={own.clone()}>{ text!("Leave") }</a>
                    { for (0..MOST_CONTROLS).map(chooser) }
                    <CopyButton label={text!("Copy embed code")} text={frame} />
                </div>
            }
        </article>
    }
}
