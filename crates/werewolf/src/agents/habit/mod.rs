//! The talker with habits, which plays as the sample player does but has its own way of talking.

mod habits;

use std::collections::VecDeque;

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Kind, Scope, Setting, Settings};
use turncoat_core::{Agent, BeliefSource, Choices, Message, Seat, Stream, Turn, choices, why};

use super::sample::{Sample, SampleOptions};
use crate::{Move, Prompt, Role, Sentence, Statement, View, Werewolf};
use habits::{DailyRemarks, Habits, KNOWN, Remark, STRANGERS};

/// The chance that a talker leaves out any one of its usual remarks.
const OMISSION_CHANCE: f64 = 0.2;

/// The chance that a talker adds one random remark to its day.
const EXTRA_REMARK_CHANCE: f64 = 0.4;

/// The group of talkers from which a [`HabitTalker`] draws its habits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Talkers {
    /// It is one of the eight talkers that the estimators have rehearsed against.
    Known,
    /// It is one of the four talkers that the estimators have never met.
    Strangers,
}

choices!(Talkers {
    Known => Choice::new("known", "Known talkers"),
    Strangers => Choice::new("unknown", "Strangers"),
});

const TALKERS: Setting = Setting::new(
    "habits",
    "Talkers",
    "Each seat gets one talker's habits, and keeps them for a whole set of games. The players that \
     guess roles have practised against the eight known talkers, but have never met the four \
     strangers.",
    Kind::choice(Talkers::CHOICES),
);

const TELL: Setting = Setting::new(
    "tell",
    "Role shows in talk",
    "In this share of its games, its way of talking fits its true role and can give it away. In \
     the others, it talks like a role picked at random.",
    Kind::chance(1.0),
)
.percent_of(1.0);

const SETTINGS: &[Setting] = &[TALKERS, TELL];

pub(super) const ENTRY: Entry = Entry {
    remembers: true,
    ..Entry::new(
        Choice::new("habit", "Talker with habits"),
        "It has habits of speech that can give its role away: how often it voices a suspicion, \
         agrees, or asks for something. It claims roles, reports results and votes as the sample \
         player does.",
        SETTINGS,
    )
    .without_estimator()
};

pub(super) fn build(settings: &Scope<'_>) -> Box<dyn Agent<Werewolf>> {
    Box::new(HabitTalker::new(HabitTalkerOptions::read(settings)))
}

/// The options of a [`HabitTalker`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct HabitTalkerOptions {
    /// The group from which the agent draws its habits at the start of each set.
    pub talkers: Talkers,
    /// The chance that in a game it talks as its own role does. Otherwise it talks as a role that
    /// is drawn at random.
    pub tell: f64,
}

impl HabitTalkerOptions {
    fn read(settings: &Scope<'_>) -> Self {
        Self { talkers: settings.choice(&TALKERS), tell: settings.number(&TELL) }
    }
}

impl Default for HabitTalkerOptions {
    fn default() -> Self {
        Self::read(&Scope::new(&Settings::new()))
    }
}

/// Claims, reports and votes as the [`Sample`] player does, but fills the day with remarks of its
/// own, whose mix depends on who it is and on its role.
///
/// The agent is Turncoat's own. It stands in for the contest entries whose talk the estimator
/// [`Kasuka`](crate::estimators::Kasuka) was designed to read.
pub struct HabitTalker {
    /// The talkers of which it becomes one at the start of each set.
    candidates: &'static [Habits],
    /// The chance that in a game it talks as its own role does.
    tell: f64,
    /// Its habits in this set.
    habits: &'static Habits,
    /// Its remarks on a usual day of this game.
    usual_remarks: DailyRemarks,
    /// The player that makes every decision except what to remark.
    sample: Sample,
    /// A belief for the sample player, which needs one in order to be asked but never reads it.
    blank_insight: BeliefSource<Werewolf>,
    /// The last day on which it talked.
    today: Option<u8>,
    /// The player whom the sample player last meant to vote for.
    suspect: Option<Seat>,
    /// The sample player's claims and reports that are still to be said today.
    announcements: VecDeque<Sentence>,
    /// The remarks that are still to be made today, with the next one last.
    remarks: Vec<Remark>,
}

impl HabitTalker {
    /// The number of known talkers.
    pub(crate) const KNOWN_COUNT: usize = KNOWN.len();

    /// Makes an agent that draws its habits when [`Agent::meet`] starts a set. Until then it has
    /// those of the first talker in its group.
    pub fn new(options: HabitTalkerOptions) -> Self {
        let candidates = match options.talkers {
            Talkers::Known => KNOWN,
            Talkers::Strangers => STRANGERS,
        };
        Self::one_of(candidates, options.tell)
    }

