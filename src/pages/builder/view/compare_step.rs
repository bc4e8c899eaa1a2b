//! Step 4, in which the reader chooses what to compare, whose wins count, and a title.

use turncoat_core::setting::Value;
use turncoat_core::text;
use yew::prelude::*;

use super::inputs::{Card, Chips, Offer, TextField};
use super::pair::Pair;
use super::{FormProps, Step, heading_id};
use crate::pages::builder::form::{Edit, Mode};
use crate::pages::builder::range::Variable;
use crate::pages::builder::setup::Who;

/// The number of this step.
pub const NUMBER: u8 = 4;

/// The two kinds of comparison, and the inputs of the one that is chosen.
#[component]
pub fn CompareStep(FormProps { form, on_edit }: &FormProps) -> Html {
    let mode_card = |mode: Mode, label: String, about: String| {
        let offer = Offer { label, is_chosen: mode == form.mode, edit: Edit::Mode(mode) };
        html! { <Card group="mode" {offer} {on_edit}><small>{ about }</small></Card> }
    };
    let pair_card = mode_card(
        Mode::Pair,
        text!("A against B"),
        text!("Play your table and a changed copy of it, and see which wins more often."),
    );
    let range_card = mode_card(
        Mode::Range,
        text!("One setting over a range"),
        text!("Play your table at several values of one setting, and draw the curve."),
    );
    let measured = form.measured();
    let measures = form.measures();
    let measure_offer = |who: Who| Offer {
        label: who.label(form.game),
        is_chosen: who == measured,
        edit: Edit::Measure(who),
    };
    let offers = Who::all(form.game).into_iter().filter(|who| measures.contains(who));
    let offers: Vec<Offer> = offers.map(measure_offer).collect();
    html! {
        <Step number={NUMBER} title={text!("Choose what to compare")}>
            <div class="builder-modes" role="radiogroup" aria-labelledby={heading_id(NUMBER)}>
                { pair_card }
                { range_card }
            </div>
            if form.mode == Mode::Pair {
                <Pair {form} {on_edit} />
            } else {
                <RangeInputs {form} {on_edit} />
            }
            <Chips group="measure" legend={text!("Whose wins should count?")} {offers} {on_edit} />
            <TextField
                label={text!("Your own title (optional)")}
                value={form.title.clone()}
                placeholder={text!("If this is empty, one is written for you.")}
                on_input={on_edit.reform(Edit::Title)}
            />
        </Step>
    }
}

/// The settings that can change over a range, and the values of the chosen one that can run.
#[component]
fn RangeInputs(FormProps { form, on_edit }: &FormProps) -> Html {
    let range = form.range();
    let variable_offer = |variable: Variable| Offer {
        label: variable.label(form.game),
        is_chosen: variable == range.variable,
        edit: Edit::Variable(variable),
    };
    let picked = form.range_values();
    let value_offer = |value: Value| Offer {
        label: range.variable.show(&value),
        is_chosen: picked.contains(&value),
        edit: Edit::Toggle(value),
    };
    let variables: Vec<Offer> = Variable::all(form.game).into_iter().map(variable_offer).collect();
    let values: Vec<Offer> = range.values().into_iter().map(value_offer).collect();
    html! {
        <>
            <Chips
                group="variable"
                legend={text!("What should change?")}
                offers={variables}
                {on_edit}
            />
            <Chips
                group="values"
                legend={text!("Which values should be tried?")}
                offers={values}
                allows_several=true
                {on_edit}
            />
            <p class="builder-hint">{ range.explanation() }</p>
        </>
    }
}
