//! A paper's figures, and the settings under which each may be compared with ours.

use turncoat_core::setting::{Choice, Kind, Settings};
use turncoat_core::{Message, message};

use super::design::{item, key_list, set, unknown_key};
use crate::input::{parse_text, parse_value};
use crate::limits;
use crate::problem::nearest;
use crate::registry::RegisteredGame;
use crate::schema::{GAMES, SEED, Schema, TRIAL};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Published {
    pub source: String,
    /// Its name on a chart, if not "Published".
    pub label: String,
    /// One of the game's formulas, to give exact figures.
    pub formula: Option<&'static str>,
    /// Why we may differ; shown when we do.
    pub why: String,
    /// Settings that say how we read the paper, and so don't make it a different experiment.
    pub ignore: Vec<String>,
    /// What the paper set for all its figures.
    pub given: Settings,
    pub figures: Vec<Figure>,
    /// For a square heat map: in each column, the row in which the paper says that a mistake costs most.
    pub costliest: Vec<u64>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Figure {
    pub win_rate: Option<f64>,
    pub games: Option<u64>,
    /// The states that a learner stored.
    pub states: Option<u64>,
    /// What the paper set for this one.
    pub at: Settings,
}

impl Published {
    pub(super) fn read(&mut self, schema: &Schema, key: &str, text: &str) -> Result<(), Message> {
        let full = format!("published.{key}");
        let count = || {
            parse_value(&full, &GAMES.kind, text)
                .map(|count| count.as_f64().map(|count| count as u64))
        };
        match key.split_once('.').unwrap_or((key, "")) {
            ("source", "") => self.source = parse_text(&full, text, limits::LABEL_CHARS)?,
            ("label", "") => self.label = parse_text(&full, text, limits::LABEL_CHARS)?,
            ("formula", "") => {
                let options =
                    schema.game.formulas.iter().map(|formula| Choice::new(formula.name, ""));
                let options: Vec<Choice> =
                    [Choice::new("none", "")].into_iter().chain(options).collect();
                let name = parse_value(
                    &full,
                    &Kind::Choice { options: options.into(), default: "none" },
                    text,
                )?
                .to_string();
                self.formula = schema
                    .game
                    .formulas
                    .iter()
                    .map(|formula| formula.name)
                    .find(|known| *known == name);
            }
            ("why", "") => self.why = parse_text(&full, text, limits::TEXT_CHARS)?,
            ("costliest", "") => {
                let place = Kind::Whole { min: 1, max: limits::POINTS as u64, default: 1 };
                let places = text
                    .split([',', '[', ']'])
                    .filter(|place| !place.trim().is_empty())
                    .take(limits::POINTS);
                self.costliest = places
                    .map(
                        |text| Ok(parse_value(&full, &place, text)?.as_f64().unwrap_or(1.0) as u64),
                    )
                    .collect::<Result<_, Message>>()?;
            }
            ("ignore", "") => self.ignore = key_list(schema, text)?,
            ("given", key) => set(schema, &mut self.given, key, text)?,
            ("figures", key) => match item("published.figures", &mut self.figures, key)? {
                (figure, "win_rate") => {
                    figure.win_rate = parse_value(&full, &Kind::chance(0.0), text)?.as_f64()
                }
                (figure, "games") => figure.games = count()?,
                (figure, "states") => figure.states = count()?,
                (figure, key) => match key.strip_prefix("at.") {
                    Some(key) => set(schema, &mut figure.at, key, text)?,
                    None => {
                        return Err(unknown_key(
                            &full,
                            nearest(key, ["win_rate", "games", "states", "at"]),
                        ));
                    }
                },
            },
            _ => {
                return Err(unknown_key(
                    &full,
                    nearest(
                        key,
                        [
                            "source",
                            "label",
                            "formula",
                            "why",
                            "ignore",
                            "given",
                            "figures",
                            "costliest",
                        ],
                    ),
                ));
            }
        }
        Ok(())
    }

    pub(super) fn check(&self) -> Result<(), Message> {
        let complete =
            self.figures.iter().all(|figure| figure.win_rate.is_some() && figure.games.is_some());
        if complete && !self.source.is_empty() {
            return Ok(());
        }
        Err(message!(
            "bad-published",
            "published needs a source, and each of its figures a win_rate and games."
        ))
    }

    /// Each figure, after the settings that it is comparable under.
    pub fn comparable(&self, game: &RegisteredGame) -> Vec<(Settings, &Figure)> {
        let figures = self.figures.iter().map(|figure| {
            let mut given = self.given.clone();
            given.extend(figure.at.clone());
            (self.essence(&game.resolve(&given)), figure)
        });
        figures.collect()
    }

    /// Those of `settings` that make an experiment the paper's or another.
    pub fn essence(&self, settings: &Settings) -> Settings {
        let mut settings = settings.clone();
        settings.retain(|key, _| {
            ![GAMES.key, SEED.key, TRIAL.key].contains(&key.as_str()) && !self.ignore.contains(key)
        });
        settings
    }
}
