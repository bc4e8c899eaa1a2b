//! One game of an experiment, played again from the seed: to be watched, or with a person in a seat.
//!
//! A [`Cue`] names the game, and a [`Studio`] turns it into a [`Film`]. Nothing is kept between a
//! person's moves: the cue holds them all, and the game is played up to them afresh.

mod cue;
mod export;
mod film;
mod person;
mod reel;
mod take;

pub use cue::{Cue, Turn};
pub use film::{Ask, Ending, Film, Move, Sitter, Step};
pub(crate) use reel::Reel;
pub use reel::{onlooker, outcome, roles};
pub(crate) use take::Take;
use turncoat_core::Message;

pub use crate::games::Scene;
use crate::{Plan, games};

/// Makes films, and keeps the last game so that another seat's view of it costs little.
#[derive(Default)]
pub struct Studio {
    last: Option<(Plan, Cue, Box<dyn Reel>)>,
}

impl Studio {
    /// The game that `cue` names or, with a note of why, the nearest that there is.
    ///
    /// # Errors
    /// If the plan lacks a trained table, or the game can't be finished.
    pub fn film(&mut self, plan: &Plan, cue: &Cue) -> Result<Film, Message> {
        let all = plan.points.len();
        let game = Cue { point: cue.point.clamp(1, all), step: 0, sight: None, ..cue.clone() };
        let kept = self.last.take().filter(|(known, shot, _)| known == plan && *shot == game);
        let mut reel = match kept {
            Some((.., reel)) => reel,
            None => games::shoot(&plan.points[game.point - 1], plan, &game)?,
        };
        let mut film = reel.develop(cue.sight);
        film.problems.splice(..0, cue.check(plan).err().map(|why| why.to_string()));
        self.last = Some((
            plan.clone(),
            Cue {
                step: 0,
                sight: None,
                ..if film.problems.is_empty() { film.cue.clone() } else { game }
            },
            reel,
        ));
        Ok(film)
    }
}
