//! Training models on recorded games, and scoring the estimators on others.

use std::fs;
use std::path::Path;
use std::sync::LazyLock;

use turncoat_aiwolf::scoring::{EstimatorScorer, EstimatorScores, is_training_game};
use turncoat_aiwolf::summary::{LogSummary, SummaryBuilder};
use turncoat_lab::{Engine, Job, models, saved};
use turncoat_werewolf::{Event, Models, Record, Sentence};

use crate::common::{GREETING, simulate};

const GAMES: u64 = 1200;

/// Games of five players whose habits of talk are unknown to the built-in models.
static RECORDS: LazyLock<Vec<Record>> =
    LazyLock::new(|| simulate("others.agent=habit&others.habits=unknown", 0..GAMES));

fn trained_models() -> Models {
    let mut models = Models::default();
    for record in RECORDS.iter().filter(|record| is_training_game(record)) {
        models.learn(record);
    }
    models
}

/// Returns the summary of `records`, with scores for the estimators that need no training.
fn scored_summary(records: &[Record]) -> LogSummary {
    let mut builder = SummaryBuilder::default();
    let mut scorer = EstimatorScorer::new(&Models::default());
    for record in records {
        builder.add(record);
        scorer.score(record);
    }
    builder.summarise_scored(&scorer)
}

/// Replaces all that is said in `record` with free text.
fn put_in_free_text(record: &mut Record) {
    for (index, event) in record.events.iter_mut().enumerate() {
        if let Event::Said(said) = event {
            said.sentence = Sentence::Other;
            record.texts.insert(index, GREETING.to_owned());
        }
    }
}

#[test]
fn models_are_trained_and_scored_on_different_games() {
    let mut scorer = EstimatorScorer::new(&trained_models());
    for record in RECORDS.iter() {
        scorer.score(record);
    }
    let results = scorer.results();
    let [bayes, kasuka, logged] = &results[..] else { panic!("three estimators: {results:?}") };

    // Of 1,200 fair coins, 600 fall one way, with a standard deviation of 17.
    let training_games = RECORDS.iter().filter(|record| is_training_game(record)).count() as u64;
    assert!((540..660).contains(&training_games), "{training_games}");
    assert_eq!(logged.games + training_games, GAMES);

    // Two of a villager's four neighbours are on the wolves' side. With no evidence it gives each
    // side a half, so its Brier score is 0.5² + 0.5².
    for scores in &results {
        assert_eq!(scores.brier_blank, Some(0.5));
    }

    // Kasuka's built-in models are of other players and mislead it. Models of these players help.
    assert!(kasuka.brier.low > 0.55 && kasuka.worse_than_blank, "{kasuka:?}");
    assert!(logged.brier.value < 0.5 && !logged.worse_than_blank, "{logged:?}");
    assert!(logged.accuracy.low > kasuka.accuracy.high, "{logged:?} {kasuka:?}");
    assert!(bayes.accuracy.low > 0.0, "{bayes:?}");
}

#[test]
fn trained_models_can_be_saved_and_seated() {
    let file = models::write(&trained_models());
    let opened = saved::read(&file).unwrap();

    let saved_by_spreadsheet = file.replace(',', ";").to_ascii_lowercase().replace('\n', ";;\n\n");
    assert_eq!(saved::read(&saved_by_spreadsheet).unwrap(), opened);
    let key = saved::read(&file[..file.len() / 2]).unwrap_err().message.key;
    assert!(key.ends_with("model") || key == "cut-models", "{key}");

    let mut plan = turncoat_lab::registry().experiment_for_table(&opened, "m.csv").unwrap().plan();
    let missing_file = Engine::new(&plan).err().unwrap();
    assert!(missing_file.to_string().contains("m.csv"));
    plan.attach("m.csv", opened).unwrap();
    assert!(Engine::new(&plan).unwrap().play(&Job::Games(0..100), &mut drop).is_ok());
}

#[test]
fn frozen_models_still_open() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/frozen/models-v1.csv");
    let opened = saved::read(&fs::read_to_string(path).unwrap()).unwrap();
    assert!(opened.has_models());
    assert_eq!(
        turncoat_lab::registry().experiment_for_table(&opened, "m.csv").unwrap().points().len(),
        2
    );
}

#[test]
fn each_size_of_village_has_the_figures_that_it_has_alone() {
    let games_of_five = simulate("rules.players=5", 0..24);
    let mut games_of_nine = simulate(
        "rules.village=custom&rules.roles.villager=3&rules.roles.seer=1&rules.roles.medium=1\
         &rules.roles.bodyguard=1&rules.roles.possessed=1&rules.roles.werewolf=2",
        0..16,
    );
    for record in &mut games_of_nine {
        put_in_free_text(record);
    }

    let pooled = scored_summary(&[&games_of_nine[..], &games_of_five[..]].concat());
    assert_eq!(pooled.games, 40);
    let [five, nine] = &pooled.by_size[..] else { panic!("two sizes: {pooled:?}") };
    assert_eq!([five.players, nine.players], [5, 9]);
    assert_eq!([five.games, nine.games], [24, 16]);
    for (size, records) in [(five, &games_of_five), (nine, &games_of_nine)] {
        let alone = scored_summary(records);
        assert_eq!(size.results, alone.overall);
        assert!(!alone.estimators.is_empty());
        assert!(alone.sizes_to_show().is_empty());
    }

    assert_eq!(EstimatorScores::free_text_note(&five.estimators), None);
    assert_eq!(pooled.estimators[0].free_text_games, nine.estimators[0].games);
    assert!(pooled.estimators_note.unwrap().contains("only votes and deaths"));
}

#[test]
fn a_summary_has_its_figures_at_the_top_of_its_json_and_reads_back() {
    let json = scored_summary(&RECORDS[..40]).to_json();
    assert!(json.starts_with("{\n  \"version\": 1,\n  \"games\": 40,\n"), "{json}");
    let read_back: LogSummary = serde_json::from_str(&json).unwrap();
    assert_eq!(read_back.by_size[0].results, read_back.overall);
    assert_eq!(read_back.games, 40);
    assert_eq!(read_back.estimators.len(), 2);
}
