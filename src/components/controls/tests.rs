//! What the controls do to experiments, tried without a browser.

use turncoat_core::setting::{Kind, Value};
use turncoat_lab::schema::Field;
use turncoat_lab::{Entry, Experiment, link};

use super::axes::{few_values, sweepable};
use super::edits::Edit;
use super::groups::is_found;
use super::roles::Roles;
use crate::registry::registry;

fn open(address: &str) -> Experiment {
    registry().open_link(&format!("#/experiment/{address}")).unwrap()
}

fn set(key: &str, text: &str) -> Edit {
    Edit::Set { key: key.to_owned(), text: text.to_owned() }
}

fn count(key: &str, count: u64) -> Edit {
    Edit::Count { key: key.to_owned(), count }
}

fn axis(index: usize, key: &str) -> Edit {
    Edit::ChooseAxis { index, key: key.to_owned() }
}

fn swept_keys(experiment: &Experiment) -> Vec<&str> {
    experiment.axes().iter().map(|axis| axis.key.as_str()).collect()
}

fn x_values(experiment: &Experiment) -> String {
    experiment.axes()[0].entry().value
}

/// The villagers, seers, mediums, bodyguards, possessed and wolves at each point.
fn villages(experiment: &Experiment) -> Vec<Vec<u8>> {
    Roles::of(experiment).unwrap().all_deals().into_iter().map(|deal| deal.cards).collect()
}

/// Nine players, with one seer or with two.
const SEERS: &str = "custom?game=werewolf&rules.village=filled&rules.players=9\
    &rules.roles.werewolf=2&arms.1.label=One&arms.1.rules.roles.seer=1\
    &arms.2.label=Two&arms.2.rules.roles.seer=2";

#[test]
fn a_change_that_would_make_an_arms_label_false_is_refused() {
    let seers = open(SEERS);
    let why = set("rules.village", "standard").refusal(&seers).unwrap();
    assert!(why.starts_with("“One” has its own value for “Number of seers”"), "{why}");

    // The same goes for a setting of a player that is replaced.
    let habits = open(
        "custom?game=werewolf&others.agent=habit&arms.1.label=Always&arms.1.others.tell=1\
         &arms.2.label=Never&arms.2.others.tell=0",
    );
    assert!(set("others.agent", "random").refusal(&habits).is_some());
    assert!(set("others.agent", "random").apply(&habits).is_err());
}

#[test]
fn a_setting_goes_back_to_its_own_value_when_its_sweep_ends() {
    let seers = open(SEERS);
    let by_size = axis(0, "rules.players").apply(&seers).unwrap();
    let earlier = &seers.points()[0].settings;
    let by_votes = axis(0, "rules.vote_visible").apply_after(&by_size, earlier).unwrap();
    assert_eq!(by_votes.value("rules.players"), Some(&Value::Whole(9)));
}

#[test]
fn any_setting_with_a_seat_can_be_the_x_axis_and_keeps_its_link() {
    sweep_every_setting(0);
}

#[test]
fn any_setting_with_a_seat_can_make_the_series_and_keeps_its_link() {
    sweep_every_setting(1);
}

/// Makes each setting in turn the axis with this `index`, in experiments of every shape.
fn sweep_every_setting(index: usize) {
    // These have a sweep, two sweeps, arms, baselines with training, a mixed field and scripts.
    let names = [
        "raiders-accuracy",
        "saboteur-ratios",
        "werewolf-search",
        "werewolf-learning",
        "werewolf-tournament",
        "raiders-starters",
    ];
    for base in names.map(open) {
        for field in sweepable(&base) {
            let changed = match axis(index, &field.key).apply(&base) {
                Ok(changed) => changed,
                Err(problem) if problem.message.key == "unseated-sweep" => continue,
                Err(problem) => panic!("{}: {problem}", field.key),
            };
            assert_eq!(changed.plan().missing_table(), None);
            assert!(swept_keys(&changed).contains(&field.key.as_str()));
            let reopened = registry().open_link(&link::write(&changed)).unwrap();
            assert_eq!(reopened.points(), changed.points());
        }
    }
}

