//! The deck.

use crate::{CARDS, Tile};

/// What can be broken. Any broken tool stops its owner from laying path cards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "they differ only in name")]
pub enum Tool {
    Pick,
    Lamp,
    Cart,
}

impl Tool {
    /// All three.
    pub const ALL: [Self; 3] = [Self::Pick, Self::Lamp, Self::Cart];
}

/// A set of tools.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tools(u8);

impl Tools {
    /// No tool.
    pub const NONE: Self = Self(0);

    /// Whether `tool` is in the set.
    #[inline]
    pub const fn contains(self, tool: Tool) -> bool {
        self.0 >> tool as u8 & 1 == 1
    }

    /// The set with `tool` added if it was out, and removed if it was in.
    #[inline]
    #[must_use]
    pub const fn toggled(self, tool: Tool) -> Self {
        Self(self.0 ^ 1 << tool as u8)
    }

    /// The members.
    #[inline]
    pub fn iter(self) -> impl Iterator<Item = Tool> + Clone {
        Tool::ALL.into_iter().filter(move |&tool| self.contains(tool))
    }
}

/// A card in a hand or a pile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Card {
    /// A path card, [`Tile::upright`].
    Path(Tile),
    /// Breaks this tool of another player's.
    Break(Tool),
    /// Mends any one of these tools, for anyone.
    Repair(Tools),
    /// Removes a laid path card.
    Rockfall,
    /// Shows its player one goal.
    Map,
}

const fn path(sides: &str) -> Card {
    Card::Path(Tile::through(sides).upright())
}

const fn dead_end(sides: &str) -> Card {
    Card::Path(Tile::dead_end(sides).upright())
}

const KINDS: [(Card, usize); 27] = [
    (path("NESW"), 5),
    (path("EWN"), 5),
    (path("NSE"), 5),
    (path("EW"), 3),
    (path("NS"), 4),
    (path("WN"), 4),
    (path("WS"), 5),
    (dead_end("NESW"), 1),
    (dead_end("EWN"), 1),
    (dead_end("NSE"), 1),
    (dead_end("EW"), 1),
    (dead_end("NS"), 1),
    (dead_end("WN"), 1),
    (dead_end("WS"), 1),
    (dead_end("W"), 1),
    (dead_end("N"), 1),
    (Card::Break(Tool::Pick), 3),
    (Card::Break(Tool::Lamp), 3),
    (Card::Break(Tool::Cart), 3),
    (Card::Repair(Tools(0b001)), 2),
    (Card::Repair(Tools(0b010)), 2),
    (Card::Repair(Tools(0b100)), 2),
    (Card::Repair(Tools(0b011)), 1),
    (Card::Repair(Tools(0b101)), 1),
    (Card::Repair(Tools(0b110)), 1),
    (Card::Rockfall, 3),
    (Card::Map, 6),
];

impl Card {
    /// Every card, unshuffled.
    pub const DECK: [Self; CARDS] = {
        let (mut deck, mut filled, mut kind) = ([Self::Map; CARDS], 0, 0);
        while kind < KINDS.len() {
            let end = filled + KINDS[kind].1;
            while filled < end {
                deck[filled] = KINDS[kind].0;
                filled += 1;
            }
            kind += 1;
        }
        assert!(filled == CARDS);
        deck
    };

    /// Its tile, if it is a path card.
    #[inline]
    pub const fn tile(self) -> Option<Tile> {
        if let Self::Path(tile) = self { Some(tile) } else { None }
    }
}
