//! The names of six tactics for wolves. Agents play them, and a game's [`Marks`](crate::Marks)
//! record them, so they are declared below both.

use turncoat_core::setting::Choice;
use turncoat_core::{Choices, choices};

/// One of Naruse and Shiramatsu's six tactics for the wolves of a large village.
///
/// The variants are in the order of their paper, which numbers them from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Tactic {
    /// A wolf claims to be the seer, and reports that its fellows are human.
    Shield,
    /// A wolf claims to be the seer, and earns trust by naming a fellow whom the medium confirms.
    SellOut,
    /// The wolves leave the possessed to win the village's trust as a false seer.
    BackPossessed,
    /// A wolf claims to be the medium, and the wolves attack the seer.
    FakeMedium,
    /// No wolf claims a role, and the wolves attack the seer.
    #[default]
    Hide,
    /// The wolves try to have everyone who claims to be the medium executed.
    RollMediums,
}

choices!(Tactic {
    Shield => Choice::new("shield", "1. Shield"),
    SellOut => Choice::new("sell-out", "2. Sell out"),
    BackPossessed => Choice::new("back-possessed", "3. Back the possessed"),
    FakeMedium => Choice::new("fake-medium", "4. Fake medium"),
    Hide => Choice::new("hide", "5. Hide"),
    RollMediums => Choice::new("roll-mediums", "6. Roll the mediums"),
});

impl Tactic {
    /// The number of tactics.
    pub(crate) const COUNT: usize = Self::ALL.len();

    /// Makes an array with one value for each tactic, in the order of the variants.
    pub(crate) fn map_all<T>(mut value: impl FnMut(Self) -> T) -> [T; Self::COUNT] {
        std::array::from_fn(|index| value(Self::ALL[index]))
    }
}

/// A set of tactics, with one bit for each. Iterating gives them in the paper's order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct TacticSet(u8);

impl TacticSet {
    /// All six tactics.
    pub const ALL: Self = Self::numbered(&[1, 2, 3, 4, 5, 6]);

    /// The tactics that have these numbers in the paper, so that its tables can be copied as
    /// they are printed.
    pub const fn numbered(numbers: &[u8]) -> Self {
        match numbers {
            [] => Self(0),
            [first, rest @ ..] => Self((1 << (*first - 1)) | Self::numbered(rest).0),
        }
    }

    /// Whether `tactic` is in the set.
    pub fn contains(self, tactic: Tactic) -> bool {
        self.0 & bit(tactic) != 0
    }
}

/// The bit that stands for `tactic` in a [`TacticSet`].
fn bit(tactic: Tactic) -> u8 {
    1 << tactic as u8
}

impl Iterator for TacticSet {
    type Item = Tactic;

    fn next(&mut self) -> Option<Tactic> {
        let tactic = *Tactic::ALL.get(self.0.trailing_zeros() as usize)?;
        // This clears the lowest bit that is set.
        self.0 &= self.0 - 1;
        Some(tactic)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let count = self.0.count_ones() as usize;
        (count, Some(count))
    }
}

impl ExactSizeIterator for TacticSet {}

impl FromIterator<Tactic> for TacticSet {
    fn from_iter<I: IntoIterator<Item = Tactic>>(tactics: I) -> Self {
        Self(tactics.into_iter().fold(0, |bits, tactic| bits | bit(tactic)))
    }
}