    /// Makes the known talker with this index, which always talks as its own role does.
    pub(crate) fn known(index: usize) -> Self {
        Self::one_of(&KNOWN[index..=index], 1.0)
    }

    fn one_of(candidates: &'static [Habits], tell: f64) -> Self {
        Self {
            candidates,
            tell,
            habits: &candidates[0],
            usual_remarks: DailyRemarks::default(),
            sample: Sample::new(SampleOptions::default()),
            blank_insight: BeliefSource::blank(),
            today: None,
            suspect: None,
            announcements: VecDeque::new(),
            remarks: Vec::new(),
        }
    }

    /// Drops whatever was left unsaid yesterday, and plans the remarks of `day`.
    fn start_day(&mut self, day: u8, stream: &mut Stream) {
        self.today = Some(day);
        self.announcements.clear();
        self.remarks.clear();
        for (remark, count) in Remark::ALL.into_iter().zip(self.usual_remarks) {
            for _ in 0..count {
                if !stream.chance(OMISSION_CHANCE) {
                    self.remarks.push(remark);
                }
            }
        }
        if stream.chance(EXTRA_REMARK_CHANCE) {
            self.remarks.push(Remark::ALL[stream.below(Remark::ALL.len())]);
        }
        stream.shuffle(&mut self.remarks);
    }

    fn speak(&mut self, view: View<'_>, stream: &mut Stream) -> Result<Sentence, Box<Message>> {
        if self.today != Some(view.village.day) {
            self.start_day(view.village.day, stream);
        }
        self.consult_sample_player(view, stream)?;
        if let Some(announcement) = self.announcements.pop_front() {
            why!("It claims and reports as the sample player does.");
            return Ok(announcement);
        }
        if let Some(remark) = self.next_remark(view) {
            why!(
                "This is only its habit: how much it says of what depends on who it is, and on its \
                 role."
            );
            return Ok(remark);
        }
        Ok(Sentence::Skip)
    }

    /// Hears out all that the sample player would say now, and keeps its claims, its reports and
    /// its choice of suspect.
    fn consult_sample_player(
        &mut self,
        view: View<'_>,
        stream: &mut Stream,
    ) -> Result<(), Box<Message>> {
        loop {
            let turn = Turn::new(view, stream, &mut self.blank_insight);
            let sentence = match why::muted(|| self.sample.decide(turn))? {
                Move::Say(sentence) if sentence.is_speech() => sentence,
                _ => return Ok(()),
            };
            match sentence {
                Sentence::State(Statement::Vote(suspect)) => self.suspect = Some(suspect),
                Sentence::State(
                    Statement::ComingOut(..) | Statement::Divined(..) | Statement::Identified(..),
                ) => self.announcements.push_back(sentence),
                _ => {}
            }
        }
    }

    fn next_remark(&mut self, view: View<'_>) -> Option<Sentence> {
        // It waits until someone has spoken, so that there is something to reply to.
        let latest = view.village.talk.said.last()?.at;
        let suspect = self.suspect.or(view.others().first())?;
        Some(match self.remarks.pop()? {
            Remark::Estimate => Sentence::State(Statement::Estimate(suspect, Role::Werewolf)),
            Remark::Vote => Sentence::State(Statement::Vote(suspect)),
            Remark::Agree => Sentence::State(Statement::Agree(latest)),
            Remark::Disagree => Sentence::State(Statement::Disagree(latest)),
            Remark::Request => Sentence::Request(None, Statement::Vote(suspect)),
        })
    }
}

impl Agent<Werewolf> for HabitTalker {
    fn meet(&mut self, stream: &mut Stream) {
        if let Some(habits) = stream.pick(self.candidates.iter()) {
            self.habits = habits;
        }
    }

    fn begin(&mut self, view: View<'_>, stream: &mut Stream) {
        // The role is drawn even when it is not used, so that `tell` changes no later draw.
        let dealt = view.village.rules.cast;
        let random_role = dealt.cards().nth(stream.below(dealt.seats())).unwrap_or(view.own.role);
        let shown_role = if stream.chance(self.tell) { view.own.role } else { random_role };
        self.usual_remarks = self.habits.in_role(shown_role);
        self.today = None;
        self.suspect = None;
        self.sample.begin(view, stream);
    }

    fn decide(&mut self, turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        match turn.view.own.prompt {
            Some(Prompt::Talk) => self.speak(turn.view, turn.stream).map(Move::Say),
            _ => self.sample.decide(turn),
        }
    }
}
