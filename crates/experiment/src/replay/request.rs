//! Which game to show, as the start of a link: `#/watch/point=2,game=17,step=5/experiment/…`.
//!
//! From `/experiment/` on it is an experiment's link, with that link's version and check code.

use std::fmt;

use serde::{Deserialize, Serialize};
use turncoat_core::setting::Scope;
use turncoat_core::{Message, Seat, message};

use crate::engine::Plan;
use crate::experiment::Experiment;
use crate::input::fragment::unmangle;
use crate::link::PrefixedLink;
use crate::problem::{Problem, quoted};
use crate::registry::Registry;
use crate::schema::GAMES;

/// A step beyond the end of any game, which therefore opens a replay at its last step.
const LAST_STEP: usize = 9999;

/// One game of an experiment, and how it is to be seen.
///
/// Points, games and steps are counted from 1, and seats from 0.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ReplayRequest {
    /// The point, by its place in the plan.
    pub point: usize,
    /// The number of the game at that point.
    pub game: u64,
    /// Asks for the first win or the first loss from that game on, in place of that very game.
    pub find: Option<Find>,
    /// The step to open at, or 0 if none is asked for.
    pub step: usize,
    /// How much of the game is shown.
    pub sight: Sight,
    /// The seat that a person plays, if one does.
    pub person: Option<u8>,
    /// All that the person has done so far.
    pub actions: Vec<Action>,
}

/// The kind of game to search a point for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Find {
    /// A game that the measured seat or side wins.
    Win,
    /// A game that the measured seat or side loses.
    Loss,
}

/// How much of a game a replay shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Sight {
    /// Everything is shown, secrets included.
    #[default]
    Everything,
    /// Only what this seat sees is shown.
    Seat(u8),
}

/// One thing that a person did.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Action {
    /// The person made a move.
    Move {
        /// The place of the move among [`Question::offers`](super::Question::offers).
        offer: u16,
    },
    /// The person marked which side they think that a seat is on.
    Mark {
        /// The seat that was marked.
        seat: u8,
        /// The place of the side among the game's sides, or `None` to take the mark off.
        side: Option<u8>,
    },
    /// The link held something here that could not be read.
    Unreadable,
}

/// What a link to a replay holds.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ReplayLink {
    /// The game to show.
    pub request: ReplayRequest,
    /// The experiment that the game belongs to.
    pub experiment: Experiment,
}

impl Registry {
    /// Opens a link to a game, which starts with `#/watch/` or `#/play/`.
    ///
    /// # Errors
    /// If the request or the experiment can't be read. A game or a move that does not exist is no
    /// error here: the replay lists it among its [`problems`](super::Replay::problems).
    pub fn open_replay_link(&self, link: &str) -> Result<ReplayLink, Problem> {
        let PrefixedLink { prefix, experiment } = self.open_prefixed_link(link)?;
        let mut request = ReplayRequest::default();
        if prefix.first().is_some_and(|page| page == "play") {
            request.person = Some(0);
        }
        for part in prefix.iter().skip(1) {
            request.read(part).ok_or_else(|| unreadable(part))?;
        }
        Ok(ReplayLink { request, experiment })
    }
}

impl Default for ReplayRequest {
    /// The first game of the first point.
    fn default() -> Self {
        Self::new(1, 1)
    }
}

impl ReplayRequest {
    /// Asks to watch one `game` of one `point`, with everything shown.
    pub fn new(point: usize, game: u64) -> Self {
        Self {
            point,
            game,
            find: None,
            step: 0,
            sight: Sight::Everything,
            person: None,
            actions: Vec::new(),
        }
    }

    /// Asks for the last step of the game that a run's failure is about, if `why` names one.
    pub fn of_fault(why: &Message) -> Option<Self> {
        let point = why.number("point")? as usize;
        let game = why.number("game")?;
        Some(Self { step: LAST_STEP, ..Self::new(point, game) })
    }

    /// Whether `link` is meant as a link to a game, for [`Registry::open_replay_link`].
    pub fn is_link(link: &str) -> bool {
        let fragment = unmangle(link).to_ascii_lowercase();
        fragment.starts_with("/watch") || fragment.starts_with("/play")
    }

    /// Takes in one `KEY=VALUE` of a link. It gives `None` if that can't be read.
    fn read(&mut self, part: &str) -> Option<()> {
        match part.split_once('=')? {
            ("point", value) => self.point = value.parse::<u16>().ok()?.into(),
            ("game", value) => self.game = value.parse().ok()?,
            ("step", value) => self.step = value.parse::<u32>().ok()? as usize,
            ("find", "win") => self.find = Some(Find::Win),
            ("find", "loss") => self.find = Some(Find::Loss),
            ("view", value) => self.sight = Sight::Seat(read_seat(value)?),
            ("seat", value) => self.person = Some(read_seat(value)?),
            ("moves", value) => {
                let written = value.split('.').filter(|text| !text.is_empty());
                self.actions =
                    written.map(|text| Action::read(text).unwrap_or(Action::Unreadable)).collect();
            }
            _ => return None,
        }
        Some(())
    }

