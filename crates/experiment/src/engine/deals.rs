//! What decides the roles that a point's games are dealt.

use turncoat_core::Message;
use turncoat_core::catalog::{Deal, GameSpec};
use turncoat_core::setting::{Scope, Settings};

use super::set_games;
use crate::schema::{PARTNERS, SEED};

/// Two points with equal `Deals` give every seat the same role in every game.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Deals {
    /// The name of the game.
    game: &'static str,
    /// The seed that, with the number of a game, decides its deal.
    pub seed: u64,
    /// The number of seats and the role cards.
    pub cards: Deal,
    /// The subject's role, if it is the same in every game.
    pub fixed: Option<FixedRole>,
}

/// A role that the first seats hold in every game.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct FixedRole {
    /// The index of the role among those of the game.
    pub role: usize,
    /// How many seats hold it: the subject's, and perhaps its partners'.
    pub seats: u8,
}

impl Deals {
    /// The deals of a point of `game` that has these `settings`.
    pub fn of(game: &GameSpec, settings: &Settings) -> Result<Self, Message> {
        let top = Scope::new(settings);
        let cards = (game.deal)(&top.table("rules"))?;
        // With a role card to spare, fixing the partners' roles too would fix how many they are. In
        // a set, it would give their seats away.
        let with_partners = top.table("subject").flag(&PARTNERS)
            && cards.cards.iter().sum::<u8>() == cards.seats
            && set_games(settings) == 1;
        let role = game.roles.iter().position(|role| top.name("subject.role") == Some(role.name));
        let fixed = role.map(|role| FixedRole {
            role,
            seats: if with_partners { cards.cards[role] } else { 1 },
        });
        Ok(Self { game: game.choice.name, seed: top.whole(&SEED), cards, fixed })
    }
}
