//! Finding the entrants in what a teacher pastes or drops.

use std::collections::BTreeSet;

use turncoat_core::{Message, message, text};
use turncoat_lab::{Experiment, GAMES, Problem, file, limits, link, quoted, script, words};

use super::{Bill, links, names};
use crate::starters;
use crate::workshop::Draft;

/// Entrants in one tournament.
pub const MOST_ENTRANTS: usize = 200;
const MOST_BYTES: usize = MOST_ENTRANTS * limits::LINK_BYTES;
/// Characters in a name. More would make the ranking unreadable for everyone.
const LONGEST_NAME: usize = 1000;

/// Those who have entered, and what could not be read.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Entries {
    /// A script from a file of its own has no game yet.
    pub entrants: Vec<Draft>,
    /// Each entry that could not be read, as its place, a colon and the reason.
    pub refused: Vec<String>,
}

fn entrant(experiment: &Experiment) -> Result<Draft, Problem> {
    Ok(Draft::within(experiment)
        .ok_or_else(|| message!("no-script", "This experiment has no script."))?)
}

/// The title of `draft` or else its script's heading, if it has either.
fn own_name(draft: &Draft) -> Option<&str> {
    Some(draft.name.trim()).filter(|name| !name.is_empty()).or(starters::heading(&draft.script))
}

/// Whether the file's name has this ending, perhaps with more after it, as in `ann.rhai.txt`.
fn has_ending(path: &str, ending: &str) -> bool {
    let endings = names::file_name(path).split_once('.').map_or("", |(_, endings)| endings);
    endings
        .split(|letter: char| !letter.is_alphanumeric())
        .rfind(|word| ["rhai", "toml"].iter().any(|known| word.eq_ignore_ascii_case(known)))
        .is_some_and(|word| word.eq_ignore_ascii_case(ending))
}

/// `text` with nothing in it that could break a line of the ranking.
fn one_line(text: &str) -> String {
    text.replace(char::is_control, " ")
}

impl Entries {
    fn refuse(&mut self, place: &str, why: impl std::fmt::Display) {
        self.refused.push(one_line(&format!("{place}: {why}")));
    }

    /// Enters a draft under the name that it has, or refuses what was found at `place`.
    fn take(&mut self, place: &str, entrant: Result<Draft, Problem>) {
        match entrant {
            Ok(draft) if draft.name.chars().count() > LONGEST_NAME => self.refuse(
                place,
                text!(
                    "The name {name} is too long: it has at most {most} characters.",
                    name = quoted(&draft.name),
                    most = words::count(LONGEST_NAME as u64)
                ),
            ),
            Ok(draft) => self.entrants.push(Draft { name: one_line(&draft.name), ..draft }),
            Err(why) => self.refuse(place, why),
        }
    }

    /// Adds each link in `text`, and refuses each other line. A name before a link on its line is
    /// used in place of the link's own.
    pub fn add_links(&mut self, text: &str) {
        self.add_list(None, text);
    }

    /// Adds a list of links, which was pasted unless it has a `path`.
    fn add_list(&mut self, path: Option<&str>, text: &str) {
        if text.len() > MOST_BYTES {
            let why = text!(
                "The list of links is too long: it has at most {most} bytes.",
                most = words::count(MOST_BYTES as u64)
            );
            return self.refuse(&path.map_or_else(|| text!("Links"), str::to_owned), why);
        }
        let file = path.map(|path| format!("{path}, ")).unwrap_or_default();
        let listed = links::read(text);
        let is_alone = listed.iter().filter(|listed| listed.experiment.is_ok()).count() == 1;
        for links::Listed { line, name, experiment } in listed {
            let shown: String = name.chars().take(LONGEST_NAME).collect();
            let place = format!("{file}{} {shown}", text!("Line {line}", line));
            let draft = experiment.and_then(|experiment| entrant(&experiment)).map(|draft| {
                let name = Some(name)
                    .filter(|name| !name.is_empty())
                    .or(own_name(&draft))
                    .or(path.filter(|_| is_alone).map(names::stem));
                Draft { name: name.map_or_else(|| draft.label(), str::to_owned), ..draft }
            });
            self.take(place.trim_end(), draft);
        }
    }

