//! Saboteurs who find each other, and then spare each other.

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::why::Because;
use turncoat_core::{Agent, Best, Choices, Message, Seats, Stream, Turn, choices, no_move, why};

use super::common::{discard_any, mend_own_tool, mend_tool, suspects};
use super::paper::{BREAK_CHANCE, MEND_CHANCE, Paper, TURNING_POINT};
use crate::{
    Act, Card, Cell, Dwarf, Evaluation, Goal, Marks, Move, Placement, Saboteur, Tile, TurnRecord,
    View,
};

const SETTINGS: &[Setting] = &[TURNING_POINT, BREAK_CHANCE, MEND_CHANCE, PARTNER_SEARCH, SPARES];

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("pact", "Saboteur with a pact"),
    "As a saboteur, it looks for its partners, never breaks their tools, and mends them when they \
     are broken. Otherwise it plays as the paper's player does.",
    SETTINGS,
);

const PARTNER_SEARCH: Setting = Setting::new(
    "finds",
    "Finds partners",
    "A saboteur that watches takes anyone whom it suspects for a partner. One that signals does so \
     in the first two rounds: it looks at the top goal and says nothing, or lays a harmless card \
     beside the start.",
    Kind::choice(PartnerSearch::CHOICES),
);

choices!(PartnerSearch {
    Watching => Choice::new("watching", "By watching"),
    Signal => Choice::new("signal", "By an agreed signal"),
});

const SPARES_BY_DEFAULT: bool = true;

const SPARES: Setting = Setting::new(
    "spares",
    "Spares partners",
    "A saboteur leaves its partners' tools unbroken, and mends them. Turn this off to see what \
     sending the signal does by itself.",
    Kind::Flag { default: SPARES_BY_DEFAULT },
);

pub(super) fn build(settings: &Scope<'_>) -> Box<dyn Agent<Saboteur>> {
    let pact = Pact::new(Paper::from_settings(settings))
        .partner_search(settings.choice(&PARTNER_SEARCH))
        .spares_partners(settings.flag(&SPARES));
    Box::new(pact)
}

/// The number of rounds, at the start of a game, in which a move can be the signal.
const SIGNAL_ROUNDS: usize = 2;

/// A saboteur who looks for its partners, never breaks their tools, and mends them when it has
/// nothing better to do.
///
/// In everything else, and as a miner, it plays like [`Paper`]. Tajima names collusion between
/// saboteurs as future work, and the design is this project's own.
///
/// ```
/// use turncoat_saboteur::agents::{Pact, Paper, PartnerSearch};
///
/// let late_saboteur = Paper::new().turning_point(4);
/// let agent = Pact::new(late_saboteur).partner_search(PartnerSearch::Signal);
/// ```
#[derive(Clone, Debug)]
pub struct Pact {
    /// The rules that it follows apart from the pact.
    paper: Paper,
    /// How it finds its partners.
    partner_search: PartnerSearch,
    /// Whether it treats its partners better than other players.
    spares_partners: bool,
    /// Its account of the current game.
    marks: Marks,
}

/// How a [`Pact`] saboteur finds its partners.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PartnerSearch {
    /// It takes anyone whom its estimator suspects for a partner. This needs no agreement.
    Watching,
    /// It takes anyone who gives an agreed signal for a partner, and gives the signal once itself.
    ///
    /// The signal is a move in the first two rounds: either a silent look at the top goal, or a
    /// card that leaves f unchanged and is no further east than the start. Neither makes
    /// [`Flag`](crate::estimators::Flag) suspect its player.
    Signal,
}

/// A card with which to give the signal. A later variant is preferred, because a saboteur misses it
/// less.
#[derive(PartialEq, PartialOrd)]
enum SignalCard {
    /// A dead end is the best card for blocking the tunnel later.
    DeadEnd,
    /// A through card is of little use to a saboteur.
    Path,
    /// A map has no other use for this agent.
    Map,
}

/// Whether `act` is one of the two moves that make the agreed signal.
fn is_signal(act: Act) -> bool {
    match act {
        Act::Mapped(goal, claim) => goal == Goal::Top && claim.is_none(),
        Act::Laid(placement, effect) => {
            placement.cell.x <= Cell::START.x && effect.after == effect.before
        }
        _ => false,
    }
}

/// The turns of other players that look like the agreed signal, each with its index in the log.
fn signals_seen(view: View<'_>) -> impl Iterator<Item = (usize, &TurnRecord)> {
    let early_turns = view.table.log.iter().take(SIGNAL_ROUNDS * view.table.rules.players());
    early_turns
        .enumerate()
        .filter(move |(_, record)| record.seat != view.own.me && is_signal(record.act))
}

