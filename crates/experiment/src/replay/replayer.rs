//! Making the replay that a request asks for, of whichever game its point is on.

use turncoat_core::catalog::Entry;
use turncoat_core::setting::Settings;
use turncoat_core::show::Shown;
use turncoat_core::{BeliefSource, Message, Seat, text, tr};

use super::content::{Believer, Replay, ReplayStep, RoleLabel};
use super::playback::{listener, onlooker};
use super::recording::Recording;
use super::request::{ReplayRequest, Sight};
use super::steps::{StepWriter, Viewpoint};
use crate::engine::Plan;
use crate::registry::{Registry, RegistryError};

/// Makes replays. It keeps the last game, so that another seat's view of it costs little.
#[derive(Default)]
pub struct Replayer {
    last: Option<LastGame>,
}

/// The game that a [`Replayer`] recorded last.
struct LastGame {
    /// The plan that the game belongs to.
    plan: Plan,
    /// The request that the recording answers, without its step and its sight.
    request: ReplayRequest,
    /// The game's moves and players.
    recording: Box<dyn AnyRecording>,
}

/// A [`Recording`] of a game whose type is not known.
trait AnyRecording {
    /// The replay with as much shown as is `asked` for, and as the person may see.
    fn replay(&mut self, asked: Sight) -> Replay;
}

/// Records the game that a request asks for, at a point of a plan.
type Record = fn(&Settings, &Plan, &ReplayRequest) -> Result<Box<dyn AnyRecording>, Message>;

/// The extension of a registered game that lets it be replayed.
struct Recorder(Record);

impl Registry {
    /// Lets a [`Replayer`] replay the games of `G`, and lets a person play in them.
    ///
    /// # Errors
    /// If `G` has not been added.
    pub fn add_replays<G: Shown>(&mut self) -> Result<(), RegistryError> {
        self.game_mut::<G>()?.extend(Recorder(|point, plan, request| {
            Ok(Box::new(Recording::<G>::new(point, plan, request)?))
        }));
        Ok(())
    }
}

impl Replayer {
    /// A replayer that has no game yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Replays the game that `request` names. If there is no such game, it replays the nearest, and
    /// says why in [`Replay::problems`].
    ///
    /// # Errors
    /// If the plan lacks a trained table, its registry can't replay this game, or an earlier game
    /// of the set or of the training can't be finished.
    pub fn replay(&mut self, plan: &Plan, request: &ReplayRequest) -> Result<Replay, Message> {
        let mut wanted = request.game_only();
        wanted.point = request.point.clamp(1, plan.points.len());
        let mut recording = match self.last.take() {
            Some(last) if last.answers(plan, &wanted) => last.recording,
            _ => {
                let point = &plan.points[wanted.point - 1];
                let Recorder(record) = plan.extension_for(point)?;
                record(point, plan, &wanted)?
            }
        };
        let mut replay = recording.replay(request.sight);
        if let Err(why) = request.check(plan) {
            replay.problems.insert(0, why.to_string());
        }
        // After a search, the next request will name the game that was found. A recording that has
        // problems would repeat them, so it answers only the request that had them.
        let answered = if replay.problems.is_empty() { replay.request.game_only() } else { wanted };
        self.last = Some(LastGame { plan: plan.clone(), request: answered, recording });
        Ok(replay)
    }
}

impl LastGame {
    fn answers(&self, plan: &Plan, request: &ReplayRequest) -> bool {
        self.request == *request
            && self.plan == *plan
            && self.plan.registry().is_same(plan.registry())
    }
}

impl<G: Shown> AnyRecording for Recording<G> {
    fn replay(&mut self, asked: Sight) -> Replay {
        let mut problems: Vec<String> = self.problems.iter().map(Message::to_string).collect();
        let person = self.request.person;
        let seats = self.game.seats().len();
        let sight = match asked {
            _ if self.awaits_person() => Sight::of(person),
            Sight::Seat(seat) if usize::from(seat) >= seats => {
                problems.push(text!("This game has only {seats} seats.", seats));
                Sight::Everything
            }
            _ => asked,
        };
        let viewpoint = Viewpoint {
            sight: sight.seat().map(Seat),
            person: person.map(Seat),
            believer: sight.seat().or(person).map_or(Seat::SUBJECT, Seat),
            awaits_person: self.awaits_person(),
        };
        Replay {
            request: ReplayRequest { sight, ..self.request.clone() },
            problems,
            game: self.spec.choice.name.to_owned(),
            games: self.games,
            roles: RoleLabel::all::<G>(),
            steps: self.steps(viewpoint),
            believer: self.believer(viewpoint.believer),
            question: self.person.question.clone(),
            result: self.result(),
        }
    }
}

impl<G: Shown> Recording<G> {
    fn steps(&mut self, viewpoint: Viewpoint) -> Vec<ReplayStep> {
        let playback = self.rewound();
        let has_estimator = self.own_estimator(viewpoint.believer).is_some();
        // No belief is shown while the person plays, so none is worth working out.
        let mut substitute =
            if viewpoint.awaits_person { listener(BeliefSource::blank()) } else { onlooker::<G>() };
        let mut lineup = self.simulator.seating.lineup(&playback.game);
        let believer = match lineup.at(viewpoint.believer) {
            Some(player) if has_estimator => player,
            _ => &mut substitute,
        };
        let mut writer = StepWriter::<G>::new(viewpoint, self.simulator.referee.marks());
        playback.follow(&self.decisions, viewpoint.believer, believer, |moment, believer| {
            writer.add(moment, believer);
        });
        writer.finish()
    }

    /// Says where the belief of `seat` comes from, unless no belief is shown or none is to be had.
    fn believer(&self, seat: Seat) -> Option<Believer> {
        if self.awaits_person() {
            return None;
        }
        let description = match self.own_estimator(seat) {
            Some(own) => text!("By its estimator: {name}.", name = tr(own.choice.label)),
            None => text!(
                "It has no estimator. This is what {name} makes of its view.",
                name = tr(self.estimator_named(G::reference_estimator()?)?.choice.label)
            ),
        };
        Some(Believer::new(seat.0, description))
    }

    /// The estimator that the player in `seat` played with, if it had one.
    fn own_estimator(&self, seat: Seat) -> Option<&'static Entry> {
        self.estimator_named(self.player_names(seat)?.estimator.as_deref()?)
    }

    fn estimator_named(&self, name: &str) -> Option<&'static Entry> {
        self.spec.estimators.iter().find(|entry| entry.choice.name == name)
    }
}
