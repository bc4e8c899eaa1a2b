//! Parses the experiments and trained tables that the reader opens. A large one would freeze the
//! page if it were parsed there.

use js_sys::ArrayBuffer;
use turncoat_lab::{Problem, link, registry};
use turncoat_worker_shared::encoding;
use turncoat_worker_shared::tools::FileReply;

/// What the file called `name` holds, or why it is refused.
pub fn parse(name: &str, bytes: &ArrayBuffer) -> FileReply {
    try_parse(name, bytes).unwrap_or_else(|problem| FileReply::Refused(problem.to_string()))
}

fn try_parse(name: &str, bytes: &ArrayBuffer) -> Result<FileReply, Problem> {
    let text = encoding::decode(bytes)?;
    let registry = registry();
    match registry.read_experiment(&text) {
        Ok(experiment) => Ok(FileReply::Experiment(link::write(&experiment))),
        // The name only chooses the message for a file that is neither an experiment nor a table.
        Err(_) if registry.is_table_file(name, &text) => {
            registry.read_table(&text).map(FileReply::Table)
        }
        Err(problem) => Err(problem),
    }
}
