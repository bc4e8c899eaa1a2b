//! Saboteur's win rates, against Tajima's paper and against a check simulation.
//!
//! The paper gives only two win rates. The other expected figures were measured with the check
//! simulation: an unpublished program that implements the paper's rules and players under the same
//! readings as ours, and shares no code with it. Its win rates are from 3,000 games each (±1.8
//! points), or 30,000 for collusion. Those for the saboteurs' timing are in `experiments/saboteur-timing.toml`.

use crate::common::{amended, changes, gauge, run, within};
use turncoat_lab::{Chart, Report, Verdict, file, link};

/// Runs a custom experiment on the saboteurs' win rate, with these further keys.
fn custom(keys: &str) -> Report {
    run(&crate::common::custom(&format!("game=saboteur measure=saboteurs {keys}")))
}

#[test]
fn collusion_is_near_75_percent_and_its_many_signals_are_seldom_answered() {
    let report = run(&amended("saboteur-collusion", ""));
    within(&report, 2.0, &[75.0, 75.5]);
    let gap = report.rows[1].comparison.unwrap();
    assert!(gap.paired && gap.difference.margin() < 0.006);
    assert_eq!(report.verdict(), Some(Verdict::TooFew));

    // In the check simulation, which passed every signal without error, a game had 1.6 signals and
    // 0.07 answers on average.
    let of_colluders = |name: &str| gauge(&report, 1, name).unwrap();
    let sent = of_colluders("signals_sent");
    let understood = of_colluders("signals_understood");
    let answered = of_colluders("signals_answered");
    assert!((sent - 1.6).abs() < 0.2, "{sent}");
    assert!((answered - 0.07).abs() < 0.03, "{answered}");
    assert!(answered < understood && understood < sent, "{understood}");
    assert_eq!(gauge(&report, 0, "signals_sent"), None);

    // The paper's saboteur never lays a harmless dead end. A random one does, and the miners
    // mistake that for a signal.
    assert_eq!(of_colluders("signals_imagined"), 0.0);
    let careless = custom("games=300&others.agent=colluder&seats.saboteurs.agent=random");
    assert!(gauge(&careless, 0, "signals_imagined").unwrap() > 0.1);
}

#[test]
fn timing_is_within_3_points_of_the_check_simulation() {
    let report = run(&amended("saboteur-timing", ""));
    within(
        &report,
        3.0,
        &report
            .rows
            .iter()
            .map(|row| 100.0 * row.paper.unwrap().win_rate.value)
            .collect::<Vec<_>>(),
    );
}

#[test]
fn suspicion_and_the_table_matter_as_in_the_check_simulation() {
    let half = "games=6000&others.m_a=0.5&others.m_s=0.5&sweep.others.t=3,5,7";
    within(&custom(&format!("{half}&others.estimator=nobody")), 3.0, &[53.0, 73.0, 81.0]);
    within(
        &custom(&format!("{half}&others.estimator=oracle&others.estimator.known=5")),
        3.0,
        &[19.0, 29.0, 39.0],
    );
    within(
        &custom("games=6000&others.m_a=0.5&others.m_s=0.5&others.t=5&rules.table=wide"),
        3.0,
        &[32.0],
    );
}

#[test]
fn each_skilled_player_beats_the_papers_in_the_same_seats() {
    let report = run(&amended("saboteur-skill", "games=2000"));
    let gap = |at: usize| report.rows[at].comparison.unwrap().difference;
    assert!(gap(1).low > 0.1 && gap(2).high < -0.1);
}

#[test]
fn a_pact_helps_the_saboteurs_and_saves_them_hitting_each_other() {
    let report = run(&amended("saboteur-pact", "games=5000"));
    assert!(report.rows[1..3].iter().all(|row| row.comparison.unwrap().difference.low > 0.02));
    let partners_hit = |row: usize| gauge(&report, row, "partners_hit").unwrap();
    assert!(partners_hit(2) < partners_hit(3) / 2.0);
}

#[test]
fn trials_on_separate_deals_spread_as_the_binomial_says_and_paired_ones_less() {
    let report = run(&amended("saboteur-luck", "games=40000 trial=100"));
    let luck = report.luck.unwrap();
    let gaps = luck.bars.iter().map(|&(gap, _)| gap);
    let on_separate_deals = deviation(gaps.clone(), luck.bars.iter().map(|&(_, [share, _])| share));
    let on_the_same_deals = deviation(gaps, luck.bars.iter().map(|&(_, [_, share])| share));

    // The difference of two independent rates of 75%, each from 100 games, has this deviation.
    let binomial = (2.0 * 0.75 * 0.25 / 100.0f64).sqrt();
    // A deviation measured on 400 trials is itself uncertain by 1 ÷ √800. We allow four times that.
    assert!((on_separate_deals / binomial - 1.0).abs() < 0.14);
    assert!(on_the_same_deals < 0.8 * on_separate_deals);
    assert_eq!(luck.trials, 400);

    // statsmodels 0.15 gives this many games for 80% power between the paper's 74.0% and 75.2%.
    let (_gap, games_needed) = luck.paper.unwrap();
    assert_eq!(games_needed, 20_655);
}

/// The standard deviation of `values` that occur with these `shares`, which must add up to 1.
fn deviation(values: impl Iterator<Item = f64>, shares: impl Iterator<Item = f64>) -> f64 {
    let mut total = 0.0;
    let mut mean = 0.0;
    let mut mean_square = 0.0;
    for (value, share) in values.zip(shares) {
        total += share;
        mean += value * share;
        mean_square += value * value * share;
    }
    assert!((total - 1.0).abs() < 1e-9);
    (mean_square - mean * mean).sqrt()
}

#[test]
fn the_games_said_to_be_needed_find_a_gap_four_times_in_five() {
    let pair = "sweep.others.t=4,5";
    let needed = custom(&format!("{pair}&games=20000")).needs(1, None).unwrap();
    let clear = (1..=200).filter(|seed| {
        custom(&format!("{pair}&games={}&seed={seed}", needed.here)).rows[1]
            .comparison
            .unwrap()
            .is_clear(1)
    });
    // 160 ± 4 standard errors. The exact test is a little stricter than the formula.
    assert!((137..=183).contains(&clear.count()) && needed.here < needed.apart);
}

#[test]
fn the_chart_travels_in_links_and_files_and_falls_back_where_it_cannot_be_drawn() {
    let timing = amended("saboteur-timing", "chart=heatmap");
    for again in [link::open(&link::write(&timing)), file::read(&file::write(&timing))] {
        assert_eq!(again.unwrap().chart(), Chart::Heatmap);
    }
    assert_eq!(timing.plan(), amended("saboteur-timing", "").plan());
    assert_eq!(amended("saboteur-ratios", "rules.players=6").chart(), Chart::Lines);
}

#[test]
fn impossible_deals_and_trials_are_refused_with_what_is_allowed() {
    for (change, allowed) in [
        ("rules.players=11", "3 to 10"),
        ("rules.saboteurs=6", "1 to 5"),
        ("rules.saboteurs=0", "1 to 9"),
        ("rules.deal=box rules.saboteurs=2", "rules.deal is fixed"),
        ("trial=2", "10 or more"),
        ("chart=pie", "heatmap"),
    ] {
        let problem =
            amended("saboteur-luck", "").amended(&changes(change)).unwrap_err().to_string();
        assert!(problem.contains(allowed), "{problem}");
    }
}
