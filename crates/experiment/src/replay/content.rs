//! What a replay holds: only what the chosen seat may see, and nothing that needs an engine.

use std::any::Any;

use serde::{Deserialize, Serialize};
use turncoat_core::catalog::Playable;
use turncoat_core::show::{Line, Pick};
use turncoat_core::why::Reason;
use turncoat_core::{Message, Role, tr};

use super::request::ReplayRequest;
use crate::engine::missing;

/// A game, or as much of it as has been played, step by step.
///
/// `S` is the type of each step's picture. A [`Replayer`](super::Replayer) can replay any
/// registered game, so it gives [`AnyScene`]s. [`Replay::try_map_scenes`] turns those into a type
/// that can be matched on, compared and serialised.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Replay<S = AnyScene> {
    /// The request for exactly this replay, which may differ from the one that was made.
    pub request: ReplayRequest,
    /// Sentences that say why this is not quite what was asked for, or why the game stopped.
    pub problems: Vec<String>,
    /// The name of the game in its registry.
    pub game: String,
    /// The number of games that its point has.
    pub games: u64,
    /// Each of the game's roles. Elsewhere in the replay, a role is a place in this list.
    pub roles: Vec<RoleLabel>,
    /// The deal, and then every move that anything came of.
    pub steps: Vec<ReplayStep<S>>,
    /// Whose belief the steps hold. There is none while a person is still playing.
    pub believer: Option<Believer>,
    /// What the person must decide, if the game is waiting for them.
    pub question: Option<Question>,
    /// How the game ended, if it has.
    pub result: Option<GameResult>,
}

/// The [`Shown::Scene`](turncoat_core::show::Shown::Scene) of a game whose type is not known.
#[derive(Debug)]
pub struct AnyScene(Box<dyn Any>);

/// What came of one move, or of one round of simultaneous moves.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ReplayStep<S = AnyScene> {
    /// The day or the round in which its moves were made. Its last lines may tell how the next began.
    pub when: String,
    /// The commentary, which is empty if it all happened out of sight.
    pub lines: Vec<Line>,
    /// The picture of the game afterwards.
    pub scene: S,
    /// Each seat's role, where that is known.
    pub roles: Vec<Option<u8>>,
    /// The agents' moves that led to it.
    pub moves: Vec<Move>,
    /// For each seat, the chance that [`Replay::believer`] gives it of being on each side.
    pub belief: Vec<Vec<f32>>,
}

/// One agent's move.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Move {
    /// The seat that made the move.
    pub seat: u8,
    /// The move in a few words.
    pub what: String,
    /// The agent's own account of why it made the move.
    pub why: Reason,
}

/// One of a game's roles, as people are shown it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RoleLabel {
    /// The name of the role in the reader's language.
    pub label: String,
    /// The place of the role's side among the game's sides.
    pub side: u8,
}

/// Whose belief a replay shows, and where that belief comes from.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Believer {
    /// The seat whose view the belief rests on.
    pub seat: u8,
    /// A sentence that names the estimator.
    pub description: String,
}

/// A decision for the person.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Question {
    /// What the person is asked.
    pub text: String,
    /// Each legal move, as the picks that lead to it.
    pub offers: Vec<Vec<Pick>>,
}

/// How a game ended.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct GameResult {
    /// Whether the person won or, if no person played, whether the measured seat or side did.
    pub won: bool,
    /// Who was in each seat, and how they did.
    pub seats: Vec<SeatResult>,
    /// How well the person judged the others, if a person played and had anything to judge.
    pub accuracy: Option<MarkAccuracy>,
    /// The game as its community's tools read it, if it has such a format.
    pub log: Option<String>,
}

/// Who was in one seat, and how they did.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SeatResult {
    /// The name of the agent, or `None` for the person.
    pub agent: Option<String>,
    /// What to call the player, in the reader's language.
    pub label: String,
    /// The player's role, as a place in [`Replay::roles`].
    pub role: u8,
    /// Whether the player won.
    pub won: bool,
}

/// The accuracy of a person's marks, beside what sound reasoning would have reached.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct MarkAccuracy {
    /// The accuracy of the person's marks.
    pub person: f64,
    /// The accuracy of the game's reference estimator, from the same seat at the same moments.
    pub estimator: f64,
}

impl<S> Replay<S> {
    /// An unfinished replay of the game called `game`, for one that is made from a log and not from
    /// an experiment. Its other fields can then be set.
    pub fn new(game: &str, roles: Vec<RoleLabel>, steps: Vec<ReplayStep<S>>) -> Self {
        Self {
            request: ReplayRequest::default(),
            problems: Vec::new(),
            game: game.to_owned(),
            games: 1,
            roles,
            steps,
            believer: None,
            question: None,
            result: None,
        }
    }

    /// The same replay with each scene converted. For a replay of the game `G`, pass
    /// `AnyScene::downcast::<G::Scene>`.
    ///
    /// # Errors
    /// If `convert` gives `None`, which means that it does not know this game.
    pub fn try_map_scenes<T>(
        self,
        mut convert: impl FnMut(S) -> Option<T>,
    ) -> Result<Replay<T>, Message> {
        let mut steps = Vec::with_capacity(self.steps.len());
        for ReplayStep { when, lines, scene, roles, moves, belief } in self.steps {
            let scene = convert(scene).ok_or_else(|| missing(&self.game))?;
            steps.push(ReplayStep { when, lines, scene, roles, moves, belief });
        }
        Ok(Replay {
            request: self.request,
            problems: self.problems,
            game: self.game,
            games: self.games,
            roles: self.roles,
            steps,
            believer: self.believer,
            question: self.question,
            result: self.result,
        })
    }
}

impl AnyScene {
    pub(super) fn new(scene: impl Any) -> Self {
        Self(Box::new(scene))
    }

    /// Whether the scene is a `T`.
    pub fn is<T: Any>(&self) -> bool {
        self.0.is::<T>()
    }

    /// The scene, if it is a `T`.
    pub fn downcast<T: Any>(self) -> Option<T> {
        self.0.downcast().ok().map(|scene| *scene)
    }
}

impl RoleLabel {
    /// A role called `label`, on the side with this place.
    pub fn new(label: String, side: u8) -> Self {
        Self { label, side }
    }

    /// Each of the roles of `G`, in their order.
    pub fn all<G: Playable>() -> Vec<Self> {
        let label =
            |role: &G::Role| Self::new(tr(G::SPEC.roles[role.index()].label), role.side() as u8);
        G::Role::ALL.iter().map(label).collect()
    }
}

impl Believer {
    /// The belief of `seat`, with a sentence that names its estimator.
    pub fn new(seat: u8, description: String) -> Self {
        Self { seat, description }
    }
}

impl Question {
    /// Asks `text`, with a choice among `offers`.
    pub fn new(text: String, offers: Vec<Vec<Pick>>) -> Self {
        Self { text, offers }
    }
}

impl GameResult {
    /// A result with no accuracy and no log.
    pub fn new(won: bool, seats: Vec<SeatResult>) -> Self {
        Self { won, seats, accuracy: None, log: None }
    }
}

impl SeatResult {
    /// The result of one seat, from each of its fields.
    pub fn new(agent: Option<String>, label: String, role: u8, won: bool) -> Self {
        Self { agent, label, role, won }
    }
}

impl MarkAccuracy {
    /// The accuracy of a `person`, beside that of the reference `estimator`.
    pub fn new(person: f64, estimator: f64) -> Self {
        Self { person, estimator }
    }
}
