//! Embeds `experiments/*.toml`, so that a new built-in experiment is one file. In the repository,
//! that folder is a link to the one at its top.
//!
//! Each file becomes a `KEY=VALUE` line for each of its values. The web page can then open the
//! built-in experiments without downloading a TOML parser. A test checks that these lines give the
//! same experiment as the file does.

#[path = "build/listings.rs"]
mod listings;

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

use toml::de::{DeTable, DeValue};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=experiments");
    let mut names = Vec::new();
    for file in fs::read_dir("experiments")? {
        if let Some(name) = file?.file_name().to_string_lossy().strip_suffix(".toml") {
            names.push(name.to_owned());
        }
    }
    names.sort();
    listings::write(&names)?;

    let mut list = String::new();
    for name in names {
        let text = fs::read_to_string(format!("experiments/{name}.toml"))?;
        let table = DeTable::parse(&text).map_err(|why| format!("{name}.toml: {why}"))?;
        let lines = lines_of_table("", table.get_ref());
        list += &format!("File {{ name: {name:?}, lines: {lines:?} }},\n");
    }
    let output = PathBuf::from(env::var("OUT_DIR")?).join("experiments.rs");
    Ok(fs::write(output, format!("&[\n{list}]"))?)
}

/// The lines for `table`, in the order in which it is written, with `prefix` before each key.
fn lines_of_table(prefix: &str, table: &DeTable<'_>) -> String {
    let mut pairs: Vec<_> = table.iter().collect();
    pairs.sort_by_key(|(key, _)| key.span().start);
    pairs.iter().map(|(key, value)| lines_of(&format!("{prefix}{key}"), value.get_ref())).collect()
}

/// The lines for one value. The tables of a list are numbered from 1.
fn lines_of(key: &str, value: &DeValue<'_>) -> String {
    match value {
        DeValue::Table(table) => lines_of_table(&format!("{key}."), table),
        DeValue::Array(items) if items.iter().any(|item| item.get_ref().is_table()) => (1..)
            .zip(items.iter())
            .map(|(number, item)| lines_of(&format!("{key}.{number}"), item.get_ref()))
            .collect(),
        other => format!("{key}={}\n", text_of(other)),
    }
}

/// A value as a link would give it.
fn text_of(value: &DeValue<'_>) -> String {
    match value {
        DeValue::String(text) => text.replace('\n', " "),
        DeValue::Integer(integer) => integer.to_string(),
        DeValue::Float(number) => number.to_string(),
        DeValue::Boolean(flag) => flag.to_string(),
        DeValue::Array(items) => {
            let texts: Vec<String> = items.iter().map(|item| text_of(item.get_ref())).collect();
            format!("[{}]", texts.join(", "))
        }
        // No setting takes such a value, so the experiment will be refused.
        other => other.type_str().to_owned(),
    }
}
