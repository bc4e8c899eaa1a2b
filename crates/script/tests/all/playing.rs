//! What a script can see and do.

use std::fs;
use std::path::Path;

use turncoat_classroom::drafts::Draft;
use turncoat_classroom::starters;
use turncoat_lab::{Entry, Experiment, builtin, file, link};
use turncoat_script::{check, vocabulary};

use crate::common::{ORACLE, entries, experiment, game_names, printed, run};

#[test]
fn each_starter_clearly_beats_the_one_before() {
    // The narrower a game's gaps are, the more games it takes to show them.
    for (game, games) in [("raiders", 2000), ("werewolf", 1500), ("saboteur", 300)] {
        let experiment = builtin::open(&format!("{game}-starters")).unwrap();
        let report = run(&experiment.amended(&[Entry::new("games", games)]).unwrap()).unwrap();
        let gaps: Vec<_> = report.rows.iter().filter_map(|row| row.comparison).collect();
        assert_eq!(gaps.len(), 2, "{game}");
        assert!(gaps.iter().all(|gap| gap.difference.low > 0.0), "{game}: {gaps:?}");
    }
}

#[test]
fn the_first_starter_of_each_game_has_five_lines() {
    for game in game_names() {
        let [first, ..] = starters::for_game(game).unwrap();
        assert_eq!(first.lines().count(), 5, "{game}");
    }
}

#[test]
fn a_script_that_leaves_all_to_the_built_in_player_wins_the_same_games() {
    let draws_a_number = "fn decide(view) { let draw = random(); }";
    let follows_advice = "fn decide(view) { view.advice }";
    for game in game_names() {
        for script in [draws_a_number, follows_advice] {
            let draft = Draft { game: game.into(), script: script.into(), ..Draft::default() };
            let report = run(&draft
                .win_rate_experiment(&turncoat_lab::registry(), &entries("games=200"))
                .unwrap())
            .unwrap();
            let scripted = &report.rows[0];
            let unscripted = &report.rows[1];
            assert_eq!(scripted.rate, unscripted.rate, "{game}: {script}");
            assert_eq!(scripted.accuracy, unscripted.accuracy, "{game}: {script}");
        }
    }
}

#[test]
fn every_legal_move_can_be_answered_and_all_of_the_view_can_be_read() {
    for game in game_names() {
        let is_function = |name: &str| {
            let is_decision = || check(game, &format!("fn {name}(view) {{}}")).is_ok();
            name == "start" || name == "suspect" || is_decision()
        };
        let properties = vocabulary(game).into_iter().filter(|name| !is_function(name));
        let reads: String = properties.map(|name| format!("print(view.{name});")).collect();
        assert!(reads.contains("view.events") && reads.contains("view.belief"));

        let script = format!("fn decide(view) {{ {reads} pick(view.moves) }}");
        assert_eq!(run(&experiment(game, &script, "games=40")).err(), None, "{game}");
    }
}

/// Gives the subject of `base` this `agent`, at a table that suits the agent and with little
/// training or search.
fn with_agent(base: &Experiment, agent: &str) -> Experiment {
    let mut experiment = ["", "rules.players=4", "rules.players=15"]
        .into_iter()
        .find_map(|table| base.amended(&entries(&format!("subject.agent={agent} {table}"))).ok())
        .unwrap_or_else(|| panic!("no table suits {agent}"));
    for key in ["training.games", "subject.playouts"] {
        if experiment.value(key).is_some() {
            experiment = experiment.amended(&[Entry::new(key, 20)]).unwrap();
        }
    }
    experiment
}

#[test]
fn any_built_in_player_can_take_over_from_any_move() {
    let script = "fn decide(view) { if random() < 0.5 { pick(view.moves) } }";
    for game in game_names() {
        let base = experiment(game, script, "games=60");
        let agents = base.game().agents.iter().map(|agent| agent.choice.name);
        // The agent `trained` can't play without a saved table.
        for agent in agents.filter(|agent| *agent != "trained") {
            assert_eq!(run(&with_agent(&base, agent)).err(), None, "{game}: {agent}");
        }
    }
}

