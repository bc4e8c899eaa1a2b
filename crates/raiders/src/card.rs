//! The three decks of the base box.

use crate::{Character, Equipment, Faction, Factions};

/// One of the three decks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Deck {
    /// Green: questions about another player.
    Reasoning,
    /// Mostly healing and protection.
    White,
    /// Mostly harm and weapons.
    Black,
}

impl Deck {
    /// Every deck.
    pub const ALL: [Self; 3] = [Self::Reasoning, Self::White, Self::Black];

    /// The deck's cards, with those that the paper removes.
    pub const fn cards(self) -> &'static [Card; 16] {
        match self {
            Self::Reasoning => &REASONING,
            Self::White => &WHITE,
            Self::Black => &BLACK,
        }
    }
}

/// Any card but a character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Card {
    /// A reasoning card, handed face down to another player.
    Question(Question),
    /// Kept by whoever draws it.
    Equipment(Equipment),
    /// The drawer heals 2.
    HealingWater,
    /// Everyone else takes 2.
    Judgment,
    /// A Raider may reveal to heal fully.
    Advent,
    /// Alice or Ulrich may reveal to heal fully.
    Cookie,
    /// A Shadow other than Ulrich is revealed.
    Mirror,
    /// Attacks do nothing to the drawer until their next turn.
    GuardianAngel,
    /// The drawer takes another turn.
    SealedWisdom,
    /// Sets anyone's damage to 7.
    FirstAid,
    /// Another player heals d6.
    Blessing,
    /// Another player takes 2, and the drawer heals 1.
    VampireBat,
    /// The drawer takes an equipment card from another player.
    Henchman,
    /// The drawer and another player each take 2.
    BlackDog,
    /// Everyone in a rolled area takes 3.
    Riot,
    /// The drawer gives an equipment card away or, with none, takes 1.
    BananaPeel,
    /// On 1 to 4 of a d6 another player takes 3; otherwise the drawer does.
    CursedDoll,
    /// A Shadow may reveal to heal fully.
    DarkRitual,
}

impl Card {
    /// The damage that First Aid leaves its target with.
    pub const FIRST_AID_DAMAGE: u8 = 7;

    /// Whether this card lets `character` reveal to heal fully.
    pub fn restores(self, character: Character) -> bool {
        match self {
            Self::Advent => character.faction() == Faction::Raider,
            Self::DarkRitual => character.faction() == Faction::Shadow,
            Self::Cookie => matches!(character, Character::Alice | Character::Ulrich),
            _ => false,
        }
    }

    /// Whether the paper's modified rules take this card out.
    pub(crate) const fn is_removed(self) -> bool {
        matches!(
            self,
            Self::Equipment(Equipment::GatlingGun | Equipment::Masamune | Equipment::Robe)
        )
    }
}

/// A reasoning card: if the condition fits its receiver, the effect befalls them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Question {
    /// Whom it fits.
    pub condition: Condition,
    /// What then happens.
    pub effect: Effect,
}

/// Whom a reasoning card fits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Condition {
    /// Anyone of these factions.
    Among(Factions),
    /// A character of 11 HP or less.
    Frail,
    /// A character of 12 HP or more.
    Sturdy,
    /// Anyone at all.
    Anyone,
}

impl Condition {
    pub(crate) const fn fits(self, faction: Faction, hp: u8) -> bool {
        match self {
            Self::Among(factions) => factions.contains(faction),
            Self::Frail => hp <= 11,
            Self::Sturdy => hp >= 12,
            Self::Anyone => true,
        }
    }
}

/// What a reasoning card does to a receiver that it fits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    /// They give the sender an equipment card, or take 1.
    Demand,
    /// They take this much damage.
    Wound(u8),
    /// They heal 1 or, if unhurt, take 1.
    Soothe,
    /// They show the sender their character.
    Show,
}

const fn question(condition: Condition, effect: Effect) -> Card {
    Card::Question(Question { condition, effect })
}

const fn if_is(faction: Faction, effect: Effect) -> Card {
    question(Condition::Among(Factions::only(faction)), effect)
}

const fn demand_unless(faction: Faction) -> Card {
    question(Condition::Among(Factions::all_but(faction)), Effect::Demand)
}

const REASONING: [Card; 16] = [
    demand_unless(Faction::Raider),
    demand_unless(Faction::Raider),
    demand_unless(Faction::Shadow),
    demand_unless(Faction::Shadow),
    demand_unless(Faction::Citizen),
    demand_unless(Faction::Citizen),
    if_is(Faction::Raider, Effect::Wound(1)),
    if_is(Faction::Raider, Effect::Wound(1)),
    if_is(Faction::Raider, Effect::Soothe),
    if_is(Faction::Shadow, Effect::Wound(1)),
    if_is(Faction::Shadow, Effect::Wound(2)),
    if_is(Faction::Shadow, Effect::Soothe),
    if_is(Faction::Citizen, Effect::Soothe),
    question(Condition::Frail, Effect::Wound(1)),
    question(Condition::Sturdy, Effect::Wound(2)),
    question(Condition::Anyone, Effect::Show),
];

const WHITE: [Card; 16] = [
    Card::HealingWater,
    Card::HealingWater,
    Card::Judgment,
    Card::Advent,
    Card::Cookie,
    Card::Mirror,
    Card::GuardianAngel,
    Card::SealedWisdom,
    Card::FirstAid,
    Card::Blessing,
    Card::Equipment(Equipment::HolyGrail),
    Card::Equipment(Equipment::Compass),
    Card::Equipment(Equipment::Rosary),
    Card::Equipment(Equipment::Brooch),
    Card::Equipment(Equipment::Excalibur),
    Card::Equipment(Equipment::Robe),
];

const BLACK: [Card; 16] = [
    Card::VampireBat,
    Card::VampireBat,
    Card::VampireBat,
    Card::Henchman,
    Card::Henchman,
    Card::BlackDog,
    Card::Riot,
    Card::BananaPeel,
    Card::CursedDoll,
    Card::DarkRitual,
    Card::Equipment(Equipment::Sabre),
    Card::Equipment(Equipment::LeftPistol),
    Card::Equipment(Equipment::RightPistol),
    Card::Equipment(Equipment::Crossbow),
    Card::Equipment(Equipment::GatlingGun),
    Card::Equipment(Equipment::Masamune),
];
