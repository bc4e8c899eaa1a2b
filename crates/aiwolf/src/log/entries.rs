//! Splits a log into entries. An entry is one line, or several if its talk has line breaks.
//!
//! Everything here borrows from the log's text, so that splitting allocates nothing.

use std::ops::{Range, RangeInclusive};
use std::str::FromStr;

/// How many digits a Unix time has, from seconds to milliseconds.
const TIME_DIGITS: RangeInclusive<usize> = 10..=13;
/// The values that have that many digits.
const TIME_VALUES: Range<f64> = 1e9..1e13;
/// How many entries of talk are looked at to tell a log's [`TalkLayout`].
const LAYOUT_SAMPLE: usize = 25;

/// The fields of an entry that have not been taken yet. They are taken from the left.
#[derive(Clone, Copy)]
pub struct Fields<'a>(&'a str);

impl<'a> Fields<'a> {
    /// Takes the next field, without the spaces around it. It is empty if none is left.
    pub fn take_word(&mut self) -> &'a str {
        let end = self.0.bytes().position(|byte| byte == b',').unwrap_or(self.0.len());
        let word = &self.0[..end];
        self.0 = self.0.get(end + 1..).unwrap_or("");
        word.trim()
    }

    /// Takes the next field, and returns it if it is a number.
    pub fn take_number<T: FromStr>(&mut self) -> Option<T> {
        self.take_word().parse().ok()
    }

    /// Returns the next field if it is a number, without taking it.
    pub fn peek_number<T: FromStr>(mut self) -> Option<T> {
        self.take_number()
    }

    /// Returns all that has not been taken, with its commas.
    pub fn rest(self) -> &'a str {
        self.0
    }
}

/// What an entry records.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// A player speaks to everyone.
    Talk,
    /// A wolf speaks to the other wolves.
    Whisper,
    /// A seat is alive or dead at dawn.
    Status,
    /// A player votes for an execution.
    Vote,
    /// A player is executed.
    Execute,
    /// A seer learns a player's species.
    Divine,
    /// A bodyguard protects a player.
    Guard,
    /// A wolf votes for a victim.
    AttackVote,
    /// The wolves attack a player, or nobody.
    Attack,
    /// The game is over.
    Result,
}

impl Kind {
    /// Returns the kind that a log calls `word`, in capitals or not.
    fn named(word: &str) -> Option<Self> {
        const NAMES: [(&str, Kind); 10] = [
            ("talk", Kind::Talk),
            ("whisper", Kind::Whisper),
            ("status", Kind::Status),
            ("vote", Kind::Vote),
            ("execute", Kind::Execute),
            ("divine", Kind::Divine),
            ("guard", Kind::Guard),
            ("attackVote", Kind::AttackVote),
            ("attack", Kind::Attack),
            ("result", Kind::Result),
        ];
        NAMES.iter().find(|(name, _)| name.eq_ignore_ascii_case(word)).map(|&(_, kind)| kind)
    }
}

/// One entry of a log, which may be broken.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    /// The number of the entry's first line, counted from 1.
    pub line_number: usize,
    /// The text of the entry's first line.
    pub first_line: &'a str,
    /// The first field, if it is a day.
    pub day: Option<u8>,
    /// The second field, if it is a kind that we know.
    pub kind: Option<Kind>,
    /// The fields after the kind, up to the end of the entry's last line.
    pub fields: Fields<'a>,
    /// Whether the entry has more than one line.
    pub is_multiline: bool,
    /// The offset in the log at which the entry's first line ends.
    first_line_end: usize,
}

impl<'a> Entry<'a> {
    /// Reads a single `line`, which starts at `offset` in the log.
    #[inline]
    fn of_line(line: &'a str, line_number: usize, offset: usize) -> Self {
        let first_line = line.strip_suffix('\r').unwrap_or(line);
        let mut fields = Fields(first_line);
        let day = fields.take_number();
        let kind = Kind::named(fields.take_word());
        let first_line_end = offset + first_line.len();
        Self { line_number, first_line, day, kind, fields, is_multiline: false, first_line_end }
    }

    /// Returns whether this is the line that the Java server writes when a client has gone.
    pub fn is_lost_connection(&self) -> bool {
        self.first_line.starts_with("Lost Connection")
    }

