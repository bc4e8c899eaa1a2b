//! Plays the experiment behind each paper's claims, and prints `docs/reference/claims.md`.

use std::collections::BTreeMap;
use std::error::Error;

use turncoat_lab::words::{percent, points, signed, span};
use turncoat_lab::{Report, link};

/// How a claim is held against our games.
enum Test {
    /// Our win rates agree with the published figures in the experiment's file.
    Figures,
    /// Our win rates are in the same order as those figures.
    Ranking,
    /// The point with this index wins more than the one that it is compared with.
    Gains(usize),
    /// The point with this index wins less than the one that it is compared with.
    Loses(usize),
}

/// One thing that a paper claims.
struct Claim {
    /// The claim in a few words.
    words: &'static str,
    /// The experiment that tests it, as the part of a link after `#/experiment/`.
    experiment: &'static str,
    test: Test,
}

const fn claim(words: &'static str, experiment: &'static str, test: Test) -> Claim {
    Claim { words, experiment, test }
}

/// What our games say of a claim.
struct Judgement {
    figure: String,
    verdict: String,
}

const KASUKA: &str = "custom?game=werewolf&subject.agent=kasuka&subject.role=villager&others.agent=habit\
    &others.habits=unknown&sweep.subject.estimator.switch=1,0.5";
const SEARCH: &str = "werewolf-search?games=6000";

/// The heading for each paper, and its claims.
const PAPERS: [(&str, &[Claim]); 5] = [
    (
        "[Kijima and Yokoyama](shadow-raiders.md)",
        &[
            claim(
                "Knowing every faction wins more than knowing none",
                "raiders-accuracy?games=100000&sweep.subject.estimator.known=0,4",
                Test::Gains(1),
            ),
            claim("Win rate by accuracy (Table 2)", "raiders-accuracy?games=100000", Test::Figures),
            claim(
                "Win rate by the pair that is known (Table 3)",
                "raiders-pairs?games=100000",
                Test::Figures,
            ),
            claim(
                "Win rate under the original and the modified rules (Table 4)",
                "raiders-rules?games=100000",
                Test::Figures,
            ),
        ],
    ),
    (
        "[The paper on Q-learning](q-learning.md)",
        &[
            claim(
                "Win rate by role and exploration rule (Tables 2 to 5)",
                "werewolf-learning-table",
                Test::Figures,
            ),
            claim(
                "The exploration rules rank in that order",
                "werewolf-learning-table",
                Test::Ranking,
            ),
        ],
    ),
    (
        "[kasuka](estimators.md#kasuka), whose paper gives no figures",
        &[claim(
            "Learning each opponent during a set helps against strangers",
            KASUKA,
            Test::Gains(1),
        )],
    ),
    (
        "[Tajima](saboteur.md)",
        &[
            claim(
                "The saboteurs' win rate without and with collusion",
                "saboteur-collusion?games=100000",
                Test::Figures,
            ),
            claim(
                "The miners' collusion lowers it",
                "saboteur-collusion?games=100000",
                Test::Loses(1),
            ),
        ],
    ),
    (
        "[Naruse and Shiramatsu](tactics.md), who propose and do not test (among tacticians, whom the search models exactly)",
        &[
            claim(
                "Following the estimate of the others' tactic beats a random tactic",
                SEARCH,
                Test::Gains(1),
            ),
            claim("Searching beats following the estimate", SEARCH, Test::Gains(2)),
            claim("A second branch, for being wrong, adds to that", SEARCH, Test::Gains(3)),
        ],
    ),
];

fn play(address: &str) -> Result<Report, Box<dyn Error>> {
    let experiment = link::open(&format!("#/experiment/{address}"))?;
    Ok(turncoat_lab::run(&experiment)?)
}

fn judge(report: &Report, test: &Test) -> Option<Judgement> {
    match *test {
        Test::Figures => judge_figures(report),
        Test::Ranking => judge_ranking(report),
        Test::Gains(point) => judge_difference(report, point, |difference| difference > 0.0),
        Test::Loses(point) => judge_difference(report, point, |difference| difference < 0.0),
    }
}

fn judge_figures(report: &Report) -> Option<Judgement> {
    let gaps: Vec<f64> =
        report.rows.iter().filter_map(|row| Some(row.paper?.gap.value.abs())).collect();
    let widest = points(gaps.iter().copied().fold(0.0, f64::max));
    Some(Judgement {
        figure: format!("At most {widest} from the paper's {} figures", gaps.len()),
        verdict: report.verdict()?.message().to_string(),
    })
}

fn judge_ranking(report: &Report) -> Option<Judgement> {
    let finding = report.finding.as_ref()?;
    let verdict = match finding.key {
        "finding-ranking-holds" => "holds",
        "finding-ranking-noise" | "finding-ranking-fails" => "does not survive",
        _ => "too few games to tell",
    };
    Some(Judgement { figure: finding.to_string(), verdict: verdict.to_owned() })
}

/// Judges whether the difference between `point` and its baseline has the sign that is claimed.
fn judge_difference(
    report: &Report,
    point: usize,
    is_as_claimed: fn(f64) -> bool,
) -> Option<Judgement> {
    let comparison = report.rows[point].comparison?;
    let difference = comparison.difference;
    let from = percent(report.rows[comparison.against].win_rate.value);
    let to = percent(report.rows[point].win_rate.value);
    let verdict = if !comparison.is_clear(1) {
        "could be chance"
    } else if is_as_claimed(difference.value) {
        "holds"
    } else {
        "reversed"
    };
    Some(Judgement {
        figure: format!("{from} → {to}: {} ({})", signed(difference.value), span(difference)),
        verdict: verdict.to_owned(),
    })
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("# The papers' claims\n");
    println!(
        "`cargo run --release --package turncoat-lab --example claims > docs/reference/claims.md` writes this page, in about two minutes."
    );
    println!(
        "To open an experiment, put `#/experiment/` before it. Differences are in points, with 95% intervals; [Results](results.md) explains the verdicts."
    );
    let mut reports = BTreeMap::new();
    for (paper, claims) in PAPERS {
        println!(
            "\n## {paper}\n\n| Claim | Experiment | Our figure | Verdict |\n|---|---|---|---|"
        );
        for Claim { words, experiment, test } in claims {
            if !reports.contains_key(experiment) {
                reports.insert(experiment, play(experiment)?);
            }
            let Judgement { figure, verdict } = judge(&reports[experiment], test).ok_or(*words)?;
            println!("| {words} | `{experiment}` | {figure} | {verdict} |");
        }
    }
    Ok(())
}
