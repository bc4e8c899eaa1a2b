//! Tests that the conformance suite passes a sound game, and can fail.

use turncoat_core::conformance::check;

use crate::parity::{Flaw, Parity};

const SEED: u64 = 1;
const GAMES: u64 = 50;

#[test]
fn the_suite_passes_a_sound_game_and_names_each_flaw() {
    assert_eq!(check::<Parity>(&Flaw::None, SEED, GAMES), Ok(()));
    for (flaw, expected) in [
        (Flaw::ViewLeak, "a view leaks"),
        (Flaw::EventLeak, "an event leaks"),
        (Flaw::OffersIllegal, "offered"),
        (Flaw::HidesLegal, "not offered"),
        (Flaw::Unseeded, "replay differs"),
    ] {
        let failure = check::<Parity>(&flaw, SEED, GAMES).unwrap_err();
        assert!(failure.contains(expected), "{flaw:?}: {failure}");
    }
}