    fn is_talk(&self) -> bool {
        matches!(self.kind, Some(Kind::Talk | Kind::Whisper))
    }

    /// Returns whether the line holds nothing but spaces and empty fields.
    fn is_blank(&self) -> bool {
        self.day.is_none() && self.first_line.trim_matches([',', ' ', '\t']).is_empty()
    }

    /// Returns whether the line can only be more of the talk before it. A line with one broken
    /// field, or of a kind that we don't know, still counts as an entry, so that it is reported.
    fn is_prose(&self) -> bool {
        let has_number_after_kind = || self.fields.peek_number::<i64>().is_some();
        match (self.day, self.kind) {
            (Some(_), Some(_)) => false,
            (None, Some(_)) => !has_number_after_kind(),
            (Some(_), None) => !(self.has_word_as_kind() && has_number_after_kind()),
            (None, None) => !self.is_lost_connection(),
        }
    }

    /// Returns whether the second field is a single word, as the name of a kind would be.
    fn has_word_as_kind(&self) -> bool {
        let field = self.first_line.split(',').nth(1).unwrap_or_default();
        !field.is_empty() && field.bytes().all(|byte| byte.is_ascii_alphabetic())
    }
}

/// Returns the entries of `log`, without its blank lines.
pub fn split(log: &str) -> impl Iterator<Item = Entry<'_>> {
    let mut lines = single_lines(log).filter(|line| !line.is_blank()).peekable();
    std::iter::from_fn(move || {
        let mut entry = lines.next()?;
        if entry.is_talk() {
            let fields_start = entry.first_line_end - entry.fields.rest().len();
            while let Some(prose) = lines.next_if(Entry::is_prose) {
                entry.fields = Fields(&log[fields_start..prose.first_line_end]);
                entry.is_multiline = true;
            }
        }
        Some(entry)
    })
}

/// Returns every line of `log` as an entry of its own.
fn single_lines(log: &str) -> impl Iterator<Item = Entry<'_>> {
    let mut offset = 0;
    (1..).zip(log.split('\n')).map(move |(line_number, line)| {
        let entry = Entry::of_line(line, line_number, offset);
        offset += line.len() + 1;
        entry
    })
}

/// Returns `text` without its last field if that is a Unix time, and `None` otherwise.
pub fn strip_time(text: &str) -> Option<&str> {
    if !text.ends_with(|last: char| last.is_ascii_digit()) {
        return None;
    }
    let (before, last_field) = text.rsplit_once(',')?;
    is_time(last_field.trim_start()).then(|| before.trim_end())
}

/// Returns whether `field` is a Unix time, in seconds or in milliseconds.
fn is_time(field: &str) -> bool {
    if TIME_DIGITS.contains(&field.len()) && field.bytes().all(|byte| byte.is_ascii_digit()) {
        return true;
    }
    // A spreadsheet may save a long number as 1.77865E+12.
    field.contains("E+") && field.parse().is_ok_and(|time: f64| TIME_VALUES.contains(&time))
}

/// The optional fields that a log's entries of talk have. They differ between servers.
#[derive(Clone, Copy, Default)]
pub struct TalkLayout {
    /// Whether the turn comes before the seat, as it does from version 0.4.
    pub has_turns: bool,
    /// Whether a time follows the text.
    pub has_times: bool,
}

impl TalkLayout {
    /// Returns the layout of most of the first entries of talk in `log`. Going by the majority
    /// means that a broken entry is blamed, rather than all the others.
    pub fn of(log: &str) -> Self {
        let mut sampled = 0;
        let mut with_turn = 0;
        let mut with_time = 0;
        for Entry { mut fields, .. } in split(log).filter(Entry::is_talk).take(LAYOUT_SAMPLE) {
            sampled += 1;
            if strip_time(fields.rest().trim_end()).is_some() {
                with_time += 1;
            }
            // With a turn, three numbers come before the text. Without one, two do.
            if (0..3).all(|_| fields.take_number::<u16>().is_some()) {
                with_turn += 1;
            }
        }
        Self { has_turns: 2 * with_turn > sampled, has_times: 2 * with_time >= sampled }
    }
}
