//! A recursive-descent parser that reduces talk of any version to sentences of version 0.4.

use turncoat_core::Seat;
use turncoat_werewolf::{Sentence, Statement};

/// How deep brackets may nest. The platform's sample players go three deep.
pub(crate) const MAX_DEPTH: usize = 24;

/// What some talk means, as far as one sentence of version 0.4 can say it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Meaning {
    /// The sentence that the speaker asserts or concludes. It is [`Sentence::Other`] if version
    /// 0.4 has no such sentence.
    pub sentence: Sentence,
    /// Whether the sentence is all that the talk says.
    pub whole: bool,
}

impl Meaning {
    /// The meaning of talk that asserts no sentence of version 0.4.
    const OTHER: Self = Self { sentence: Sentence::Other, whole: false };

    /// Returns the meaning of talk that says `sentence` and nothing else.
    const fn exactly(sentence: Sentence) -> Self {
        Self { sentence, whole: true }
    }

    /// Returns the meaning of longer talk that has this as a part.
    const fn as_part(self) -> Self {
        Self { whole: false, ..self }
    }
}

/// All that some talk asserts.
pub(crate) struct Assertions {
    /// The first sentence that the talk asserts.
    pub meaning: Meaning,
    /// The reports and claims of a role that an `AND` joins to the first sentence, in order.
    pub further: Vec<Sentence>,
}

impl Assertions {
    /// What is made of talk that is in no version's grammar.
    pub const FREE_TEXT: Self = Self { meaning: Meaning::OTHER, further: Vec::new() };
}

/// Returns the meaning of what `speaker` said in a village of `seats`, or `None` if `text` is in no
/// version's grammar.
pub fn read(text: &str, speaker: Seat, seats: usize) -> Option<Meaning> {
    read_assertions(text, speaker, seats).map(|assertions| assertions.meaning)
}

/// Reads `text` as [`read`] does, and also returns the further reports and claims in it.
pub(crate) fn read_assertions(text: &str, speaker: Seat, seats: usize) -> Option<Assertions> {
    let mut parser = Parser::new(text.trim(), seats);
    let meaning = match parser.rest {
        "Over" => Meaning::exactly(Sentence::Over),
        "Skip" | "" => Meaning::exactly(Sentence::Skip),
        _ => {
            let meaning = parser.clause(Party::Player(speaker), 0)?;
            if !parser.rest.is_empty() {
                return None;
            }
            meaning
        }
    };
    Some(Assertions { meaning, further: parser.further })
}

/// The subject, the object or the addressee of a sentence.
#[derive(Clone, Copy, PartialEq)]
enum Party {
    /// The talk says `ANY` or `Agent[00]`.
    Anyone,
    /// The talk names this seat.
    Player(Seat),
}

impl Party {
    fn seat(self) -> Option<Seat> {
        match self {
            Self::Anyone => None,
            Self::Player(seat) => Some(seat),
        }
    }
}

