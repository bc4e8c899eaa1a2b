//! Saboteurs who find and then spare each other: the future work that Tajima names. The design is ours.

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::why::Because;
use turncoat_core::{Agent, Best, Message, Seats, Stream, Turn, no_move};

use super::paper::{M_A, M_S, Paper, T};
use super::plays::{discard_any, mend, mend_own, suspects};
use crate::{
    Act, Card, Cell, Deed, Dwarf, Goal, Marks, Move, Placement, Saboteur, Survey, Tile, View,
};

const SETTINGS: &[Setting] = &[T, M_A, M_S, FINDS, SPARES];

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("pact", "Saboteur with a pact"),
    "The paper's player, but a saboteur looks for its partners, never breaks their tools, and \
     mends them.",
    SETTINGS,
);

const FINDS: Setting = Setting::new(
    "finds",
    "Finds partners",
    "By watching, a partner is whoever its estimator suspects. The agreed signal is, in the first \
     two rounds, a silent look at the top goal or a harmless card beside the start.",
    Kind::choice(&[
        Choice::new("watching", "By watching"),
        Choice::new("signal", "By an agreed signal"),
    ]),
);

const SPARES: Setting = Setting::new(
    "spares",
    "Spares partners",
    "Turn this off to see what the signal does by itself.",
    Kind::Flag { default: true },
);

/// Later than this, a harmless card is just a harmless card.
const SIGNAL_ROUNDS: usize = 2;

pub(super) fn build(table: &Scope<'_>) -> Box<dyn Agent<Saboteur>> {
    let (signals, spares) = (table.option(&FINDS) == 1, table.flag(&SPARES));
    Box::new(Pact { paper: Paper::new(table), signals, spares, marks: Marks::default() })
}

struct Pact {
    paper: Paper,
    signals: bool,
    spares: bool,
    marks: Marks,
}

/// The turns of others that look like the signal. None of them raises the public flag.
fn signals_seen(view: View<'_>) -> impl Iterator<Item = (usize, &Deed)> {
    let opening =
        view.table.log.iter().enumerate().take(SIGNAL_ROUNDS * view.table.rules.players());
    opening.filter(move |(_, deed)| {
        deed.seat != view.own.me
            && match deed.act {
                Act::Mapped(goal, claim) => goal == Goal::Top && claim.is_none(),
                Act::Laid(placement, laid) => {
                    placement.cell.x <= Cell::START.x && laid.after == laid.before
                }
                _ => false,
            }
    })
}

impl Pact {
    /// With a map if it can, else with the card that it will miss least: a saboteur keeps dead ends.
    fn signal(&mut self, view: View<'_>, stream: &mut Stream) -> Option<Move> {
        let (survey, mut best) = (Survey::new(&view.table.board), Best::new(stream));
        if view.own.hand.contains(&Card::Map) {
            best.offer(Move::Map(Goal::Top), 2);
        }
        for &end in view.table.board.ends().iter().filter(|end| end.cell.x <= Cell::START.x) {
            for tile in view.tiles().flat_map(Tile::orientations) {
                if end.fits(tile) && survey.after(end, tile) == survey.f() {
                    best.offer(
                        Move::Lay(Placement { tile, cell: end.cell }),
                        u8::from(tile.is_through()),
                    );
                }
            }
        }
        let choice = best.choice().filter(|&choice| view.allows(choice))?;
        self.marks.sent |= 1 << view.table.log.len();
        Some(choice).because("This harmless move is the saboteurs' agreed signal.")
    }

    fn sabotage(&mut self, turn: &mut Turn<'_, Saboteur>) -> Option<Move> {
        let view = turn.view;
        if view.table.looking.is_some() {
            return Some(Move::Say(None)).because("Silence is part of the signal.");
        }
        let owes_signal =
            self.marks.coded && self.marks.sent == 0 && view.table.round as usize <= SIGNAL_ROUNDS;
        let partners = match (self.spares, self.signals) {
            (false, _) => Seats::NONE,
            (true, true) => signals_seen(view).map(|(_, deed)| deed.seat).collect(),
            (true, false) => suspects(turn),
        };
        mend_own(view, turn.stream)
            .or_else(|| owes_signal.then(|| self.signal(view, turn.stream))?)
            .or_else(|| self.paper.play(turn, partners))
            .or_else(|| mend(view, partners, turn.stream).because("It mends a partner's tool."))
    }
}

impl Agent<Saboteur> for Pact {
    fn begin(&mut self, view: View<'_>, _: &mut Stream) {
        let pact = view.own.role == Dwarf::Saboteur;
        self.marks = Marks { pact, coded: pact && self.signals, ..Marks::default() };
    }

    fn decide(&mut self, mut turn: Turn<'_, Saboteur>) -> Result<Move, Box<Message>> {
        let choice = if self.marks.pact {
            self.sabotage(&mut turn)
        } else {
            self.paper.play(&mut turn, Seats::NONE)
        };
        choice.or_else(|| discard_any(turn.view, turn.stream)).ok_or_else(no_move)
    }

    fn end(&mut self, view: View<'_>, _: bool) {
        if self.marks.coded {
            self.marks.heard = signals_seen(view).map(|(turn, _)| 1 << turn).sum();
        }
    }

    fn mark(&self, marks: &mut Marks) {
        marks.merge(&self.marks);
    }
}
