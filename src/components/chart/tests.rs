//! Tests that lay out real reports. They play their own games, so they use the full registry.

use turncoat_lab::{Chart, Engine, Entry, Experiment, Report, Run, link, registry};

use super::{ChartContent, Overlays, to_svg};

/// The widths of a small phone, a tablet and a large screen.
const WIDTHS: [f64; 3] = [280.0, 600.0, 1400.0];

/// `experiment` with so few games that it is quick to play.
fn shortened(experiment: &Experiment) -> Experiment {
    let mut changes = vec![Entry::new("games", 40)];
    if experiment.value("training.games").is_some() {
        changes.push(Entry::new("training.games", 50));
    }
    if experiment.charts().contains(&Chart::Gaps) {
        changes.push(Entry::new("trial", 10));
    }
    experiment.amended(&changes).unwrap()
}

fn report_before_any_game(experiment: &Experiment) -> Report {
    Report::new(experiment, Run::new(&experiment.plan()).tally())
}

fn report_after_all_games(experiment: &Experiment) -> Report {
    let plan = turncoat_script::enable_scripts(experiment.plan());
    let mut run = Run::new(&plan);
    let mut engine = Engine::new(&plan).unwrap();
    while let Some(job) = run.take(u32::MAX) {
        run.accept(engine.play(&job, &mut drop).unwrap());
    }
    Report::new(experiment, run.tally())
}

/// `report` as it is with each chart that its experiment offers.
fn with_each_chart(report: &Report) -> Vec<Report> {
    let with_chart = |chart: Chart| {
        let change = Entry::new("chart", chart.choice().name);
        let mut changed = report.clone();
        changed.experiment = report.experiment.amended(&[change]).unwrap();
        changed
    };
    report.experiment.charts().into_iter().map(with_chart).collect()
}

#[test]
fn every_point_lands_inside_the_chart_at_any_width() {
    let overlays = Overlays::default();
    let mut links: Vec<String> = registry().experiment_names().map(link::to_builtin).collect();
    links.push("#/experiment/custom?game=raiders".to_owned());
    links.push("#/experiment/custom?game=raiders&sweep.seed=7".to_owned());
    for link in &links {
        let experiment = shortened(&registry().open_link(link).unwrap());
        for report in with_each_chart(&report_before_any_game(&experiment)) {
            let chart = report.experiment.chart();
            for width in WIDTHS {
                let plot = ChartContent::Results.draw(&report, &overlays, width);
                assert!(plot.targets.is_empty(), "{link} {chart:?}");
            }
            assert!(!to_svg(&report, &overlays).contains("NaN"), "{link} {chart:?}");
        }
        for report in with_each_chart(&report_after_all_games(&experiment)) {
            let chart = report.experiment.chart();
            for width in WIDTHS {
                let plot = ChartContent::Results.draw(&report, &overlays, width);
                assert!(!plot.targets.is_empty(), "{link} {chart:?}");
                if chart == Chart::Lines {
                    assert_eq!(plot.targets.len(), report.rows.len(), "{link}");
                }
                for target in &plot.targets {
                    assert!((0.0..width).contains(&target.position.x), "{link} {chart:?}");
                    assert!((0.0..plot.height).contains(&target.position.y), "{link} {chart:?}");
                }
            }
            assert!(!to_svg(&report, &overlays).contains("NaN"), "{link} {chart:?}");
        }
    }
}

#[test]
fn a_users_text_stays_text_in_the_file() {
    let link = "#/experiment/custom?game=raiders&title=%3Cscript%3E%26&arms.1.label=%3Cb%3E";
    let experiment = shortened(&registry().open_link(link).unwrap());
    let svg = to_svg(&report_after_all_games(&experiment), &Overlays::default());
    assert!(svg.contains("&lt;script&gt;&amp;"));
    assert!(!svg.contains("<b>"));
}
