//! No entry is lost or renamed, and a finding claims no more than the rounds show.
#![allow(clippy::unwrap_used)]

use serde_json::Value;
use turncoat_classroom::tournament::{Bill, Entries, Round, Sheet, Standings};
use turncoat_core::Stream;

const SCRIPT: &str = "fn vote(view) {}";
const LINK: &str = "#/experiment/custom?game=werewolf&script=fn%20vote(view)%7B%7D";

fn of_files(paths: &[&str]) -> Entries {
    let mut entries = Entries::default();
    let file = |(at, path): (usize, &&str)| (path.to_string(), Ok(format!("{SCRIPT} // {at}")));
    entries.add_files(paths.iter().enumerate().map(file));
    entries
}

fn names(entries: &Entries) -> Vec<String> {
    let bill = entries.bill("werewolf", 1).0.unwrap();
    bill.entrants.into_iter().map(|entrant| entrant.name).collect()
}

#[test]
fn files_keep_their_whole_names_and_namesakes_are_told_apart() {
    let long = "n".repeat(90);
    for (paths, expected) in [
        (
            &["x/k.aoki.rhai", "x/k.baba.RHAI.txt", "k.toml.rhai"][..],
            &["k.aoki", "k.baba", "k.toml"][..],
        ),
        (&["in/a/k.rhai", "in\\b\\k.rhai", "in/a/j.rhai"], &["a/k", "b/k", "j"]),
        (&["a/src/k.rhai", "b/src/k.rhai", "./k.rhai"], &["a/src/k", "b/src/k", "k"]),
        (&["k.rhai", "k.txt"], &["k (k.rhai)", "k (k.txt)"]),
        (&["k.rhai", "k.rhai", "k (1).rhai"], &["k (2)", "k (3)", "k (1)"]),
        (&[".rhai", &format!("{long}.rhai")], &[".rhai", &long]),
    ] {
        assert_eq!(names(&of_files(paths)), expected);
    }
}

#[test]
fn every_line_and_file_is_entered_or_refused_and_none_spoils_another() {
    let mut entries = Entries::default();
    entries.add_links(&format!(
        "Ann {LINK}\nBen\nhttps://example.org/lost\nCho {LINK}\nCho {LINK}\nDan forgot it\n\
         Eve {LINK}&games=x"
    ));
    entries.add_file("a/empty.txt", Ok(String::new()));
    entries.add_file("a/notes.txt", Ok("one\ntwo".into()));
    entries.add_file("a/fay.txt", Ok(LINK.into()));
    assert_eq!(names(&entries), ["Ann", "Cho", "fay"]);
    let (bill, left_out) = entries.bill("werewolf", 1);
    let bill = bill.unwrap();
    assert!(bill.entrants.iter().all(|entrant| entrant.script == "fn vote(view){}"));

    let mut standings = Standings::new(&bill).with_left_out(left_out);
    standings.add(Round { number: 0, sheets: vec![sheet(0); 3] });
    let refused = ["Line 2", "Line 3", "Line 6", "Line 7 Eve", "a/empty.txt", "a/notes.txt", "Cho"];
    let json: Value = serde_json::from_str(&standings.to_json()).unwrap();
    let listed = json["unranked"].as_array().unwrap().iter().map(|entry| &entry["name"]);
    assert_eq!(listed.collect::<Vec<_>>(), refused);
    let csv = standings.to_csv();
    let rows = csv.lines().skip(4).map(|row| row.split(',').next().unwrap());
    assert_eq!(rows.collect::<Vec<_>>(), refused);
}

#[test]
fn a_link_is_read_wherever_mail_has_wrapped_it() {
    for cut in 3..LINK.len() {
        let mut entries = Entries::default();
        entries.add_links(&format!("{}\n{}\nBen", &LINK[..cut], &LINK[cut..]));
        let scripts: Vec<&str> = entries.entrants.iter().map(|entrant| &*entrant.script).collect();
        assert_eq!(scripts, ["fn vote(view){}"], "{cut}");
        assert_eq!(entries.refused.len(), 1, "{cut}");
    }
}

/// A round of 50 games with so many `wins`.
fn sheet(wins: u32) -> Sheet {
    let mut sheet = Sheet::default();
    sheet.roles[0] = [wins, 50];
    sheet
}

fn class(count: usize) -> Bill {
    let mut entries = Entries::default();
    (0..count).for_each(|at| entries.add_file(&format!("{at:03}.rhai"), Ok(SCRIPT.into())));
    entries.bill("werewolf", 1).0.unwrap()
}

/// Ten rounds in which the first entrant wins each game by the chance `first`, and the rest by half.
fn tossed(bill: &Bill, first: f64, seed: u64) -> Standings {
    let mut stream = Stream::new(seed);
    let mut standings = Standings::new(bill);
    for number in 0..10 {
        let toss = |at: usize| {
            let chance = if at == 0 { first } else { 0.5 };
            sheet((0..50).map(|_| u32::from(stream.fraction() < chance)).sum())
        };
        standings.add(Round { number, sheets: (0..bill.entrants.len()).map(toss).collect() });
    }
    standings
}

#[test]
fn equal_entrants_are_told_apart_at_most_one_time_in_twenty_however_many_there_are() {
    const TRIALS: u64 = 400;
    let most = 0.05 * TRIALS as f64 + 3.0 * (0.05 * 0.95 * TRIALS as f64).sqrt();
    for count in [2, 5, 40] {
        let bill = class(count);
        let mut findings = 0;
        let mut tables = 0;
        for seed in 0..TRIALS {
            let standings = tossed(&bill, 0.5, seed);
            let tie = format!("1–{count} (tie)");
            findings += u32::from(standings.claims_difference());
            tables += u32::from(standings.table()[1].cells.iter().any(|cell| *cell != tie));
            assert_eq!(standings.finding().contains("clearly"), standings.claims_difference());
        }
        assert!(findings <= tables && f64::from(tables) <= most, "{count}: {findings}, {tables}");
    }
}

#[test]
fn a_large_gap_is_claimed_and_every_interval_holds_its_rate() {
    for (seed, first) in (0..20).zip([0.8, 1.0].into_iter().cycle()) {
        let standings = tossed(&class(5), first, seed);
        assert!(standings.finding().starts_with("000 is clearly first"), "{seed}");
        let json: Value = serde_json::from_str(&standings.to_json()).unwrap();
        assert_eq!(json["claims_difference"], true);
        for entrant in json["ranking"].as_array().unwrap() {
            let [low, rate, high] =
                ["ci_low", "win_rate", "ci_high"].map(|key| entrant[key].as_f64().unwrap());
            assert!([0.0, low, rate, high, 1.0].is_sorted(), "{entrant}");
        }
    }
}
