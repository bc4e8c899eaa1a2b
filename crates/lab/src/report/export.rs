//! A report as JSON and CSV. Neither holds a timing, so equal runs give equal bytes.

use serde_json::{Map, Value, json};
use turncoat_core::setting::Settings;
use turncoat_core::stats::Estimate;

use super::{Report, Row};
use crate::experiment::Written;
use crate::input::VERSION;
use crate::{Point, link};

/// Nine places are more than any run can support, and hide the last bit's noise.
fn rounded(number: f64) -> f64 {
    (number * 1e9).round() / 1e9 + 0.0
}

fn object(settings: &Settings) -> Value {
    settings
        .iter()
        .map(|(key, value)| (key.clone(), Written::Value(value.clone()).to_json()))
        .collect()
}

/// Puts `value` at a dotted path. A swept key stays whole, as it does in a file.
fn put(tree: &mut Value, path: &str, value: Value) {
    let Some((head, rest)) = path.split_once('.') else {
        tree[path] = value;
        return;
    };
    match head.parse::<usize>() {
        Ok(number) => {
            let mut items = tree.as_array().cloned().unwrap_or_default();
            items.resize(items.len().max(number), Value::Null);
            put(&mut items[number - 1], rest, value);
            *tree = Value::Array(items);
        }
        Err(_) if head == "sweep" => tree[head][rest] = value,
        Err(_) => put(&mut tree[head], rest, value),
    }
}

impl Report {
    /// A point's results by column name; null where one doesn't apply.
    fn cells(&self, row: &Row) -> Map<String, Value> {
        let mut cells = Map::new();
        let mut add = |name: &str, value: Value| cells.insert(name.to_owned(), value);
        add("games", json!(row.rate.games));
        add("wins", json!(row.rate.wins));
        add("win_rate", json!(row.win_rate.value));
        add("ci_low", json!(rounded(row.win_rate.low)));
        add("ci_high", json!(rounded(row.win_rate.high)));
        let difference = row.comparison.map(|comparison| comparison.difference);
        let published = row.paper.map(|paper| paper.win_rate);
        let estimates: [(&str, Option<Estimate>); 4] = [
            ("accuracy", row.accuracy),
            ("brier", row.brier),
            ("published", published),
            ("difference", difference),
        ];
        for (name, estimate) in estimates {
            add(name, json!(estimate.map(|estimate| rounded(estimate.value))));
            add(&format!("{name}_low"), json!(estimate.map(|estimate| rounded(estimate.low))));
            add(&format!("{name}_high"), json!(estimate.map(|estimate| rounded(estimate.high))));
        }
        add(
            "difference_from",
            json!(row.comparison.map(|gap| &self.experiment.points()[gap.against].label)),
        );
        add("difference_paired", json!(row.comparison.map(|gap| gap.paired)));
        add("p_value", json!(row.comparison.map(|gap| rounded(gap.p_value))));
        add("verdict", json!(row.paper.map(|paper| paper.verdict.message().key)));
        if self.rows.iter().any(|row| row.training.is_some()) {
            let training = row.training.as_ref();
            add("runs", json!(training.map(|training| training.runs)));
            add("states", json!(training.map(|training| rounded(training.states))));
            add("published_states", json!(row.paper.and_then(|paper| paper.states)));
            add(
                "training_win_rate",
                json!(
                    training
                        .and_then(|training| training.curve.last())
                        .map(|(_, rate)| rounded(rate.value))
                ),
            );
        }
        cells
    }

    fn points(&self) -> impl Iterator<Item = (&Point, &Row)> {
        self.experiment.points().iter().zip(&self.rows)
    }

    /// The whole report as one JSON object.
    pub fn to_json(&self) -> String {
        let mut experiment = json!({ "version": VERSION, "name": self.experiment.origin() });
        for key in ["seed", "games", "measure"] {
            experiment[key] = json!(
                self.experiment.value(key).map(|value| Written::Value(value.clone()).to_json())
            );
        }
        for (key, value) in self.experiment.entries() {
            put(&mut experiment, &key, value.to_json());
        }
        let described = |(point, row): (&Point, &Row)| {
            let head = [("label", json!(row.label)), ("settings", object(&point.varied))];
            let curve = row.training.iter().map(|training| {
                let steps = training.curve.iter().map(|(games, rate)| {
                    json!({ "games": games, "win_rate": rounded(rate.value), "low": rounded(rate.low), "high": rounded(rate.high) })
                });
                ("curve".to_owned(), steps.collect())
            });
            head.map(|(name, value)| (name.to_owned(), value))
                .into_iter()
                .chain(self.cells(row))
                .chain(curve)
                .collect::<Value>()
        };
        let listed = |baseline: bool| {
            self.points()
                .filter(|(point, _)| point.baseline == baseline)
                .map(described)
                .collect::<Value>()
        };
        let report = json!({
            "version": VERSION,
            "link": link::write(&self.experiment),
            "experiment": experiment,
            "finding": self.finding.as_ref().map(ToString::to_string),
            "verdict": self.verdict().map(|verdict| verdict.message().key),
            "points": listed(false),
        "baselines": listed(true),
        });
        format!("{report:#}\n")
    }

    /// A row for each point, with a column for each varied setting.
    pub fn to_csv(&self) -> String {
        let fields = self.experiment.schema().fields.iter().map(|field| &field.key);
        let keys: Vec<&String> = fields
            .filter(|&key| self.points().any(|(point, _)| point.varied.contains_key(key)))
            .collect();
        let mut records: Vec<Vec<String>> = Vec::new();
        for (point, row) in self.points() {
            let cells = self.cells(row);
            if records.is_empty() {
                // `games` is a result's column too.
                let settings = keys.iter().map(|&key| {
                    if cells.contains_key(key) { format!("set.{key}") } else { key.clone() }
                });
                records.push(
                    ["label".to_owned()]
                        .into_iter()
                        .chain(settings)
                        .chain(cells.keys().cloned())
                        .collect(),
                );
            }
            let settings = keys
                .iter()
                .map(|&key| point.settings.get(key).map(ToString::to_string).unwrap_or_default());
            let results = cells.values().map(|cell| match cell {
                Value::Null => String::new(),
                Value::String(text) => inert(text),
                number => number.to_string(),
            });
            records.push([inert(&row.label)].into_iter().chain(settings).chain(results).collect());
        }
        let mut writer = csv::Writer::from_writer(Vec::new());
        // Equal records written to memory: neither call can fail.
        records.iter().try_for_each(|record| writer.write_record(record)).unwrap_or_default();
        String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
    }
}

/// Keeps a spreadsheet from running text as a formula.
fn inert(text: &str) -> String {
    let formula = text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if formula { format!("'{text}") } else { text.to_owned() }
}
