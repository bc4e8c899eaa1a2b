//! A report as CSV.

use serde_json::Value;

use super::results::Results;
use crate::report::Report;
use crate::sheet;

impl Report {
    /// Returns a CSV row for each point, with its label, its varied settings and its results.
    pub fn to_csv(&self) -> String {
        let keys = self.varied_keys();
        let mut records = Vec::new();
        for (index, point) in self.experiment.points().iter().enumerate() {
            let (names, results): (Vec<String>, Vec<Value>) =
                Results::new(self, index).into_columns().unzip();
            if index == 0 {
                records.push(headings(&keys, &names));
            }
            let mut record = vec![sheet::inert(&self.rows[index].label)];
            for &key in &keys {
                record.push(point.settings.get(key).map(ToString::to_string).unwrap_or_default());
            }
            record.extend(results.iter().map(cell));
            records.push(record);
        }
        sheet::csv(&records)
    }

    /// Returns the keys of the settings that set some point apart, in the order of the schema.
    fn varied_keys(&self) -> Vec<&String> {
        let points = self.experiment.points();
        let schema_keys = self.experiment.schema().fields.iter().map(|field| &field.key);
        // A part's keys are not in the schema of the whole experiment.
        let point_keys = points.iter().flat_map(|point| point.varied.keys());
        let mut keys = Vec::new();
        for key in schema_keys.chain(point_keys) {
            if !keys.contains(&key) && points.iter().any(|point| point.varied.contains_key(key)) {
                keys.push(key);
            }
        }
        keys
    }
}

/// Returns the first record. A setting with the name of a result, such as `games`, gains `set.`.
fn headings(setting_keys: &[&String], result_names: &[String]) -> Vec<String> {
    let mut headings = vec!["label".to_owned()];
    for &key in setting_keys {
        headings.push(if result_names.contains(key) { format!("set.{key}") } else { key.clone() });
    }
    headings.extend_from_slice(result_names);
    headings
}

/// Returns a result as the text of a cell. Numbers and flags read exactly as they do in the JSON.
fn cell(result: &Value) -> String {
    match result {
        Value::Null => String::new(),
        Value::String(text) => sheet::inert(text),
        number_or_flag => crate::json::to_text(number_or_flag).trim_end().to_owned(),
    }
}
