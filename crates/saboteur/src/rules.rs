//! The roles, and the options that are agreed before a game.

use turncoat_core::{Message, Role, message};

use crate::Cell;

/// A player's secret role. Experiments treat each role as a side too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dwarf {
    /// The miners win when the tunnel reaches the gold.
    Miner,
    /// The saboteurs win when the cards run out.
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

/// The size of the table on which path cards may be laid.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Field {
    /// The paper's table of 9 × 5 cells, which just holds the start and the goals.
    #[default]
    Paper,
    /// A table of 25 × 21 cells, which stands for the published game's table without edges.
    Wide,
}

impl Field {
    pub(crate) const PAPER_COLUMNS: i8 = 9;
    pub(crate) const PAPER_ROWS: i8 = 5;
    /// The number of cells that the wide table adds on each side of the paper's.
    pub(crate) const WIDE_MARGIN: i8 = 8;

    /// Whether `cell` is on the table.
    #[inline]
    pub const fn holds(self, cell: Cell) -> bool {
        let margin = match self {
            Self::Paper => 0,
            Self::Wide => Self::WIDE_MARGIN,
        };
        let first = 1 - margin;
        let last_column = Self::PAPER_COLUMNS + margin;
        let last_row = Self::PAPER_ROWS + margin;
        first <= cell.x && cell.x <= last_column && first <= cell.y && cell.y <= last_row
    }
}

/// Everything that is agreed before the deal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rules {
    /// The number of players.
    players: u8,
    /// The number of saboteurs among the role cards that are shuffled.
    saboteur_cards: u8,
    /// Whether one more role card is shuffled than is dealt.
    has_spare_card: bool,
    /// The size of the table.
    field: Field,
}

/// The number of saboteur cards that the published game shuffles, or `None` if it cannot be played
/// by this number of `players`.
const fn saboteur_cards_in_box(players: u8) -> Option<u8> {
    match players {
        3..=4 => Some(1),
        5..=6 => Some(2),
        7..=9 => Some(3),
        10 => Some(4),
        _ => None,
    }
}

impl Rules {
    /// The paper's game, which has four miners and two saboteurs on a table of 9 × 5 cells.
    pub const PAPER: Self =
        Self { players: 6, saboteur_cards: 2, has_spare_card: false, field: Field::Paper };

    /// The smallest number of players.
    pub(crate) const MIN_PLAYERS: u8 = 3;

    /// The number of cards in the largest hand.
    pub(crate) const MAX_HAND: usize = 6;

    /// Creates the rules of a game with exactly this many `saboteurs`.
    ///
    /// With `None`, roles are dealt as in the published game. One more role card is shuffled than
    /// there are players, and the last is set aside unseen, so nobody knows how many saboteurs
    /// play.
    ///
    /// # Errors
    /// If there are not 3 to 10 players, or if `saboteurs` leaves the game without a miner or
    /// without a saboteur.
    pub fn new(players: u8, saboteurs: Option<u8>, field: Field) -> Result<Self, Message> {
        let Some(cards_in_box) = saboteur_cards_in_box(players) else {
            return Err(message!(
                "saboteur-players",
                "rules.players can't be \"{players}\". Saboteur is for 3 to 10.",
                players
            ));
        };
        if let Some(saboteurs) = saboteurs
            && !(1..players).contains(&saboteurs)
        {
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
            saboteur_cards: saboteurs.unwrap_or(cards_in_box),
            has_spare_card: saboteurs.is_none(),
            field,
        })
    }

    /// The number of players.
    #[inline]
    pub const fn players(self) -> usize {
        self.players as usize
    }

    /// The number of cards of this `role` that are shuffled.
    pub const fn cards(self, role: Dwarf) -> u8 {
        match role {
            Dwarf::Saboteur => self.saboteur_cards,
            Dwarf::Miner => self.role_cards() - self.saboteur_cards,
        }
    }

    /// The number of role cards that are shuffled.
    #[inline]
    const fn role_cards(self) -> u8 {
        if self.has_spare_card { self.players + 1 } else { self.players }
    }

    /// The chance that any one other player is a saboteur, as a player of this `role` sees it at
    /// the deal.
    #[inline]
    pub fn prior(self, role: Dwarf) -> f32 {
        let own_saboteur_cards = u8::from(role == Dwarf::Saboteur);
        let other_saboteur_cards = self.saboteur_cards.saturating_sub(own_saboteur_cards);
        f32::from(other_saboteur_cards) / f32::from(self.role_cards() - 1)
    }

    /// The number of cards in a full hand.
    pub const fn hand_size(self) -> usize {
        match self.players {
            ..=5 => Self::MAX_HAND,
            6..=7 => 5,
            8.. => 4,
        }
    }

    /// The size of the table.
    pub const fn field(self) -> Field {
        self.field
    }
}
