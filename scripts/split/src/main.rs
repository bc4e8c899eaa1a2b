//! Splits the app's wasm in two, at the function that `src/app/other_pages.rs` marks.
//!
//! Whatever only that function can reach goes to `other_pages.wasm`, and the rest to `app.wasm`.
//! The library also writes a script that loads the second file. The site has `www/other-pages.js`
//! in its place, because the library's script needs a MIME type that some hosts don't send.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use wasm_split_cli_support::{Options, transform};

const USAGE: &str = "usage: turncoat-split INPUT.wasm FOLDER";

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [input, folder] = arguments.as_slice() else {
        return Err(USAGE.into());
    };
    let wasm = fs::read(input)?;
    let folder = Path::new(folder);
    let first_part = folder.join("app.wasm");

    let mut options = Options::new(&wasm);
    options.output_dir = folder;
    options.main_out_path = &first_part;
    options.link_name = "./other-pages.js";
    transform(options)?;
    Ok(())
}
