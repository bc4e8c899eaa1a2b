//! The options that are agreed before a game.

use crate::Character;

/// One of the two sets of rules that the paper compares.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Variant {
    /// The paper's rules, which take out much of the luck. Everyone has 11 HP but Alice, who has 8.
    /// A player must attack, may attack anyone, and does 1 damage before weapons. Three equipment
    /// cards are removed. Daniel also wins by being alive when the Shadows win.
    #[default]
    Modified,
    /// The published rules. Each character has their printed HP. A player may attack someone who is
    /// in range, and the dice decide the damage. Daniel also wins by being alive when the Shadows
    /// are eliminated.
    Original,
}

/// The source to follow where the paper's text and its first author's program differ.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Reading {
    /// The game follows the text, so every card works.
    #[default]
    Written,
    /// The game follows the program: reasoning cards do nothing, a Guardian Angel never expires,
    /// and the three removed cards stay out under the original rules too.
    AsRun,
}

/// Everything that is agreed before the deal.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rules {
    /// Whether the modified or the original rules apply.
    pub variant: Variant,
    /// Whether the game follows the paper's text or its program.
    pub reading: Reading,
}

/// The HP of every character but Alice under the modified rules.
const MODIFIED_HP: u8 = 11;

/// The mean of the eight characters' printed HP, to the nearest whole number.
const MEAN_PRINTED_HP: u8 = 12;

impl Rules {
    /// The HP of `character`, which is the damage that eliminates them.
    pub const fn hp(self, character: Character) -> u8 {
        match (self.variant, character) {
            (Variant::Original, _) | (_, Character::Alice) => character.printed_hp(),
            (Variant::Modified, _) => MODIFIED_HP,
        }
    }

    /// The HP to assume for a character who has not been seen: 11 under the modified rules, and 12
    /// under the original ones.
    pub const fn typical_hp(self) -> u8 {
        match self.variant {
            Variant::Modified => MODIFIED_HP,
            Variant::Original => MEAN_PRINTED_HP,
        }
    }

    /// The HP of the character who has been `seen`, or the typical HP if none has.
    #[inline]
    pub(crate) const fn assumed_hp(self, seen: Option<Character>) -> u8 {
        match seen {
            Some(character) => self.hp(character),
            None => self.typical_hp(),
        }
    }

    /// Whether the three cards that the paper removes are in play.
    pub(crate) const fn uses_every_card(self) -> bool {
        matches!((self.variant, self.reading), (Variant::Original, Reading::Written))
    }
}
