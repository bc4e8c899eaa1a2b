//! Splits a program's wasm in two, at the function that has the attribute `wasm_split`.
//!
//! Whatever only that function can reach goes to a second file, beside the first part. The first
//! part imports a loader to fetch it. The library writes such a loader too, but the site has its
//! own in `www/`: the library's needs a MIME type that some hosts don't send.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use wasm_split_cli_support::{Options, transform};

const USAGE: &str = "usage: turncoat-split INPUT.wasm FOLDER/FIRST-PART.wasm ./LOADER.js";

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [input, first_part, loader] = arguments.as_slice() else {
        return Err(USAGE.into());
    };
    let wasm = fs::read(input)?;
    let first_part = Path::new(first_part);

    let mut options = Options::new(&wasm);
    options.output_dir = first_part.parent().ok_or(USAGE)?;
    options.main_out_path = first_part;
    options.link_name = loader;
    transform(options)?;
    Ok(())
}
