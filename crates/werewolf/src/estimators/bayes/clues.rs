//! Reading the public events of a game as clues.
//!
//! A [`Clue`] is an act in some context, or a choice of target. The table of likelihoods knows
//! contexts, acts and kinds of choice only by number, and this file gives them their numbers.

use turncoat_core::evidence::{Clue, Shape};
use turncoat_core::{Seat, Seats};

use super::class::Class;
use crate::{Channel, Event, Role, Sentence, Species, Statement};

/// What one turn of talk is about. Which topic follows which is most of a player's manner.
#[derive(Clone, Copy, PartialEq)]
enum Topic {
    /// The player says Skip or Over.
    Silence,
    /// The player claims to be the seer.
    ClaimsSeer,
    /// The player claims to be the medium.
    ClaimsMedium,
    /// The player claims to be a wolf or the possessed.
    ClaimsWolfSide,
    /// The player claims to be a villager or the bodyguard.
    ClaimsOther,
    /// The player reports a wolf, as a seer would.
    DivinedBlack,
    /// The player reports a human, as a seer would.
    DivinedWhite,
    /// The player reports a wolf, as a medium would.
    IdentifiedBlack,
    /// The player reports a human, as a medium would.
    IdentifiedWhite,
    /// The player estimates that someone is on the wolves' side.
    Accuses,
    /// The player estimates that someone is on the village's side.
    Vouches,
    /// The player declares its vote.
    Vote,
    /// The player asks for a vote.
    RequestsVote,
    /// The player agrees or disagrees.
    Reply,
    /// The player says anything else.
    Other,
}

impl Topic {
    /// The number of topics.
    const COUNT: usize = Self::Other as usize + 1;

    fn of(sentence: Sentence) -> Self {
        let statement = match sentence {
            Sentence::Over | Sentence::Skip => return Self::Silence,
            Sentence::Request(_, Statement::Vote(_)) => return Self::RequestsVote,
            Sentence::Request(..) | Sentence::Other => return Self::Other,
            Sentence::State(statement) => statement,
        };
        match statement {
            Statement::ComingOut(_, Role::Seer) => Self::ClaimsSeer,
            Statement::ComingOut(_, Role::Medium) => Self::ClaimsMedium,
            Statement::ComingOut(_, role) if role.is_wolf_side() => Self::ClaimsWolfSide,
            Statement::ComingOut(..) => Self::ClaimsOther,
            Statement::Divined(_, Species::Werewolf) => Self::DivinedBlack,
            Statement::Divined(_, Species::Human) => Self::DivinedWhite,
            Statement::Identified(_, Species::Werewolf) => Self::IdentifiedBlack,
            Statement::Identified(_, Species::Human) => Self::IdentifiedWhite,
            Statement::Estimate(_, role) if role.is_wolf_side() => Self::Accuses,
            Statement::Estimate(..) => Self::Vouches,
            Statement::Vote(_) => Self::Vote,
            Statement::Agree(_) | Statement::Disagree(_) => Self::Reply,
            _ => Self::Other,
        }
    }
}

/// What becomes of a player on a night when someone is killed. It is counted as that player's act.
#[derive(Clone, Copy)]
enum NightAct {
    /// Someone else was the victim.
    Survives,
    /// The player was the victim.
    IsKilled,
}

/// What a player chooses a target for.
#[derive(Clone, Copy)]
enum ChoiceKind {
    /// The target is reported as a wolf, as by a seer.
    DivinedBlack,
    /// The target is reported as human, as by a seer.
    DivinedWhite,
    /// The target is reported as a wolf, as by a medium.
    IdentifiedBlack,
    /// The target is reported as human, as by a medium.
    IdentifiedWhite,
    /// The target gets the player's vote.
    Vote,
}

impl ChoiceKind {
    /// The number of kinds.
    const COUNT: usize = Self::Vote as usize + 1;

    /// The kind of report that has this topic, if it is the topic of a report.
    fn of_report(topic: Topic) -> Option<Self> {
        match topic {
            Topic::DivinedBlack => Some(Self::DivinedBlack),
            Topic::DivinedWhite => Some(Self::DivinedWhite),
            Topic::IdentifiedBlack => Some(Self::IdentifiedBlack),
            Topic::IdentifiedWhite => Some(Self::IdentifiedWhite),
            _ => None,
        }
    }
}

/// The number of values that a speaker's previous topic can have. At dawn it has none.
const PREVIOUS_TOPICS: usize = Topic::COUNT + 1;

