//! The controls for a tournament's game, length and seed.

use turncoat_core::{text, tr};
use yew::prelude::*;

use super::form::{Form, FormAction};
use crate::components::controls::{Input, Widget};
use crate::registry::registry;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// All that the teacher has entered.
    pub form: Form,
    /// The name of the game that will be played, whether the teacher or the entries chose it.
    pub game: AttrValue,
    /// This is told of each change.
    pub on_action: Callback<FormAction>,
}

/// The row of controls under the drop zone.
#[component]
pub fn Settings(Props { form, game, on_action }: &Props) -> Html {
    let games =
        registry().games().map(|game| (game.name().to_owned(), tr(game.spec().choice.label)));
    let on_starters =
        on_action.reform(|checked: String| FormAction::IncludeStarters(checked == "true"));
    html! {
        <div class="choosers">
            <label>
                { text!("Game") }
                <Input
                    id="contest-game"
                    widget={Widget::Select(games.collect())}
                    value={game}
                    on_change={on_action.reform(FormAction::SetGame)}
                />
            </label>
            <label>
                { text!("Rounds") }
                <Input
                    id="contest-rounds"
                    widget={Widget::Text}
                    value={form.rounds.clone()}
                    on_change={on_action.reform(FormAction::SetRounds)}
                />
            </label>
            <label>
                { text!("Seed") }
                <Input
                    id="contest-seed"
                    widget={Widget::Text}
                    value={form.seed.clone()}
                    on_change={on_action.reform(FormAction::SetSeed)}
                />
            </label>
            <label class="flag">
                <Input
                    id="contest-starters"
                    widget={Widget::Checkbox}
                    value={form.includes_starters.to_string()}
                    on_change={on_starters}
                />
                { text!("Enter the three starters too") }
            </label>
        </div>
    }
}
