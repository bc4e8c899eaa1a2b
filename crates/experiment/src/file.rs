//! Experiments as TOML.

use crate::experiment::{Experiment, Written};
use crate::input::{VERSION, toml_entries};
use crate::problem::Problem;
use crate::registry::Registry;

impl Registry {
    /// Reads an experiment from the text of a TOML file.
    ///
    /// # Errors
    /// If the text is not TOML, or is not a valid experiment on one of this registry's games.
    pub fn read_experiment(&self, text: &str) -> Result<Experiment, Problem> {
        Experiment::from_entries(self, &toml_entries(text)?)
    }
}

/// `experiment` as a file that [`Registry::read_experiment`] takes back.
pub fn write(experiment: &Experiment) -> String {
    let mut text = format!("version = {VERSION}\n");
    let mut current = String::new();
    for (key, value) in experiment.entries() {
        let (header, key) = place(&key);
        if header.0 != current {
            text += &format!("\n{}\n", header.1);
            current = header.0;
        }
        text += &format!("{key} = {}\n", literal(&value));
    }
    text
}

/// The table that `key` is written in, as (its path, its header), and the key within it.
fn place(key: &str) -> ((String, String), String) {
    let parts: Vec<&str> = key.split('.').collect();
    // A part is laid out as a whole file is, one table down.
    let own = if parts[0] == "parts" { 2 } else { 0 };
    let depth = own
        + match parts[own..] {
            [_] => 0,
            ["published", "figures", ..] => 3,
            ["seats" | "arms", ..] | ["published", "given", ..] => 2,
            _ => 1,
        };
    let (table, rest) = (&parts[..depth], parts[depth..].join("."));
    let is_number = |part: &&str| part.parse::<usize>().is_ok();
    let path = table.iter().copied().filter(|part| !is_number(part)).collect::<Vec<_>>().join(".");
    let header = if table.last().is_some_and(is_number) {
        format!("[[{path}]]")
    } else {
        format!("[{path}]")
    };
    let key = if table[own..] == ["sweep"] { format!("\"{rest}\"") } else { rest };
    ((table.join("."), header), key)
}

fn literal(value: &Written) -> String {
    match value {
        Written::List(items) => {
            format!("[{}]", items.iter().map(literal).collect::<Vec<_>>().join(", "))
        }
        // TOML and JSON write numbers, flags and strings alike.
        single => single.to_json().to_string(),
    }
}
