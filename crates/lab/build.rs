//! Lists `experiments/*.toml` for `src/registries.rs` to embed, so that a new built-in experiment is
//! one file. In the repository, that folder is a link to the one at its top.

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=experiments");
    let folder = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?).join("experiments");
    let mut names = Vec::new();
    for file in fs::read_dir(&folder)? {
        if let Some(name) = file?.file_name().to_string_lossy().strip_suffix(".toml") {
            names.push(name.to_owned());
        }
    }
    names.sort();

    let mut list = String::new();
    for name in names {
        let path = folder.join(format!("{name}.toml"));
        list += &format!("File {{ name: {name:?}, toml: include_str!({path:?}) }},\n");
    }
    let output = PathBuf::from(env::var("OUT_DIR")?).join("experiments.rs");
    Ok(fs::write(output, format!("&[\n{list}]"))?)
}
