//! The experiments on the wolves' tactics. Their paper gives no win rates, so these tests check
//! orderings that follow from what each player knows.

use crate::common::{amended, changes, run};
use turncoat_lab::{Engine, Report, Run, builtin, file, link};

#[test]
fn the_full_method_beats_a_random_tactic_and_being_told_beats_both() {
    let report = run(&amended("werewolf-search", "games=700 subject.playouts=100"));
    let rate = |row: usize| report.rows[row].win_rate;
    assert!(rate(3).low > rate(0).high && rate(4).value > rate(3).value);
    assert!(report.finding.unwrap().to_string().contains("for “One branch”"));
}

#[test]
fn more_search_does_not_play_worse() {
    let report = run(&amended("werewolf-budget", "games=600 sweep.subject.playouts=1,20,200"));
    assert!(report.rows[1..].iter().all(|row| row.comparison.unwrap().difference.high > 0.0));
    assert!(report.rows[2].win_rate.low > report.rows[0].win_rate.high);
}

#[test]
fn a_village_that_reads_claims_treats_the_tactics_differently() {
    let report = run(&amended("werewolf-tactics", "games=500 others.claim=nothing"));
    assert!(report.rows[0].win_rate.low > report.rows[3].win_rate.high);
}

#[test]
fn a_wolf_that_is_told_always_names_the_tactic_and_one_that_heeds_nothing_names_the_first() {
    let day_one = |pairs: &str| {
        run(&amended("werewolf-mindreading", &format!("games=2000 {pairs}"))).profile().lines[0]
            .readings[0]
            .value
    };
    assert_eq!(day_one("others.confides=true").value, 1.0);
    // With no claim by the possessed, four tactics are open.
    let deaf = day_one("subject.weight=0 others.claim=nothing");
    assert!((deaf.value - 0.25).abs() < 1.5 * deaf.margin());
}

#[test]
fn the_clash_is_held_against_the_papers_table_and_that_survives_a_file() {
    let experiment = amended("werewolf-clash", "games=200");
    for experiment in [file::read(&file::write(&experiment)).unwrap(), experiment] {
        assert!(
            run(&experiment)
                .finding
                .unwrap()
                .to_string()
                .contains("the paper picks 4, 4, 6, 2, 1, 4")
        );
    }
}

#[test]
fn every_reading_plays_at_any_table_and_changes_the_games() {
    let wins = |pairs: &str| {
        let experiment = amended(
            "werewolf-budget",
            &format!("games=40 subject.playouts=20 sweep.seed=1,2,3 {pairs}"),
        );
        run(&experiment).rows.iter().map(|row| row.rate.wins).collect::<Vec<_>>()
    };
    let usual = wins("");
    for pairs in [
        "subject.policy=random",
        "subject.costliest=measured",
        "subject.weight=3",
        "subject.masks=true",
        "subject.chances=raw",
        "subject.apart=true others.tactic=each",
        "subject.decisions=opening",
        "subject.partners=true",
        "others.agent=kasuka",
        "others.agent=random",
        "rules.max_talk=0",
        "rules.max_talk_turn=2 rules.max_whisper=0",
        "rules.players=10 rules.enable_no_execution=true rules.vote_visible=false",
        "rules.village=custom rules.roles.seer=3 rules.roles.medium=2 rules.roles.possessed=3 rules.roles.bodyguard=2 rules.roles.werewolf=4",
    ] {
        assert_ne!(wins(pairs), usual, "{pairs}");
    }
}

#[test]
fn a_village_that_lacks_a_role_or_a_budget_past_the_limit_is_refused() {
    for (name, pairs, words) in [
        (
            "werewolf-tactics",
            "rules.players=9",
            "tactic 3. Back the possessed: that needs a possessed",
        ),
        ("werewolf-search", "rules.players=5", "needs a second wolf"),
        ("werewolf-tournament", "field.searcher=1", "needs a second wolf"),
        ("werewolf-search", "subject.playouts=100001", "from 1 to 100,000"),
    ] {
        let problem =
            builtin::open(name).unwrap().amended(&changes(pairs)).unwrap_err().to_string();
        assert!(problem.contains(words), "{problem}");
    }
    assert_eq!(
        run(&link::open("#/experiment/custom?game=werewolf&games=50&others.agent=tactician")
            .unwrap())
        .rows[0]
            .rate
            .games,
        50
    );
}

#[test]
fn a_longer_run_keeps_the_games_played_and_ends_as_a_fresh_one_does() {
    let longer = |name: &str, before: &str, after: &str| {
        let short = amended(name, before).plan();
        let long = amended(name, after);
        let finish = |mut run: Run, plan| {
            let mut engine = Engine::new(plan).unwrap();
            while let Some(job) = run.take(70) {
                run.accept(engine.play(&job, &mut drop).unwrap());
            }
            run
        };
        let earlier = finish(Run::new(&short), &short);
        let plan = long.plan();
        let carried = earlier.longer(&short, &plan)?;
        assert_eq!(carried.tally(), earlier.tally());
        Some(Report::new(&long, finish(carried, &plan).tally()).to_json() == run(&long).to_json())
    };
    assert_eq!(longer("werewolf-mindreading", "games=75", "games=300"), Some(true));
    assert_eq!(longer("werewolf-bluff", "games=100", "games=250"), Some(true));
    assert_eq!(longer("werewolf-bluff", "games=150", "games=600"), None);
    assert_eq!(longer("werewolf-mindreading", "games=75", "games=50"), None);
    assert_eq!(longer("werewolf-mindreading", "games=75", "games=300 seed=2"), None);
    assert_eq!(
        longer("werewolf-learning", "games=40 training.games=20", "games=80 training.games=20"),
        None
    );
}
