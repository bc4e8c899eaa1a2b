//! Tests that lay out real reports. Some play their own games, so they use the full registry.

mod tidiness;

use turncoat_core::stats::Rate;
use turncoat_lab::{Chart, Engine, Entry, Experiment, Report, Run, link, registry};

use super::export::Picture;
use super::plot::Room;
use super::{ChartContent, Overlays, Source, kinds, to_svg};
use tidiness::assert_tidy;

/// The widths of a chart on a small phone, a phone, a tablet, a laptop and a large screen.
const WIDTHS: [f64; 5] = [260.0, 326.0, 600.0, 820.0, 1400.0];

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

/// A report in which each row has played this many `games`, and has won a share that is made up.
fn made_up_report(link: &str, games: u64) -> Report {
    let mut report = report_before_any_game(&registry().open_link(link).unwrap());
    for (index, row) in (0..).zip(&mut report.rows) {
        row.rate = Rate { wins: games * (index * 7 % 11) / 10, games };
        row.win_rate = row.rate.estimate();
        row.accuracy = Some(row.win_rate);
    }
    report
}

/// A link to an experiment with this many arms, whose labels all start with `label`.
fn link_with_arms(count: usize, label: &str) -> String {
    let arm = |number| format!("&arms.{number}.label={label}{number}&arms.{number}.seed={number}");
    format!("#/experiment/custom?game=raiders{}", (1..=count).map(arm).collect::<String>())
}

/// Checks every chart of `report` at every width, and its picture.
fn assert_charts_are_tidy(report: &Report, name: &str) {
    let overlays = Overlays::default();
    let case = format!("{name} {:?}", report.experiment.chart());
    for width in WIDTHS {
        let room = Room::on_screen(width);
        assert_tidy(
            &ChartContent::Results.draw(report, &overlays, room),
            &format!("{case} {width}"),
        );
        if report.has_learners() {
            let curves = ChartContent::Curves.draw(report, &overlays, room);
            assert_tidy(&curves, &format!("{case} curves {width}"));
        }
    }
    let picture = Picture::of(report, &overlays);
    for part in &picture.parts {
        assert_tidy(&part.plot, &format!("{case} picture"));
    }
    let [_head, charts @ .., foot] = &picture.parts[..] else { panic!("{case}") };
    assert!(
        charts.iter().all(|chart| chart.corner.y + chart.plot.height <= foot.corner.y),
        "{case}"
    );
}

/// The words of a picture, as one line.
fn words_of_picture(report: &Report, overlays: &Overlays) -> String {
    let parts = Picture::of(report, overlays).parts;
    let labels = parts.into_iter().flat_map(|part| part.plot.labels);
    labels.map(|label| label.text).collect::<Vec<_>>().join(" ")
}

#[test]
fn every_built_in_chart_is_tidy_and_explains_each_of_its_points() {
    let overlays = Overlays::default();
    let room = Room::on_screen(WIDTHS[0]);
    let mut links: Vec<String> = registry().experiment_names().map(link::to_builtin).collect();
    links.push("#/experiment/custom?game=raiders".to_owned());
    links.push("#/experiment/custom?game=raiders&sweep.seed=7".to_owned());
    for link in &links {
        let experiment = shortened(&registry().open_link(link).unwrap());
        for report in with_each_chart(&report_before_any_game(&experiment)) {
            assert_charts_are_tidy(&report, link);
            assert!(ChartContent::Results.draw(&report, &overlays, room).targets.is_empty());
        }
        for report in with_each_chart(&report_after_all_games(&experiment)) {
            let chart = report.experiment.chart();
            assert_charts_are_tidy(&report, link);
            let targets = ChartContent::Results.draw(&report, &overlays, room).targets;
            if chart == Chart::Lines {
                assert_eq!(targets.len(), report.rows.len(), "{link}");
            }
            let ends = [targets.first(), targets.last()];
            let tooltips = ends.map(|target| kinds::tooltip(&report, target?.source));
            assert!(tooltips.iter().all(Option::is_some), "{link} {chart:?}");
        }
    }
}

#[test]
fn made_up_results_with_many_arms_and_long_labels_are_tidy() {
    // A label may have 120 letters, of which the arm's number takes two.
    let words = "Many%20words%20of%20my%20own%20".repeat(5);
    let one_word = "W".repeat(118);
    let japanese = "%E5%8D%A0%E3%81%84%E5%B8%AB%E3%81%8C".repeat(23);
    for label in ["A", &words, &one_word, &japanese] {
        for count in [2, 4, 5, 9, 20] {
            for sweep in ["", "&sweep.subject.estimator.known=0,1,2,4"] {
                let link = link_with_arms(count, label) + "&subject.estimator.kind=oracle" + sweep;
                for report in with_each_chart(&made_up_report(&link, 10)) {
                    assert_charts_are_tidy(&report, &link);
                }
            }
        }
    }
}

#[test]
fn made_up_wide_intervals_are_inside_the_axis() {
    // Wilson's intervals for 0 and 7 wins in 10 games are 0 to 27.8% and 39.7 to 89.2%.
    let report = made_up_report("#/experiment/custom?game=raiders&sweep.seed=1,2", 10);
    let plot = ChartContent::Results.draw(&report, &Overlays::default(), Room::on_screen(600.0));
    for end in ["0%", "100%"] {
        assert!(plot.labels.iter().any(|label| label.text == end), "{end}");
    }
    let tooltip = kinds::tooltip(&report, Source::WinRate { row: 1 }).unwrap();
    assert!(tooltip.spoken().contains("7 of 10"));
    assert!(tooltip.spoken().contains("between 39.7% and 89.2%"));
}

#[test]
fn a_picture_of_made_up_results_has_the_games_played_and_no_previous_run() {
    let link = "#/experiment/raiders-accuracy?games=5000";
    let mut report = made_up_report(link, 30);
    report.rows[0].rate.games = 1200;
    let previous = Some(made_up_report(link, 20).into());
    let words = words_of_picture(&report, &Overlays { previous, ..Overlays::default() });
    assert!(words.contains("over 30 to 1,200 games"), "{words}");
    assert!(words.contains("published figures, from Kijima and Yokoyama"), "{words}");
    assert!(words.contains("Simulated here"), "{words}");
    assert!(!words.contains("Previous run"), "{words}");
}

#[test]
fn a_lone_series_of_made_up_results_has_no_name() {
    let report = made_up_report("#/experiment/custom?game=raiders&sweep.seed=1,2,3", 30);
    assert!(!words_of_picture(&report, &Overlays::default()).contains("Simulated here"));
}

#[test]
fn a_users_text_stays_text_in_the_file() {
    let link = "#/experiment/custom?game=raiders&title=%3Cscript%3E%26&arms.1.label=%3Cb%3E";
    let experiment = shortened(&registry().open_link(link).unwrap());
    let svg = to_svg(&report_after_all_games(&experiment), &Overlays::default());
    assert!(svg.contains("&lt;script&gt;&amp;"));
    assert!(!svg.contains("<b>"));
}
