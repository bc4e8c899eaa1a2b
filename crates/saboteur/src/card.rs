//! The cards of the deck, and the tools that they break and mend.

use crate::{CARDS, Tile};

/// One of a player's three tools. They differ only in name: a player with any broken tool cannot
/// lay path cards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    /// The pickaxe.
    Pick,
    /// The lamp.
    Lamp,
    /// The mine cart.
    Cart,
}

impl Tool {
    /// Every tool.
    pub const ALL: [Self; 3] = [Self::Pick, Self::Lamp, Self::Cart];

    /// The bit that stands for this tool in a [`Tools`].
    #[inline]
    const fn bit(self) -> u8 {
        1 << self as u8
    }
}

/// A set of tools.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tools(u8);

impl Tools {
    /// The empty set.
    pub const NONE: Self = Self(0);

    /// The set of exactly these tools.
    pub(crate) const fn of(tools: &[Tool]) -> Self {
        match tools {
            [] => Self::NONE,
            [first, rest @ ..] => Self(first.bit() | Self::of(rest).0),
        }
    }

    /// Whether `tool` is in the set.
    #[inline]
    pub const fn contains(self, tool: Tool) -> bool {
        self.0 & tool.bit() != 0
    }

    /// The set with `tool` added if it was out, and removed if it was in.
    #[inline]
    #[must_use]
    pub const fn toggled(self, tool: Tool) -> Self {
        Self(self.0 ^ tool.bit())
    }

    /// The tools in the set.
    #[inline]
    pub fn iter(self) -> impl Iterator<Item = Tool> + Clone {
        Tool::ALL.into_iter().filter(move |&tool| self.contains(tool))
    }
}

/// A card in a hand or a pile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Card {
    /// A path card extends or blocks the tunnel. Its tile is always [`Tile::upright`].
    Path(Tile),
    /// A break card breaks this tool of another player.
    Break(Tool),
    /// A repair card mends one of these tools, for any player.
    Repair(Tools),
    /// A rockfall removes a path card that a player has laid.
    Rockfall,
    /// A map shows its player one face-down goal.
    Map,
}

const fn path(sides: &str) -> Card {
    Card::Path(Tile::through(sides).upright())
}

const fn dead_end(sides: &str) -> Card {
    Card::Path(Tile::dead_end(sides).upright())
}

const fn repair(tools: &[Tool]) -> Card {
    Card::Repair(Tools::of(tools))
}

/// Each kind of card, with the number of its copies in the deck.
const COPIES: [(Card, usize); 27] = [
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
    (repair(&[Tool::Pick]), 2),
    (repair(&[Tool::Lamp]), 2),
    (repair(&[Tool::Cart]), 2),
    (repair(&[Tool::Pick, Tool::Lamp]), 1),
    (repair(&[Tool::Pick, Tool::Cart]), 1),
    (repair(&[Tool::Lamp, Tool::Cart]), 1),
    (Card::Rockfall, 3),
    (Card::Map, 6),
];

impl Card {
    /// Every card of the deck, before it is shuffled.
    pub const DECK: [Self; CARDS] = {
        let mut deck = [Self::Map; CARDS];
        let mut filled = 0;
        let mut kind = 0;
        while kind < COPIES.len() {
            let (card, copies) = COPIES[kind];
            let end = filled + copies;
            while filled < end {
                deck[filled] = card;
                filled += 1;
            }
            kind += 1;
        }
        assert!(filled == CARDS);
        deck
    };

    /// The card's tile, if it is a path card.
    #[inline]
    pub const fn tile(self) -> Option<Tile> {
        if let Self::Path(tile) = self { Some(tile) } else { None }
    }
}
