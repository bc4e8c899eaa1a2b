//! The front page: one experiment already running, and the rest as questions.

use std::rc::Rc;

use turncoat_core::catalog::GameSpec;
use turncoat_core::{text, tr};
use turncoat_lab::{Experiment, GAMES, builtin, link, sorted_by};
use yew::prelude::*;

use super::browser::arrive;
use super::hooks::use_fragment;
use super::results::{Trimmings, results};
use super::running::use_run;

const SHOWPIECE: &str = "knowledge";

#[component]
pub fn App() -> Html {
    let fragment = use_fragment("home");
    html! { if fragment.is_some() { <Home /> } }
}

#[component]
fn Home() -> Html {
    use_effect_with((), |()| arrive(&text!("What is it worth to know who is who?")));
    let all = use_memo((), |()| {
        builtin::names().flat_map(builtin::open).map(Rc::new).collect::<Vec<_>>()
    });
    let question = text!("What is it worth to know *who is who?*");
    let mut pieces = question.split('*');
    let [before, stressed, after] = [(); 3].map(|()| pieces.next());
    let showpiece = all.iter().find(|experiment| experiment.origin() == Some(SHOWPIECE));
    html! {
        <>
            <section class="hero">
                <div class="pitch">
                    <h1>{ before }<em>{ stressed }</em>{ after }</h1>
                    <p class="lede">
                        { text!("Turncoat is a playground for hidden-role games: it replays the experiments of \
                           research papers, live in your browser, and lets you change anything.") }
                    </p>
                    <p class="buttons">
                        <a class="button primary" href={link::to_builtin(SHOWPIECE)}>
                            { text!("Change this experiment") }
                        </a>
                        <a class="button" href="#/play">{ text!("Play a game") }</a>
                        <a class="button" href="#/lessons">{ text!("Take a lesson") }</a>
                    </p>
                </div>
                if let Some(experiment) = showpiece { <Showpiece experiment={experiment.clone()} /> }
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
    let heading = html! {
        <>
            <h2>{ tr(props.experiment.title()) }</h2>
            <p class="muted">{ tr(props.experiment.about()) }</p>
        </>
    };
    results(
        &runner,
        Trimmings {
            heading,
            watch: Some((&watched, link::to_builtin(SHOWPIECE))),
            ..Trimmings::default()
        },
    )
}

fn shelf(game: &GameSpec, all: &[Rc<Experiment>]) -> Html {
    let own = all.iter().filter(|experiment| experiment.game().choice == game.choice);
    let own = sorted_by(own, |experiment| experiment.source().is_none().into());
    html! {
        <section class="shelf">
            <h2>{ tr(game.choice.label) }</h2>
            <p class="muted">{ tr(game.summary) }</p>
            <ul class="cards">{ for own.into_iter().map(|experiment| card(experiment)) }</ul>
        </section>
    }
}

fn card(experiment: &Experiment) -> Html {
    html! {
        <li class="card">
            <h3>
                <a href={experiment.origin().map(link::to_builtin)}>{ tr(experiment.title()) }</a>
            </h3>
            <p>{ tr(experiment.about()) }</p>
            <p class="eyebrow">
                { experiment.source().map_or_else(|| text!("Beyond the paper"), tr) }
            </p>
        </li>
    }
}
