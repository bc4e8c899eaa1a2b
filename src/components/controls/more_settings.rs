//! The settings that are not in plain sight: folded into groups, under a search box.

use turncoat_core::text;
use turncoat_lab::schema::Field;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::change::Form;
use super::groups::{Group, is_found};
use super::setting::SettingControl;
use crate::browser;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment, and the way to change it.
    pub form: Form,
    /// The settings to fold.
    pub folded: Vec<Field>,
    /// The settings that are shown higher up in the panel, which a search leads to.
    pub above: Vec<Field>,
}

/// A search box, and a fold for each group of settings. A search opens the groups that it matches.
#[component]
pub fn MoreSettings(Props { form, folded, above }: &Props) -> Html {
    let query = use_state_eq(String::new);
    let is_searching = !query.trim().is_empty();
    let matches = |field: &&Field| !is_searching || is_found(field, &query);

    let folds = Group::ALL.into_iter().filter_map(|group| {
        let in_group = folded.iter().filter(|field| Group::of(field) == group);
        let fields: Vec<Field> = in_group.filter(matches).cloned().collect();
        // A search starts its folds afresh, so that they are open.
        let key = format!("{group:?} {is_searching}");
        (!fields.is_empty()).then(|| {
            html! { <Fold {key} form={form.clone()} {group} {fields} starts_open={is_searching} /> }
        })
    });
    let found_above: Vec<&Field> = above.iter().filter(|_| is_searching).filter(matches).collect();
    let found = match found_above.len() + folded.iter().filter(matches).count() {
        _ if !is_searching => String::new(),
        0 => text!("No setting matches. Some appear only once you have chosen their player."),
        count => text!("Settings found: {count}", count),
    };
    let oninput = {
        let query = query.setter();
        move |event: InputEvent| {
            query.set(event.target_unchecked_into::<HtmlInputElement>().value())
        }
    };
    html! {
        <div class="more-settings">
            <input
                type="search"
                aria-label={text!("Find a setting")}
                placeholder={text!("Find a setting")}
                {oninput}
            />
            <p class="help" aria-live="polite">{ found }</p>
            <div class="found-above">{ for found_above.into_iter().map(link_to) }</div>
            <div>{ for folds }</div>
        </div>
    }
}

/// A button that goes to the control of `field`, higher up in the panel.
fn link_to(field: &Field) -> Html {
    let id = field.key.clone();
    // A setting that is swept has no control of its own, and is found among the axes.
    let onclick = move |_| {
        browser::focus(&id).or_else(|| browser::focus("axis-0"));
    };
    html! {
        <button class="quiet" {onclick}>
            <span aria-hidden="true">{ "↑" }</span>
            { field.full_title() }
        </button>
    }
}

#[derive(Properties, PartialEq)]
struct FoldProps {
    /// The experiment, and the way to change it.
    form: Form,
    /// The group that the fold is for.
    group: Group,
    /// The settings in the fold.
    fields: Vec<Field>,
    /// Whether the fold is open until the reader closes it.
    starts_open: bool,
}

/// One group's heading, which says how many of its settings have been changed, and its controls.
#[component]
fn Fold(FoldProps { form, group, fields, starts_open }: &FoldProps) -> Html {
    let open = use_state(|| *starts_open);
    let is_open = *open;
    let count = fields.iter().filter(|field| form.changed_from(field).is_some()).count();
    let controls = fields.iter().map(|field| {
        html! {
            <SettingControl
                key={field.key.clone()}
                form={form.clone()}
                field={field.clone()}
                label={field.full_title()}
                is_in_sight={is_open}
            />
        }
    });
    html! {
        <section class="setting-group">
            <h3>
                <button aria-expanded={is_open.to_string()} onclick={move |_| open.set(!is_open)}>
                    <span class="name">{ group.heading() }</span>
                    if count > 0 {
                        <span class="changed">{ text!("{count} changed", count) }</span>
                    }
                    <span class="help">{ group.summary() }</span>
                </button>
            </h3>
            <div hidden={!is_open}>{ for controls }</div>
        </section>
    }
}
