//! Cards that are kept.

/// An equipment card. The order is the paper's, most wanted first; it doesn't rank the Robe.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Equipment {
    /// No damage from the Black Dog, the Vampire Bat or the Cursed Doll.
    HolyGrail,
    /// Successful attacks do 1 more.
    Sabre,
    /// Successful attacks do 1 more.
    LeftPistol,
    /// Successful attacks do 1 more.
    RightPistol,
    /// Successful attacks do 1 more.
    Crossbow,
    /// An attack hits everyone in range, with one roll.
    GatlingGun,
    /// Its holder must attack, rolling only the d4.
    Masamune,
    /// Roll twice to move, and choose.
    Compass,
    /// Loot all of a victim's equipment.
    Rosary,
    /// No damage from City Hall.
    Brooch,
    /// A revealed Raider's successful attacks do 2 more.
    Excalibur,
    /// Attacks by and on its holder do 1 less.
    Robe,
}

impl Equipment {
    /// Every card, most wanted first.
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
}

/// The equipment in front of one player.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Gear(u16);

impl Gear {
    const WEAPONS: Self = Self::of(&[
        Equipment::Sabre,
        Equipment::LeftPistol,
        Equipment::RightPistol,
        Equipment::Crossbow,
    ]);

    /// Just these cards.
    pub const fn of(cards: &[Equipment]) -> Self {
        match cards {
            [] => Self(0),
            [card, rest @ ..] => Self(1 << *card as u8 | Self::of(rest).0),
        }
    }

    /// Whether `card` is here.
    pub const fn has(self, card: Equipment) -> bool {
        self.0 & 1 << card as u8 != 0
    }

    /// How many cards are here.
    pub const fn count(self) -> u32 {
        self.0.count_ones()
    }

    /// The cards, most wanted first.
    pub fn cards(self) -> impl DoubleEndedIterator<Item = Equipment> {
        Equipment::ALL.into_iter().filter(move |&card| self.has(card))
    }

    /// The most wanted card.
    pub fn best(self) -> Option<Equipment> {
        Equipment::ALL.get(self.0.trailing_zeros() as usize).copied()
    }

    /// The least wanted card.
    pub fn worst(self) -> Option<Equipment> {
        self.0.checked_ilog2().map(|at| Equipment::ALL[at as usize])
    }

    /// What the weapons here add to a successful attack.
    pub const fn weapon_bonus(self) -> u8 {
        Self(self.0 & Self::WEAPONS.0).count() as u8
    }

    pub(crate) const fn add(&mut self, card: Equipment) {
        self.0 |= 1 << card as u8;
    }

    pub(crate) const fn remove(&mut self, card: Equipment) {
        self.0 &= !(1 << card as u8);
    }
}
