//! Saved work. The frozen files are in released formats, and must always open.

use turncoat_classroom::drafts::{Draft, Drafts};
use turncoat_classroom::storage::{
    MOST_BYTES, MOST_EXPERIMENTS, Measurement, Progress, SavedDetails, SavedExperiment,
    SavedExperiments, Stored,
};
use turncoat_lab::{Report, Run, RunOptions, link};

use crate::common::read_project_file;

/// The text of the frozen file of saved experiments.
fn frozen_experiments() -> String {
    read_project_file("tests/frozen/my-experiments-v1.json")
}

#[test]
fn frozen_experiments_open_whole_and_are_written_back_the_same() {
    let saved = SavedExperiments::read(&frozen_experiments()).unwrap();
    assert_eq!(saved.experiments[0].name, "3年B組 <b>&</b>");
    let experiment_links = saved.experiments.iter().filter(|one| link::open(&one.link).is_ok());
    assert_eq!(experiment_links.count(), 2);
    assert_eq!(SavedExperiments::read(&saved.write()), Ok(saved));
}

#[test]
fn frozen_progress_opens_whole_and_is_written_back_the_same() {
    let progress = Progress::read(&read_project_file("tests/frozen/progress-v1.json")).unwrap();
    let bookmark = &progress.lessons[&2];
    assert_eq!(bookmark.step, 3);
    assert_eq!(bookmark.answers[&2], [40, 50, 60, 70, 80]);
    assert_eq!(Progress::read(&progress.write()), Ok(progress));
}

#[test]
fn frozen_drafts_open_whole_and_an_edit_replaces_only_its_own_draft() {
    let mut drafts = Drafts::read(&read_project_file("tests/frozen/drafts-v1.json")).unwrap();
    let [first, second] = <[Draft; 2]>::try_from(drafts.drafts.clone()).unwrap();
    assert_eq!(first.name, "2班 <b>");
    assert_eq!(second.script, "fn play(view) {");

    let edited = Draft { script: "fn play(view) {}".into(), ..second.clone() };
    drafts.save(Some(&second), &edited);
    assert_eq!(Drafts::read(&drafts.write()).unwrap().drafts, [edited, first]);
}

#[test]
fn damage_and_newer_versions_are_told_apart() {
    let error_key = |text: &str| SavedExperiments::read(text).unwrap_err().key;
    let whole = frozen_experiments();
    for (end, _) in whole.trim_end().char_indices() {
        assert_eq!(error_key(&whole[..end]), "damaged-work", "cut at byte {end}");
    }
    let deeply_nested = format!(r#"{{"version": 1, "x": {}"#, "[".repeat(100_000));
    assert_eq!(error_key(&deeply_nested), "damaged-work");
    assert_eq!(error_key(r#"{"version": 2, "folders": []}"#), "newer-version");
    assert_eq!(error_key(&" ".repeat(MOST_BYTES + 1)), "big-work");
}

#[test]
fn an_import_adds_only_what_is_new_and_all_or_nothing() {
    let unchecked =
        |name: &str, link: &str| SavedExperiment { name: name.to_owned(), link: link.to_owned() };
    let mut saved = SavedExperiments::read(&frozen_experiments()).unwrap();
    let already_saved = saved.experiments[1].clone();
    assert_eq!(saved.add(&[already_saved, unchecked("New", "#/x")]), Ok(1));

    let before = saved.clone();
    let too_many: Vec<_> =
        (0..MOST_EXPERIMENTS).map(|number| unchecked(&number.to_string(), "#/x")).collect();
    assert_eq!(saved.add(&too_many).unwrap_err().key, "full-shelf");
    let one_is_foreign = [unchecked("Fine", "#/x"), unchecked("Out", "javascript:alert(1)")];
    assert_eq!(saved.add(&one_is_foreign).unwrap_err().key, "foreign-link");
    assert_eq!(saved, before);
}

/// The list and the details in the frozen export that has both.
fn frozen_export() -> (SavedExperiments, SavedDetails) {
    let text = read_project_file("tests/frozen/my-experiments-with-details-v1.json");
    (SavedExperiments::read(&text).unwrap(), SavedDetails::read(&text).unwrap())
}

#[test]
fn frozen_details_open_whole_and_are_exported_the_same() {
    let (list, details) = frozen_export();
    let stored = read_project_file("tests/frozen/experiment-details-v1.json");
    assert_eq!(SavedDetails::read(&stored).unwrap(), details);
    let first = details.of(&list.experiments[0], &list).unwrap();
    assert_eq!(first.saved_at, 1_700_049_600);
    assert_eq!(first.result.as_ref().unwrap().rates[1].win_rate, 0.6);

    let exported = details.export(&list);
    assert_eq!(SavedExperiments::read(&exported), Ok(list));
    assert_eq!(SavedDetails::read(&exported), Ok(details));
    assert_eq!(SavedDetails::read(&frozen_experiments()), Ok(SavedDetails::default()));
}

#[test]
fn details_follow_a_renaming_by_an_older_page_but_are_not_lent_to_a_copy() {
    let (mut list, details) = frozen_export();
    let copy = SavedExperiment::new("Another name", &list.experiments[0].link).unwrap();
    list.experiments.push(copy.clone());
    assert_eq!(details.of(&copy, &list), None);
    list.experiments.remove(0);
    assert_eq!(details.of(&copy, &list).unwrap().saved_at, 1_700_049_600);
}

#[test]
fn imported_details_replace_none_that_are_there() {
    let (list, imported) = frozen_export();
    let mut own = SavedDetails::default();
    let mut later = imported.of(&list.experiments[0], &list).unwrap().clone();
    later.saved_at = 1_800_000_000;
    own.set(later);
    own.import(&imported, &list);
    let dates = list.experiments.iter().map(|one| own.of(one, &list).unwrap().saved_at);
    assert_eq!(Vec::from_iter(dates), [1_800_000_000, 1_700_136_000]);
}

#[test]
fn details_of_many_points_keep_the_extremes_and_of_no_games_nothing() {
    let experiment =
        link::open("#/experiment/custom?game=raiders&games=20&sweep.seed=1,2,3,4,5,6").unwrap();
    let unplayed = Report::new(&experiment, Run::new(&experiment.plan()).tally());
    assert_eq!(Measurement::of(&unplayed, false, "en"), None);

    let mut report = RunOptions::new().threads(1).run(&experiment).unwrap().report;
    for (row, win_rate) in report.rows.iter_mut().zip([0.5, 0.9, 0.4, 0.1, 0.6, 0.7]) {
        row.win_rate.value = win_rate;
    }
    let measurement = Measurement::of(&report, true, "en").unwrap();
    assert_eq!((measurement.games, measurement.points), (120, 6));
    assert_eq!(Vec::from_iter(measurement.rates.iter().map(|rate| rate.point)), [3, 1]);
}
