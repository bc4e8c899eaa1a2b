//! Adding agents and estimators to a game, and building them by name.

use turncoat_core::catalog::{DefaultEstimator, Entry, GameSpec, Playable};
use turncoat_core::setting::Scope;
use turncoat_core::{Agent, BeliefSource, Estimator};

use super::error::{check_name, check_spelling};
use super::{RegisteredGame, Registry, RegistryError};
use crate::schema::{TRAINED, UNSET};

/// The keys of a seat's table that are no agent's own.
const SEAT_KEYS: &[&str] = &["agent", "estimator", "role", "partners", "table", "count"];

/// The keys of a seat's `estimator` table that are no estimator's own.
const ESTIMATOR_KEYS: &[&str] = &["kind", "models"];

/// Builds a `T` from a table of settings.
type Build<T> = Box<dyn Fn(&Scope<'_>) -> T + Send + Sync>;

/// The extension of a game that builds one added agent or estimator.
struct Constructor<T> {
    /// The name that it is chosen by.
    name: &'static str,
    /// Builds it for one seat.
    build: Build<T>,
}

impl Registry {
    /// Adds an agent to the game `G`. It can then take any seat, and its settings can be set and
    /// swept in files and links, just as those of the game's own agents can.
    ///
    /// `build` is called on each thread, once for each seat that the agent may take, with that
    /// seat's table of settings. An agent that implements [`Agent`] for one game only needs no
    /// type arguments; for another, write `add_agent::<TheGame, _>`.
    ///
    /// Each call leaks a copy of the game's description, of a kilobyte or two, because experiments
    /// hand that out as `'static`. So add an agent once, and clone the registry.
    ///
    /// # Errors
    /// If `G` has not been added, the name or a setting's key is taken or can't be written in a
    /// link, or the agent comes with an estimator that the game lacks.
    pub fn add_agent<G: Playable, A: Agent<G> + 'static>(
        &mut self,
        entry: Entry,
        build: impl Fn(&Scope<'_>) -> A + Send + Sync + 'static,
    ) -> Result<(), RegistryError> {
        let game = self.game_mut::<G>()?;
        let spec = game.spec();
        let name = entry.choice.name;
        check_name(name, names(spec.agents).chain([TRAINED.name, UNSET.name]))?;
        check_settings(&entry, spec.agents, SEAT_KEYS)?;
        if let DefaultEstimator::Named(estimator) = entry.advisor
            && !names(spec.estimators).any(|known| known == estimator)
        {
            return Err(RegistryError::UnknownEstimator { estimator });
        }
        game.set_spec(GameSpec { agents: appended(spec.agents, entry), ..*spec });
        let build: Build<Box<dyn Agent<G>>> = Box::new(move |table| Box::new(build(table)));
        game.extend(Constructor { name, build });
        Ok(())
    }

    /// Adds an estimator to the game `G`. It can then advise any agent that acts on a belief.
    ///
    /// `build` is given a seat's `estimator` table. In all else this is like
    /// [`Registry::add_agent`].
    ///
    /// # Errors
    /// If `G` has not been added, or the name or a setting's key is taken or can't be written in a
    /// link.
    pub fn add_estimator<G: Playable, E: Estimator<G> + 'static>(
        &mut self,
        entry: Entry,
        build: impl Fn(&Scope<'_>) -> E + Send + Sync + 'static,
    ) -> Result<(), RegistryError> {
        let game = self.game_mut::<G>()?;
        let spec = game.spec();
        let name = entry.choice.name;
        check_name(name, names(spec.estimators))?;
        check_settings(&entry, spec.estimators, ESTIMATOR_KEYS)?;
        game.set_spec(GameSpec { estimators: appended(spec.estimators, entry), ..*spec });
        let build: Build<BeliefSource<G>> =
            Box::new(move |table| BeliefSource::from_estimator(build(table)));
        game.extend(Constructor { name, build });
        Ok(())
    }

    /// The description of `G`, with any agents and estimators that have been added to it.
    pub(crate) fn spec_of<G: Playable>(&self) -> &'static GameSpec {
        self.entry_of::<G>().map_or(G::SPEC, RegisteredGame::spec)
    }

    /// Builds the agent called `name`, whether it was added or is the game's own.
    pub(crate) fn build_agent<G: Playable>(
        &self,
        name: &str,
        table: &Scope<'_>,
    ) -> Option<Box<dyn Agent<G>>> {
        self.build_added::<G, _>(name, table).or_else(|| G::agent(name, table))
    }

    /// Builds the estimator called `name`, whether it was added or is the game's own.
    pub(crate) fn build_estimator<G: Playable>(
        &self,
        name: &str,
        table: &Scope<'_>,
    ) -> Option<BeliefSource<G>> {
        self.build_added::<G, _>(name, table).or_else(|| G::estimator(name, table))
    }

    fn build_added<G: Playable, T: 'static>(&self, name: &str, table: &Scope<'_>) -> Option<T> {
        let mut constructors = self.entry_of::<G>()?.extensions::<Constructor<T>>();
        let constructor = constructors.find(|constructor| constructor.name == name)?;
        Some((constructor.build)(table))
    }

    fn entry_of<G: Playable>(&self) -> Option<&RegisteredGame> {
        self.games().find(|game| game.is::<G>())
    }
}

fn names(entries: &[Entry]) -> impl Iterator<Item = &'static str> {
    entries.iter().map(|entry| entry.choice.name)
}

/// Refuses a setting of `entry` whose key is `reserved`, or belongs to a different setting. All of
/// the `known` entries share one table, where they may share a setting but not only its key.
fn check_settings(entry: &Entry, known: &[Entry], reserved: &[&str]) -> Result<(), RegistryError> {
    for setting in entry.settings {
        check_spelling(setting.key)?;
        let mut others = known.iter().chain([entry]).flat_map(|other| other.settings);
        let is_taken = others.any(|other| other.key == setting.key && other != setting);
        if is_taken || reserved.contains(&setting.key) {
            return Err(RegistryError::DuplicateSetting { key: setting.key });
        }
    }
    Ok(())
}

/// A leaked copy of `known` with `entry` at its end, where it changes no other entry's place.
fn appended(known: &[Entry], entry: Entry) -> &'static [Entry] {
    let copies = known.iter().map(|known| Entry { ..*known });
    copies.chain([entry]).collect::<Vec<_>>().leak()
}
