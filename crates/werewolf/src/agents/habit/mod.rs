//! A talker with habits: it plays as the sample player does, but has its own way of filling the day.

mod roster;

use std::collections::VecDeque;

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::why::{self, Because};
use turncoat_core::{Agent, Insight, Message, Role as _, Seat, Stream, Turn};

use super::sample;
use crate::{Move, Prompt, Role, Sentence, Statement, View, Werewolf};
pub(crate) use roster::KNOWN;
use roster::ROSTER;

const HABITS: Setting = Setting::new(
    "habits",
    "Talkers",
    "Each seat is given one for the whole set. The estimators have rehearsed against the eight \
     known talkers, and never met the four strangers.",
    Kind::choice(&[Choice::new("known", "Known talkers"), Choice::new("unknown", "Strangers")]),
);

const TELL: Setting = Setting::new(
    "tell",
    "Role shows in talk",
    "How often it talks as its own role does. In the other games it talks like a role drawn at \
     random.",
    Kind::chance(1.0),
)
.percent_of(1.0);

const SETTINGS: &[Setting] = &[HABITS, TELL];

pub(super) const ENTRY: Entry = Entry {
    remembers: true,
    ..Entry::new(
        Choice::new("habit", "Talker with habits"),
        "Claims, reports and votes as the sample player does, but how much it estimates, agrees \
         or requests is its own habit.",
        SETTINGS,
    )
    .unadvised()
};

/// The chances that it leaves out one of its usual remarks, and that it adds an unusual one.
const SLIP: f64 = 0.2;
const WHIM: f64 = 0.4;

pub(super) fn build(table: &Scope<'_>) -> Box<dyn Agent<Werewolf>> {
    let pool = if table.option(&HABITS) == 0 { 0..KNOWN } else { KNOWN..ROSTER.len() };
    Box::new(Talker::new(pool, table.number(&TELL)))
}

/// The `nth` of the known talkers.
pub(crate) fn known(nth: usize) -> Box<dyn Agent<Werewolf>> {
    Box::new(Talker::new(nth..nth + 1, 1.0))
}

struct Talker {
    pool: std::ops::Range<usize>,
    tell: f64,
    /// Its place in the roster, and the row of its habits that it follows in this game.
    character: usize,
    manner: usize,
    /// Makes every decision but what to remark.
    mind: Box<dyn Agent<Werewolf>>,
    no_insight: Insight<Werewolf>,
    today: Option<u8>,
    suspect: Option<Seat>,
    news: VecDeque<Sentence>,
    /// The topics still to come today.
    remarks: Vec<usize>,
}

impl Talker {
    fn new(pool: std::ops::Range<usize>, tell: f64) -> Self {
        Self {
            character: pool.start,
            pool,
            tell,
            manner: 0,
            mind: sample::build(&Scope::new(&Default::default())),
            no_insight: Insight::blank(),
            today: None,
            suspect: None,
            news: VecDeque::new(),
            remarks: Vec::new(),
        }
    }

    fn wake(&mut self, stream: &mut Stream) {
        self.news.clear();
        self.remarks.clear();
        for (topic, digit) in ROSTER[self.character][self.manner].bytes().enumerate() {
            self.remarks.extend((b'0'..digit).filter(|_| !stream.chance(SLIP)).map(|_| topic));
        }
        self.remarks.extend(stream.chance(WHIM).then(|| stream.below(5)));
        stream.shuffle(&mut self.remarks);
    }

    fn speak(&mut self, view: View<'_>, stream: &mut Stream) -> Result<Sentence, Box<Message>> {
        if self.today.replace(view.village.day) != Some(view.village.day) {
            self.wake(stream);
        }
        // Of all that the sample player would say, only claims and reports get out.
        while let Move::Say(sentence) =
            why::hushed(|| self.mind.decide(Turn::new(view, stream, &mut self.no_insight)))?
            && sentence.is_speech()
        {
            match sentence {
                Sentence::State(Statement::Vote(suspect)) => self.suspect = Some(suspect),
                Sentence::State(
                    Statement::ComingOut(..) | Statement::Divined(..) | Statement::Identified(..),
                ) => self.news.push_back(sentence),
                _ => {}
            }
        }
        Ok(self
            .news
            .pop_front()
            .because("It claims and reports as the sample player does.")
            .or_else(|| {
                self.remark(view).because(
                    "This is only its habit: how much it says of what depends on who it is, and \
                     on its role.",
                )
            })
            .unwrap_or(Sentence::Skip))
    }

    fn remark(&mut self, view: View<'_>) -> Option<Sentence> {
        // There is nothing to reply to before the first turn.
        let last = view.village.talk.said.last()?.at;
        let suspect = self.suspect.or(view.others().first())?;
        Some(match self.remarks.pop()? {
            0 => Sentence::State(Statement::Estimate(suspect, Role::Werewolf)),
            1 => Sentence::State(Statement::Vote(suspect)),
            2 => Sentence::State(Statement::Agree(last)),
            3 => Sentence::State(Statement::Disagree(last)),
            _ => Sentence::Request(None, Statement::Vote(suspect)),
        })
    }
}

impl Agent<Werewolf> for Talker {
    fn meet(&mut self, stream: &mut Stream) {
        self.character = stream.pick(self.pool.clone()).unwrap_or(0);
    }

    fn begin(&mut self, view: View<'_>, stream: &mut Stream) {
        let cast = view.village.rules.cast;
        let mut cards =
            Role::ALL.iter().flat_map(|&role| std::iter::repeat_n(role, cast.count(role)));
        let pretended = cards.nth(stream.below(cast.seats())).filter(|_| !stream.chance(self.tell));
        self.manner = match pretended.unwrap_or(view.own.role) {
            Role::Villager => 0,
            Role::Seer | Role::Medium | Role::Bodyguard => 1,
            Role::Possessed => 2,
            Role::Werewolf => 3,
        };
        (self.today, self.suspect) = (None, None);
        self.mind.begin(view, stream);
    }

    fn decide(&mut self, turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        match turn.view.own.prompt {
            Some(Prompt::Talk) => self.speak(turn.view, turn.stream).map(Move::Say),
            _ => self.mind.decide(turn),
        }
    }
}
