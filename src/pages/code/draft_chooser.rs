//! The controls above the editor, which open another draft or rename this one.

use turncoat_classroom::drafts::{Draft, Drafts};
use turncoat_core::{text, tr};
use yew::prelude::*;

use crate::components::controls::{Input, Widget};
use crate::registry::registry;

/// The number of starter scripts that each game has.
const STARTER_COUNT: usize = 3;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The draft in the editor.
    pub draft: Draft,
    /// The saved drafts, with the latest first.
    pub saved: Drafts,
    /// This is given the draft that the reader chooses.
    pub on_open: Callback<Draft>,
    /// This is given the name that the reader types.
    pub on_rename: Callback<String>,
}

/// One entry of the menu of drafts.
struct MenuItem {
    /// The words in the menu.
    label: String,
    /// The draft that the entry opens.
    draft: Draft,
}

/// A menu of games, a menu of the drafts for this game, and a box for the draft's name.
#[component]
pub fn DraftChooser(Props { draft, saved, on_open, on_rename }: &Props) -> Html {
    let games =
        registry().games().map(|game| (game.name().to_owned(), tr(game.spec().choice.label)));
    let on_game = {
        let saved = saved.clone();
        on_open.reform(move |game: String| latest_draft(&saved, &game))
    };

    let items = menu_items(draft, saved);
    let chosen_index = items.iter().position(|item| item.draft == *draft).unwrap_or(0);
    let options: Vec<_> = items
        .iter()
        .enumerate()
        .map(|(index, item)| (index.to_string(), item.label.clone()))
        .collect();
    let on_item = on_open.reform(move |value: String| {
        let index: usize = value.parse().unwrap_or(0);
        items[index.min(items.len() - 1)].draft.clone()
    });
    html! {
        <div class="choosers">
            <label>
                { text!("Game") }
                <Input
                    id="script-game"
                    widget={Widget::Select(games.collect())}
                    value={draft.game.clone()}
                    on_change={on_game}
                />
            </label>
            <label>
                { text!("Open") }
                <Input
                    id="script-draft"
                    widget={Widget::Select(options)}
                    value={chosen_index.to_string()}
                    on_change={on_item}
                />
            </label>
            <label>
                { text!("Name, for a tournament") }
                <Input
                    id="script-name"
                    widget={Widget::Text}
                    value={draft.name.clone()}
                    on_change={on_rename}
                />
            </label>
        </div>
    }
}

/// The latest saved draft for `game`, or else the game's first starter.
fn latest_draft(saved: &Drafts, game: &str) -> Draft {
    let latest = saved.drafts.iter().find(|draft| draft.game == game);
    latest.cloned().unwrap_or_else(|| Draft::starter(game, 0))
}

/// The starters and the saved drafts for the game of `current`, and `current` itself if it is none
/// of those.
fn menu_items(current: &Draft, saved: &Drafts) -> Vec<MenuItem> {
    let mut items = Vec::new();
    for position in 0..STARTER_COUNT {
        let label = text!("Starter {number}", number = position + 1);
        items.push(MenuItem { label, draft: Draft::starter(&current.game, position) });
    }
    for draft in saved.drafts.iter().filter(|draft| draft.game == current.game) {
        let label = text!("Draft: {name}", name = draft.label());
        items.push(MenuItem { label, draft: draft.clone() });
    }
    if items.iter().all(|item| item.draft != *current) {
        items.push(MenuItem { label: current.label(), draft: current.clone() });
    }
    items
}
