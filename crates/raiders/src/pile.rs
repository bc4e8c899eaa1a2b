//! A deck in play. It has no order: drawing at random is shuffling, paid for a card at a time.

use turncoat_core::Stream;

use crate::{Card, Deck};

/// The cards to draw, then the discards, in one array.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Pile {
    cards: [Card; 16],
    /// `cards[..undrawn]` can be drawn.
    undrawn: usize,
    /// `cards[undrawn..held]` are the discards; the rest are in front of players or out of the game.
    held: usize,
}

impl Pile {
    pub fn new(deck: Deck, with_removed: bool) -> Self {
        let cards = *deck.cards();
        // The removed cards are listed last.
        let removed = cards.iter().rev().take_while(|card| card.is_removed()).count();
        let held = cards.len() - if with_removed { 0 } else { removed };
        Self { cards, undrawn: held, held }
    }

    /// Draws a card, which is discarded at once unless it is equipment. No effect draws another, so
    /// an early discard changes nothing; and a deck's single-use cards keep it from running dry.
    #[inline]
    pub fn draw(&mut self, stream: &mut Stream) -> Card {
        if self.undrawn == 0 {
            self.undrawn = self.held;
        }
        let at = stream.below(self.undrawn);
        self.undrawn -= 1;
        self.cards.swap(at, self.undrawn);
        let card = self.cards[self.undrawn];
        if matches!(card, Card::Equipment(_)) {
            self.held -= 1;
            self.cards.swap(self.undrawn, self.held);
        }
        card
    }

    /// Discards `card` if it was drawn from this deck.
    pub fn take_back(&mut self, card: Card) {
        if let Some(at) = self.cards[self.held..].iter().position(|&out| out == card) {
            self.cards.swap(self.held + at, self.held);
            self.held += 1;
        }
    }

    /// The cards to draw and the discards.
    #[cfg(test)]
    pub fn cards_mut(&mut self) -> &mut [Card] {
        &mut self.cards[..self.held]
    }
}
