//! The card that links to one experiment.

use turncoat_core::{text, tr};
use turncoat_lab::catalogue::Listing;
use turncoat_lab::claims::Paper;
use turncoat_lab::link;
use yew::prelude::*;

use super::concepts::Concept;
use super::games::{emblem_role, game_label};
use super::sketch::sketch;
use crate::components::cast::{GamePicture, RoleEmblem};

/// Where on the page a card is.
#[derive(Clone, Copy, PartialEq)]
pub enum Placement {
    /// Among the places to start, where it has its game's picture.
    Featured,
    /// Under the heading of its game.
    Listed,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment.
    pub listing: &'static Listing,
    /// Where the card is, which decides its picture and the level of its heading.
    pub placement: Placement,
}

/// An experiment's question, its first sentence, its concepts, and the paper that it tests.
#[component]
pub fn ExperimentCard(&Props { listing, placement }: &Props) -> Html {
    let game = listing.game;
    let heading = match placement {
        Placement::Featured => "h3",
        Placement::Listed => "h4",
    };
    let paper = listing.paper.and_then(Paper::named);
    html! {
        <li class="catalogue-card">
            <div class="catalogue-art">
                if placement == Placement::Featured {
                    <GamePicture {game} />
                }
                { sketch(listing.shape) }
            </div>
            <@{heading} class="catalogue-question">
                <a href={link::to_builtin(listing.name)}>{ tr(listing.title) }</a>
            </@>
            <p class="catalogue-game">
                <RoleEmblem {game} role={emblem_role(game)} />
                { game_label(game) }
            </p>
            <p class="catalogue-sentence">{ first_sentence(&tr(listing.about)) }</p>
            <ul class="catalogue-tags">
                for concept in Concept::of(listing) {
                    <li>{ tr(concept.label) }</li>
                }
                if let Some(paper) = paper {
                    <li class="catalogue-paper">
                        { text!("From a paper: {paper}", paper = tr(paper.citation)) }
                    </li>
                }
            </ul>
        </li>
    }
}

/// The first sentence of an English or Japanese `text`.
fn first_sentence(text: &str) -> &str {
    let sentences = [". ", "。"].map(|stop| text.split_inclusive(stop).next().unwrap_or(text));
    sentences.into_iter().min_by_key(|sentence| sentence.len()).unwrap_or(text).trim_end()
}

#[cfg(test)]
mod tests {
    use turncoat_lab::catalogue::LISTINGS;

    use super::*;

    #[test]
    fn a_sentence_ends_at_a_full_stop_of_either_language() {
        assert_eq!(first_sentence("It fell by 1.2 points. Why?"), "It fell by 1.2 points.");
        assert_eq!(first_sentence("1.2下がります。なぜ？"), "1.2下がります。");
        assert_eq!(first_sentence("No stop"), "No stop");
    }

    #[test]
    fn each_card_has_a_short_sentence_that_needs_no_paper() {
        let jargon = ["the paper", "subject", "oracle", "estimator", "kasuka", "bayes", "aiwolf"];
        for listing in LISTINGS {
            let sentence = first_sentence(listing.about);
            assert!((1..=160).contains(&sentence.len()), "{}", listing.name);
            let card = format!("{} {sentence}", listing.title).to_lowercase();
            assert!(!jargon.iter().any(|word| card.contains(word)), "{card}");
        }
    }
}
