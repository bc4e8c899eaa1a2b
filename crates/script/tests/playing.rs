//! What a script can see and do.
#![allow(clippy::unwrap_used)]

mod common;

use common::{GAMES, experiment, printed, run};
use turncoat_classroom::starters;
use turncoat_classroom::workshop::Draft;
use turncoat_lab::{Entry, builtin, file, link};
use turncoat_script::{check, vocabulary};

#[test]
fn each_starter_clearly_beats_the_one_before() {
    for game in GAMES {
        let experiment = builtin::open(&format!("{game}-starters")).unwrap();
        let report = run(&experiment.amended(&[Entry::new("games", 3000)]).unwrap()).unwrap();
        let gaps: Vec<_> = report.rows.iter().filter_map(|row| row.comparison).collect();
        assert!(
            gaps.len() == 2 && gaps.iter().all(|gap| gap.difference.low > 0.0),
            "{game}: {gaps:?}"
        );
        assert_eq!(starters::of(game)[0].lines().count(), 5);
    }
}

#[test]
fn a_script_that_leaves_all_to_the_built_in_player_wins_the_same_games() {
    for game in GAMES {
        for script in
            ["fn decide(view) { let draw = random(); }", "fn decide(view) { view.advice }"]
        {
            let draft = Draft { game: game.into(), script: script.into(), ..Draft::default() };
            let spec = experiment(game, script, "").game();
            let rows =
                run(&draft.measured(spec, &[Entry::new("games", 200)]).unwrap()).unwrap().rows;
            assert_eq!(
                (rows[0].rate, rows[0].accuracy),
                (rows[1].rate, rows[1].accuracy),
                "{game} {script}"
            );
        }
    }
}

#[test]
fn every_legal_move_can_be_answered_and_all_of_the_view_can_be_read() {
    for game in GAMES {
        let is_function = |word: &str| {
            ["start", "suspect"].contains(&word)
                || check(game, &format!("fn {word}(view) {{}}")).is_ok()
        };
        let reads: String = vocabulary(game)
            .into_iter()
            .filter(|word| !is_function(word))
            .map(|word| format!("print(view.{word});"))
            .collect();
        assert!(reads.contains("view.events") && reads.contains("view.belief"));
        run(&experiment(
            game,
            &format!("fn decide(view) {{ {reads} pick(view.moves) }}"),
            "games=40",
        ))
        .unwrap();
    }
}

#[test]
fn any_built_in_player_can_take_over_from_any_move() {
    let script = "fn decide(view) { if random() < 0.5 { pick(view.moves) } }";
    for game in GAMES {
        let base = experiment(game, script, "games=60");
        for agent in base
            .game()
            .agents
            .iter()
            .map(|agent| agent.choice.name)
            .filter(|name| *name != "trained")
        {
            // Some agents need a village of their own.
            let seated =
                ["", "rules.players=4", "rules.players=15"].into_iter().find_map(|village| {
                    let keys = format!("subject.agent={agent} {village}");
                    base.amended(
                        &keys
                            .split_whitespace()
                            .map(|pair| Entry::parse(pair).unwrap())
                            .collect::<Vec<_>>(),
                    )
                    .ok()
                });
            let seated = ["training.games", "subject.playouts"]
                .into_iter()
                .fold(seated.unwrap(), |seated, key| {
                    seated.amended(&[Entry::new(key, 20)]).unwrap_or(seated)
                });
            run(&seated).unwrap_or_else(|why| panic!("{agent}: {why}"));
        }
    }
}

/// A 5-player village has one wolf, so a villager who is sure of a blind pick is right one time in four.
#[test]
fn an_estimator_without_evidence_scores_nothing_and_one_that_defers_scores_as_bayes() {
    let accuracy = |script: &str| {
        run(&experiment("werewolf", script, "games=2000 subject.role=villager")).unwrap().rows[0]
            .accuracy
            .unwrap()
    };
    assert!(accuracy("fn suspect(view, seat) { random() }").covers(0.0));
    let bayes = accuracy("fn vote(view) {}");
    assert!(bayes.low > 0.1);
    assert!(bayes.covers(accuracy("fn suspect(view, seat) {}").value));
}

