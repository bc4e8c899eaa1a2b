//! Choosing the settings that are swept: one along the x axis, and another for the series.

use std::rc::Rc;

use turncoat_core::{text, tr};
use turncoat_lab::Experiment;
use yew::prelude::*;

use super::change::{Change, Feedback, RefusalAlert};
use super::edits;
use super::input::{Input, Widget};
use super::sweep_values::SweepValues;

/// An empty menu is offered until this many settings are swept. A link or a file may sweep more.
const OFFERED_AXES: usize = 2;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment whose sweeps are shown.
    pub experiment: Rc<Experiment>,
    /// What has become of the panel's changes so far.
    pub feedback: Feedback,
    /// Receives the changes that the controls ask for.
    pub on_change: Callback<Change>,
}

/// A control for each of the experiment's sweeps, and one to add a sweep if there is room.
#[component]
pub fn Sweeps(Props { experiment, feedback, on_change }: &Props) -> Html {
    let axis_count = experiment.axes().len();
    let control_count = if axis_count < OFFERED_AXES { axis_count + 1 } else { axis_count };
    let controls = (0..control_count).map(|index| {
        html! {
            <AxisControl key={index} {index} {experiment} feedback={feedback.clone()} {on_change} />
        }
    });
    let arm_labels: Vec<String> = experiment.arms().iter().map(|arm| tr(&arm.label)).collect();
    let arms = arm_labels.join("; ");
    html! {
        <div>
            <div>{ for controls }</div>
            if !arm_labels.is_empty() {
                <p class="help">
                    { text!("This experiment also compares its arms: {arms}.", arms) }
                </p>
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct AxisControlProps {
    /// The place of the axis among the experiment's, or their number if this control adds one.
    index: usize,
    /// The experiment that has the axis.
    experiment: Rc<Experiment>,
    /// What has become of the panel's changes so far.
    feedback: Feedback,
    /// Receives the changes that the control asks for.
    on_change: Callback<Change>,
}

/// A menu of the settings that one axis can sweep, and the values that it sweeps.
#[component]
fn AxisControl(props: &AxisControlProps) -> Html {
    let &AxisControlProps { index, ref experiment, ref feedback, ref on_change } = props;
    let id = format!("axis-{index}");
    let axis = experiment.axes().get(index);
    let swept_key = axis.map(|axis| axis.key.clone()).unwrap_or_default();
    let swept_field = axis.and_then(|axis| experiment.schema().field(&axis.key));

    let mut options = vec![(String::new(), text!("Nothing"))];
    options.extend(experiment.open_fields().map(|field| (field.key.clone(), field.full_title())));
    let on_choose = {
        let id = id.clone();
        let experiment = experiment.clone();
        on_change.reform(move |key: String| Change {
            control: id.clone(),
            entries: edits::choose_axis(&experiment, index, &key),
        })
    };
    html! {
        <div class="control">
            <label for={id.clone()}>{ axis_label(experiment, index) }</label>
            <div class="entry">
                <Input
                    id={id.clone()}
                    widget={Widget::Select(options)}
                    value={swept_key}
                    on_change={on_choose}
                    answer={feedback.answer_for(&id)}
                />
            </div>
            if let Some((axis, field)) = axis.zip(swept_field) {
                <SweepValues
                    axis_id={id.clone()}
                    axis={axis.clone()}
                    field={field.clone()}
                    feedback={feedback.clone()}
                    {on_change}
                />
            }
            <RefusalAlert why={feedback.refusal_for(&id)} />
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
