//! An experiment as written: each value checked, the whole not yet.

use std::collections::BTreeSet;
use std::sync::Arc;

use turncoat_core::setting::{Choice, Kind, Settings, Value};
use turncoat_core::{Message, message};

use super::{Chart, Experiment, Published};
use crate::input::{Entry, parse_list, parse_text, parse_value};
use crate::limits;
use crate::problem::{Problem, nearest, quoted};
use crate::registry::{RegisteredGame, Registry};
use crate::schema::{Field, Schema};

/// The keys that are not settings.
const OWN_KEYS: [&str; 12] = [
    "version",
    "game",
    "title",
    "about",
    "note",
    "controls",
    "along",
    "chart",
    "sweep",
    "arms",
    "published",
    "parts",
];

const ALONG: Kind = Kind::choice(&[Choice::new("sweep", "Sweep"), Choice::new("arms", "Arms")]);

/// A setting and the values that it is swept over.
#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    /// The setting's key.
    pub key: String,
    /// Its values, in order.
    pub values: Vec<Value>,
}

/// A named set of changes, to compare with the other arms.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Arm {
    /// Its name on the chart.
    pub label: String,
    /// What it changes.
    pub settings: Settings,
    /// Whether it is only there to compare the others with.
    pub baseline: bool,
    /// A choice whose every option is played, for the best to stand for the arm.
    pub best_of: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Design {
    pub title: String,
    pub about: String,
    pub note: String,
    pub controls: Vec<String>,
    pub settings: Settings,
    pub axes: Vec<Axis>,
    pub arms: Vec<Arm>,
    /// Whether the arms are the x axis even though there is a sweep.
    pub along_arms: bool,
    pub chart: Chart,
    pub published: Option<Published>,
    /// As written, without the games and the seed of the whole.
    pub parts: Vec<Experiment>,
}

pub(super) fn game_of(
    registry: &Registry,
    entries: &[Entry],
) -> Result<Arc<RegisteredGame>, Problem> {
    let names = registry.games().map(RegisteredGame::name).collect::<Vec<_>>().join(", ");
    let Some(entry) = entries.iter().find(|entry| entry.key == "game") else {
        return Err(message!(
            "no-game",
            "The key game is missing. It takes one of {names}.",
            names
        )
        .into());
    };
    registry.game_or_all(&entry.value.trim().to_ascii_lowercase()).ok_or_else(|| {
        let value = quoted(&entry.value);
        Problem::at(
            entry.line,
            message!("bad-game", "game can't be {value}. It takes one of {names}.", value, names),
        )
    })
}

/// The field that `key` names. `estimator = "oracle"` is short for its `kind`.
pub(super) fn field<'a>(schema: &'a Schema, key: &str) -> Result<&'a Field, Message> {
    schema.field(key).or_else(|| schema.field(&format!("{key}.kind"))).ok_or_else(|| {
        let keys = schema.fields.iter().map(|field| field.key.as_str()).chain(OWN_KEYS);
        // A misspelt `[sweep]` or `[[arms]]` shows as the first part of a longer key.
        let table = key.split('.').next().unwrap_or(key);
        let own = OWN_KEYS[8..]
            .iter()
            .copied()
            .find(|own| table != *own && strsim::osa_distance(table, own) <= 1);
        unknown_key(key, own.or_else(|| nearest(key, keys)))
    })
}

pub(super) fn unknown_key(key: &str, nearest: Option<&str>) -> Message {
    let (key, nearest) = (quoted(key), nearest.unwrap_or_default());
    message!("unknown-key", "There is no setting {key}. Did you mean {nearest}?", key, nearest)
}

pub(super) fn set(
    schema: &Schema,
    settings: &mut Settings,
    key: &str,
    text: &str,
) -> Result<(), Message> {
    let field = field(schema, key)?;
    settings.insert(field.key.clone(), parse_value(&field.key, &field.setting.kind, text)?);
    Ok(())
}

pub(super) fn key_list(schema: &Schema, text: &str) -> Result<Vec<String>, Message> {
    let keys = text.split([',', '[', ']']).map(str::trim).filter(|key| !key.is_empty());
    keys.map(|key| Ok(field(schema, &key.to_ascii_lowercase())?.key.clone())).collect()
}

