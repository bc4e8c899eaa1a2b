//! The loop that plays a game from the deal to its end.

use crate::why::Reason;
use crate::{Events, Game, GameId, Message, Player, Score, Scorecard, Seat, Seats, message};

/// Far beyond any real game; it turns an endless one into an error.
pub(crate) const MAX_MOVES: u32 = 1_000_000;

/// Who sits where in one game. Players are borrowed, so that they keep their memory between games.
pub struct Lineup<'a, G: Game>([Option<&'a mut Player<G>>; Seat::MAX]);

impl<G: Game> Default for Lineup<'_, G> {
    fn default() -> Self {
        Self([const { None }; Seat::MAX])
    }
}

impl<'a, G: Game> Lineup<'a, G> {
    /// Gives each of `seats` to the player with the same index in `players`.
    #[inline]
    pub fn seat(&mut self, seats: Seats, players: &'a mut [Player<G>]) {
        for (at, (place, player)) in self.0.iter_mut().zip(players).enumerate() {
            if seats.contains(Seat(at as u8)) {
                *place = Some(player);
            }
        }
    }

    /// Puts `player` in `seat`, in place of whoever had it.
    pub fn put(&mut self, seat: Seat, player: &'a mut Player<G>) {
        self.0[seat.index()] = Some(player);
    }

    /// Whoever is in `seat`.
    #[inline]
    pub fn at(&mut self, seat: Seat) -> Option<&mut Player<G>> {
        self.0[seat.index()].as_deref_mut()
    }
}

/// A game that could not be finished.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    /// The game.
    pub id: GameId,
    /// The seat that was deciding.
    pub seat: Seat,
    /// What went wrong.
    pub cause: Message,
}

impl From<Fault> for Message {
    fn from(fault: Fault) -> Self {
        let mut message = message!(
            "game-fault",
            "Game {game} of seed {seed} stopped at seat {seat}. {cause}",
            game = fault.id.number + 1,
            seed = fault.id.seed,
            seat = fault.seat.0 + 1,
            cause = fault.cause
        );
        message.args.extend(fault.cause.args);
        message
    }
}

/// One move of a game, and why it was made.
#[derive(Clone, Debug)]
pub struct Decision<M> {
    /// Whose it was.
    pub seat: Seat,
    /// The move.
    pub choice: M,
    /// The agent's own account.
    pub reason: Reason,
}

/// Holds the truth, and tells each player only its share. Reused, it allocates nothing per move.
pub struct Referee<G: Game> {
    events: Events<G::Event>,
    marks: G::Marks,
    card: Scorecard,
    /// Every event of the game, if they are to be kept.
    record: Option<Vec<G::Event>>,
}

impl<G: Game> Default for Referee<G> {
    fn default() -> Self {
        Self {
            events: Events::muted(),
            marks: G::Marks::default(),
            card: Scorecard::default(),
            record: None,
        }
    }
}

impl<G: Game> Referee<G> {
    /// One that keeps each game's [`Referee::record`].
    pub fn recording() -> Self {
        Self { record: Some(Vec::new()), ..Self::default() }
    }

    /// Deals game `id`, to be given to [`Referee::play`] once its roles have decided the seating.
    pub fn deal(&mut self, rules: &G::Rules, fixed: &[G::Role], id: GameId) -> G {
        self.record.iter_mut().for_each(Vec::clear);
        self.events.clear();
        self.events.set_muted(false);
        G::deal(rules, fixed, id.chance(), &mut self.events)
    }

    /// Plays the game just dealt to its end.
    ///
    /// If `scored`, the subject's belief is scored once a round: see [`Game::is_scored`].
    ///
    /// # Errors
    /// If an agent fails or makes an illegal move, or the game does not end.
    pub fn play(
        &mut self,
        game: &mut G,
        id: GameId,
        players: Lineup<'_, G>,
        scored: bool,
    ) -> Result<Score, Fault> {
        let everyone = game.seats();
        self.play_remembered_by(everyone, game, id, players, scored)
    }

    /// As [`Referee::play`], but only the seats in `remembering` take what they learned into later
    /// games. The others' estimators are not shown the roles, and their agents forget the game.
    ///
    /// # Errors
    /// As [`Referee::play`].
    pub fn play_remembered_by(
        &mut self,
        remembering: Seats,
        game: &mut G,
        id: GameId,
        players: Lineup<'_, G>,
        scored: bool,
    ) -> Result<Score, Fault> {
        self.run::<false>(game, id, players, scored, remembering, &mut Vec::new())
    }

