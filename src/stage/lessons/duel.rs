//! The bluffing duel, live: the solver at work, and the best response to the reader's own bluff rate.

use gloo_timers::callback::Timeout;
use turncoat_core::show::percent;
use turncoat_core::stats::Estimate;
use turncoat_core::{solver::Solver, text};
use turncoat_lab::{Layout, Tick, words};
use turncoat_werewolf::duel::{self, LONE, OPENING};
use yew::prelude::*;

use crate::page::browser::wants_stillness;
use crate::page::chart::{Dot, Figure, Shape, Style, Trace, draw, use_width};
use crate::page::controls::{Input, Widget};

const ITERATIONS: u32 = 60;
const ITERATION_MS: u32 = 90;
/// The rates to try before the text gives the best away.
const TRIES: usize = 4;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub on_done: Callback<()>,
}

#[derive(Properties, PartialEq)]
struct CurveProps {
    title: String,
    layout: Layout,
    points: Vec<(f64, f64)>,
    shape: Shape,
}

fn tick(number: f64, label: String) -> Tick {
    Tick { label, number: Some(number) }
}

/// Exact values, which the words beside it repeat.
#[component]
fn Curve(CurveProps { title, layout, points, shape }: &CurveProps) -> Html {
    let node = use_node_ref();
    let dots = points.iter().map(|&(x, y)| Dot {
        tick: Some(tick(x, String::new())),
        rate: Estimate::exactly(y),
        notes: Vec::new(),
    });
    let traces =
        vec![Trace { shape: *shape, dots: dots.collect(), ..Trace::new("", Style::Ours(0)) }];
    let plot = draw(
        &Figure { title: title.clone(), layout: layout.clone(), traces, rule: None },
        use_width(&node),
    );
    html! { <div class="chart" ref={node}><svg viewBox={format!("0 0 {} {}", plot.width, plot.height)} aria-hidden="true">{ plot.html() }</svg></div> }
}

fn meter(label: String, share: f64) -> Html {
    html! { <li style={format!("--share:{}%", 100.0 * share)}><span>{ label }</span><b>{ words::percent(share) }</b></li> }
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
                for _ in done..=if wants_stillness() { ITERATIONS } else { done } {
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
    let ticks =
        (0..=ITERATIONS).step_by(10).map(|count| tick(count.into(), count.to_string())).collect();
    let strategy = solver.strategy();
    html! {
        <div class="panel duel">
            <Curve title={text!("Exploitability")} layout={Layout { x_title: text!("Iterations"), ticks, series: Vec::new() }} points={(0..).map(f64::from).zip(curve.iter().copied()).collect::<Vec<_>>()} shape={Shape::Curve} />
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
    let ticks = [0.0, 0.25, 0.5, 0.75, 1.0].map(|rate| tick(rate, percent(rate))).into();
    let reply = if duel::against_rate(*rate)[LONE][0] > 0.5 {
        text!("A lone claim is probably true, so the village believes it.")
    } else {
        text!("A lone claim is probably a bluff, so the village executes the claimant.")
    };
    html! {
        <div class="panel duel">
            <div class="control">
                <label for="bluff">{ text!("Bluff rate") }</label><span class="reading-out">{ percent(*rate) }</span>
                <div class="entry"><Input id="bluff" widget={Widget::Slider([0.0, 1.0, 0.01])} value={rate.to_string()} {on_change} on_drag={move |typed: String| drag.set(typed.parse().unwrap_or(0.0))} /></div>
                <p aria-live="polite">{ reply }{ " " }<b>{ text!("You win {share}.", share = words::percent(value(*rate))) }</b></p>
            </div>
            <Curve title={text!("Your wins, at the rates that you have tried")} layout={Layout { x_title: text!("Bluff rate"), ticks, series: Vec::new() }} points={tried.iter().map(|&rate| (rate, value(rate))).collect::<Vec<_>>()} shape={Shape::Dots} />
        </div>
    }
}
