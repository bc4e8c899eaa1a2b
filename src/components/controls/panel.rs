//! The panel that lays out an experiment's controls.

use std::rc::Rc;

use turncoat_core::{text, tr};
use turncoat_lab::schema::Field;
use turncoat_lab::{Experiment, Point, link};
use yew::prelude::*;

use super::change::{Form, use_form};
use super::dock::Dock;
use super::edits::is_swept;
use super::groups::Group;
use super::more_settings::MoreSettings;
use super::part_links::PartLinks;
use super::role_counters::RoleCounters;
use super::roles::Roles;
use super::setting::SettingControl;
use super::sweep::Sweeps;
use crate::components::editor_link::EditorLink;
use crate::components::later::Later;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment whose settings are shown.
    pub experiment: Rc<Experiment>,
    /// Receives the experiment with each change that is accepted.
    pub on_change: Callback<Experiment>,
    /// The keys of the only controls to show. Without them, the whole panel is shown.
    #[prop_or_default]
    pub only: Option<Vec<String>>,
}

/// The controls of an experiment's settings and sweeps.
#[component]
pub fn Controls(props: &Props) -> Html {
    let experiment = &props.experiment;
    let form = use_form(experiment, &props.on_change);
    if let Some(keys) = &props.only {
        return dials(&form, keys);
    }
    html! {
        <Dock>
            if experiment.has_parts() {
                { panel_of_parts(&form) }
            } else {
                { panel_of_one_game(&form) }
            }
            if let Some(name) = experiment.origin() {
                <a class="reset" href={link::to_builtin(name)}>{ text!("Reset all settings") }</a>
            }
        </Dock>
    }
}

/// The controls of the settings with these `keys`, and nothing else.
fn dials(form: &Form, keys: &[String]) -> Html {
    let unswept = unswept_fields(&form.experiment);
    let field_with_key = |key: &String| unswept.iter().copied().find(|field| field.key == *key);
    let fields: Vec<&Field> = keys.iter().filter_map(field_with_key).collect();
    let controls = fields.iter().map(|&field| {
        html! {
            <SettingControl
                key={field.key.clone()}
                form={form.clone()}
                field={field.clone()}
                label={shortest_label(&form.experiment, field, &fields)}
                is_alone=true
            />
        }
    });
    html! { <div class="dials">{ for controls }</div> }
}

/// The panel of an experiment on several games, which leaves most settings to its parts.
fn panel_of_parts(form: &Form) -> Html {
    html! {
        <>
            <h2>{ text!("Choose a game to change") }</h2>
            <p class="help">
                { text!(
                    "This chart puts several games side by side. Open one of them to change who \
                     plays, the rules, or what is compared."
                ) }
            </p>
            <PartLinks experiment={&form.experiment} />
            <h2>{ text!("For all the games") }</h2>
            { controls(form, &unswept_fields(&form.experiment)) }
        </>
    }
}

fn panel_of_one_game(form: &Form) -> Html {
    let experiment = &form.experiment;
    let roles = Roles::of(experiment);
    let unswept = unswept_fields(experiment);
    let in_place = |wanted: Place| -> Vec<&Field> {
        let fields = unswept.iter().copied();
        fields.filter(|field| Place::of(field, experiment, roles.as_ref()) == wanted).collect()
    };
    let mut prominent = in_place(Place::Top);
    prominent.sort_by_cached_key(|field| {
        experiment.controls().iter().position(|key| *key == field.key).unwrap_or(0)
    });
    let folded: Vec<Field> = in_place(Place::Folded).into_iter().cloned().collect();
    let is_above = |field: &&Field| {
        let has_row = roles.as_ref().is_some_and(|roles| roles.counts.contains(&Some(*field)));
        has_row || (experiment.value(&field.key).is_some() && !folded.contains(field))
    };
    let above: Vec<Field> = experiment.schema().fields.iter().filter(is_above).cloned().collect();
    html! {
        <>
            <h2>{ text!("Change something") }</h2>
            <EditorLink {experiment} />
            { controls(form, &prominent) }
            <Later steps=1>
                <h2>{ text!("Compare") }</h2>
                <Sweeps form={form.clone()} />
            </Later>
            <Later steps=2>
                if roles.is_some() {
                    <h2>{ text!("Seats and roles") }</h2>
                    { controls(form, &in_place(Place::Seats)) }
                    <RoleCounters form={form.clone()} />
                }
            </Later>
            <Later steps=3>
                <h2>{ text!("More settings") }</h2>
                <MoreSettings form={form.clone()} {folded} {above} />
            </Later>
        </>
    }
}

/// Where in the panel a setting's control is.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    /// It comes first, in plain sight.
    Top,
    /// It is under "Seats and roles".
    Seats,
    /// It is one of the roles' counters.
    Counter,
    /// It is folded under "More settings".
    Folded,
}

impl Place {
    fn of(field: &Field, experiment: &Experiment, roles: Option<&Roles<'_>>) -> Self {
        let is_prominent = match experiment.controls() {
            [] => Group::of(field) == Group::Subject || field.key == "games",
            keys => keys.contains(&field.key),
        };
        match roles {
            Some(roles) if roles.counts.contains(&Some(field)) => Self::Counter,
            _ if is_prominent => Self::Top,
            Some(roles) if field == roles.method || field == roles.size => Self::Seats,
            _ => Self::Folded,
        }
    }
}

fn controls(form: &Form, fields: &[&Field]) -> Html {
    let controls = fields.iter().map(|&field| {
        html! {
            <SettingControl
                key={field.key.clone()}
                form={form.clone()}
                field={field.clone()}
                label={long_label(&form.experiment, field)}
            />
        }
    });
    html! { <div>{ for controls }</div> }
}

/// The settings that a control can change, which are those that are on no axis of the chart.
pub fn unswept_fields(experiment: &Experiment) -> Vec<&Field> {
    experiment.open_fields().filter(|field| !is_swept(experiment, &field.key)).collect()
}

/// The label of `field`, or its longer title if another of the `shown` fields has nearly the same
/// label, as "Player" and "Players" do.
fn shortest_label(experiment: &Experiment, field: &Field, shown: &[&Field]) -> String {
    let stem = |field: &Field| field.setting.label.trim_end_matches('s');
    let alike = shown.iter().filter(|other| stem(other) == stem(field));
    if alike.count() == 1 { tr(field.setting.label) } else { long_label(experiment, field) }
}

/// The title of `field`. The "other seats" are all of them while no seat has a player of its own.
fn long_label(experiment: &Experiment, field: &Field) -> String {
    let has_one_kind_of_player = experiment.points().iter().all(Point::has_one_kind_of_player);
    if !has_one_kind_of_player || !field.key.starts_with("others.") {
        field.full_title()
    } else if field.key == "others.agent" {
        text!("Who plays every seat")
    } else {
        tr(field.setting.label)
    }
}
