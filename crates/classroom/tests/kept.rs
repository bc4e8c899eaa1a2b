//! Saved experiments and lesson progress.
#![allow(clippy::unwrap_used)]

use turncoat_classroom::kept::{Kept, MOST_EXPERIMENTS, Progress, Shelf, Shelved};
use turncoat_classroom::workshop::{Draft, Drafts};

const SHELF: &str = include_str!("../../../tests/frozen/my-experiments-v1.json");

#[test]
fn frozen_work_opens_whole_and_is_written_back_the_same() {
    let shelf = Shelf::read(SHELF).unwrap();
    assert_eq!(shelf.experiments[0].name, "3年B組 <b>&</b>");
    assert_eq!(
        shelf.experiments.iter().filter(|one| turncoat_lab::link::open(&one.link).is_ok()).count(),
        2
    );
    assert_eq!(Shelf::read(&shelf.write()), Ok(shelf));
    let progress = Progress::read(include_str!("../../../tests/frozen/progress-v1.json")).unwrap();
    assert_eq!(
        (progress.lessons[&2].step, &progress.lessons[&2].answers[&2][..]),
        (3, &[40, 50, 60, 70, 80][..])
    );
    assert_eq!(Progress::read(&progress.write()), Ok(progress));
}

#[test]
fn damage_and_newer_versions_are_told_apart() {
    let refusal = |text: &str| Shelf::read(text).unwrap_err().key;
    assert!(
        (0..SHELF.trim_end().len())
            .filter_map(|end| SHELF.get(..end))
            .all(|cut| refusal(cut) == "damaged-work")
    );
    assert_eq!(refusal(r#"{"version": 2, "folders": []}"#), "newer-version");
    assert_eq!(
        refusal(&format!(r#"{{"version": 1, "x": {}"#, "[".repeat(100_000))),
        "damaged-work"
    );
    assert_eq!(refusal(&" ".repeat(9 << 20)), "big-work");
}

#[test]
fn an_import_adds_only_what_is_new_and_all_or_nothing() {
    let mut shelf = Shelf::read(SHELF).unwrap();
    let one = |name: String, link: &str| Shelved { name, link: link.to_owned() };
    assert_eq!(shelf.add(&[shelf.experiments[1].clone(), one("New".into(), "#/x")]), Ok(1));
    let before = shelf.clone();
    let many: Vec<_> = (0..MOST_EXPERIMENTS).map(|name| one(name.to_string(), "#/x")).collect();
    assert_eq!(shelf.add(&many).unwrap_err().key, "full-shelf");
    assert_eq!(
        shelf.add(&[many[0].clone(), one("Out".into(), "javascript:alert(1)")]).unwrap_err().key,
        "foreign-link"
    );
    assert_eq!(shelf, before);
}

#[test]
fn frozen_drafts_open_whole_and_an_edit_replaces_only_its_own_draft() {
    let mut drafts = Drafts::read(include_str!("../../../tests/frozen/drafts-v1.json")).unwrap();
    let [first, second] = <[Draft; 2]>::try_from(drafts.drafts.clone()).unwrap();
    assert_eq!((first.name.as_str(), second.script.as_str()), ("2班 <b>", "fn play(view) {"));
    let edited = Draft { script: "fn play(view) {}".into(), ..second.clone() };
    drafts.keep(Some(&second), &edited);
    assert_eq!(Drafts::read(&drafts.write()).unwrap().drafts, [edited, first]);
}
