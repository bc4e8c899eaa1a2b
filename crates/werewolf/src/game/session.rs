//! A session of talk or whispers. A turn is published in a random order: all at once, or speaker by speaker.

use turncoat_core::{Seat, Seats};

use super::{Log, Werewolf};
use crate::{Channel, Event, Reference, Sentence, TalkLimits, Transcript, Utterance};

impl Werewolf {
    /// Who takes part: a lone wolf has nobody to whisper to.
    fn speakers(&self, channel: Channel) -> Seats {
        let pack = self.village.alive & self.den.wolves;
        match channel {
            Channel::Talk => self.village.alive,
            Channel::Whisper if pack.len() > 1 => pack,
            Channel::Whisper => Seats::NONE,
        }
    }

    fn channel(&mut self, channel: Channel) -> (&mut Transcript, TalkLimits) {
        match channel {
            Channel::Talk => (&mut self.village.talk, self.village.rules.talk),
            Channel::Whisper => (&mut self.den.whispers, self.village.rules.whisper),
        }
    }

    /// Starts a session with a fresh allowance, and says whom to ask.
    pub(super) fn open_session(&mut self, channel: Channel) -> Seats {
        self.skips = [0; Seat::MAX];
        let (transcript, limits) = self.channel(channel);
        (transcript.turn, transcript.left) = (0, [limits.utterances; Seat::MAX]);
        (self.unheard, self.all_over) = (self.speakers(channel), true);
        self.give_floor(channel)
    }

    /// Picks who speaks next, and says which of them have anything left to say.
    #[inline]
    fn give_floor(&mut self, channel: Channel) -> Seats {
        self.floor = if self.village.rules.sequential_talk {
            self.dice.sample(self.unheard, 1)
        } else {
            self.unheard
        };
        let (floor, (transcript, _)) = (self.floor, self.channel(channel));
        floor.such_that(|seat| transcript.left[seat.index()] > 0)
    }

    /// Publishes those who had the floor. If the session goes on, says so and sets whom to ask.
    pub(super) fn close_turn(&mut self, channel: Channel, log: &mut Log) -> bool {
        let speakers = self.floor;
        let mut order = [Seat(0); Seat::MAX];
        order.iter_mut().zip(speakers).for_each(|(place, seat)| *place = seat);
        let order = &mut order[..speakers.len()];
        self.dice.shuffle(order);

        let day = self.village.day;
        for &mut by in order {
            let sentence = self.recorded(by, channel);
            self.all_over &= sentence == Sentence::Over;
            let (transcript, _) = self.channel(channel);
            transcript.left[by.index()] -= u8::from(sentence.is_speech());
            let id = transcript
                .said
                .last()
                .filter(|last| last.at.day == day)
                .map_or(0, |last| last.at.id + 1);
            let utterance = Utterance {
                at: Reference { channel, day, id },
                turn: transcript.turn,
                by,
                sentence,
            };
            transcript.said.push(utterance);
            if channel == Channel::Talk {
                self.village.minutes.note(by, sentence);
            }
            log.push(Event::Said(utterance));
        }
        self.unheard = self.unheard - speakers;
        if self.unheard.is_empty() {
            let (all_over, (transcript, limits)) = (self.all_over, self.channel(channel));
            transcript.turn += 1;
            if all_over || transcript.turn >= limits.turns {
                return false;
            }
            (self.unheard, self.all_over) = (self.speakers(channel), true);
        }
        self.asking = self.give_floor(channel);
        true
    }

    /// What the answer of `seat` counts as.
    #[inline]
    fn recorded(&mut self, seat: Seat, channel: Channel) -> Sentence {
        let spent = self.channel(channel).0.left[seat.index()] == 0;
        let (answer, skips) = (self.sentences[seat.index()], &mut self.skips[seat.index()]);
        if spent || answer == Sentence::Over {
            Sentence::Over
        } else if answer != Sentence::Skip && answer.fits(self.own.len()) {
            *skips = 0;
            answer
        } else {
            *skips = skips.saturating_add(1);
            if *skips > self.village.rules.max_skip { Sentence::Over } else { Sentence::Skip }
        }
    }
}
