//! Listing, running, training, replaying and tournaments.

use serde_json::Value;

use crate::common::{Folder, assert_contains};

/// Runs the command in an empty folder, checks that it succeeds with no warning, and returns its
/// stdout.
fn turncoat(args: &str) -> String {
    let outcome = Folder::new().run(args).succeeded();
    assert_eq!(outcome.stderr, "");
    outcome.stdout
}

#[test]
fn list_gives_each_name_with_its_question() {
    let list = turncoat("list");
    let line = list.lines().find(|line| line.starts_with("raiders-accuracy ")).unwrap();
    assert!(line.ends_with("Does knowing your enemy help?"), "{line}");
    assert_eq!(list.lines().count(), turncoat_lab::builtin::names().count());
}

#[test]
fn a_key_with_no_seat_runs_with_a_warning_on_stderr() {
    let folder = Folder::with_file("e.toml", "game = 'werewolf'");
    let outcome = folder.run("run e.toml --games 9 --set seats.medium.agent=random").succeeded();
    assert_eq!(
        outcome.stderr,
        "warning: seats.medium.agent affects no seat. The game deals no medium.\n"
    );
}

#[test]
fn threads_and_links_give_the_same_bytes() {
    let run = "run raiders-pairs --games 3000 --seed 7 --set rules.variant=original --format json";
    let json = turncoat(&format!("{run} --threads 1"));
    assert_eq!(turncoat(&format!("{run} --threads 5")), json);

    let report: Value = serde_json::from_str(&json).unwrap();
    let link = report["link"].as_str().unwrap();
    assert_eq!(turncoat(&format!("run https://example.org/site/{link} --format json")), json);
}

#[test]
fn the_table_and_the_csv_have_a_row_for_each_point() {
    // 58.3% is a published figure that `experiments/raiders-rules.toml` holds.
    let table = turncoat("run raiders-rules --games 50");
    assert_contains(&table, &["\nOriginal ", "58.3%", "Link: #/"]);

    let csv = turncoat("run raiders-rules --games 50 --format csv");
    assert!(csv.starts_with("label,rules.variant,games,wins,win_rate,ci_low,ci_high,"), "{csv}");
    assert_eq!(csv.lines().count(), 3);
}

#[test]
fn shift_jis_is_read_and_a_western_code_page_is_not_mistaken_for_it() {
    let (in_shift_jis, ..) =
        encoding_rs::SHIFT_JIS.encode("game = 'raiders'\ngames = 5\ntitle = '陣営の推定'");
    let table = Folder::with_file("e.toml", in_shift_jis).run("run e.toml").succeeded().stdout;
    assert!(table.starts_with("陣営の推定\n"), "{table}");

    let in_latin_1 = b"game = 'raiders'\ntitle = 'r\xe9gles'";
    Folder::with_file("e.toml", in_latin_1).run("run e.toml").assert_refused(&["Line 2", "UTF-8"]);
}

#[test]
fn a_trained_table_can_be_saved_and_seated() {
    let trained = turncoat("train werewolf-learning --point 2 --set training.games=500");
    assert_contains(&trained, &["subject.exploration,softmax"]);
    let folder = Folder::with_file("e.toml", &trained);
    let report = folder.run("run e.toml --games 50").succeeded().stdout;
    assert_contains(&report, &["\nTrained table "]);

    // The link names the file, so the file is read again.
    let link = report.rsplit("Link: ").next().unwrap().trim();
    folder.write("e.toml", &trained.as_bytes()[..trained.len() / 2]);
    folder.run(&format!("run {link}")).assert_refused(&["e.toml: The table is cut short"]);
}

