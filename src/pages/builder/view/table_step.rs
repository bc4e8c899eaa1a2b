//! Step 2, in which the reader chooses the number of players and their roles.

use turncoat_core::{text, tr};
use yew::prelude::*;

use super::counter::{Counter, limits};
use super::inputs::{Chips, Offer};
use super::seating::Seating;
use super::{FormProps, Step};
use crate::components::cast::RoleEmblem;
use crate::pages::builder::form::{Arm, Edit};
use crate::pages::builder::setup::Setup;

/// The sizes of table, a counter for each role, and a picture of the result.
#[component]
pub fn TableStep(FormProps { form, on_edit }: &FormProps) -> Html {
    let setup = form.setup(Arm::A);
    let sizes = size_offers(Arm::A, &setup);
    let fixed = text!(
        "{game} always has these {count} players, so there is nothing to change here.",
        game = tr(form.game.spec().choice.label),
        count = setup.seats
    );
    html! {
        <Step number=2 title={text!("Build the table")}>
            if sizes.is_empty() {
                <p>{ fixed }</p>
            } else {
                <Chips group="seats" legend={text!("How many players?")} offers={sizes} {on_edit} />
            }
            <div class="builder-table">
                <div>
                    <ul class="builder-roles">
                        for role in 0..setup.counts.len() {
                            <RoleRow setup={setup.clone()} {role} {on_edit} />
                        }
                    </ul>
                    <p class="builder-hint">{ limits(&setup) }</p>
                    if !form.a.counts.is_empty() {
                        <button onclick={on_edit.reform(|_| Edit::StandardRoles)}>
                            { text!("Go back to the standard roles") }
                        </button>
                    }
                </div>
                <Seating {setup} />
            </div>
        </Step>
    }
}

/// An option for each number of players that the table `arm` can have.
pub fn size_offers(arm: Arm, setup: &Setup) -> Vec<Offer> {
    let offer = |seats: u8| Offer {
        label: seats.to_string(),
        is_chosen: seats == setup.seats,
        edit: Edit::Seats(arm, seats),
    };
    setup.game.sizes().into_iter().map(offer).collect()
}

#[derive(Properties, PartialEq)]
struct RoleRowProps {
    /// Table A as it stands.
    setup: Setup,
    /// The index of the role.
    role: usize,
    on_edit: Callback<Edit>,
}

/// A role's emblem, its side, what it does, and how many players have it.
#[component]
fn RoleRow(&RoleRowProps { ref setup, role, ref on_edit }: &RoleRowProps) -> Html {
    let game = setup.game;
    let guide = &game.guide.roles[role];
    let side = game.registered.side_of(role).map(|side| game.side_label(side)).unwrap_or_default();
    html! {
        <li>
            <RoleEmblem game={game.name()} role={Some(game.spec().roles[role].name)} />
            <p>
                <strong>{ game.role_label(role) }</strong>
                <span class="builder-side">{ text!("Team: {side}", side) }</span>
                <small>{ tr(guide.about) }</small>
            </p>
            if guide.count_key.is_some() {
                <Counter arm={Arm::A} setup={setup.clone()} {role} {on_edit} />
            } else {
                <span class="builder-rest">
                    <output>{ setup.counts[role] }</output>
                    if game.remaining_role().is_some() {
                        <small>{ text!("the seats left") }</small>
                    }
                </span>
            }
        </li>
    }
}
