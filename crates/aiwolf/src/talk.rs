//! Talk in the grammar of any version, reduced to the sentences of 0.4 that it asserts.

use turncoat_core::Seat;
use turncoat_werewolf::{Sentence, Statement};

/// How deep brackets may nest. The sample players go three deep.
const MOST_DEPTH: usize = 24;

/// What some words come to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Gist {
    /// What the speaker asserts or concludes, or [`Sentence::Other`].
    pub sentence: Sentence,
    /// Whether that is all that they say.
    pub whole: bool,
}

const UNTOLD: Gist = Gist { sentence: Sentence::Other, whole: false };

/// All that some words assert.
pub(crate) struct Assertions {
    pub gist: Gist,
    /// The reports and claims of a role that an `AND` joins to the gist's sentence, in order.
    pub further: Vec<Sentence>,
}

impl Assertions {
    /// What is made of words that are in no version's grammar.
    pub const FREE_TEXT: Self = Self { gist: UNTOLD, further: Vec::new() };
}

fn is_report_or_claim(sentence: Sentence) -> bool {
    use Statement::{ComingOut, Divined, Guarded, Identified};
    matches!(sentence, Sentence::State(Divined(..) | Identified(..) | Guarded(_) | ComingOut(..)))
}

struct Words<'a> {
    rest: &'a str,
    seats: usize,
    /// See [`Assertions::further`].
    further: Vec<Sentence>,
}

impl<'a> Words<'a> {
    fn peek(&self) -> &'a str {
        let rest = self.rest.trim_ascii_start();
        let ends_word = |byte: u8| byte.is_ascii_whitespace() || matches!(byte, b'(' | b')');
        &rest[..rest.bytes().position(ends_word).map_or(rest.len(), |end| end.max(1))]
    }

    fn take(&mut self) -> &'a str {
        let word = self.peek();
        self.rest = &self.rest.trim_ascii_start()[word.len()..];
        word
    }

    /// A seat, or anyone; nothing is taken if the next word is neither.
    fn party(&mut self) -> Option<Option<Seat>> {
        let number = match self.peek() {
            "ANY" => 0,
            word => word
                .strip_prefix("Agent[")?
                .strip_suffix(']')?
                .parse::<u8>()
                .ok()
                .filter(|&number| usize::from(number) <= self.seats)?,
        };
        self.take();
        Some(number.checked_sub(1).map(Seat))
    }

    fn bracketed(&mut self, actor: Option<Seat>, depth: usize) -> Option<Gist> {
        (self.take() == "(" && depth < MOST_DEPTH).then_some(())?;
        self.clause(actor, depth + 1).filter(|_| self.take() == ")")
    }

    /// A clause that is about what `actor` does, unless it names another subject.
    fn clause(&mut self, actor: Option<Seat>, depth: usize) -> Option<Gist> {
        let subject = self.party().unwrap_or(actor);
        let start = self.rest;
        let verb = self.take();
        let earlier = self.further.len();
        let part = |gist: Gist| Gist { whole: false, ..gist };
        let gist = match verb {
            "REQUEST" => {
                // 0.4 names whom it asks inside the bracket.
                let to = self.party().unwrap_or_else(|| {
                    let rest = self.rest.trim_start().get(1..).unwrap_or("");
                    Words { rest, seats: self.seats, further: Vec::new() }.party().flatten()
                });
                let asked = self.bracketed(to, depth)?;
                self.further.truncate(earlier);
                match asked {
                    Gist { sentence: Sentence::State(asked), whole } => {
                        Gist { sentence: Sentence::Request(to, asked), whole }
                    }
                    _ => UNTOLD,
                }
            }
            "INQUIRE" => self.party().and_then(|to| self.bracketed(to, depth)).and(Some(UNTOLD))?,
            "NOT" => self.bracketed(subject, depth).and(Some(UNTOLD))?,
            "DAY" => {
                part(self.take().parse::<u16>().ok().and_then(|_| self.bracketed(subject, depth))?)
            }
            "BECAUSE" => {
                // A reason repeats what has been said, so only the conclusion counts.
                self.bracketed(subject, depth)?;
                self.further.truncate(earlier);
                part(self.bracketed(subject, depth)?)
            }
            "XOR" => self
                .bracketed(subject, depth)
                .and_then(|_| self.bracketed(subject, depth))
                .and(Some(UNTOLD))?,
            "AND" | "OR" => {
                let mut first = self.bracketed(subject, depth)?;
                while self.peek() == "(" {
                    let place = self.further.len();
                    let next = self.bracketed(subject, depth)?;
                    if first.sentence == Sentence::Other {
                        first = next;
                    } else if is_report_or_claim(next.sentence) {
                        self.further.insert(place, next.sentence);
                    }
                }
                if verb == "AND" { part(first) } else { UNTOLD }
            }
            "Over" if depth == 0 => Gist { sentence: Sentence::Over, whole: true },
            "Skip" if depth == 0 => Gist { sentence: Sentence::Skip, whole: true },
            "Over" | "Skip" => UNTOLD,
            _ => self.plain(verb, start)?,
        };
        let gist = if subject == actor { gist } else { UNTOLD };
        if gist.sentence == Sentence::Other {
            self.further.truncate(earlier);
        }
        Some(gist)
    }

    /// A verb and its objects, which begin at `start`.
    fn plain(&mut self, verb: &str, start: &str) -> Option<Gist> {
        let (objects, vague): (usize, &[&str]) = match verb {
            "AGREE" | "DISAGREE" => (3, &[]),
            "COMINGOUT" | "ESTIMATE" => (1, &["ANY", "FOX", "FREEMASON"]),
            "DIVINED" | "IDENTIFIED" | "INQUESTED" => (1, &["ANY"]),
            "VOTE" | "VOTED" | "ATTACK" | "ATTACKED" | "GUARD" | "GUARDED" | "DIVINATION" => {
                (0, &[])
            }
            _ => return None,
        };
        let anyone = objects < 3 && self.party()?.is_none();
        let last = (0..objects).map(|_| self.take()).last().unwrap_or_default();
        let text = start[..start.len() - self.rest.len()].trim_start();
        if anyone || vague.contains(&last) || matches!(verb, "VOTED" | "ATTACKED") {
            return Some(UNTOLD);
        }
        // A sentence parses only with single spaces, and by the later name of INQUESTED.
        let sentence = text.parse().or_else(|_| {
            let words: Vec<&str> = text.split_ascii_whitespace().collect();
            words.join(" ").replacen("INQUESTED", "IDENTIFIED", 1).parse()
        });
        sentence.ok().map(|sentence| Gist { sentence, whole: true })
    }
}