#[test]
fn an_estimator_without_evidence_scores_nothing_and_one_that_defers_scores_as_bayes() {
    let accuracy = |script: &str| {
        let experiment = experiment("werewolf", script, "games=2000 subject.role=villager");
        run(&experiment).unwrap().rows[0].accuracy.unwrap()
    };
    // Accuracy is defined to be 0 for a belief that has no evidence behind it.
    assert!(accuracy("fn suspect(view, seat) { random() }").covers(0.0));

    let bayes = accuracy("fn vote(view) {}");
    assert!(bayes.low > 0.1);
    assert!(bayes.covers(accuracy("fn suspect(view, seat) {}").value));
}

#[test]
fn variables_last_through_a_set_and_no_longer() {
    let script = "let games = 0;
        fn start(view) { games += 1; print(`${games} ${view.game}`); }
        fn talk(view) {}";
    let experiment = experiment("werewolf", script, &format!("{ORACLE} sets.games=5"));
    for (game, expected) in [(1, "1 1"), (2, "2 2"), (5, "5 5"), (6, "1 1"), (13, "3 3")] {
        assert_eq!(printed(&experiment, game), [expected], "game {game}");
    }
}

#[test]
fn randomness_comes_from_the_seed_and_the_number_of_the_game() {
    let draws = |seed: u64, game: u64| {
        let script = "fn decide(view) { print(random()); }";
        printed(&experiment("raiders", script, &format!("{ORACLE} seed={seed}")), game)
    };
    let original = draws(1, 3);
    assert_eq!(draws(1, 3), original);
    assert_ne!(draws(2, 3)[0], original[0]);
    assert_ne!(draws(1, 4)[0], original[0]);
}

#[test]
fn a_villager_is_shown_no_secret() {
    let throws_at_a_secret = r#"fn decide(view) {
        if !view.pack.is_empty() || !view.findings.is_empty() { throw "a secret"; }
        for event in view.events {
            let is_private = event.kind in ["guard", "attack", "attacked", "learned"];
            if is_private || event.whispered == true { throw "a secret"; }
        }
    }"#;
    let error_as = |role: &str| {
        let settings = format!("games=10 rules.players=15 subject.role={role}");
        run(&experiment("werewolf", throws_at_a_secret, &settings)).err()
    };
    assert_eq!(error_as("villager"), None);
    for role in ["seer", "bodyguard", "werewolf"] {
        assert!(error_as(role).unwrap().to_string().contains("a secret"), "{role}");
    }
}

#[test]
fn a_script_comes_through_a_link_and_a_file_unchanged() {
    let script = concat!(
        "// 狼 & \"co\" 100% + <b>\\\n",
        "fn vote(view) {\n",
        "\tlet s = `'''${1}\"\"\"`; // #/ %20 &amp; end.\n",
        "}",
    );
    let original = experiment("werewolf", &script.replace('\n', "\r\n"), "");
    assert_eq!(link::open(&link::write(&original)).unwrap().scripts(), [script]);
    assert_eq!(file::read(&file::write(&original)).unwrap().scripts(), [script]);

    // This script has exactly the 20,000 bytes that are allowed, and nearly all need escaping.
    let longest = experiment("werewolf", &format!("//{}", "狼".repeat(6666)), "");
    assert_eq!(link::open(&link::write(&longest)).unwrap().scripts(), longest.scripts());
}

/// Every word that is set as code in the script guide of `game` in this `language`.
fn code_words_in_guide(game: &str, language: &str) -> Vec<String> {
    let guides = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../www/guides");
    let mut words = Vec::new();
    for part in ["start", game, "language"] {
        let html =
            fs::read_to_string(guides.join(format!("script-{part}.{language}.html"))).unwrap();
        for after_tag in html.split("<code>").skip(1) {
            let (code, _) = after_tag.split_once('<').unwrap();
            let is_separator = |letter: char| !letter.is_alphanumeric() && letter != '_';
            words.extend(code.split(is_separator).map(str::to_owned));
        }
    }
    words
}

#[test]
fn the_guide_has_every_name_in_both_languages() {
    for game in game_names() {
        for language in ["en", "ja"] {
            let documented = code_words_in_guide(game, language);
            let mut missing = vocabulary(game);
            missing.retain(|name| !documented.iter().any(|word| word == name));
            assert!(missing.is_empty(), "{game}, {language}: {missing:?}");
        }
    }
}
