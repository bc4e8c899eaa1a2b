//! A report as JSON and CSV. Neither holds a timing, so equal runs give equal bytes.

use turncoat_core::stats::Estimate;

use super::{Reading, Report};
use crate::engine::set_games;
use crate::experiment::{Chart, Point};
use crate::input::VERSION;
use crate::json::Json;
use crate::link;
use crate::sheet::{self, inert};

/// Nine places are more than any run can support, and hide the last bit's noise.
fn rounded(number: f64) -> f64 {
    (number * 1e9).round() / 1e9 + 0.0
}

fn fill(object: &mut Json, numbers: &[(&str, f64)]) {
    numbers.iter().for_each(|&(name, number)| object.set(name, rounded(number)));
}

/// The place of a dotted key. A swept key stays whole, as it does in a file.
fn place<'a>(tree: &'a mut Json, key: &str) -> &'a mut Json {
    match key.split_once("sweep.") {
        Some((owner, swept)) => {
            if owner.is_empty() { tree } else { place(tree, owner.trim_end_matches('.')) }
                .member("sweep")
                .member(swept)
        }
        None => key.split('.').fold(tree, |tree, part| match part.parse::<usize>() {
            Ok(number) => tree.item(number - 1),
            Err(_) => tree.member(part),
        }),
    }
}

impl Report {
    /// A point's results by column name; null where one doesn't apply.
    fn cells(&self, at: usize) -> Vec<(String, Json)> {
        let row = &self.rows[at];
        let mut cells = Vec::new();
        let mut add = |name: &str, value: Json| cells.push((name.to_owned(), value));
        let number = |number: Option<f64>| Json::from(number.map(rounded));
        add("games", row.rate.games.into());
        add("wins", row.rate.wins.into());
        add("win_rate", row.win_rate.value.into());
        add("ci_low", rounded(row.win_rate.low).into());
        add("ci_high", rounded(row.win_rate.high).into());
        let (gap, published) = (row.comparison, row.paper.map(|paper| paper.win_rate));
        let estimates: [(&str, Option<Estimate>); 4] = [
            ("accuracy", row.accuracy),
            ("brier", row.brier),
            ("published", published),
            ("difference", gap.map(|gap| gap.difference)),
        ];
        for (name, estimate) in estimates {
            add(name, number(estimate.map(|estimate| estimate.value)));
            add(&format!("{name}_low"), number(estimate.map(|estimate| estimate.low)));
            add(&format!("{name}_high"), number(estimate.map(|estimate| estimate.high)));
        }
        add("difference_from", gap.map(|gap| self.rows[gap.against].label.as_str()).into());
        add("difference_paired", gap.map(|gap| gap.paired).into());
        add("p_value", number(gap.map(|gap| gap.p_value)));
        add("verdict", row.paper.map(|paper| paper.verdict.message().key).into());
        if self.has_learners() {
            let training = row.training.as_ref();
            add("runs", training.map(|training| training.runs as u64).into());
            add("states", number(training.map(|training| training.states)));
            add("published_states", row.paper.and_then(|paper| paper.states).into());
            add(
                "training_win_rate",
                number(
                    training.and_then(|training| training.curve.last()).map(|(_, rate)| rate.value),
                ),
            );
        }
        let needs = self.needs(at, None);
        add("games_needed", needs.map(|needs| needs.here).into());
        add("games_needed_apart", needs.map(|needs| needs.apart).into());
        let set = set_games(&self.experiment.points()[at].settings);
        if self.points().any(|(point, _)| set_games(&point.settings) > 1) {
            add("sets", row.rate.games.div_ceil(set.into()).into());
        }
        self.gauges().for_each(|(at, gauge)| add(gauge.name, number(row.gauges[at])));
        // A spreadsheet may read columns by their place, so new ones go last.
        add("brier_blank", number(row.brier_blank));
        cells
    }

    fn points(&self) -> impl Iterator<Item = (&Point, usize)> {
        self.experiment.points().iter().zip(0..)
    }

