//! Which game to show, as the start of a link: `#/watch/point=2,game=17,step=5/experiment/…`.
//!
//! From `/experiment/` on it is an experiment's link, with that link's version and check code.

use std::fmt;

use serde::{Deserialize, Serialize};
use turncoat_core::setting::Scope;
use turncoat_core::{Message, Seat, message};

use crate::problem::quoted;
use crate::schema::GAMES;
use crate::{Experiment, Plan, Problem, link};

/// One game of an experiment, and how it is seen. Numbers count from 1, but seats from 0.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cue {
    /// The point, by its place in the plan.
    pub point: usize,
    /// The game.
    pub game: u64,
    /// If set: the first win, or the first loss, from that game on.
    pub find: Option<bool>,
    /// The step to open at; 0 if none is asked for.
    pub step: usize,
    /// The seat whose view is shown, or else everything is.
    pub sight: Option<u8>,
    /// The seat that a person plays.
    pub seat: Option<u8>,
    /// All that the person has done.
    pub turns: Vec<Turn>,
}

/// One thing that a person did.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Turn {
    /// Made the move with this place among those offered.
    Move(u16),
    /// Marked a seat as being on a side, or took its mark off.
    Mark(u8, Option<u8>),
    /// Something that could not be read.
    Garbled,
}

impl fmt::Display for Turn {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Move(place) => place.fmt(out),
            Self::Mark(seat, side) => {
                write!(out, "{}{}", side.map_or('x', |side| char::from(b'a' + side)), seat + 1)
            }
            Self::Garbled => out.write_str("z"),
        }
    }
}

fn seat(text: &str) -> Option<u8> {
    text.parse::<u8>().ok()?.checked_sub(1).filter(|&seat| usize::from(seat) < Seat::MAX)
}

impl Turn {
    fn read(text: &str) -> Option<Self> {
        match text.split_at_checked(1)? {
            ("x", rest) => Some(Self::Mark(seat(rest)?, None)),
            (side @ ("a" | "b" | "c"), rest) => {
                Some(Self::Mark(seat(rest)?, Some(side.as_bytes()[0] - b'a')))
            }
            _ => text.parse().ok().map(Self::Move),
        }
    }
}

impl Default for Cue {
    fn default() -> Self {
        Self { point: 1, game: 1, find: None, step: 0, sight: None, seat: None, turns: Vec::new() }
    }
}

impl Cue {
    /// The game that a run's failure is about, at its last step.
    pub fn of_fault(why: &Message) -> Option<Self> {
        Some(Self {
            point: why.number("point")? as usize,
            game: why.number("game")?,
            step: 9999,
            ..Self::default()
        })
    }

    /// Whether `link` is meant as one to a game.
    pub fn is_meant(link: &str) -> bool {
        let start = link::unmangle(link).to_ascii_lowercase();
        start.starts_with("/watch") || start.starts_with("/play")
    }

    /// The cue and the experiment of a link to a game.
    ///
    /// # Errors
    /// If either can't be read. A game or a move that doesn't exist is left for the film to tell of.
    pub fn open(link: &str) -> Result<(Self, Experiment), Problem> {
        let (parts, experiment) = link::open_within(link)?;
        let mut parts = parts.iter().map(String::as_str);
        let mut cue = Self { seat: (parts.next() == Some("play")).then_some(0), ..Self::default() };
        for part in parts {
            cue.read(part).ok_or_else(|| bad(part))?;
        }
        Ok((cue, experiment))
    }

    fn read(&mut self, part: &str) -> Option<()> {
        match part.split_once('=')? {
            ("point", value) => self.point = value.parse().ok().map(|point: u16| point.into())?,
            ("game", value) => self.game = value.parse().ok()?,
            ("step", value) => self.step = value.parse().ok().map(|step: u32| step as usize)?,
            ("find", value @ ("win" | "loss")) => self.find = Some(value == "win"),
            ("view", value) => self.sight = Some(seat(value)?),
            ("seat", value) => self.seat = Some(seat(value)?),
            ("moves", value) => {
                self.turns = value
                    .split('.')
                    .filter(|turn| !turn.is_empty())
                    .map(|turn| Turn::read(turn).unwrap_or(Turn::Garbled))
                    .collect()
            }
            _ => return None,
        }
        Some(())
    }

    /// Refuses a point or a game that `plan` lacks.
    ///
    /// # Errors
    /// Says what it has.
    pub fn check(&self, plan: &Plan) -> Result<(), Message> {
        let Some(point) = plan.points.get(self.point.wrapping_sub(1)) else {
            return Err(message!(
                "no-point",
                "There is no point {point}: this experiment has points 1 to {all}.",
                point = self.point,
                all = plan.points.len()
            ));
        };
        let games = Scope::new(point).whole(&GAMES);
        match (1..=games).contains(&self.game) {
            true => Ok(()),
            false => Err(message!(
                "no-game-number",
                "There is no game {game}: this point has games 1 to {games}.",
                game = self.game,
                games
            )),
        }
    }

    /// The link to this game of `experiment`, from the `#` on.
    pub fn link(&self, experiment: &Experiment) -> String {
        self.before(&link::write(experiment))
    }

    /// The same, for an experiment's link.
    pub fn before(&self, link: &str) -> String {
        let turns = self.turns.iter().map(Turn::to_string).collect::<Vec<_>>().join(".");
        let parts = [
            (self.point != 1).then(|| format!("point={}", self.point)),
            Some(format!("game={}", self.game)),
            self.find.map(|won| format!("find={}", if won { "win" } else { "loss" })),
            self.seat.filter(|&seat| seat > 0).map(|seat| format!("seat={}", seat + 1)),
            self.sight.map(|seat| format!("view={}", seat + 1)),
            (self.step > 0).then(|| format!("step={}", self.step)),
            (!turns.is_empty()).then(|| format!("moves={turns}")),
        ];
        let parts: Vec<String> = parts.into_iter().flatten().collect();
        format!(
            "#/{}/{}{}",
            if self.seat.is_some() { "play" } else { "watch" },
            parts.join(","),
            &link[1..]
        )
    }

    /// For each seat, the side that the person has marked it as.
    pub fn marks(&self) -> [Option<u8>; Seat::MAX] {
        let mut marks = [None; Seat::MAX];
        for turn in &self.turns {
            if let &Turn::Mark(seat, side) = turn {
                marks[usize::from(seat)] = side;
            }
        }
        marks
    }
}

fn bad(part: &str) -> Message {
    message!(
        "bad-cue",
        "The link can't say {part}. It takes point, game and step as whole numbers, view and seat \
         from 1 to 18, find=win or find=loss, and moves.",
        part = quoted(part)
    )
}
