//! What a finding says is what the table shows.

use crate::common::{amended, changes, custom, finding, run, seeded};
use proptest::prelude::*;
use serde_json::Value;
use turncoat_lab::words::{percent, points};
use turncoat_lab::{Report, Row, Verdict};

#[test]
fn one_training_run_or_one_set_shows_no_difference_and_says_so() {
    for (keys, reason) in [
        (
            "subject.agent=q-talker training.games=500 training.runs=1 games=2000",
            "One training run",
        ),
        ("subject.agent=sample sets.games=1000 games=1999", "One set"),
    ] {
        let report =
            run(&custom(&format!("game=werewolf {keys} sweep.subject.role=seer,werewolf")));
        assert!(
            !report.claims_difference() && finding(&report).contains(reason),
            "{}",
            finding(&report)
        );
        assert!(!report.rows[1].comparison.unwrap().is_clear(1));
        assert_eq!(report.needs(1, None), None);
    }
    let report = run(&amended("werewolf-learning", "arms=none training.runs=1 games=3000"));
    assert_eq!(report.verdict(), Some(Verdict::TooFew));
}

#[test]
fn the_widest_gap_is_taken_over_all_pairs_of_lines() {
    let report = run(&custom(
        "game=saboteur games=300 measure=saboteurs sweep.rules.players=6,7,8 sweep.rules.saboteurs=2,1,3",
    ));
    let width = |rows: &[Row]| rows[2].win_rate.value - rows[1].win_rate.value;
    let widest = report.rows.chunks(3).map(width).fold(0.0, f64::max);
    assert!(
        finding(&report).contains(&format!(": {} points more", points(widest))),
        "{}",
        finding(&report)
    );
}

#[test]
fn being_told_all_is_said_only_of_a_curve_with_both_ends() {
    let told = |known: &str| {
        let changes = format!("games=1000 chart=knowledge sweep.subject.estimator.known={known}");
        finding(&run(&amended("raiders-accuracy", &changes)))
    };
    assert!(told("0,4").contains("being told all wins"));
    assert!(told("0,4").contains("more games in every 100 than being told nothing"));
    let few_sets = run(&amended("werewolf-accuracy", "games=300 chart=knowledge"));
    assert!(finding(&few_sets).contains("being told all"), "{}", finding(&few_sets));
    for known in ["2,3", "0,3", "1,4"] {
        assert!(!told(known).contains("told all"), "{}", told(known));
    }
}

#[test]
fn a_gap_is_credited_to_accuracy_only_if_accuracy_is_what_varied() {
    for varied in [
        "subject.estimator.kind=noisy sweep.subject.agent=heuristic,random",
        "subject.estimator.kind=oracle sweep.subject.estimator.pair=enemy-citizen,ally-citizen",
        "subject.estimator.kind=oracle arms.1.label=A arms.1.subject.estimator.known=0 \
         arms.1.subject.agent=random arms.2.label=B arms.2.subject.estimator.known=4",
    ] {
        let report = run(&custom(&format!("game=raiders games=2000 chart=knowledge {varied}")));
        assert!(report.claims_difference());
        assert_eq!(report.finding.unwrap().key.strip_prefix("finding-told"), None, "{varied}");
    }
}

#[test]
fn a_few_games_cannot_overturn_a_papers_ranking() {
    let report =
        run(&amended("werewolf-learning-table", "games=3 rules.players=3 subject.role=werewolf"));
    assert!(finding(&report).starts_with("Too few games to tell"), "{}", finding(&report));
}

#[test]
fn a_worse_script_is_told_that_it_is_worse() {
    let report = run(&custom(
        "game=raiders games=2000 sets.games=20 arms.1.label=Mine arms.1.script=starter-1 \
         arms.2.label=Without arms.2.script=none arms.2.subject.estimator.kind=oracle \
         arms.2.subject.estimator.known=4",
    ));
    assert!(report.rows[0].win_rate.value < report.rows[1].win_rate.value);
    assert!(
        finding(&report).starts_with("With “Mine”") && finding(&report).contains("points less"),
        "{}",
        finding(&report)
    );
}

