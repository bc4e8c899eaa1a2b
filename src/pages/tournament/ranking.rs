//! The standings of a tournament, while it is played and afterwards.

use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::stopped::mark_csv;
use yew::prelude::*;

use crate::browser::offer;
use crate::components::table::Table;
use crate::registry::registry;
use crate::route::editor_link;
use crate::workers::TournamentRunner;

#[derive(Properties)]
pub struct Props {
    /// The tournament to show.
    pub runner: Rc<TournamentRunner>,
}

/// A runner changes in place, so the ranking is drawn again whenever the page is.
impl PartialEq for Props {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

/// The progress of a tournament, its table, and the errors that its scripts have made.
#[component]
pub fn Ranking(Props { runner }: &Props) -> Html {
    let standings = runner.standings.borrow();
    let failure = runner.failure.borrow().clone();
    let is_stopped = runner.stopped.get();
    let rounds_played = standings.rounds();

    let on_stop = {
        let runner = runner.clone();
        move |_| runner.stop(None)
    };
    let on_download = {
        let runner = runner.clone();
        move |_| drop(offer("tournament.csv", &to_csv(&runner)))
    };
    let faults = standings.faults().into_iter().map(|(position, why)| {
        let link = if is_stopped { script_link(runner, position) } else { None };
        html! {
            <li>
                { why }
                { " " }
                if let Some(href) = link {
                    <a target="_blank" {href}>{ text!("Open in the editor") }</a>
                }
            </li>
        }
    });
    let progress = text!("{done} of {all} rounds", done = rounds_played, all = runner.rounds);
    let help = text!(
        "True place: where an entrant could stand, once luck is allowed for. Everyone plays every \
         seat of the same deals, and a built-in player with the Bayes estimator makes the \
         decisions that a script leaves out. An error costs that move, which is made at random."
    );
    html! {
        <section class="ranking" data-state={if is_stopped { "done" } else { "running" }}>
            <h2>{ text!("Ranking") }</h2>
            <div class="status">
                <progress
                    aria-label={text!("Rounds")}
                    value={rounds_played.to_string()}
                    max={runner.rounds.to_string()}
                />
                <span>{ progress }</span>
                <div>
                    if !is_stopped {
                        <button onclick={on_stop}>{ text!("Stop") }</button>
                    }
                </div>
            </div>
            <div>
                if let Some(why) = &failure {
                    <p class="alert" role="alert">
                        { text!("{why} The results so far are kept.", why) }
                    </p>
                }
            </div>
            if rounds_played > 0 {
                <p class="finding" aria-live="polite" aria-busy={(!is_stopped).to_string()}>
                    { standings.finding() }
                </p>
                if standings.has_ranking() {
                    <Table columns={standings.table()} label={text!("Ranking")} />
                }
                <p class="help">{ help }</p>
                <ul class="faults">{ for faults }</ul>
                <div class="tools">
                    <button onclick={on_download}>{ text!("Download CSV") }</button>
                </div>
            }
        </section>
    }
}

/// The link that opens the script of the entrant at this `position` in the editor.
fn script_link(runner: &TournamentRunner, position: usize) -> Option<String> {
    let entrant = &runner.setup.entrants[position];
    let experiment = entrant.win_rate_experiment(registry(), &[]).ok()?;
    Some(editor_link(&experiment))
}

/// The ranking so far, marked as stopped if some rounds are unplayed.
fn to_csv(runner: &TournamentRunner) -> String {
    let standings = runner.standings.borrow();
    let csv = standings.to_csv();
    if standings.rounds() < runner.rounds { mark_csv(&csv) } else { csv }
}
