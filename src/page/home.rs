//! The front page: one experiment already running, and the rest as questions.

use std::rc::Rc;

use turncoat_core::catalog::GameSpec;
use turncoat_lab::{Experiment, GAMES, builtin, link, sorted_by};
use yew::prelude::*;

use super::chart::Overlays;
use super::results::results;
use super::running::use_run;

const SHOWPIECE: &str = "knowledge";

#[component]
pub fn Home() -> Html {
    let all = use_memo((), |()| {
        builtin::names().flat_map(builtin::open).map(Rc::new).collect::<Vec<_>>()
    });
    let showpiece = all.iter().find(|experiment| experiment.origin() == Some(SHOWPIECE));
    html! {
        <>
            <section class="hero">
                <div class="pitch">
                    <h1>{ "What is it worth to know " }<em>{ "who is who?" }</em></h1>
                    <p class="lede">
                        { "Turncoat is a playground for hidden-role games: it replays the experiments of \
                           research papers, live in your browser, and lets you change anything." }
                    </p>
                    <p class="buttons">
                        <a class="button primary" href={link::to_builtin(SHOWPIECE)}>{ "Change this experiment" }</a>
                        <a class="button" href="#/play">{ "Play a game" }</a>
                    </p>
                </div>
                if let Some(experiment) = showpiece {
                    <Showpiece experiment={experiment.clone()} />
                }
            </section>
            { for GAMES.iter().map(|game| shelf(game, &all)) }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct ShowpieceProps {
    experiment: Rc<Experiment>,
}

#[component]
fn Showpiece(props: &ShowpieceProps) -> Html {
    let runner = use_run(&props.experiment);
    let watched = use_state(|| 0);
    let heading = html! { <><h2>{ props.experiment.title() }</h2><p class="muted">{ props.experiment.about() }</p></> };
    results(&runner, &watched, Overlays::default(), heading, Html::default(), Html::default())
}

fn shelf(game: &GameSpec, all: &[Rc<Experiment>]) -> Html {
    let own = all.iter().filter(|experiment| experiment.game().choice == game.choice);
    let own = sorted_by(own, |experiment| experiment.source().is_none().into());
    html! {
        <section class="shelf">
            <h2>{ game.choice.label }</h2>
            <p class="muted">{ game.summary }</p>
            <ul class="cards">{ for own.into_iter().map(|experiment| card(experiment)) }</ul>
        </section>
    }
}

fn card(experiment: &Experiment) -> Html {
    html! {
        <li class="card">
            <h3><a href={link::write(experiment)}>{ experiment.title() }</a></h3>
            <p>{ experiment.about() }</p>
            <p class="eyebrow">{ experiment.source().unwrap_or("Beyond the paper") }</p>
        </li>
    }
}
