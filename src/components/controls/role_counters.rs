//! The seats of the table, with a counter for each role.

use turncoat_core::catalog::Deal;
use turncoat_core::{text, tr};
use turncoat_lab::Experiment;
use yew::prelude::*;

use super::change::Form;
use super::edits::{Edit, is_swept};
use super::offers::{Offer, Offers, use_refusals};
use super::roles::{Method, Roles};
use crate::components::cast::RoleEmblem;

/// The id under which all the counters ask for changes, so that the answer is below the list.
const ID: &str = "role-counters";

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment, and the way to change it.
    pub form: Form,
}

/// Each role with its emblem and its count, and the total of the seats.
#[component]
pub fn RoleCounters(Props { form }: &Props) -> Html {
    let experiment = &form.experiment;
    let Some(roles) = Roles::of(experiment) else { return Html::default() };
    let deals = roles.all_deals();
    let rows = (0..roles.counts.len()).map(|role| row(form, &roles, &deals, role));
    let follows_size = follows_swept_size(experiment, &roles);
    let seats = roles.deal.seats;
    let has_spare_card = roles.deal.cards.iter().sum::<u8>() > seats;
    let on_standardise = form.callback(ID, |_: MouseEvent| Edit::StandardRoles);
    html! {
        <div class="control role-counters">
            <ul>
                { for rows }
            </ul>
            <p class="seat-total">
                <span>{ text!("Seats in all") }</span>
                <span>{ range_of(&deals, |deal| deal.seats) }</span>
            </p>
            if has_spare_card {
                <p class="help">{ text!("One of these cards is set aside unseen.") }</p>
            }
            if follows_size {
                <p class="help">
                    { text!(
                        "These roles change with the number of players. To vary one role instead, \
                         put its number along the x axis."
                    ) }
                </p>
            }
            if !roles.standardise().is_empty() {
                <button class="standardise" onclick={on_standardise}>
                    { text!("Use the standard roles for {seats} players", seats) }
                </button>
            }
            { form.outcome_for(ID) }
        </div>
    }
}

/// Whether the roles are the standard ones for a number of players that is swept.
fn follows_swept_size(experiment: &Experiment, roles: &Roles<'_>) -> bool {
    roles.present_method() == Method::Standard && is_swept(experiment, &roles.size.key)
}

/// The line for the role with this index.
fn row(form: &Form, roles: &Roles<'_>, deals: &[Deal], role: usize) -> Html {
    let experiment = &form.experiment;
    let game = experiment.game();
    let field = roles.counts[role];
    let label = tr(game.roles[role].label);
    let own_count = field.filter(|field| {
        roles.present_method() == Method::Counted || roles.applies_when_filled(field)
    });
    let fixed = |note: String| {
        html! {
            <>
                <span class="help">{ note }</span>
                <span class="count">{ range_of(deals, |deal| deal.cards[role]) }</span>
            </>
        }
    };
    let count = match own_count {
        _ if follows_swept_size(experiment, roles) => fixed(String::new()),
        None => fixed(text!("the seats left")),
        Some(field) if is_swept(experiment, &field.key) => fixed(text!("compared")),
        Some(field) => html! {
            <Counter
                form={form.clone()}
                setting={field.key.clone()}
                label={label.clone()}
                count={roles.deal.cards[role]}
            />
        },
    };
    let is_absent = deals.iter().all(|deal| deal.cards[role] == 0);
    html! {
        <li class={classes!(is_absent.then_some("absent"))} data-role={game.roles[role].name}>
            <RoleEmblem game={game.choice.name} role={Some(game.roles[role].name)} />
            <span class="name">{ label }</span>
            { count }
        </li>
    }
}

/// The `number` that all `deals` have, or its lowest and highest values.
fn range_of(deals: &[Deal], number: impl Fn(&Deal) -> u8) -> String {
    let low = deals.iter().map(&number).min().unwrap_or(0);
    let high = deals.iter().map(&number).max().unwrap_or(0);
    if low == high { low.to_string() } else { format!("{low}–{high}") }
}

#[derive(Properties, PartialEq)]
struct CounterProps {
    /// The experiment, and the way to change it.
    form: Form,
    /// The key of the setting that counts the role.
    setting: String,
    /// The role's name.
    label: String,
    /// How many players have the role.
    count: u8,
}

/// A count between − and +. A button whose change can't run is dimmed, and says why when pressed.
#[component]
fn Counter(CounterProps { form, setting, label, count }: &CounterProps) -> Html {
    let offer = |name: &str, count: u8| Offer {
        name: name.to_owned(),
        edit: Edit::Count { key: setting.clone(), count: count.into() },
    };
    let fewer = offer("−", count.saturating_sub(1));
    let more = offer("+", count + 1);
    let refusals = use_refusals(&form.experiment, Offers::Each(vec![fewer.clone(), more.clone()]));
    let button = |Offer { name, edit }: Offer, description: String, is_at_end: bool| {
        let refusal = refusals.get(&name).cloned();
        html! {
            <button
                aria-label={description}
                aria-disabled={(is_at_end || refusal.is_some()).then_some("true")}
                title={refusal}
                onclick={(!is_at_end).then(|| form.callback(ID, move |_| edit.clone()))}
            >
                { name }
            </button>
        }
    };
    html! {
        <span class="counter">
            { button(fewer, text!("{role}: one fewer", role = label), *count == 0) }
            <output id={setting.clone()} tabindex="-1" aria-label={label.clone()}>{ count }</output>
            { button(more, text!("{role}: one more", role = label), false) }
        </span>
    }
}
