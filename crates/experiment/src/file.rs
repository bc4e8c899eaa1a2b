//! Reading and writing an experiment as a TOML file.

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};
use turncoat_core::setting::Value;

use crate::experiment::{EntryValue, Experiment};
use crate::input::{VERSION, toml_entries};
use crate::problem::Problem;
use crate::registry::Registry;

/// The keys that hold a list of tables.
const LIST_KEYS: [&str; 4] = ["arms", "pins", "parts", "figures"];

impl Registry {
    /// Reads an experiment from the text of a TOML file.
    ///
    /// # Errors
    /// If the text is not TOML, or is not a valid experiment on one of this registry's games.
    pub fn read_experiment(&self, text: &str) -> Result<Experiment, Problem> {
        Experiment::from_entries(self, &toml_entries(text)?)
    }
}

/// Returns `experiment` as the text of a file, which [`Registry::read_experiment`] reads back.
pub fn write(experiment: &Experiment) -> String {
    let mut document = TomlTable::default();
    document.insert("version", EntryValue::Value(Value::Whole(VERSION)));
    for (key, value) in experiment.entries() {
        document.insert(&key, value);
    }
    toml::to_string(&document).expect("tables of flags, numbers and strings are valid TOML")
}

/// A table that is being written, with its keys in the order in which they were inserted.
///
/// The `toml` crate's own table can't hold a seed above `i64::MAX`.
#[derive(Default)]
struct TomlTable {
    /// The keys that hold a value or a list of values.
    values: Vec<(String, EntryValue)>,
    /// The keys that hold further tables.
    children: Vec<(String, Child)>,
}

/// What stands under a header of its own in the file.
#[derive(Serialize)]
#[serde(untagged)]
enum Child {
    /// One table, such as `[subject]`.
    Table(TomlTable),
    /// A list of tables, such as `[[arms]]`.
    List(Vec<TomlTable>),
}

impl TomlTable {
    /// Sets the dotted `key`, and adds the tables on the way to it.
    fn insert(&mut self, key: &str, value: EntryValue) {
        let Some((name, rest)) = key.split_once('.') else {
            self.values.push((key.to_owned(), value));
            return;
        };
        let numbered = if LIST_KEYS.contains(&name) { split_number(rest) } else { None };
        let known = self.children.iter().position(|(known, _)| known == name);
        let index = known.unwrap_or(self.children.len());
        if known.is_none() {
            let child = match numbered {
                Some(_) => Child::List(Vec::new()),
                None => Child::Table(Self::default()),
            };
            self.children.push((name.to_owned(), child));
        }
        let (_, child) = &mut self.children[index];
        match child {
            // Swept keys stay whole. Their order is that of the axes, which nesting would lose.
            Child::Table(sweep) if name == "sweep" => sweep.values.push((rest.to_owned(), value)),
            Child::Table(table) => table.insert(rest, value),
            Child::List(tables) => {
                let (number, key_in_item) = numbered.expect("every key of a list has a number");
                tables.resize_with(tables.len().max(number), Self::default);
                tables[number - 1].insert(key_in_item, value);
            }
        }
    }
}

/// Splits a key such as `2.label` into the number of an item of a list and the key within it.
fn split_number(key: &str) -> Option<(usize, &str)> {
    let (number, key_in_item) = key.split_once('.')?;
    Some((number.parse().ok()?, key_in_item))
}

impl Serialize for TomlTable {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        for (key, value) in &self.values {
            map.serialize_entry(key, value)?;
        }
        for (key, child) in &self.children {
            map.serialize_entry(key, child)?;
        }
        map.end()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_written_is_read_back_with_its_axes_in_order() {
        let whole = |number| EntryValue::Value(Value::Whole(number));
        let script = "\nfn act() {\n\t\"\\\" + '''\"\"\"\n}";
        let mut document = TomlTable::default();
        document.insert("seed", whole(u64::MAX));
        for key in ["sweep.rules.b", "sweep.seed", "sweep.rules.a"] {
            document.insert(key, EntryValue::List(vec![whole(2), whole(1)]));
        }
        document.insert("arms.1.script", EntryValue::Value(Value::Name(script.to_owned())));
        document.insert("arms.2.subject.estimator.known", whole(3));

        let text = toml::to_string(&document).expect("the document is valid");
        let entries = toml_entries(&text).expect("the text is valid");
        let read: Vec<_> = entries.iter().map(|entry| (&*entry.key, &*entry.value)).collect();
        let expected = [
            ("seed", "18446744073709551615"),
            ("sweep.rules.b", "[2, 1]"),
            ("sweep.seed", "[2, 1]"),
            ("sweep.rules.a", "[2, 1]"),
            ("arms.1.script", script),
            ("arms.2.subject.estimator.known", "3"),
        ];
        assert_eq!(read, expected);
        assert!(text.contains("\nfn act() {\n"), "the script keeps its lines: {text}");
    }
}
