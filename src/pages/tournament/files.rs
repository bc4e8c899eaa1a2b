//! Reading the files that are entered in a tournament.

use turncoat_classroom::tournament::MOST_ENTRANTS;
use turncoat_core::message;
use turncoat_lab::{Problem, words};
use turncoat_worker_shared::tools::ChosenFile;

use crate::browser::text_of;

/// The most files that are read from one drop.
const MOST_FILES: usize = 5 * MOST_ENTRANTS;

/// A file that the teacher has given.
#[derive(Clone, PartialEq)]
pub struct EnteredFile {
    /// The file's path from the folder that was chosen, or else just its name.
    pub path: String,
    /// The text of the file, or the reason why it is left out.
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
            text_of(&file).await
        };
        files.push(EnteredFile { path, text });
    }
    files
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
