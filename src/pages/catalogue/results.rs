//! The experiments that pass the filter, grouped by game.

use turncoat_core::{text, tr};
use turncoat_lab::catalogue::{LISTINGS, Listing};
use yew::prelude::*;

use super::card::{ExperimentCard, Placement};
use super::concepts::CONCEPTS;
use super::filter::Filter;
use super::games::{ALL_GAMES, game_label, games};
use crate::components::cast::GamePicture;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The filter that is in force.
    pub filter: Filter,
    /// Is called when the reader asks to see every experiment again.
    pub on_clear: Callback<MouseEvent>,
}

/// How many experiments were found, and their cards or what to try instead.
#[component]
pub fn FoundExperiments(Props { filter, on_clear }: &Props) -> Html {
    let mut found: Vec<&'static Listing> =
        LISTINGS.iter().filter(|listing| filter.admits(listing)).collect();
    // Experiments on the same concept stand together.
    found.sort_by_cached_key(|listing| {
        CONCEPTS.iter().position(|concept| listing.concepts.first() == Some(&concept.name))
    });
    let count = found.len();
    let all = LISTINGS.len();
    let groups = games().into_iter().map(|spec| group(spec.choice.name, tr(spec.summary), &found));
    let across_summary = text!("One question, asked of every game at once.");
    html! {
        <>
            <div class="catalogue-count">
                <p role="status">
                    <b>{ text!("Showing {count} of {all} experiments.", count, all) }</b>
                    if let Some(concept) = filter.concept {
                        <span>{ tr(concept.explanation) }</span>
                    }
                </p>
                if !filter.is_empty() {
                    <button onclick={on_clear}>{ text!("Show them all") }</button>
                }
            </div>
            if found.is_empty() {
                <p class="catalogue-empty panel">
                    { text!(
                        "No experiment matches all of that. Try fewer words, or another game or \
                         concept. If nobody has asked your question yet, you can build the \
                         experiment yourself."
                    ) }
                </p>
            }
            { for groups }
            { group(ALL_GAMES, across_summary, &found) }
        </>
    }
}

/// The heading of `game` and its cards, if any of `found` are its own.
fn group(game: &'static str, summary: String, found: &[&'static Listing]) -> Html {
    let own: Vec<_> = found.iter().copied().filter(|listing| listing.game == game).collect();
    if own.is_empty() {
        return Html::default();
    }
    html! {
        <section class="catalogue-group">
            <header>
                if game != ALL_GAMES {
                    <GamePicture {game} />
                }
                <div>
                    <h3>{ game_label(game) }</h3>
                    <p class="muted">{ summary }</p>
                </div>
            </header>
            <ul class="catalogue-cards">
                for listing in own {
                    <ExperimentCard key={listing.name} {listing} placement={Placement::Listed} />
                }
            </ul>
        </section>
    }
}