/// Reads talk from the left. A method returns `None` if the talk is not in the grammar, and its
/// `depth` is the number of brackets that are open.
struct Parser<'a> {
    /// The text that has not been read yet.
    rest: &'a str,
    /// The number of seats in the village.
    seats: usize,
    /// The sentences found so far for [`Assertions::further`].
    further: Vec<Sentence>,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str, seats: usize) -> Self {
        Self { rest: text, seats, further: Vec::new() }
    }

    /// Returns the next token, which is a word or a bracket. It is empty at the end of the text.
    fn peek(&self) -> &'a str {
        let rest = self.rest.trim_ascii_start();
        let ends_word = |byte: u8| byte.is_ascii_whitespace() || matches!(byte, b'(' | b')');
        match rest.bytes().position(ends_word) {
            Some(0) => &rest[..1],
            Some(end) => &rest[..end],
            None => rest,
        }
    }

    /// Takes the next token.
    fn take(&mut self) -> &'a str {
        let token = self.peek();
        self.rest = &self.rest.trim_ascii_start()[token.len()..];
        token
    }

    /// Takes the next token if it names a seat of the village or anyone.
    fn party(&mut self) -> Option<Party> {
        let party = match self.peek() {
            "ANY" => Party::Anyone,
            word => match word.strip_prefix("Agent[")?.strip_suffix(']')?.parse::<u8>().ok()? {
                0 => Party::Anyone,
                number if usize::from(number) <= self.seats => Party::Player(Seat(number - 1)),
                _ => return None,
            },
        };
        self.take();
        Some(party)
    }

    /// Reads a clause in brackets.
    fn bracketed(&mut self, actor: Party, depth: usize) -> Option<Meaning> {
        if self.take() != "(" || depth >= MAX_DEPTH {
            return None;
        }
        let meaning = self.clause(actor, depth + 1)?;
        (self.take() == ")").then_some(meaning)
    }

    /// Reads a clause about what `actor` does. A clause that names another subject asserts nothing
    /// that version 0.4 can say.
    fn clause(&mut self, actor: Party, depth: usize) -> Option<Meaning> {
        let subject = self.party().unwrap_or(actor);
        let further_before = self.further.len();
        let predicate = self.predicate(subject, depth)?;
        let meaning = if subject == actor { predicate } else { Meaning::OTHER };
        if meaning.sentence == Sentence::Other {
            self.further.truncate(further_before);
        }
        Some(meaning)
    }

    /// Reads an operator and its operands, or a verb and its objects.
    fn predicate(&mut self, subject: Party, depth: usize) -> Option<Meaning> {
        let start = self.rest;
        let meaning = match self.take() {
            "REQUEST" => self.request(depth)?,
            "INQUIRE" => {
                let addressee = self.party()?;
                self.bracketed(addressee, depth)?;
                Meaning::OTHER
            }
            "NOT" => {
                self.bracketed(subject, depth)?;
                Meaning::OTHER
            }
            "DAY" => {
                let _day: u16 = self.take().parse().ok()?;
                self.bracketed(subject, depth)?.as_part()
            }
            "BECAUSE" => {
                // A reason repeats what has been said, so only the conclusion counts.
                self.unasserted(subject, depth)?;
                self.bracketed(subject, depth)?.as_part()
            }
            "XOR" => {
                self.bracketed(subject, depth)?;
                self.bracketed(subject, depth)?;
                Meaning::OTHER
            }
            "AND" => self.operands(subject, depth)?.as_part(),
            "OR" => {
                self.operands(subject, depth)?;
                Meaning::OTHER
            }
            "Over" if depth == 0 => Meaning::exactly(Sentence::Over),
            "Skip" if depth == 0 => Meaning::exactly(Sentence::Skip),
            "Over" | "Skip" => Meaning::OTHER,
            verb => self.flat_sentence(verb, start)?,
        };
        Some(meaning)
    }

    /// Reads a clause in brackets that the speaker doesn't assert, so its reports are not kept.
    fn unasserted(&mut self, actor: Party, depth: usize) -> Option<Meaning> {
        let further_before = self.further.len();
        let meaning = self.bracketed(actor, depth)?;
        self.further.truncate(further_before);
        Some(meaning)
    }

    /// Reads what follows `REQUEST`.
    fn request(&mut self, depth: usize) -> Option<Meaning> {
        let addressee = self.party().or_else(|| self.party_in_bracket()).unwrap_or(Party::Anyone);
        let asked = self.unasserted(addressee, depth)?;
        let Sentence::State(statement) = asked.sentence else { return Some(Meaning::OTHER) };
        Some(Meaning { sentence: Sentence::Request(addressee.seat(), statement), ..asked })
    }

    /// Returns the party just inside the next bracket, without taking it. Version 0.4 names the
    /// addressee of a request there.
    fn party_in_bracket(&self) -> Option<Party> {
        let inside = self.rest.trim_start().get(1..)?;
        Parser::new(inside, self.seats).party()
    }

    /// Reads one or more clauses in brackets, and returns the first that version 0.4 can say. The
    /// reports and claims after that one are kept as further sentences.
    fn operands(&mut self, subject: Party, depth: usize) -> Option<Meaning> {
        let mut first = self.bracketed(subject, depth)?;
        while self.peek() == "(" {
            // The operand's first sentence goes before any further sentences of its own.
            let position = self.further.len();
            let operand = self.bracketed(subject, depth)?;
            if first.sentence == Sentence::Other {
                first = operand;
            } else if is_report_or_claim(operand.sentence) {
                self.further.insert(position, operand.sentence);
            }
        }
        Some(first)
    }

    /// Reads the objects of `verb`. `start` is the text from the verb on.
    fn flat_sentence(&mut self, verb: &str, start: &str) -> Option<Meaning> {
        let is_in_version_four = match verb {
            "AGREE" | "DISAGREE" => {
                let _channel = self.take();
                let _day = self.take();
                let _id = self.take();
                true
            }
            "COMINGOUT" | "ESTIMATE" => {
                let target = self.party()?;
                let role = self.take();
                target != Party::Anyone && !matches!(role, "ANY" | "FOX" | "FREEMASON")
            }
            "DIVINED" | "IDENTIFIED" | "INQUESTED" => {
                let target = self.party()?;
                let species = self.take();
                target != Party::Anyone && species != "ANY"
            }
            "VOTE" | "ATTACK" | "GUARD" | "GUARDED" | "DIVINATION" => {
                self.party()? != Party::Anyone
            }
            "VOTED" | "ATTACKED" => {
                self.party()?;
                false
            }
            _ => return None,
        };
        if !is_in_version_four {
            return Some(Meaning::OTHER);
        }
        let text = &start[..start.len() - self.rest.len()];
        parse_sentence(text.trim_start()).map(Meaning::exactly)
    }
}

/// Parses a flat sentence. The engine's own parser takes only single spaces, and only `IDENTIFIED`
/// for what version 0.3 calls `INQUESTED`, so text that it refuses is tidied and tried again.
fn parse_sentence(text: &str) -> Option<Sentence> {
    if let Ok(sentence) = text.parse() {
        return Some(sentence);
    }
    let words: Vec<&str> = text.split_ascii_whitespace().collect();
    words.join(" ").replacen("INQUESTED", "IDENTIFIED", 1).parse().ok()
}

/// Returns whether `sentence` reports a night's action or claims a role.
fn is_report_or_claim(sentence: Sentence) -> bool {
    use Statement::{ComingOut, Divined, Guarded, Identified};
    matches!(sentence, Sentence::State(Divined(..) | Identified(..) | Guarded(_) | ComingOut(..)))
}
