//! The three decks of the base game, and their cards.

use crate::{Character, Equipment, Faction, Factions};

/// One of the three decks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Deck {
    /// The green reasoning cards ask questions about another player.
    Reasoning,
    /// The white cards mostly heal and protect.
    White,
    /// The black cards mostly do damage, or are weapons.
    Black,
}

impl Deck {
    /// Every deck.
    pub const ALL: [Self; 3] = [Self::Reasoning, Self::White, Self::Black];

    /// The number of cards in each deck.
    pub(crate) const SIZE: usize = 16;

    /// The deck's cards. Those that the paper removes are included, and come last.
    pub const fn cards(self) -> &'static [Card; 16] {
        match self {
            Self::Reasoning => &REASONING,
            Self::White => &WHITE,
            Self::Black => &BLACK,
        }
    }
}

/// A card from one of the three decks. "The drawer" is the player who has drawn it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Card {
    /// The drawer hands this reasoning card face down to another player.
    Question(Question),
    /// The drawer keeps this equipment card.
    Equipment(Equipment),
    /// The drawer heals 2 damage.
    HealingWater,
    /// Everyone but the drawer takes 2 damage.
    Judgment,
    /// A drawer who is a Raider may reveal their character to heal fully.
    Advent,
    /// A drawer who is Alice or Ulrich may reveal their character to heal fully.
    Cookie,
    /// A drawer who is a Shadow other than Ulrich is revealed.
    Mirror,
    /// Attacks do nothing to the drawer until their next turn.
    GuardianAngel,
    /// The drawer takes another turn.
    SealedWisdom,
    /// The drawer sets any player's damage to 7.
    FirstAid,
    /// Another player heals as much damage as a six-sided die shows.
    Blessing,
    /// Another player takes 2 damage, and the drawer heals 1.
    VampireBat,
    /// The drawer takes an equipment card from another player.
    Henchman,
    /// The drawer and another player each take 2 damage.
    BlackDog,
    /// The drawer rolls for an area, and everyone in it takes 3 damage.
    Riot,
    /// The drawer gives an equipment card away or, with none, takes 1 damage.
    BananaPeel,
    /// Another player takes 3 damage if a six-sided die shows 1 to 4. Otherwise the drawer does.
    CursedDoll,
    /// A drawer who is a Shadow may reveal their character to heal fully.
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

/// A reasoning card: if the condition fits its receiver, the effect applies to them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Question {
    /// The receivers whom the card fits.
    pub condition: Condition,
    /// What the card does to a receiver whom it fits.
    pub effect: Effect,
}

/// The receivers whom a reasoning card fits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Condition {
    /// The card fits anyone of these factions.
    Among(Factions),
    /// The card fits a character with 11 HP or less.
    Frail,
    /// The card fits a character with 12 HP or more.
    Sturdy,
    /// The card fits everyone.
    Anyone,
}

impl Condition {
    /// Whether the condition fits a character of this `faction` whose full HP is `hp`.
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
    /// The receiver gives the sender an equipment card, or takes 1 damage.
    Demand,
    /// The receiver takes this much damage.
    Wound(u8),
    /// The receiver heals 1 damage or, if unhurt, takes 1.
    Soothe,
    /// The receiver shows the sender their character.
    Show,
}

const fn question(condition: Condition, effect: Effect) -> Card {
    Card::Question(Question { condition, effect })
}

/// A reasoning card that fits only `faction`.
const fn only_for(faction: Faction, effect: Effect) -> Card {
    question(Condition::Among(Factions::only(faction)), effect)
}

/// A reasoning card that demands equipment from everyone but `faction`.
const fn demand_unless(faction: Faction) -> Card {
    question(Condition::Among(Factions::all_but(faction)), Effect::Demand)
}

const REASONING: [Card; Deck::SIZE] = [
    demand_unless(Faction::Raider),
    demand_unless(Faction::Raider),
    demand_unless(Faction::Shadow),
    demand_unless(Faction::Shadow),
    demand_unless(Faction::Citizen),
    demand_unless(Faction::Citizen),
    only_for(Faction::Raider, Effect::Wound(1)),
    only_for(Faction::Raider, Effect::Wound(1)),
    only_for(Faction::Raider, Effect::Soothe),
    only_for(Faction::Shadow, Effect::Wound(1)),
    only_for(Faction::Shadow, Effect::Wound(2)),
    only_for(Faction::Shadow, Effect::Soothe),
    only_for(Faction::Citizen, Effect::Soothe),
    question(Condition::Frail, Effect::Wound(1)),
    question(Condition::Sturdy, Effect::Wound(2)),
    question(Condition::Anyone, Effect::Show),
];

const WHITE: [Card; Deck::SIZE] = [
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

const BLACK: [Card; Deck::SIZE] = [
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
