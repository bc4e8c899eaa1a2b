//! The solver at work on the bluffing duel, drawn one iteration at a time.

use gloo_timers::callback::Timeout;
use turncoat_core::solver::Solver;
use turncoat_core::stats::Estimate;
use turncoat_core::text;
use turncoat_lab::words;
use turncoat_werewolf::duel::{self, LONE, OPENING};
use yew::prelude::*;

use crate::browser::prefers_reduced_motion;
use crate::components::chart::Shape;
use crate::components::series_chart::{Series, SeriesChart, tick};

/// The iterations that are shown.
const ITERATIONS: u32 = 60;
/// The pause between two iterations, which lets the reader watch the curve fall.
const ITERATION_MS: u32 = 90;
/// The iterations between two labels of the x axis.
const ITERATIONS_PER_TICK: usize = 10;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// Is told when the last iteration has been drawn.
    pub on_done: Callback<()>,
}

/// The solver, and how exploitable its strategy has been so far.
#[derive(Clone)]
struct Solving {
    solver: Solver,
    /// The exploitability before the first iteration, and after each one since.
    exploitability: Vec<f64>,
}

impl Solving {
    fn start() -> Self {
        let mut solving = Self { solver: Solver::new(duel::tree()), exploitability: Vec::new() };
        solving.measure();
        solving
    }

    fn iterations(&self) -> u32 {
        self.exploitability.len() as u32 - 1
    }

    fn iterate_up_to(&mut self, iterations: u32) {
        while self.iterations() < iterations {
            self.solver.iterate();
            self.measure();
        }
    }

    fn measure(&mut self) {
        self.exploitability.push(duel::tree().exploitability(&self.solver.strategy()));
    }
}

#[component]
pub fn SolverProgress(Props { on_done }: &Props) -> Html {
    let solving = use_state(Solving::start);
    use_effect_with(solving.iterations(), {
        let solving = solving.clone();
        let on_done = on_done.clone();
        move |&iterations| {
            let mut timer = None;
            if iterations < ITERATIONS {
                timer = Some(Timeout::new(ITERATION_MS, move || {
                    let goal = if prefers_reduced_motion() { ITERATIONS } else { iterations + 1 };
                    let mut advanced = (*solving).clone();
                    advanced.iterate_up_to(goal);
                    solving.set(advanced);
                }));
            } else {
                on_done.emit(());
            }
            move || drop(timer)
        }
    });

    let ticks: Vec<_> = (0..=ITERATIONS)
        .step_by(ITERATIONS_PER_TICK)
        .map(|iterations| tick(iterations.into(), iterations))
        .collect();
    let curve = (0..).zip(&solving.exploitability).map(|(iterations, &exploitability)| {
        (tick(f64::from(iterations), ""), Estimate::exactly(exploitability))
    });
    // The first action at each of these decisions is to claim, or to believe the claim.
    let strategy = solving.solver.strategy();
    let bluff_chance = strategy[OPENING][0];
    let belief_chance = strategy[LONE][0];
    let exploitability = solving.exploitability.last().copied().unwrap_or_default();
    html! {
        <div class="panel duel">
            <SeriesChart
                title={text!("Exploitability")}
                x_title={text!("Iterations")}
                {ticks}
                series={vec![Series::unnamed(Shape::Curve, curve.collect())]}
            />
            <ul class="meters">
                <Meter label={text!("The wolf bluffs")} share={bluff_chance} />
                <Meter label={text!("The village believes a lone claim")} share={belief_chance} />
                <Meter label={text!("Exploitability")} share={exploitability} />
            </ul>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct MeterProps {
    label: String,
    /// How full the bar is, from 0 to 1.
    share: f64,
}

/// A labelled bar.
#[component]
fn Meter(MeterProps { label, share }: &MeterProps) -> Html {
    html! {
        <li style={format!("--share:{}%", 100.0 * share)}>
            <span>{ label }</span>
            <b>{ words::percent(*share) }</b>
        </li>
    }
}
