//! Every kind of chart and finding claims a difference at most one time in twenty where there is
//! none, and does claim one that is large.

use crate::common::{changes, custom, finding, run};
use turncoat_lab::{Chart, Report};

const SEEDS: u32 = 200;

/// The subject wins 39% of these games, and 67% once it is told everyone's faction.
const RAIDERS: &str =
    "game=raiders games=150 subject.agent=heuristic subject.estimator.kind=oracle";
const TOLD_NOTHING: &str = "subject.estimator.known=0";
/// In random play, a second round of votes is as blind as the first, so it changes only the luck.
const RANDOM: &str = "game=werewolf games=150 others.agent=random";
const NOISY: &str = "game=raiders games=100 subject.agent=heuristic subject.estimator.kind=noisy";
const LEARNER: &str =
    "game=werewolf games=400 subject.agent=q-talker subject.role=werewolf training.games=150";

/// An experiment whose arms truly do not differ, and a change that makes them differ greatly.
struct Case {
    chart: Chart,
    /// The keys that all arms share.
    shared: String,
    /// The number of arms, which are alike but for their seeds.
    arms: usize,
    /// The change that makes a large difference. A key that starts with `last.` sets the last arm.
    gap: &'static str,
}

fn case(chart: Chart, shared: &str, arms: usize, gap: &'static str) -> Case {
    Case { chart, shared: shared.to_owned(), arms, gap }
}

impl Case {
    /// Plays the experiment with the change `gap`, which may be empty.
    fn play(&self, seed: u32, gap: &str) -> Report {
        let mut keys = format!("{} chart={}", self.shared, self.chart.choice().name);
        if self.arms == 0 {
            keys += &format!(" seed={seed}");
        }
        for arm in 1..=self.arms {
            if !keys.contains(&format!("arms.{arm}.label")) {
                keys += &format!(" arms.{arm}.label=Arm{arm}");
            }
            keys += &format!(" arms.{arm}.seed={}", 100 * seed as usize + arm);
        }
        let mut experiment = custom(&keys);
        if !gap.is_empty() {
            let last = format!("arms.{}.", self.arms);
            for keys in ["games=3000", &gap.replace("last.", &last)] {
                experiment = experiment.amended(&changes(keys)).expect(keys);
            }
        }
        assert_eq!(experiment.chart(), self.chart, "{keys}");
        run(&experiment)
    }

    /// Asserts that false claims are rare over many seeds, and that the real difference is claimed.
    #[track_caller]
    fn check(&self) {
        let claims = (0..SEEDS).filter(|&seed| self.play(seed, "").claims_difference()).count();
        let share = claims as f64 / f64::from(SEEDS);
        let tolerance = 3.0 * (0.05 * 0.95 / f64::from(SEEDS)).sqrt();
        println!("{share:.3} false: {}", finding(&self.play(0, "")));
        assert!(share <= 0.05 + tolerance, "{claims} false claims: {}", self.shared);
        let apart = self.play(0, self.gap);
        println!("      real: {}", finding(&apart));
        assert!(apart.claims_difference(), "{}: {}", self.shared, finding(&apart));
    }
}

const LAST_IS_TOLD: &str = "last.subject.estimator.known=4";

#[test]
fn named_arms() {
    let ignorant = format!("{RAIDERS} {TOLD_NOTHING}");
    for arms in [2, 3, 5] {
        case(Chart::Lines, &ignorant, arms, LAST_IS_TOLD).check();
    }
    case(Chart::Lines, &format!("{ignorant} arms.1.baseline=true"), 4, LAST_IS_TOLD).check();
    case(Chart::Ranking, &ignorant, 4, LAST_IS_TOLD).check();
    case(Chart::Roles, &ignorant, 2, LAST_IS_TOLD).check();
    case(Chart::Gaps, &format!("{ignorant} trial=50"), 2, LAST_IS_TOLD).check();
}

#[test]
fn a_handful_of_games() {
    for games in [2, 10] {
        let shared = format!("{} {TOLD_NOTHING}", RAIDERS.replace("150", &games.to_string()));
        case(Chart::Lines, &shared, 2, LAST_IS_TOLD).check();
        case(
            Chart::Rounds,
            &NOISY.replace("100", &games.to_string()),
            2,
            "last.subject.estimator.p=0",
        )
        .check();
    }
}

#[test]
fn sweeps() {
    let revotes = format!("{RANDOM} measure=wolves sweep.rules.max_revote=0,1,2,3");
    let larger = "last.rules.players=15";
    case(Chart::Lines, &revotes, 0, "sweep=none sweep.rules.players=4,5,15").check();
    case(Chart::Lines, &revotes, 3, larger).check();
    case(Chart::Heatmap, &revotes, 3, larger).check();
    case(Chart::Lines, &format!("{revotes} arms.1.rules.max_revote=1"), 2, larger).check();
    // The roles differ, but the finding is about the arms.
    let roles = format!(
        "{RANDOM} subject.agent=random sweep.subject.role=villager,seer,possessed,werewolf"
    );
    case(Chart::Lines, &roles, 2, larger).check();
    case(Chart::Lines, &roles, 3, "arms.2.rules.players=15").check();
}

