//! A report as JSON. The names and the order of the fields here are those of the format.

use serde::{Serialize, Serializer};
use serde_json::{Map, Value, json};

use super::results::Results;
use super::rounded;
use crate::experiment::{Chart, Experiment};
use crate::input::VERSION;
use crate::report::breakdown::{BreakdownKind, LinesPerRow};
use crate::report::{Luck, Report, Training, chart};

/// The whole report.
#[derive(Serialize)]
struct ReportJson<'a> {
    /// The version of the format.
    version: u64,
    /// The link that runs the experiment again.
    link: String,
    /// The experiment, laid out as in its file.
    experiment: Value,
    finding: Option<String>,
    claims_difference: bool,
    brier_warning: Option<String>,
    /// What may be wrong with the way in which the experiment is set up.
    warnings: Vec<String>,
    /// How the results stand to the published ones, as a whole.
    verdict: Option<&'static str>,
    /// The points that are not baselines, in sweep order.
    points: Vec<PointJson<'a>>,
    /// The points that are only there to compare the others with.
    baselines: Vec<PointJson<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    trials: Option<TrialsJson>,
}

/// One point and its results.
#[derive(Serialize)]
struct PointJson<'a> {
    label: &'a str,
    /// The settings that set the point apart from the others.
    settings: Map<String, Value>,
    #[serde(flatten)]
    results: Results<'a>,
    /// The learning curve, if the point has a learner.
    #[serde(skip_serializing_if = "Option::is_none")]
    curve: Option<Vec<CheckpointJson>>,
    /// Each breakdown that has readings, under its own key.
    #[serde(flatten, serialize_with = "by_key")]
    breakdowns: Vec<BreakdownJson>,
}

/// The share of its first `games` that a learner won: the mean, lowest and highest of its runs.
#[derive(Serialize)]
struct CheckpointJson {
    games: u32,
    win_rate: f64,
    low: f64,
    high: f64,
}

/// The readings of all the lines that one chart draws of one point.
struct BreakdownJson {
    key: &'static str,
    readings: Vec<ReadingJson>,
}

/// One reading of a breakdown, with its 95% interval.
#[derive(Serialize)]
struct ReadingJson {
    /// The name of the reading's line, if the breakdown has several.
    #[serde(skip_serializing_if = "Option::is_none")]
    gauge: Option<String>,
    /// The label of the reading's place on the x axis.
    at: String,
    value: f64,
    low: f64,
    high: f64,
}

/// The spread of the gap between the first two points, as [`Luck`] describes it.
#[derive(Serialize)]
struct TrialsJson {
    /// The number of trials.
    count: usize,
    /// The games of each point in one trial.
    games: u64,
    published_gap: Option<f64>,
    /// The games at each point that would tell the published gap from none.
    games_needed: Option<u64>,
    gaps: Vec<BarJson>,
}

/// One bar of the histogram: its middle, and the share of the trials that fall in it.
#[derive(Serialize)]
struct BarJson {
    gap: f64,
    separate_deals: f64,
    same_deals: f64,
}

impl Report {
    /// Returns the whole report as one JSON object.
    pub fn to_json(&self) -> String {
        let mut points = Vec::new();
        let mut baselines = Vec::new();
        for (index, point) in self.experiment.points().iter().enumerate() {
            if point.baseline {
                baselines.push(PointJson::new(self, index));
            } else {
                points.push(PointJson::new(self, index));
            }
        }
        crate::json::to_text(&ReportJson {
            version: VERSION,
            link: crate::link::write(&self.experiment),
            experiment: experiment_json(&self.experiment),
            finding: self.finding.as_ref().map(ToString::to_string),
            claims_difference: self.claims_difference(),
            brier_warning: self.brier_warning().map(|warning| warning.to_string()),
            warnings: self.experiment.warnings().iter().map(ToString::to_string).collect(),
            verdict: self.verdict().map(|verdict| verdict.message().key),
            points,
            baselines,
            trials: self.luck.as_ref().map(TrialsJson::new),
        })
    }
}

