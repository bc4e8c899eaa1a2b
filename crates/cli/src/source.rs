//! Finding the experiment that an argument means, and the files that it needs.

use std::error::Error;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use turncoat_lab::{Experiment, Plan, builtin, file, limits, link, registry, saved, text};

/// Opens the experiment that `argument` means: a built-in name, a link or a file. A built-in name
/// wins over a file of that name, which can still be given as `./NAME`.
pub fn open(argument: &str) -> Result<Experiment, String> {
    let path = Path::new(argument);
    let named = builtin::open(argument);
    if named.is_err() && !path.exists() && link::is_link(argument) {
        let opened = registry().open_prefixed_link(argument).map(|opened| opened.experiment);
        opened.map_err(|problem| problem.to_string())
    } else if named.is_err() && (path.exists() || argument.contains(['/', '\\', '.'])) {
        open_file(argument).map_err(|why| blame(argument, why))
    } else {
        named.map_err(|problem| format!("{problem} `turncoat list` shows them all."))
    }
}

/// The plan of `experiment` with its trained tables, looked for here and then beside `argument`.
/// The experiment is now as it will be played, so this also prints its warnings.
pub fn plan(experiment: &Experiment, argument: &str) -> Result<Plan, String> {
    for warning in experiment.warnings() {
        crate::output::say(format!("warning: {warning}"));
    }
    let mut plan = turncoat_script::enable_scripts(experiment.plan());
    while let Some(name) = plan.missing_table() {
        // A link may name anything, so only plain files are read.
        let places = [name.clone().into(), Path::new(argument).with_file_name(&name)];
        let Some(path) = places.iter().find(|path| path.is_file()) else {
            return Err(plan.table(&name).err().map(|why| why.to_string()).unwrap_or_default());
        };
        let attach = |text: String| Ok(plan.attach(&name, saved::read(&text)?)?);
        read(path).and_then(attach).map_err(|why| blame(&name, why))?;
    }
    Ok(plan)
}

/// Puts the name of a file before what is wrong with it.
fn blame(file: &str, why: Box<dyn Error>) -> String {
    format!("{}: {why}", file.replace(char::is_control, "?"))
}

fn open_file(name: &str) -> Result<Experiment, Box<dyn Error>> {
    let text = read(Path::new(name))?;
    Ok(if saved::is_meant(name, &text) {
        registry().experiment_for_table(&saved::read(&text)?, name)?
    } else {
        file::read(&text)?
    })
}

/// Reads a text file in any encoding that we know, up to the limit on its size.
pub fn read(path: &Path) -> Result<String, Box<dyn Error>> {
    if path.is_dir() {
        return Err("It is a directory. Name the files in it instead.".into());
    }
    // A pipe or a device has no size to ask for, so read just past the limit.
    let mut bytes = Vec::new();
    File::open(path)?.take(limits::TABLE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    text::check_size(bytes.len())?;
    Ok(text::decode(&bytes, shift_jis)?)
}

pub fn shift_jis(bytes: &[u8]) -> Option<String> {
    encoding_rs::SHIFT_JIS
        .decode_without_bom_handling_and_without_replacement(bytes)
        .map(String::from)
}
