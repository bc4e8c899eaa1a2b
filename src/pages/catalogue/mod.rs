//! The catalogue of built-in experiments: six places to start, and then all of them.
//!
//! It reads the lab's listings and opens no experiment. The filter is kept in the address, so that
//! it can be shared and Back returns to it.

mod card;
mod concepts;
mod filter;
mod filter_bar;
mod games;
mod results;
mod sketch;

use turncoat_core::text;
use turncoat_lab::catalogue::{LISTINGS, Listing};
use yew::prelude::*;

use crate::browser;
use card::{ExperimentCard, Placement};
use filter::Filter;
use filter_bar::{FilterBar, SEARCH_ID};
use results::FoundExperiments;

/// The places to start. They run quickly, and differ in game, concept and chart.
const FEATURED: [&str; 6] = [
    "raiders-accuracy",
    "werewolf-equilibrium",
    "saboteur-collusion",
    "werewolf-random",
    "saboteur-ratios",
    "werewolf-tournament",
];

/// The id of the section that has the filter and every experiment.
const ALL_ID: &str = "all-experiments";

/// The page at `#/experiments`.
#[component]
pub fn CataloguePage() -> Html {
    let filter = use_state(|| Filter::read(&browser::fragment(), decode));
    let opens_filtered = !filter.is_empty();
    use_effect_with((), move |()| {
        browser::enter_page(&text!("Experiments"));
        if opens_filtered {
            scroll_to_all();
        }
    });
    let on_change = use_callback(filter.setter(), |filter: Filter, setter| {
        browser::replace_address(&filter.link(|text| js_sys::encode_uri_component(text).into()));
        setter.set(filter);
    });
    // The button that clears the filter then disappears, so the focus needs another place.
    let on_clear = on_change.reform(|_| {
        browser::focus(SEARCH_ID);
        Filter::default()
    });
    let on_search = |_| {
        scroll_to_all();
        browser::focus(SEARCH_ID);
    };
    html! {
        <div class="catalogue">
            <header class="catalogue-header">
                <h1>{ text!("Experiments") }</h1>
                <p class="lede">
                    { text!(
                        "Pick a question. Computer players answer it by playing thousands of \
                         games in your browser, and you can change anything to see what happens."
                    ) }
                </p>
                <p class="catalogue-links">
                    <button onclick={on_search}>
                        { text!("Search all {count}", count = LISTINGS.len()) }
                    </button>
                    <a class="button" href="#/papers">{ text!("Do the papers hold up?") }</a>
                    <a class="button" href="#/mine">{ text!("My experiments") }</a>
                </p>
            </header>
            <section class="catalogue-featured">
                <h2>{ text!("Good places to start") }</h2>
                <p class="muted">
                    { text!("The small drawings show the kind of chart, not its result.") }
                </p>
                <ul class="catalogue-cards">
                    for listing in featured() {
                        <ExperimentCard {listing} placement={Placement::Featured} />
                    }
                </ul>
            </section>
            <section id={ALL_ID} class="catalogue-all">
                <h2>{ text!("All experiments") }</h2>
                <FilterBar filter={(*filter).clone()} {on_change} />
                <FoundExperiments filter={(*filter).clone()} {on_clear} />
                <p class="catalogue-own">
                    { text!("Have a question of your own?") }
                    <a class="button primary" href="#/new">{ text!("Build an experiment") }</a>
                </p>
            </section>
        </div>
    }
}

fn featured() -> impl Iterator<Item = &'static Listing> {
    FEATURED.into_iter().filter_map(|name| LISTINGS.iter().find(|listing| listing.name == name))
}

/// Undoes the escapes in `text`. If they are broken, it stays as it is.
fn decode(text: &str) -> String {
    js_sys::decode_uri_component(text).map_or_else(|_| text.to_owned(), String::from)
}

fn scroll_to_all() {
    if let Some(section) = browser::document().get_element_by_id(ALL_ID) {
        section.scroll_into_view();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_place_to_start_is_a_built_in_experiment() {
        assert_eq!(featured().count(), FEATURED.len());
    }
}
