//! The bluffing duel, live: the solver at work, and the best response to the reader's own bluff rate.

use gloo_timers::callback::Timeout;
use turncoat_core::show::percent;
use turncoat_core::stats::Estimate;
use turncoat_core::{solver::Solver, text};
use turncoat_lab::words;
use turncoat_werewolf::duel::{self, LONE, OPENING};
use yew::prelude::*;

use crate::browser::prefers_reduced_motion;
use crate::components::chart::{Shape, Style};
use crate::components::controls::{Input, Widget};
use crate::components::series_chart::{Series, SeriesChart, tick};

const ITERATIONS: u32 = 60;
const ITERATION_MS: u32 = 90;
/// The rates to try before the text gives the best away.
const TRIES: usize = 4;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub on_done: Callback<()>,
}

fn exact(shape: Shape, points: impl Iterator<Item = (f64, f64)>) -> Vec<Series> {
    vec![(
        String::new(),
        Style::Ours(0),
        shape,
        points.map(|(x, y)| (tick(x, ""), Estimate::exactly(y))).collect(),
    )]
}

fn meter(label: String, share: f64) -> Html {
    html! {
        <li style={format!("--share:{}%", 100.0 * share)}>
            <span>{ label }</span>
            <b>{ words::percent(share) }</b>
        </li>
    }
}

#[component]
pub fn Solving(Props { on_done }: &Props) -> Html {
    let exploitability = |solver: &Solver| duel::tree().exploitability(&solver.strategy());
    let state = use_state(|| {
        let solver = Solver::new(duel::tree());
        (vec![exploitability(&solver)], solver)
    });
    let (curve, solver) = &*state;
    let (advance, on_done) = (state.clone(), on_done.clone());
    use_effect_with(curve.len() as u32, move |&done| {
        let (mut curve, mut solver) = (*advance).clone();
        let timer = (done <= ITERATIONS).then(|| {
            Timeout::new(ITERATION_MS, move || {
                for _ in done..=if prefers_reduced_motion() { ITERATIONS } else { done } {
                    solver.iterate();
                    curve.push(exploitability(&solver));
                }
                advance.set((curve, solver));
            })
        });
        if timer.is_none() {
            on_done.emit(());
        }
        move || drop(timer)
    });
    let ticks: Vec<_> =
        (0..=ITERATIONS).step_by(10).map(|count| tick(count.into(), count)).collect();
    let strategy = solver.strategy();
    html! {
        <div class="panel duel">
            <SeriesChart
                title={text!("Exploitability")}
                x_title={text!("Iterations")}
                {ticks}
                series={exact(Shape::Curve, (0..).map(f64::from).zip(curve.iter().copied()))}
            />
            <ul class="meters">
                { meter(text!("The wolf bluffs"), strategy[OPENING][0]) }
                { meter(text!("The village believes a lone claim"), strategy[LONE][0]) }
                { meter(text!("Exploitability"), exploitability(solver)) }
            </ul>
        </div>
    }
}

#[component]
pub fn Bluffing(Props { on_done }: &Props) -> Html {
    let (rate, tried) = (use_state(|| 1.0), use_state(|| vec![1.0]));
    let on_done = on_done.clone();
    use_effect_with(tried.len() >= TRIES, move |&enough| {
        if enough {
            on_done.emit(())
        }
    });
    let (drag, set, all) = (rate.setter(), rate.setter(), tried.clone());
    let on_change = move |typed: String| {
        let rate: f64 = typed.parse().unwrap_or(0.0);
        set.set(rate);
        all.set(all.iter().copied().filter(|&other| other != rate).chain([rate]).collect());
    };
    let value = |rate: f64| duel::tree().value(&duel::against_rate(rate));
    let ticks: Vec<_> = [0.0, 0.25, 0.5, 0.75, 1.0].map(|rate| tick(rate, percent(rate))).into();
    let reply = if duel::against_rate(*rate)[LONE][0] > 0.5 {
        text!("A lone claim is probably true, so the village believes it.")
    } else {
        text!("A lone claim is probably a bluff, so the village executes the claimant.")
    };
    html! {
        <div class="panel duel">
            <div class="control">
                <label for="bluff">{ text!("Bluff rate") }</label>
                <span class="reading-out">{ percent(*rate) }</span>
                <div class="entry">
                    <Input
                        id="bluff"
                        widget={Widget::Slider([0.0, 1.0, 0.01])}
                        value={rate.to_string()}
                        {on_change}
                        on_drag={move |typed: String| drag.set(typed.parse().unwrap_or(0.0))}
                    />
                </div>
                <p aria-live="polite">
                    { reply }
                    { " " }
                    <b>{ text!("You win {share}.", share = words::percent(value(*rate))) }</b>
                </p>
            </div>
            <SeriesChart
                title={text!("Your wins, at the rates that you have tried")}
                x_title={text!("Bluff rate")}
                {ticks}
                series={exact(Shape::Dots, tried.iter().map(|&rate| (rate, value(rate))))}
            />
        </div>
    }
}