#[test]
fn a_refusal_exits_2_and_names_its_cause() {
    let cases: [(&str, &[&str]); 12] = [
        ("run raiders-acuracy", &["\"raiders-acuracy\"", "raiders-accuracy"]),
        ("run missing.toml", &["missing.toml"]),
        ("run e.toml", &["e.toml", "Line 2", "\"sed\"", "seed"]),
        ("run .", &["directory"]),
        ("run raiders-rules --games -1", &["games", "\"-1\"", "100,000,000"]),
        ("run raiders-rules --set seed", &["KEY=VALUE"]),
        ("run raiders-rules --set subject.estimator.known=5", &["\"5\"", "0 to 4"]),
        ("train werewolf-learning --point 5", &["--point", "[1, 2, 3, 4]"]),
        (
            "run werewolf-learning --set subject.agent=trained --set subject.table=lost.csv",
            &["\"lost.csv\""],
        ),
        ("run raiders-rules --threads 0", &["--threads", "1..=1024"]),
        ("run raiders-rules --format xml", &["xml", "json"]),
        ("run #/experiment/raiders-rules?v=9", &["newer"]),
    ];
    let folder = Folder::with_file("e.toml", "game = 'raiders'\nsed = 1");
    for (args, words) in cases {
        folder.run(args).assert_refused(words);
    }
}

#[test]
fn replay_prints_a_game_that_its_link_prints_again() {
    let replay = "replay saboteur-collusion --point 2 --game 7";
    let json = turncoat(&format!("{replay} --format json"));
    let game: Value = serde_json::from_str(&json).unwrap();
    let link = game["link"].as_str().unwrap();
    assert_eq!(turncoat(&format!("replay {link} --format json")), json);

    let last_step = game["steps"].as_array().unwrap().last().unwrap();
    assert_contains(&turncoat(replay), &[last_step["lines"][0].as_str().unwrap()]);
}

#[test]
fn replay_refuses_a_game_that_is_not_there() {
    let folder = Folder::new();
    for (option, words) in [
        ("--game 51", "games 1 to 50"),
        ("--game 0", "no game 0"),
        ("--point 3", "points 1 to 2"),
        ("--view 7", "only 6 seats"),
    ] {
        let outcome = folder.run(&format!("replay saboteur-collusion --games 50 {option}"));
        outcome.assert_refused(&[words]);
    }
}

#[test]
fn a_script_runs_from_its_file_and_its_error_says_how_to_see_it() {
    let endless_in_game_nine = "\
game = 'werewolf'
games = 50
script = '''
fn vote(view) {
  if view.game == 9 { loop {} }
}'''";
    let folder = Folder::with_file("e.toml", endless_in_game_nine);
    folder.run("run e.toml --games 8").succeeded();
    folder.run("run e.toml").assert_refused(&["line 2", "--point 1 --game 9"]);

    // The CSV has its headings, and a row for the script and for each of the three starters.
    let csv = folder.run("tournament e.toml --starters --rounds 2 --format csv").succeeded().stdout;
    assert_eq!(csv.lines().count(), 5, "{csv}");
    assert_contains(&csv, &["\ne,"]);
}

#[test]
fn broken_entries_are_listed_and_cost_the_others_nothing() {
    let files: [(&str, &[u8]); 6] = [
        ("a/k.rhai", b"fn vote(view) { pick(view.others) }"),
        ("b/k.rhai", b"fn vote(view) { let l = view.others; l.sort(|a, b| b - a); l[0] }"),
        ("binary.rhai", b"\x00\xff\xfe\x81\x00"),
        ("empty.rhai", b""),
        ("huge.rhai", &[b' '; 1 << 20]),
        ("stray.toml", b"game = 'saboteur'\nscript = 'fn play(view) {}'"),
    ];
    let folder = Folder::new();
    for (name, contents) in files {
        folder.write(name, contents);
    }
    let names = files.map(|(name, _)| name).join(" ");
    for format in ["table", "csv", "json"] {
        let args = format!("tournament --rounds 1 --format {format} lost.rhai #/bad {names}");
        let standings = folder.run(&args).succeeded().stdout;
        assert_contains(
            &standings,
            &["a/k", "b/k", "binary", "empty", "huge", "stray", "lost", "Line 1"],
        );
        if format == "table" {
            assert_contains(&standings, &["any of 2 entrants"]);
        }
    }
}
