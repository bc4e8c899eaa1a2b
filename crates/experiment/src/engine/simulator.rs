//! Playing one point's games, and counting what happens in them.

use turncoat_core::catalog::Playable;
use turncoat_core::learning::Trainable;
use turncoat_core::setting::{Choice, Scope, Settings};
use turncoat_core::{GameId, Message, Player, Referee, Role, Score, Scorecard, Seat, Seats};

use super::background::Background;
use super::seating::Seating;
use super::{Deals, Meter, OpenCounts, Plan, Stretches, set_games};
use crate::registry::{Registry, RegistryError};

/// Plays the games of one point. It hides which game that is from the rest of the engine.
pub(crate) trait Simulator {
    /// Plays game `number`. All that is counted besides its outcome goes in `counts`.
    fn play(
        &mut self,
        number: u64,
        counts: Option<&mut OpenCounts>,
    ) -> Result<GameOutcome, Message>;

    /// The number of players.
    fn seats(&self) -> u8;

    /// The players that learn across games, with the subject first.
    fn learners(&mut self) -> Vec<&mut dyn Trainable>;
}

/// What one game came to.
pub(crate) struct GameOutcome {
    /// Whether the measured seat or side won.
    pub won: bool,
    /// The score of the subject's belief.
    pub score: Score,
}

/// Sets up a point of a plan to be played.
type SetUp = fn(&Settings, &Plan) -> Result<Box<dyn Simulator>, Message>;

/// The extension of a registered game that lets it be played.
struct SimulatorConstructor(SetUp);

impl Registry {
    /// Adds the game `G`, with the agents and estimators of its own [`Playable::SPEC`], so that
    /// experiments on it can be read and run.
    ///
    /// # Errors
    /// As [`Registry::add_description`].
    pub fn add_game<G: Playable>(&mut self) -> Result<(), RegistryError> {
        self.add_description::<G>()?;
        self.game_mut::<G>()?.extend(SimulatorConstructor(PointSimulator::<G>::boxed));
        Ok(())
    }
}

/// The simulator for one point of `plan`, whichever game that point is of.
pub(super) fn set_up(point: &Settings, plan: &Plan) -> Result<Box<dyn Simulator>, Message> {
    let SimulatorConstructor(construct) = plan.extension_for(point)?;
    construct(point, plan)
}

/// The rules and the players of one point of the game `G`.
pub(crate) struct PointSimulator<G: Playable> {
    /// The rules that every game is dealt under.
    pub rules: G::Rules,
    /// The seed that, with a game's number, decides all of its chance.
    seed: u64,
    /// The roles of the first seats: the subject's, and its partners'.
    pub fixed: Vec<G::Role>,
    /// Whether the subject's belief is scored.
    pub scored: bool,
    /// The number of players.
    seats: u8,
    /// The side whose wins count. If there is none, the subject's wins do.
    measured_side: Option<usize>,
    /// The number of games in a set.
    pub set: u32,
    /// The number of the game that follows the last one dealt.
    next: Option<u64>,
    /// The players, and which seats they take.
    pub seating: Seating<G>,
    /// The referee, which holds the marks and scores of the last game.
    pub referee: Referee<G>,
    /// The uncounted games that keep a fixed role secret, where they are needed.
    background: Option<Background<G>>,
}

impl<G: Playable> PointSimulator<G> {
    #[cold]
    fn boxed(settings: &Settings, plan: &Plan) -> Result<Box<dyn Simulator>, Message> {
        Ok(Box::new(Self::new(settings, plan)?))
    }

