//! The rounds of a class tournament, played by real scripts.

use turncoat_classroom::tournament::{DEALS_PER_ROUND, Entries, ScoreSheet, Setup, Standings};
use turncoat_script::Tournament;

use crate::common::game_names;

/// A script that makes every move at random.
const RANDOM: &str = "fn decide(view) { pick(view.moves) }";
/// A script that leaves every move to the built-in player.
const IDLE: &str = "fn decide(view) {}";
/// The games that an entrant plays in a round of Werewolf, which has five seats.
const WEREWOLF_GAMES: u64 = 5 * DEALS_PER_ROUND as u64;

/// A tournament of `game` between these names and scripts.
fn setup(game: &str, entrants: &[(&str, &str)]) -> Setup {
    let mut entries = Entries::default();
    for (name, script) in entrants {
        entries.add_file(&format!("{name}.rhai"), Ok((*script).to_owned()));
    }
    entries.select(game, 1).setup.unwrap()
}

/// Plays the rounds with these `numbers`, in this order.
fn play(setup: &Setup, numbers: impl Iterator<Item = u32>) -> Standings {
    let mut tournament = Tournament::new(setup).unwrap();
    let mut standings = Standings::new(setup);
    for number in numbers {
        standings.add(tournament.play(number).unwrap());
    }
    standings
}

/// The number of games in each role on `sheet`.
fn games_by_role(sheet: &ScoreSheet) -> [u64; ScoreSheet::MOST_ROLES] {
    sheet.by_role().map(|rate| rate.games)
}

#[test]
fn in_a_round_everyone_has_each_role_equally_often() {
    let entrants = ["a", "b", "c", "d", "e", "f", "g"].map(|name| (name, IDLE));
    for game in game_names() {
        let sheets = Tournament::new(&setup(game, &entrants)).unwrap().play(3).unwrap().sheets;
        let first = games_by_role(&sheets[0]);
        for sheet in &sheets {
            assert_eq!(games_by_role(sheet), first, "{game}");
        }
        if game == "werewolf" {
            assert_eq!(sheets[0].total().games, WEREWOLF_GAMES);
            // Two of the five seats are villagers.
            assert_eq!(first.into_iter().max(), Some(2 * u64::from(DEALS_PER_ROUND)));
        }
    }
}

#[test]
fn twins_tie_a_worse_script_is_last_and_the_order_of_rounds_changes_nothing() {
    let setup = setup("raiders", &[("Twin A", IDLE), ("Twin B", IDLE), ("Random", RANDOM)]);
    let standings = play(&setup, 0..30);
    let [entrants, true_places, ..] = &standings.table()[..] else { panic!("too few columns") };
    assert_eq!(entrants.cells[2], "3. Random");
    assert_eq!(true_places.cells, ["1–2 (tie)", "1–2 (tie)", "3"]);
    assert!(standings.finding().contains("any of 2"));

    assert_eq!(play(&setup, (0..5).rev()), play(&setup, 0..5));
}

#[test]
fn errors_cost_their_own_entrant_the_move_and_stop_nobody() {
    let entrants = [
        ("=Loop", "fn vote(view) { loop {} }"),
        ("Sound", IDLE),
        ("Typo", "fn vote(view {"),
        ("Wrong", "fn vote(view) { 99 }"),
    ];
    let setup = setup("werewolf", &entrants);
    let round = Tournament::new(&setup).unwrap().play(0).unwrap();
    let [endless, sound, typo, wrong] = &round.sheets[..] else { panic!("{round:?}") };
    for sheet in [endless, sound, wrong] {
        assert_eq!(sheet.total().games, WEREWOLF_GAMES);
    }
    assert_eq!(typo.total().games, 0);
    // Everyone lives to the first vote of each game.
    assert!(endless.forfeits >= WEREWOLF_GAMES);
    assert!(wrong.forfeits >= WEREWOLF_GAMES);
    assert_eq!(sound.forfeits, 0);

    let mut standings = Standings::new(&setup);
    standings.add(round);
    let faults: Vec<String> = standings.faults().into_iter().map(|(_, text)| text).collect();
    assert!(faults[0].contains("game 1") && faults[0].contains("line 1"), "{faults:?}");
    assert!(faults[1].starts_with("Typo did not play"), "{faults:?}");

    let csv = standings.to_csv();
    assert_eq!(csv.lines().count(), 1 + entrants.len(), "{csv}");
    // The apostrophe keeps a spreadsheet from running the name as a formula.
    assert!(csv.contains("\n'=Loop,"), "{csv}");
}

#[test]
fn the_only_script_that_can_play_is_not_ranked() {
    let standings = play(&setup("werewolf", &[("Broken", "fn vote("), ("Good", IDLE)]), 0..12);
    assert_eq!(standings.finding(), "Only Good could play, so there is no ranking.");
    assert!(standings.table()[0].cells.is_empty());
    assert!(!standings.claims_difference());
    assert_eq!(standings.not_ranked().len(), 2);
}

#[test]
fn of_identical_scripts_one_is_seldom_said_to_be_ahead() {
    let entrants = ["a", "b", "c"].map(|name| (name, "fn vote(view) { pick(view.others) }"));
    let triplets = setup("werewolf", &entrants);
    let claims_difference =
        |&seed: &u64| play(&Setup { seed, ..triplets.clone() }, 0..10).claims_difference();
    let claims = (1..=60).filter(claims_difference).count();
    // By the binomial distribution, 60 tournaments at 5% give more than 8 claims once in 350 tries.
    assert!(claims <= 8, "{claims}");
}

#[test]
fn a_script_that_passes_the_limit_on_all_operations_is_tried_again_in_the_next_round() {
    let slow_in_game_10 = "fn vote(view) {
        if view.game == 10 { loop { try { [1].map(|x| { loop {} }) } catch {} } }
    }";
    let setup = setup("werewolf", &[("Slow", slow_in_game_10), ("Sound", IDLE)]);
    let mut tournament = Tournament::new(&setup).unwrap();
    let round = tournament.play(0).unwrap();
    let [slow, sound] = &round.sheets[..] else { panic!("{round:?}") };
    // Everyone lives to the first vote, in the tenth game and in the forty after it.
    assert!(slow.forfeits > 40);
    assert_eq!(sound.forfeits, 0);
    assert_eq!(tournament.play(0).unwrap(), round);
}
