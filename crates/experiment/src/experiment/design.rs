//! An experiment as it was written. Each value has been checked, but not how they fit together.

use std::collections::BTreeSet;
use std::sync::Arc;

use turncoat_core::setting::{Choice, Kind, Settings, Value};
use turncoat_core::{Message, message};

use super::keys::{
    bad_list, find_field, known_field, list_item, parse_key, parse_keys, read_setting,
};
use super::pins::{CURRENT_LABEL_KEY, Pin};
use super::{Chart, Experiment, Published};
use crate::input::{Entry, parse_flag, parse_list, parse_text, parse_value};
use crate::limits;
use crate::problem::{Problem, quoted};
use crate::registry::{RegisteredGame, Registry};
use crate::schema::{Field, Schema};

/// The values of the key `along`, which says what goes along the x axis.
const ALONG: Kind = Kind::choice(&[Choice::new("sweep", "Sweep"), Choice::new("arms", "Arms")]);

/// A setting and the values that it is swept over.
#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    /// The setting's key.
    pub key: String,
    /// The values that the setting takes, in order.
    pub values: Vec<Value>,
}

/// A named set of changes, to compare with the other arms.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Arm {
    /// The arm's name on the chart.
    pub label: String,
    /// The settings that the arm changes.
    pub settings: Settings,
    /// Whether the arm is only there to compare the others with.
    pub baseline: bool,
    /// The key of a choice whose every option is played. The best option then stands for the arm.
    pub best_of: Option<String>,
}

impl Arm {
    /// Reads one of the arm's keys.
    fn read(&mut self, schema: &Schema, key: &str, text: &str) -> Result<(), Message> {
        match key {
            "label" => self.label = parse_text(key, text, limits::LABEL_CHARS)?,
            "baseline" => self.baseline = parse_flag(key, text)?,
            "best_of" => self.best_of = Some(parse_key(schema, text)?),
            _ => read_setting(schema, &mut self.settings, key, text)?,
        }
        Ok(())
    }

    /// Whether the arm decides `key` itself, by setting it or by trying each of its options.
    pub(super) fn decides(&self, key: &str) -> bool {
        self.settings.contains_key(key) || self.best_of.as_deref() == Some(key)
    }
}

/// All that a file or a link says about an experiment, with no defaults filled in.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Design {
    /// The question that the experiment asks. Like the other texts, it may be empty.
    pub title: String,
    /// Whether the title has replaced that of the named experiment that the design started from.
    pub is_renamed: bool,
    /// A few sentences on what is done.
    pub about: String,
    /// What to know when reading the result.
    pub note: String,
    /// The keys whose controls are shown first.
    pub controls: Vec<String>,
    /// The settings that all points share, unless an arm changes them.
    pub settings: Settings,
    /// The swept settings.
    pub axes: Vec<Axis>,
    /// The named arms.
    pub arms: Vec<Arm>,
    /// The runs that are played beside the current settings.
    pub pins: Vec<Pin>,
    /// The reader's name for the current settings, beside the pinned runs.
    pub current_label: String,
    /// Whether the arms are the x axis even though there is a sweep.
    pub along_arms: bool,
    /// The kind of chart that shows the result.
    pub chart: Chart,
    /// The figures of a paper to compare the result with.
    pub published: Option<Published>,
    /// The parts of an experiment on several games, without the games and the seed of the whole.
    pub parts: Vec<Experiment>,
}

/// Returns the game that the entry `game` names.
pub(super) fn game_of(
    registry: &Registry,
    entries: &[Entry],
) -> Result<Arc<RegisteredGame>, Problem> {
    let names = registry.games().map(RegisteredGame::name).collect::<Vec<_>>().join(", ");
    let Some(entry) = entries.iter().find(|entry| entry.key == "game") else {
        let why = message!("no-game", "The key game is missing. It takes one of {names}.", names);
        return Err(why.into());
    };
    registry.game_or_all(&entry.value.trim().to_ascii_lowercase()).ok_or_else(|| {
        let value = quoted(&entry.value);
        let why =
            message!("bad-game", "game can't be {value}. It takes one of {names}.", value, names);
        Problem::at(entry.line, why)
    })
}

/// Refuses `text` unless it names the game of `schema`. A change can't switch to another game.
fn check_game(schema: &Schema, text: &str) -> Result<(), Message> {
    let game = schema.game.choice.name;
    if text.trim().eq_ignore_ascii_case(game) {
        return Ok(());
    }
    Err(message!(
        "other-game",
        "game can't be {value}: this is an experiment on {game}.",
        value = quoted(text),
        game
    ))
}

impl Design {
    /// Whether `key` is swept.
    pub fn sweeps(&self, key: &str) -> bool {
        self.axes.iter().any(|axis| axis.key == key)
    }

    /// The keys that all points share or that are swept.
    pub fn shared_and_swept_keys(&self) -> impl Iterator<Item = &String> {
        self.settings.keys().chain(self.axes.iter().map(|axis| &axis.key))
    }

