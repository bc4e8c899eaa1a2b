//! The games, agents, estimators and named experiments that a program knows.

mod error;
mod game;
mod players;

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use turncoat_core::Introduced;
use turncoat_core::catalog::Playable;

use crate::input::fragment::CUSTOM;
use crate::input::{Entry, toml_entries};
use crate::problem::{Problem, nearest};
pub use error::RegistryError;
use error::check_name;
pub use game::RegisteredGame;
pub(crate) use game::{ALL_GAMES, RoleFacts};

/// The games, agents, estimators and named experiments that experiments can refer to.
///
/// Every [`Experiment`](crate::Experiment) is opened by a registry, and keeps a copy of it. A
/// registry is cheap to clone, and what is added to one clone does not appear in the others.
///
/// | To add | Call |
/// |---|---|
/// | A game | [`add_game`](Self::add_game), and perhaps [`add_replays`](Self::add_replays) and [`add_introduction`](Self::add_introduction) |
/// | An agent or an estimator | [`add_agent`](Self::add_agent), [`add_estimator`](Self::add_estimator) |
/// | An experiment that has a name | [`add_experiment`](Self::add_experiment) |
///
/// | To open an experiment from | Call |
/// |---|---|
/// | TOML | [`read_experiment`](Self::read_experiment) |
/// | A link | [`open_link`](Self::open_link) |
/// | Its name | [`open_named`](Self::open_named) |
#[derive(Clone, Default)]
pub struct Registry {
    contents: Arc<Contents>,
}

/// What a [`Registry`] holds, in the order in which it was added.
#[derive(Clone, Default)]
struct Contents {
    games: Vec<Arc<RegisteredGame>>,
    experiments: Vec<NamedExperiment>,
}

/// An experiment that can be opened by its name.
#[derive(Clone)]
pub(crate) struct NamedExperiment {
    /// Its name in links and on the command line.
    pub name: &'static str,
    /// The text that describes it.
    pub text: Cow<'static, str>,
    /// Reads that text.
    pub parse: fn(&str) -> Result<Vec<Entry>, Problem>,
}

impl Registry {
    /// A registry that knows nothing.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds the description of the game `G`, so that experiments on it can be read and reported
    /// but not played. A program that calls this in place of [`Registry::add_game`] links none of
    /// the game's rules or players.
    ///
    /// # Errors
    /// If the game's name is taken or can't be written in a link, or if it has no agent.
    pub fn add_description<G: Playable>(&mut self) -> Result<(), RegistryError> {
        let name = G::SPEC.choice.name;
        check_name(name, self.games().map(RegisteredGame::name).chain([ALL_GAMES.name]))?;
        if G::SPEC.agents.is_empty() {
            return Err(RegistryError::NoAgents { game: name });
        }
        Arc::make_mut(&mut self.contents).games.push(Arc::new(RegisteredGame::of::<G>()));
        Ok(())
    }

    /// Adds what a newcomer is told about the game `G`, for [`RegisteredGame`] to hand out.
    ///
    /// # Errors
    /// If `G` has not been added.
    pub fn add_introduction<G: Introduced>(&mut self) -> Result<(), RegistryError> {
        self.game_mut::<G>()?.introduce::<G>();
        Ok(())
    }

    /// Adds the experiment in `toml` under `name`, for [`Registry::open_named`] and for short links.
    /// The text is checked when it is opened, so it may name players that are added later.
    ///
    /// # Errors
    /// If the name is taken or can't be written in a link.
    pub fn add_experiment(
        &mut self,
        name: &'static str,
        toml: impl Into<Cow<'static, str>>,
    ) -> Result<(), RegistryError> {
        self.add_named(NamedExperiment { name, text: toml.into(), parse: toml_entries })
    }

    /// Adds an experiment that is written as `KEY=VALUE` lines, with the keys of a link. A program
    /// that calls this in place of [`Registry::add_experiment`] links no TOML parser.
    ///
    /// # Errors
    /// If the name is taken or can't be written in a link.
    pub fn add_experiment_lines(
        &mut self,
        name: &'static str,
        lines: &'static str,
    ) -> Result<(), RegistryError> {
        let parse = |lines: &str| lines.lines().map(|line| Ok(Entry::parse(line)?)).collect();
        self.add_named(NamedExperiment { name, text: lines.into(), parse })
    }

    fn add_named(&mut self, experiment: NamedExperiment) -> Result<(), RegistryError> {
        check_name(experiment.name, self.experiment_names().chain([CUSTOM]))?;
        Arc::make_mut(&mut self.contents).experiments.push(experiment);
        Ok(())
    }

    /// Every game, in the order in which they were added.
    pub fn games(&self) -> impl Iterator<Item = &RegisteredGame> {
        self.contents.games.iter().map(Arc::as_ref)
    }

    /// The game with this name.
    pub fn game(&self, name: &str) -> Option<&RegisteredGame> {
        self.games().find(|game| game.name() == name)
    }

    /// The names of the named experiments, in the order in which they were added.
    pub fn experiment_names(&self) -> impl Iterator<Item = &'static str> {
        self.contents.experiments.iter().map(|experiment| experiment.name)
    }

    /// Whether it knows no game.
    pub fn is_empty(&self) -> bool {
        self.contents.games.is_empty()
    }

    /// Whether one registry is a clone of the other, and neither has been added to since.
    pub(crate) fn is_same(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.contents, &other.contents)
    }

    /// The game that an experiment's `game` key names, which may be [`ALL_GAMES`].
    pub(crate) fn game_or_all(&self, name: &str) -> Option<Arc<RegisteredGame>> {
        if name == ALL_GAMES.name {
            return Some(Arc::new(RegisteredGame::all_games()));
        }
        self.contents.games.iter().find(|game| game.name() == name).cloned()
    }

    /// The entry of `G`, to be added to.
    pub(crate) fn game_mut<G: Playable>(&mut self) -> Result<&mut RegisteredGame, RegistryError> {
        let games = &mut Arc::make_mut(&mut self.contents).games;
        let found = games.iter_mut().find(|game| game.is::<G>());
        found.map(Arc::make_mut).ok_or(RegistryError::UnknownGame { game: G::SPEC.choice.name })
    }

    /// The experiment called `name`, in any letter case.
    pub(crate) fn named_experiment(&self, name: &str) -> Option<&NamedExperiment> {
        self.contents.experiments.iter().find(|known| known.name.eq_ignore_ascii_case(name))
    }

    /// The name of an experiment that `typed` most looks like.
    pub(crate) fn nearest_experiment_name(&self, typed: &str) -> Option<&'static str> {
        nearest(typed, self.experiment_names())
    }
}

impl fmt::Debug for Registry {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_list().entries(self.games()).finish()
    }
}
