//! The decisions that a player faces, and the moves that answer them.

use turncoat_core::Seat;

use crate::{Area, Card, Deck, Equipment, Question, Reach};

/// A decision that a player must make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prompt {
    /// The dice allow several areas, and the player chooses one with [`Move::Go`].
    Destination(Reach),
    /// The player is at the Black Mist, and chooses a deck with [`Move::Draw`].
    Deck,
    /// The player is at City Hall, and answers with [`Move::Hurt`] or [`Move::Heal`].
    CityHall,
    /// The player steals another player's equipment card with [`Move::Take`].
    Steal,
    /// The player has eliminated this seat, and keeps one of its cards with [`Move::Take`].
    Loot(Seat),
    /// The player must give an equipment card away with [`Move::Give`].
    Gift,
    /// The player has drawn this reasoning card, and chooses its receiver with [`Move::Aim`].
    Ask(Question),
    /// The active player's reasoning card fits this player, who either hands over an equipment
    /// card with [`Move::Give`], or takes 1 damage with [`Move::Decline`].
    Demand,
    /// The player has drawn this card, and chooses its target with [`Move::Aim`].
    Target(Card),
    /// The player has drawn this card, and either heals fully with [`Move::Reveal`], or answers
    /// [`Move::Decline`]. A player whom the card does not fit is asked too, so that being asked
    /// gives nothing away.
    Restore(Card),
    /// The player chooses a target with [`Move::Attack`], or answers [`Move::Decline`] where the
    /// rules allow it.
    Attack,
    /// The player holds Excalibur, and either adds 2 to an attack with [`Move::Reveal`], or answers
    /// [`Move::Decline`]. Every holder who is not yet revealed is asked, whatever their faction.
    Excalibur {
        /// The player who is being attacked.
        target: Seat,
        /// The force of the attack without Excalibur.
        force: u8,
    },
}

/// An answer to a [`Prompt`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// Moves to this area.
    Go(Area),
    /// Draws a card from this deck.
    Draw(Deck),
    /// Deals 2 damage to this player, at City Hall.
    Hurt(Seat),
    /// Heals 1 damage of this player, at City Hall.
    Heal(Seat),
    /// Takes this equipment card from this player.
    Take(Seat, Equipment),
    /// Gives this player this equipment card.
    Give(Seat, Equipment),
    /// Plays the card that was just drawn on this player.
    Aim(Seat),
    /// Attacks this player.
    Attack(Seat),
    /// Turns the player's own character card face up.
    Reveal,
    /// Turns down what the prompt offers.
    Decline,
}
