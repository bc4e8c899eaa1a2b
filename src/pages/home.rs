//! The home page: one experiment already running, and the rest as questions.

use std::rc::Rc;

use turncoat_core::catalog::GameSpec;
use turncoat_core::{text, tr};
use turncoat_lab::{Experiment, GAMES, builtin, link};
use yew::prelude::*;

use crate::browser::enter_page;
use crate::components::results::{ResultsOptions, results};
use crate::workers::use_run;

const FEATURED: &str = "knowledge";

/// `index.html` repeats the heading, the introduction and the buttons, to show them while the app
/// loads. A change to them belongs in both places.
#[component]
pub fn HomePage() -> Html {
    use_effect_with((), |()| enter_page(&text!("What is it worth to know who is who?")));
    let all = use_memo((), |()| {
        builtin::names().flat_map(builtin::open).map(Rc::new).collect::<Vec<_>>()
    });
    let question = text!("What is it worth to know *who is who?*");
    let mut pieces = question.split('*');
    let [before, stressed, after] = [(); 3].map(|()| pieces.next());
    let featured = all.iter().find(|experiment| experiment.origin() == Some(FEATURED));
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
                        <a class="button primary" href={link::to_builtin(FEATURED)}>
                            { text!("Change this experiment") }
                        </a>
                        <a class="button" href="#/play">{ text!("Play a game") }</a>
                        <a class="button" href="#/lessons">{ text!("Take a lesson") }</a>
                    </p>
                </div>
                if let Some(experiment) = featured { <FeaturedExperiment experiment={experiment.clone()} /> }
            </section>
            { for GAMES.iter().map(|game| shelf(game, &all)) }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct FeaturedExperimentProps {
    experiment: Rc<Experiment>,
}

#[component]
fn FeaturedExperiment(props: &FeaturedExperimentProps) -> Html {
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
        ResultsOptions {
            heading,
            watch: Some((&watched, link::to_builtin(FEATURED))),
            ..ResultsOptions::default()
        },
    )
}

fn shelf(game: &GameSpec, all: &[Rc<Experiment>]) -> Html {
    let mut own: Vec<_> =
        all.iter().filter(|experiment| experiment.game().choice == game.choice).collect();
    // The papers' experiments come first.
    own.sort_by_key(|experiment| experiment.source().is_none());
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
