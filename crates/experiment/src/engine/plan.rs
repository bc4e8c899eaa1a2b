//! All that is needed to play an experiment, and none of its words.

use std::any::Any;

use serde::{Deserialize, Serialize};
use turncoat_core::catalog::{GameSpec, Playable};
use turncoat_core::setting::{Scope, Settings};
use turncoat_core::{Message, Player, message};

use super::players::build_player;
use super::{Schedule, missing, set_games};
use crate::attachment::{Saved, TableUse};
use crate::problem::quoted;
use crate::registry::Registry;
use crate::script::Interpreter;
use crate::{limits, schema};

/// An experiment's points, checked, and the trained tables that they name.
///
/// A plan can be sent to another process or a web worker with serde. Code can't, so the receiver
/// gives it a registry again with [`Plan::with_registry`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    /// The name of the game. A point of an experiment on several games names its own.
    pub(crate) game: String,
    /// The settings of each point.
    pub(crate) points: Vec<Settings>,
    /// The number of players at each point, so that a table's fit is checked without a registry.
    players: Vec<u8>,
    /// The files that have been attached.
    tables: Vec<AttachedFile>,
    /// The code that plays the plan.
    #[serde(skip)]
    runtime: Runtime,
}

/// A trained table or a file of models that a plan has been given.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct AttachedFile {
    /// The name by which the points refer to the file.
    name: String,
    /// What the file holds.
    saved: Saved,
}

/// The code that plays a plan. It is no part of what the plan says, so it is neither serialised
/// nor compared.
#[derive(Clone, Debug, Default)]
struct Runtime {
    /// The games and the players.
    registry: Registry,
    /// What runs the scripts, if anything does.
    interpreter: Option<Interpreter>,
}

impl PartialEq for Runtime {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Plan {
    /// The plan for `points`, which have been checked as settings of `game`.
    pub(crate) fn new(registry: &Registry, game: &GameSpec, points: Vec<Settings>) -> Self {
        let players_at = |point: &Settings| {
            (game.deal)(&Scope::new(point).table("rules")).map_or(0, |deal| deal.seats)
        };
        Self {
            game: game.choice.name.to_owned(),
            players: points.iter().map(players_at).collect(),
            points,
            tables: Vec::new(),
            runtime: Runtime { registry: registry.clone(), interpreter: None },
        }
    }

    /// The registry whose games and players play it. That of a deserialised plan is empty.
    pub fn registry(&self) -> &Registry {
        &self.runtime.registry
    }

    /// Returns this plan, to be played by the games and players of `registry`.
    #[must_use]
    pub fn with_registry(mut self, registry: &Registry) -> Self {
        self.runtime.registry = registry.clone();
        self
    }

    /// Returns this plan with an `interpreter` to run its scripts.
    #[must_use]
    pub fn with_interpreter(mut self, interpreter: Interpreter) -> Self {
        self.runtime.interpreter = Some(interpreter);
        self
    }

    pub(super) fn interpreter(&self) -> Option<Interpreter> {
        self.runtime.interpreter
    }

    /// The extension `T` of the game that `point` is of.
    pub(crate) fn extension_for<T: Any>(&self, point: &Settings) -> Result<&T, Message> {
        let name = Scope::new(point).name("game").unwrap_or(&self.game);
        let game = self.registry().game(name);
        game.and_then(|game| game.extensions().next()).ok_or_else(|| missing(name))
    }

    /// The games to play at each point, or 0 where they follow training.
    pub(super) fn games(&self) -> Vec<u32> {
        let games = |point: &Settings| match Schedule::of(point) {
            Some(_) => 0,
            None => Scope::new(point).whole(&schema::GAMES) as u32,
        };
        self.points.iter().map(games).collect()
    }

    /// The number of games in a block, which is the fewest that end a set at every point. Jobs are
    /// cut at its multiples.
    pub(super) fn block_games(&self) -> u32 {
        let common_multiple = self.points.iter().map(set_games).fold(1, least_common_multiple);
        common_multiple.min(limits::GAMES as u32)
    }

    /// Returns the rules of the first point, and a player as its table `others` describes one.
    ///
    /// # Errors
    /// If it is not a plan of `G`, or lacks a table.
    pub fn other_player<G: Playable>(&self) -> Result<(G::Rules, Player<G>), Message> {
        let top = Scope::new(&self.points[0]);
        let rules = top.table("rules");
        let others = top.table("others");
        let agent = others.name("agent").unwrap_or_default();
        let seats = (G::SPEC.deal)(&rules)?.seats;
        let player = build_player(agent, &others, seats, self)?;
        Ok((G::rules(&rules)?, player))
    }

    /// Every place where a point names a file.
    fn uses(&self) -> Vec<TableUse<'_>> {
        let mut uses = Vec::new();
        for (point, &players) in self.points.iter().zip(&self.players) {
            for key in point.keys() {
                if let Some(owner) = key.strip_suffix(".table").filter(|&owner| owner != "rules")
                    && let Some(file) = Scope::new(point).name(key)
                {
                    uses.push(TableUse { file, point, players, owner });
                }
            }
        }
        uses
    }

    /// The attached file called `name`.
    fn attached(&self, name: &str) -> Option<&Saved> {
        self.tables.iter().find(|file| file.name == name).map(|file| &file.saved)
    }

    /// The name of a file that must be [`Plan::attach`]ed before it can be played.
    pub fn missing_table(&self) -> Option<String> {
        let unmet = self.uses().into_iter().find(|used| self.attached(used.file).is_none())?;
        Some(unmet.file.to_owned())
    }

    /// Supplies the table called `name`.
    ///
    /// # Errors
    /// If it was trained for another game, number of players or role than it is seated in.
    pub fn attach(&mut self, name: &str, saved: Saved) -> Result<(), Message> {
        for used in self.uses().iter().filter(|used| used.file == name) {
            saved.check_fit(&self.game, used)?;
        }
        self.tables.push(AttachedFile { name: name.to_owned(), saved });
        Ok(())
    }

    /// The table called `name`.
    ///
    /// # Errors
    /// If it has not been attached.
    pub fn table(&self, name: &str) -> Result<&Saved, Message> {
        self.attached(name).ok_or_else(|| self.why_missing(name))
    }

    /// Says what to do about the file `name`. An empty name means that none has been chosen.
    fn why_missing(&self, name: &str) -> Message {
        if !name.is_empty() {
            return message!(
                "need-table",
                "This experiment needs the trained table {name}, a file that its link doesn't \
                 hold. Open that file, or put it in the working folder.",
                name = quoted(name)
            );
        }
        let uses = self.uses();
        let mut unchosen = uses.iter().filter(|used| used.file.is_empty());
        match unchosen.find_map(TableUse::estimator) {
            Some(estimator) => message!(
                "no-models",
                "The estimator \"{estimator}\" needs a table: a file of models saved from logs.",
                estimator
            ),
            None => message!(
                "no-table",
                "The agent \"trained\" needs a table: a file saved from a learning experiment."
            ),
        }
    }
}

/// Returns the least common multiple of two positive numbers, or `u32::MAX` if it is too large.
fn least_common_multiple(first: u32, second: u32) -> u32 {
    let mut multiples = (1..=second).map_while(|times| first.checked_mul(times));
    multiples.find(|multiple| multiple.is_multiple_of(second)).unwrap_or(u32::MAX)
}
