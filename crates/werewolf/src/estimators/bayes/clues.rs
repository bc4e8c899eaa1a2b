//! Reading the public events of a game as clues.

use turncoat_core::evidence::{Clue, Shape};
use turncoat_core::{Seat, Seats};

use crate::{Channel, Event, Role, Sentence, Species, Statement};

/// What a turn of talk can be. Which one follows which is most of a player's manner.
#[derive(Clone, Copy, PartialEq)]
enum Topic {
    Silence,
    ClaimsSeer,
    ClaimsMedium,
    ClaimsEvil,
    ClaimsOther,
    DivinedBlack,
    DivinedWhite,
    IdentifiedBlack,
    IdentifiedWhite,
    Accuses,
    Vouches,
    Vote,
    RequestsVote,
    Reply,
    Other,
}

const TOPICS: usize = Topic::Other as usize + 1;

/// The last topic, or none at dawn; by whether it is past day 1, and whether the speaker has claimed.
const TALK_CONTEXTS: usize = 4 * (TOPICS + 1);

/// The kinds of aim: the four reports, in the order of their topics, and then a vote.
const BALLOT: usize = 4;

/// A night is a context too, for those with a claim and those without. Its acts are to live and to
/// be killed. A target is a human or a wolf.
pub(super) const SHAPE: Shape = Shape {
    roles: super::Class::COUNT,
    contexts: TALK_CONTEXTS + 2,
    acts: TOPICS,
    kinds: BALLOT + 1,
    targets: 2,
};

fn topic(sentence: Sentence) -> Topic {
    let statement = match sentence {
        Sentence::Over | Sentence::Skip => return Topic::Silence,
        Sentence::Request(_, Statement::Vote(_)) => return Topic::RequestsVote,
        Sentence::Request(..) | Sentence::Other => return Topic::Other,
        Sentence::State(statement) => statement,
    };
    match statement {
        Statement::ComingOut(_, Role::Seer) => Topic::ClaimsSeer,
        Statement::ComingOut(_, Role::Medium) => Topic::ClaimsMedium,
        Statement::ComingOut(_, role) => {
            if role.is_wolf_side() {
                Topic::ClaimsEvil
            } else {
                Topic::ClaimsOther
            }
        }
        Statement::Divined(_, Species::Werewolf) => Topic::DivinedBlack,
        Statement::Divined(_, Species::Human) => Topic::DivinedWhite,
        Statement::Identified(_, Species::Werewolf) => Topic::IdentifiedBlack,
        Statement::Identified(_, Species::Human) => Topic::IdentifiedWhite,
        Statement::Estimate(_, role) => {
            if role.is_wolf_side() {
                Topic::Accuses
            } else {
                Topic::Vouches
            }
        }
        Statement::Vote(_) => Topic::Vote,
        Statement::Agree(_) | Statement::Disagree(_) => Topic::Reply,
        _ => Topic::Other,
    }
}

/// What an onlooker has to remember.
#[derive(Default)]
pub(super) struct Trail {
    seats: Seats,
    pub alive: Seats,
    day: u8,
    claimed: Seats,
    last: [Option<Topic>; Seat::MAX],
    /// Who has voted today. A re-vote mostly repeats the vote, and is no news.
    voted: Seats,
}

impl Trail {
    pub fn new(seats: Seats) -> Self {
        Self { seats, alive: seats, ..Self::default() }
    }

    /// Gives `found` the clues in `event`.
    #[inline]
    pub fn read(&mut self, event: &Event, found: &mut dyn FnMut(Clue)) {
        match *event {
            Event::Said(said) if said.at.channel == Channel::Talk => {
                self.hear(said.by, said.sentence, found)
            }
            Event::Voted { by, target } if !self.voted.contains(by) => {
                self.voted = self.voted.with(by);
                found(Clue::Aim { by, kind: BALLOT, at: target, among: self.alive.without(by) });
            }
            Event::Executed(Some(seat)) => self.alive = self.alive.without(seat),
            Event::Dawn { day, killed } => {
                if let Some(victim) = killed {
                    for by in self.alive {
                        let context = TALK_CONTEXTS + usize::from(self.claimed.contains(by));
                        found(Clue::Act { by, context, act: usize::from(by == victim) });
                    }
                    self.alive = self.alive.without(victim);
                }
                (self.day, self.last, self.voted) = (day, [None; Seat::MAX], Seats::NONE);
            }
            _ => {}
        }
    }

    fn hear(&mut self, by: Seat, sentence: Sentence, found: &mut dyn FnMut(Clue)) {
        let topic = topic(sentence);
        let last = self.last[by.index()].replace(topic);
        // How long a silence lasts is up to the others.
        if topic == Topic::Silence && last == Some(topic) {
            return;
        }
        let standing = 2 * usize::from(self.day > 1) + usize::from(self.claimed.contains(by));
        let context = standing * (TOPICS + 1) + last.map_or(TOPICS, |last| last as usize);
        found(Clue::Act { by, context, act: topic as usize });
        if let Sentence::State(Statement::Divined(at, _) | Statement::Identified(at, _)) = sentence
            && at != by
        {
            let kind = topic as usize - Topic::DivinedBlack as usize;
            found(Clue::Aim { by, kind, at, among: self.seats.without(by) });
        }
        if matches!(topic, Topic::ClaimsSeer | Topic::ClaimsMedium) {
            self.claimed = self.claimed.with(by);
        }
    }
}