    /// As [`Referee::play`], move for move, adding each to `minutes`. Estimators are not shown the roles
    /// at the end, so they can follow the same game again as if for the first time.
    ///
    /// # Errors
    /// As [`Referee::play`].
    pub fn play_aloud(
        &mut self,
        game: &mut G,
        id: GameId,
        players: Lineup<'_, G>,
        scored: bool,
        minutes: &mut Vec<Decision<G::Move>>,
    ) -> Result<Score, Fault> {
        let everyone = game.seats();
        self.run::<true>(game, id, players, scored, everyone, minutes)
    }

    #[inline]
    fn run<const ALOUD: bool>(
        &mut self,
        game: &mut G,
        id: GameId,
        mut players: Lineup<'_, G>,
        scored: bool,
        remembering: Seats,
        minutes: &mut Vec<Decision<G::Move>>,
    ) -> Result<Score, Fault> {
        let listeners = game
            .seats()
            .such_that(|seat| players.at(seat).is_some_and(|player| player.sit(game, id, seat)));
        let muted = listeners.is_empty() && self.record.is_none();
        self.events.set_muted(muted);
        let blank = scored.then(|| G::blank_belief(game.view(Seat::SUBJECT)));
        let hidden = blank.as_ref().map_or(Seats::NONE, |blank| blank.in_doubt(game.seats()));
        let (mut scored_round, mut moves) = (None, 0);
        if scored {
            self.card = Scorecard::default();
        }

        self.announce(game, listeners, &mut players);
        while let Some(seat) = game.decider() {
            let fault = |cause: Message| Fault { id, seat, cause };
            let player = players
                .at(seat)
                .ok_or_else(|| fault(message!("empty-seat", "Nobody sits there.")))?;
            if let Some(blank) = &blank
                && seat == Seat::SUBJECT
                && G::is_scored(game.view(seat))
                && scored_round.replace(game.round()) != Some(game.round())
            {
                let belief = player.belief(game.view(seat));
                self.card.add(game.round(), belief, blank, hidden, |other| game.role(other));
            }
            let choice = if ALOUD {
                let (choice, reason) = player.decide_aloud(game, seat);
                choice.inspect(|&choice| minutes.push(Decision { seat, choice, reason }))
            } else {
                player.decide(game.view(seat))
            };
            let choice = choice.map_err(|cause| fault(*cause))?;
            if game.apply(choice, &mut self.events).is_err() {
                let choice = format!("{choice:?}");
                return Err(fault(message!("illegal-move", "{choice} is illegal.", choice)));
            }
            if !muted {
                self.announce(game, listeners, &mut players);
            }
            moves += 1;
            if moves == MAX_MOVES {
                return Err(fault(message!("endless", "It passed {moves} moves.", moves)));
            }
        }
        self.marks = G::Marks::default();
        for seat in game.seats() {
            if let Some(player) = players.at(seat) {
                player.agent.end(game.view(seat), game.winners().contains(seat));
                player.agent.mark(&mut self.marks);
                if !remembering.contains(seat) {
                    player.agent.forget_game();
                }
            }
        }
        if !ALOUD && !listeners.is_empty() {
            let last = game.seats().len() - 1;
            let roles: [G::Role; Seat::MAX] =
                std::array::from_fn(|at| game.role(Seat(at.min(last) as u8)));
            for seat in listeners & remembering {
                if let Some(learner) = players.at(seat).and_then(|player| player.insight.learner())
                {
                    learner.reveal(&roles[..=last]);
                }
            }
        }
        Ok(if scored { self.card.score } else { Score::default() })
    }

    /// The subject's scores in the last game that was scored.
    pub fn scorecard(&self) -> &Scorecard {
        &self.card
    }

    /// Everything that happened in the last game, secrets included, if it is [`Referee::recording`].
    pub fn record(&self) -> &[G::Event] {
        self.record.as_deref().unwrap_or_default()
    }

    /// What the players reported of the last game.
    pub fn marks(&self) -> &G::Marks {
        &self.marks
    }

    #[inline]
    fn announce(&mut self, game: &G, listeners: Seats, players: &mut Lineup<'_, G>) {
        if let Some(record) = &mut self.record {
            record.extend_from_slice(self.events.as_slice());
        }
        for event in self.events.as_slice() {
            for seat in listeners {
                if let Some(seen) = game.witness(event, seat)
                    && let Some(player) = players.at(seat)
                {
                    player.observe(&seen);
                }
            }
        }
        self.events.clear();
    }
}
