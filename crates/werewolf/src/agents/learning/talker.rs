//! Beyond the paper: a learner that also learns what to say, and can act on what it knows.

use turncoat_core::catalog::Entry;
use turncoat_core::learning::settings::{
    CONFIDENCE, EPSILON, EXPLORATION, MAX_STATES, TEMPERATURE,
};
use turncoat_core::learning::{Learner, Sketch, State, Trainable, Update};
use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::{Agent, Message, Seat, Seats, Stream, Turn, no_move};

use super::situation::{self, Decision, Situation};
use crate::{Move, Prompt, Role, Sentence, Species, Statement, View, Werewolf};

/// The turns of each day in which it may speak.
const SPEAKING_TURNS: u8 = 4;

const LEAST_STEP: Setting = Setting::new(
    "least_step",
    "Least step",
    "A value is the mean of its rewards until the step, 1 ÷ visits, has shrunk to this.",
    Kind::Number { min: 0.0, max: 0.1, step: 0.001, default: 0.005 },
);

const SETTINGS: &[Setting] =
    &[EXPLORATION, EPSILON, TEMPERATURE, CONFIDENCE, LEAST_STEP, MAX_STATES];

pub(crate) const ENTRY: Entry = Entry {
    learns: true,
    ..Entry::new(
        Choice::new("q-talker", "Talking Q-learner"),
        "Also learns when to claim, report, accuse and lie. It sees kinds of player, not seats, \
         so it fits any village.",
        SETTINGS,
    )
    .unadvised()
};

pub(crate) fn build(table: &Scope<'_>) -> Box<dyn Agent<Werewolf>> {
    let update = Update { least_step: table.number(&LEAST_STEP), averages: true, discount: None };
    Box::new(Talker { learner: Learner::new(table, update), accused: Seats::NONE, reported: 0 })
}

struct Talker {
    learner: Learner,
    /// Whom it last spoke against.
    accused: Seats,
    reported: usize,
}

impl Talker {
    /// Learns which kind of player to aim at, and within that kind goes with the declared votes.
    fn aim(
        &mut self,
        decision: Decision,
        situation: &Situation,
        view: View<'_>,
        stream: &mut Stream,
    ) -> Option<Seat> {
        let kind = situation.kinds
            [self.learner.choose(situation.state(decision, 0), situation.present(), stream)];
        stream.pick(view.village.minutes.declared.leaders(kind).or(kind))
    }

    fn speak(&mut self, view: View<'_>, stream: &mut Stream) -> Option<Statement> {
        let (own, minutes) = (view.own, &view.village.minutes);
        let situation = Situation::of(view, self.accused);
        let unclaimed = |role: Role| !minutes.claimants(role).contains(own.me);
        let finding = own.findings.get(self.reported);
        let open =
            [true, unclaimed(Role::Seer), unclaimed(Role::Villager), finding.is_some(), true, true];
        let open = open.into_iter().rev().fold(0, |bits, open| bits << 1 | u8::from(open));
        let state = situation.state(Decision::Speak, usize::from(view.village.talk.turn) + 1);
        match self.learner.choose(state, open, stream) {
            0 => None,
            1 => Some(Statement::ComingOut(own.me, Role::Seer)),
            2 => Some(Statement::ComingOut(own.me, Role::Villager)),
            3 => {
                self.reported += 1;
                finding.map(|finding| Statement::report(own.role, finding.about, finding.species))
            }
            speech => {
                let target = self.aim(Decision::Accuse, &situation, view, stream)?;
                self.accused = Seats::only(target);
                Some(if speech == 4 {
                    Statement::Divined(target, Species::Werewolf)
                } else {
                    Statement::Vote(target)
                })
            }
        }
    }
}

impl Agent<Werewolf> for Talker {
    fn begin(&mut self, _: View<'_>, _: &mut Stream) {
        (self.accused, self.reported) = (Seats::NONE, 0);
    }

    fn decide(&mut self, turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        let (view, stream) = (turn.view, turn.stream);
        let decision = match view.own.prompt.ok_or_else(no_move)? {
            Prompt::Talk if view.village.talk.turn < SPEAKING_TURNS => {
                return Ok(Move::Say(
                    self.speak(view, stream).map_or(Sentence::Skip, Sentence::State),
                ));
            }
            Prompt::Talk | Prompt::Whisper => return Ok(Move::Say(Sentence::Over)),
            Prompt::Vote | Prompt::Revote => Decision::Vote,
            Prompt::Divine | Prompt::Guard | Prompt::Attack | Prompt::AttackRevote => {
                Decision::Night
            }
        };
        Ok(Move::Choose(self.aim(decision, &Situation::of(view, self.accused), view, stream)))
    }

    fn end(&mut self, _: View<'_>, won: bool) {
        self.learner.reward(won);
    }

    fn trainable(&mut self) -> Option<&mut dyn Trainable> {
        Some(self)
    }
}

impl Trainable for Talker {
    fn learner(&mut self) -> &mut Learner {
        &mut self.learner
    }

    fn sketch(&self, state: State) -> Sketch {
        situation::sketch(state)
    }
}
