//! The list of claims, the recorded measurements and the manual's page stay in step.
//!
//! After a change to a claim's words alone, run this with `UPDATE_EXPECT=1`. After any other, run
//! the example `claims`.

#[path = "../../examples/claims/document.rs"]
mod document;

use expect_test::expect_file;
use turncoat_lab::claims::{Claim, Conclusion, Figure, Measurement, PAPERS};
use turncoat_lab::link;

use crate::common::{amended, run};

fn claims() -> impl Iterator<Item = &'static Claim> {
    PAPERS.iter().flat_map(|paper| paper.claims)
}

fn claim(name: &str) -> &'static Claim {
    claims().find(|claim| claim.name == name).unwrap()
}

#[test]
fn each_claim_has_a_recorded_measurement_that_its_reason_explains() {
    assert_eq!(claims().count(), Measurement::RECORDED.len());
    for claim in claims() {
        let name = claim.name;
        let recorded = claim.recorded().unwrap_or_else(|| panic!("{name}: run the example claims"));
        assert_eq!(recorded.conclusion, claim.reason_is_for, "{name} needs a new reason");
        let is_difference = matches!(recorded.figure, Figure::Difference { .. });
        assert_eq!(is_difference, claim.compared().is_some(), "{name}");
    }
}

#[test]
fn each_link_opens_the_recorded_number_of_games_of_the_papers_game() {
    for paper in PAPERS {
        for claim in paper.claims {
            let experiment = link::open(&claim.link()).unwrap();
            let games = experiment.value("games").unwrap().to_string();
            assert_eq!(games, claim.recorded().unwrap().games.to_string(), "{}", claim.name);
            assert_eq!(experiment.game().choice.name, paper.game);
        }
    }
}

#[test]
fn the_record_and_the_manual_are_as_the_example_writes_them() {
    let record = std::fs::read_to_string("src/claims/recorded.rs").unwrap();
    assert_eq!(record, document::record(Measurement::RECORDED));
    expect_file!["../../../../docs/reference/claims.md"]
        .assert_eq(&document::markdown(Measurement::RECORDED));
}

/// The paper's gap between knowing no side and knowing all is 24 points, which 400 games show.
#[test]
fn a_difference_is_judged_by_its_sign() {
    let conclusion = |name: &str, known: &str| {
        let changes = format!("games=400 sweep.subject.estimator.known={known}");
        claim(name).judge(&run(&amended("raiders-accuracy", &changes))).unwrap().conclusion
    };
    assert_eq!(conclusion("knowing-helps", "0,4"), Conclusion::Holds);
    assert_eq!(conclusion("knowing-helps", "4,0"), Conclusion::Reversed);
    assert_eq!(conclusion("knowing-helps", "3,4"), Conclusion::CouldBeChance);
    assert_eq!(conclusion("signals-help", "0,4"), Conclusion::Reversed);
}

/// Four rules make six pairs in each of six cases, and the paper has one tie, at 39.6%.
#[test]
fn the_papers_ranking_puts_35_pairs_in_order() {
    // So short a training is compared with the paper's only if its length is ignored.
    let changes = "games=6 training.games=3 \
        published.ignore=training.games,training.runs,subject.partners,others.one_report";
    let report = run(&amended("werewolf-learning-table", changes));
    let measurement = claim("exploration-ranking").judge(&report).unwrap();
    assert_eq!(measurement.figure, Figure::Ranking { pairs: 35, runs: 3 });
    assert_eq!(measurement.conclusion, Conclusion::TooFewGames);
}
