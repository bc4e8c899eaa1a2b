//! What a script is put through: a chart, or one game.

use std::rc::Rc;

use turncoat_classroom::workshop::DIALS;
use turncoat_core::{Message, text};
use turncoat_lab::replay::Cue;
use turncoat_lab::{Experiment, link};
use yew::prelude::*;

use crate::components::controls::Controls;
use crate::components::game::GameView;
use crate::components::results::{ResultsOptions, results};
use crate::components::table::tables;
use crate::workers::{Phase, use_run};

#[derive(Clone, Copy, PartialEq)]
pub enum Test {
    Measure,
    Accuracy,
    Watch,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub experiment: Rc<Experiment>,
    pub on_change: Callback<Experiment>,
    pub on_fault: Callback<Message>,
}

fn dials(Props { experiment, on_change, .. }: &Props) -> Html {
    html! { <Controls {experiment} {on_change} only={DIALS.map(str::to_owned).to_vec()} /> }
}

#[component]
pub fn Measured(props: &Props) -> Html {
    let (runner, watched, on_fault) =
        (use_run(&props.experiment), use_state(|| 0), props.on_fault.clone());
    let link = use_memo(props.experiment.clone(), |experiment| link::write(experiment));
    use_effect_with(runner.snapshot().phase, move |phase| {
        if let Phase::Failed(why) = phase {
            on_fault.emit(why.clone());
        }
    });
    let actions = html! {
        <div class="actions">
            <a class="button" href={(*link).clone()}>{ text!("Open as an experiment") }</a>
        </div>
    };
    html! {
        <>
            { results(&runner, ResultsOptions { watch: Some((&watched, (*link).clone())), actions, ..ResultsOptions::default() }) }
            { tables(&runner.snapshot().report) }
            { dials(props) }
        </>
    }
}

#[component]
pub fn Watched(props: &Props) -> Html {
    let game = use_state(|| 1);
    let step = |label: String, to: u64| {
        let go = game.setter();
        html! { <button disabled={to == 0} onclick={move |_| go.set(to)}>{ label }</button> }
    };
    html! {
        <>
            <div class="tools">
                <h2>{ text!("Game {game}: your script is Player 1", game = *game) }</h2>
                { step(text!("Previous"), *game - 1) }
                { step(text!("Next"), *game + 1) }
            </div>
            <div>
                <GameView
                    key={format!("{} {}", *game, link::write(&props.experiment))}
                    experiment={&props.experiment}
                    cue={Cue { game: *game, sight: Some(0), ..Cue::default() }}
                />
            </div>
            { dials(props) }
        </>
    }
}
