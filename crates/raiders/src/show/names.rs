//! The names of places, characters and cards, and what each does.

use turncoat_core::{Role, text, tr};

use crate::{
    Area, Card, Character, Condition, Deck, Effect, Equipment, Faction, Factions, Question, SPEC,
};

/// The name of an area.
pub fn area(area: Area) -> String {
    match area {
        Area::DetectiveOffice => text!("Detective Office"),
        Area::Cathedral => text!("Cathedral"),
        Area::BlackMist => text!("Black Mist"),
        Area::Underground => text!("Underground"),
        Area::Hideout => text!("Hideout"),
        Area::CityHall => text!("City Hall"),
    }
}

/// A few words on what a visitor does in an area.
pub fn area_use(area: Area) -> String {
    match area {
        Area::DetectiveOffice => deck(Deck::Reasoning),
        Area::Cathedral => deck(Deck::White),
        Area::BlackMist => text!("Any deck"),
        Area::Underground => deck(Deck::Black),
        Area::Hideout => text!("Steal a card"),
        Area::CityHall => text!("Hurt or heal"),
    }
}

/// The name for any card of a deck.
pub(super) fn deck(deck: Deck) -> String {
    match deck {
        Deck::Reasoning => text!("Reasoning card"),
        Deck::White => text!("White card"),
        Deck::Black => text!("Black card"),
    }
}

/// The name for one member of a faction.
pub(super) fn faction(faction: Faction) -> String {
    tr(SPEC.roles[faction.index()].label)
}

/// The name of a character, as it is written within a sentence.
pub(super) fn character(character: Character) -> String {
    match character {
        Character::Emi => text!("Emi"),
        Character::Felix => text!("Felix"),
        Character::Gordon => text!("Gordon"),
        Character::Ulrich => text!("Ulrich"),
        Character::Vampire => text!("the Vampire"),
        Character::Werewolf => text!("the Werewolf"),
        Character::Alice => text!("Alice"),
        Character::Daniel => text!("Daniel"),
    }
}

/// The subject of a sentence about the members of one or two factions.
fn member_of(factions: Factions) -> String {
    let members = Faction::ALL.iter().copied().filter(|&member| factions.contains(member));
    let names: Vec<String> = members.map(faction).collect();
    match names.as_slice() {
        [first, second] => text!("A {first} or a {second}", first, second),
        _ => text!("A {faction}", faction = names.concat()),
    }
}

/// A sentence on whom a reasoning card fits, and what it does to them.
fn question_effect(question: Question) -> String {
    let who = match question.condition {
        Condition::Among(factions) => member_of(factions),
        Condition::Frail => text!("Anyone with at most 11 HP"),
        Condition::Sturdy => text!("Anyone with at least 12 HP"),
        Condition::Anyone => text!("Whoever gets it"),
    };
    match question.effect {
        Effect::Demand => text!("{who} gives the sender a card, or takes 1 damage.", who),
        Effect::Wound(amount) => text!("{who} takes {amount} damage.", who, amount),
        Effect::Soothe => text!("{who} heals 1 or, if unhurt, takes 1 damage.", who),
        Effect::Show => text!("{who} shows the sender their character.", who),
    }
}

/// The name of a card. All reasoning cards have the same name.
pub(super) fn card_title(card: Card) -> String {
    match card {
        Card::Question(_) => deck(Deck::Reasoning),
        Card::Equipment(equipment) => equipment_title(equipment),
        Card::HealingWater => text!("Healing Water"),
        Card::Judgment => text!("Judgment"),
        Card::Advent => text!("Advent"),
        Card::Cookie => text!("Cookie"),
        Card::Mirror => text!("Mirror"),
        Card::GuardianAngel => text!("Guardian Angel"),
        Card::SealedWisdom => text!("Sealed Wisdom"),
        Card::FirstAid => text!("First Aid"),
        Card::Blessing => text!("Blessing"),
        Card::VampireBat => text!("Vampire Bat"),
        Card::Henchman => text!("Henchman"),
        Card::BlackDog => text!("Black Dog"),
        Card::Riot => text!("Riot"),
        Card::BananaPeel => text!("Banana Peel"),
        Card::CursedDoll => text!("Cursed Doll"),
        Card::DarkRitual => text!("Dark Ritual"),
    }
}

/// A sentence on what a card does.
pub(super) fn card_effect(card: Card) -> String {
    match card {
        Card::Question(question) => question_effect(question),
        Card::Equipment(equipment) => equipment_effect(equipment),
        Card::HealingWater => text!("The drawer heals 2."),
        Card::Judgment => text!("Everyone else takes 2 damage."),
        Card::Advent => text!("A Raider may reveal to heal fully."),
        Card::Cookie => text!("Alice or Ulrich may reveal to heal fully."),
        Card::Mirror => text!("A Shadow other than Ulrich is revealed."),
        Card::GuardianAngel => text!("Attacks do nothing to the drawer for now."),
        Card::SealedWisdom => text!("The drawer takes another turn."),
        Card::FirstAid => text!("Sets anyone's damage to 7."),
        Card::Blessing => text!("Another player heals by a die's roll."),
        Card::VampireBat => text!("Another player takes 2 damage, and the drawer heals 1."),
        Card::Henchman => text!("The drawer steals an equipment card."),
        Card::BlackDog => text!("The drawer and another player each take 2 damage."),
        Card::Riot => text!("Everyone in a rolled area takes 3 damage."),
        Card::BananaPeel => text!("The drawer gives a card away or, with none, takes 1 damage."),
        Card::CursedDoll => {
            text!("Another player takes 3 damage; but one time in three, the drawer does.")
        }
        Card::DarkRitual => text!("A Shadow may reveal to heal fully."),
    }
}

/// The name of an equipment card.
pub(super) fn equipment_title(card: Equipment) -> String {
    match card {
        Equipment::HolyGrail => text!("Holy Grail"),
        Equipment::Sabre => text!("Sabre"),
        Equipment::LeftPistol => text!("Left Pistol"),
        Equipment::RightPistol => text!("Right Pistol"),
        Equipment::Crossbow => text!("Crossbow"),
        Equipment::GatlingGun => text!("Gatling Gun"),
        Equipment::Masamune => text!("Masamune"),
        Equipment::Compass => text!("Compass"),
        Equipment::Rosary => text!("Rosary"),
        Equipment::Brooch => text!("Brooch"),
        Equipment::Excalibur => text!("Excalibur"),
        Equipment::Robe => text!("Robe"),
    }
}

/// A sentence on what an equipment card does.
fn equipment_effect(card: Equipment) -> String {
    match card {
        Equipment::Sabre | Equipment::LeftPistol | Equipment::RightPistol | Equipment::Crossbow => {
            text!("Its holder's attacks do 1 more damage.")
        }
        Equipment::HolyGrail => text!("No damage from the Dog, the Bat or the Doll."),
        Equipment::GatlingGun => text!("An attack hits everyone in range."),
        Equipment::Masamune => text!("Its holder must attack, and never misses."),
        Equipment::Compass => text!("Roll twice to move, and choose."),
        Equipment::Rosary => text!("Keep all of a victim's equipment."),
        Equipment::Brooch => text!("No damage from City Hall."),
        Equipment::Excalibur => text!("A revealed Raider's attacks do 2 more damage."),
        Equipment::Robe => text!("Attacks by and on its holder do 1 less damage."),
    }
}
