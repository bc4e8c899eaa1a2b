//! The first pass of a replay: playing one game just as a run does, and recording every move.

use std::rc::Rc;

use turncoat_core::catalog::GameSpec;
use turncoat_core::setting::{Scope, Settings};
use turncoat_core::show::Shown;
use turncoat_core::{BeliefSource, Decision, GameId, Message, Player, Seat, message};

use super::person::{Person, PersonProgress};
use super::playback::Playback;
use super::request::{Action, Find, ReplayRequest};
use super::seek::Seeker;
use crate::engine::{Plan, PlayerNames, PointSimulator, Simulator};
use crate::schema::GAMES;
use crate::{limits, words};

/// One game's moves, and the players who made them.
pub(super) struct Recording<G: Shown> {
    /// The description of the game, with any players that have been added to it.
    pub spec: &'static GameSpec,
    /// The rules and the players, as they stand after the game.
    pub simulator: PointSimulator<G>,
    /// The seed and the number of the game.
    pub id: GameId,
    /// The request for exactly this game.
    pub request: ReplayRequest,
    /// The number of games that the point has.
    pub games: u64,
    /// Why this is not quite the game that was asked for, or why it stopped.
    pub problems: Vec<Message>,
    /// Every move, in order.
    pub decisions: Vec<Decision<G::Move>>,
    /// How far the person's actions went.
    pub person: PersonProgress,
    /// The game after its last move.
    pub game: G,
}

impl<G: Shown> Recording<G> {
    /// Plays the game of `point` that is `asked` for or, with a problem noted, the nearest there is.
    pub fn new(point: &Settings, plan: &Plan, asked: &ReplayRequest) -> Result<Self, Message> {
        let games = Scope::new(point).whole(&GAMES);
        let mut seeker = Seeker::<G>::new(point, plan)?;
        let mut problems = Vec::new();
        let mut request = nearest_request(&mut seeker, asked, games, &mut problems)?;
        seeker.seek(request.game - 1)?;

        let mut simulator = seeker.simulator;
        let (id, mut game) = simulator.deal(request.game - 1);
        let progress = Rc::default();
        let agent = Person::<G>::new(&request.actions, &progress);
        let mut persons_player = Player::new(Box::new(agent), BeliefSource::blank());
        let mut lineup = simulator.seating.lineup(&game);
        if let Some(seat) = request.person {
            lineup.put(Seat(seat), &mut persons_player);
        }
        let mut decisions = Vec::new();
        let played = simulator.referee.play_explained(
            &mut game,
            id,
            lineup,
            simulator.scored,
            &mut decisions,
        );
        let person: PersonProgress = progress.take();

        // A game that a script has stopped is shown up to there. A question to the person also
        // stops the game, but is no problem.
        if let Err(fault) = played
            && person.question.is_none()
        {
            problems.push(fault.into());
        }
        if let Err(problem) = drop_unused_actions(&mut request, &person) {
            problems.push(problem);
        }
        let spec = plan.registry().spec_of::<G>();
        Ok(Self { spec, simulator, id, request, games, problems, decisions, person, game })
    }

    /// The game as it was dealt, ready to be gone through again.
    pub fn rewound(&self) -> Playback<G> {
        Playback::deal(&self.simulator.rules, &self.simulator.fixed, self.id)
    }

    /// The agent and the estimator in `seat`, unless the person sits there.
    pub fn player_names(&self, seat: Seat) -> Option<&PlayerNames> {
        if self.request.person == Some(seat.0) {
            return None;
        }
        self.simulator.seating.player_names(&self.game, seat)
    }

    /// Whether the game has stopped at a question to the person.
    pub fn awaits_person(&self) -> bool {
        self.person.question.is_some()
    }
}

/// The request for a game and a seat that exist, with any search carried out. Where it falls short
/// of the one `asked`, the reason is added to `problems`.
fn nearest_request<G: Shown>(
    seeker: &mut Seeker<'_, G>,
    asked: &ReplayRequest,
    games: u64,
    problems: &mut Vec<Message>,
) -> Result<ReplayRequest, Message> {
    let seats = seeker.simulator.seats();
    let mut request = ReplayRequest {
        game: asked.game.clamp(1, games),
        find: None,
        person: asked.person.map(|seat| seat.min(seats - 1)),
        ..asked.clone()
    };
    if let Some(wanted) = asked.find
        && request.game == asked.game
    {
        let start = request.game - 1;
        let end = games.min(start + limits::SEARCHED_GAMES);
        match seeker.find(start..end, wanted)? {
            Some(found) => request.game = found + 1,
            None => problems.push(none_found(wanted, request.game, end)),
        }
    }
    if request.person != asked.person {
        problems.push(message!("no-seat", "This game has only {seats} seats.", seats));
    }
    Ok(request)
}

fn none_found(wanted: Find, first_game: u64, last_game: u64) -> Message {
    let first = words::count(first_game);
    let last = words::count(last_game);
    match wanted {
        Find::Win => message!("no-win", "Games {first} to {last} have no win.", first, last),
        Find::Loss => message!("no-loss", "Games {first} to {last} have no loss.", first, last),
    }
}

/// Drops the actions of `request` that were not carried out, and fails if they should have been.
fn drop_unused_actions(
    request: &mut ReplayRequest,
    person: &PersonProgress,
) -> Result<(), Message> {
    let unused = request.actions.split_off(person.actions_used);
    // A person may go on marking seats while the last moves of the game are being shown.
    let is_late_mark =
        |action: &Action| matches!(action, Action::Mark { .. }) && person.question.is_none();
    if unused.iter().all(is_late_mark) {
        return Ok(());
    }
    let moves = request.actions.iter().filter(|action| matches!(action, Action::Move { .. }));
    Err(message!(
        "illegal-turn",
        "Move {number} of this link is not legal, so the game is shown up to there.",
        number = moves.count() + 1
    ))
}