#[test]
fn the_difference_between_learners_is_that_of_their_win_rates() {
    let report = run(&custom(
        "game=werewolf seed=66 games=3 subject.agent=q-talker training.games=7 training.runs=2 \
         sweep.subject.role=seer,werewolf",
    ));
    assert_eq!([report.rows[0].rate.wins, report.rows[1].rate.wins], [3, 1]);
    assert!(
        finding(&report).contains("−66.7 points could be chance (95% interval −100.0 to 100.0)")
    );
}

/// With no evidence, a player gives each of the three factions a third, and so scores
/// (2/3)² + 2 (1/3)² = 2/3. An oracle that is right with chance p scores 2 (1 − p).
#[test]
fn the_brier_score_of_no_evidence_stands_beside_each_and_a_worse_one_is_named() {
    let report = run(&custom(
        "game=raiders games=500 subject.role=raider subject.estimator.kind=noisy \
         sweep.subject.estimator.p=0.5,0.9",
    ));
    let json: Value = serde_json::from_str(&report.to_json()).unwrap();
    assert!((json["points"][0]["brier_blank"].as_f64().unwrap() - 2.0 / 3.0).abs() < 1e-6);
    let warning = json["brier_warning"].as_str().unwrap();
    assert!(warning.contains("“50%”") && !warning.contains("“90%”"), "{warning}");
    assert!(report.table().iter().any(|column| column.cells == ["0.67", "0.67"]));
    assert_eq!(run(&amended("raiders-accuracy", "games=500")).brier_warning(), None);
}

#[test]
fn the_opponents_are_named_and_a_description_of_other_settings_is_marked() {
    let original = amended("werewolf-accuracy", "games=10 seed=2");
    assert_eq!(original.opponents().unwrap().to_string(), "The other seats: Talker with habits.");
    assert_eq!(original.outdated_description(), None);
    let changed = amended("werewolf-accuracy", "field.random=4");
    assert_eq!(changed.opponents().unwrap().to_string(), "The other seats: Random.");
    assert!(changed.outdated_description().unwrap().to_string().contains(": random”"));
}

/// The number that ends just before `end` in `text`.
fn number_before(text: &str, end: usize) -> &str {
    let start = text[..end].trim_end_matches(|letter: char| "0123456789.+−".contains(letter)).len();
    &text[start..end]
}

fn parse(number: &str) -> f64 {
    number.replace('−', "-").parse().unwrap()
}

/// Each row's win rate and accuracy, as two lists.
fn measures(report: &Report) -> [Vec<f64>; 2] {
    let rows = report.rows.iter();
    [
        rows.clone().map(|row| row.win_rate.value).collect(),
        rows.filter_map(|row| Some(row.accuracy?.value)).collect(),
    ]
}

