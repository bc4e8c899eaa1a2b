//! Finds the entrants in the links that a teacher pastes and the files that a teacher drops.

use std::fmt::Display;

use turncoat_core::{message, text};
use turncoat_lab::{
    Experiment, Problem, description_registry, limits, link, quoted, script, words,
};

use super::file_names::{self, FileKind};
use super::{links, namesakes};
use crate::drafts::Draft;
use crate::starters;

/// The most entrants in one tournament.
pub const MOST_ENTRANTS: usize = 200;
/// The most bytes in one list of links.
const MOST_LIST_BYTES: usize = MOST_ENTRANTS * limits::LINK_BYTES;
/// The most characters in a name. A longer one would make the ranking unreadable for everyone.
const MOST_NAME_CHARS: usize = 1000;

/// Opens the text that stands for an experiment's file.
type OpenExperiment = fn(&str) -> Result<Experiment, Problem>;

/// Everything that has been entered for a tournament.
///
/// No entry is silently dropped: each becomes either an entrant or a refusal.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Entries {
    /// The entrants, in the order of entry. The game is empty for a script from a file of its own,
    /// which is taken to be for whichever game is played.
    pub entrants: Vec<Draft>,
    /// A line for each entry that could not be read, with its origin, a colon and the reason.
    pub refused: Vec<String>,
}

impl Entries {
    /// Adds each link in `text`, and refuses each other line that is not blank. A name that stands
    /// before a link on its line is used in place of the link's own.
    pub fn add_links(&mut self, text: &str) {
        self.add_list(None, text);
    }

    /// Adds a file that holds a script (`.rhai`), an experiment (`.toml`) or a list of links. Its
    /// `text` is an error if the file could not be read, and the file is then refused.
    pub fn add_file(&mut self, path: &str, text: Result<String, Problem>) {
        self.add_file_with(path, text, read_toml);
    }

    fn add_file_with(&mut self, path: &str, text: Result<String, Problem>, open: OpenExperiment) {
        let text = match text {
            Ok(text) => text,
            Err(problem) => return self.refuse(path, problem),
        };
        let looks_like_script = || !link::is_link(&text) && text.contains("fn ");
        match FileKind::of(path) {
            Some(FileKind::Experiment) => {
                self.add(path, open(&text).and_then(|experiment| entrant_in(path, &experiment)));
            }
            Some(FileKind::Script) => self.add(path, read_script_file(path, &text)),
            None if looks_like_script() => self.add(path, read_script_file(path, &text)),
            None if links::contains_link(&text) => self.add_list(Some(path), &text),
            None if text.trim().is_empty() => self.refuse(path, text!("The file is empty.")),
            None => self.refuse(path, links::no_link(text.trim())),
        }
    }

    /// Adds each path and its text as [`Entries::add_file`] does. If several of these entrants have
    /// the same name, their paths tell them apart.
    pub fn add_files(
        &mut self,
        files: impl IntoIterator<Item = (String, Result<String, Problem>)>,
    ) {
        self.add_files_with(files, read_toml);
    }

    /// Whether the file at `path` is taken to hold an experiment.
    pub fn is_experiment_file(path: &str) -> bool {
        matches!(FileKind::of(path), Some(FileKind::Experiment))
    }

    /// Does as [`Entries::add_files`], but gives the text of each experiment file to `open`. The web
    /// page has a worker turn such files into links first, and opens those.
    pub fn add_files_with(
        &mut self,
        files: impl IntoIterator<Item = (String, Result<String, Problem>)>,
        open: OpenExperiment,
    ) {
        let first_new = self.entrants.len();
        let mut paths = Vec::new();
        for (path, text) in files {
            self.add_file_with(&path, text, open);
            // A file may hold any number of entrants, and each of them gets its path.
            paths.resize(self.entrants.len() - first_new, one_line(&path));
        }
        namesakes::distinguish_by_path(&mut self.entrants[first_new..], &paths);
    }

    /// Adds the starters of `game`, to give a class something to beat.
    pub fn add_starters(&mut self, game: &str) {
        for (script, number) in starters::for_game(game).into_iter().flatten().zip(1..) {
            self.entrants.push(Draft {
                game: game.to_owned(),
                name: text!("Starter {number}", number),
                script: script.to_owned(),
            });
        }
    }

