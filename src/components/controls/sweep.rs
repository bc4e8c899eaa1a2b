//! Choosing the settings that are swept: one along the x axis, and another for the series.

use turncoat_core::{text, tr};
use turncoat_lab::Experiment;
use turncoat_lab::schema::Field;
use yew::prelude::*;

use super::axes;
use super::change::Form;
use super::edits::Edit;
use super::groups::Group;
use super::input::{Input, MenuOption, OptionGroup, Widget};
use super::offers::{Offer, Offers, Refusals, reasons_for, use_refusals};
use super::roles::Roles;
use super::sweep_values::SweepValues;

/// An empty menu is offered until this many settings are swept. A link or a file may sweep more.
const OFFERED_AXES: usize = 2;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment, and the way to change it.
    pub form: Form,
}

/// A control for each of the experiment's sweeps, and one to add a sweep if there is room.
#[component]
pub fn Sweeps(Props { form }: &Props) -> Html {
    let experiment = &form.experiment;
    let fields = axes::sweepable(experiment);
    // A sweep that would show nothing is pointless on any axis, so the menus share their trials.
    let offers = fields.iter().map(|field| Offer {
        name: field.key.clone(),
        edit: Edit::ChooseAxis { index: 0, key: field.key.clone() },
    });
    let mut refusals = use_refusals(experiment, Offers::Each(offers.collect()));
    for axis in experiment.axes() {
        refusals.remove(&axis.key);
    }
    let groups = option_groups(experiment, &fields, &refusals);

    let axis_count = experiment.axes().len();
    let control_count = if axis_count < OFFERED_AXES { axis_count + 1 } else { axis_count };
    let controls = (0..control_count).map(|index| axis_control(form, index, &groups));
    let arm_labels: Vec<String> = experiment.arms().iter().map(|arm| tr(&arm.label)).collect();
    let arms = arm_labels.join("; ");
    html! {
        <div class="sweeps">
            <div>{ for controls }</div>
            { reasons_for(&groups) }
            if !arm_labels.is_empty() {
                <p class="help">{ text!("The chart also compares these: {arms}.", arms) }</p>
            }
        </div>
    }
}

/// The options of an axis's menu: nothing, then the likely `fields`, then the rest in their groups.
fn option_groups(
    experiment: &Experiment,
    fields: &[&Field],
    refusals: &Refusals,
) -> Vec<OptionGroup> {
    let roles = Roles::of(experiment);
    let is_likely = |field: &&Field| {
        let key = field.key.as_str();
        roles.as_ref().is_some_and(|roles| roles.is_number(key))
            || matches!(key, "subject.role" | "subject.agent" | "others.agent")
            || key.starts_with("subject.estimator.")
            || (experiment.controls().contains(&field.key) && Group::of(field) != Group::Measuring)
    };
    let option = |field: &&Field| MenuOption {
        value: field.key.clone(),
        label: field.full_title(),
        refusal: refusals.get(&field.key).cloned(),
    };
    let (likely, rest): (Vec<&Field>, Vec<&Field>) = fields.iter().copied().partition(is_likely);
    let nothing = MenuOption { value: String::new(), label: text!("Nothing"), refusal: None };
    let mut groups = vec![
        OptionGroup { heading: None, options: vec![nothing] },
        OptionGroup {
            heading: Some(text!("Good things to try")),
            options: likely.iter().map(option).collect(),
        },
    ];
    for group in Group::ALL {
        let options = rest.iter().filter(|field| Group::of(field) == group).map(option).collect();
        groups.push(OptionGroup { heading: Some(group.heading()), options });
    }
    groups.retain(|group| !group.options.is_empty());
    groups
}

/// A menu of the settings that the axis at `index` can sweep, and the values that it sweeps. The
/// index after the last axis is that of the control which adds one.
fn axis_control(form: &Form, index: usize, groups: &[OptionGroup]) -> Html {
    let experiment = &form.experiment;
    let id = format!("axis-{index}");
    let axis = experiment.axes().get(index);
    let swept_key = axis.map(|axis| axis.key.clone()).unwrap_or_default();
    let swept_field = axis.and_then(|axis| experiment.schema().field(&axis.key));
    html! {
        <div key={index} class="control">
            <label for={id.clone()}>{ axis_label(experiment, index) }</label>
            <div class="entry">
                <Input
                    id={id.clone()}
                    widget={Widget::Menu(groups.to_vec())}
                    value={swept_key}
                    on_change={form.callback(&id, move |key| Edit::ChooseAxis { index, key })}
                    answer={form.answer_for(&id)}
                />
            </div>
            if let Some((axis, field)) = axis.zip(swept_field) {
                <SweepValues
                    form={form.clone()}
                    axis_id={id.clone()}
                    axis={axis.clone()}
                    field={field.clone()}
                />
            }
            { form.outcome_for(&id) }
        </div>
    }
}

/// The label that says how the axis at `index` shows on the chart.
fn axis_label(experiment: &Experiment, index: usize) -> String {
    // Where the arms lie along the x axis, which then has no title, every sweep makes lines.
    let arms_take_x_axis = !experiment.axes().is_empty() && experiment.layout().x_title.is_empty();
    match index + usize::from(arms_take_x_axis) {
        0 => text!("Along the x axis"),
        1 => text!("A line for each"),
        _ => text!("And for each"),
    }
}