#[test]
fn the_best_of_several_settings() {
    let shared = "game=raiders games=150 subject.agent=random others.agent=random \
                  arms.1.best_of=subject.estimator.kind";
    case(Chart::Lines, shared, 2, "last.subject.agent=heuristic").check();
}

#[test]
fn charts_of_accuracy() {
    for chart in [Chart::Rounds, Chart::Calibration] {
        case(chart, NOISY, 2, "last.subject.estimator.p=1").check();
    }
    case(Chart::Knowledge, NOISY, 3, "last.subject.estimator.p=0.1").check();
    // Accuracy differs along this curve, but a random player makes no use of it.
    let unused = "game=raiders games=150 subject.agent=random subject.estimator.kind=oracle \
                  arms.1.subject.estimator.known=0 arms.2.subject.estimator.known=4 \
                  arms.3.subject.estimator.kind=own";
    case(Chart::Knowledge, unused, 3, "subject.agent=heuristic").check();
    case(Chart::Rounds, NOISY, 0, "subject.estimator.kind=bayes").check();
}

#[test]
fn sets() {
    let field = "game=werewolf subject.agent=sample field.sample=6 field.random=6 sets.games=20";
    for games in [20, 40, 200] {
        case(
            Chart::SetWins,
            &format!("{field} games={games}"),
            2,
            "last.subject.role=seer last.rules.players=15",
        )
        .check();
    }
    let noisy = "game=werewolf games=100 sets.games=10 others.agent=random subject.agent=kasuka \
                 subject.estimator.kind=noisy";
    case(Chart::SetAccuracy, noisy, 2, "last.subject.estimator.p=1").check();
    case(
        Chart::SetAccuracy,
        noisy,
        0,
        "sets.games=50 subject.estimator.kind=kasuka subject.estimator.switch=0 others.agent=habit",
    )
    .check();
    case(Chart::SetGauges, noisy, 2, "last.subject.estimator.p=0").check();
    let steady = format!("{noisy} subject.adapts=false");
    case(
        Chart::SetGauges,
        &steady,
        0,
        "games=20000 sets.games=100 subject.adapts=true others.agent=sample",
    )
    .check();
}

#[test]
fn training_runs() {
    for runs in [1, 2, 4] {
        let gap = "training.runs=6 training.games=2000 last.subject.agent=random";
        case(Chart::Lines, &format!("{LEARNER} training.runs={runs}"), 2, gap).check();
    }
}

#[test]
fn a_papers_ranking_of_learners() {
    let mut shared = format!(
        "{LEARNER} training.runs=3 published.source=Test published.given.subject.agent=q-talker \
         published.given.subject.role=werewolf published.ignore=training.games,training.runs,rules.players"
    );
    // With one wolf, no attack is ever tied.
    for arm in 1..=3 {
        shared += &format!(
            " arms.{arm}.rules.max_attack_revote={arm} published.figures.{arm}.games=100 \
             published.figures.{arm}.at.rules.max_attack_revote={arm} published.figures.{arm}.win_rate=0.{arm}"
        );
    }
    let case = case(Chart::Lines, &shared, 3, "training.runs=8 last.rules.players=4");
    assert!(finding(&case.play(0, "")).contains("the paper's ranking"));
    case.check();
}

#[test]
fn the_costliest_mistakes() {
    let shared = "game=raiders games=100 along=arms subject.agent=random \
                  sweep.subject.estimator.kind=oracle,noisy,bayes \
                  arms.1.label=Oracle arms.2.label=Noisy%20oracle arms.3.label=Bayes \
                  published.source=Test published.costliest=2,3,1";
    let case = case(Chart::Heatmap, shared, 3, "last.subject.agent=heuristic");
    assert!(finding(&case.play(0, "")).contains("the paper picks 2, 3, 1"));
    case.check();
}

#[test]
fn guessing_a_tactic() {
    let shared = "game=werewolf games=30 rules.players=15 subject.role=werewolf \
                  subject.agent=searcher subject.method=estimate others.agent=tactician";
    case(Chart::Guesses, shared, 2, "last.others.confides=true").check();
}

#[test]
fn exploitability() {
    let shared = "game=werewolf games=50 measure=wolves rules.players=4 others.agent=solver \
                  others.iterations=2 sweep.rules.max_attack_revote=0,1";
    case(Chart::Exploitability, shared, 2, "sweep=none sweep.others.iterations=0,50").check();
}
