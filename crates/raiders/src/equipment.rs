//! Equipment cards, which stay in front of the player who draws them.

/// An equipment card.
///
/// The variants are in the paper's order of preference, best first. The paper does not rank the
/// Robe, which comes last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Equipment {
    /// The holder takes no damage from the Black Dog, the Vampire Bat or the Cursed Doll.
    HolyGrail,
    /// The holder's successful attacks do 1 more damage.
    Sabre,
    /// The holder's successful attacks do 1 more damage.
    LeftPistol,
    /// The holder's successful attacks do 1 more damage.
    RightPistol,
    /// The holder's successful attacks do 1 more damage.
    Crossbow,
    /// The holder's attacks hit everyone in range, with one roll.
    GatlingGun,
    /// The holder must attack, and the four-sided die alone gives the damage.
    Masamune,
    /// The holder rolls twice to move, and chooses either roll.
    Compass,
    /// The holder takes all the equipment of a player whom their attack eliminates.
    Rosary,
    /// The holder takes no damage from City Hall.
    Brooch,
    /// If the holder is a revealed Raider, their successful attacks do 2 more damage.
    Excalibur,
    /// Attacks by and on the holder do 1 less damage.
    Robe,
}

impl Equipment {
    /// Every equipment card, best first.
    pub const ALL: [Self; 12] = [
        Self::HolyGrail,
        Self::Sabre,
        Self::LeftPistol,
        Self::RightPistol,
        Self::Crossbow,
        Self::GatlingGun,
        Self::Masamune,
        Self::Compass,
        Self::Rosary,
        Self::Brooch,
        Self::Excalibur,
        Self::Robe,
    ];

    /// The damage that Excalibur adds to an attack.
    pub(crate) const EXCALIBUR_BONUS: u8 = 2;

    /// The bit that stands for this card in a [`Gear`].
    const fn bit(self) -> u16 {
        1 << self as u8
    }
}

/// A set of equipment cards, such as those that one player holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Gear(u16);

impl Gear {
    /// The cards that each add 1 to a successful attack.
    const WEAPONS: Self = Self::of(&[
        Equipment::Sabre,
        Equipment::LeftPistol,
        Equipment::RightPistol,
        Equipment::Crossbow,
    ]);

    /// The set of exactly these cards.
    pub const fn of(cards: &[Equipment]) -> Self {
        match cards {
            [] => Self(0),
            [first, rest @ ..] => Self(first.bit() | Self::of(rest).0),
        }
    }

    /// Whether `card` is in the set.
    pub const fn has(self, card: Equipment) -> bool {
        self.0 & card.bit() != 0
    }

    /// The number of cards in the set.
    pub const fn count(self) -> u32 {
        self.0.count_ones()
    }

    /// Whether the set has no cards.
    #[inline]
    pub(crate) const fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// The cards in the set, best first.
    pub fn cards(self) -> impl DoubleEndedIterator<Item = Equipment> {
        Equipment::ALL.into_iter().filter(move |&card| self.has(card))
    }

    /// The card in the set that the paper ranks highest.
    pub fn best(self) -> Option<Equipment> {
        Equipment::ALL.get(self.0.trailing_zeros() as usize).copied()
    }

    /// The card in the set that the paper ranks lowest.
    pub fn worst(self) -> Option<Equipment> {
        let highest_bit = self.0.checked_ilog2()?;
        Some(Equipment::ALL[highest_bit as usize])
    }

    /// The damage that the weapons in the set add to a successful attack.
    pub const fn weapon_bonus(self) -> u8 {
        Self(self.0 & Self::WEAPONS.0).count() as u8
    }

    pub(crate) const fn add(&mut self, card: Equipment) {
        self.0 |= card.bit();
    }

    pub(crate) const fn remove(&mut self, card: Equipment) {
        self.0 &= !card.bit();
    }
}
