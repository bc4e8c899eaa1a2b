//! Werewolf against its closed form, the Java platform, and a prototype of the Q-learning paper
//! that played on that platform.

use crate::common::{amended, run, within};
use turncoat_lab::{Report, Verdict, file};

fn points(report: &Report, value: impl Fn(&turncoat_lab::Training) -> f64) -> Vec<f64> {
    report.rows.iter().map(|row| value(row.training.as_ref().unwrap())).collect()
}

#[test]
fn random_play_meets_the_closed_form() {
    for row in run(&amended("werewolf-random", "")).rows {
        let exact = row.paper.unwrap().win_rate.value;
        assert!(
            (row.win_rate.value - exact).abs() < 4.0 * (exact * (1.0 - exact) / 10_000.0).sqrt(),
            "{}",
            row.label
        );
    }
    let formula = |changes: &str| {
        run(&amended("werewolf-random", &format!("games=1 {changes}"))).rows[0]
            .paper
            .map(|paper| paper.win_rate.value)
    };
    assert!((formula("measure=village").unwrap() - 7.0 / 15.0).abs() < 1e-12);
    assert_eq!(
        [formula("rules.roles.bodyguard=1"), formula("seats.wolves.agent=sample")],
        [None, None]
    );
}

#[test]
fn sample_villages_of_every_measured_size_win_as_on_the_platform() {
    let report = run(&amended("werewolf-villages", ""));
    for row in &report.rows {
        // Twice the 95% margin is four standard errors of the gap.
        assert!(
            row.paper.is_none_or(|paper| paper.gap.value.abs() < 2.0 * paper.gap.margin()),
            "{}",
            row.label
        );
    }
    assert_eq!(
        (report.rows.iter().filter(|row| row.paper.is_some()).count(), report.verdict()),
        (12, Some(Verdict::Agrees))
    );
}

/// The cells come as villager, wolf and seer, each with 3 players and then 4.
#[test]
fn the_learner_stores_trains_and_ends_as_the_prototype_did() {
    for (rule, in_training) in [
        ("epsilon-greedy", [64.3, 53.7, 36.4, 50.3, 42.4, 24.6]),
        ("softmax", [65.0, 54.4, 36.2, 50.0, 42.0, 24.1]),
        ("ucb", [64.3, 53.2, 36.2, 49.9, 42.2, 24.2]),
        ("uniform", [51.9, 38.8, 35.5, 49.8, 35.7, 23.4]),
    ] {
        let report = run(&amended(
            "werewolf-learning-table",
            &format!("subject.exploration={rule} training.runs=1 games=10000"),
        ));
        within(&report, 4.0, &[67.0, 57.0, 36.0, 50.5, 44.0, 25.0]);
        let trained = points(&report, |training| 100.0 * training.curve.last().unwrap().1.value);
        assert!(
            trained.iter().zip(in_training).all(|(ours, theirs)| (ours - theirs).abs() <= 2.0),
            "{rule}: {trained:?}"
        );
        let states = points(&report, |training| training.states);
        assert_eq!([states[0], states[2], states[3], states[4]], [49.0, 16.0, 213.0, 93.0]);
        assert!(
            (252.0..=254.0).contains(&states[1]) && (1740.0..=1810.0).contains(&states[5]),
            "{states:?}"
        );
    }
}

#[test]
fn a_learner_that_never_comes_out_stores_one_state_fewer_than_the_papers() {
    let changes = "subject.exploration=uniform training.runs=1 games=1 subject.come_out=never sweep.subject.role=villager,werewolf";
    assert_eq!(
        points(&run(&amended("werewolf-learning-table", changes)), |training| training.states),
        [43.0, 226.0, 14.0, 201.0]
    );
}

#[test]
fn the_baselines_are_the_prototypes() {
    let baseline =
        |changes: &str| run(&amended("werewolf-learning-table", &format!("games=50000 {changes}")));
    within(&baseline("subject.agent=sample"), 2.0, &[69.0, 51.8, 31.2, 48.0, 68.6, 52.0]);
    for (action, figures) in [
        ("accuser", [37.0, 34.4, 34.8, 49.5, 34.2, 22.7]),
        ("accused", [67.0, 48.6, 37.7, 49.7, 34.2, 22.5]),
        ("dissenter", [53.5, 40.9, 35.1, 49.0, 42.7, 25.0]),
        ("claimant", [39.0, 30.6, 35.0, 49.3, 38.7, 27.4]),
        ("quietest", [53.9, 27.0, 35.2, 50.2, 34.5, 22.6]),
        ("anyone", [53.4, 39.5, 35.9, 49.6, 34.3, 22.6]),
    ] {
        within(&baseline(&format!("subject.agent=fixed subject.action={action}")), 2.0, &figures);
    }
}

#[test]
fn the_talker_beats_the_sample_player_in_every_seat_and_in_a_large_village() {
    let small = run(&amended(
        "werewolf-learning-talk",
        "games=4000 training.games=5000 training.runs=3 sweep.subject.agent=sample,q-talker",
    ));
    let large = "arms=none rules.players=15 subject.role=seer games=3000 training.games=4000 training.runs=3 sweep.subject.agent=sample,q-talker";
    for row in small
        .rows
        .iter()
        .chain(&run(&amended("werewolf-learning-talk", large)).rows)
        .filter(|row| row.training.is_some())
    {
        assert!(row.comparison.unwrap().difference.low > 0.0, "{row:?}");
    }
    assert_eq!(small.finding.unwrap().key, "finding-duel");
}

#[test]
fn a_table_never_outgrows_its_bound() {
    let changes = "rules.players=7 subject.exploration=ucb subject.max_states=300 training.games=2000 games=8 arms=none";
    assert_eq!(
        points(&run(&amended("werewolf-learning", changes)), |training| training.states),
        [300.0]
    );
}

#[test]
fn an_impossible_village_is_refused_with_what_is_allowed() {
    for (rest, words) in [
        ("rules.roles = { villager = 5 }", "at least 1 wolf"),
        ("rules.roles = { villager = 2, werewolf = 2 }", "more humans than wolves"),
        ("rules.roles = { villager = 17, werewolf = 2 }", "3 to 18"),
        ("rules.players = 19", "3 to 18"),
        (
            "rules = { players = 5, roles = { villager = 4, werewolf = 1 } }",
            "rules.village is standard",
        ),
        ("subject.role = 'medium'", "only villager, seer, possessed, werewolf"),
        ("rules.players = 8\nsubject.agent = 'q-learning'", "at most 7. Try q-talker"),
        ("games = 2\nsubject.agent = 'q-learning'", "4 training runs"),
        (
            "others.agent = 'q-learning'",
            "sample, random, fixed, kasuka, bayes, habit, tactician, searcher, solver, trained",
        ),
    ] {
        let message = file::read(&format!("game = 'werewolf'\n{rest}")).unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    }
}