    /// Whether every arm is a baseline, which is also so if there are no arms.
    pub fn has_only_baseline_arms(&self) -> bool {
        self.arms.iter().all(|arm| arm.baseline)
    }

    /// Reads a whole experiment but for its pins. A swept key may also have a plain value, which
    /// the sweep overrides.
    pub fn read(
        &mut self,
        registry: &Registry,
        schema: &Schema,
        entries: &[Entry],
    ) -> Result<(), Problem> {
        let mut seen = BTreeSet::new();
        self.read_parts(registry, schema, entries)?;
        for entry in entries.iter().filter(|entry| !entry.key.starts_with("parts.")) {
            let refuse = |message| Problem::at(entry.line, message);
            // `estimator` and `estimator.kind` are the same key.
            let full_key = match schema.field(&format!("{}.kind", entry.key)) {
                Some(field) => &field.key,
                None => &entry.key,
            };
            if !seen.insert(full_key) {
                let why = message!("twice", "{key} is given twice.", key = quoted(full_key));
                return Err(refuse(why));
            }
            self.read_entry(schema, &entry.key, &entry.value).map_err(refuse)?;
        }
        for axis in &self.axes {
            self.settings.remove(&axis.key);
        }
        if let Some(published) = &self.published {
            published.check()?;
        }
        Ok(())
    }

    /// Applies `changes`. To give a swept key a plain value ends its sweep.
    pub fn amend(
        &mut self,
        registry: &Registry,
        schema: &Schema,
        changes: &[Entry],
    ) -> Result<(), Problem> {
        let fixed: Vec<&Field> =
            changes.iter().filter_map(|change| known_field(schema, &change.key)).collect();
        self.axes.retain(|axis| fixed.iter().all(|field| field.key != axis.key));
        self.read(registry, schema, changes)?;
        if let Some(field) = fixed.iter().find(|field| self.sweeps(&field.key)) {
            return Err(message!(
                "fixed-and-swept",
                "{key} is both set and swept. Give one or the other.",
                key = &field.key
            )
            .into());
        }
        Ok(())
    }

    /// Reads `text` as the value of any `key` that is not under `parts`.
    fn read_entry(&mut self, schema: &Schema, key: &str, text: &str) -> Result<(), Message> {
        match key.split_once('.').unwrap_or((key, "")) {
            ("version", "") => Entry::new(key, text).check_version()?,
            ("game", "") => check_game(schema, text)?,
            ("title", "") => self.title = parse_text(key, text, limits::LABEL_CHARS)?,
            ("about", "") => self.about = parse_text(key, text, limits::TEXT_CHARS)?,
            ("note", "") => self.note = parse_text(key, text, limits::TEXT_CHARS)?,
            ("controls", "") => self.controls = parse_keys(schema, text)?,
            ("along", "") => {
                self.along_arms = parse_value(key, &ALONG, text)? != ALONG.default_value()
            }
            ("chart", "") => {
                self.chart = Chart::named(&parse_value(key, &Chart::KIND, text)?.to_string())
            }
            ("sweep", "") if text == "none" => self.axes.clear(),
            ("sweep", "") => {
                let value = quoted(text);
                return Err(message!(
                    "bad-sweep",
                    "sweep can't be {value}. Write sweep.KEY=A,B or sweep=none.",
                    value
                ));
            }
            ("sweep", swept_key) => self.read_sweep(find_field(schema, swept_key)?, text)?,
            ("arms", "") if text == "none" => self.arms.clear(),
            ("arms", numbered_key) => {
                let (arm, key_in_arm) = list_item("arms", &mut self.arms, numbered_key)?;
                arm.read(schema, key_in_arm, text)?;
            }
            ("pins", "") if text == "none" => self.pins.clear(),
            // A pin starts from the other settings, so `read_pins` reads it after them.
            ("pins", numbered_key) if !numbered_key.is_empty() => {}
            ("pins", _) => return Err(bad_list("pins")),
            (CURRENT_LABEL_KEY, "") => {
                self.current_label = parse_text(key, text, limits::LABEL_CHARS)?
            }
            ("published", key_in_table) => {
                self.published.get_or_insert_default().read(schema, key_in_table, text)?;
            }
            _ => read_setting(schema, &mut self.settings, key, text)?,
        }
        Ok(())
    }

    /// Reads `text` as the values to sweep `field` over. An axis that exists keeps its place.
    fn read_sweep(&mut self, field: &Field, text: &str) -> Result<(), Message> {
        if field.setting.kind == Kind::Script {
            return Err(message!(
                "swept-script",
                "script can't be swept. Give each arm a script of its own."
            ));
        }
        let values = parse_list(&field.key, &field.setting.kind, text)?;
        match self.axes.iter_mut().find(|axis| axis.key == field.key) {
            Some(axis) => axis.values = values,
            None => self.axes.push(Axis { key: field.key.clone(), values }),
        }
        Ok(())
    }
}
