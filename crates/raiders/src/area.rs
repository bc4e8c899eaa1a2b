//! The six areas and the dice that lead to them.

/// A place on the board.
///
/// The areas form a ring, in the order of the variants. Under the original rules, a player can
/// attack into their own area and the next one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Area {
    /// The visitor draws a reasoning card.
    DetectiveOffice,
    /// The visitor draws a white card.
    Cathedral,
    /// The visitor draws from any deck.
    BlackMist,
    /// The visitor draws a black card.
    Underground,
    /// The visitor takes an equipment card from another player.
    Hideout,
    /// The visitor deals 2 damage to any player, or heals 1.
    CityHall,
}

impl Area {
    /// Every area, in the order of the ring.
    pub const ALL: [Self; 6] = [
        Self::DetectiveOffice,
        Self::Cathedral,
        Self::BlackMist,
        Self::Underground,
        Self::Hideout,
        Self::CityHall,
    ];

    /// The area that this sum of a six-sided and a four-sided die names. A 10 names none, and lets
    /// the player choose.
    pub const fn of_roll(sum: u8) -> Option<Self> {
        match sum {
            2 | 3 => Some(Self::DetectiveOffice),
            4 | 5 => Some(Self::BlackMist),
            6 => Some(Self::Cathedral),
            7 => Some(Self::Underground),
            8 => Some(Self::CityHall),
            9 => Some(Self::Hideout),
            _ => None,
        }
    }

    /// The next area round the ring, which an attack from this one can also hit.
    #[must_use]
    pub const fn next(self) -> Self {
        Self::ALL[(self as usize + 1) % Self::ALL.len()]
    }
}

/// The two movement rolls that a player may choose between, each as its [`Area::of_roll`].
///
/// A player without the Compass rolls once, and has a choice only on a 10. Both rolls are then
/// `None`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reach(pub [Option<Area>; 2]);

impl Reach {
    /// The choice that a 10 gives by itself.
    pub(crate) const FREE: Self = Self([None, None]);

    /// Whether a 10 was rolled, which opens every area but the current one.
    pub fn is_free(self) -> bool {
        self.0.contains(&None)
    }

    /// Whether a player standing in `from` may go to `area`.
    pub fn includes(self, area: Area, from: Option<Area>) -> bool {
        self.0.contains(&Some(area)) || (self.is_free() && from != Some(area))
    }
}
