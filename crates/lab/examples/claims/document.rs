//! The text of the two files that the example writes. A test compares both with the repository's.

use turncoat_lab::claims::{Claim, Figure, Measurement, PAPERS};
use turncoat_lab::words::{count, percent};

/// The command that plays the experiments and writes both files.
const COMMAND: &str = "cargo run --release --package turncoat-lab --example claims";

/// The Rust expression that the lab includes as its recorded measurements.
pub fn record(measurements: &[Measurement]) -> String {
    format!("// `{COMMAND}` writes this file.\n&{measurements:#?}\n")
}

/// The manual's page on the claims.
pub fn markdown(measurements: &[Measurement]) -> String {
    let mut page = format!(
        "# The papers' claims\n\n\
         `{COMMAND}` writes this page, and the figures that the site shows at `#/papers`, in about \
         two minutes.\n\
         The claims are listed in `crates/lab/src/claims/papers.rs`. To open an experiment, put \
         `#/experiment/` before it.\n\
         Games are counted for each point, and [Results](results.md) explains the verdicts.\n"
    );
    for paper in PAPERS {
        page += &format!(
            "\n## [{}]({})\n\n{} {}\n\n{}\n\n\
             | Claim | Experiment | Games | Our figure | Verdict |\n|---|---|---|---|---|\n",
            paper.citation, paper.manual_page, paper.question, paper.summary, paper.method,
        );
        for claim in paper.claims {
            let measurement = measurements.iter().find(|measured| measured.claim == claim.name);
            page.extend(measurement.map(|measurement| table_row(claim, measurement)));
        }
    }
    page
}

fn table_row(claim: &Claim, measurement: &Measurement) -> String {
    let win_rates = match measurement.figure {
        Figure::Difference { from, to, .. } => format!("{} → {}. ", percent(from), percent(to)),
        _ => String::new(),
    };
    format!(
        "| {} | `{}` | {} | {win_rates}{} | **{}.** {} |\n",
        claim.statement,
        claim.experiment,
        count(measurement.games),
        measurement.figure.sentence(),
        measurement.conclusion.label(),
        claim.reason,
    )
}