    fn point_json(&self, point: &Point, at: usize) -> Json {
        let row = &self.rows[at];
        let settings = Json::Object(
            point.varied.iter().map(|(key, value)| (key.clone(), value.into())).collect(),
        );
        let head = vec![
            ("label".to_owned(), row.label.as_str().into()),
            ("settings".to_owned(), settings),
        ];
        let mut json = Json::Object([head, self.cells(at)].concat());
        if let Some(training) = &row.training {
            json.set("curve", Json::List(Vec::new()));
            for (at, &(games, rate)) in training.curve.iter().enumerate() {
                fill(
                    json.member("curve").item(at),
                    &[
                        ("games", games.into()),
                        ("win_rate", rate.value),
                        ("low", rate.low),
                        ("high", rate.high),
                    ],
                );
            }
        }
        for (name, chart) in [
            ("by_role", Chart::Roles),
            ("by_round", Chart::Rounds),
            ("calibration", Chart::Calibration),
            ("set_wins", Chart::SetWins),
            ("set_accuracy", Chart::SetAccuracy),
            ("set_gauges", Chart::SetGauges),
            ("guesses", Chart::Guesses),
        ] {
            let lines = self.lines(at, chart);
            let readings = lines
                .iter()
                .flat_map(|line| line.readings.iter().map(move |reading| (line, reading)));
            for (nth, (line, Reading { tick, value, .. })) in readings.enumerate() {
                let item = json.member(name).item(nth);
                if matches!(chart, Chart::SetGauges | Chart::Guesses) {
                    item.set("gauge", line.name.as_str());
                }
                item.set("at", tick.label.as_str());
                fill(item, &[("value", value.value), ("low", value.low), ("high", value.high)]);
            }
        }
        json
    }

    /// The whole report as one JSON object.
    pub fn to_json(&self) -> String {
        let mut report = Json::Null;
        report.set("version", VERSION);
        report.set("link", link::write(&self.experiment).as_str());
        let experiment = report.member("experiment");
        experiment.set("version", VERSION);
        experiment.set("name", self.experiment.origin());
        for key in ["seed", "games", "measure"] {
            experiment.set(key, self.experiment.value(key));
        }
        for (key, value) in self.experiment.entries() {
            *place(experiment, &key) = value.to_json();
        }
        report.set("finding", self.finding.as_ref().map(ToString::to_string).as_deref());
        report.set("claims_difference", self.claims_difference());
        let brier_warning = self.brier_warning().map(|warning| warning.to_string());
        report.set("brier_warning", brier_warning.as_deref());
        let warnings = self.experiment.warnings();
        let warnings = warnings.iter().map(|warning| warning.to_string().as_str().into());
        report.set("warnings", Json::List(warnings.collect()));
        report.set("verdict", self.verdict().map(|verdict| verdict.message().key));
        for (list, baseline) in [("points", false), ("baselines", true)] {
            let listed = self.points().filter(|(point, _)| point.baseline == baseline);
            report.set(
                list,
                Json::List(listed.map(|(point, at)| self.point_json(point, at)).collect()),
            );
        }
        if let Some(luck) = &self.luck {
            let json = report.member("trials");
            json.set("count", luck.trials as u64);
            json.set("games", luck.games);
            json.set("published_gap", luck.paper.map(|(gap, _)| rounded(gap)));
            json.set("games_needed", luck.paper.map(|(_, needed)| needed));
            for (at, &(gap, [apart, paired])) in luck.bars.iter().enumerate() {
                fill(
                    json.member("gaps").item(at),
                    &[("gap", gap), ("separate_deals", apart), ("same_deals", paired)],
                );
            }
        }
        format!("{report}\n")
    }

    /// A row for each point, with a column for each varied setting.
    pub fn to_csv(&self) -> String {
        let fields = self.experiment.schema().fields.iter().map(|field| &field.key);
        let mut keys: Vec<&String> = Vec::new();
        // A part's keys are not in the schema of the whole.
        for key in fields.chain(self.points().flat_map(|(point, _)| point.varied.keys())) {
            if !keys.contains(&key)
                && self.points().any(|(point, _)| point.varied.contains_key(key))
            {
                keys.push(key);
            }
        }
        let mut records: Vec<Vec<String>> = Vec::new();
        for (point, at) in self.points() {
            let cells = self.cells(at);
            if records.is_empty() {
                // `games` is a result's column too.
                let settings = keys.iter().map(|&key| {
                    if cells.iter().any(|(name, _)| name == key) {
                        format!("set.{key}")
                    } else {
                        key.clone()
                    }
                });
                records.push(
                    ["label".to_owned()]
                        .into_iter()
                        .chain(settings)
                        .chain(cells.iter().map(|(name, _)| name.clone()))
                        .collect(),
                );
            }
            let settings = keys
                .iter()
                .map(|&key| point.settings.get(key).map(ToString::to_string).unwrap_or_default());
            let results = cells.iter().map(|(_, cell)| match cell {
                Json::Null => String::new(),
                Json::Text(text) => inert(text),
                number => number.to_string(),
            });
            records.push(
                [inert(&self.rows[at].label)].into_iter().chain(settings).chain(results).collect(),
            );
        }
        sheet::csv(&records)
    }
}
