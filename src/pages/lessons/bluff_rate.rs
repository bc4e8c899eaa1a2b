//! The reader chooses how often the wolf bluffs, and the village plays its best response.

use turncoat_core::show::percent;
use turncoat_core::stats::Estimate;
use turncoat_core::text;
use turncoat_lab::words;
use turncoat_werewolf::duel::{self, LONE};
use yew::prelude::*;

use crate::components::chart::Shape;
use crate::components::controls::{Input, Widget};
use crate::components::series_chart::{Series, SeriesChart, tick};

/// The rate that the slider starts at: the wolf always bluffs.
const FIRST_RATE: f64 = 1.0;
/// The reader tries this many rates before the lesson's text gives the best one away.
const RATES_TO_TRY: usize = 4;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// Is told when the reader has tried enough rates.
    pub on_done: Callback<()>,
}

/// The wolf's exact chance of winning, if it bluffs at `rate` and the village knows that rate.
fn win_chance(rate: f64) -> f64 {
    duel::tree().value(&duel::against_rate(rate))
}

#[component]
pub fn BluffRate(Props { on_done }: &Props) -> Html {
    let rate = use_state(|| FIRST_RATE);
    let tried_rates = use_state(|| vec![FIRST_RATE]);

    use_effect_with(tried_rates.len() >= RATES_TO_TRY, {
        let on_done = on_done.clone();
        move |&has_tried_enough| {
            if has_tried_enough {
                on_done.emit(());
            }
        }
    });
    let on_drag = {
        let rate = rate.setter();
        move |typed: String| rate.set(typed.parse().unwrap_or(0.0))
    };
    let on_change = {
        let rate = rate.setter();
        let tried_rates = tried_rates.clone();
        move |typed: String| {
            let chosen: f64 = typed.parse().unwrap_or(0.0);
            rate.set(chosen);
            let others = tried_rates.iter().copied().filter(|&other| other != chosen);
            tried_rates.set(others.chain([chosen]).collect());
        }
    };

    // The village's first action, when it hears a lone claim, is to believe it.
    let belief_chance = duel::against_rate(*rate)[LONE][0];
    let response = if belief_chance > 0.5 {
        text!("A lone claim is probably true, so the village believes it.")
    } else {
        text!("A lone claim is probably a bluff, so the village executes the claimant.")
    };
    let wins = text!("You win {share}.", share = words::percent(win_chance(*rate)));
    let ticks: Vec<_> = [0.0, 0.25, 0.5, 0.75, 1.0].map(|rate| tick(rate, percent(rate))).into();
    let dots =
        tried_rates.iter().map(|&rate| (tick(rate, ""), Estimate::exactly(win_chance(rate))));
    html! {
        <div class="panel duel">
            <div class="control">
                <label for="bluff">{ text!("Bluff rate") }</label>
                <span class="reading-out">{ percent(*rate) }</span>
                <div class="entry">
                    <Input
                        id="bluff"
                        widget={Widget::Slider { min: 0.0, max: 1.0, step: 0.01 }}
                        value={rate.to_string()}
                        {on_change}
                        {on_drag}
                    />
                </div>
                <p aria-live="polite">
                    { response }
                    { " " }
                    <b>{ wins }</b>
                </p>
            </div>
            <SeriesChart
                title={text!("Your wins, at the rates that you have tried")}
                x_title={text!("Bluff rate")}
                {ticks}
                series={vec![Series::unnamed(Shape::Dots, dots.collect())]}
            />
        </div>
    }
}