    /// Adds a list of links from the file at `path`, or a pasted list if there is no path.
    fn add_list(&mut self, path: Option<&str>, text: &str) {
        if text.len() > MOST_LIST_BYTES {
            let origin = path.map_or_else(|| text!("Links"), str::to_owned);
            let reason = text!(
                "The list of links is too long: it has at most {most} bytes.",
                most = words::count(MOST_LIST_BYTES as u64)
            );
            return self.refuse(&origin, reason);
        }
        let items = links::read(text);
        let valid_links = items.iter().filter(|item| item.experiment.is_ok()).count();
        // A file's name can stand for an entrant only if the file has no other.
        let file_stem = if valid_links == 1 { path.map(file_names::stem) } else { None };
        for item in items {
            let origin = origin_in_list(path, item.line, item.name);
            let draft = item.experiment.and_then(|experiment| script_of(&experiment));
            self.add(&origin, draft.map(|draft| name_listed_draft(draft, item.name, file_stem)));
        }
    }

    /// Adds an entrant, or refuses the entry that was found at `origin`.
    fn add(&mut self, origin: &str, entrant: Result<Draft, Problem>) {
        match entrant {
            Ok(draft) if draft.name.chars().count() > MOST_NAME_CHARS => {
                let reason = text!(
                    "The name {name} is too long: it has at most {most} characters.",
                    name = quoted(&draft.name),
                    most = words::count(MOST_NAME_CHARS as u64)
                );
                self.refuse(origin, reason);
            }
            Ok(draft) => self.entrants.push(Draft { name: one_line(&draft.name), ..draft }),
            Err(problem) => self.refuse(origin, problem),
        }
    }

    /// Records why the entry that was found at `origin` can't be used.
    fn refuse(&mut self, origin: &str, reason: impl Display) {
        self.refused.push(one_line(&format!("{origin}: {reason}")));
    }
}

/// Reads the entrant in a script's file, which is named after the file.
fn read_script_file(path: &str, text: &str) -> Result<Draft, Problem> {
    let name = file_names::stem(path).to_owned();
    Ok(Draft { game: String::new(), name, script: script::tidy(text)? })
}

fn read_toml(text: &str) -> Result<Experiment, Problem> {
    description_registry().read_experiment(text)
}

/// The entrant in the experiment from the file at `path`. It is named by the experiment's title, or
/// else after the file.
fn entrant_in(path: &str, experiment: &Experiment) -> Result<Draft, Problem> {
    let draft = script_of(experiment)?;
    let title = draft.name.trim();
    let name = if title.is_empty() { file_names::stem(path) } else { title };
    Ok(Draft { name: name.to_owned(), ..draft })
}

/// The script in `experiment`, or an error if it has none.
fn script_of(experiment: &Experiment) -> Result<Draft, Problem> {
    Draft::from_experiment(experiment)
        .ok_or_else(|| message!("no-script", "This experiment has no script.").into())
}

/// Gives a `draft` from a list the first name that it has: the name before its link, its own name
/// or heading, or the stem of the list's file.
fn name_listed_draft(draft: Draft, listed_name: &str, file_stem: Option<&str>) -> Draft {
    let name = if listed_name.is_empty() {
        draft.name_or_heading().or(file_stem)
    } else {
        Some(listed_name)
    };
    Draft { name: name.map_or_else(|| draft.label(), str::to_owned), ..draft }
}

/// Says where an item of a list stands, as in `class.txt, Line 7 Eve`.
fn origin_in_list(path: Option<&str>, line: usize, name: &str) -> String {
    let file = path.map(|path| format!("{path}, ")).unwrap_or_default();
    let short_name: String = name.chars().take(MOST_NAME_CHARS).collect();
    let origin = format!("{file}{} {short_name}", text!("Line {line}", line));
    origin.trim_end().to_owned()
}

/// Replaces with a space each character that could break a line of the ranking.
fn one_line(text: &str) -> String {
    text.replace(char::is_control, " ")
}