fn check_numbers(report: &Report) -> Result<(), TestCaseError> {
    let text = finding(report);
    let tables = [report.table(), report.chart_table()].concat();
    let cells: Vec<&String> = tables.iter().flat_map(|column| &column.cells).collect();
    for (end, _) in
        text.match_indices('%').filter(|&(end, _)| !text[end..].starts_with("% interval"))
    {
        let share = format!("{}%", number_before(&text, end));
        let is_shown = |cell: &&String| cell.split(' ').any(|word| word == share);
        prop_assert!(cells.iter().any(is_shown), "{share} is not in the table: {text}");
    }
    let gaps = |values: &Vec<f64>| -> Vec<f64> {
        values.iter().flat_map(|first| values.iter().map(move |second| first - second)).collect()
    };
    let all_gaps: Vec<f64> = measures(report).iter().flat_map(gaps).collect();
    for (end, _) in text
        .match_indices(" points")
        .chain(text.match_indices(" more games in"))
        .chain(text.match_indices(" fewer games in"))
    {
        let size = number_before(&text, end).trim_start_matches('+');
        prop_assert!(all_gaps.iter().any(|&gap| points(gap) == size), "no gap is {size}: {text}");
        let sentence = text[end..].split(". ").next().unwrap().lines().next().unwrap();
        if let Some((_, interval)) = sentence.split_once("interval ") {
            let (low, high) = interval.split(')').next().unwrap().split_once(" to ").unwrap();
            prop_assert!(parse(low) <= parse(size) && parse(size) <= parse(high), "{text}");
        }
    }
    // Where a row is named beside a value, the value is that row's.
    for row in report.rows.iter().filter(|_| !report.experiment.layout().is_numeric()) {
        let own = [Some(row.win_rate), row.accuracy].into_iter().flatten();
        let shares: Vec<String> = own.map(|estimate| percent(estimate.value)).collect();
        if let Some((_, rest)) = text.split_once(&format!("With “{}” ", row.label)) {
            let share = number_before(rest, rest.find('%').unwrap());
            prop_assert!(shares.contains(&format!("{share}%")), "{}: {text}", row.label);
        }
        if let Some(end) = text.find(&format!("% with “{}”", row.label)) {
            let share = number_before(&text, end);
            prop_assert!(shares.contains(&format!("{share}%")), "{}: {text}", row.label);
        }
    }
    // "More" and "less" agree with the two values that come before them.
    for (words, sign) in [(" points more (", 1.0), (" points less (", -1.0)] {
        let Some((before, _)) = text.split_once(words) else { continue };
        let (ours, theirs) = before.rsplit_once(", against ").unwrap();
        let ours = parse(number_before(ours, ours.rfind('%').unwrap()));
        let theirs = parse(number_before(theirs, theirs.find('%').unwrap()));
        prop_assert!((ours - theirs) * sign > 0.0, "{text}");
    }
    if text.contains("of games") && text.contains("these two are furthest apart") {
        let widest = gaps(&measures(report)[0]).into_iter().fold(0.0, f64::max);
        let is_of_all_pairs = text.starts_with("With") && text.matches("With").count() == 1;
        prop_assert!(
            !is_of_all_pairs || text.contains(&format!(": {} points", points(widest))),
            "{text}"
        );
    }
    Ok(())
}

/// Every interval in the JSON holds its value and stays within the range of its measure.
fn check_intervals(report: &Report) -> Result<(), TestCaseError> {
    let json: Value = serde_json::from_str(&report.to_json()).unwrap();
    let check = |name: &str, [low, value, high]: [&Value; 3], least: f64, most: f64| {
        let Some(value) = value.as_f64() else { return Ok(()) };
        let ends = [least, low.as_f64().unwrap(), value, high.as_f64().unwrap(), most];
        prop_assert!(ends.windows(2).all(|pair| pair[0] <= pair[1] + 1e-9), "{name}: {ends:?}");
        Ok(())
    };
    // No village or table here leaves a blank belief more than 5 chances in 6 of being right.
    let least_accuracy = -5.0;
    for point in ["points", "baselines"].iter().flat_map(|list| json[list].as_array().unwrap()) {
        check("win_rate", ["ci_low", "win_rate", "ci_high"].map(|key| &point[key]), 0.0, 1.0)?;
        for (name, least, most) in
            [("accuracy", least_accuracy, 1.0), ("brier", 0.0, 2.0), ("difference", -1.0, 1.0)]
        {
            check(
                name,
                ["_low", "", "_high"].map(|end| &point[format!("{name}{end}")]),
                least,
                most,
            )?;
        }
        for (name, least, most) in [
            ("by_role", 0.0, 1.0),
            ("by_round", least_accuracy, 1.0),
            ("calibration", 0.0, 1.0),
            ("set_wins", 0.0, 1.0),
            ("set_accuracy", least_accuracy, 1.0),
            ("set_gauges", 0.0, 100.0),
        ] {
            for reading in point[name].as_array().into_iter().flatten() {
                check(name, ["low", "value", "high"].map(|key| &reading[key]), least, most)?;
            }
        }
    }
    Ok(())
}

