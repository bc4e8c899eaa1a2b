//! Carries out a legal move, and passes the turn on.

use turncoat_core::{Events, IllegalMove, Seat};

use super::Saboteur;
use crate::board::ReachedGoal;
use crate::{Act, Card, Cell, Dwarf, Evaluation, Event, Goal, Move, Placement, Tool, TurnRecord};

impl Saboteur {
    /// Carries out a move that the rules allow `seat` to make.
    #[inline]
    pub(super) fn make_move(
        &mut self,
        seat: Seat,
        choice: Move,
        events: &mut Events<Event>,
    ) -> Result<(), IllegalMove> {
        let hand = &mut self.private[seat.index()].hand;
        if let Some(index) = hand.iter().position(|&card| Some(card) == choice.card()) {
            hand.swap_remove(index);
        }
        let act = match choice {
            Move::Discard(card) => {
                self.discards.push(card);
                events.push(Event::Discarded(seat, card));
                Act::Passed(Evaluation::new(&self.public.board).f())
            }
            Move::Lay(placement) => self.lay(placement)?,
            Move::Break(target, tool) => {
                self.toggle_tool(target, tool);
                Act::Broke(target, tool)
            }
            Move::Repair(target, tool, tools) => {
                self.toggle_tool(target, tool);
                self.discards.extend([Card::Repair(tools), Card::Break(tool)]);
                Act::Repaired(target, tool, tools)
            }
            Move::Rockfall(cell) => self.rockfall(cell)?,
            Move::Map(goal) => {
                // The turn goes on until the player has said something about the goal.
                self.show_goal(seat, goal, events);
                return Ok(());
            }
            Move::Say(claim) => {
                let goal = self.public.looking.take().ok_or(IllegalMove)?;
                Act::Mapped(goal, claim)
            }
        };
        self.end_turn(TurnRecord { seat, act }, events);
        Ok(())
    }

    #[inline]
    fn lay(&mut self, placement: Placement) -> Result<Act, IllegalMove> {
        let board = &mut self.public.board;
        let end = board.end(placement.cell).ok_or(IllegalMove)?;
        let effect = board.effect_of(end, placement.tile);
        board.lay(placement);
        Ok(Act::Laid(placement, effect))
    }

    /// Breaks the `tool` of `target` if it is whole, and mends it if it is broken.
    #[inline]
    fn toggle_tool(&mut self, target: Seat, tool: Tool) {
        self.public.broken[target.index()] = self.public.broken_of(target).toggled(tool);
    }

    #[inline]
    fn rockfall(&mut self, cell: Cell) -> Result<Act, IllegalMove> {
        let board = &mut self.public.board;
        let tile = board.tile(cell).ok_or(IllegalMove)?;
        let before = Evaluation::new(board).f();
        self.discards.extend([Card::Rockfall, Card::Path(tile.upright())]);
        board.remove(cell);
        Ok(Act::Removed { cell, before, after: Evaluation::new(board).f() })
    }

    /// Shows `seat`, who has played a map, whether `goal` is the gold.
    #[inline]
    fn show_goal(&mut self, seat: Seat, goal: Goal, events: &mut Events<Event>) {
        let is_gold = self.is_gold(goal);
        self.discards.push(Card::Map);
        self.private[seat.index()].seen[goal.index()] = Some(is_gold);
        self.public.looking = Some(goal);
        events.push(Event::Saw(seat, goal, is_gold));
    }

    /// Records a turn. Unless it reached the gold, its player draws and the next player is to move.
    #[inline]
    fn end_turn(&mut self, record: TurnRecord, events: &mut Events<Event>) {
        self.public.log.push(record);
        events.push(Event::Did(record));
        let reached_gold = matches!(record.act, Act::Laid(..)) && self.turn_up_goals(events);
        if reached_gold {
            self.end_game(Dwarf::Miner);
        } else {
            self.draw(record.seat, events);
            self.pass_turn();
        }
    }

    /// Turns up every goal that the tunnel has reached, and returns whether one was the gold.
    fn turn_up_goals(&mut self, events: &mut Events<Event>) -> bool {
        let mut reached_gold = false;
        while let Some(ReachedGoal { goal, side }) = self.public.board.reached_goal() {
            let tile = self.goals[goal.index()].opening_on(side);
            self.public.board.turn_up(goal, tile);
            events.push(Event::Turned(goal, tile));
            reached_gold |= self.is_gold(goal);
        }
        reached_gold
    }

    /// Gives `seat` the top card of the draw pile, if any is left.
    #[inline]
    fn draw(&mut self, seat: Seat, events: &mut Events<Event>) {
        if let Some(top) = self.public.pile.checked_sub(1) {
            let card = self.deck[usize::from(top)];
            self.public.pile = top;
            self.private[seat.index()].hand.push(card);
            events.push(Event::Drew(seat, card));
        }
    }

    /// Passes the turn to the next player, or ends the game if they have no card. Every turn uses
    /// one card, so by then nobody has any.
    #[inline]
    fn pass_turn(&mut self) {
        let starts_new_round = self.turn_position + 1 == self.public.order.len();
        self.turn_position = if starts_new_round { 0 } else { self.turn_position + 1 };
        let next = self.public.order[self.turn_position];
        if self.private[next.index()].hand.is_empty() {
            self.end_game(Dwarf::Saboteur);
        } else {
            self.public.round += u32::from(starts_new_round);
            self.public.active = Some(next);
        }
    }

    fn end_game(&mut self, winning_role: Dwarf) {
        self.public.active = None;
        self.winners = self.members(winning_role);
    }
}
