//! All that is needed to play an experiment, and none of its words.

use serde::{Deserialize, Serialize};
use turncoat_core::catalog::Playable;
use turncoat_core::setting::{Scope, Settings};
use turncoat_core::{Message, Player, message};

use super::{Schedule, set_games};
use crate::problem::quoted;
use crate::saved::Saved;
use crate::{limits, schema};

/// An experiment's points, checked, and the trained tables that they name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    pub(crate) game: String,
    pub(crate) points: Vec<Settings>,
    pub(crate) tables: Vec<(String, Saved)>,
    #[serde(skip)]
    pub(crate) equipment: crate::script::Equipment,
}

impl Plan {
    /// The games to play at each point, or 0 where they follow training.
    pub(super) fn games(&self) -> Vec<u32> {
        let games = |point: &Settings| {
            Schedule::of(point).map_or(Scope::new(point).whole(&schema::GAMES) as u32, |_| 0)
        };
        self.points.iter().map(games).collect()
    }

    /// The fewest games that end a set at every point. Jobs are cut at its multiples.
    pub(super) fn stride(&self) -> u32 {
        self.points
            .iter()
            .map(set_games)
            .fold(1u32, |stride, set| {
                (1..=set)
                    .map_while(|times| stride.checked_mul(times))
                    .find(|multiple| multiple % set == 0)
                    .unwrap_or(u32::MAX)
            })
            .min(limits::GAMES as u32)
    }

    /// The rules of its first point, and a player for one of that point's other seats.
    ///
    /// # Errors
    /// If it is not a plan of `G`, or lacks a table.
    pub fn other_player<G: Playable>(&self) -> Result<(G::Rules, Player<G>), Message> {
        let top = Scope::new(&self.points[0]);
        let (rules, others) = (top.table("rules"), top.table("others"));
        let player = super::seating::player(
            others.name("agent").unwrap_or_default(),
            &others,
            (G::SPEC.deal)(&rules)?.seats,
            self,
        )?;
        Ok((G::rules(&rules)?, player))
    }

    /// Each use of a table: the point, the seats that it is for, and the file's name.
    fn uses(&self) -> impl Iterator<Item = (&Settings, &str, &str)> {
        self.points.iter().flat_map(|point| {
            point.keys().filter_map(move |key| {
                let seats = key.strip_suffix(".table").filter(|&owner| owner != "rules")?;
                Some((point, seats, Scope::new(point).name(key)?))
            })
        })
    }

    /// The name of a file that must be [`Plan::attach`]ed before it can be played.
    pub fn missing_table(&self) -> Option<String> {
        self.uses().map(|(.., name)| name).find(|name| self.table(name).is_err()).map(str::to_owned)
    }

    /// Supplies the table called `name`.
    ///
    /// # Errors
    /// If it was trained for another game, village or role than it is seated in.
    pub fn attach(&mut self, name: &str, saved: Saved) -> Result<(), Message> {
        for (point, seats, _) in self.uses().filter(|&(.., used)| used == name) {
            saved.check_fit(&self.game, point, seats)?;
        }
        self.tables.push((name.to_owned(), saved));
        Ok(())
    }

    /// The table called `name`.
    ///
    /// # Errors
    /// If it has not been attached.
    pub fn table(&self, name: &str) -> Result<&Saved, Message> {
        let found = self.tables.iter().find(|(known, _)| known == name).map(|(_, saved)| saved);
        found.ok_or_else(|| match name {
            "" if self
                .uses()
                .any(|(_, seats, used)| used.is_empty() && seats.ends_with("estimator")) =>
            {
                message!(
                    "no-models",
                    "The estimator \"logged\" needs a table: a file of models saved from logs."
                )
            }
            "" => message!(
                "no-table",
                "The agent \"trained\" needs a table: a file saved from a learning experiment."
            ),
            _ => message!(
                "need-table",
                "This experiment needs the trained table {name}, a file that its link doesn't \
                 hold. Open that file, or put it in the working folder.",
                name = quoted(name)
            ),
        })
    }
}
