//! The experiments that test a draft.

use turncoat_core::catalog;
use turncoat_core::setting::Choice;
use turncoat_core::{oracles, phrase};
use turncoat_lab::{Entry, Experiment, Problem, RegisteredGame, Registry, script};

use super::draft::Draft;

/// The keys of the settings that a reader can adjust while testing a script.
pub const ADJUSTABLE_KEYS: [&str; 6] =
    ["subject.agent", "subject.role", "others.agent", "rules.players", "games", "seed"];

/// The games at each point of a test, unless the reader adjusts that.
const DEFAULT_GAMES: u32 = 5000;
/// The games in each set of a test. A script's variables last through a set.
const GAMES_PER_SET: u32 = 20;

/// The values that `experiment` has for any of the [`ADJUSTABLE_KEYS`].
pub fn adjustable_settings(experiment: &Experiment) -> Vec<Entry> {
    ADJUSTABLE_KEYS.iter().filter_map(|key| Some(Entry::new(key, experiment.value(key)?))).collect()
}

impl Draft {
    /// An experiment that plays the script, and then built-in players in its seat, on the same
    /// deals. The `adjustments` override its default settings.
    ///
    /// # Errors
    /// Fails if the draft's game, its script or the adjustments are not valid.
    pub fn win_rate_experiment(
        &self,
        registry: &Registry,
        adjustments: &[Entry],
    ) -> Result<Experiment, Problem> {
        let mut arms = Arms::default();
        arms.add_scripted();
        arms.add_unscripted(phrase("Without the script"));
        for rival in registry.game(&self.game).map(rivals).unwrap_or_default() {
            arms.add_unscripted(rival.label);
            arms.set("subject.agent", rival.name);
        }
        self.experiment(registry, arms.entries, adjustments)
    }

    /// An experiment that charts the script and the game's reference estimator beside the curve of
    /// an oracle that is told more and more. The `adjustments` override its default settings.
    ///
    /// # Errors
    /// Fails if the draft's game, its script or the adjustments are not valid.
    pub fn accuracy_experiment(
        &self,
        registry: &Registry,
        adjustments: &[Entry],
    ) -> Result<Experiment, Problem> {
        let oracle = oracles::known::ENTRY.choice;
        let mut arms = Arms::default();
        arms.add_unscripted(oracle.label);
        arms.set("subject.estimator.kind", oracle.name);
        arms.add_scripted();
        // In an experiment that has a script, the subject's default estimator is the reference one.
        if let Some(reference) = registry.game(&self.game).and_then(reference_estimator) {
            arms.add_unscripted(reference.label);
        }

        let mut entries = vec![
            Entry::new("chart", "knowledge"),
            Entry::new("sweep.subject.estimator.known", "0,1,2,3,4"),
        ];
        entries.extend(arms.entries);
        self.experiment(registry, entries, adjustments)
    }

    /// An experiment on this draft with these `settings`, except where the `adjustments` override
    /// them.
    fn experiment(
        &self,
        registry: &Registry,
        settings: Vec<Entry>,
        adjustments: &[Entry],
    ) -> Result<Experiment, Problem> {
        let mut entries = vec![
            Entry::new("title", &self.name),
            Entry::new("script", script::tidy(&self.script)?),
            Entry::new("games", DEFAULT_GAMES),
            Entry::new("sets.games", GAMES_PER_SET),
        ];
        entries.extend(settings);
        entries.retain(|entry| adjustments.iter().all(|adjustment| adjustment.key != entry.key));
        entries.extend_from_slice(adjustments);
        registry.open_link(&format!("#/experiment/custom?game={}", self.game))?.amended(&entries)
    }
}

/// Builds the settings of an experiment's arms, one arm after another.
#[derive(Default)]
struct Arms {
    /// The number of arms so far.
    count: usize,
    /// The settings of those arms.
    entries: Vec<Entry>,
}

impl Arms {
    /// Adds the arm in which the script plays.
    fn add_scripted(&mut self) {
        self.count += 1;
        self.set("label", phrase("Your script"));
    }

    /// Adds an arm in which the script does not play.
    fn add_unscripted(&mut self, label: &str) {
        self.count += 1;
        self.set("label", label);
        self.set("script", script::NONE);
    }

    /// Gives the latest arm a setting.
    fn set(&mut self, key: &str, value: &str) {
        self.entries.push(Entry::new(&format!("arms.{}.{key}", self.count), value));
    }
}

/// The agents that a script is measured against in `game`.
fn rivals(game: &RegisteredGame) -> Vec<Choice> {
    game.script_rivals().iter().filter_map(|name| find_choice(game.spec().agents, name)).collect()
}

/// The reference estimator of `game`, if it has one.
fn reference_estimator(game: &RegisteredGame) -> Option<Choice> {
    find_choice(game.spec().estimators, game.reference_estimator()?)
}

/// The name and label of the agent or estimator in `entries` that has this `name`.
fn find_choice(entries: &[catalog::Entry], name: &str) -> Option<Choice> {
    entries.iter().map(|entry| entry.choice).find(|choice| choice.name == name)
}
