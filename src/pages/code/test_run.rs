//! The tests of a script: a chart of many games, or one game to watch.

use std::rc::Rc;

use turncoat_classroom::drafts::ADJUSTABLE_KEYS;
use turncoat_core::{Message, text};
use turncoat_lab::replay::{ReplayRequest, Sight};
use turncoat_lab::{Experiment, link};
use yew::prelude::*;

use crate::components::controls::Controls;
use crate::components::game::GameView;
use crate::components::report_tables::ReportTables;
use crate::components::results::Results;
use crate::workers::{Phase, use_run};

/// The index of the seat that the script plays.
const SCRIPT_SEAT: u8 = 0;

#[derive(Properties, PartialEq)]
pub struct ChartTestProps {
    /// The experiment to run.
    pub experiment: Rc<Experiment>,
    /// This is given the new experiment when the reader changes a setting.
    pub on_change: Callback<Experiment>,
    /// This is given the error if the run fails.
    pub on_fault: Callback<Message>,
}

/// Runs a script's experiment, and shows its chart and its tables.
#[component]
pub fn ChartTest(ChartTestProps { experiment, on_change, on_fault }: &ChartTestProps) -> Html {
    let runner = use_run(experiment);
    let experiment_link = use_memo(experiment.clone(), |experiment| link::write(experiment));
    let on_fault = on_fault.clone();
    use_effect_with(runner.snapshot().phase, move |phase| {
        if let Phase::Failed(why) = phase {
            on_fault.emit(why.clone());
        }
    });

    let actions = html! {
        <div class="actions">
            <a class="button" href={(*experiment_link).clone()}>
                { text!("Open as an experiment") }
            </a>
        </div>
    };
    html! {
        <>
            <Results
                snapshot={runner.snapshot()}
                on_command={runner.on_command()}
                watch_link={Some((*experiment_link).clone())}
                {actions}
            />
            <ReportTables report={runner.snapshot().report} />
            <Controls {experiment} {on_change} only={adjustable_keys()} />
        </>
    }
}

#[derive(Properties, PartialEq)]
pub struct WatchTestProps {
    /// The experiment whose games are shown.
    pub experiment: Rc<Experiment>,
    /// This is given the new experiment when the reader changes a setting.
    pub on_change: Callback<Experiment>,
}

/// Shows a script's games one at a time, as its seat saw them.
#[component]
pub fn WatchTest(WatchTestProps { experiment, on_change }: &WatchTestProps) -> Html {
    let game_number = use_state(|| 1);
    let go_to = |number: u64| {
        let set_number = game_number.setter();
        move |_| set_number.set(number)
    };
    let game = *game_number;
    let mut request = ReplayRequest::new(1, game);
    request.sight = Sight::Seat(SCRIPT_SEAT);
    // The view starts afresh for each game, and whenever a setting changes.
    let key = format!("{game} {}", link::write(experiment));
    html! {
        <>
            <div class="tools">
                <h2>{ text!("Game {game}: your script is Player 1", game) }</h2>
                <button disabled={game == 1} onclick={go_to(game - 1)}>
                    { text!("Previous") }
                </button>
                <button onclick={go_to(game + 1)}>{ text!("Next") }</button>
            </div>
            <div>
                <GameView {key} {experiment} {request} />
            </div>
            <Controls {experiment} {on_change} only={adjustable_keys()} />
        </>
    }
}

/// The keys of the settings that have a control under a test.
fn adjustable_keys() -> Vec<String> {
    ADJUSTABLE_KEYS.map(str::to_owned).to_vec()
}
