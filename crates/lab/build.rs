//! Lists `experiments/*.toml` for embedding, so that a new built-in experiment is one file.

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=../../experiments");
    let mut rows = Vec::new();
    for file in fs::read_dir("../../experiments")? {
        if let Some(name) = file?.file_name().to_string_lossy().strip_suffix(".toml") {
            let path = format!("/../../experiments/{name}.toml");
            rows.push(format!(
                "({name:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {path:?}))),"
            ));
        }
    }
    rows.sort();
    let out = PathBuf::from(env::var("OUT_DIR")?).join("builtins.rs");
    Ok(fs::write(out, format!("&[{}]", rows.concat()))?)
}
