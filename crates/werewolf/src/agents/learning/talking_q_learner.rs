//! The Q-learner that also learns what to say, and can act on what it knows.

use turncoat_core::catalog::Entry;
use turncoat_core::learning::settings::{
    CONFIDENCE, EPSILON, EXPLORATION, MAX_STATES, TEMPERATURE,
};
use turncoat_core::learning::{Learner, Sketch, State, Trainable, Update};
use turncoat_core::setting::{Choice, Kind, Scope, Setting, Settings};
use turncoat_core::{Agent, Message, Seat, Seats, Stream, Turn, no_move};

use super::learner_options::LearnerOptions;
use super::situation::{self, Decision, PlayerKind, Situation, Speech, action_bits};
use crate::{Move, Prompt, Role, Sentence, Species, Statement, View, Werewolf};

/// It may speak in this many turns at the start of each day.
const SPEAKING_TURNS: u8 = 4;

const LEAST_STEP: Setting = Setting::new(
    "least_step",
    "Least step",
    "At first a move's value is the average of its results, so each new game changes it less. That \
     step stops shrinking at this size, so that the learner never stops learning.",
    Kind::Number { min: 0.0, max: 0.1, step: 0.001, default: 0.005 },
);

const SETTINGS: &[Setting] =
    &[EXPLORATION, EPSILON, TEMPERATURE, CONFIDENCE, LEAST_STEP, MAX_STATES];

pub(crate) const ENTRY: Entry = Entry {
    learns: true,
    ..Entry::new(
        Choice::new("q-talker", "Talking Q-learner"),
        "It learns by trial and error both whom to pick and when to claim a role, report, accuse \
         or lie. It thinks in kinds of player rather than seat numbers, so it fits a village of \
         any size.",
        SETTINGS,
    )
    .without_estimator()
};

pub(crate) fn build(settings: &Scope<'_>) -> Box<dyn Agent<Werewolf>> {
    Box::new(TalkingQLearner::new(TalkingQLearnerOptions::read(settings)))
}

/// The options of a [`TalkingQLearner`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TalkingQLearnerOptions {
    /// How the agent explores, and how large its table may grow.
    pub learner: LearnerOptions,
    /// The least that one game moves a value. Until 1 ÷ visits has shrunk to this, a value is the
    /// mean of its rewards.
    pub least_step: f64,
}

impl TalkingQLearnerOptions {
    fn read(settings: &Scope<'_>) -> Self {
        Self { learner: LearnerOptions::read(settings), least_step: settings.number(&LEAST_STEP) }
    }
}

impl Default for TalkingQLearnerOptions {
    fn default() -> Self {
        Self::read(&Scope::new(&Settings::new()))
    }
}

/// Learns when to claim, report, accuse and lie, as well as whom to choose.
///
/// In the first four turns of each day it chooses what to say. To accuse, to vote or to act at
/// night, it chooses a kind of player, such as a claimed seer or a proven liar. Its state names no
/// seats, so it fits any village. It learns from every game that it plays until its [`Learner`] is
/// frozen, which [`Agent::trainable`] gives access to.
///
/// The agent is Turncoat's own extension of the [`QLearner`](super::QLearner).
pub struct TalkingQLearner {
    /// Its table of values, and the rules for exploring and updating that.
    learner: Learner,
    /// The player whom it last accused in this game, or nobody.
    accused: Seats,
    /// The number of its findings that it has reported.
    findings_reported: usize,
}

impl TalkingQLearner {
    /// Makes an agent that has learned nothing yet.
    pub fn new(options: TalkingQLearnerOptions) -> Self {
        let update = Update { least_step: options.least_step, averages: true, discount: None };
        Self {
            learner: options.learner.learner(update),
            accused: Seats::NONE,
            findings_reported: 0,
        }
    }

    /// Chooses a kind of player from its table, and follows the declared votes within that kind.
    fn choose_target(
        &mut self,
        decision: Decision,
        situation: &Situation,
        view: View<'_>,
        stream: &mut Stream,
    ) -> Option<Seat> {
        let state = situation.target_state(decision);
        let kind = PlayerKind::ALL[self.learner.choose(state, situation.present_kinds(), stream)];
        let players = situation.players(kind);
        stream.pick(view.village.minutes.declared.leaders(players).or(players))
    }

    /// Chooses whom to speak against, and remembers that.
    fn accuse(
        &mut self,
        situation: &Situation,
        view: View<'_>,
        stream: &mut Stream,
    ) -> Option<Seat> {
        let target = self.choose_target(Decision::Accuse, situation, view, stream)?;
        self.accused = Seats::only(target);
        Some(target)
    }

    fn speak(&mut self, view: View<'_>, stream: &mut Stream) -> Option<Statement> {
        let own = view.own;
        let situation = Situation::of(view, self.accused);
        let next_finding = own.findings.get(self.findings_reported);
        let is_open = |speech| match speech {
            Speech::ClaimSeer => !view.has_claimed(Role::Seer),
            Speech::ClaimVillager => !view.has_claimed(Role::Villager),
            Speech::ReportFinding => next_finding.is_some(),
            Speech::Wait | Speech::CallWolf | Speech::DeclareVote => true,
        };
        let open_speeches = action_bits(&Speech::ALL, is_open);
        let state = situation.speech_state(view.village.talk.turn);

        match Speech::ALL[self.learner.choose(state, open_speeches, stream)] {
            Speech::Wait => None,
            Speech::ClaimSeer => Some(Statement::ComingOut(own.me, Role::Seer)),
            Speech::ClaimVillager => Some(Statement::ComingOut(own.me, Role::Villager)),
            Speech::ReportFinding => {
                let finding = next_finding?;
                self.findings_reported += 1;
                Some(Statement::report(own.role, finding.about, finding.species))
            }
            Speech::CallWolf => {
                let target = self.accuse(&situation, view, stream)?;
                Some(Statement::Divined(target, Species::Werewolf))
            }
            Speech::DeclareVote => self.accuse(&situation, view, stream).map(Statement::Vote),
        }
    }
}

impl Agent<Werewolf> for TalkingQLearner {
    fn begin(&mut self, _: View<'_>, _: &mut Stream) {
        self.accused = Seats::NONE;
        self.findings_reported = 0;
    }

    fn decide(&mut self, turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        let Turn { view, stream, .. } = turn;
        let decision = match view.own.prompt.ok_or_else(no_move)? {
            Prompt::Talk if view.village.talk.turn < SPEAKING_TURNS => {
                let sentence = self.speak(view, stream).map_or(Sentence::Skip, Sentence::State);
                return Ok(Move::Say(sentence));
            }
            Prompt::Talk | Prompt::Whisper => return Ok(Move::Say(Sentence::Over)),
            Prompt::Vote | Prompt::Revote => Decision::Vote,
            Prompt::Divine | Prompt::Guard | Prompt::Attack | Prompt::AttackRevote => {
                Decision::Night
            }
        };
        let situation = Situation::of(view, self.accused);
        Ok(Move::Choose(self.choose_target(decision, &situation, view, stream)))
    }

    fn end(&mut self, _: View<'_>, won: bool) {
        self.learner.reward(won);
    }

    fn trainable(&mut self) -> Option<&mut dyn Trainable> {
        Some(self)
    }
}

impl Trainable for TalkingQLearner {
    fn learner(&mut self) -> &mut Learner {
        &mut self.learner
    }

    fn sketch(&self, state: State) -> Sketch {
        situation::sketch(state)
    }
}
