//! Embeds `experiments/*.toml`, so that a new built-in experiment is one file.

#[path = "src/input/flatten.rs"]
mod flatten;

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=../../experiments");
    let mut rows = Vec::new();
    for file in fs::read_dir("../../experiments")? {
        if let Some(name) = file?.file_name().to_string_lossy().strip_suffix(".toml") {
            let flat =
                flatten::flatten(&fs::read_to_string(format!("../../experiments/{name}.toml"))?)?;
            // One string with a line for each key is far smaller than a list of strings.
            let lines: String = flat
                .iter()
                .map(|(key, value, _)| format!("{key}={}\n", value.replace('\n', " ")))
                .collect();
            rows.push(format!("({name:?}, {lines:?}),"));
        }
    }
    rows.sort();
    let out = PathBuf::from(env::var("OUT_DIR")?).join("builtins.rs");
    Ok(fs::write(out, format!("&[{}]", rows.concat()))?)
}
