//! Runs the conformance suite of `turncoat_core` for every number of players, with both deals and
//! on both tables.

use turncoat_core::conformance::{Audited, check, soak};
use turncoat_core::{Game, Seat, Stream};

use super::Saboteur;
use crate::{Card, Cell, Event, Field, Goal, Move, Placement, Rules, Side, Tool};

/// One of `items`, chosen at random.
fn any_of<T: Copy>(items: &[T], stream: &mut Stream) -> T {
    items[stream.below(items.len())]
}

/// Shuffles the values that `slots` point to.
fn shuffle_among<T: Copy>(slots: Vec<&mut T>, stream: &mut Stream) {
    let mut values: Vec<T> = slots.iter().map(|slot| **slot).collect();
    stream.shuffle(&mut values);
    for (slot, value) in slots.into_iter().zip(values) {
        *slot = value;
    }
}

impl Audited for Saboteur {
    /// Shuffles the roles, cards and goals that `observer` has not seen.
    fn lookalike(&self, observer: Seat, stream: &mut Stream) -> Self {
        let mut copy = self.clone();

        let others = copy.private.iter_mut().filter(|player| player.me != observer);
        shuffle_among(others.map(|player| &mut player.role).collect(), stream);

        let mut unseen_cards: Vec<&mut Card> = Vec::new();
        for player in &mut copy.private {
            // The decider keeps their hand, so that they can make the same move in both games.
            if player.me != observer && Some(player.me) != self.decider() {
                unseen_cards.extend(&mut player.hand);
            }
        }
        unseen_cards.extend(&mut copy.deck[..self.public.pile.into()]);
        shuffle_among(unseen_cards, stream);

        let is_unseen = |goal: &Goal| self.view(observer).own.is_gold(*goal).is_none();
        let unseen_goals: Vec<Goal> = self.public.board.hidden().iter().filter(is_unseen).collect();
        if let [first, .., last] = unseen_goals[..] {
            copy.goals.swap(first.index(), last.index());
        }
        copy
    }

    fn before_disclosure(seen: &[Event], _: Seat) -> Option<usize> {
        seen.iter()
            .position(|event| matches!(event, Event::Turned(..) | Event::Saw(..) | Event::Drew(..)))
    }

    fn stray_move(&self, stream: &mut Stream) -> Move {
        // Most moves use a card that the decider holds, and a cell near the tunnel.
        let hand = &self.private[self.decider().unwrap_or_default().index()].hand;
        let uses_hand = !hand.is_empty() && stream.chance(0.8);
        let card = any_of(if uses_hand { hand } else { &Card::DECK }, stream);
        let laid = stream.pick(self.public.board.laid().iter().copied()).unwrap_or(Cell::START);
        let beside_laid = laid.step(any_of(&Side::ALL, stream));
        let far_away = Cell { x: i8::MAX, y: i8::MIN };
        let cell = any_of(&[laid, beside_laid, far_away], stream);
        // Small games lack seats 5 and 9, and no game has seat 200.
        let seat = Seat(any_of(&[0, 1, 2, 5, 9, 200], stream));

        if stream.chance(0.2) {
            return any_of(&[Move::Discard(card), Move::Say(Some(true))], stream);
        }
        match card {
            Card::Path(tile) => {
                Move::Lay(Placement { tile: any_of(&[tile, tile.turned()], stream), cell })
            }
            Card::Break(tool) => Move::Break(seat, tool),
            Card::Repair(tools) => Move::Repair(seat, any_of(&Tool::ALL, stream), tools),
            Card::Rockfall => Move::Rockfall(cell),
            Card::Map => Move::Map(any_of(&Goal::ALL, stream)),
        }
    }

    /// Every card of the deck is in exactly one place.
    fn invariants(&self) -> Result<(), String> {
        let board = &self.public.board;
        let mut found = self.deck[..self.public.pile.into()].to_vec();
        found.extend(&self.discards);
        for player in &self.private {
            found.extend(&player.hand);
        }
        for tile in board.laid().iter().filter_map(|&cell| board.tile(cell)) {
            found.push(Card::Path(tile.upright()));
        }
        for tools in self.public.broken {
            found.extend(tools.iter().map(Card::Break));
        }
        for card in Card::DECK {
            let index = found.iter().position(|&other| other == card);
            found.swap_remove(index.ok_or_else(|| format!("{card:?} vanished"))?);
        }
        if found.is_empty() { Ok(()) } else { Err(format!("{found:?} appeared")) }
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
#[ignore = "takes minutes; docs/reference/testing.md has the command"]
fn a_million_games_keep_the_invariants() {
    for players in 3..=10 {
        for (saboteurs, field) in [(Some(2), Field::Paper), (None, Field::Wide)] {
            let rules = Rules::new(players, saboteurs, field).unwrap();
            assert_eq!(soak::<Saboteur>(&rules, 2, 62_500), Ok(()), "{rules:?}");
        }
    }
}
