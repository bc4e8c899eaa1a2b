//! The − and + buttons that change how many players have a role.

use turncoat_core::text;
use yew::prelude::*;

use crate::pages::builder::form::{Arm, Edit};
use crate::pages::builder::setup::Setup;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The table that the counter changes.
    pub arm: Arm,
    /// That table as it stands.
    pub setup: Setup,
    /// The index of the role that is counted.
    pub role: usize,
    pub on_edit: Callback<Edit>,
}

/// A count between two buttons. A button at its limit keeps the focus, and gives the reason.
#[component]
pub fn Counter(&Props { arm, ref setup, role, ref on_edit }: &Props) -> Html {
    let now = setup.counts[role];
    let name = setup.game.role_label(role);
    let table = arm.letter();
    let button = |sign: &str, label: String, count: u8| {
        let refusal = setup.with_count(role, count).check_table().err();
        html! {
            <button
                aria-label={label}
                aria-disabled={(count == now || refusal.is_some()).to_string()}
                title={refusal}
                onclick={on_edit.reform(move |_| Edit::Count { arm, role, count })}
            >
                { sign }
            </button>
        }
    };
    let fewer = text!("{name}: one fewer at table {table}", name, table);
    let more = text!("{name}: one more at table {table}", name, table);
    html! {
        <span class="builder-counter">
            { button("−", fewer, now.saturating_sub(1)) }
            <output>{ now }</output>
            { button("+", more, now + 1) }
        </span>
    }
}

/// Says why each counter of `setup` that is at its limit can go no further.
pub fn limits(setup: &Setup) -> String {
    let mut reasons = Vec::new();
    for role in setup.game.counted_roles() {
        for count in [setup.counts[role].saturating_sub(1), setup.counts[role] + 1] {
            if let Err(reason) = setup.with_count(role, count).check_table()
                && !reasons.contains(&reason)
            {
                reasons.push(reason);
            }
        }
    }
    reasons.join(" ")
}
