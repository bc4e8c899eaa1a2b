//! The words under an experiment: what to notice, the game's rules, the method and the credit.

use turncoat_lab::Experiment;
use yew::prelude::*;

/// Each game's rules and credit. This is our own markup; no user's text goes through here.
pub const GUIDES: &[(&str, &str)] = &[
    ("raiders", include_str!("../../www/games/raiders.html")),
    ("werewolf", include_str!("../../www/games/werewolf.html")),
    ("saboteur", include_str!("../../www/games/saboteur.html")),
];
const METHOD: &str = include_str!("../../www/method.html");

pub fn reading(experiment: &Experiment) -> Html {
    let (game, note) = (experiment.game().choice.name, experiment.note());
    let guides = GUIDES
        .iter()
        .filter(|(name, _)| *name == game || experiment.has_parts())
        .map(|&(_, guide)| guide);
    html! {
        <section class="reading">
            if !note.is_empty() {
                <h2>{ "What to notice" }</h2>
                <p>{ note }</p>
            }
            { for guides.chain([METHOD]).map(|markup| Html::from_html_unchecked(markup.into())) }
        </section>
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_game_has_a_guide() {
        let games: Vec<_> = turncoat_lab::GAMES.iter().map(|game| game.choice.name).collect();
        assert_eq!(super::GUIDES.iter().map(|guide| guide.0).collect::<Vec<_>>(), games);
    }
}
