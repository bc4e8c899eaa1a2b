//! Playing one point's games, and noting what happens in them.

use turncoat_core::catalog::{Deal, Playable};
use turncoat_core::learning::Trainable;
use turncoat_core::setting::{Choice, Scope, Settings};
use turncoat_core::{GameId, Message, Referee, Role, Score, Scorecard, Seat};

use super::seating::Seating;
use super::{Bench, Meter, Notes, Plan, Stretches, set_games};
use crate::schema::{PARTNERS, SEED};

pub(crate) struct Table<G: Playable> {
    pub rules: G::Rules,
    seed: u64,
    /// The roles of the first seats: the subject's, and its partners'.
    pub fixed: Vec<G::Role>,
    pub scored: bool,
    seats: u8,
    /// The side whose wins count, or else the subject's do.
    measured_side: Option<usize>,
    /// The games in a set, and the game that would carry on the last one played.
    pub set: u32,
    next: Option<u64>,
    pub seating: Seating<G>,
    pub referee: Referee<G>,
}

impl<G: Playable> Table<G> {
    #[cold]
    pub fn boxed(settings: &Settings, plan: &Plan) -> Result<Box<dyn Bench>, Message> {
        Ok(Box::new(Self::new(settings, plan)?))
    }

    /// Deals game `number`. Unless it follows the last one dealt, it starts a set.
    #[inline]
    pub fn deal(&mut self, number: u64) -> (GameId, G) {
        let id = GameId { seed: self.seed, number };
        if self.next.replace(number + 1) != Some(number) || number.is_multiple_of(self.set.into()) {
            self.seating.meet(id, self.set);
        }
        (id, self.referee.deal(&self.rules, &self.fixed, id))
    }

    /// Whether the measured seat or side has won.
    #[inline]
    pub fn is_won(&self, game: &G) -> bool {
        match self.measured_side {
            None => game.winners().contains(Seat::SUBJECT),
            Some(side) => game.winners().any(|seat| game.role(seat).side() == side),
        }
    }

    #[cold]
    pub fn new(settings: &Settings, plan: &Plan) -> Result<Self, Message> {
        let (top, game, set) = (Scope::new(settings), G::SPEC, set_games(settings));
        let place = |key: &str, among: &[Choice]| {
            among.iter().position(|choice| top.name(key) == Some(choice.name))
        };
        let Deal { seats, cards } = (game.deal)(&top.table("rules"))?;
        // With a role card to spare, fixing the partners' roles too would fix how many they are. In
        // a set, it would give their seats away.
        let together =
            top.table("subject").flag(&PARTNERS) && cards.iter().sum::<u8>() == seats && set == 1;
        let fellows = |role: usize| if together { cards[role].into() } else { 1 };
        Ok(Self {
            rules: G::rules(&top.table("rules"))?,
            seed: top.whole(&SEED),
            fixed: place("subject.role", game.roles)
                .map_or(Vec::new(), |role| vec![G::Role::ALL[role]; fellows(role)]),
            seats,
            scored: top.name("subject.estimator.kind").is_some(),
            measured_side: place("measure", game.sides),
            set,
            next: None,
            seating: Seating::new(&top, crate::script::of(settings), seats, plan)?,
            referee: Referee::default(),
        })
    }
}

fn note_scores(card: &Scorecard, stretch: Option<usize>, notes: &mut Notes) {
    for (round, &(gain, room)) in card.rounds.iter().enumerate().filter(|(_, round)| round.1 > 1e-6)
    {
        notes.add(Meter::Round, round, gain, room);
    }
    for (at, bin) in card.bins.iter().enumerate().filter(|(_, bin)| bin.guesses > 0) {
        notes.add(Meter::Hits, at, bin.hits.into(), bin.guesses.into());
        notes.add(Meter::Stated, at, bin.stated.into(), bin.guesses.into());
    }
    if let Some((stretch, accuracy)) = stretch.zip(card.score.accuracy()) {
        notes.add(Meter::SetAccuracy, stretch, accuracy, 1.0);
    }
}

impl<G: Playable> Bench for Table<G> {
    fn play(&mut self, number: u64, notes: Option<&mut Notes>) -> Result<(bool, Score), Message> {
        let (id, mut game) = self.deal(number);
        let lineup = self.seating.lineup(&game);
        let score = self.referee.play(&mut game, id, lineup, self.scored)?;
        let won = self.is_won(&game);
        if let Some(notes) = notes {
            let stretch = (self.set > 1).then(|| Stretches { set: self.set }.of(number));
            game.gauge(self.referee.marks(), &mut |at, value| {
                notes.add(Meter::Gauge, at, value, 1.0);
                stretch.into_iter().for_each(|stretch| {
                    notes.add(Meter::SetGauge, at * Stretches::MOST + stretch, value, 1.0)
                });
            });
            stretch
                .into_iter()
                .for_each(|stretch| notes.add(Meter::SetWins, stretch, won.into(), 1.0));
            G::score_guesses(self.referee.marks(), &mut |guesser, round, right| {
                notes.add(
                    Meter::Guess,
                    guesser * Scorecard::ROUNDS + round.min(Scorecard::ROUNDS - 1),
                    right,
                    1.0,
                );
            });
            if self.measured_side.is_none() {
                notes.add(Meter::Role, game.role(Seat::SUBJECT).index(), won.into(), 1.0);
            }
            if self.scored {
                note_scores(self.referee.scorecard(), stretch, notes);
            }
        }
        Ok((won, score))
    }

    fn seats(&self) -> u8 {
        self.seats
    }

    fn learners(&mut self) -> Vec<&mut dyn Trainable> {
        self.seating.learners()
    }
}
