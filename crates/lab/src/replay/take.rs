//! Getting to one game of a point just as a run does, and playing it with every move noted.

use std::rc::Rc;

use turncoat_core::setting::{Scope, Settings};
use turncoat_core::show::Shown;
use turncoat_core::{Decision, GameId, Insight, Message, Player, Seat, message};

use super::person::{Person, Progress};
use super::{Cue, Scene, Turn};
use crate::engine::{Bench, Schedule, Table};
use crate::schema::GAMES;
use crate::{Plan, limits, words};

/// One game's moves, and the players who made them.
pub(crate) struct Take<G: Shown> {
    pub(super) table: Table<G>,
    pub(super) id: GameId,
    pub(super) cue: Cue,
    pub(super) games: u64,
    pub(super) problems: Vec<String>,
    pub(super) minutes: Vec<Decision<G::Move>>,
    pub(super) person: Progress,
    /// The game after its last move.
    pub(super) game: G,
    pub(super) wrap: fn(G::Scene) -> Scene,
}

/// A table that can be brought to any game.
struct Usher<'a, G: Shown> {
    point: &'a Settings,
    plan: &'a Plan,
    table: Table<G>,
    /// The training run that its learners have had.
    run: Option<u32>,
}

impl<G: Shown> Usher<'_, G> {
    /// Trains the run that game `number` is measured in, and gives the game that its players last met at.
    fn prepare(&mut self, number: u64) -> Result<u64, Message> {
        let start = number - number % u64::from(self.table.set);
        let Some(schedule) = Schedule::of(self.point) else { return Ok(start) };
        let run = (0..schedule.runs)
            .find(|&run| schedule.share(run).contains(&(number as u32)))
            .unwrap_or(0);
        if self.run.replace(run) != Some(run) {
            self.table = Table::new(self.point, self.plan)?;
            for game in 0..schedule.training {
                self.table.play(Schedule::training_game(run, game), None)?;
            }
            self.table.learners().into_iter().for_each(|agent| agent.learner().freeze());
        }
        Ok(start.max(schedule.share(run).start.into()))
    }

    /// Plays whatever comes before game `number` in its set.
    fn seek(&mut self, number: u64) -> Result<(), Message> {
        (self.prepare(number)?..number)
            .try_for_each(|earlier| self.table.play(earlier, None).map(drop))
    }

    fn find(&mut self, games: std::ops::Range<u64>, wanted: bool) -> Result<Option<u64>, Message> {
        self.seek(games.start)?;
        for number in games {
            self.prepare(number)?;
            if self.table.play(number, None)?.0 == wanted {
                return Ok(Some(number));
            }
        }
        Ok(None)
    }
}

impl<G: Shown> Take<G> {
    pub fn shoot(
        point: &Settings,
        plan: &Plan,
        asked: &Cue,
        wrap: fn(G::Scene) -> Scene,
    ) -> Result<Self, Message> {
        let mut usher = Usher { point, plan, table: Table::<G>::new(point, plan)?, run: None };
        let (games, seats, mut problems) =
            (Scope::new(point).whole(&GAMES), usher.table.seats(), Vec::new());
        let mut cue = Cue {
            game: asked.game.clamp(1, games),
            find: None,
            seat: asked.seat.map(|seat| seat.min(seats - 1)),
            ..asked.clone()
        };
        if let Some(wanted) = asked.find.filter(|_| cue.game == asked.game) {
            let first = words::count(cue.game);
            let end = games.min(cue.game - 1 + limits::SEARCHED_GAMES);
            let (found, last) = (usher.find(cue.game - 1..end, wanted)?, words::count(end));
            cue.game = found.map_or(cue.game, |number| number + 1);
            problems.extend(found.is_none().then(|| match wanted {
                true => message!("no-win", "Games {first} to {last} have no win.", first, last),
                false => message!("no-loss", "Games {first} to {last} have no loss.", first, last),
            }));
        }
        if cue.seat != asked.seat {
            problems.push(message!("no-seat", "This game has only {seats} seats.", seats));
        }

        usher.seek(cue.game - 1)?;
        let (mut table, mut minutes, progress) = (usher.table, Vec::new(), Rc::default());
        let (id, mut game) = table.deal(cue.game - 1);
        let mut person = Player::new(
            Box::new(Person::<G> {
                turns: cue.turns.clone(),
                last: None,
                progress: Rc::clone(&progress),
            }),
            Insight::blank(),
        );
        let mut lineup = table.seating.lineup(&game);
        if let Some(seat) = cue.seat {
            lineup.put(Seat(seat), &mut person);
        }
        let outcome = table.referee.play_aloud(&mut game, id, lineup, table.scored, &mut minutes);
        let person: Progress = progress.take();
        // A game that a script has stopped is shown up to there.
        problems.extend(outcome.err().filter(|_| person.ask.is_none()).map(Message::from));
        // Marks may still be made while the last moves are being shown.
        let is_late_mark = |turn: &Turn| matches!(turn, Turn::Mark(..)) && person.ask.is_none();
        if !cue.turns.split_off(person.read).iter().all(is_late_mark) {
            let number = 1 + cue.turns.iter().filter(|turn| matches!(turn, Turn::Move(_))).count();
            problems.push(message!(
                "illegal-turn",
                "Move {number} of this link is not legal, so the game is shown up to there.",
                number
            ));
        }
        Ok(Self {
            table,
            id,
            cue,
            games,
            problems: problems.iter().map(Message::to_string).collect(),
            minutes,
            person,
            game,
            wrap,
        })
    }
}
