//! The six areas and the dice that lead to them.

/// A place on the board. The order is the ring's: under the original rules each reaches the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Area {
    /// Draw a reasoning card.
    DetectiveOffice,
    /// Draw a white card.
    Cathedral,
    /// Draw from any deck.
    BlackMist,
    /// Draw a black card.
    Underground,
    /// Take an equipment card from another player.
    Hideout,
    /// Deal 2 damage to anyone, or heal them 1.
    CityHall,
}

impl Area {
    /// Every area, round the ring.
    pub const ALL: [Self; 6] = [
        Self::DetectiveOffice,
        Self::Cathedral,
        Self::BlackMist,
        Self::Underground,
        Self::Hideout,
        Self::CityHall,
    ];

    /// The area that a sum of d6 and d4 names; none for a 10.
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

    /// The other area that an attack from here can hit.
    #[must_use]
    pub const fn next(self) -> Self {
        Self::ALL[(self as usize + 1) % Self::ALL.len()]
    }
}

/// The movement rolls to choose between: two with the Compass, else one 10 twice over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reach(pub [Option<Area>; 2]);

impl Reach {
    /// Whether a 10 was rolled, which opens every area but the current one.
    pub fn is_free(self) -> bool {
        self.0.contains(&None)
    }

    /// Whether a player standing in `from` may go to `area`.
    pub fn includes(self, area: Area, from: Option<Area>) -> bool {
        self.0.contains(&Some(area)) || self.is_free() && from != Some(area)
    }
}
