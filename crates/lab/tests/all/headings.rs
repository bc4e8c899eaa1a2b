//! An experiment's heading and setup describe what it plays now, and travel with it.

use turncoat_lab::{Entry, builtin, file, link};

use crate::common::{amended, custom, finding, run};

const SEERS: &str = "game=werewolf measure=village games=400 rules.village=filled rules.players=9 \
                     rules.roles.werewolf=2 sweep.rules.roles.seer=1,2";

#[test]
fn a_built_in_experiment_keeps_its_question_until_it_plays_something_else() {
    for name in builtin::names() {
        let resampled = amended(name, "games=5000 seed=9 chart=ranking");
        assert_eq!(resampled.heading(), resampled.title());
        assert_eq!(resampled.current_about(), resampled.about());
        let setup = resampled.setup();
        assert!((2..=4).contains(&setup.len()), "{name}");
        for field in resampled.schema().fields.iter().filter(|field| field.key.contains('.')) {
            assert!(!setup.concat().contains(&field.key), "{name}: {}", field.key);
        }
    }
}

#[test]
fn a_changed_or_untitled_experiment_is_named_by_what_it_compares() {
    for (experiment, heading) in [
        (custom(SEERS), "Werewolf with 9 players: 1 seer or 2 seers"),
        (custom("game=raiders measure=shadows"), "Shadow Raiders: win rate of the shadows"),
        (
            custom("game=saboteur arms.1.label=Few arms.1.rules.players=5 arms.2.label=Many"),
            "Saboteur: “Few” or “Many”",
        ),
        (
            amended("werewolf-villages", "rules.vote_visible=false"),
            "Werewolf: win rate by number of players (Votes are public: No)",
        ),
        (
            amended("werewolf-villages", "rules.players=7 sweep.rules.vote_visible=true,false"),
            "Werewolf with 7 players: with or without “Votes are public”",
        ),
    ] {
        assert_eq!(experiment.heading(), heading);
    }
}

#[test]
fn the_seer_question_is_set_out_and_answered_in_plain_words() {
    let experiment = custom(SEERS);
    let expected = [
        "Each game of Werewolf has 9 players: 5 or 6 villagers, 1 or 2 seers and 2 wolves.",
        "We count the wins of the village.",
        "Every seat is played by a program: “Sample player”.",
        "We vary the number of seers (1 or 2).",
    ];
    assert_eq!(experiment.setup(), expected);
    let finding = finding(&run(&experiment));
    assert!(finding.starts_with("With 2 seers the village wins "), "{finding}");
    assert!(finding.contains("% with 1 seer"), "{finding}");
}

#[test]
fn the_file_and_the_table_of_a_changed_experiment_drop_the_old_words() {
    let changed = amended("werewolf-villages", "games=5 rules.vote_visible=false");
    let reopened = file::read(&file::write(&changed)).unwrap();
    assert_eq!(reopened.heading(), changed.heading());
    assert_eq!([reopened.about(), reopened.note()], ["", ""]);
    assert_eq!(run(&changed).to_string().lines().next(), Some(&*changed.heading()));
    assert_eq!(changed.title(), builtin::open("werewolf-villages").unwrap().title());
}

#[test]
fn own_words_win_and_keep_the_link_short() {
    let original = builtin::open("saboteur-pact").unwrap();
    let renamed = amended("saboteur-pact", "title=Mine arms.2.label=Eyes");
    let address = link::write(&renamed);
    assert!(address.ends_with("&v=1&title=Mine&arms.2.label=Eyes"), "{address}");
    assert_eq!(link::open(&address).unwrap(), renamed);
    assert_eq!(renamed.plan(), original.plan());
    assert_eq!(renamed.heading(), "Mine");

    let restored = amended("saboteur-pact", "title=Mine").amended(&[Entry::new("title", "")]);
    assert_eq!(link::write(&restored.unwrap()), "#/experiment/saboteur-pact");

    // The reader may also choose to keep the question.
    let kept = [Entry::new("title", original.title()), Entry::new("rules.players", 8)];
    let kept = link::open(&link::write(&original.amended(&kept).unwrap())).unwrap();
    assert_eq!(kept.heading(), original.title());
}

#[test]
fn an_experiment_that_has_lost_an_arm_still_names_its_original() {
    let reduced = builtin::open("saboteur-pact").unwrap().without_arm(1).unwrap();
    assert_eq!(reduced.arms().len(), 3);
    assert_ne!(reduced.heading(), reduced.title());
    assert_eq!(link::open(&link::write(&reduced)).unwrap(), reduced);
}

#[test]
fn the_setup_gives_every_count_that_changes_with_the_table() {
    // The platform's village has one wolf up to 6 players, and two from 7.
    let by_size = custom("game=werewolf sweep.rules.players=6,9").setup();
    assert!(by_size[0].starts_with("Each game of Werewolf has 6 or 9 players: "), "{by_size:?}");
    assert!(by_size[0].ends_with("1 or 2 wolves."), "{by_size:?}");
}
