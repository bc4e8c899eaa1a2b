//! The games from which the [`Bayes`](crate::estimators::Bayes) estimator learns its likelihoods.
//!
//! Those games need agents to play them, so this module is apart from the estimators, which know
//! no agent.

use std::rc::Rc;

use turncoat_core::Cache;
use turncoat_core::evidence::{Clue, Likelihoods, Traced};
use turncoat_core::{Agent, BeliefSource, Seat, Seats};

use crate::agents::{Paper, Skilled};
use crate::estimators::Flag;
use crate::estimators::clues::{ClueReader, SHAPE};
use crate::{Dwarf, Event, Rules, Saboteur, View};

/// The number of games that the likelihoods are counted from.
const REHEARSAL_GAMES: u32 = 1500;

thread_local! {
    /// The likelihoods that this thread has learned, for each set of rules.
    static LEARNED: Cache<Rules, Likelihoods> = const { Cache::new() };
}

/// The player in every seat of one rehearsal.
///
/// One game in five has skilled players. The rest have the paper's players, who in every other game
/// are much readier than usual to break and mend tools.
fn rehearsal_player(game_number: u32) -> (Box<dyn Agent<Saboteur>>, BeliefSource<Saboteur>) {
    let agent: Box<dyn Agent<Saboteur>> = if game_number % 5 == 4 {
        Box::new(Skilled::new())
    } else if game_number % 2 == 1 {
        Box::new(Paper::new().break_chance(0.5).mend_chance(0.5))
    } else {
        Box::new(Paper::new())
    };
    (agent, Flag::new().into())
}

impl Traced for Saboteur {
    type Trail = ClueReader;

    fn trail(view: View<'_>) -> ClueReader {
        ClueReader::new(view.table.seats())
    }

    fn read(reader: &mut ClueReader, event: &Event, found: &mut dyn FnMut(Clue)) {
        if let Event::Did(record) = *event {
            reader.read(record, found);
        }
    }

    fn cards(view: View<'_>, role: Dwarf) -> u8 {
        view.table.rules.cards(role)
    }

    /// Nothing in this game proves another player's role.
    fn may_be(_: View<'_>, _: Seat, _: Dwarf) -> bool {
        true
    }

    fn table(view: View<'_>) -> (Seats, Seat, Dwarf) {
        (view.table.seats(), view.own.me, view.own.role)
    }

    fn likelihoods(view: View<'_>) -> Rc<Likelihoods> {
        let rules = &view.table.rules;
        let learn = || Likelihoods::rehearsed(SHAPE, rules, REHEARSAL_GAMES, rehearsal_player);
        LEARNED.with(|learned| learned.get_or_insert_with(rules, learn))
    }
}
