//! Printing and parsing sentences as the text of AIWolf protocol 0.4.

use std::fmt::{self, Display, Formatter};
use std::str::FromStr;

use turncoat_core::{Message, Role as _, Seat, message};

use super::sentence::{Channel, Reference, Sentence, Statement};
use crate::{Role, Species};

/// An error quotes at most this many characters of a text that could not be parsed.
const MAX_QUOTED_CHARS: usize = 60;

impl Role {
    /// The name of this role in the protocol and in logs.
    pub fn code(self) -> &'static str {
        match self {
            Self::Villager => "VILLAGER",
            Self::Seer => "SEER",
            Self::Medium => "MEDIUM",
            Self::Bodyguard => "BODYGUARD",
            Self::Possessed => "POSSESSED",
            Self::Werewolf => "WEREWOLF",
        }
    }

    /// The role that has this name in the protocol, in any letter case.
    pub fn of_code(code: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|role| role.code().eq_ignore_ascii_case(code))
    }
}

impl Species {
    /// The name of this species in the protocol and in logs.
    pub fn code(self) -> &'static str {
        match self {
            Self::Human => "HUMAN",
            Self::Werewolf => "WEREWOLF",
        }
    }

    /// The species that has this name in the protocol, in any letter case.
    pub fn of_code(code: &str) -> Option<Self> {
        [Self::Human, Self::Werewolf]
            .into_iter()
            .find(|species| species.code().eq_ignore_ascii_case(code))
    }
}

impl Channel {
    /// The name of this channel in the protocol.
    fn protocol_name(self) -> &'static str {
        match self {
            Self::Talk => "TALK",
            Self::Whisper => "WHISPER",
        }
    }
}

/// Prints a seat as the protocol names it, counting from 1.
struct Name(Seat);

impl Display for Name {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let Self(seat) = self;
        write!(out, "Agent[{:02}]", seat.index() + 1)
    }
}

impl Display for Reference {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "{} day{} ID:{}", self.channel.protocol_name(), self.day, self.id)
    }
}

impl Display for Statement {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            Self::ComingOut(seat, role) => write!(out, "COMINGOUT {} {}", Name(seat), role.code()),
            Self::Estimate(seat, role) => write!(out, "ESTIMATE {} {}", Name(seat), role.code()),
            Self::Divined(seat, species) => {
                write!(out, "DIVINED {} {}", Name(seat), species.code())
            }
            Self::Identified(seat, species) => {
                write!(out, "IDENTIFIED {} {}", Name(seat), species.code())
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
        match *self {
            Self::Over => out.write_str("Over"),
            Self::Skip | Self::Other => out.write_str("Skip"),
            Self::State(statement) => statement.fmt(out),
            Self::Request(None, statement) => write!(out, "REQUEST({statement})"),
            Self::Request(Some(addressee), statement) => {
                write!(out, "REQUEST({} {statement})", Name(addressee))
            }
        }
    }
}

impl FromStr for Sentence {
    type Err = Message;

    /// Reads a sentence as the AIWolf server does: an empty text is Skip, and the name of a
    /// speaker in front of the sentence is ignored.
    fn from_str(text: &str) -> Result<Self, Message> {
        parse_sentence(text.trim()).ok_or_else(|| {
            let start: String = text.chars().take(MAX_QUOTED_CHARS).collect();
            message!(
                "bad-sentence",
                "{text} is not a sentence of AIWolf protocol 0.4.",
                text = format!("{start:?}")
            )
        })
    }
}

fn parse_sentence(text: &str) -> Option<Sentence> {
    if text.is_empty() {
        return Some(Sentence::Skip);
    }
    let (_speaker, body) = split_leading_seat(text);
    if let Some(request) = body.strip_prefix("REQUEST(").and_then(|rest| rest.strip_suffix(')')) {
        let (addressee, requested) = split_leading_seat(request);
        return Some(Sentence::Request(addressee, parse_statement(requested)?));
    }
    match body {
        "Over" => Some(Sentence::Over),
        "Skip" => Some(Sentence::Skip),
        _ => parse_statement(body).map(Sentence::State),
    }
}

/// Returns the seat that the first word of `text` names, if it names one, and the rest of `text`.
fn split_leading_seat(text: &str) -> (Option<Seat>, &str) {
    if let Some((first_word, rest)) = text.split_once(' ')
        && let Some(seat) = parse_seat(first_word)
    {
        return (Some(seat), rest);
    }
    (None, text)
}

fn parse_statement(text: &str) -> Option<Statement> {
    // No statement has more than four words, so a fifth piece is enough to refuse a longer text.
    let words: Vec<&str> = text.splitn(5, ' ').collect();
    let statement = match words[..] {
        ["COMINGOUT", seat, role] => Statement::ComingOut(parse_seat(seat)?, Role::of_code(role)?),
        ["ESTIMATE", seat, role] => Statement::Estimate(parse_seat(seat)?, Role::of_code(role)?),
        ["DIVINED", seat, species] => {
            Statement::Divined(parse_seat(seat)?, Species::of_code(species)?)
        }
        ["IDENTIFIED", seat, species] => {
            Statement::Identified(parse_seat(seat)?, Species::of_code(species)?)
        }
        ["GUARDED", seat] => Statement::Guarded(parse_seat(seat)?),
        ["VOTE", seat] => Statement::Vote(parse_seat(seat)?),
        ["DIVINATION", seat] => Statement::Divination(parse_seat(seat)?),
        ["GUARD", seat] => Statement::Guard(parse_seat(seat)?),
        ["ATTACK", seat] => Statement::Attack(parse_seat(seat)?),
        ["AGREE", channel, day, id] => Statement::Agree(parse_reference(channel, day, id)?),
        ["DISAGREE", channel, day, id] => Statement::Disagree(parse_reference(channel, day, id)?),
        _ => return None,
    };
    Some(statement)
}

fn parse_seat(word: &str) -> Option<Seat> {
    let number: u8 = word.strip_prefix("Agent[")?.strip_suffix(']')?.parse().ok()?;
    number.checked_sub(1).map(Seat)
}

fn parse_reference(channel: &str, day: &str, id: &str) -> Option<Reference> {
    let mut channels = [Channel::Talk, Channel::Whisper].into_iter();
    Some(Reference {
        channel: channels.find(|known| known.protocol_name() == channel)?,
        day: day.strip_prefix("day")?.parse().ok()?,
        id: id.strip_prefix("ID:")?.parse().ok()?,
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    /// The texts are in the forms that version 0.4 of the AIWolf protocol defines.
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

    /// A pattern for texts that are sentences, or that miss being one by a word or a bracket.
    const NEARLY_A_SENTENCE: &str = concat!(
        r"(REQUEST\()?",
        r"(Agent\[[0-9]{1,3}\] )?",
        r"(VOTE|DIVINED|ESTIMATE|AGREE|é) ",
        r"(Agent\[[0-9]{1,3}\]|TALK)",
        r"( HUMAN| SEER| day[0-9]{1,3} ID:[0-9]{1,6})?",
        r"\)?",
    );

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 2000,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn whatever_parses_prints_to_the_same_sentence(text in NEARLY_A_SENTENCE) {
            if let Ok(sentence) = text.parse::<Sentence>() {
                prop_assert_eq!(sentence.to_string().parse(), Ok(sentence));
            }
        }
    }
}
