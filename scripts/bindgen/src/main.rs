//! Writes the JavaScript bindings of one wasm module, as the `wasm-bindgen` command does.
//!
//! That command must match the `wasm-bindgen` library exactly, and it takes minutes to compile
//! because it holds a test runner too. This program uses only the library behind the command, and
//! `Cargo.lock` keeps the two versions in step.

use std::env;
use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

const USAGE: &str = "usage: turncoat-bindgen INPUT.wasm FOLDER";

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [input, folder] = arguments.as_slice() else {
        return Err(USAGE.into());
    };

    let mut bindgen = Bindgen::new();
    bindgen.web(true)?;
    // The second part of a split program uses the first part's exports.
    bindgen.keep_lld_exports(true);
    bindgen.input_path(input).typescript(false).remove_producers_section(true);
    Ok(bindgen.generate(folder)?)
}