    /// Checks that `plan` has the point and the game that are asked for.
    ///
    /// # Errors
    /// If it lacks either. The message says which ones it has.
    pub fn check(&self, plan: &Plan) -> Result<(), Message> {
        let Some(point) = self.point.checked_sub(1).and_then(|index| plan.points.get(index)) else {
            return Err(message!(
                "no-point",
                "There is no point {point}: this experiment has points 1 to {all}.",
                point = self.point,
                all = plan.points.len()
            ));
        };
        let games = Scope::new(point).whole(&GAMES);
        if !(1..=games).contains(&self.game) {
            return Err(message!(
                "no-game-number",
                "There is no game {game}: this point has games 1 to {games}.",
                game = self.game,
                games
            ));
        }
        Ok(())
    }

    /// The link to this game of `experiment`, from the `#` on.
    pub fn link(&self, experiment: &Experiment) -> String {
        self.link_from(&experiment.link())
    }

    /// The link to this game of the experiment at `experiment_link`, which starts with its `#`.
    pub fn link_from(&self, experiment_link: &str) -> String {
        let mut parts = Vec::new();
        if self.point != 1 {
            parts.push(format!("point={}", self.point));
        }
        parts.push(format!("game={}", self.game));
        match self.find {
            Some(Find::Win) => parts.push("find=win".to_owned()),
            Some(Find::Loss) => parts.push("find=loss".to_owned()),
            None => {}
        }
        if let Some(seat @ 1..) = self.person {
            parts.push(format!("seat={}", seat + 1));
        }
        if let Sight::Seat(seat) = self.sight {
            parts.push(format!("view={}", seat + 1));
        }
        if self.step > 0 {
            parts.push(format!("step={}", self.step));
        }
        if !self.actions.is_empty() {
            let actions: Vec<String> = self.actions.iter().map(Action::to_string).collect();
            parts.push(format!("moves={}", actions.join(".")));
        }
        let page = if self.person.is_some() { "play" } else { "watch" };
        format!("#/{page}/{}{}", parts.join(","), experiment_link.trim_start_matches('#'))
    }

    /// For each seat, the side that the person has last marked it as being on.
    pub fn marks(&self) -> [Option<u8>; Seat::MAX] {
        let mut marks = [None; Seat::MAX];
        for action in &self.actions {
            if let &Action::Mark { seat, side } = action {
                marks[usize::from(seat)] = side;
            }
        }
        marks
    }

    /// The same request without the parts that change only how the game is shown.
    pub(super) fn game_only(&self) -> Self {
        Self { step: 0, sight: Sight::Everything, ..self.clone() }
    }
}

impl Sight {
    /// The sight of `seat`, or of everything if there is none.
    pub fn of(seat: Option<u8>) -> Self {
        seat.map_or(Self::Everything, Self::Seat)
    }

    /// The seat whose view is shown, unless everything is.
    pub fn seat(self) -> Option<u8> {
        match self {
            Self::Everything => None,
            Self::Seat(seat) => Some(seat),
        }
    }
}

impl Action {
    /// Reads what [`Action`]'s `Display` writes.
    fn read(text: &str) -> Option<Self> {
        let (letter, rest) = text.split_at_checked(1)?;
        let side = match letter {
            "x" => None,
            "a" | "b" | "c" => Some(letter.as_bytes()[0] - b'a'),
            _ => return Some(Self::Move { offer: text.parse().ok()? }),
        };
        Some(Self::Mark { seat: read_seat(rest)?, side })
    }
}

/// An action as a link holds it. A move is its number. A mark is a letter and then a seat counted
/// from 1, where `a` is the first side and `x` takes the mark off.
impl fmt::Display for Action {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Move { offer } => offer.fmt(out),
            Self::Mark { seat, side } => {
                let letter = side.map_or('x', |side| char::from(b'a' + side));
                write!(out, "{letter}{}", seat + 1)
            }
            Self::Unreadable => out.write_str("z"),
        }
    }
}

/// Reads a seat of a link, where seats are counted from 1.
fn read_seat(text: &str) -> Option<u8> {
    let seat = text.parse::<u8>().ok()?.checked_sub(1)?;
    (usize::from(seat) < Seat::MAX).then_some(seat)
}

fn unreadable(part: &str) -> Message {
    message!(
        "bad-cue",
        "The link can't say {part}. It takes point, game and step as whole numbers, view and seat \
         from 1 to 18, find=win or find=loss, and moves.",
        part = quoted(part)
    )
}
