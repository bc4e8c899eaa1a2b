//! Where to go (the paper's 4.2) and which deck to draw from (4.3).

use turncoat_core::{Stream, why};

use crate::{Area, Deck, Faction, Reach, SEATS, View};

/// How many of the other players, living or not, have had a faction ruled out.
fn narrowed(view: View<'_>) -> usize {
    SEATS - 1 - view.own.notes.wide_open().len()
}

pub(super) fn destination(view: View<'_>, reach: Reach, stream: &mut Stream) -> Option<Area> {
    use Area::{BlackMist, Cathedral, CityHall, DetectiveOffice, Hideout, Underground};
    let likes_light = match view.faction() {
        Faction::Citizen => stream.chance(0.5),
        faction => faction == Faction::Raider,
    };
    let [liked, disliked] =
        if likes_light { [Cathedral, Underground] } else { [Underground, Cathedral] };
    let priorities = if narrowed(view) == 0 {
        why!("It knows nothing of anyone yet, so it heads for reasoning cards.");
        [DetectiveOffice, BlackMist, CityHall, liked, disliked, Hideout]
    } else {
        why!("It knows something of the others, so it prefers City Hall, and then the Black Mist.");
        [CityHall, BlackMist, liked, disliked, Hideout, DetectiveOffice]
    };
    // A 10 is always taken, even over a roll that would let it stay somewhere better.
    let reach = if reach.is_free() { Reach([None; 2]) } else { reach };
    priorities.into_iter().find(|&area| reach.includes(area, view.table.areas[view.own.me.index()]))
}

pub(super) fn deck(view: View<'_>, stream: &mut Stream) -> Deck {
    // In twentieths. Raiders are printed as liking black as much as Shadows do; we keep that.
    let (reasoning, white) = match (narrowed(view) <= 2, view.faction()) {
        (true, Faction::Raider) => (18, 2),
        (true, Faction::Shadow) => (18, 0),
        (true, Faction::Citizen) => (18, 1),
        (false, Faction::Raider | Faction::Shadow) => (0, 6),
        (false, Faction::Citizen) => (0, 10),
    };
    why!(
        "It nearly always draws a reasoning card until it knows something of three players, and \
         then mostly black."
    );
    match stream.below(20) {
        draw if draw < reasoning => Deck::Reasoning,
        draw if draw < reasoning + white => Deck::White,
        _ => Deck::Black,
    }
}
