//! Finding the experiment that an argument means.

use std::error::Error;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use turncoat_lab::{Experiment, builtin, file, limits, link, text};

/// A built-in name wins over a file of that name, which is still `./NAME`.
pub fn open(argument: &str) -> Result<Experiment, String> {
    let path = Path::new(argument);
    let named = builtin::open(argument);
    if named.is_err() && !path.exists() && link::is_link(argument) {
        link::open(argument).map_err(|problem| problem.to_string())
    } else if named.is_err() && (path.exists() || argument.contains(['/', '\\', '.'])) {
        read(path).map_err(|why| format!("{}: {why}", argument.replace(char::is_control, "?")))
    } else {
        named.map_err(|problem| format!("{problem} `turncoat list` shows them all."))
    }
}

fn read(path: &Path) -> Result<Experiment, Box<dyn Error>> {
    // A pipe or a device has no size to ask for, so read just past the limit.
    let mut bytes = Vec::new();
    File::open(path)?.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    file::check_size(bytes.len())?;
    let shift_jis = |bytes: &[u8]| {
        encoding_rs::SHIFT_JIS
            .decode_without_bom_handling_and_without_replacement(bytes)
            .map(String::from)
    };
    Ok(file::read(&text::decode(&bytes, shift_jis)?)?)
}
