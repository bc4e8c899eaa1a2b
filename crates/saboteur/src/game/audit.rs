//! The conformance suite, at every size, with both deals and on both tables.

use turncoat_core::conformance::{Audited, check, soak};
use turncoat_core::{Game, Seat, Stream};

use super::Saboteur;
use crate::*;

impl Audited for Saboteur {
    fn lookalike(&self, seat: Seat, stream: &mut Stream) -> Self {
        let mut twin = self.clone();
        let mut others: Vec<&mut Private> =
            twin.own.iter_mut().filter(|own| own.me != seat).collect();
        let mut roles: Vec<Dwarf> = others.iter().map(|own| own.role).collect();
        stream.shuffle(&mut roles);
        others.iter_mut().zip(roles).for_each(|(own, role)| own.role = role);

        // The decider keeps its hand, so that it can make the same move.
        let hands = others
            .iter_mut()
            .filter(|own| Some(own.me) != self.decider())
            .flat_map(|own| &mut own.hand);
        let unseen: Vec<&mut Card> =
            hands.chain(&mut twin.deck[..self.table.pile.into()]).collect();
        let mut cards: Vec<Card> = unseen.iter().map(|card| **card).collect();
        stream.shuffle(&mut cards);
        unseen.into_iter().zip(cards).for_each(|(place, card)| *place = card);

        let unknown = self
            .table
            .board
            .hidden()
            .such_that(|goal| self.own[seat.index()].seen[goal as usize].is_none());
        if let [first, .., last] = unknown.iter().collect::<Vec<_>>()[..] {
            twin.goals.swap(first as usize, last as usize);
        }
        twin
    }

    fn before_disclosure(seen: &[Event], _: Seat) -> Option<usize> {
        seen.iter()
            .position(|event| matches!(event, Event::Turned(..) | Event::Saw(..) | Event::Drew(..)))
    }

    fn stray_move(&self, stream: &mut Stream) -> Move {
        let hand = &self.own[self.decider().unwrap_or_default().index()].hand;
        let card = stream
            .pick(hand.iter().copied())
            .filter(|_| stream.chance(0.8))
            .unwrap_or(Card::DECK[stream.below(CARDS)]);
        let near = stream.pick(self.table.board.laid().iter().copied()).unwrap_or(Cell::START);
        let cell = [near, near.step(Side::ALL[stream.below(4)]), Cell { x: i8::MAX, y: i8::MIN }]
            [stream.below(3)];
        let seat = Seat([0, 1, 2, 5, 9, 200][stream.below(6)]);
        match card {
            _ if stream.chance(0.2) => {
                [Move::Discard(card), Move::Say(Some(true))][stream.below(2)]
            }
            Card::Path(tile) => {
                Move::Lay(Placement { tile: [tile, tile.turned()][stream.below(2)], cell })
            }
            Card::Break(tool) => Move::Break(seat, tool),
            Card::Repair(tools) => Move::Repair(seat, Tool::ALL[stream.below(3)], tools),
            Card::Rockfall => Move::Rockfall(cell),
            Card::Map => Move::Map(Goal::ALL[stream.below(3)]),
        }
    }

    fn invariants(&self) -> Result<(), String> {
        let (table, board) = (&self.table, &self.table.board);
        let mut cards = [&self.deck[..table.pile.into()], &self.discards].concat();
        cards.extend(self.own.iter().flat_map(|own| &own.hand));
        cards.extend(
            board.laid().iter().filter_map(|&cell| Some(Card::Path(board.tile(cell)?.upright()))),
        );
        cards.extend(table.broken.iter().flat_map(|tools| tools.iter().map(Card::Break)));
        for card in Card::DECK {
            let at = cards.iter().position(|&found| found == card);
            cards.swap_remove(at.ok_or_else(|| format!("{card:?} vanished"))?);
        }
        if cards.is_empty() { Ok(()) } else { Err(format!("{cards:?} appeared")) }
    }
}

#[test]
fn every_size_deal_and_table_conforms() {
    for players in 3..=10 {
        for (saboteurs, field) in
            [(Some(2), Field::Paper), (None, Field::Paper), (None, Field::Wide)]
        {
            let rules = Rules::new(players, saboteurs, field).unwrap();
            assert_eq!(check::<Saboteur>(&rules, 1, 60), Ok(()), "{rules:?}");
        }
    }
}

#[test]
#[ignore = "takes minutes; docs/testing.md has the command"]
fn a_million_games_keep_the_invariants() {
    for players in 3..=10 {
        for (saboteurs, field) in [(Some(2), Field::Paper), (None, Field::Wide)] {
            let rules = Rules::new(players, saboteurs, field).unwrap();
            assert_eq!(soak::<Saboteur>(&rules, 2, 62_500), Ok(()), "{rules:?}");
        }
    }
}
