//! A paper's figures, and the settings under which each may be compared with ours.

use turncoat_core::setting::{Choice, Kind, Settings};
use turncoat_core::{Message, message};

use super::keys::{list_item, parse_keys, read_setting, unknown_key};
use crate::input::{parse_text, parse_value};
use crate::limits;
use crate::problem::nearest;
use crate::registry::RegisteredGame;
use crate::schema::{GAMES, SEED, Schema, TRIAL};

/// The keys of the table `published`.
const KEYS: [&str; 8] =
    ["source", "label", "formula", "why", "ignore", "given", "figures", "costliest"];

/// The keys of each table in the list `published.figures`.
const FIGURE_KEYS: [&str; 4] = ["win_rate", "games", "states", "at"];

/// What a paper reports about an experiment.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Published {
    /// The citation of the paper.
    pub source: String,
    /// The paper's name on a chart. If it is empty, the chart says "Published".
    pub label: String,
    /// The name of one of the game's formulas, which gives exact figures.
    pub formula: Option<&'static str>,
    /// Why our figures may differ from the paper's. It is shown when they do.
    pub why: String,
    /// The keys that say how we read the paper, and so do not make an experiment a different one.
    pub ignore: Vec<String>,
    /// The settings that the paper used for all its figures.
    pub given: Settings,
    /// The figures that the paper reports.
    pub figures: Vec<Figure>,
    /// For each column of a square heat map, the row in which the paper says that a mistake costs
    /// most. Rows are numbered from 1.
    pub costliest: Vec<u64>,
}

/// One result that a paper reports.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Figure {
    /// The share of games that were won. A checked figure has one.
    pub win_rate: Option<f64>,
    /// The number of games that were played. A checked figure has one.
    pub games: Option<u64>,
    /// The number of states that a learner stored.
    pub states: Option<u64>,
    /// The settings that the paper used for this figure alone.
    pub at: Settings,
}

impl Figure {
    /// Reads `text` as the value of the figure's `key`. A refusal names `full_key`.
    fn read(
        &mut self,
        schema: &Schema,
        full_key: &str,
        key: &str,
        text: &str,
    ) -> Result<(), Message> {
        match key {
            "win_rate" => self.win_rate = parse_value(full_key, &Kind::chance(0.0), text)?.as_f64(),
            "games" => self.games = Some(parse_count(full_key, &GAMES.kind, text)?),
            "states" => self.states = Some(parse_count(full_key, &GAMES.kind, text)?),
            _ => match key.strip_prefix("at.") {
                Some(setting) => read_setting(schema, &mut self.at, setting, text)?,
                None => return Err(unknown_key(full_key, nearest(key, FIGURE_KEYS))),
            },
        }
        Ok(())
    }
}

/// Reads a whole number in the range of `kind`, which is a [`Kind::Whole`].
fn parse_count(key: &str, kind: &Kind, text: &str) -> Result<u64, Message> {
    Ok(parse_value(key, kind, text)?.as_f64().unwrap_or_default() as u64)
}

/// Reads the name of one of the game's formulas, or `none`.
fn parse_formula(schema: &Schema, key: &str, text: &str) -> Result<Option<&'static str>, Message> {
    let mut names = schema.game.formulas.iter().map(|formula| formula.name);
    let mut options = vec![Choice::new("none", "")];
    options.extend(names.clone().map(|name| Choice::new(name, "")));
    let kind = Kind::Choice { options: options.into(), default: "none" };
    let chosen = parse_value(key, &kind, text)?.to_string();
    Ok(names.find(|name| *name == chosen))
}

/// Reads the numbers of rows of a heat map, separated by commas and with or without brackets.
fn parse_row_numbers(key: &str, text: &str) -> Result<Vec<u64>, Message> {
    let kind = Kind::Whole { min: 1, max: limits::POINTS as u64, default: 1 };
    let items = text.split([',', '[', ']']).filter(|item| !item.trim().is_empty());
    items.take(limits::POINTS).map(|item| parse_count(key, &kind, item)).collect()
}

impl Published {
    /// Reads `text` as the value of `key`, which is what follows `published.` in an entry.
    pub(super) fn read(&mut self, schema: &Schema, key: &str, text: &str) -> Result<(), Message> {
        let full_key = format!("published.{key}");
        match key.split_once('.').unwrap_or((key, "")) {
            ("source", "") => self.source = parse_text(&full_key, text, limits::LABEL_CHARS)?,
            ("label", "") => self.label = parse_text(&full_key, text, limits::LABEL_CHARS)?,
            ("formula", "") => self.formula = parse_formula(schema, &full_key, text)?,
            ("why", "") => self.why = parse_text(&full_key, text, limits::TEXT_CHARS)?,
            ("costliest", "") => self.costliest = parse_row_numbers(&full_key, text)?,
            ("ignore", "") => self.ignore = parse_keys(schema, text)?,
            ("given", setting) => read_setting(schema, &mut self.given, setting, text)?,
            ("figures", numbered_key) => {
                let (figure, key_in_figure) =
                    list_item("published.figures", &mut self.figures, numbered_key)?;
                figure.read(schema, &full_key, key_in_figure, text)?;
            }
            _ => return Err(unknown_key(&full_key, nearest(key, KEYS))),
        }
        Ok(())
    }

    /// Refuses a table that lacks its source, or a figure that lacks its win rate or its games.
    pub(super) fn check(&self) -> Result<(), Message> {
        let is_complete = |figure: &Figure| figure.win_rate.is_some() && figure.games.is_some();
        if self.figures.iter().all(is_complete) && !self.source.is_empty() {
            return Ok(());
        }
        Err(message!(
            "bad-published",
            "published needs a source, and each of its figures a win_rate and games."
        ))
    }

    /// Returns each figure, after the settings that a point must have to be compared with it.
    pub fn comparable(&self, game: &RegisteredGame) -> Vec<(Settings, &Figure)> {
        let figures = self.figures.iter().map(|figure| {
            let mut given = self.given.clone();
            given.extend(figure.at.clone());
            (self.defining_settings(&game.resolve(&given)), figure)
        });
        figures.collect()
    }

    /// Returns those of `settings` that decide whether an experiment is the paper's. How it is
    /// sampled does not, and neither do the ignored keys.
    pub fn defining_settings(&self, settings: &Settings) -> Settings {
        let mut settings = settings.clone();
        settings.retain(|key, _| {
            ![GAMES.key, SEED.key, TRIAL.key].contains(&key.as_str()) && !self.ignore.contains(key)
        });
        settings
    }
}
