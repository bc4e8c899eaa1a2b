//! Tajima's colluding miner (section 3.3): it asks for help by where it lays a useless card.

use arrayvec::ArrayVec;
use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Scope};
use turncoat_core::why::Because;
use turncoat_core::{Agent, Message, Seats, Stream, Turn, no_move};

use super::paper::{Paper, SETTINGS};
use super::plays::discard_any;
use crate::watch::{CODE, Reading, Watch};
use crate::{Dwarf, Marks, Move, Placement, Saboteur, Survey, Tile, View};

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("colluder", "Colluding miner"),
    "The paper's player, but a miner who is stuck with a curve says so by where it lays a dead \
     end, and answers others who do.",
    SETTINGS,
);

pub(super) fn build(table: &Scope<'_>) -> Box<dyn Agent<Saboteur>> {
    Box::new(Colluder {
        paper: Paper::new(table),
        watch: Watch::default(),
        last_signal: 0,
        marks: Marks::default(),
    })
}

struct Colluder {
    paper: Paper,
    watch: Watch,
    /// The turn of the last dead end that was read as a signal.
    last_signal: usize,
    marks: Marks,
}

impl Colluder {
    fn listen(&mut self, view: View<'_>) {
        self.watch.catch_up(&view.table.log, |turn, deed, reading| {
            if matches!(reading, Reading::Signal(_)) && deed.seat != view.own.me {
                self.marks.heard |= 1 << turn;
                self.last_signal = turn;
            }
        });
    }

    /// Lays the first of two curves, as far east as it can, for the sender to lay the second.
    fn answer(&mut self, view: View<'_>) -> Option<Move> {
        self.listen(view);
        let (_, curve) = self
            .watch
            .pending
            .filter(|&(sender, curve)| sender != view.own.me && view.holds(curve))?;
        let board = &view.table.board;
        let end = board
            .ends()
            .iter()
            .filter(|&&end| board.shifts(end, curve))
            .min_by_key(|end| -end.cell.x)?;
        self.marks.answered |= 1 << self.last_signal;
        Some(Move::Lay(Placement { tile: curve, cell: end.cell }))
            .because("It has read a signal, and lays the first of the two curves that it asks for.")
    }

    fn signal(&mut self, view: View<'_>, stream: &mut Stream) -> Option<Move> {
        let &(rank, _) = CODE.iter().find(|&&(_, curve)| view.holds(curve))?;
        let dead_ends: ArrayVec<Tile, 6> = view.tiles().filter(|tile| !tile.is_through()).collect();
        let dead_end = stream.pick(dead_ends.into_iter())?;
        let (placement, _) =
            Survey::new(&view.table.board).ranking::<3>(dead_end)[usize::from(rank) - 1]?;
        self.marks.sent |= 1 << view.table.log.len();
        Some(Move::Lay(placement)).because(
            "It can't get closer but holds a curve, and says so by where it lays a dead end.",
        )
    }
}

impl Agent<Saboteur> for Colluder {
    fn begin(&mut self, view: View<'_>, _: &mut Stream) {
        self.watch = Watch::default();
        self.marks = Marks { coded: view.own.role == Dwarf::Miner, ..Marks::default() };
    }

    fn decide(&mut self, mut turn: Turn<'_, Saboteur>) -> Result<Move, Box<Message>> {
        let view = turn.view;
        let colludes = self.marks.coded && view.can_dig();
        let choice = self.paper.play(&mut turn, Seats::NONE);
        choice
            .or_else(|| {
                colludes.then(|| self.answer(view).or_else(|| self.signal(view, turn.stream)))?
            })
            .or_else(|| discard_any(view, turn.stream))
            .ok_or_else(no_move)
    }

    fn end(&mut self, view: View<'_>, _: bool) {
        if self.marks.coded {
            self.listen(view);
        }
    }

    fn mark(&self, marks: &mut Marks) {
        marks.merge(&self.marks);
    }
}
