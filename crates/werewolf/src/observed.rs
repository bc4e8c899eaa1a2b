//! Views that are rebuilt from events alone, for a game that is read from a log or played on
//! another program's server.

use turncoat_core::{Seat, Seats};

use crate::{
    Ballots, Channel, Event, PackState, PrivateState, Prompt, PublicState, Role, Rules, Transcript,
    Utterance, View,
};

/// A game as far as its events have described it.
///
/// It enforces no rules. If it is given only the events that one seat saw, it knows no more than
/// that seat does.
///
/// ```
/// use turncoat_core::Seat;
/// use turncoat_werewolf::{Event, ObservedGame, Role, RoleCounts, Rules};
///
/// let mut game = ObservedGame::new(&Rules::contest(RoleCounts::FIVE), |_| Role::Villager);
/// game.note(&Event::Executed(Some(Seat(3))));
/// game.note(&Event::Dawn { day: 2, killed: Some(Seat(4)) });
/// assert!(game.view(Seat(0)).others().eq([Seat(1), Seat(2)]));
/// ```
#[derive(Clone, Debug)]
pub struct ObservedGame {
    /// What every player knows.
    public: PublicState,
    /// What only the wolves know.
    pack: PackState,
    /// For each seat, what only that seat knows.
    private: Vec<PrivateState>,
    /// The seats that have voted in the current round, by day or by night.
    voters: Seats,
}

impl ObservedGame {
    /// Starts a game before its first dawn, with the roles that `role` gives.
    ///
    /// For a seat whose view is never asked for, `role` may give a wrong role, as long as it does
    /// not call a human a wolf.
    pub fn new(rules: &Rules, role: impl Fn(Seat) -> Role) -> Self {
        let public = PublicState::new(rules);
        let wolves = public.seats.such_that(|seat| role(seat) == Role::Werewolf);
        let private = public.seats.map(|seat| PrivateState::new(seat, role(seat))).collect();
        Self { public, pack: PackState::new(wolves), private, voters: Seats::NONE }
    }

    /// What `seat` knows.
    pub fn view(&self, seat: Seat) -> View<'_> {
        View {
            village: &self.public,
            own: &self.private[seat.index()],
            den: self.pack.wolves.contains(seat).then_some(&self.pack),
        }
    }

    /// Records that `seat` must answer `prompt` in this `turn` of talk, and returns its view.
    pub fn ask(&mut self, seat: Seat, prompt: Prompt, turn: u8) -> View<'_> {
        let channel = if prompt == Prompt::Whisper { Channel::Whisper } else { Channel::Talk };
        self.private[seat.index()].prompt = Some(prompt);
        self.transcript_mut(channel).turn = turn;
        self.view(seat)
    }

    /// Takes in the next event. Every seat that the event names must be in the village.
    pub fn note(&mut self, event: &Event) {
        match *event {
            Event::Dawn { day, killed } => {
                self.public.start_day(day, killed);
                self.public.talk.left = [self.public.rules.talk.utterances; Seat::MAX];
                self.pack.whispers.left = [self.public.rules.whisper.utterances; Seat::MAX];
                self.voters = Seats::NONE;
            }
            Event::Said(utterance) => self.note_utterance(utterance),
            Event::Voted { by, target } => {
                note_vote(&mut self.public.ballots, &mut self.voters, by, target);
            }
            Event::AttackVoted { by, target } => {
                note_vote(&mut self.pack.ballots, &mut self.voters, by, target);
            }
            Event::Executed(executed) => {
                self.public.execute(executed);
                self.voters = Seats::NONE;
            }
            Event::Learned { seat, finding } => self.private[seat.index()].findings.push(finding),
            Event::Guarded { by, target } => self.private[by.index()].visited = Some(target),
            Event::Attacked(victim) => self.pack.victim = victim,
            Event::Ended { .. } => {}
        }
    }

    fn note_utterance(&mut self, utterance: Utterance) {
        let transcript = self.transcript_mut(utterance.at.channel);
        transcript.said.push(utterance);
        if utterance.sentence.is_speech() {
            let left = &mut transcript.left[utterance.by.index()];
            *left = left.saturating_sub(1);
        }
        if utterance.at.channel == Channel::Talk {
            self.public.minutes.note(utterance.by, utterance.sentence);
        }
    }

    fn transcript_mut(&mut self, channel: Channel) -> &mut Transcript {
        match channel {
            Channel::Talk => &mut self.public.talk,
            Channel::Whisper => &mut self.pack.whispers,
        }
    }
}

/// Adds a vote to the current round, in which `voters` have voted, or starts a new round with it.
///
/// No event announces a re-vote. The only sign of one is that somebody votes for a second time.
fn note_vote(ballots: &mut Ballots, voters: &mut Seats, voter: Seat, target: Seat) {
    let starts_round = *voters == Seats::NONE || voters.contains(voter);
    if starts_round {
        *ballots = Ballots::default();
        *voters = Seats::NONE;
    }
    ballots.cast(voter, target);
    *voters = voters.with(voter);
}
