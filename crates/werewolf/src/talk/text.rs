//! Sentences as the text of AIWolf protocol 0.4.

use std::fmt::{self, Display, Formatter};
use std::str::FromStr;

use turncoat_core::{Message, Role as _, Seat, message};

use super::{Channel, Reference, Sentence, Statement};
use crate::{Role, Species};

const ROLES: [&str; 6] = ["VILLAGER", "SEER", "MEDIUM", "BODYGUARD", "POSSESSED", "WEREWOLF"];
const SPECIES: [&str; 2] = ["HUMAN", "WEREWOLF"];
const CHANNELS: [&str; 2] = ["TALK", "WHISPER"];

impl Role {
    /// Its name in the protocol and in logs.
    pub fn code(self) -> &'static str {
        ROLES[self.index()]
    }

    /// The role with this name, in any letter case.
    pub fn of_code(code: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|role| role.code().eq_ignore_ascii_case(code))
    }
}

impl Species {
    /// Its name in the protocol and in logs.
    pub fn code(self) -> &'static str {
        SPECIES[self as usize]
    }

    /// The species with this name, in any letter case.
    pub fn of_code(code: &str) -> Option<Self> {
        [Self::Human, Self::Werewolf]
            .into_iter()
            .find(|species| species.code().eq_ignore_ascii_case(code))
    }
}

/// The protocol counts seats from 1.
struct Name(Seat);

impl Display for Name {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "Agent[{:02}]", self.0.index() + 1)
    }
}

impl Display for Reference {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "{} day{} ID:{}", CHANNELS[self.channel as usize], self.day, self.id)
    }
}

impl Display for Statement {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            Self::ComingOut(seat, role) => {
                write!(out, "COMINGOUT {} {}", Name(seat), ROLES[role.index()])
            }
            Self::Estimate(seat, role) => {
                write!(out, "ESTIMATE {} {}", Name(seat), ROLES[role.index()])
            }
            Self::Divined(seat, species) => {
                write!(out, "DIVINED {} {}", Name(seat), SPECIES[species as usize])
            }
            Self::Identified(seat, species) => {
                write!(out, "IDENTIFIED {} {}", Name(seat), SPECIES[species as usize])
            }
            Self::Guarded(seat) => write!(out, "GUARDED {}", Name(seat)),
            Self::Vote(seat) => write!(out, "VOTE {}", Name(seat)),
            Self::Divination(seat) => write!(out, "DIVINATION {}", Name(seat)),
            Self::Guard(seat) => write!(out, "GUARD {}", Name(seat)),
            Self::Attack(seat) => write!(out, "ATTACK {}", Name(seat)),
            Self::Agree(reference) => write!(out, "AGREE {reference}"),
            Self::Disagree(reference) => write!(out, "DISAGREE {reference}"),
        }
    }
}

impl Display for Sentence {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Over => out.write_str("Over"),
            Self::Skip | Self::Other => out.write_str("Skip"),
            Self::State(statement) => statement.fmt(out),
            Self::Request(None, statement) => write!(out, "REQUEST({statement})"),
            Self::Request(Some(to), statement) => write!(out, "REQUEST({} {statement})", Name(*to)),
        }
    }
}

impl FromStr for Sentence {
    type Err = Message;

    /// As the server reads it: an empty answer is Skip, and a speaker's own subject is dropped.
    fn from_str(text: &str) -> Result<Self, Message> {
        let (_, rest) = split_subject(text.trim());
        let sentence = match rest.strip_prefix("REQUEST(").and_then(|inner| inner.strip_suffix(')'))
        {
            Some(inner) => {
                let (to, asked) = split_subject(inner);
                statement(asked).map(|asked| Self::Request(to, asked))
            }
            None if rest == "Over" => Some(Self::Over),
            None if rest == "Skip" || text.trim().is_empty() => Some(Self::Skip),
            None => statement(rest).map(Self::State),
        };
        sentence.ok_or_else(|| {
            let text = format!("{:?}", text.chars().take(60).collect::<String>());
            message!("bad-sentence", "{text} is not a sentence of AIWolf protocol 0.4.", text)
        })
    }
}