impl<'a> PointJson<'a> {
    fn new(report: &'a Report, index: usize) -> Self {
        let row = &report.rows[index];
        let mut settings = Map::new();
        for (key, value) in &report.experiment.points()[index].varied {
            settings.insert(key.clone(), crate::json::setting(value));
        }
        let breakdowns = Chart::ALL
            .into_iter()
            .filter_map(|chart| chart::kind(chart).breakdown())
            .map(|kind| BreakdownJson::new(report, index, kind))
            .filter(|breakdown| !breakdown.readings.is_empty())
            .collect();
        Self {
            label: &row.label,
            settings,
            results: Results::new(report, index),
            curve: row.training.as_ref().map(curve_json),
            breakdowns,
        }
    }
}

impl BreakdownJson {
    fn new(report: &Report, row: usize, kind: BreakdownKind) -> Self {
        let mut readings = Vec::new();
        for line in (kind.of_row)(report, row) {
            for part in line.parts {
                readings.push(ReadingJson {
                    gauge: (kind.lines == LinesPerRow::Several).then(|| line.name.clone()),
                    at: part.tick.label,
                    value: rounded(part.shown.value),
                    low: rounded(part.shown.low),
                    high: rounded(part.shown.high),
                });
            }
        }
        Self { key: kind.json_key, readings }
    }
}

impl TrialsJson {
    fn new(luck: &Luck) -> Self {
        let mut gaps = Vec::new();
        for &(gap, [separate_deals, same_deals]) in &luck.bars {
            gaps.push(BarJson {
                gap: rounded(gap),
                separate_deals: rounded(separate_deals),
                same_deals: rounded(same_deals),
            });
        }
        Self {
            count: luck.trials,
            games: luck.games,
            published_gap: luck.paper.map(|(gap, _)| rounded(gap)),
            games_needed: luck.paper.map(|(_, games)| games),
            gaps,
        }
    }
}

fn by_key<S: Serializer>(breakdowns: &[BreakdownJson], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(breakdowns.iter().map(|breakdown| (breakdown.key, &breakdown.readings)))
}

fn curve_json(training: &Training) -> Vec<CheckpointJson> {
    let mut checkpoints = Vec::new();
    for &(games, rate) in &training.curve {
        checkpoints.push(CheckpointJson {
            games,
            win_rate: rounded(rate.value),
            low: rounded(rate.low),
            high: rounded(rate.high),
        });
    }
    checkpoints
}

/// Returns the experiment's dotted keys as nested objects and lists. The keys depend on the game,
/// so no struct can describe them.
fn experiment_json(experiment: &Experiment) -> Value {
    let mut tree = json!({ "version": VERSION, "name": experiment.origin() });
    // These keys are given even where they have their default values.
    for key in ["seed", "games", "measure"] {
        tree[key] = experiment.value(key).map_or(Value::Null, crate::json::setting);
    }
    for (key, value) in experiment.entries() {
        *node_at(&mut tree, &key) = json!(value);
    }
    tree
}

/// Returns the node of `tree` at a dotted key, and adds it if need be. A number in the key is a
/// place in a list, counted from 1. A swept key stays whole, as it does in a file.
fn node_at<'a>(tree: &'a mut Value, key: &str) -> &'a mut Value {
    if let Some((prefix, swept_key)) = key.split_once("sweep.") {
        let owner =
            if prefix.is_empty() { tree } else { node_at(tree, prefix.trim_end_matches('.')) };
        return member(member(owner, "sweep"), swept_key);
    }
    let mut node = tree;
    for part in key.split('.') {
        node = match part.parse::<usize>() {
            Ok(number) => item(node, number - 1),
            Err(_) => member(node, part),
        };
    }
    node
}

/// Returns the member `key`, added as null if need be. A node that is no object becomes one first.
fn member<'a>(node: &'a mut Value, key: &str) -> &'a mut Value {
    if !node.is_object() {
        *node = Value::Object(Map::new());
    }
    &mut node[key]
}

/// Returns the item at `index`, added as null if need be. A node that is no list becomes one first.
fn item(node: &mut Value, index: usize) -> &mut Value {
    if !node.is_array() {
        *node = Value::Array(Vec::new());
    }
    if let Value::Array(items) = node
        && items.len() <= index
    {
        items.resize(index + 1, Value::Null);
    }
    &mut node[index]
}
