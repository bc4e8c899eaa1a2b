//! Simulated games, as records.
#![allow(dead_code, clippy::unwrap_used)]

use turncoat_core::{Game, GameId, Lineup, Player, Referee};
use turncoat_werewolf::{Record, Rules, Werewolf};

pub fn recruit(keys: &str) -> (Rules, Player<Werewolf>) {
    turncoat_lab::link::open(&format!("#/experiment/custom?game=werewolf&{keys}"))
        .unwrap()
        .plan()
        .other_player()
        .unwrap()
}

pub fn play(rules: &Rules, players: &mut [Player<Werewolf>], number: u64) -> Record {
    let (id, mut referee, mut lineup) =
        (GameId { seed: 1, number }, Referee::<Werewolf>::recording(), Lineup::default());
    let mut game = referee.deal(rules, &[], id);
    lineup.seat(game.seats(), players);
    referee.play(&mut game, id, lineup, false).unwrap();
    Record::of(
        &game,
        referee.record(),
        game.seats().map(|seat| format!("p{}", seat.0 + 1)).collect(),
    )
}

pub fn games(keys: &str, numbers: std::ops::Range<u64>) -> Vec<Record> {
    let rules = recruit(keys).0;
    let mut players: Vec<_> = (0..rules.cast.seats()).map(|_| recruit(keys).1).collect();
    numbers.map(|number| play(&rules, &mut players, number)).collect()
}

pub fn seeded(cases: u32) -> proptest::test_runner::Config {
    proptest::test_runner::Config {
        cases,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

/// `text` with a few pieces cut out, doubled or swapped for others.
pub fn damaged(text: &str, edits: &[(usize, usize, usize)]) -> String {
    const PIECES: [&str; 14] = [
        "",
        ",",
        "\n",
        "0",
        "1",
        "7",
        "19",
        "-1",
        "255",
        "99999999999",
        "(",
        "é",
        "DEAD",
        "WEREWOLF",
    ];
    let mut pieces: Vec<&str> = text
        .split_inclusive([',', '\n', ':', ' ', '['])
        .flat_map(|piece| <[&str; 2]>::from(piece.split_at(piece.len() - 1)))
        .collect();
    for &(at, from, with) in edits {
        let (at, from) = (at % pieces.len(), from % pieces.len());
        pieces[at] = PIECES.get(with % 20).copied().unwrap_or(pieces[from]);
    }
    pieces.concat()
}
