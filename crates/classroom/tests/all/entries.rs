//! No entry for a tournament is lost or renamed.

use serde_json::Value;
use turncoat_classroom::tournament::{Entries, MOST_ENTRANTS, Round, Standings};
use turncoat_lab::{Entry, Experiment, file, link};

use crate::common::{SCRIPT, class_of, sheet_with_wins};

/// A link to an experiment with [`LINKED_SCRIPT`].
const LINK: &str = "#/experiment/custom?game=werewolf&script=fn%20vote(view)%7B%7D";
/// The script in [`LINK`].
const LINKED_SCRIPT: &str = "fn vote(view){}";

/// The entries of a different script at each of these `paths`.
fn entries_from_files(paths: &[&str]) -> Entries {
    let mut entries = Entries::default();
    let file =
        |(index, path): (usize, &&str)| (path.to_string(), Ok(format!("{SCRIPT} // {index}")));
    entries.add_files(paths.iter().enumerate().map(file));
    entries
}

/// The names under which `entries` play a tournament of Werewolf.
fn names(entries: &Entries) -> Vec<String> {
    let setup = entries.select("werewolf", 1).setup.unwrap();
    setup.entrants.into_iter().map(|entrant| entrant.name).collect()
}

/// An experiment on `game` whose script has this `heading`.
fn experiment_with_heading(game: &str, heading: &str) -> Experiment {
    let script = format!("// {heading}\nfn decide(view) {{ pick(view.moves) }}");
    let base = link::open(&format!("#/experiment/custom?game={game}&games=200")).unwrap();
    base.amended(&[Entry::new("script", script)]).unwrap()
}

#[test]
fn files_keep_their_whole_names_and_namesakes_are_told_apart() {
    let assert_names = |paths: &[&str], expected: &[&str]| {
        assert_eq!(names(&entries_from_files(paths)), expected);
    };
    assert_names(
        &["x/k.aoki.rhai", "x/k.baba.RHAI.txt", "k.toml.rhai"],
        &["k.aoki", "k.baba", "k.toml"],
    );
    assert_names(&["in/a/k.rhai", "in\\b\\k.rhai", "in/a/j.rhai"], &["a/k", "b/k", "j"]);
    assert_names(&["a/src/k.rhai", "b/src/k.rhai", "./k.rhai"], &["a/src/k", "b/src/k", "k"]);
    assert_names(&["k.rhai", "k.txt"], &["k (k.rhai)", "k (k.txt)"]);
    assert_names(&["k.rhai", "k.rhai", "k (1).rhai"], &["k (2)", "k (3)", "k (1)"]);
    let long_name = "n".repeat(90);
    assert_names(&[".rhai", &format!("{long_name}.rhai")], &[".rhai", &long_name]);
}

#[test]
fn every_line_and_file_is_entered_or_refused_and_none_spoils_another() {
    let lines = [
        &format!("Ann {LINK}"),
        "Ben",
        "https://example.org/lost",
        &format!("Cho {LINK}"),
        &format!("Cho {LINK}"),
        "Dan forgot it",
        &format!("Eve {LINK}&games=x"),
    ];
    let mut entries = Entries::default();
    entries.add_links(&lines.join("\n"));
    entries.add_file("a/empty.txt", Ok(String::new()));
    entries.add_file("a/notes.txt", Ok("one\ntwo".into()));
    entries.add_file("a/fay.txt", Ok(LINK.into()));
    assert_eq!(names(&entries), ["Ann", "Cho", "fay"]);

    let selection = entries.select("werewolf", 1);
    let setup = selection.setup.unwrap();
    assert!(setup.entrants.iter().all(|entrant| entrant.script == LINKED_SCRIPT));

    let mut standings = Standings::new(&setup).with_left_out(selection.left_out);
    standings.add(Round { number: 0, sheets: vec![sheet_with_wins(0); setup.entrants.len()] });
    let refused = ["Line 2", "Line 3", "Line 6", "Line 7 Eve", "a/empty.txt", "a/notes.txt", "Cho"];

    let json: Value = serde_json::from_str(&standings.to_json()).unwrap();
    let names_in_json = json["unranked"].as_array().unwrap().iter().map(|entry| &entry["name"]);
    assert_eq!(names_in_json.collect::<Vec<_>>(), refused);

    let csv = standings.to_csv();
    let unranked_rows = csv.lines().skip(1 + setup.entrants.len());
    let names_in_csv = unranked_rows.map(|row| row.split(',').next().unwrap());
    assert_eq!(names_in_csv.collect::<Vec<_>>(), refused);
}

#[test]
fn a_link_is_read_wherever_mail_has_wrapped_it() {
    for cut in 3..LINK.len() {
        let (start, end) = LINK.split_at(cut);
        let mut entries = Entries::default();
        entries.add_links(&format!("{start}\n{end}\nBen"));
        let scripts: Vec<&str> = entries.entrants.iter().map(|entrant| &*entrant.script).collect();
        assert_eq!(scripts, [LINKED_SCRIPT], "{cut}");
        assert_eq!(entries.refused.len(), 1, "{cut}");
    }
}

#[test]
fn links_are_found_as_people_paste_them() {
    let address = |game: &str, heading: &str| {
        let fragment = link::write(&experiment_with_heading(game, heading));
        format!("https://example.org/class/{fragment}")
    };
    let wrapped = address("werewolf", "Wrapped");
    let lines = [
        "Hello all,",
        "",
        &format!("{}.", address("werewolf", "Bare")),
        &format!("2班,{}", address("werewolf", "Unused")),
        &format!("Team 3: <{}>", address("werewolf", "Unused")),
        &format!("> {}", &wrapped[..70]),
        &format!("> {}", &wrapped[70..]),
        "",
        &address("raiders", "Stray"),
        &wrapped[..wrapped.len() - 30],
        "#/experiment/raiders-accuracy",
    ];
    let mut entries = Entries::default();
    entries.add_links(&lines.join("\r\n"));
    let experiment_file = file::write(&experiment_with_heading("werewolf", "Unused"));
    entries.add_file("work/Filed.toml", Ok(experiment_file));

    assert_eq!(entries.game(), Some("werewolf"));
    assert_eq!(names(&entries), ["2班", "Bare", "Filed", "Team 3", "Wrapped"]);
    let left_out = entries.select("werewolf", 1).left_out;
    let [greeting, cut_short, unscripted, stray] = &left_out[..] else { panic!("{left_out:?}") };
    assert!(greeting.contains("Hello all"), "{greeting}");
    assert!(cut_short.starts_with("Line 10"), "{cut_short}");
    assert!(unscripted.contains("no script"), "{unscripted}");
    assert!(stray.contains("another game"), "{stray}");
}

#[test]
fn one_entrant_is_refused_and_one_too_many_is_left_out() {
    assert_eq!(class_of(1).select("werewolf", 1).setup.unwrap_err().key, "entrants");

    let selection = class_of(MOST_ENTRANTS + 1).select("werewolf", 1);
    assert_eq!(selection.setup.unwrap().entrants.len(), MOST_ENTRANTS);
    assert_eq!(selection.left_out, ["200: the tournament is full, with 200 entrants."]);
}
