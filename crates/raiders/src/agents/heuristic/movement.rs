//! Where the paper's player goes (the paper's section 4.2), and which deck it draws from (4.3).

use turncoat_core::{Stream, why};

use crate::{Area, Deck, Faction, Reach, SEATS, View};

/// The number of other players, living or not, for whom the player has ruled out a faction.
fn narrowed_count(view: View<'_>) -> usize {
    SEATS - 1 - view.own.notes.could_be_any().len()
}

/// Chooses the area that the player likes best among those that the dice allow.
pub(super) fn choose_area(view: View<'_>, reach: Reach, stream: &mut Stream) -> Option<Area> {
    use Area::{BlackMist, Cathedral, CityHall, DetectiveOffice, Hideout, Underground};

    let prefers_white_cards = match view.faction() {
        Faction::Raider => true,
        Faction::Shadow => false,
        Faction::Citizen => stream.chance(0.5),
    };
    let liked = if prefers_white_cards { Cathedral } else { Underground };
    let disliked = if prefers_white_cards { Underground } else { Cathedral };
    let priorities = if narrowed_count(view) == 0 {
        why!("It knows nothing of anyone yet, so it heads for reasoning cards.");
        [DetectiveOffice, BlackMist, CityHall, liked, disliked, Hideout]
    } else {
        why!("It knows something of the others, so it prefers City Hall, and then the Black Mist.");
        [CityHall, BlackMist, liked, disliked, Hideout, DetectiveOffice]
    };
    // With the Compass it always takes a 10, even if the other roll lets it stay somewhere better.
    let usable = if reach.is_free() { Reach::FREE } else { reach };
    let here = view.table.area_of(view.own.me);
    priorities.into_iter().find(|&area| usable.includes(area, here))
}

/// The chances of choosing two of the decks, in twentieths. The black deck has the rest.
struct DeckOdds {
    /// The chance of the reasoning deck.
    reasoning: usize,
    /// The chance of the white deck.
    white: usize,
}

/// Chooses a deck at the Black Mist, with the chances that the paper gives.
pub(super) fn choose_deck(view: View<'_>, stream: &mut Stream) -> Deck {
    let knows_little = narrowed_count(view) <= 2;
    let odds = match view.faction() {
        Faction::Raider if knows_little => DeckOdds { reasoning: 18, white: 2 },
        Faction::Shadow if knows_little => DeckOdds { reasoning: 18, white: 0 },
        Faction::Citizen if knows_little => DeckOdds { reasoning: 18, white: 1 },
        // The paper prints the same odds for both, although the Raiders' are probably a misprint.
        Faction::Raider | Faction::Shadow => DeckOdds { reasoning: 0, white: 6 },
        Faction::Citizen => DeckOdds { reasoning: 0, white: 10 },
    };
    why!(
        "It nearly always draws a reasoning card until it knows something of three players, and \
         then mostly black."
    );
    let roll = stream.below(20);
    if roll < odds.reasoning {
        Deck::Reasoning
    } else if roll < odds.reasoning + odds.white {
        Deck::White
    } else {
        Deck::Black
    }
}
