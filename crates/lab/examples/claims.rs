//! Plays the experiment behind each paper's claims, and prints `docs/claims.md`.

use std::collections::BTreeMap;
use std::error::Error;

use turncoat_lab::words::{percent, points, signed, span};
use turncoat_lab::{Report, link};

/// How a claim is held against our games.
enum Test {
    /// By the published figures in the experiment's file.
    Figures,
    /// By the order of those figures.
    Ranking,
    /// This point wins more than the one that it is compared with.
    Gains(usize),
    /// It wins less.
    Loses(usize),
}

/// What is claimed, the experiment, and the test.
type Claim = (&'static str, &'static str, Test);

const KASUKA: &str = "custom?game=werewolf&subject.agent=kasuka&subject.role=villager&others.agent=habit\
    &others.habits=unknown&sweep.subject.estimator.switch=1,0.5";
const SEARCH: &str = "werewolf-search?games=6000";

const PAPERS: [(&str, &[Claim]); 5] = [
    (
        "[Kijima and Yokoyama](shadow-raiders.md)",
        &[
            (
                "Knowing every faction wins more than knowing none",
                "raiders-accuracy?games=100000&sweep.subject.estimator.known=0,4",
                Test::Gains(1),
            ),
            ("Win rate by accuracy (Table 2)", "raiders-accuracy?games=100000", Test::Figures),
            (
                "Win rate by the pair that is known (Table 3)",
                "raiders-pairs?games=100000",
                Test::Figures,
            ),
            (
                "Win rate under the original and the modified rules (Table 4)",
                "raiders-rules?games=100000",
                Test::Figures,
            ),
        ],
    ),
    (
        "[The paper on Q-learning](q-learning.md)",
        &[
            (
                "Win rate by role and exploration rule (Tables 2 to 5)",
                "werewolf-learning-table",
                Test::Figures,
            ),
            ("The exploration rules rank in that order", "werewolf-learning-table", Test::Ranking),
        ],
    ),
    (
        "[kasuka](estimators.md#kasuka), whose paper gives no figures",
        &[("Learning each opponent during a set helps against strangers", KASUKA, Test::Gains(1))],
    ),
    (
        "[Tajima](saboteur.md)",
        &[
            (
                "The saboteurs' win rate without and with collusion",
                "saboteur-collusion?games=100000",
                Test::Figures,
            ),
            ("The miners' collusion lowers it", "saboteur-collusion?games=100000", Test::Loses(1)),
        ],
    ),
    (
        "[Naruse and Shiramatsu](tactics.md), who propose and do not test (among tacticians, whom the search models exactly)",
        &[
            (
                "Following the estimate of the others' tactic beats a random tactic",
                SEARCH,
                Test::Gains(1),
            ),
            ("Searching beats following the estimate", SEARCH, Test::Gains(2)),
            ("A second branch, for being wrong, adds to that", SEARCH, Test::Gains(3)),
        ],
    ),
];

fn play(address: &str) -> Result<Report, Box<dyn Error>> {
    let experiment = link::open(&format!("#/experiment/{address}"))?;
    Ok(turncoat_lab::run(&experiment)?)
}

/// Our figure, and the verdict.
fn judge(report: &Report, test: &Test) -> Option<[String; 2]> {
    if matches!(test, Test::Ranking) {
        let finding = report.finding.as_ref()?;
        let verdict = match finding.key {
            "finding-ranking-holds" => "holds",
            "finding-ranking-noise" | "finding-ranking-fails" => "does not survive",
            _ => "too few games to tell",
        };
        return Some([finding.to_string(), verdict.to_owned()]);
    }
    let (Test::Gains(at) | Test::Loses(at)) = *test else {
        let gaps: Vec<f64> =
            report.rows.iter().filter_map(|row| Some(row.paper?.gap.value.abs())).collect();
        let widest = points(gaps.iter().copied().fold(0.0, f64::max));
        return Some([
            format!("At most {widest} from the paper's {} figures", gaps.len()),
            report.verdict()?.message().to_string(),
        ]);
    };
    let gap = report.rows[at].comparison?;
    let [from, to] = [gap.against, at].map(|at| percent(report.rows[at].win_rate.value));
    let verdict =
        match (gap.is_clear(1), (gap.difference.value > 0.0) == matches!(test, Test::Gains(_))) {
            (false, _) => "could be chance",
            (true, true) => "holds",
            (true, false) => "reversed",
        };
    Some([
        format!("{from} → {to}: {} ({})", signed(gap.difference.value), span(gap.difference)),
        verdict.to_owned(),
    ])
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("# The papers' claims\n");
    println!(
        "`cargo run --release --package turncoat-lab --example claims > docs/claims.md` writes this page, in about two minutes."
    );
    println!(
        "To open an experiment, put `#/experiment/` before it. Differences are in points, with 95% intervals; [Experiments](experiments.md#results) explains the verdicts."
    );
    let mut reports = BTreeMap::new();
    for (paper, claims) in PAPERS {
        println!(
            "\n## {paper}\n\n| Claim | Experiment | Our figure | Verdict |\n|---|---|---|---|"
        );
        for (claim, address, test) in claims {
            if !reports.contains_key(address) {
                reports.insert(address, play(address)?);
            }
            let [figure, verdict] = judge(&reports[address], test).ok_or(*claim)?;
            println!("| {claim} | `{address}` | {figure} | {verdict} |");
        }
    }
    Ok(())
}
