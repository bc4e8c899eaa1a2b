//! An experiment on a projector, or in a frame of another page.

use std::rc::Rc;

use turncoat_core::{text, tr};
use turncoat_lab::schema::Field;
use turncoat_lab::{Experiment, link};
use yew::prelude::*;

use crate::browser::{address_of, enter_page, replace_address};
use crate::components::compact_experiment::CompactExperiment;
use crate::components::controls::{Input, Widget};
use crate::components::copy_button::CopyButton;
use crate::components::qr_code::QrCode;

/// The number of controls that are shown beside the chart.
const CONTROL_SLOTS: usize = 2;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub experiment: Rc<Experiment>,
    /// The keys of the controls to show. If there are none, the experiment's first two are shown.
    pub controls: Vec<String>,
    /// Whether the page is in a frame of another page, and not on a projector.
    pub embedded: bool,
}

#[component]
pub fn PresentPage(props: &Props) -> Html {
    use_effect_with(tr(props.experiment.title()), |title| enter_page(title));
    let experiment = use_state(|| props.experiment.clone());
    let controls = use_state(|| first_controls(props));

    let experiment_link = link::write(&experiment);
    let embed_link = link_to("embed", &controls, &experiment_link);
    let present_link = link_to("present", &controls, &experiment_link);
    let own_link = if props.embedded { embed_link.clone() } else { present_link };
    use_effect_with(own_link, |link| replace_address(link));

    let on_change = {
        let experiment = experiment.setter();
        move |changed| experiment.set(Rc::new(changed))
    };
    let on_choose = Callback::from({
        let controls = controls.setter();
        move |keys| controls.set(keys)
    });
    let address = address_of(&experiment_link);
    html! {
        <article class={if props.embedded { "embed" } else { "present" }}>
            <h1>{ tr(experiment.title()) }</h1>
            <CompactExperiment
                experiment={(*experiment).clone()}
                controls={(*controls).clone()}
                {on_change}
            />
            if props.embedded {
                <p><a href={address} target="_blank">{ text!("Open in Turncoat") }</a></p>
            } else {
                <div class="join"><QrCode {address} /></div>
                <div class="tools">
                    <a class="button" href={experiment_link}>{ text!("Leave") }</a>
                    for slot in 0..CONTROL_SLOTS {
                        <ControlChooser
                            {slot}
                            experiment={(*experiment).clone()}
                            controls={(*controls).clone()}
                            on_choose={&on_choose}
                        />
                    }
                    <CopyButton label={text!("Copy embed code")} text={embed_code(&embed_link)} />
                </div>
            }
        </article>
    }
}

#[derive(Properties, PartialEq)]
struct ControlChooserProps {
    /// Which of the controls this chooses, counted from 0.
    slot: usize,
    experiment: Rc<Experiment>,
    /// The keys of all the controls. An empty key leaves its slot empty.
    controls: Vec<String>,
    /// Is told the keys of all the controls, after the choice.
    on_choose: Callback<Vec<String>>,
}

/// A menu of the settings that one of the controls can change.
#[component]
fn ControlChooser(props: &ControlChooserProps) -> Html {
    let slot = props.slot;
    let mut keys = props.controls.clone();
    keys.resize(CONTROL_SLOTS, String::new());
    let value = keys[slot].clone();

    let mut options = vec![(String::new(), text!("Nothing"))];
    for field in unswept_fields(&props.experiment) {
        let is_in_another_slot = field.key != value && keys.contains(&field.key);
        if !is_in_another_slot {
            options.push((field.key.clone(), field.full_title()));
        }
    }
    let on_change = props.on_choose.reform(move |key: String| {
        let mut chosen = keys.clone();
        chosen[slot] = key;
        chosen
    });
    let id = format!("control-{slot}");
    html! {
        <div class="entry">
            <label for={id.clone()}>{ text!("Control {number}", number = slot + 1) }</label>
            <Input {id} widget={Widget::Select(options)} {value} {on_change} />
        </div>
    }
}

/// The settings that a control can change, which are those that are on no axis of the chart.
fn unswept_fields(experiment: &Experiment) -> impl Iterator<Item = &Field> {
    experiment
        .open_fields()
        .filter(|field| experiment.axes().iter().all(|axis| axis.key != field.key))
}

/// The keys of the controls that the page opens with.
fn first_controls(props: &Props) -> Vec<String> {
    let mut keys = props.controls.clone();
    if keys.is_empty() {
        keys = props.experiment.controls().to_vec();
        keys.retain(|key| unswept_fields(&props.experiment).any(|field| field.key == *key));
        keys.push("games".to_owned());
    }
    keys.resize(CONTROL_SLOTS, String::new());
    keys.dedup();
    keys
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
