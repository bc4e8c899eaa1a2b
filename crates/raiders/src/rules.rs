//! Which rules, and whose reading of them.

use crate::Character;

/// The two sets of rules that the paper compares.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Variant {
    /// 11 HP (Alice 8), compulsory attacks on anyone for 1 damage, three cards removed. Daniel also
    /// wins by being alive when the Shadows win.
    #[default]
    Modified,
    /// Printed HP, optional attacks within range, damage by dice. Daniel also wins by being alive
    /// when the Shadows are eliminated.
    Original,
}

/// The paper's text and its first author's program differ; either can be followed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Reading {
    /// Every card works as the paper describes.
    #[default]
    Written,
    /// As in the program: reasoning cards do nothing, a Guardian Angel never expires, and the three
    /// removed cards stay out under the original rules too.
    AsRun,
}

/// Everything agreed before the deal.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rules {
    /// Which rules.
    pub variant: Variant,
    /// Whose reading.
    pub reading: Reading,
}

impl Rules {
    /// The damage that eliminates `character`.
    pub const fn hp(self, character: Character) -> u8 {
        match (self.variant, character) {
            (Variant::Original, _) | (_, Character::Alice) => character.printed_hp(),
            (Variant::Modified, _) => 11,
        }
    }

    /// The HP to assume of a character not yet seen: the usual 11, or the printed values' mean.
    pub const fn typical_hp(self) -> u8 {
        match self.variant {
            Variant::Modified => 11,
            Variant::Original => 12,
        }
    }

    pub(crate) const fn uses_every_card(self) -> bool {
        matches!((self.variant, self.reading), (Variant::Original, Reading::Written))
    }
}
