//! The colluding miner of Tajima's paper.

use std::cmp::Reverse;

use arrayvec::ArrayVec;
use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Scope};
use turncoat_core::{Agent, Message, Seats, Stream, Turn, no_move, why};

use super::common::discard_any;
use super::paper::{Paper, SETTINGS};
use crate::log_reader::{LogReader, Signal};
use crate::{
    Dwarf, Evaluation, Marks, Move, Placement, PlacementEffect, Rules, Saboteur, Tile, View,
};

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("colluder", "Colluding miner"),
    "As a miner, it secretly signals for help when it is stuck, and answers other miners' signals. \
     Where it lays a dead end tells them which curve it holds. Otherwise it plays as the paper's \
     player does.",
    SETTINGS,
);

pub(super) fn build(settings: &Scope<'_>) -> Box<dyn Agent<Saboteur>> {
    Box::new(Colluder::new(Paper::from_settings(settings)))
}

/// The colluding miner of Tajima's section 3.3, who asks for help by where it lays a useless card.
///
/// It follows the rules of [`Paper`], and has two more for a miner who would otherwise pass:
///
/// 1. If another player has signalled a curve that it holds too, it answers by laying that curve.
///    The sender's copy can then move the tunnel over by one row.
/// 2. If it holds a curve and a dead end, it signals by laying the dead end at a certain rank of
///    [`Evaluation::ranking`]: rank 2 for [`Tile::CURVE_UP`], and rank 3 for [`Tile::CURVE_DOWN`].
///
/// As a saboteur it plays exactly like [`Paper`].
#[derive(Clone, Debug, Default)]
pub struct Colluder {
    /// The rules that it follows first.
    paper: Paper,
    /// Finds the signals in the log.
    log_reader: LogReader,
    /// The index of the last turn that it read as another player's signal.
    last_signal_turn: usize,
    /// Its account of the current game.
    marks: Marks,
}

impl Colluder {
    /// Creates a colluder that plays like `paper` whenever it is not signalling or answering.
    pub fn new(paper: Paper) -> Self {
        Self { paper, ..Self::default() }
    }

    /// Reads the turns that are new, and marks those that look like another player's signal.
    fn read_signals(&mut self, view: View<'_>) {
        self.log_reader.catch_up(&view.table.log, |turn, sender| {
            if sender != view.own.me {
                self.marks.read.insert(turn);
                self.last_signal_turn = turn;
            }
        });
    }

    /// Answers the pending signal by laying its curve as far east as it can.
    fn answer(&mut self, view: View<'_>) -> Option<Move> {
        self.read_signals(view);
        let signal = self.log_reader.pending?;
        if signal.sender == view.own.me || !view.holds(signal.curve) {
            return None;
        }
        let board = &view.table.board;
        let suitable_ends = board.ends().iter().filter(|&&end| board.shifts(end, signal.curve));
        // Of several ends in the same column, this takes the northernmost.
        let easternmost = suitable_ends.min_by_key(|end| Reverse(end.cell.x))?;
        self.marks.answered.insert(self.last_signal_turn);
        why!("It has read a signal, and lays the first of the two curves that it asks for.");
        Some(Move::Lay(Placement { tile: signal.curve, cell: easternmost.cell }))
    }

    /// Signals a curve that it holds, by laying a dead end at the rank that stands for the curve.
    fn send_signal(&mut self, view: View<'_>, stream: &mut Stream) -> Option<Move> {
        let signal = Signal::ALL.into_iter().find(|signal| view.holds(signal.curve))?;
        let dead_ends: ArrayVec<Tile, { Rules::MAX_HAND }> =
            view.tiles().filter(|tile| !tile.is_through()).collect();
        let dead_end = stream.pick(dead_ends.into_iter())?;
        let evaluation = Evaluation::new(&view.table.board);
        let ranking = evaluation.ranking::<{ PlacementEffect::RANKS }>(dead_end);
        let (placement, _) = ranking[usize::from(signal.rank) - 1]?;
        self.marks.sent.insert(view.table.log.len());
        why!("It can't get closer but holds a curve, and says so by where it lays a dead end.");
        Some(Move::Lay(placement))
    }
}

impl Agent<Saboteur> for Colluder {
    fn begin(&mut self, view: View<'_>, _: &mut Stream) {
        self.log_reader = LogReader::default();
        self.marks = Marks { uses_signals: view.own.role == Dwarf::Miner, ..Marks::default() };
    }

    fn decide(&mut self, mut turn: Turn<'_, Saboteur>) -> Result<Move, Box<Message>> {
        let view = turn.view;
        let mut choice = self.paper.choose(&mut turn, Seats::NONE);
        if choice.is_none() && self.marks.uses_signals && view.can_dig() {
            choice = self.answer(view).or_else(|| self.send_signal(view, turn.stream));
        }
        choice.or_else(|| discard_any(view, turn.stream)).ok_or_else(no_move)
    }

    fn end(&mut self, view: View<'_>, _: bool) {
        if self.marks.uses_signals {
            self.read_signals(view);
        }
    }

    fn mark(&self, marks: &mut Marks) {
        marks.merge(&self.marks);
    }
}
