//! The catalogue's listings say what the experiments themselves do.

use turncoat_lab::catalogue::{ChartShape, LISTINGS};
use turncoat_lab::claims::{PAPERS, Paper};
use turncoat_lab::{Chart, builtin};

#[test]
fn each_built_in_experiment_is_listed_with_its_own_words_and_chart() {
    assert!(LISTINGS.iter().map(|listing| listing.name).eq(builtin::names()));
    for listing in LISTINGS {
        let experiment = builtin::open(listing.name).unwrap();
        assert_eq!(listing.title, experiment.title());
        assert_eq!(listing.about, experiment.about());
        assert_eq!(listing.game, experiment.game().choice.name);

        let layout = experiment.layout();
        let fits = match listing.shape {
            ChartShape::Line => layout.is_numeric() && layout.series.len() == 1,
            ChartShape::Lines => layout.series.len() > 1 || experiment.chart() != Chart::Lines,
            ChartShape::Points => !layout.is_numeric(),
            ChartShape::LearningCurves => experiment.points().iter().any(|point| point.learns()),
            _ => experiment.chart() != Chart::Lines,
        };
        assert!(fits, "{} is not drawn as {:?}", listing.name, listing.shape);
    }
}

#[test]
fn no_two_experiments_share_a_title() {
    for listing in LISTINGS {
        let namesakes = LISTINGS.iter().filter(|other| other.title == listing.title);
        assert_eq!(namesakes.count(), 1, "{}", listing.title);
    }
}

#[test]
fn an_experiment_names_a_paper_on_its_own_game_and_each_paper_has_an_experiment() {
    for listing in LISTINGS {
        if let Some(name) = listing.paper {
            let game = Paper::named(name).map(|paper| paper.game);
            assert_eq!(game, Some(listing.game), "{}: # paper: {name}", listing.name);
        }
    }
    for paper in PAPERS {
        assert!(LISTINGS.iter().any(|listing| listing.paper == Some(paper.name)), "{}", paper.name);
    }
}
