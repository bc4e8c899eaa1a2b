//! Finding the entrants in what a teacher pastes or drops.

use turncoat_core::{Message, message, text};
use turncoat_lab::{Experiment, Problem, file, limits, link, quoted, script, words};

use super::Bill;
use crate::starters;
use crate::workshop::Draft;

/// Entrants in one tournament.
pub const MOST_ENTRANTS: usize = 200;
const MOST_BYTES: usize = MOST_ENTRANTS * limits::LINK_BYTES;

/// Those who have entered, and what could not be read.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Entries {
    /// A script from a file of its own has no game yet.
    pub entrants: Vec<Draft>,
    /// Where each of those was, and why.
    pub refused: Vec<String>,
}

fn entrant(experiment: &Experiment) -> Result<Draft, Problem> {
    Ok(Draft::within(experiment)
        .ok_or_else(|| message!("no-script", "This experiment has no script."))?)
}

/// Each link in `text` with its line, and whatever stands before it there. Mail may have wrapped a link
/// over several lines, so those that follow are kept too.
fn links(text: &str) -> Vec<(usize, &str, Vec<&str>)> {
    let (mut found, mut open) = (Vec::<(usize, &str, Vec<&str>)>::new(), false);
    for (number, line) in (1..).zip(text.lines()) {
        let (mut rest, mut any) = (line, false);
        while let Some(mark) =
            ["#/", "%23/", "%23%2F"].iter().filter_map(|mark| rest.find(mark)).min()
        {
            let start =
                rest[..mark].rfind("http").or_else(|| rest[..mark].rfind("file:")).unwrap_or(mark);
            let length = rest[mark..]
                .find(|letter: char| letter.is_whitespace() || "\">".contains(letter))
                .unwrap_or(rest.len() - mark);
            found.push((number, &rest[..start], vec![&rest[start..mark + length]]));
            (rest, any) = (&rest[mark + length..], true);
        }
        let piece = line.trim().trim_start_matches(['>', ' ']);
        open = any || open && !piece.is_empty() && !piece.contains(char::is_whitespace);
        found
            .last_mut()
            .filter(|_| open && !any)
            .into_iter()
            .for_each(|(.., pieces)| pieces.push(piece));
    }
    found
}

/// A link that ends on its first line, or else takes all of the lines after it, or all but a name.
fn unwrap(pieces: &[&str]) -> Result<Experiment, Problem> {
    let open = |count: usize| {
        link::open_within(pieces[..count].concat().trim_end_matches(','))
            .map(|(_, experiment)| experiment)
    };
    open(pieces.len())
        .or_else(|problem| open(pieces.len().max(2) - 1).or_else(|_| open(1)).map_err(|_| problem))
}

impl Entries {
    fn take(&mut self, place: &str, name: Option<&str>, entrant: Result<Draft, Problem>) {
        match entrant {
            Ok(draft) => {
                let name =
                    name.map_or_else(|| draft.label(), |name| name.chars().take(60).collect());
                self.entrants.push(Draft { name: name.replace(char::is_control, " "), ..draft });
            }
            Err(why) => self.refused.push(format!("{place}: {why}")),
        }
    }

    /// Adds each link in `text`. A name before a link on its line is used in place of the link's own.
    pub fn add_links(&mut self, text: &str) {
        if text.len() > MOST_BYTES {
            return self.refused.push(text!(
                "The list of links is too long: it has at most {most} bytes.",
                most = words::count(MOST_BYTES as u64)
            ));
        }
        let links = links(text);
        self.refused.extend(
            (links.is_empty() && !text.trim().is_empty())
                .then(|| text!("There is no link in {text}.", text = quoted(text.trim()))),
        );
        for (line, before, pieces) in links.into_iter().take(2 * MOST_ENTRANTS) {
            let name = before.trim_matches(|letter: char| {
                letter.is_whitespace() || ",;:：\"<>(".contains(letter)
            });
            let place = format!("{} {name}", text!("Line {line}", line));
            self.take(
                place.trim_end(),
                Some(name).filter(|name| !name.is_empty()),
                unwrap(&pieces).and_then(|experiment| entrant(&experiment)),
            );
        }
    }

    /// Adds a script (`.rhai`), an experiment (`.toml`) or a list of links.
    pub fn add_file(&mut self, path: &str, text: Result<String, Problem>) {
        let name = path.rsplit(['/', '\\']).next().unwrap_or(path);
        let (stem, ending) = name
            .split_once('.')
            .map_or((name, String::new()), |(stem, ending)| (stem, ending.to_ascii_lowercase()));
        let is_script =
            |text: &str| ending.contains("rhai") || !link::is_link(text) && text.contains("fn ");
        match text {
            Err(why) => self.take(name, None, Err(why)),
            Ok(text) if ending.contains("toml") => {
                let draft = file::read(&text).and_then(|experiment| entrant(&experiment));
                let unnamed = draft.as_ref().is_ok_and(|draft| draft.name.is_empty());
                self.take(name, unnamed.then_some(stem), draft);
            }
            Ok(text) if is_script(&text) => self.take(
                name,
                Some(stem),
                script::tidy(&text)
                    .map(|script| Draft { script, ..Draft::default() })
                    .map_err(Problem::from),
            ),
            Ok(text) => self.add_links(&text),
        }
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
        let games = self
            .entrants
            .iter()
            .map(|entrant| entrant.game.as_str())
            .filter(|game| !game.is_empty());
        games.clone().rev().max_by_key(|game| games.clone().filter(|other| other == game).count())
    }

    /// The tournament of those who have entered for `game`, and who is left out. The order of entry changes nothing.
    pub fn bill(&self, game: &str, seed: u64) -> (Result<Bill, Message>, Vec<String>) {
        let (mut entrants, strays): (Vec<Draft>, Vec<Draft>) = self
            .entrants
            .iter()
            .cloned()
            .partition(|entrant| [game, ""].contains(&entrant.game.as_str()));
        let strays = strays
            .iter()
            .map(|stray| text!("{name}: the script is for another game.", name = stray.name));
        entrants.iter_mut().for_each(|entrant| {
            (entrant.game, entrant.script) = (game.to_owned(), entrant.script.trim_end().to_owned())
        });
        entrants.sort_by(|a, b| (&a.name, &a.script).cmp(&(&b.name, &b.script)));
        entrants.dedup();
        for namesakes in
            entrants.chunk_by_mut(|a, b| a.name == b.name).filter(|namesakes| namesakes.len() > 1)
        {
            (1..)
                .zip(namesakes)
                .for_each(|(number, entrant): (usize, _)| entrant.name += &format!(" ({number})"));
        }
        let bill = match entrants.len() {
            2..=MOST_ENTRANTS => Ok(Bill { game: game.to_owned(), seed, entrants }),
            count => Err(message!(
                "entrants",
                "A tournament takes 2 to {most} entrants, and this has {count}.",
                most = MOST_ENTRANTS,
                count
            )),
        };
        (bill, self.refused.iter().cloned().chain(strays).collect())
    }
}