#[test]
fn choosing_the_series_as_x_axis_swaps_them() {
    let swapped = axis(0, "rules.reading").apply(&open("raiders-readings")).unwrap();
    assert_eq!(swept_keys(&swapped), ["rules.reading", "subject.estimator.known"]);
}

#[test]
fn a_new_estimator_brings_its_own_x_axis() {
    let noisy = set("subject.estimator.kind", "noisy").apply(&open("raiders-accuracy")).unwrap();
    assert_eq!(swept_keys(&noisy), ["subject.estimator.p"]);
}

#[test]
fn the_table_stays_as_it_is_between_standard_filled_and_custom() {
    let mut experiment = open("custom?game=werewolf&rules.players=9");
    for method in ["filled", "custom", "standard", "custom", "filled", "standard"] {
        experiment = set("rules.village", method).apply(&experiment).unwrap();
        // The platform's village of nine has a seer, a medium and two wolves.
        assert_eq!(villages(&experiment), [[5, 1, 1, 0, 0, 2]], "{method}");
    }
}

#[test]
fn a_role_is_swept_while_the_total_is_held() {
    let standard = open("custom?game=werewolf&rules.players=9");
    let custom = set("rules.village", "custom").apply(&standard).unwrap();
    for base in [standard, custom] {
        let seers = axis(0, "rules.roles.seer").apply(&base).unwrap();
        let expected: Vec<Vec<u8>> = (0..=6).map(|n| vec![6 - n, n, 1, 0, 0, 2]).collect();
        assert_eq!(villages(&seers), expected);
        // Four wolves are the most that the humans still outnumber.
        let wolves = axis(0, "rules.roles.werewolf").apply(&seers).unwrap();
        assert_eq!(x_values(&wolves), "1,2,3,4");
        assert_eq!(wolves.value("rules.roles.seer"), Some(&Value::Whole(1)));
    }
}

#[test]
fn the_size_that_is_held_is_named_and_can_be_given_its_standard_roles() {
    let base = open("werewolf-villages");
    let edit = axis(0, "rules.roles.seer");
    let five = edit.apply(&base).unwrap();
    assert!(edit.notice(&base, &five).unwrap().contains("players is now held at 5."));
    let nine = count("rules.players", 9).apply(&five).unwrap();
    let standard = Edit::StandardRoles.apply(&nine).unwrap();
    assert_eq!(villages(&standard)[2], [4, 2, 1, 0, 0, 2]);
}

#[test]
fn a_filled_village_is_swept_over_the_sizes_that_fit() {
    let three_wolves =
        count("rules.roles.werewolf", 3).apply(&open("custom?game=werewolf&rules.players=9"));
    let sizes = axis(0, "rules.players").apply(&three_wolves.unwrap()).unwrap();
    assert_eq!(x_values(&sizes), "7,8,9,10,11,12,13,14,15,16,17,18");

    let edit = count("rules.roles.werewolf", 4);
    let narrowed = edit.apply(&sizes).unwrap();
    assert!(x_values(&narrowed).starts_with("9,10,"));
    assert!(edit.notice(&sizes, &narrowed).unwrap().ends_with("no longer fits: 7, 8."));
}

#[test]
fn a_search_finds_labels_and_options() {
    let experiment = open("custom?game=werewolf");
    let field = experiment.schema().field("seats.wolves.agent").unwrap();
    assert!(is_found(field, " WOLVES  plays"));
    assert!(is_found(field, "kasuka"));
    assert!(!is_found(field, "wolves bicycle"));
}

#[test]
fn no_two_settings_of_a_game_have_the_same_title() {
    for game in ["raiders", "werewolf", "saboteur"] {
        let experiment = open(&format!("custom?game={game}"));
        let fields: Vec<&Field> = sweepable(&experiment);
        let mut titles: Vec<String> = fields.iter().map(|field| field.full_title()).collect();
        titles.sort();
        titles.dedup();
        assert_eq!(titles.len(), fields.len(), "{game}");
    }
}

