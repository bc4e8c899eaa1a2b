//! Choosing which settings have a control beside the chart.

use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::Experiment;
use yew::prelude::*;

use crate::components::controls::{Input, Widget, unswept_fields};

/// The number of controls that are shown beside the chart.
const CONTROL_SLOTS: usize = 2;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment whose settings are offered.
    pub experiment: Rc<Experiment>,
    /// The keys of the controls. An empty key leaves its slot empty.
    pub controls: Vec<String>,
    /// Is told the keys of all the controls, after a choice.
    pub on_choose: Callback<Vec<String>>,
}

/// A menu for each control, of the settings that it can change.
#[component]
pub fn Choosers(props: &Props) -> Html {
    let labels: [String; CONTROL_SLOTS] = [text!("First setting"), text!("Second setting")];
    html! {
        <>
            <p>{ text!("Which settings do you want to change in front of the class?") }</p>
            { for labels.into_iter().enumerate().map(|(slot, label)| chooser(props, slot, label)) }
        </>
    }
}

/// The menu for the control in this `slot`, which is counted from 0.
fn chooser(props: &Props, slot: usize, label: String) -> Html {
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
        <div>
            <label for={id.clone()}>{ label }</label>
            <Input {id} widget={Widget::Select(options)} {value} {on_change} />
        </div>
    }
}

/// The keys of the controls that the page opens with: the `linked` ones, or else the experiment's.
pub fn first_controls(experiment: &Experiment, linked: &[String]) -> Vec<String> {
    let mut keys = linked.to_vec();
    if keys.is_empty() {
        keys = experiment.controls().to_vec();
        let unswept = unswept_fields(experiment);
        keys.retain(|key| unswept.iter().any(|field| field.key == *key));
        keys.push("games".to_owned());
    }
    keys.resize(CONTROL_SLOTS, String::new());
    keys.dedup();
    keys
}
