//! A session of talk or whispers: simultaneous turns, each published in a random order.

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
        let speakers = self.speakers(channel);
        let (transcript, limits) = self.channel(channel);
        (transcript.turn, transcript.left) = (0, [limits.utterances; Seat::MAX]);
        if limits.utterances > 0 { speakers } else { Seats::NONE }
    }

    /// Publishes the turn. If the session goes on, says so and sets whom to ask.
    pub(super) fn close_turn(&mut self, channel: Channel, log: &mut Log) -> bool {
        let speakers = self.speakers(channel);
        let mut order = [Seat(0); Seat::MAX];
        order.iter_mut().zip(speakers).for_each(|(place, seat)| *place = seat);
        let order = &mut order[..speakers.len()];
        self.dice.shuffle(order);

        let (day, mut all_over) = (self.village.day, true);
        for &mut by in order {
            let sentence = self.recorded(by, channel);
            all_over &= sentence == Sentence::Over;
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
        let (transcript, limits) = self.channel(channel);
        transcript.turn += 1;
        let goes_on = !all_over && transcript.turn < limits.turns;
        self.asking = speakers.such_that(|seat| goes_on && transcript.left[seat.index()] > 0);
        goes_on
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
