//! A filled village holds its number of players, and gives villagers the seats that are left.

use turncoat_core::Message;
use turncoat_core::setting::{Scope, Settings, Value};

use crate::SPEC;

/// Returns the cards of a filled village, in the order villager, seer, medium, bodyguard, possessed
/// and wolf.
fn cards(players: u64, seers: u64, wolves: u64) -> Result<Vec<u8>, Message> {
    let settings = Settings::from([
        ("village".to_owned(), Value::Name("filled".to_owned())),
        ("players".to_owned(), Value::Whole(players)),
        ("roles.seer".to_owned(), Value::Whole(seers)),
        ("roles.werewolf".to_owned(), Value::Whole(wolves)),
    ]);
    (SPEC.deal)(&Scope::new(&settings)).map(|deal| deal.cards)
}

#[test]
fn each_seer_takes_the_seat_of_a_villager() {
    assert_eq!(cards(9, 1, 2), Ok(vec![6, 1, 0, 0, 0, 2]));
    assert_eq!(cards(9, 2, 2), Ok(vec![5, 2, 0, 0, 0, 2]));
    assert_eq!(cards(9, 7, 2), Ok(vec![0, 7, 0, 0, 0, 2]));
}

#[test]
fn a_village_that_cannot_be_played_is_refused() {
    let refusal = |seers, wolves| cards(9, seers, wolves).err().map(|message| message.key);
    assert_eq!(refusal(8, 2), Some("overfull-village"));
    assert_eq!(refusal(17, 17), Some("overfull-village"));
    assert_eq!(refusal(1, 0), Some("no-wolf"));
    assert_eq!(refusal(1, 5), Some("wolves-at-parity"));
    assert_eq!(refusal(1, 4), None);
}
