//! Driving a game by hand, for tests.

use turncoat_core::{Agent, Belief, Estimator, Events, Game, Insight, Seat, Stream, Turn};

use super::Werewolf;
use crate::{Cast, Event, Move, Prompt, Role, Rules, Sentence, View};

/// A game and everything that has happened in it.
pub struct Script {
    pub game: Werewolf,
    pub log: Events<Event>,
}

impl Script {
    /// These roles in this order, under the contest's rules as changed by `tweak`.
    pub fn new(roles: &[Role], key: u64, tweak: impl FnOnce(&mut Rules)) -> Self {
        let count = |wanted: &Role| roles.iter().filter(|&role| role == wanted).count() as u8;
        let counts = std::array::from_fn(|at| count(&<Role as turncoat_core::Role>::ALL[at]));
        let mut rules = Rules::contest(Cast::new(counts).unwrap());
        tweak(&mut rules);
        let mut log = Events::recording();
        Self { game: Werewolf::deal(&rules, roles, Stream::new(key), &mut log), log }
    }

    pub fn asked(&self) -> Option<(u8, Prompt)> {
        let seat = self.game.decider()?;
        Some((seat.0, self.game.view(seat).own.prompt?))
    }

    /// Plays until `stop` holds of the next question. Where `answer` gives nothing, a seat says Over
    /// or chooses nobody. Returns the questions asked.
    pub fn until(
        &mut self,
        stop: impl Fn(&Werewolf, Prompt) -> bool,
        mut answer: impl FnMut(u8, Prompt) -> Option<Move>,
    ) -> Vec<(u8, Prompt)> {
        let mut asked = Vec::new();
        while let Some((seat, prompt)) =
            self.asked().filter(|&(_, prompt)| !stop(&self.game, prompt))
        {
            let idle =
                if prompt.is_talk() { Move::Say(Sentence::Over) } else { Move::Choose(None) };
            self.game.apply(answer(seat, prompt).unwrap_or(idle), &mut self.log).unwrap();
            asked.push((seat, prompt));
        }
        asked
    }

    /// Plays up to the dawn of `day`, or the end.
    pub fn until_day(
        &mut self,
        day: u32,
        answer: impl FnMut(u8, Prompt) -> Option<Move>,
    ) -> Vec<(u8, Prompt)> {
        self.until(|game, _| game.round() == day, answer)
    }
}

pub fn choose(seat: u8) -> Option<Move> {
    Some(Move::Choose(Some(Seat(seat))))
}

pub fn say(text: &str) -> Option<Move> {
    Some(Move::Say(text.parse().unwrap()))
}

/// Believes that these are the seats' chances of being a wolf, whatever happens.
struct Stubborn(Belief<Role>);

impl Estimator<Werewolf> for Stubborn {
    fn begin(&mut self, _: View<'_>, _: Stream) {}

    fn estimate(&mut self, _: View<'_>) -> &Belief<Role> {
        &self.0
    }
}

impl Script {
    /// Plays `agent` in the first seat up to the dawn of `day`, and gives all that it said and chose.
    ///
    /// It believes that each seat is a wolf with its `odds`. The others follow `plot`, where
    /// `"1 3 VOTE Agent[01]"` has Agent[03] say that at its next turn of day 1, and `"1 Vote 2"` has all
    /// who are so prompted choose Agent[02].
    pub fn act(
        &mut self,
        agent: &mut dyn Agent<Werewolf>,
        odds: &[f32],
        plot: &[&str],
        day: u32,
    ) -> Vec<String> {
        let (mut belief, mut stream) = (Belief::default(), Stream::new(1));
        for (seat, &wolf) in (0..).map(Seat).zip(odds) {
            belief.weigh(seat, |role| match role {
                Role::Werewolf => wolf,
                Role::Villager => 1.0 - wolf,
                _ => 0.0,
            });
        }
        let (mut insight, mut plot, mut done) =
            (Insight::earned(Stubborn(belief)), plot.to_vec(), Vec::new());
        agent.begin(self.game.view(Seat(0)), &mut stream);
        while let Some((seat, prompt)) = self.asked().filter(|_| self.game.round() < day) {
            let today = self.game.round();
            let choice = if seat == 0 {
                agent.decide(Turn::new(self.game.view(Seat(0)), &mut stream, &mut insight)).unwrap()
            } else if prompt.is_talk() {
                let cue = format!("{today} {} ", seat + 1);
                let line =
                    plot.iter().position(|line| line.starts_with(&cue) && prompt == Prompt::Talk);
                say(line.map_or("Skip", |at| &plot.remove(at)[cue.len()..])).unwrap()
            } else {
                let cue = format!("{today} {prompt:?} ");
                Move::Choose(
                    plot.iter()
                        .find_map(|line| line.strip_prefix(&cue))
                        .map(|seat| Seat(seat.parse::<u8>().unwrap() - 1)),
                )
            };
            done.extend(match choice {
                _ if seat != 0 => None,
                Move::Say(sentence) => sentence.is_speech().then(|| {
                    format!("{today} {sentence}")
                        .replace("Agent[0", "")
                        .replace("Agent[", "")
                        .replace(']', "")
                }),
                Move::Choose(target) => {
                    Some(format!("{today} {prompt:?} {}", target.unwrap().0 + 1))
                }
            });
            self.game.apply(choice, &mut self.log).unwrap();
        }
        done
    }
}

/// Whether `done` has these lines, in this order.
#[track_caller]
pub fn includes(done: &[String], lines: &[&str]) {
    let mut rest = done.iter();
    assert!(lines.iter().all(|line| rest.any(|did| did == line)), "{lines:?} are not in {done:#?}");
}
