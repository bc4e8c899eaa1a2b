//! The loop that plays a game from the deal to its end.

use crate::game::MAX_MOVES;
use crate::why::Reason;
use crate::{
    Belief, Events, Fault, Game, GameId, Lineup, Message, Player, Score, Scorecard, Seat, Seats,
    message,
};

/// One move of a game, and why it was made.
#[derive(Clone, Debug)]
pub struct Decision<M> {
    /// The seat that moved.
    pub seat: Seat,
    /// The move that it made.
    pub choice: M,
    /// The reasons that its agent gave.
    pub reason: Reason,
}

/// Plays games between players, and tells each player only what its seat may know.
///
/// A game takes two calls, [`Referee::deal`] and [`Referee::play`], so that the caller can seat the
/// players by the roles that were dealt. Reuse one referee for many games: it then allocates
/// nothing per move. For players that remember earlier games, call [`Player::meet`] at the start
/// of each set.
///
/// # Example
///
/// This plays one game of [Spy Hunt](Game#example), keeps its events, and scores the belief of a
/// subject who is told the role of one of the two other players.
///
/// ```
/// # mod spy_hunt { include!(concat!(env!("CARGO_MANIFEST_DIR"), "/doc/spy_hunt.rs")); }
/// use spy_hunt::{Card, Rules, SpyHunt};
/// use turncoat_core::{BeliefSource, Game, GameId, Lineup, OracleKind, Player, Referee, Uniform};
///
/// let random_player = |beliefs| Player::new(Box::new(Uniform::default()), beliefs);
/// let mut players = [
///     random_player(BeliefSource::from_oracle(OracleKind::Known(1), None)),
///     random_player(BeliefSource::blank()),
///     random_player(BeliefSource::blank()),
/// ];
///
/// let mut referee = Referee::<SpyHunt>::recording();
/// let id = GameId { seed: 1, number: 0 };
/// let mut game = referee.deal(&Rules { reliability: 0.8 }, &[Card::Citizen], id);
/// let mut lineup = Lineup::default();
/// lineup.seat(game.seats(), &mut players);
/// let scored = true;
/// let score = referee.play(&mut game, id, lineup, scored)?;
///
/// assert_eq!(referee.record().len(), 3);
/// assert_eq!(score.accuracy(), Some(0.5));
/// # Ok::<(), turncoat_core::Fault>(())
/// ```
pub struct Referee<G: Game> {
    /// The events that have not yet been passed on to the players.
    events: Events<G::Event>,
    /// What the agents reported about the last game.
    marks: G::Marks,
    /// The subject's scores in the last game that was scored.
    scorecard: Scorecard,
    /// Every event of the game so far, or `None` if this referee keeps no record.
    record: Option<Vec<G::Event>>,
}

impl<G: Game> Default for Referee<G> {
    /// Creates a referee that keeps no record of events.
    fn default() -> Self {
        Self {
            events: Events::muted(),
            marks: G::Marks::default(),
            scorecard: Scorecard::default(),
            record: None,
        }
    }
}

impl<G: Game> Referee<G> {
    /// Creates a referee that keeps each game's events, for [`Referee::record`] to return.
    pub fn recording() -> Self {
        Self { record: Some(Vec::new()), ..Self::default() }
    }

    /// Deals game `id`. The first seats get the roles in `fixed`, as in [`Game::deal`].
    ///
    /// The referee holds the events of the deal, so play this game before dealing another.
    pub fn deal(&mut self, rules: &G::Rules, fixed: &[G::Role], id: GameId) -> G {
        if let Some(record) = &mut self.record {
            record.clear();
        }
        self.events.clear();
        self.events.set_muted(false);
        G::deal(rules, fixed, id.chance(), &mut self.events)
    }

    /// Plays the game that was just dealt to its end. [`Game::winners`] then has the result.
    ///
    /// If `scored` is true, the belief of [`Seat::SUBJECT`] is scored once a round, at the first
    /// decision that [`Game::is_scored`] accepts. Otherwise the returned score is empty.
    ///
    /// # Errors
    /// Fails if a seat that must move is empty, if an agent fails or makes an illegal move, or if
    /// the game does not end within a million moves.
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

    /// Plays like [`Referee::play`], but only the seats in `remembering` carry what they learned
    /// into later games. The other seats' estimators are not shown the roles at the end, and their
    /// agents are told to forget the game.
    ///
    /// # Errors
    /// Fails for the same reasons as [`Referee::play`].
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

    /// Plays the same moves as [`Referee::play`], and appends each to `decisions` with its reasons.
    ///
    /// Estimators are not shown the roles at the end, so a replay can take them through the same
    /// game again as if for the first time.
    ///
    /// # Errors
    /// Fails for the same reasons as [`Referee::play`].
    pub fn play_explained(
        &mut self,
        game: &mut G,
        id: GameId,
        players: Lineup<'_, G>,
        scored: bool,
        decisions: &mut Vec<Decision<G::Move>>,
    ) -> Result<Score, Fault> {
        let everyone = game.seats();
        self.run::<true>(game, id, players, scored, everyone, decisions)
    }

    /// Returns the subject's scores in the last game that was scored.
    pub fn scorecard(&self) -> &Scorecard {
        &self.scorecard
    }

    /// Returns every event of the last game, secrets included. It is empty unless the referee was
    /// created by [`Referee::recording`].
    pub fn record(&self) -> &[G::Event] {
        self.record.as_deref().unwrap_or_default()
    }

    /// Returns what the agents reported about the last game.
    pub fn marks(&self) -> &G::Marks {
        &self.marks
    }