/// The gist of what `speaker` said at a table of `seats`; `None` if it is in no version's grammar.
pub fn read(text: &str, speaker: Seat, seats: usize) -> Option<Gist> {
    read_all(text, speaker, seats).map(|assertions| assertions.gist)
}

/// The same, with every report that it holds.
pub(crate) fn read_all(text: &str, speaker: Seat, seats: usize) -> Option<Assertions> {
    let mut words = Words { rest: text.trim(), seats, further: Vec::new() };
    let gist = match words.rest {
        "Over" => Gist { sentence: Sentence::Over, whole: true },
        "Skip" | "" => Gist { sentence: Sentence::Skip, whole: true },
        _ => words.clause(Some(speaker), 0).filter(|_| words.rest.is_empty())?,
    };
    Some(Assertions { gist, further: words.further })
}

/// The gist for a server, whose talk is kept whatever it is.
pub(crate) fn read_any(text: &str, speaker: Seat, seats: usize) -> Gist {
    read(text, speaker, seats).unwrap_or(UNTOLD)
}

/// A version of the protocol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Version {
    /// 0.4: all speak at once, in flat sentences.
    Four,
    /// 0.5 and 0.6: they speak in turn, in nested ones.
    Six,
}

impl Version {
    /// `sentence` as this version spells it.
    pub fn spell(self, sentence: Sentence) -> String {
        let request = |to: String, asked: Statement| format!("REQUEST {to} ({asked})");
        match (self, sentence) {
            (Self::Six, Sentence::Request(None, asked)) => request("ANY".to_owned(), asked),
            (Self::Six, Sentence::Request(Some(to), asked)) => {
                request(format!("Agent[{:02}]", to.0 + 1), asked)
            }
            _ => sentence.to_string(),
        }
    }
}