#[test]
fn memory_lasts_through_a_set_and_no_longer() {
    let counter = "let games = 0; fn start(view) { games += 1; print(`${games} ${view.game}`); } fn talk(view) {}";
    let experiment = experiment("werewolf", counter, "sets.games=5");
    assert_eq!(
        [1, 2, 5, 6, 13].map(|game| printed(&experiment, game).concat()),
        ["1 1", "2 2", "5 5", "1 1", "3 3"]
    );
}

#[test]
fn every_kind_of_statement_in_a_function_is_run_once_and_in_order() {
    let script = r#"let s = ""; fn helper(x) { print("never"); } fn start(view) {
        let n = 0; const C = "a"; s += C; { s += "b"; } if n == 0 { s += "c" } while n < 1 { n += 1; s += "d"; }
        for x in ["e"] { s += x; } do { s += "f"; } until true; loop { s += "g"; break; } switch n { 1 => s += "h" }
        try { throw "i"; } catch (e) { s += e; } s.append("j"); ; `${s.append("k")}`; [s.append("l")]; -s.len; (print(s)); return; print("late");
    } fn talk(view) {}"#;
    assert_eq!(printed(&experiment("werewolf", script, ""), 1), ["abcdefghijkl"]);
}

#[test]
fn chance_comes_from_the_seed() {
    let draws = |keys: &str, game| {
        printed(&experiment("raiders", "fn decide(view) { print(random()); }", keys), game)
    };
    assert_eq!(draws("seed=1", 3), draws("seed=1", 3));
    assert!(
        draws("seed=1", 3)[0] != draws("seed=2", 3)[0]
            && draws("seed=1", 3)[0] != draws("seed=1", 4)[0]
    );
}

#[test]
fn a_villager_is_shown_no_secret() {
    let spy = r#"fn decide(view) {
        if !view.pack.is_empty() || !view.findings.is_empty() { throw "a role"; }
        for event in view.events {
            if event.whispered == true || event.kind in ["guard", "attack", "attacked", "learned"] { throw event.kind; }
        }
    }"#;
    let seen_by = |role: &str| {
        run(&experiment("werewolf", spy, &format!("games=10 rules.players=15 subject.role={role}")))
    };
    seen_by("villager").unwrap();
    assert!(
        seen_by("seer").is_err() && seen_by("bodyguard").is_err() && seen_by("werewolf").is_err()
    );
}

#[test]
fn a_script_comes_through_a_link_and_a_file_unchanged() {
    let script = "// 狼 & \"co\" 100% + <b>\\\nfn vote(view) {\n\tlet s = `'''${1}\"\"\"`; // #/ %20 &amp; end.\n}";
    let original = experiment("werewolf", &script.replace('\n', "\r\n"), "");
    for copy in [link::open(&link::write(&original)), file::read(&file::write(&original))] {
        assert_eq!(copy.unwrap().scripts(), [script]);
    }
    let longest = experiment("werewolf", &format!("//{}", "狼".repeat(6666)), "");
    assert_eq!(link::open(&link::write(&longest)).unwrap().scripts(), longest.scripts());
}

#[test]
fn the_reference_has_every_word_in_both_languages() {
    for (game, language) in GAMES.into_iter().flat_map(|game| [(game, "en"), (game, "ja")]) {
        let text = ["start", game, "language"]
            .map(|part| {
                std::fs::read_to_string(format!("../../www/guides/script-{part}.{language}.html"))
                    .unwrap()
            })
            .concat();
        let code: Vec<&str> = text
            .split("<code>")
            .skip(1)
            .filter_map(|rest| rest.split('<').next())
            .flat_map(|code| code.split(|letter: char| !letter.is_alphanumeric() && letter != '_'))
            .collect();
        let mut missing = vocabulary(game);
        missing.retain(|word| !code.contains(word));
        assert_eq!(missing, [""; 0], "{game} {language}");
    }
}