/// A context of talk is the speaker's previous topic, whether day 1 is past, and whether the
/// speaker has claimed to be the seer or the medium.
const TALK_CONTEXTS: usize = PREVIOUS_TOPICS * 2 * 2;

/// A context of the night is only whether the player has made such a claim.
const NIGHT_CONTEXTS: usize = 2;

/// The size of a table of likelihoods for these clues. A target is a human or a wolf.
pub(super) const SHAPE: Shape = Shape {
    roles: Class::ALL.len(),
    contexts: TALK_CONTEXTS + NIGHT_CONTEXTS,
    acts: Topic::COUNT,
    kinds: ChoiceKind::COUNT,
    targets: 2,
};

/// Follows a game as an onlooker would, and turns its events into clues.
#[derive(Default)]
pub(super) struct ClueReader {
    /// Every player, living or dead.
    seats: Seats,
    /// The living players.
    pub alive: Seats,
    /// The current day.
    day: u8,
    /// The players who have claimed to be the seer or the medium.
    claimants: Seats,
    /// For each seat, the topic of its latest turn today.
    previous_topics: [Option<Topic>; Seat::MAX],
    /// The players who have voted today. A re-vote mostly repeats the vote, so it is not a clue.
    voters: Seats,
}

impl ClueReader {
    /// Starts to follow a game among `seats`.
    pub fn new(seats: Seats) -> Self {
        Self { seats, alive: seats, ..Self::default() }
    }

    /// Takes in the next event, and calls `on_clue` with each clue in it.
    #[inline]
    pub fn read(&mut self, event: &Event, on_clue: &mut dyn FnMut(Clue)) {
        match *event {
            Event::Said(said) if said.at.channel == Channel::Talk => {
                self.read_sentence(said.by, said.sentence, on_clue);
            }
            Event::Voted { by, target } if !self.voters.contains(by) => {
                self.voters = self.voters.with(by);
                let kind = ChoiceKind::Vote as usize;
                on_clue(Clue::Aim { by, kind, at: target, among: self.alive.without(by) });
            }
            Event::Executed(Some(seat)) => self.alive = self.alive.without(seat),
            Event::Dawn { day, killed } => {
                if let Some(victim) = killed {
                    self.read_killing(victim, on_clue);
                }
                self.day = day;
                self.previous_topics = [None; Seat::MAX];
                self.voters = Seats::NONE;
            }
            _ => {}
        }
    }

    fn read_killing(&mut self, victim: Seat, on_clue: &mut dyn FnMut(Clue)) {
        for seat in self.alive {
            let context = TALK_CONTEXTS + usize::from(self.claimants.contains(seat));
            let act = if seat == victim { NightAct::IsKilled } else { NightAct::Survives };
            on_clue(Clue::Act { by: seat, context, act: act as usize });
        }
        self.alive = self.alive.without(victim);
    }

    fn read_sentence(&mut self, speaker: Seat, sentence: Sentence, on_clue: &mut dyn FnMut(Clue)) {
        let topic = Topic::of(sentence);
        let previous_topic = self.previous_topics[speaker.index()].replace(topic);
        // How long a silence lasts depends on the other players, so only its start is a clue.
        if topic == Topic::Silence && previous_topic == Some(Topic::Silence) {
            return;
        }
        let context = self.talk_context(speaker, previous_topic);
        on_clue(Clue::Act { by: speaker, context, act: topic as usize });

        if let Some(kind) = ChoiceKind::of_report(topic)
            && let Some(target) = sentence.statement().and_then(Statement::subject)
            && target != speaker
        {
            let among = self.seats.without(speaker);
            on_clue(Clue::Aim { by: speaker, kind: kind as usize, at: target, among });
        }
        if matches!(topic, Topic::ClaimsSeer | Topic::ClaimsMedium) {
            self.claimants = self.claimants.with(speaker);
        }
    }

    /// The number, below [`TALK_CONTEXTS`], of the context in which `speaker` talks now.
    #[inline]
    fn talk_context(&self, speaker: Seat, previous_topic: Option<Topic>) -> usize {
        let is_past_day_one = usize::from(self.day > 1);
        let has_claimed = usize::from(self.claimants.contains(speaker));
        let previous = previous_topic.map_or(Topic::COUNT, |topic| topic as usize);
        (2 * is_past_day_one + has_claimed) * PREVIOUS_TOPICS + previous
    }
}
