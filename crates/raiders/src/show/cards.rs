//! The names of places, characters and cards, and what each does.

use turncoat_core::{Role, text, tr};

use crate::{Area, Card, Character, Condition, Deck, Effect, Equipment, Faction, Question, SPEC};

/// An area's name.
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

/// What is done there.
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

pub(super) fn deck(deck: Deck) -> String {
    match deck {
        Deck::Reasoning => text!("Reasoning card"),
        Deck::White => text!("White card"),
        Deck::Black => text!("Black card"),
    }
}

pub(super) fn faction(faction: Faction) -> String {
    tr(SPEC.roles[faction.index()].label)
}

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

fn question(Question { condition, effect }: Question) -> String {
    let who = match condition {
        Condition::Among(named) => {
            let named: Vec<String> = Faction::ALL
                .iter()
                .filter(|&&one| named.contains(one))
                .map(|&one| faction(one))
                .collect();
            match &named[..] {
                [first, second] => text!("A {first} or a {second}", first, second),
                _ => text!("A {faction}", faction = named.concat()),
            }
        }
        Condition::Frail => text!("Anyone with at most 11 HP"),
        Condition::Sturdy => text!("Anyone with at least 12 HP"),
        Condition::Anyone => text!("Whoever gets it"),
    };
    match effect {
        Effect::Demand => text!("{who} gives the sender a card, or takes 1 damage.", who),
        Effect::Wound(amount) => text!("{who} takes {amount} damage.", who, amount),
        Effect::Soothe => text!("{who} heals 1 or, if unhurt, takes 1 damage.", who),
        Effect::Show => text!("{who} shows the sender their character.", who),
    }
}

fn equipment(card: Equipment) -> (String, String) {
    let weapon = text!("Its holder's attacks do 1 more damage.");
    match card {
        Equipment::HolyGrail => {
            (text!("Holy Grail"), text!("No damage from the Dog, the Bat or the Doll."))
        }
        Equipment::Sabre => (text!("Sabre"), weapon),
        Equipment::LeftPistol => (text!("Left Pistol"), weapon),
        Equipment::RightPistol => (text!("Right Pistol"), weapon),
        Equipment::Crossbow => (text!("Crossbow"), weapon),
        Equipment::GatlingGun => (text!("Gatling Gun"), text!("An attack hits everyone in range.")),
        Equipment::Masamune => {
            (text!("Masamune"), text!("Its holder must attack, and never misses."))
        }
        Equipment::Compass => (text!("Compass"), text!("Roll twice to move, and choose.")),
        Equipment::Rosary => (text!("Rosary"), text!("Keep all of a victim's equipment.")),
        Equipment::Brooch => (text!("Brooch"), text!("No damage from City Hall.")),
        Equipment::Excalibur => {
            (text!("Excalibur"), text!("A revealed Raider's attacks do 2 more damage."))
        }
        Equipment::Robe => (text!("Robe"), text!("Attacks by and on its holder do 1 less damage.")),
    }
}

fn face(card: Card) -> (String, String) {
    match card {
        Card::Question(asked) => (deck(Deck::Reasoning), question(asked)),
        Card::Equipment(card) => equipment(card),
        Card::HealingWater => (text!("Healing Water"), text!("The drawer heals 2.")),
        Card::Judgment => (text!("Judgment"), text!("Everyone else takes 2 damage.")),
        Card::Advent => (text!("Advent"), text!("A Raider may reveal to heal fully.")),
        Card::Cookie => (text!("Cookie"), text!("Alice or Ulrich may reveal to heal fully.")),
        Card::Mirror => (text!("Mirror"), text!("A Shadow other than Ulrich is revealed.")),
        Card::GuardianAngel => {
            (text!("Guardian Angel"), text!("Attacks do nothing to the drawer for now."))
        }
        Card::SealedWisdom => (text!("Sealed Wisdom"), text!("The drawer takes another turn.")),
        Card::FirstAid => (text!("First Aid"), text!("Sets anyone's damage to 7.")),
        Card::Blessing => (text!("Blessing"), text!("Another player heals by a die's roll.")),
        Card::VampireBat => {
            (text!("Vampire Bat"), text!("Another player takes 2 damage, and the drawer heals 1."))
        }
        Card::Henchman => (text!("Henchman"), text!("The drawer steals an equipment card.")),
        Card::BlackDog => {
            (text!("Black Dog"), text!("The drawer and another player each take 2 damage."))
        }
        Card::Riot => (text!("Riot"), text!("Everyone in a rolled area takes 3 damage.")),
        Card::BananaPeel => (
            text!("Banana Peel"),
            text!("The drawer gives a card away or, with none, takes 1 damage."),
        ),
        Card::CursedDoll => (
            text!("Cursed Doll"),
            text!("Another player takes 3 damage; but one time in three, the drawer does."),
        ),
        Card::DarkRitual => (text!("Dark Ritual"), text!("A Shadow may reveal to heal fully.")),
    }
}

pub(super) fn title(card: Card) -> String {
    face(card).0
}

pub(super) fn effect(card: Card) -> String {
    face(card).1
}