fn seat(word: &str) -> Option<Seat> {
    let number: u8 = word.strip_prefix("Agent[")?.strip_suffix(']')?.parse().ok()?;
    number.checked_sub(1).map(Seat)
}

fn split_subject(text: &str) -> (Option<Seat>, &str) {
    let subject = text.split_once(' ').and_then(|(first, rest)| Some((Some(seat(first)?), rest)));
    subject.unwrap_or((None, text))
}

fn statement(text: &str) -> Option<Statement> {
    let place = |names: &[&str], word: &str| names.iter().position(|name| *name == word);
    let (role, species) = (Role::of_code, Species::of_code);
    let reference = |channel: &str, day: &str, id: &str| {
        let channel = [Channel::Talk, Channel::Whisper][place(&CHANNELS, channel)?];
        Some(Reference {
            channel,
            day: day.strip_prefix("day")?.parse().ok()?,
            id: id.strip_prefix("ID:")?.parse().ok()?,
        })
    };
    Some(match text.splitn(5, ' ').collect::<Vec<_>>()[..] {
        ["COMINGOUT", who, what] => Statement::ComingOut(seat(who)?, role(what)?),
        ["ESTIMATE", who, what] => Statement::Estimate(seat(who)?, role(what)?),
        ["DIVINED", who, what] => Statement::Divined(seat(who)?, species(what)?),
        ["IDENTIFIED", who, what] => Statement::Identified(seat(who)?, species(what)?),
        ["GUARDED", who] => Statement::Guarded(seat(who)?),
        ["VOTE", who] => Statement::Vote(seat(who)?),
        ["DIVINATION", who] => Statement::Divination(seat(who)?),
        ["GUARD", who] => Statement::Guard(seat(who)?),
        ["ATTACK", who] => Statement::Attack(seat(who)?),
        ["AGREE", channel, day, id] => Statement::Agree(reference(channel, day, id)?),
        ["DISAGREE", channel, day, id] => Statement::Disagree(reference(channel, day, id)?),
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    #[test]
    fn every_topic_reads_and_prints_as_the_protocol_has_it() {
        for text in [
            "COMINGOUT Agent[01] SEER",
            "ESTIMATE Agent[12] POSSESSED",
            "DIVINED Agent[03] WEREWOLF",
            "IDENTIFIED Agent[04] HUMAN",
            "GUARDED Agent[05]",
            "VOTE Agent[06]",
            "DIVINATION Agent[07]",
            "GUARD Agent[08]",
            "ATTACK Agent[09]",
            "AGREE TALK day1 ID:7",
            "DISAGREE WHISPER day0 ID:2",
            "REQUEST(VOTE Agent[03])",
            "REQUEST(Agent[02] DIVINATION Agent[03])",
            "Skip",
            "Over",
        ] {
            assert_eq!(text.parse::<Sentence>().unwrap().to_string(), text);
        }
        assert_eq!(
            "Agent[02] VOTE Agent[03]".parse(),
            Ok(Sentence::State(Statement::Vote(Seat(2))))
        );
    }

    #[test]
    fn an_empty_answer_is_skip_and_nonsense_is_an_error() {
        assert_eq!("".parse(), Ok(Sentence::Skip));
        for text in [
            "VOTE",
            "VOTE Agent[-1]",
            "VOTE Agent[00]",
            "DIVINED Agent[01] SEER",
            "REQUEST (VOTE Agent[01])",
            "REQUEST(REQUEST(VOTE Agent[01]))",
        ] {
            assert!(text.parse::<Sentence>().is_err(), "{text}");
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 2000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default()
        })]

        #[test]
        fn whatever_parses_prints_to_the_same_sentence(
            text in r"(REQUEST\()?(Agent\[[0-9]{1,3}\] )?(VOTE|DIVINED|ESTIMATE|AGREE|é) (Agent\[[0-9]{1,3}\]|TALK)( HUMAN| SEER| day[0-9]{1,3} ID:[0-9]{1,6})?\)?",
        ) {
            if let Ok(sentence) = text.parse::<Sentence>() {
                prop_assert_eq!(sentence.to_string().parse(), Ok(sentence));
            }
        }
    }
}
