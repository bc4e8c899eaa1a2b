//! Carrying out a legal move, and passing the turn on.

use turncoat_core::{IllegalMove, Seat};

use super::{Log, Saboteur};
use crate::{Act, Card, Deed, Dwarf, Event, Move, Survey, Tile};

impl Saboteur {
    #[inline]
    pub(super) fn take_turn(
        &mut self,
        seat: Seat,
        choice: Move,
        log: &mut Log,
    ) -> Result<(), IllegalMove> {
        let (table, own) = (&mut self.table, &mut self.own[seat.index()]);
        if let Some(at) = own.hand.iter().position(|&card| Some(card) == choice.card()) {
            own.hand.swap_remove(at);
        }
        let act = match choice {
            Move::Discard(card) => {
                self.discards.push(card);
                log.push(Event::Discarded(seat, card));
                Act::Passed(Survey::new(&table.board).f())
            }
            Move::Lay(placement) => {
                let end = table.board.end(placement.cell).ok_or(IllegalMove)?;
                let appraisal = table.board.appraise(end, placement.tile);
                table.board.lay(placement);
                Act::Laid(placement, appraisal)
            }
            Move::Break(target, tool) => {
                table.broken[target.index()] = table.broken_of(target).toggled(tool);
                Act::Broke(target, tool)
            }
            Move::Repair(target, tool, tools) => {
                table.broken[target.index()] = table.broken_of(target).toggled(tool);
                self.discards.extend([Card::Repair(tools), Card::Break(tool)]);
                Act::Repaired(target, tool, tools)
            }
            Move::Rockfall(cell) => {
                let (tile, before) =
                    (table.board.tile(cell).ok_or(IllegalMove)?, Survey::new(&table.board).f());
                self.discards.extend([Card::Rockfall, Card::Path(tile.upright())]);
                table.board.remove(cell);
                Act::Removed { cell, before, after: Survey::new(&table.board).f() }
            }
            Move::Map(goal) => {
                let is_gold = self.goals[goal as usize] == Tile::CROSS;
                self.discards.push(Card::Map);
                own.seen[goal as usize] = Some(is_gold);
                table.looking = Some(goal);
                log.push(Event::Saw(seat, goal, is_gold));
                return Ok(());
            }
            Move::Say(claim) => Act::Mapped(table.looking.take().ok_or(IllegalMove)?, claim),
        };
        table.log.push(Deed { seat, act });
        log.push(Event::Did(Deed { seat, act }));
        if matches!(act, Act::Laid(..)) && self.turn_goals(log) {
            self.finish(Dwarf::Miner);
        } else {
            self.draw(seat, log);
            self.pass_turn();
        }
        Ok(())
    }

    /// Turns over every goal that the tunnel has reached, and says whether one was the gold.
    fn turn_goals(&mut self, log: &mut Log) -> bool {
        let mut struck_gold = false;
        while let Some((goal, side)) = self.table.board.reached() {
            let tile = self.goals[goal as usize];
            let tile = if tile.opens(side) { tile } else { tile.turned() };
            self.table.board.turn(goal, tile);
            log.push(Event::Turned(goal, tile));
            struck_gold |= tile == Tile::CROSS;
        }
        struck_gold
    }

    #[inline]
    fn draw(&mut self, seat: Seat, log: &mut Log) {
        if let Some(top) = self.table.pile.checked_sub(1) {
            let card = self.deck[usize::from(top)];
            self.table.pile = top;
            self.own[seat.index()].hand.push(card);
            log.push(Event::Drew(seat, card));
        }
    }

    /// Everyone uses a card a turn, so once one hand is empty on its turn, all are.
    #[inline]
    fn pass_turn(&mut self) {
        let wraps = self.place + 1 == self.table.order.len();
        self.place = if wraps { 0 } else { self.place + 1 };
        let seat = self.table.order[self.place];
        if self.own[seat.index()].hand.is_empty() {
            self.finish(Dwarf::Saboteur);
        } else {
            self.table.round += u32::from(wraps);
            self.table.active = Some(seat);
        }
    }

    fn finish(&mut self, side: Dwarf) {
        self.table.active = None;
        self.winners = self.members(side);
    }
}
