//! A session of talk or of whispers.
//!
//! A session goes in turns. Usually everyone answers at once, and the turn is published in a
//! random order. With sequential talk, speakers are drawn one at a time, and each utterance is
//! published before the next speaker is asked.

use turncoat_core::{Events, Seat, Seats};

use super::{Session, Werewolf};
use crate::{Channel, Event, Reference, Sentence, TalkLimits, Transcript, Utterance};

/// Whether a session has more to come.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum SessionStatus {
    /// The next speakers have been chosen.
    Continues,
    /// Everyone has said Over, or the turns have run out.
    Ended,
}

impl Werewolf {
    /// Starts a session in which everyone has a full allowance, and returns the seats to ask.
    pub(super) fn start_session(&mut self, channel: Channel) -> Seats {
        let allowance = self.limits(channel).utterances;
        let transcript = self.transcript_mut(channel);
        transcript.turn = 0;
        transcript.left = [allowance; Seat::MAX];
        self.session = Session::new(self.participants(channel));
        self.choose_speakers(channel)
    }

    /// Publishes what the current speakers said. If the session continues, it sets whom to ask.
    pub(super) fn publish_utterances(
        &mut self,
        channel: Channel,
        events: &mut Events<Event>,
    ) -> SessionStatus {
        let speakers = self.session.speakers;
        let mut buffer = [Seat(0); Seat::MAX];
        for (slot, seat) in buffer.iter_mut().zip(speakers) {
            *slot = seat;
        }
        let order = &mut buffer[..speakers.len()];
        self.chance.shuffle(order);
        for &mut speaker in order {
            self.publish(speaker, channel, events);
        }

        self.session.unheard = self.session.unheard - speakers;
        if self.session.unheard.is_empty() {
            let max_turns = self.limits(channel).turns;
            let transcript = self.transcript_mut(channel);
            transcript.turn += 1;
            if transcript.turn >= max_turns || self.session.all_over {
                return SessionStatus::Ended;
            }
            self.session.unheard = self.participants(channel);
            self.session.all_over = true;
        }
        self.awaited = self.choose_speakers(channel);
        SessionStatus::Continues
    }

    /// Adds the answer of `speaker` to the transcript, and reports it as an event.
    #[inline]
    fn publish(&mut self, speaker: Seat, channel: Channel, events: &mut Events<Event>) {
        let sentence = self.sentence_to_record(speaker, channel);
        self.session.all_over &= sentence == Sentence::Over;

        let day = self.public.day;
        let transcript = self.transcript_mut(channel);
        transcript.left[speaker.index()] -= u8::from(sentence.is_speech());
        let id = match transcript.said.last() {
            Some(previous) if previous.at.day == day => previous.at.id + 1,
            _ => 0,
        };
        let at = Reference { channel, day, id };
        let utterance = Utterance { at, turn: transcript.turn, by: speaker, sentence };
        transcript.said.push(utterance);

        if channel == Channel::Talk {
            self.public.minutes.note(speaker, sentence);
        }
        events.push(Event::Said(utterance));
    }

    /// Returns what the answer of `speaker` counts as, and keeps count of its Skips.
    #[inline]
    fn sentence_to_record(&mut self, speaker: Seat, channel: Channel) -> Sentence {
        let has_no_utterances_left = self.transcript_mut(channel).left[speaker.index()] == 0;
        let answer = self.sentences[speaker.index()];
        if has_no_utterances_left || answer == Sentence::Over {
            return Sentence::Over;
        }
        let skips = &mut self.session.skips[speaker.index()];
        if answer != Sentence::Skip && answer.fits(self.private.len()) {
            *skips = 0;
            return answer;
        }
        *skips = skips.saturating_add(1);
        if *skips > self.public.rules.max_skip { Sentence::Over } else { Sentence::Skip }
    }

    /// Chooses who speaks next, and returns those of them who have utterances left. The others
    /// are not asked, and are recorded as saying Over.
    #[inline]
    fn choose_speakers(&mut self, channel: Channel) -> Seats {
        let speakers = if self.public.rules.sequential_talk {
            self.chance.sample(self.session.unheard, 1)
        } else {
            self.session.unheard
        };
        self.session.speakers = speakers;
        let transcript = self.transcript_mut(channel);
        speakers.such_that(|seat| transcript.left[seat.index()] > 0)
    }

    /// The seats that take part in a session. A lone wolf has nobody to whisper to.
    fn participants(&self, channel: Channel) -> Seats {
        match channel {
            Channel::Talk => self.public.alive,
            Channel::Whisper if self.living_wolves().len() > 1 => self.living_wolves(),
            Channel::Whisper => Seats::NONE,
        }
    }

    fn limits(&self, channel: Channel) -> TalkLimits {
        match channel {
            Channel::Talk => self.public.rules.talk,
            Channel::Whisper => self.public.rules.whisper,
        }
    }

    fn transcript_mut(&mut self, channel: Channel) -> &mut Transcript {
        match channel {
            Channel::Talk => &mut self.public.talk,
            Channel::Whisper => &mut self.pack.whispers,
        }
    }
}