    /// Adds a script (`.rhai`), an experiment (`.toml`) or a list of links.
    pub fn add_file(&mut self, path: &str, text: Result<String, Problem>) {
        let stem = names::stem(path).to_owned();
        let is_script =
            |text: &str| has_ending(path, "rhai") || !link::is_link(text) && text.contains("fn ");
        match text {
            Err(why) => self.refuse(path, why),
            Ok(text) if has_ending(path, "toml") => {
                let draft = file::read(&text).and_then(|experiment| entrant(&experiment));
                let named = |draft: Draft| match draft.name.trim() {
                    "" => Draft { name: stem, ..draft },
                    title => Draft { name: title.to_owned(), ..draft },
                };
                self.take(path, draft.map(named));
            }
            Ok(text) if is_script(&text) => {
                let draft = |script| Draft { name: stem, script, ..Draft::default() };
                self.take(path, script::tidy(&text).map(draft).map_err(Problem::from));
            }
            Ok(text) if text.trim().is_empty() => self.refuse(path, text!("The file is empty.")),
            Ok(text) if links::first_mark(&text).is_none() => {
                self.refuse(path, links::no_link(text.trim()));
            }
            Ok(text) => self.add_list(Some(path), &text),
        }
    }

    /// Adds each path and its text as [`Entries::add_file`] does, and tells equal names apart by
    /// their folders.
    pub fn add_files(
        &mut self,
        files: impl IntoIterator<Item = (String, Result<String, Problem>)>,
    ) {
        let first = self.entrants.len();
        let mut paths = Vec::new();
        for (path, text) in files {
            self.add_file(&path, text);
            paths.resize(self.entrants.len() - first, one_line(&path));
        }
        names::tell_apart(&mut self.entrants[first..], &paths);
    }

    /// Adds the three starters, to give a class something to beat.
    pub fn add_starters(&mut self, game: &str) {
        self.entrants.extend((0..starters::of(game).len()).map(|at| Draft {
            name: text!("Starter {number}", number = at + 1),
            ..Draft::starter(game, at)
        }));
    }

    /// The game that most have entered for.
    pub fn game(&self) -> Option<&str> {
        let count =
            |game: &str| self.entrants.iter().filter(|entrant| entrant.game == game).count();
        let most =
            GAMES.iter().map(|game| count(game.choice.name)).max().filter(|&most| most > 0)?;
        let leaders: Vec<&str> =
            GAMES.iter().map(|game| game.choice.name).filter(|game| count(game) == most).collect();
        self.entrants
            .iter()
            .map(|entrant| entrant.game.as_str())
            .find(|game| leaders.contains(game))
    }

    /// The tournament of those who have entered for `game`, and each entry that is left out, with the
    /// reason. The order of entry changes nothing, except that only the first [`MOST_ENTRANTS`] play.
    pub fn bill(&self, game: &str, seed: u64) -> (Result<Bill, Message>, Vec<String>) {
        let mut left_out = self.refused.clone();
        let mut entrants = Vec::new();
        let mut seen = BTreeSet::new();
        for Draft { game: meant, name, script } in &self.entrants {
            let script = script.trim_end();
            if ![game, ""].contains(&meant.as_str()) {
                left_out.push(text!("{name}: the script is for another game.", name));
            } else if !seen.insert((name, script)) {
                left_out.push(text!("{name}: the same name and script are already entered.", name));
            } else if entrants.len() == MOST_ENTRANTS {
                left_out.push(text!(
                    "{name}: the tournament is full, with {most} entrants.",
                    name,
                    most = MOST_ENTRANTS
                ));
            } else {
                entrants.push(Draft {
                    game: game.into(),
                    name: name.clone(),
                    script: script.into(),
                });
            }
        }
        entrants.sort_by(|a, b| (&a.name, &a.script).cmp(&(&b.name, &b.script)));
        names::number(&mut entrants);
        let bill = match entrants.len() {
            2.. => Ok(Bill { game: game.to_owned(), seed, entrants }),
            count => Err(message!(
                "entrants",
                "A tournament takes 2 to {most} entrants, and this has {count}.",
                most = MOST_ENTRANTS,
                count
            )),
        };
        (bill, left_out)
    }
}
