//! A class tournament, from what is pasted to the ranking.
#![allow(clippy::unwrap_used)]

mod common;

use common::{GAMES, experiment};
use turncoat_classroom::tournament::{Bill, DEALS, Entries, MOST_ENTRANTS, Standings};
use turncoat_lab::{file, link};
use turncoat_script::Tournament;

const RANDOM: &str = "fn decide(view) { pick(view.moves) }";
const IDLE: &str = "fn decide(view) {}";

fn bill(game: &str, scripts: &[(&str, &str)]) -> Bill {
    let mut entries = Entries::default();
    scripts
        .iter()
        .for_each(|(name, script)| entries.add_file(&format!("{name}.rhai"), Ok((*script).into())));
    entries.bill(game, 1).0.unwrap()
}

fn standings(bill: &Bill, rounds: impl Iterator<Item = u32>) -> Standings {
    let (mut tournament, mut standings) = (Tournament::new(bill).unwrap(), Standings::new(bill));
    rounds.for_each(|round| standings.add(tournament.play(round).unwrap()));
    standings
}

#[test]
fn in_a_round_everyone_has_each_role_equally_often() {
    let names = ["a", "b", "c", "d", "e", "f", "g"].map(|name| (name, IDLE));
    for game in GAMES {
        let sheets = Tournament::new(&bill(game, &names)).unwrap().play(3).unwrap().sheets;
        let games: Vec<_> =
            sheets.iter().map(|sheet| sheet.roles.map(|[_, games]| games)).collect();
        assert!(games.iter().all(|own| *own == games[0]), "{game}: {games:?}");
        if game == "werewolf" {
            assert_eq!(games[0].iter().sum::<u32>(), 5 * DEALS);
            assert_eq!(games[0].iter().max(), Some(&(2 * DEALS)));
        }
    }
}

#[test]
fn twins_tie_a_worse_script_is_last_and_the_order_of_rounds_changes_nothing() {
    let bill = bill("raiders", &[("Twin A", IDLE), ("Twin B", IDLE), ("Random", RANDOM)]);
    let forwards = standings(&bill, 0..30);
    let table = forwards.table();
    assert_eq!(table[0].cells[2], "3. Random");
    assert_eq!(table[1].cells, ["1–2 (tie)", "1–2 (tie)", "3"]);
    assert!(forwards.finding().contains("any of 2"));
    assert_eq!(standings(&bill, (0..30).rev()), forwards);
}

#[test]
fn errors_cost_their_own_entrant_the_move_and_stop_nobody() {
    let scripts = [
        ("=Loop", "fn vote(view) { loop {} }"),
        ("Sound", IDLE),
        ("Typo", "fn vote(view {"),
        ("Wrong", "fn vote(view) { 99 }"),
    ];
    let bill = bill("werewolf", &scripts);
    let sheets = Tournament::new(&bill).unwrap().play(0).unwrap().sheets;
    let games = |at: usize| sheets[at].roles.iter().map(|[_, games]| games).sum::<u32>();
    assert_eq!([0, 1, 2, 3].map(games), [50, 50, 0, 50]);
    // Everyone lives to the first vote.
    assert!(sheets[0].forfeits >= 50 && sheets[1].forfeits == 0 && sheets[3].forfeits >= 50);
    let standings = standings(&bill, 0..1);
    let faults: Vec<String> = standings.faults().into_iter().map(|(_, why)| why).collect();
    assert!(
        faults[0].contains("game 1")
            && faults[0].contains("line 1")
            && faults[1].starts_with("Typo did not play")
    );
    let csv = standings.to_csv();
    assert!(csv.contains("\n'=Loop,") && csv.lines().count() == 5, "{csv}");
}

#[test]
fn links_are_found_as_people_paste_them() {
    let scripted = |game: &str, name: &str| experiment(game, &format!("// {name}\n{RANDOM}"), "");
    let address = |game: &str, name: &str| {
        format!("https://example.org/class/{}", link::write(&scripted(game, name)))
    };
    let wrapped = address("werewolf", "Wrapped");
    let mut entries = Entries::default();
    entries.add_links(&format!(
        "Hello all,\r\n\r\n{}.\r\n2班,{}\r\nTeam 3: <{}>\r\n> {}\r\n> {}\r\n\r\n{}\r\n{}\r\n#/experiment/raiders-accuracy",
        address("werewolf", "Bare"),
        address("werewolf", "Unused"),
        address("werewolf", "Unused"),
        &wrapped[..70],
        &wrapped[70..],
        address("raiders", "Stray"),
        &wrapped[..wrapped.len() - 30],
    ));
    entries.add_file("work/Filed.toml", Ok(file::write(&scripted("werewolf", "Unused"))));
    let (bill, left_out) = entries.bill(entries.game().unwrap(), 1);
    let names: Vec<String> =
        bill.unwrap().entrants.into_iter().map(|entrant| entrant.name).collect();
    assert_eq!(names, ["2班", "Bare", "Filed", "Team 3", "Wrapped"]);
    assert!(
        matches!(&left_out[..], [hello, cut, plain, stray] if hello.contains("Hello all") && cut.starts_with("Line 10") && plain.contains("no script") && stray.contains("another game")),
        "{left_out:?}"
    );
}

#[test]
fn one_entrant_is_refused_and_one_too_many_is_left_out() {
    let class = |count: usize| {
        let mut entries = Entries::default();
        (0..count).for_each(|name| entries.add_file(&format!("{name}.rhai"), Ok(IDLE.into())));
        entries.bill("werewolf", 1)
    };
    assert_eq!(class(1).0.unwrap_err().key, "entrants");
    let (bill, left_out) = class(MOST_ENTRANTS + 1);
    assert_eq!(bill.unwrap().entrants.len(), MOST_ENTRANTS);
    assert!(matches!(&left_out[..], [last] if last.starts_with("200: ")), "{left_out:?}");
}

#[test]
fn the_only_script_that_can_play_is_not_ranked() {
    let standings = standings(&bill("werewolf", &[("Broken", "fn vote("), ("Good", IDLE)]), 0..12);
    assert_eq!(standings.finding(), "Only Good could play, so there is no ranking.");
    assert!(standings.table()[0].cells.is_empty() && !standings.claims_difference());
    assert_eq!(standings.not_ranked().len(), 2);
}

#[test]
fn of_identical_scripts_one_is_seldom_said_to_be_ahead() {
    let twins = bill(
        "werewolf",
        &["a", "b", "c"].map(|name| (name, "fn vote(view) { pick(view.others) }")),
    );
    let claims =
        |seed: &u64| standings(&Bill { seed: *seed, ..twins.clone() }, 0..10).claims_difference();
    // At 5%, 60 tournaments give 3 claims, and more than 8 once in 300 tries.
    assert!((1..=60).filter(claims).count() <= 8);
}

#[test]
fn a_script_that_passes_the_limit_on_all_operations_is_tried_again_in_the_next_round() {
    let slow = "fn vote(view) { if view.game == 10 { loop { try { [1].map(|x| { loop {} }) } catch {} } } }";
    let bill = bill("werewolf", &[("Slow", slow), ("Sound", IDLE)]);
    let mut tournament = Tournament::new(&bill).unwrap();
    let first = tournament.play(0).unwrap();
    // Everyone lives to the first vote, in the tenth game and in the forty after it.
    assert!(first.sheets[0].forfeits > 40 && first.sheets[1].forfeits == 0);
    assert_eq!(tournament.play(0).unwrap(), first);
}
