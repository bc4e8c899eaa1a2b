//! A script being written: where it is kept, and the experiments that test it.

use serde::{Deserialize, Serialize};
use turncoat_core::catalog::GameSpec;
use turncoat_core::{phrase, text};
use turncoat_lab::{Entry, Experiment, Problem, link, script};

use crate::kept::Kept;
use crate::starters;

/// Drafts kept for each game. Past this, the one left longest goes.
const MOST_DRAFTS: usize = 30;

/// A script, with the name that it goes by in a tournament.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Draft {
    /// Its game's name.
    pub game: String,
    /// May be empty.
    pub name: String,
    /// As typed.
    pub script: String,
}

/// What a reader has written, the latest first.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Drafts {
    /// Of all games.
    pub drafts: Vec<Draft>,
}

impl Kept for Drafts {
    const KEY: &'static str = "turncoat.drafts";
}

impl Drafts {
    /// Puts `draft` first, in place of the `earlier` state of it.
    pub fn keep(&mut self, earlier: Option<&Draft>, draft: &Draft) {
        self.drafts.retain(|kept| Some(kept) != earlier && kept != draft);
        self.drafts.insert(0, draft.clone());
        let mut room = MOST_DRAFTS;
        self.drafts.retain(|kept| {
            kept.game != draft.game || room.checked_sub(1).inspect(|left| room = *left).is_some()
        });
    }
}

/// The settings that a script's tests can be given.
pub const DIALS: [&str; 6] =
    ["subject.agent", "subject.role", "others.agent", "rules.players", "games", "seed"];

impl Draft {
    /// The game's starter with this place.
    pub fn starter(game: &str, place: usize) -> Self {
        Self {
            game: game.to_owned(),
            name: String::new(),
            script: starters::of(game)[place].to_owned(),
        }
    }

    /// The first script of `experiment`.
    pub fn within(experiment: &Experiment) -> Option<Self> {
        let (game, script) = (experiment.game(), *experiment.scripts().first()?);
        let named = experiment.title() != game.choice.label && experiment.origin().is_none();
        Some(Self {
            game: game.choice.name.to_owned(),
            name: if named { experiment.title().to_owned() } else { String::new() },
            script: starters::text(game.choice.name, script).to_owned(),
        })
        .filter(|_| !experiment.has_parts())
    }

    /// What to call it in a list.
    pub fn label(&self) -> String {
        let name = Some(self.name.trim())
            .filter(|name| !name.is_empty())
            .or(starters::heading(&self.script));
        name.map_or_else(|| text!("Unnamed"), |name| name.chars().take(60).collect())
    }

    fn experiment(&self, own: &[(&str, &str)], dials: &[Entry]) -> Result<Experiment, Problem> {
        let script = script::tidy(&self.script)?;
        let common = [
            ("title", self.name.as_str()),
            ("script", &script),
            ("games", "5000"),
            ("sets.games", "20"),
        ];
        let mut entries: Vec<Entry> =
            common.iter().chain(own).map(|(key, value)| Entry::new(key, value)).collect();
        entries.retain(|entry| dials.iter().all(|dial| dial.key != entry.key));
        link::open(&format!("#/experiment/custom?game={}", self.game))?
            .amended(&[&entries, dials].concat())
    }

    /// The script, and then built-in players in its seat, on the same deals.
    ///
    /// # Errors
    /// If the script or the `dials` are not valid.
    pub fn measured(&self, game: &GameSpec, dials: &[Entry]) -> Result<Experiment, Problem> {
        let rival = match game.choice.name {
            "werewolf" => "sample",
            "saboteur" => "skilled",
            _ => "",
        };
        let mut arms = vec![
            ("arms.1.label", phrase("Your script")),
            ("arms.2.label", phrase("Without the script")),
            ("arms.2.script", script::NONE),
        ];
        let keys = [
            ["arms.3.label", "arms.3.script", "arms.3.subject.agent"],
            ["arms.4.label", "arms.4.script", "arms.4.subject.agent"],
        ];
        let rivals = [rival, "random"]
            .into_iter()
            .filter_map(|name| game.agents.iter().find(|agent| agent.choice.name == name));
        for (keys, agent) in keys.into_iter().zip(rivals) {
            arms.extend(keys.into_iter().zip([
                agent.choice.label,
                script::NONE,
                agent.choice.name,
            ]));
        }
        self.experiment(&arms, dials)
    }

    /// The script and Bayes, beside the curve of a player who is told more and more.
    ///
    /// # Errors
    /// As [`Draft::measured`].
    pub fn charted(&self, dials: &[Entry]) -> Result<Experiment, Problem> {
        self.experiment(
            &[
                ("chart", "knowledge"),
                ("sweep.subject.estimator.known", "0,1,2,3,4"),
                ("arms.1.label", phrase("Oracle")),
                ("arms.1.script", script::NONE),
                ("arms.1.subject.estimator.kind", "oracle"),
                ("arms.2.label", phrase("Your script")),
                ("arms.3.label", phrase("Bayes")),
                ("arms.3.script", script::NONE),
            ],
            dials,
        )
    }
}

/// Those of [`DIALS`] that `experiment` has.
pub fn dials(experiment: &Experiment) -> Vec<Entry> {
    DIALS.iter().filter_map(|key| Some(Entry::new(key, experiment.value(key)?))).collect()
}
