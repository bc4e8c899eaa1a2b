//! The command as a user runs it, from outside the checkout.
#![allow(clippy::unwrap_used)]

use std::process::Command;

use serde_json::Value;

/// Exit code, stdout and stderr, in a folder that holds only `e.toml`.
fn turncoat_with(file: &[u8], args: &[&str]) -> (i32, String, String) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("e.toml"), file).unwrap();
    let output = Command::new(env!("CARGO_BIN_EXE_turncoat"))
        .args(args)
        .current_dir(&folder)
        .output()
        .unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), out, err)
}

fn turncoat(args: &str) -> String {
    let (code, out, err) = turncoat_with(b"", &args.split(' ').collect::<Vec<_>>());
    assert_eq!((code, err.as_str()), (0, ""));
    out
}

#[test]
fn list_gives_each_name_with_its_question() {
    let list = turncoat("list");
    assert!(list.lines().any(|line| line.starts_with("raiders-accuracy")
        && line.ends_with("Does knowing your enemy help?")));
    assert_eq!(list.lines().count(), turncoat_lab::builtin::names().count());
}

#[test]
fn a_key_with_no_seat_runs_with_a_warning_on_stderr() {
    let args = ["run", "e.toml", "--games", "9", "--set", "seats.medium.agent=random"];
    let (code, _, err) = turncoat_with(b"game = 'werewolf'", &args);
    assert_eq!(code, 0);
    assert_eq!(err, "warning: seats.medium.agent affects no seat. The game deals no medium.\n");
}

#[test]
fn threads_and_links_give_the_same_bytes() {
    let run = "run raiders-pairs --games 3000 --seed 7 --set rules.variant=original --format json";
    let json = turncoat(&format!("{run} --threads 1"));
    assert_eq!(turncoat(&format!("{run} --threads 5")), json);
    let link = serde_json::from_str::<Value>(&json).unwrap()["link"].as_str().unwrap().to_owned();
    assert_eq!(turncoat(&format!("run https://example.org/site/{link} --format json")), json);
}

#[test]
fn the_table_and_the_csv_have_a_row_for_each_point() {
    let table = turncoat("run raiders-rules --games 50");
    assert!(table.contains("\nOriginal ") && table.contains("58.3%") && table.contains("Link: #/"));
    let csv = turncoat("run raiders-rules --games 50 --format csv");
    assert!(csv.starts_with("label,rules.variant,games,wins,win_rate,ci_low,ci_high,"));
    assert_eq!(csv.lines().count(), 3);
}

#[test]
fn shift_jis_is_read_and_a_western_code_page_is_not_mistaken_for_it() {
    let (japanese, ..) =
        encoding_rs::SHIFT_JIS.encode("game = 'raiders'\ngames = 5\ntitle = '陣営の推定'");
    assert!(turncoat_with(&japanese, &["run", "e.toml"]).1.starts_with("陣営の推定\n"));
    let (code, _, err) =
        turncoat_with(b"game = 'raiders'\ntitle = 'r\xe9gles'", &["run", "e.toml"]);
    assert!(code == 2 && err.contains("Line 2") && err.contains("UTF-8"), "{err}");
}

#[test]
fn a_trained_table_can_be_saved_and_seated() {
    let table = turncoat("train werewolf-learning --point 2 --set training.games=500");
    assert!(table.contains("subject.exploration,softmax"));
    let (code, out, _) = turncoat_with(table.as_bytes(), &["run", "e.toml", "--games", "50"]);
    assert!(code == 0 && out.contains("\nTrained table "), "{out}");

    let link = out.rsplit("Link: ").next().unwrap().trim();
    let (code, _, err) = turncoat_with(&table.as_bytes()[..table.len() / 2], &["run", link]);
    assert!(code == 2 && err.contains("e.toml: The table is cut short"), "{err}");
}

#[test]
fn a_refusal_exits_2_and_names_its_cause() {
    for (args, words) in [
        ("run raiders-acuracy", &["\"raiders-acuracy\"", "raiders-accuracy"][..]),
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
    ] {
        let (code, out, err) =
            turncoat_with(b"game = 'raiders'\nsed = 1", &args.split(' ').collect::<Vec<_>>());
        assert!(
            code == 2 && out.is_empty() && words.iter().all(|word| err.contains(word)),
            "{args}: {err}"
        );
    }
}

#[test]
fn replay_prints_a_game_that_its_link_prints_again_and_refuses_one_that_is_not_there() {
    let json = turncoat("replay saboteur-collusion --point 2 --game 7 --format json");
    let game: Value = serde_json::from_str(&json).unwrap();
    assert_eq!(turncoat(&format!("replay {} --format json", game["link"].as_str().unwrap())), json);
    let last = game["steps"].as_array().unwrap().last().unwrap()["lines"][0].as_str().unwrap();
    assert!(turncoat("replay saboteur-collusion --point 2 --game 7").contains(last));
    for (flag, number, words) in [
        ("--game", "51", "games 1 to 50"),
        ("--game", "0", "no game 0"),
        ("--point", "3", "points 1 to 2"),
        ("--view", "7", "only 6 seats"),
    ] {
        let (code, out, err) =
            turncoat_with(b"", &["replay", "saboteur-collusion", "--games", "50", flag, number]);
        assert!(code == 2 && out.is_empty() && err.contains(words), "{err}");
    }
}

#[test]
fn a_script_runs_from_its_file_and_its_error_says_how_to_see_it() {
    let file = b"game = 'werewolf'\ngames = 50\nscript = '''\nfn vote(view) {\n  if view.game == 9 { loop {} }\n}'''";
    assert_eq!(turncoat_with(file, &["run", "e.toml", "--games", "8"]).0, 0);
    let (code, _, err) = turncoat_with(file, &["run", "e.toml"]);
    assert!(code == 2 && err.contains("line 2") && err.contains("--point 1 --game 9"), "{err}");
    let (code, out, _) = turncoat_with(
        file,
        &["tournament", "e.toml", "--starters", "--rounds", "2", "--format", "csv"],
    );
    assert!(code == 0 && out.lines().count() == 5 && out.contains("\ne,"), "{out}");
}

#[test]
fn broken_entries_are_listed_and_cost_the_others_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let files: [(&str, &[u8]); 6] = [
        ("a/k.rhai", b"fn vote(view) { pick(view.others) }"),
        ("b/k.rhai", b"fn vote(view) { let l = view.others; l.sort(|a, b| b - a); l[0] }"),
        ("binary.rhai", b"\x00\xff\xfe\x81\x00"),
        ("empty.rhai", b""),
        ("huge.rhai", &[b' '; 1 << 20]),
        ("stray.toml", b"game = 'saboteur'\nscript = 'fn play(view) {}'"),
    ];
    for (name, bytes) in files {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, bytes).unwrap();
    }
    for format in ["table", "csv", "json"] {
        let output = Command::new(env!("CARGO_BIN_EXE_turncoat"))
            .args(["tournament", "--rounds", "1", "--format", format, "lost.rhai", "#/bad"])
            .args(files.map(|(name, _)| name))
            .current_dir(&folder)
            .output()
            .unwrap();
        let out = String::from_utf8(output.stdout).unwrap();
        assert!(output.status.success(), "{out}");
        for name in ["a/k", "b/k", "binary", "empty", "huge", "stray", "lost", "Line 1"] {
            assert!(out.contains(name), "{name}: {out}");
        }
        assert!(format != "table" || out.contains("any of 2 entrants"), "{out}");
    }
}
