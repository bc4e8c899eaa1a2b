//! The home page: one experiment already running, and the rest as questions.

use std::rc::Rc;

use turncoat_core::{text, tr};
use turncoat_lab::{Experiment, link};
use yew::prelude::*;

use crate::browser::enter_page;
use crate::components::results::Results;
use crate::registry::registry;
use crate::workers::use_run;

/// The name of the experiment that runs on the home page.
const FEATURED: &str = "knowledge";

thread_local! {
    /// The built-in experiments. Opening one checks it whole, so they are kept between visits.
    static BUILT_IN: Vec<Rc<Experiment>> = {
        let names = registry().experiment_names();
        names.filter_map(|name| registry().open_named(name).ok()).map(Rc::new).collect()
    };
}

/// The home page.
///
/// `index.html` repeats the heading, the introduction and the buttons, to show them while the app
/// loads. A change to them belongs in both places.
#[component]
pub fn HomePage() -> Html {
    use_effect_with((), |()| enter_page(&text!("What is it worth to know who is who?")));
    let experiments = BUILT_IN.with(Vec::clone);
    let featured = experiments.iter().find(|experiment| experiment.origin() == Some(FEATURED));

    // The asterisks mark the words to stress, which each language puts in its own place.
    let question = text!("What is it worth to know *who is who?*");
    let mut pieces = question.split('*');
    let before = pieces.next();
    let stressed = pieces.next();
    let after = pieces.next();
    let introduction = text!(
        "Turncoat is a playground for hidden-role games: it replays the experiments of research \
         papers, live in your browser, and lets you change anything."
    );

    let sections = registry().games().map(|game| {
        let spec = game.spec();
        let of_game = experiments.iter().filter(|other| other.game().choice == spec.choice);
        html! {
            <GameSection
                name={tr(spec.choice.label)}
                summary={tr(spec.summary)}
                experiments={of_game.cloned().collect::<Vec<_>>()}
            />
        }
    });
    html! {
        <>
            <section class="hero">
                <div class="pitch">
                    <h1>
                        { before }
                        <em>{ stressed }</em>
                        { after }
                    </h1>
                    <p class="lede">{ introduction }</p>
                    <p class="buttons">
                        <a class="button primary" href={link::to_builtin(FEATURED)}>
                            { text!("Change this experiment") }
                        </a>
                        <a class="button" href="#/play">{ text!("Play a game") }</a>
                        <a class="button" href="#/lessons">{ text!("Take a lesson") }</a>
                    </p>
                </div>
                if let Some(experiment) = featured {
                    <FeaturedExperiment {experiment} />
                }
            </section>
            { for sections }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct ExperimentProps {
    /// A built-in experiment.
    experiment: Rc<Experiment>,
}

/// Runs the featured experiment, and shows its results under its title.
#[component]
fn FeaturedExperiment(ExperimentProps { experiment }: &ExperimentProps) -> Html {
    let runner = use_run(experiment);
    let heading = html! {
        <>
            <h2>{ tr(experiment.title()) }</h2>
            <p class="muted">{ tr(experiment.about()) }</p>
        </>
    };
    html! {
        <Results
            snapshot={runner.snapshot()}
            on_command={runner.on_command()}
            {heading}
            watch_link={link::to_builtin(FEATURED)}
        />
    }
}

#[derive(Properties, PartialEq)]
struct GameSectionProps {
    /// The game's name, in the reader's language.
    name: AttrValue,
    /// The game in a sentence.
    summary: AttrValue,
    /// The game's built-in experiments.
    experiments: Vec<Rc<Experiment>>,
}

/// A game and its experiments. Those that come from a paper are listed first.
#[component]
fn GameSection(GameSectionProps { name, summary, experiments }: &GameSectionProps) -> Html {
    let mut in_order = experiments.clone();
    in_order.sort_by_cached_key(|experiment| experiment.source().is_none());
    html! {
        <section class="shelf">
            <h2>{ name }</h2>
            <p class="muted">{ summary }</p>
            <ul class="cards">
                for experiment in in_order {
                    <ExperimentCard {experiment} />
                }
            </ul>
        </section>
    }
}

/// A link to an experiment, with what it is about and the paper that it comes from.
#[component]
fn ExperimentCard(ExperimentProps { experiment }: &ExperimentProps) -> Html {
    let source = experiment.source().map_or_else(|| text!("Beyond the paper"), tr);
    html! {
        <li class="card">
            <h3>
                <a href={experiment.origin().map(link::to_builtin)}>{ tr(experiment.title()) }</a>
            </h3>
            <p>{ tr(experiment.about()) }</p>
            <p class="eyebrow">{ source }</p>
        </li>
    }
}
