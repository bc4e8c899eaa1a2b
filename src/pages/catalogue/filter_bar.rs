//! The search box, and the buttons that choose a game and a concept.

use turncoat_core::{text, tr};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::concepts::CONCEPTS;
use super::filter::{Filter, SEARCH_CHARS};
use super::games::{emblem_role, games};
use crate::components::cast::RoleEmblem;

/// The id of the search box.
pub const SEARCH_ID: &str = "catalogue-search";

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The filter that is in force.
    pub filter: Filter,
    /// Receives the filter that the reader asks for.
    pub on_change: Callback<Filter>,
}

/// The controls of the filter. A button that is pressed a second time is released.
#[component]
pub fn FilterBar(Props { filter, on_change }: &Props) -> Html {
    let oninput = {
        let filter = filter.clone();
        on_change.reform(move |event: InputEvent| {
            let input: HtmlInputElement = event.target_unchecked_into();
            Filter { search: input.value(), ..filter.clone() }
        })
    };
    let toggle = |is_pressed: bool, result: Filter, content: Html| {
        let onclick = on_change.reform(move |_| result.clone());
        html! { <button aria-pressed={is_pressed.to_string()} {onclick}>{ content }</button> }
    };
    let game_buttons = games().into_iter().map(|spec| {
        let name = spec.choice.name;
        let is_pressed = filter.game == Some(name);
        let game = if is_pressed { None } else { Some(name) };
        let content = html! {
            <>
                <RoleEmblem game={name} role={emblem_role(name)} />
                { tr(spec.choice.label) }
            </>
        };
        toggle(is_pressed, Filter { game, ..filter.clone() }, content)
    });
    let concept_buttons = CONCEPTS.iter().map(|offered| {
        let is_pressed = filter.concept == Some(offered);
        let concept = if is_pressed { None } else { Some(offered) };
        toggle(is_pressed, Filter { concept, ..filter.clone() }, tr(offered.label).into())
    });
    html! {
        <div class="catalogue-filters" role="search">
            <label for={SEARCH_ID}>{ text!("Search") }</label>
            <input
                id={SEARCH_ID}
                type="search"
                autocomplete="off"
                maxlength={SEARCH_CHARS.to_string()}
                placeholder={text!("For example: bluff, signal, luck")}
                value={filter.search.clone()}
                {oninput}
            />
            <span id="catalogue-games">{ text!("Game") }</span>
            <div role="group" aria-labelledby="catalogue-games">{ for game_buttons }</div>
            <span id="catalogue-concepts">{ text!("Concept") }</span>
            <div role="group" aria-labelledby="catalogue-concepts">{ for concept_buttons }</div>
        </div>
    }
}
