//! The one thing to try on the home page: a slider for how many cards the reader may see.

use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::{Experiment, link};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::curve::Curve;
use super::example_table::{ExampleTable, HIDDEN_CARDS};
use super::win_rates::WinRates;
use crate::components::run_status::RunStatus;
use crate::workers::{Phase, use_run};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment to run, which has a point for each number of cards from none to all.
    pub experiment: Rc<Experiment>,
}

/// Runs the experiment, and shows the table and the win rate for the chosen number of cards.
#[component]
pub fn Demo(Props { experiment }: &Props) -> Html {
    let runner = use_run(experiment);
    let snapshot = runner.snapshot();
    let win_rates = WinRates::of(&snapshot.report);

    let chosen = use_state_eq(|| 0);
    let cards_seen = *chosen;
    let on_choose = use_callback(chosen.setter(), |cards: usize, setter| setter.set(cards));
    let on_slide = on_choose.reform(|event: InputEvent| {
        event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize
    });

    let state = snapshot.phase.data_state();
    let is_running = snapshot.phase == Phase::Running;
    let has_failed = matches!(snapshot.phase, Phase::Failed(_));
    let method = text!(
        "A computer plays your seat, and guesses who is who only from the cards it sees. The other \
         four are computers that talk and vote by simple rules. The picture is one example: each \
         real game deals the roles, and picks the cards you see, at random."
    );
    html! {
        <section class="demo panel" aria-labelledby="demo-question" data-state={state}>
            <div class="demo-choice">
                <h2 id="demo-question">{ text!("What is it worth to know who is who?") }</h2>
                <ExampleTable {cards_seen} on_choose={&on_choose} />
                <div class="demo-slider" style={format!("--cards-seen: {cards_seen}")}>
                    <label for="cards-seen">{ text!("Slide to peek at their cards") }</label>
                    <input
                        id="cards-seen"
                        type="range"
                        min="0"
                        max={HIDDEN_CARDS.to_string()}
                        value={cards_seen.to_string()}
                        oninput={on_slide}
                    />
                    <div class="demo-stops" aria-hidden="true">
                        for cards in 0..=HIDDEN_CARDS {
                            <span>{ cards }</span>
                        }
                    </div>
                </div>
            </div>
            <div class="demo-result">
                <p class="demo-finding" role="status" aria-busy={is_running.to_string()}>
                    if let Some(win_rates) = &win_rates {
                        { stress(&win_rates.finding(cards_seen)) }
                    } else if is_running {
                        { text!("Dealing the first games…") }
                    }
                </p>
                if has_failed {
                    <RunStatus
                        snapshot={snapshot.clone()}
                        on_command={runner.on_command()}
                        when_done={Html::default()}
                        watch_link={None::<String>}
                    />
                }
                if let Some(win_rates) = win_rates {
                    <p class="demo-margin">{ win_rates.uncertainty(cards_seen) }</p>
                    <Curve {win_rates} {cards_seen} {on_choose} />
                }
            </div>
            <div class="demo-method">
                <p>{ method }</p>
                <a class="button" href={link::write(experiment)}>
                    { text!("Change this experiment") }
                </a>
            </div>
        </section>
    }
}

/// Shows `sentence` with the words between its asterisks stressed.
fn stress(sentence: &str) -> Html {
    let pieces = sentence.split('*').enumerate();
    html! {
        for (index, piece) in pieces {
            if index % 2 == 1 {
                <strong>{ piece }</strong>
            } else {
                { piece }
            }
        }
    }
}
