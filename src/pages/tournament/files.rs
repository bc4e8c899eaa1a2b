//! Reading the files that are entered in a tournament.

use turncoat_classroom::tournament::{Entries, MOST_ENTRANTS};
use turncoat_core::message;
use turncoat_lab::{Problem, words};
use turncoat_worker_shared::tools::{ChosenFile, FileReply, ToolsRequest};
use web_sys::File;

use crate::browser::{bytes_of, text_of};
use crate::workers::ask_tools;

/// The most files that are read from one drop.
const MOST_FILES: usize = 5 * MOST_ENTRANTS;

/// A file that the teacher has given.
#[derive(Clone, PartialEq)]
pub struct EnteredFile {
    /// The file's path from the folder that was chosen, or else just its name.
    pub path: String,
    /// The text of the file, or the reason why it is left out. For an experiment's file, the text
    /// is the link to that experiment.
    pub text: Result<String, Problem>,
}

/// Reads the `chosen` files, except for hidden ones and any beyond [`MOST_FILES`].
pub async fn read(chosen: Vec<ChosenFile>) -> Vec<EnteredFile> {
    let mut files = Vec::new();
    let mut room = MOST_FILES;
    for ChosenFile { path, file } in chosen {
        let text = if file.name().starts_with('.') {
            Err(message!("hidden-file", "A hidden file is not read.").into())
        } else if room == 0 {
            let most = words::count(MOST_FILES as u64);
            Err(message!("many-files", "Only {most} files are read at once.", most).into())
        } else {
            room -= 1;
            if Entries::is_experiment_file(&path) {
                link_of(&file).await
            } else {
                text_of(&file).await
            }
        };
        files.push(EnteredFile { path, text });
    }
    files
}

/// The link to the experiment in a file of TOML, which the tools worker parses.
async fn link_of(file: &File) -> Result<String, Problem> {
    let refusal = |why: String| Problem::from(message!("unread", "{why}", why));
    turncoat_lab::text::check_size(file.size() as usize)?;
    let bytes = bytes_of(file).await.map_err(refusal)?;
    let reply = ask_tools(ToolsRequest::ParseFile { name: file.name(), bytes }).await;
    match reply.map_err(|why| refusal(why.to_string()))? {
        FileReply::Experiment(link) => Ok(link),
        FileReply::Table(_) => {
            Err(message!("table-entrant", "This is a trained table, and only scripts can enter.")
                .into())
        }
        FileReply::Refused(why) => Err(refusal(why)),
    }
}

/// Adds `new_files` to `files`. A new file takes the place of an earlier one at its path, which is
/// then listed as left out unless it had the same text.
pub fn merge(files: &mut Vec<EnteredFile>, new_files: Vec<EnteredFile>) {
    files.retain(|file| !new_files.contains(file));
    for file in files.iter_mut() {
        if new_files.iter().any(|new_file| new_file.path == file.path) {
            let why = message!("replaced-file", "A later file of this name has replaced it.");
            file.text = Err(why.into());
        }
    }
    files.extend(new_files);
}