    /// Deals game `number`. Unless it follows the last one dealt, it starts a set.
    #[inline]
    pub fn deal(&mut self, number: u64) -> (GameId, G) {
        let id = GameId { seed: self.seed, number };
        let follows_last = self.next == Some(number);
        self.next = Some(number + 1);
        if !follows_last || number.is_multiple_of(self.set.into()) {
            self.seating.meet(id, self.set);
            if let Some(background) = &mut self.background {
                background.meet(id, self.set);
            }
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

    /// Sets up the rules and the players of the point of `plan` that has these `settings`.
    #[cold]
    pub fn new(settings: &Settings, plan: &Plan) -> Result<Self, Message> {
        let top = Scope::new(settings);
        let deals = Deals::of(G::SPEC, settings)?;
        let seats = deals.cards.seats;
        let mut seating = Seating::new(&top, crate::script::of(settings), seats, plan)?;
        let fixed = match deals.fixed {
            Some(fixed) => vec![G::Role::ALL[fixed.role]; fixed.seats.into()],
            None => Vec::new(),
        };
        let is_measured = |side: &Choice| top.name("measure") == Some(side.name);
        Ok(Self {
            rules: G::rules(&top.table("rules"))?,
            seed: deals.seed,
            fixed,
            seats,
            scored: top.name("subject.estimator.kind").is_some(),
            measured_side: G::SPEC.sides.iter().position(is_measured),
            set: set_games(settings),
            next: None,
            background: Background::new(settings, &deals, &mut seating, plan)?,
            seating,
            referee: Referee::default(),
        })
    }

    /// The marks of the players that this point is about: the subject if there is one, and
    /// otherwise the measured side. It is `None` if the point is about the whole table.
    fn own_marks(&mut self, game: &G) -> Option<G::Marks> {
        let is_shared = G::gauges_are_shared() && !self.seating.has_subject();
        if G::SPEC.gauges.is_empty() || self.seating.is_uniform() || is_shared {
            return None;
        }
        let seats: Seats = match self.measured_side.filter(|_| !self.seating.has_subject()) {
            Some(side) => game.seats().such_that(|seat| game.role(seat).side() == side),
            None => self.seating.subject_seats(game),
        };
        let mut marks = G::Marks::default();
        let mut lineup = self.seating.lineup(game);
        for seat in seats {
            if let Some(player) = lineup.at(seat) {
                player.mark(&mut marks);
            }
        }
        Some(game.marks_of(seats, marks, self.referee.marks()))
    }

    /// Adds to `counts` all that is measured in the finished game `number`, besides its winner and
    /// its score.
    #[inline]
    fn count(&mut self, game: &G, number: u64, won: bool, counts: &mut OpenCounts) {
        let own_marks = self.own_marks(game);
        let marks = own_marks.as_ref().unwrap_or(self.referee.marks());
        let stretch = (self.set > 1).then(|| Stretches { set: self.set }.of(number));
        game.gauge(marks, &mut |gauge, value| {
            counts.add(Meter::Gauge, gauge, value, 1.0);
            if let Some(stretch) = stretch {
                counts.add(Meter::SetGauge, gauge * Stretches::MOST + stretch, value, 1.0);
            }
        });
        if let Some(stretch) = stretch {
            counts.add(Meter::SetWins, stretch, won.into(), 1.0);
        }
        G::score_guesses(marks, &mut |guesser, round, right| {
            let place = guesser * Scorecard::ROUNDS + round.min(Scorecard::ROUNDS - 1);
            counts.add(Meter::Guess, place, right, 1.0);
        });
        if self.measured_side.is_none() {
            counts.add(Meter::Role, game.role(Seat::SUBJECT).index(), won.into(), 1.0);
        }
        if self.scored {
            count_scores(self.referee.scorecard(), stretch, counts);
        }
    }
}

/// Adds the subject's accuracy by round and by `stretch` of the set, and its calibration.
fn count_scores(card: &Scorecard, stretch: Option<usize>, counts: &mut OpenCounts) {
    for (round, &(gain, room)) in card.rounds.iter().enumerate() {
        // A round with no room for improvement says nothing about accuracy.
        if room > 1e-6 {
            counts.add(Meter::Round, round, gain, room);
        }
    }
    for (tenth, bin) in card.bins.iter().enumerate() {
        if bin.guesses > 0 {
            counts.add(Meter::CalibrationHits, tenth, bin.hits.into(), bin.guesses.into());
            counts.add(Meter::CalibrationStated, tenth, bin.stated.into(), bin.guesses.into());
        }
    }
    if let Some((stretch, accuracy)) = stretch.zip(card.score.accuracy()) {
        counts.add(Meter::SetAccuracy, stretch, accuracy, 1.0);
    }
}

impl<G: Playable> Simulator for PointSimulator<G> {
    fn play(
        &mut self,
        number: u64,
        counts: Option<&mut OpenCounts>,
    ) -> Result<GameOutcome, Message> {
        let (id, mut game) = self.deal(number);
        let remembering = self.background.as_ref().map_or(game.seats(), Background::remembering);
        let lineup = self.seating.lineup(&game);
        let score =
            self.referee.play_remembered_by(remembering, &mut game, id, lineup, self.scored)?;
        let won = self.is_won(&game);
        if let Some(counts) = counts {
            self.count(&game, number, won, counts);
        }
        if let Some(background) = &mut self.background {
            background.play(&self.rules, id, &mut self.seating)?;
        }
        Ok(GameOutcome { won, score })
    }

    fn seats(&self) -> u8 {
        self.seats
    }

    fn learners(&mut self) -> Vec<&mut dyn Trainable> {
        let substitutes = self.background.iter_mut().flat_map(Background::players);
        let mut learners = self.seating.learners();
        learners.extend(substitutes.filter_map(Player::trainable));
        learners
    }
}
