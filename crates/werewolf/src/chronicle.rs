//! Views rebuilt from events alone, for a game that is read from a log or heard over a socket.

use turncoat_core::{Seat, Seats};

use crate::{
    Ballots, Channel, Den, Event, Private, Prompt, Role, Rules, Transcript, View, Village,
};

/// A game as far as its events tell it. Given one seat's events, it knows no more than that seat.
#[derive(Clone, Debug)]
pub struct Chronicle {
    village: Village,
    den: Den,
    own: Vec<Private>,
    /// Who has voted in the round under way, by day or by night.
    voters: Seats,
}

impl Chronicle {
    /// The game before its first dawn. `role` may say anything of a seat whose view is never asked for, but
    /// must name no false wolf.
    pub fn new(rules: &Rules, role: impl Fn(Seat) -> Role) -> Self {
        let village = Village::new(rules);
        let (den, own) = (
            Den::new(village.seats.such_that(|seat| role(seat) == Role::Werewolf)),
            village.seats.map(|seat| Private::new(seat, role(seat))),
        );
        Self { den, own: own.collect(), village, voters: Seats::NONE }
    }

    /// What `seat` knows.
    pub fn view(&self, seat: Seat) -> View<'_> {
        View {
            village: &self.village,
            own: &self.own[seat.index()],
            den: self.den.wolves.contains(seat).then_some(&self.den),
        }
    }

    /// The same, when it must answer `prompt` in this `turn` of talk.
    pub fn ask(&mut self, seat: Seat, prompt: Prompt, turn: u8) -> View<'_> {
        self.own[seat.index()].prompt = Some(prompt);
        self.transcript(if prompt == Prompt::Whisper { Channel::Whisper } else { Channel::Talk })
            .turn = turn;
        self.view(seat)
    }

    fn transcript(&mut self, channel: Channel) -> &mut Transcript {
        if channel == Channel::Talk { &mut self.village.talk } else { &mut self.den.whispers }
    }

    /// Whether a vote by `by` starts a round: nothing marks a re-vote but that somebody votes again.
    pub(crate) fn starts_round(&self, by: Seat) -> bool {
        self.voters.is_empty() || self.voters.contains(by)
    }

    /// Takes in the next event, all of whose seats must be at the table.
    pub fn note(&mut self, event: &Event) {
        let rules = self.village.rules;
        match *event {
            Event::Dawn { day, killed } => {
                let (village, killed) = (&mut self.village, killed.into_iter().collect());
                (village.day, village.alive, village.killed) =
                    (day, village.alive - killed, village.killed | killed);
                village.minutes.declared = Ballots::default();
                (village.talk.left, self.den.whispers.left) =
                    ([rules.talk.utterances; Seat::MAX], [rules.whisper.utterances; Seat::MAX]);
                self.voters = Seats::NONE;
            }
            Event::Said(said) => {
                let transcript = self.transcript(said.at.channel);
                transcript.said.push(said);
                transcript.left[said.by.index()] = transcript.left[said.by.index()]
                    .saturating_sub(said.sentence.is_speech().into());
                if said.at.channel == Channel::Talk {
                    self.village.minutes.note(said.by, said.sentence);
                }
            }
            Event::Voted { by, target } | Event::AttackVoted { by, target } => {
                let fresh = self.starts_round(by);
                let ballots = if matches!(event, Event::Voted { .. }) {
                    &mut self.village.ballots
                } else {
                    &mut self.den.ballots
                };
                if fresh {
                    (*ballots, self.voters) = (Ballots::default(), Seats::NONE);
                }
                ballots.cast(by, target);
                self.voters = self.voters.with(by);
            }
            Event::Executed(seat) => {
                self.village.alive = self.village.alive - seat.into_iter().collect();
                (self.village.executed, self.voters) = (seat, Seats::NONE);
            }
            Event::Learned { seat, finding } => self.own[seat.index()].findings.push(finding),
            Event::Guarded { by, target } => self.own[by.index()].visited = Some(target),
            Event::Attacked(victim) => self.den.victim = victim,
            Event::Ended { .. } => {}
        }
    }
}
