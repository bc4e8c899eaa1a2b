//! Chooses a tournament's game, and selects the entrants that play it.

use std::collections::BTreeSet;

use turncoat_core::{Message, message, text};
use turncoat_lab::GAMES;

use super::entries::{Entries, MOST_ENTRANTS};
use super::namesakes;
use super::round::Setup;
use crate::drafts::Draft;

/// The entrants that play a tournament, and the entries that do not.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Selection {
    /// The tournament, or an error if fewer than two entrants are left to play it.
    pub setup: Result<Setup, Message>,
    /// A line for each entry that is left out, with its name or origin, a colon and the reason.
    pub left_out: Vec<String>,
}

impl Entries {
    /// The game that the most entrants are for, or `None` if no entrant names a game. Of games that
    /// tie, the one that was entered first is chosen.
    pub fn game(&self) -> Option<&str> {
        let count_for =
            |game: &str| self.entrants.iter().filter(|entrant| entrant.game == game).count();
        let known_games = || GAMES.iter().map(|game| game.choice.name);
        let most = known_games().map(count_for).max()?;
        let leaders: Vec<&str> = known_games().filter(|game| count_for(game) == most).collect();
        let mut entered_games = self.entrants.iter().map(|entrant| entrant.game.as_str());
        entered_games.find(|game| leaders.contains(game))
    }

    /// The entrants that are for `game`, or for no game in particular.
    pub fn entrants_for<'a>(&'a self, game: &'a str) -> impl Iterator<Item = &'a Draft> {
        self.entrants.iter().filter(move |entrant| is_for(entrant, game))
    }

    /// Sets up a tournament of `game` with this `seed`, for the entrants that are for that game.
    ///
    /// The order of entry changes nothing, except that only the first [`MOST_ENTRANTS`] play.
    pub fn select(&self, game: &str, seed: u64) -> Selection {
        let mut left_out = self.refused.clone();
        let mut entrants = Vec::new();
        let mut seen = BTreeSet::new();
        for entrant in &self.entrants {
            let name = &entrant.name;
            let script = entrant.script.trim_end();
            if !is_for(entrant, game) {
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
                    game: game.to_owned(),
                    name: name.clone(),
                    script: script.to_owned(),
                });
            }
        }
        Selection { setup: set_up(game, seed, entrants), left_out }
    }
}

/// Whether `entrant` is for `game`, or for no game in particular.
fn is_for(entrant: &Draft, game: &str) -> bool {
    entrant.game == game || entrant.game.is_empty()
}

/// Sorts the `entrants` and gives each a name of its own. Fails if there are too few of them.
fn set_up(game: &str, seed: u64, mut entrants: Vec<Draft>) -> Result<Setup, Message> {
    if entrants.len() < 2 {
        return Err(message!(
            "entrants",
            "A tournament takes 2 to {most} entrants, and this has {count}.",
            most = MOST_ENTRANTS,
            count = entrants.len()
        ));
    }
    entrants.sort_by(|a, b| a.name.cmp(&b.name).then_with(|| a.script.cmp(&b.script)));
    namesakes::distinguish_by_number(&mut entrants);
    Ok(Setup { game: game.to_owned(), seed, entrants })
}