/// Every option of `field`, its extremes, and what a careless reader may type for it or its sweep.
fn rough_edits(field: &Field) -> Vec<Edit> {
    let texts = match field.setting.kind {
        Kind::Whole { min, max, .. } => vec![min.to_string(), max.to_string(), "lots".to_owned()],
        Kind::Number { min, max, .. } => vec![min.to_string(), max.to_string(), "-1".to_owned()],
        ref kind => few_values(kind).iter().flatten().map(Value::to_string).collect(),
    };
    let mut edits: Vec<Edit> = texts.iter().map(|text| set(&field.key, text)).collect();
    let lists = ["", "1,1", "4..2", "1..", "1,000", "1..4 step 2", "1..4 step 0", "1..9999"];
    for list in lists.into_iter().chain([texts.join(",").as_str()]) {
        edits.push(Edit::Values(Entry::new(&format!("sweep.{}", field.key), list)));
    }
    edits
}

#[test]
fn no_refusal_or_warning_shows_a_key() {
    let addresses = [
        "custom?game=werewolf&subject.role=seer&subject.agent=sample&guests.agent=random",
        "custom?game=werewolf&rules.roles.villager=2&rules.roles.werewolf=1",
        "custom?game=werewolf&rules.village=filled&rules.players=9&rules.roles.werewolf=2",
        "custom?game=werewolf&subject.agent=q-learning&field.sample=3",
        "custom?game=werewolf&rules.players=15&others.agent=tactician&subject.role=medium",
        "custom?game=saboteur&rules.saboteurs=4&seats.miners.agent=random",
        "raiders-starters",
        "knowledge",
    ];
    let mut kinds = Vec::new();
    for base in addresses.map(open) {
        for edit in base.open_fields().flat_map(rough_edits) {
            let (experiment, messages) = match edit.apply(&base) {
                Ok(changed) => (changed.clone(), changed.warnings()),
                Err(problem) => (base.clone(), vec![problem.message]),
            };
            for message in messages {
                let words = experiment.explain(&message);
                let letters: Vec<char> = words.chars().collect();
                let is_dotted = |three: &[char]| {
                    three[0].is_alphabetic() && three[1] == '.' && three[2].is_alphabetic()
                };
                assert!(!letters.windows(3).any(is_dotted), "{edit:?}: {words}");
                // A file's message names an option in straight quotes, or in a list of names.
                for name in ["\"solver\"", "\"tactician\"", "q-learning", "q-talker", "one of o"] {
                    assert!(!words.contains(name), "{edit:?}: {words}");
                }
                kinds.push(message.key);
            }
        }
    }
    let expected = "bad-value undealt-role many-guests many-seats few-games trained-trial no-wolf \
                    big-village wolves-at-parity overfull-village saboteur-count duel-needs \
                    tactic-needs unseated-key unseated-sweep unseated-script backward-range";
    for kind in expected.split(' ') {
        assert!(kinds.contains(&kind), "no change led to {kind}");
    }
}

#[test]
fn a_role_that_is_not_dealt_is_explained_with_a_remedy() {
    let refusal = set("subject.role", "medium").refusal(&open("custom?game=werewolf"));
    let expected =
        "There is no medium in a game of 5 players. Add players, or choose another role.";
    assert_eq!(refusal.unwrap(), expected);
}

#[test]
fn a_warning_about_an_arm_names_the_arm() {
    let experiment = open(
        "custom?game=werewolf&arms.1.label=A&arms.1.seats.medium.agent=random\
         &arms.2.label=B&arms.2.seats.medium.agent=random",
    );
    let expected = "In “A”: “Who plays the medium” changes nothing here. There is no medium at \
                    this table. Add one first.";
    assert_eq!(experiment.explain(&experiment.warnings()[0]), expected);
}