/// For a key such as `2.label` of the list `name`: the second item, and `label`.
pub(super) fn item<'a, 'k, T: Default>(
    name: &str,
    list: &'a mut Vec<T>,
    key: &'k str,
) -> Result<(&'a mut T, &'k str), Message> {
    let numbered =
        key.split_once('.').and_then(|(number, rest)| Some((number.parse::<usize>().ok()?, rest)));
    let most = limits::POINTS;
    let (number, rest) = numbered
        .filter(|&(number, _)| (1..=most.min(list.len() + 1)).contains(&number))
        .ok_or_else(|| {
            message!(
                "bad-list",
                "{name} is a list of at most {most} tables, none empty: [[{name}]] in a file, \
                 {name}.1.KEY in a link.",
                name,
                most,
            )
        })?;
    list.resize_with(list.len().max(number), T::default);
    Ok((&mut list[number - 1], rest))
}

impl Design {
    /// Reads a whole experiment. A swept key may also have a plain value, which the sweep overrides.
    pub fn read(
        &mut self,
        registry: &Registry,
        schema: &Schema,
        entries: &[Entry],
    ) -> Result<(), Problem> {
        let mut seen = BTreeSet::new();
        self.read_parts(registry, schema, entries)?;
        for entry in entries.iter().filter(|entry| !entry.key.starts_with("parts.")) {
            let key =
                schema.field(&format!("{}.kind", entry.key)).map_or(&entry.key, |field| &field.key);
            let outcome = if seen.insert(key) {
                self.read_entry(schema, &entry.key, &entry.value)
            } else {
                Err(message!("twice", "{key} is given twice.", key = quoted(key)))
            };
            outcome.map_err(|message| Problem::at(entry.line, message))?;
        }
        self.settings.retain(|key, _| self.axes.iter().all(|axis| axis.key != *key));
        self.published.as_ref().map_or(Ok(()), Published::check).map_err(Problem::from)
    }

    /// Applies changes, where a plain value ends the sweep of its key.
    pub fn amend(
        &mut self,
        registry: &Registry,
        schema: &Schema,
        changes: &[Entry],
    ) -> Result<(), Problem> {
        for change in changes {
            if let Ok(field) = field(schema, &change.key) {
                self.axes.retain(|axis| axis.key != field.key);
            }
        }
        self.read(registry, schema, changes)?;
        let mut fixed = changes.iter().filter_map(|change| field(schema, &change.key).ok());
        match fixed.find(|field| self.axes.iter().any(|axis| axis.key == field.key)) {
            Some(field) => Err(message!(
                "fixed-and-swept",
                "{key} is both set and swept. Give one or the other.",
                key = &field.key
            )
            .into()),
            None => Ok(()),
        }
    }

    fn read_entry(&mut self, schema: &Schema, key: &str, text: &str) -> Result<(), Message> {
        match key.split_once('.').unwrap_or((key, "")) {
            ("version", "") => Entry::new(key, text).check_version()?,
            ("game", "") if text.trim().eq_ignore_ascii_case(schema.game.choice.name) => {}
            ("game", "") => {
                let (game, value) = (schema.game.choice.name, quoted(text));
                return Err(message!(
                    "other-game",
                    "game can't be {value}: this is an experiment on {game}.",
                    value,
                    game
                ));
            }
            ("title", "") => self.title = parse_text(key, text, limits::LABEL_CHARS)?,
            ("about", "") => self.about = parse_text(key, text, limits::TEXT_CHARS)?,
            ("note", "") => self.note = parse_text(key, text, limits::TEXT_CHARS)?,
            ("controls", "") => self.controls = key_list(schema, text)?,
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
            ("sweep", key) => self.sweep(field(schema, key)?, text)?,
            ("arms", "") if text == "none" => self.arms.clear(),
            ("arms", key) => match item("arms", &mut self.arms, key)? {
                (arm, "label") => arm.label = parse_text("label", text, limits::LABEL_CHARS)?,
                (arm, "baseline") => {
                    arm.baseline = parse_value("baseline", &Kind::Flag { default: false }, text)?
                        == Value::Flag(true)
                }
                (arm, "best_of") => {
                    arm.best_of =
                        Some(field(schema, &text.trim().to_ascii_lowercase())?.key.clone())
                }
                (arm, key) => set(schema, &mut arm.settings, key, text)?,
            },
            ("published", key) => self.published.get_or_insert_default().read(schema, key, text)?,
            _ => set(schema, &mut self.settings, key, text)?,
        }
        Ok(())
    }

    fn sweep(&mut self, field: &Field, text: &str) -> Result<(), Message> {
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
