//! Who plays, and on how large a table.

use turncoat_core::{Message, Role, message};

use crate::{Cell, SEATS};

/// What a player secretly is. Each role is a side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dwarf {
    /// Wins when the tunnel reaches the gold.
    Miner,
    /// Wins when the cards run out.
    Saboteur,
}

impl Role for Dwarf {
    const ALL: &'static [Self] = &[Self::Miner, Self::Saboteur];

    #[inline]
    fn index(self) -> usize {
        self as usize
    }

    #[inline]
    fn side(self) -> usize {
        self as usize
    }
}

/// Where cards may be laid.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Field {
    /// The paper's 9 × 5, from the start to the goals.
    #[default]
    Paper,
    /// Eight more cells on every side: 25 × 21.
    Wide,
}

impl Field {
    pub(crate) const MARGIN: i8 = 8;

    /// Whether `cell` is on the table.
    #[inline]
    pub const fn holds(self, cell: Cell) -> bool {
        let margin = if matches!(self, Self::Wide) { Self::MARGIN } else { 0 };
        1 - margin <= cell.x && cell.x <= 9 + margin && 1 - margin <= cell.y && cell.y <= 5 + margin
    }
}

/// Everything agreed before the deal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rules {
    players: u8,
    saboteur_cards: u8,
    spare: bool,
    field: Field,
}

impl Rules {
    /// The paper's game.
    pub const PAPER: Self =
        Self { players: 6, saboteur_cards: 2, spare: false, field: Field::Paper };

    /// A game with exactly this many `saboteurs` or, with `None`, the box's deal, in which one more
    /// role card than players is shuffled and the last is set aside unseen.
    ///
    /// # Errors
    /// If there are not 3 to 10 players, or a fixed deal lacks a miner or a saboteur.
    pub fn new(players: u8, saboteurs: Option<u8>, field: Field) -> Result<Self, Message> {
        const IN_THE_BOX: [u8; SEATS - 2] = [1, 1, 2, 2, 3, 3, 3, 4];
        let boxed = IN_THE_BOX.get(usize::from(players).wrapping_sub(3)).ok_or_else(|| {
            message!(
                "saboteur-players",
                "rules.players can't be \"{players}\". Saboteur is for 3 to 10.",
                players
            )
        })?;
        if let Some(saboteurs) = saboteurs.filter(|count| !(1..players).contains(count)) {
            return Err(message!(
                "saboteur-count",
                "rules.saboteurs can't be \"{saboteurs}\" with {players} players. It takes 1 to \
                 {most}, so that both sides are there.",
                saboteurs,
                players,
                most = players - 1,
            ));
        }
        Ok(Self {
            players,
            saboteur_cards: saboteurs.unwrap_or(*boxed),
            spare: saboteurs.is_none(),
            field,
        })
    }

    /// How many play.
    #[inline]
    pub const fn players(self) -> usize {
        self.players as usize
    }

    /// How many role cards of this kind are shuffled.
    pub const fn cards(self, role: Dwarf) -> u8 {
        match role {
            Dwarf::Saboteur => self.saboteur_cards,
            Dwarf::Miner => self.players + self.spare as u8 - self.saboteur_cards,
        }
    }

    /// The chance, to a player of this `role` with no evidence, that a given other is a saboteur.
    #[inline]
    pub fn prior(self, role: Dwarf) -> f32 {
        let others = self.saboteur_cards.saturating_sub(u8::from(role == Dwarf::Saboteur));
        f32::from(others) / f32::from(self.players + u8::from(self.spare) - 1)
    }

    /// The cards in a full hand.
    pub const fn hand_size(self) -> usize {
        match self.players {
            ..=5 => 6,
            6..=7 => 5,
            8.. => 4,
        }
    }

    /// Where cards may be laid.
    pub const fn field(self) -> Field {
        self.field
    }
}
