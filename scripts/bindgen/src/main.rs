//! Writes the JavaScript bindings of one wasm module, as the `wasm-bindgen` command does.
//!
//! That command must match the `wasm-bindgen` library exactly, and it takes minutes to compile
//! because it holds a test runner too. This program uses only the library behind the command, and
//! `Cargo.lock` keeps the two versions in step.

use std::env;
use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

const USAGE: &str = "usage: turncoat-bindgen module|classic INPUT.wasm FOLDER";

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [script_kind, input, folder] = arguments.as_slice() else {
        return Err(USAGE.into());
    };

    let mut bindgen = Bindgen::new();
    match script_kind.as_str() {
        "module" => bindgen.web(true)?,
        "classic" => bindgen.no_modules(true)?,
        _ => return Err(USAGE.into()),
    };
    // The second part of the split app uses the first part's exports.
    bindgen.keep_lld_exports(script_kind == "module");
    bindgen.input_path(input).typescript(false).remove_producers_section(true);
    Ok(bindgen.generate(folder)?)
}
