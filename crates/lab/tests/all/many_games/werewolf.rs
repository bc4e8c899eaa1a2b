//! Werewolf's win rates, against figures from three sources.
//!
//! - Random play has a closed form, which `turncoat_werewolf`'s formula module derives.
//! - Villages of sample players were measured on the AIWolf platform 0.4.9, which is written in Java.
//!   Those figures are in `experiments/werewolf-villages.toml`.
//! - The figures for Q-learning are not the paper's. They were measured with an unpublished
//!   implementation of the paper's learner that shares no code with ours. It played on the AIWolf
//!   platform 0.4.9 under its default settings, among that platform's own sample players. The tests
//!   call it the learner on AIWolf.

use crate::common::{amended, run, within};
use turncoat_lab::{Report, Training, Verdict, file};

/// One figure of each row's training.
fn of_training(report: &Report, figure: impl Fn(&Training) -> f64) -> Vec<f64> {
    report.rows.iter().map(|row| figure(row.training.as_ref().unwrap())).collect()
}

#[test]
fn random_play_meets_the_closed_form() {
    for row in run(&amended("werewolf-random", "")).rows {
        let exact = row.paper.unwrap().win_rate.value;
        let standard_error = (exact * (1.0 - exact) / row.rate.games as f64).sqrt();
        assert!((row.win_rate.value - exact).abs() < 4.0 * standard_error, "{}", row.label);
    }
}

#[test]
fn the_closed_form_is_shown_only_where_it_holds() {
    let formula = |changes: &str| {
        let report = run(&amended("werewolf-random", &format!("games=1 {changes}")));
        report.rows[0].paper.map(|paper| paper.win_rate.value)
    };
    // One wolf among five wins with the chance 4/5 × 2/3, and the village wins the rest.
    assert!((formula("measure=village").unwrap() - 7.0 / 15.0).abs() < 1e-12);
    assert_eq!(formula("rules.roles.bodyguard=1"), None);
    assert_eq!(formula("seats.wolves.agent=sample"), None);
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
    assert_eq!(report.rows.iter().filter(|row| row.paper.is_some()).count(), 12);
    assert_eq!(report.verdict(), Some(Verdict::Agrees));
}

/// Each list of six figures is for the villager, the wolf and the seer, among 3 players and then 4.
#[test]
fn the_learner_stores_and_wins_as_the_learner_on_aiwolf_does() {
    let wins_after_training = [67.0, 57.0, 36.0, 50.5, 44.0, 25.0];
    for (rule, wins_in_training) in [
        ("epsilon-greedy", [64.3, 53.7, 36.4, 50.3, 42.4, 24.6]),
        ("softmax", [65.0, 54.4, 36.2, 50.0, 42.0, 24.1]),
        ("ucb", [64.3, 53.2, 36.2, 49.9, 42.2, 24.2]),
        ("uniform", [51.9, 38.8, 35.5, 49.8, 35.7, 23.4]),
    ] {
        let changes = format!("subject.exploration={rule} training.runs=1 games=10000");
        let report = run(&amended("werewolf-learning-table", &changes));
        within(&report, 4.0, &wins_after_training);

        let ours_in_training = of_training(&report, |training| {
            let (_games, win_rate) = training.curve.last().unwrap();
            100.0 * win_rate.value
        });
        for (ours, theirs) in ours_in_training.iter().zip(wins_in_training) {
            assert!((ours - theirs).abs() <= 2.0, "{rule}: {ours_in_training:?}");
        }

        // A few rare states of the larger tables may or may not be met in one run.
        let their_states = [49..=49, 252..=254, 16..=16, 213..=213, 93..=93, 1740..=1810];
        let our_states = of_training(&report, |training| training.states);
        for (&ours, theirs) in our_states.iter().zip(their_states) {
            assert!(theirs.contains(&(ours as u32)), "{rule}: {our_states:?}");
        }
    }
}

#[test]
fn a_learner_that_never_comes_out_stores_one_state_fewer_than_the_papers() {
    let changes = "subject.exploration=uniform training.runs=1 games=1 subject.come_out=never sweep.subject.role=villager,werewolf";
    assert_eq!(
        of_training(&run(&amended("werewolf-learning-table", changes)), |training| training.states),
        [43.0, 226.0, 14.0, 201.0]
    );
}

#[test]
fn the_baselines_win_as_they_do_beside_the_learner_on_aiwolf() {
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
    let large = run(&amended(
        "werewolf-learning-talk",
        "arms=none rules.players=15 subject.role=seer games=3000 training.games=4000 \
         training.runs=3 sweep.subject.agent=sample,q-talker",
    ));
    for row in small.rows.iter().chain(&large.rows) {
        if row.training.is_some() {
            assert!(row.comparison.unwrap().difference.low > 0.0, "{row:?}");
        }
    }
    assert_eq!(small.finding.unwrap().key, "finding-duel");
}

#[test]
fn the_finding_says_whether_the_papers_ranking_survives() {
    let finding = |changes: &str| {
        run(&amended("werewolf-learning", &format!("arms=none {changes}"))).finding.unwrap().key
    };
    assert_eq!(finding("training.runs=6 games=12000"), "finding-ranking-noise");
    assert_eq!(finding("training.runs=2 games=20"), "finding-ranking-too-few");
    assert_eq!(finding("training.runs=1 games=20"), "finding-one-run");
}

#[test]
fn a_table_never_outgrows_its_bound() {
    let changes = "rules.players=7 subject.exploration=ucb subject.max_states=300 training.games=2000 games=8 arms=none";
    assert_eq!(
        of_training(&run(&amended("werewolf-learning", changes)), |training| training.states),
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