    /// Plays a game to its end. `EXPLAINED` says whether to fill `decisions`. It is a constant so
    /// that the loop of an ordinary game holds none of that code.
    #[inline]
    fn run<const EXPLAINED: bool>(
        &mut self,
        game: &mut G,
        id: GameId,
        mut players: Lineup<'_, G>,
        scored: bool,
        remembering: Seats,
        decisions: &mut Vec<Decision<G::Move>>,
    ) -> Result<Score, Fault> {
        let listeners = begin_players(game, id, &mut players);
        let muted = listeners.is_empty() && self.record.is_none();
        self.events.set_muted(muted);

        let mut scorer = None;
        if scored {
            self.scorecard = Scorecard::default();
            scorer = Some(Scorer::new(game));
        }

        self.deliver_events(game, listeners, &mut players);
        let mut moves = 0;
        while let Some(seat) = game.decider() {
            let fault = |cause| Fault { id, seat, cause };
            let Some(player) = players.at(seat) else {
                return Err(fault(message!("empty-seat", "Nobody sits there.")));
            };
            if let Some(scorer) = &mut scorer
                && seat == Seat::SUBJECT
            {
                scorer.score_if_due(game, player, &mut self.scorecard);
            }

            let choice = if EXPLAINED {
                let (choice, reason) =
                    player.decide_explained(game, seat).map_err(|cause| fault(*cause))?;
                decisions.push(Decision { seat, choice, reason });
                choice
            } else {
                player.decide(game.view(seat)).map_err(|cause| fault(*cause))?
            };
            if game.apply(choice, &mut self.events).is_err() {
                return Err(fault(illegal_move(game, seat, choice)));
            }
            if !muted {
                self.deliver_events(game, listeners, &mut players);
            }

            moves += 1;
            if moves == MAX_MOVES {
                return Err(fault(message!("endless", "It passed {moves} moves.", moves)));
            }
        }

        self.end_agents(game, remembering, &mut players);
        if !EXPLAINED && !listeners.is_empty() {
            reveal_roles(game, listeners & remembering, &mut players);
        }
        Ok(if scored { self.scorecard.score } else { Score::default() })
    }

    /// Records the pending events, and passes each to the `listeners` that witness it.
    #[inline]
    fn deliver_events(&mut self, game: &G, listeners: Seats, players: &mut Lineup<'_, G>) {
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

    /// Tells every agent that the game is over, and collects its marks.
    #[inline]
    fn end_agents(&mut self, game: &G, remembering: Seats, players: &mut Lineup<'_, G>) {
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
    }
}

/// Starts the game for every player, and returns the seats that listen to events.
#[inline]
fn begin_players<G: Game>(game: &G, id: GameId, players: &mut Lineup<'_, G>) -> Seats {
    let mut listeners = Seats::NONE;
    for seat in game.seats() {
        if let Some(player) = players.at(seat) {
            let listens = player.begin_refereed(game, id, seat);
            if listens {
                listeners = listeners.with(seat);
            }
        }
    }
    listeners
}

/// Shows every role of the finished game to the estimators in `seats`.
#[inline]
fn reveal_roles<G: Game>(game: &G, seats: Seats, players: &mut Lineup<'_, G>) {
    // An array saves an allocation. Its unused end repeats the last role, and is cut off below.
    let last = game.seats().len() - 1;
    let roles: [G::Role; Seat::MAX] =
        std::array::from_fn(|index| game.role(Seat(index.min(last) as u8)));
    for seat in seats {
        if let Some(player) = players.at(seat)
            && let Some(estimator) = player.belief_source.estimator()
        {
            estimator.reveal(&roles[..=last]);
        }
    }
}

/// Scores the subject's belief once in each round of a game.
struct Scorer<G: Game> {
    /// What the subject believed at the deal.
    blank: Belief<G::Role>,
    /// The seats whose roles the subject did not know at the deal.
    hidden: Seats,
    /// The last round in which the belief was scored.
    scored_round: Option<u32>,
}

impl<G: Game> Scorer<G> {
    /// Creates a scorer for a game that has just been dealt.
    #[inline]
    fn new(game: &G) -> Self {
        let blank = G::blank_belief(game.view(Seat::SUBJECT));
        let hidden = blank.in_doubt(game.seats());
        Self { blank, hidden, scored_round: None }
    }

    /// Adds the subject's belief to `scorecard`, if it faces the round's first scored decision.
    #[inline]
    fn score_if_due(&mut self, game: &G, subject: &mut Player<G>, scorecard: &mut Scorecard) {
        let view = game.view(Seat::SUBJECT);
        if G::is_scored(view) && self.scored_round != Some(game.round()) {
            self.scored_round = Some(game.round());
            let belief = subject.belief(view);
            scorecard.add(game.round(), belief, &self.blank, self.hidden, |seat| game.role(seat));
        }
    }
}

/// Tells the author of an agent that its `choice` is illegal, and what it could have chosen.
#[cold]
fn illegal_move<G: Game>(game: &G, seat: Seat, choice: G::Move) -> Message {
    const MOST_EXAMPLES: usize = 8;
    let mut moves = Vec::new();
    G::legal_moves(game.view(seat), &mut moves);
    moves.truncate(MOST_EXAMPLES);
    message!(
        "illegal-move",
        "{choice} is illegal. Its legal moves include {moves}. Moves count seats from 0, so this \
         seat is {seat} in them.",
        choice = format!("{choice:?}"),
        moves = format!("{moves:?}"),
        seat = format!("{seat:?}")
    )
}
