//! The draw pile and the discards of one deck.

use turncoat_core::Stream;

use crate::{Card, Deck, Rules};

/// The cards of one deck during a game.
///
/// The draw pile is never shuffled. Each draw takes one of its cards at random, which comes to the
/// same thing and costs nothing for the cards that are never drawn.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Pile {
    /// The draw pile, then the discards, then the cards that players hold or the rules remove.
    cards: [Card; Deck::SIZE],
    /// The index at which the draw pile ends and the discards begin.
    draw_end: usize,
    /// The index at which the discards end.
    discards_end: usize,
}

impl Pile {
    /// A draw pile of every card of `deck` that is in play under `rules`.
    pub fn new(deck: Deck, rules: Rules) -> Self {
        let cards = *deck.cards();
        let mut in_play = cards.len();
        if !rules.uses_every_card() {
            // Each deck lists its removed cards last.
            in_play -= cards.iter().rev().take_while(|card| card.is_removed()).count();
        }
        Self { cards, draw_end: in_play, discards_end: in_play }
    }

    /// Draws a card. If the draw pile is empty, the discards first become the new draw pile.
    ///
    /// A card that is not equipment is discarded at once, before it takes effect. That changes
    /// nothing, because no effect draws another card. Every deck has such cards, so there is always
    /// a card to draw.
    #[inline]
    pub fn draw(&mut self, stream: &mut Stream) -> Card {
        if self.draw_end == 0 {
            self.draw_end = self.discards_end;
        }
        let index = stream.below(self.draw_end);
        self.draw_end -= 1;
        self.cards.swap(index, self.draw_end);
        let card = self.cards[self.draw_end];
        if matches!(card, Card::Equipment(_)) {
            self.discards_end -= 1;
            self.cards.swap(self.draw_end, self.discards_end);
        }
        card
    }

    /// Adds a card that a player held to the discards. A card of another deck is ignored.
    pub fn discard(&mut self, card: Card) {
        let held = &self.cards[self.discards_end..];
        if let Some(offset) = held.iter().position(|&other| other == card) {
            self.cards.swap(self.discards_end + offset, self.discards_end);
            self.discards_end += 1;
        }
    }

    /// The cards of the draw pile and the discards.
    #[cfg(test)]
    pub fn cards_mut(&mut self) -> &mut [Card] {
        &mut self.cards[..self.discards_end]
    }
}