impl Default for Pact {
    fn default() -> Self {
        Self::new(Paper::new())
    }
}

impl Pact {
    /// Creates an agent that plays like `paper` apart from the pact.
    pub fn new(paper: Paper) -> Self {
        Self {
            paper,
            // The default of a setting is its first option.
            partner_search: PartnerSearch::ALL[0],
            spares_partners: SPARES_BY_DEFAULT,
            marks: Marks::default(),
        }
    }

    /// Sets how it finds its partners. The default is [`PartnerSearch::Watching`].
    #[must_use]
    pub fn partner_search(self, partner_search: PartnerSearch) -> Self {
        Self { partner_search, ..self }
    }

    /// Sets whether it spares and mends its partners, as it does by default. Turning this off shows
    /// what giving the signal does by itself.
    #[must_use]
    pub fn spares_partners(self, spares_partners: bool) -> Self {
        Self { spares_partners, ..self }
    }

    /// The players whom it spares and mends.
    fn partners(&self, turn: &mut Turn<'_, Saboteur>) -> Seats {
        if !self.spares_partners {
            return Seats::NONE;
        }
        match self.partner_search {
            PartnerSearch::Watching => suspects(turn),
            PartnerSearch::Signal => {
                signals_seen(turn.view).map(|(_, record)| record.seat).collect()
            }
        }
    }

    /// Gives the signal, if it has yet to, there is still time, and it has a card for it.
    fn send_signal(&mut self, view: View<'_>, stream: &mut Stream) -> Option<Move> {
        let is_due = self.marks.uses_signals
            && self.marks.sent.is_empty()
            && view.table.round as usize <= SIGNAL_ROUNDS;
        if !is_due {
            return None;
        }
        let evaluation = Evaluation::new(&view.table.board);
        let mut best = Best::new(stream);
        if view.own.hand.contains(&Card::Map) {
            best.offer(Move::Map(Goal::Top), SignalCard::Map);
        }
        for &end in view.table.board.ends().iter().filter(|end| end.cell.x <= Cell::START.x) {
            for tile in view.tiles().flat_map(Tile::orientations) {
                if end.fits(tile) && evaluation.after(end, tile) == evaluation.f() {
                    let card =
                        if tile.is_through() { SignalCard::Path } else { SignalCard::DeadEnd };
                    best.offer(Move::Lay(Placement { tile, cell: end.cell }), card);
                }
            }
        }
        let choice = best.choice().filter(|&choice| view.allows(choice))?;
        self.marks.sent.insert(view.table.log.len());
        why!("This harmless move is the saboteurs' agreed signal.");
        Some(choice)
    }

    /// A saboteur's move by the first rule that applies, or `None` if it can only pass.
    fn choose_as_saboteur(&mut self, turn: &mut Turn<'_, Saboteur>) -> Option<Move> {
        let view = turn.view;
        if view.table.looking.is_some() {
            why!("Silence is part of the signal.");
            return Some(Move::Say(None));
        }
        let partners = self.partners(turn);
        mend_own_tool(view, turn.stream)
            .or_else(|| self.send_signal(view, turn.stream))
            .or_else(|| self.paper.choose(turn, partners))
            .or_else(|| {
                mend_tool(view, partners, turn.stream).because("It mends a partner's tool.")
            })
    }
}

impl Agent<Saboteur> for Pact {
    fn begin(&mut self, view: View<'_>, _: &mut Stream) {
        let is_saboteur = view.own.role == Dwarf::Saboteur;
        self.marks = Marks {
            has_pact: is_saboteur,
            uses_signals: is_saboteur && self.partner_search == PartnerSearch::Signal,
            ..Marks::default()
        };
    }

    fn decide(&mut self, mut turn: Turn<'_, Saboteur>) -> Result<Move, Box<Message>> {
        let choice = if self.marks.has_pact {
            self.choose_as_saboteur(&mut turn)
        } else {
            self.paper.choose(&mut turn, Seats::NONE)
        };
        choice.or_else(|| discard_any(turn.view, turn.stream)).ok_or_else(no_move)
    }

    fn end(&mut self, view: View<'_>, _: bool) {
        if self.marks.uses_signals {
            for (turn, _) in signals_seen(view) {
                self.marks.read.insert(turn);
            }
        }
    }

    fn mark(&self, marks: &mut Marks) {
        marks.merge(&self.marks);
    }
}
