//! The games from which the [`Bayes`](crate::estimators::Bayes) estimator learns its likelihoods.
//!
//! Those games need agents to play them, so this module is apart from the estimators, which know
//! no agent.

use std::rc::Rc;

use turncoat_core::Cache;
use turncoat_core::evidence::{Clue, Likelihoods, Traced};
use turncoat_core::{Agent, BeliefSource, Seat, Seats};

use crate::agents::{Basis, Heuristic};
use crate::estimators::clues::{ClueReader, SHAPE};
use crate::{Event, Faction, Raiders, Rules, SEATS, View};

/// The number of games that the likelihoods are counted from.
const REHEARSAL_GAMES: u32 = 2000;

thread_local! {
    /// The likelihoods that this thread has learned, for each set of rules.
    static LEARNED: Cache<Rules, Likelihoods> = const { Cache::new() };
}

/// Every seat of every rehearsal is the paper's player, going by its own notes.
fn rehearsal_player(_game_number: u32) -> (Box<dyn Agent<Raiders>>, BeliefSource<Raiders>) {
    (Box::new(Heuristic::new(Basis::Notes)), BeliefSource::blank())
}

impl Traced for Raiders {
    type Trail = ClueReader;

    fn trail(_: View<'_>) -> ClueReader {
        ClueReader::new()
    }

    fn read(reader: &mut ClueReader, event: &Event, found: &mut dyn FnMut(Clue)) {
        reader.read(event, found);
    }

    fn cards(_: View<'_>, faction: Faction) -> u8 {
        faction.size()
    }

    fn may_be(view: View<'_>, seat: Seat, faction: Faction) -> bool {
        view.own.notes.could_be(faction).contains(seat)
    }

    fn table(view: View<'_>) -> (Seats, Seat, Faction) {
        (Seats::all(SEATS), view.own.me, view.faction())
    }

    fn likelihoods(view: View<'_>) -> Rc<Likelihoods> {
        let rules = &view.table.rules;
        let learn = || Likelihoods::rehearsed(SHAPE, rules, REHEARSAL_GAMES, rehearsal_player);
        LEARNED.with(|learned| learned.get_or_insert_with(rules, learn))
    }
}