#[test]
fn a_count_is_not_cut_off_as_if_it_were_a_share() {
    let report = run(&amended("saboteur-collusion", "sets.games=10 games=200"));
    let json: Value = serde_json::from_str(&report.to_json()).unwrap();
    let readings = json["points"][1]["set_gauges"].as_array().unwrap();
    assert!(readings.iter().any(|reading| reading["value"].as_f64() > Some(1.0)));
    check_intervals(&report).unwrap();
}

/// The charts to draw. The usual one is listed twice, so that it is drawn more often.
const CHARTS: &[&str] = &[
    "lines",
    "lines",
    "heatmap",
    "ranking",
    "roles",
    "knowledge",
    "rounds",
    "set-accuracy",
    "set-gauges",
    "calibration",
];

/// For each kind of experiment: the keys that all its points share, and four possible sweeps.
const GAMES: &[(&str, &[&str])] = &[
    (
        "game=raiders subject.agent=heuristic subject.estimator.kind=noisy",
        &[
            "subject.estimator.p=0.1,0.5,0.9",
            "subject.role=raider,citizen",
            "others.agent=random,heuristic",
            "seed=1,2,3",
        ],
    ),
    (
        "game=werewolf subject.agent=kasuka subject.estimator.kind=noisy sets.games=5",
        &[
            "rules.players=4,5,7",
            "others.agent=random,sample,habit",
            "subject.estimator.p=0.2,1",
            "subject.role=seer,werewolf",
        ],
    ),
    (
        "game=saboteur measure=saboteurs others.agent=colluder",
        &["rules.players=5,7", "rules.saboteurs=2,1,3", "others.t=3,7", "sets.games=1,4"],
    ),
    (
        "game=werewolf subject.agent=q-talker training.games=20 training.runs=2",
        &[
            "subject.role=seer,werewolf,villager",
            "rules.players=4,5",
            "training.runs=1,2",
            "seed=5,6",
        ],
    ),
];

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn each_number_in_a_finding_is_in_the_table_and_each_interval_is_possible(
        (shared, sweeps) in prop::sample::select(GAMES),
        swept in prop::sample::subsequence(vec![0, 1, 2, 3], 0..=2).prop_shuffle(),
        arms in prop::sample::select(&[0, 0, 2, 3, 5][..]),
        has_baseline: bool,
        chart in prop::sample::select(CHARTS),
        games in prop::sample::select(&[2, 3, 11, 60, 150][..]),
        seed in 0..1000,
    ) {
        let mut keys = format!("games={games} chart={chart}");
        for sweep in swept {
            keys += &format!(" sweep.{}", sweeps[sweep]);
        }
        for arm in 1..=arms {
            let (key, values) = sweeps[0].split_once('=').unwrap();
            let value = values.split(',').cycle().nth(arm).unwrap();
            let is_baseline = has_baseline && arm == 1;
            keys += &format!(" arms.{arm}.label=Arm{arm} arms.{arm}.baseline={is_baseline}");
            if !keys.contains(&format!("sweep.{key}")) {
                keys += &format!(" arms.{arm}.{key}={value}");
            }
        }
        let experiment = custom(&format!("{shared} seed={seed}"));
        let report = run(&experiment.amended(&changes(&keys)).unwrap());
        check_numbers(&report)?;
        check_intervals(&report)?;
    }
}

#[test]
fn a_search_for_a_fair_table_names_the_one_closest_to_even() {
    // Among random players with one wolf, the chance that the wolf is never voted out is a product:
    // 2/3 at 3 players and 8/15 at 5. It falls below a half at 7 (16/35), and to 128/315 at 9.
    let keys = "game=werewolf measure=wolves others.agent=random rules.village=filled games=20000 \
                chart=heatmap sweep.rules.players=3,5,9 sweep.rules.roles.werewolf=1 \
                sweep.rules.vote_visible=true,false";
    let finding = finding(&run(&custom(keys)));
    assert!(finding.starts_with("The closest to an even game is “5 players"), "{finding}");
}
