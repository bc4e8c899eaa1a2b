//! Splitting a log into entries. An entry is one line, or several if its talk has line breaks.

/// The fields of an entry, from the left. Nothing is quoted, so the last one may hold commas.
#[derive(Clone, Copy)]
pub struct Fields<'a>(&'a str);

impl<'a> Fields<'a> {
    pub fn word(&mut self) -> &'a str {
        let end = self.0.bytes().position(|byte| byte == b',').unwrap_or(self.0.len());
        let word = &self.0[..end];
        self.0 = self.0.get(end + 1..).unwrap_or("");
        word.trim()
    }

    pub fn number<T: std::str::FromStr>(&mut self) -> Option<T> {
        self.word().parse().ok()
    }

    /// All that has not been taken.
    pub fn rest(self) -> &'a str {
        self.0
    }
}

/// What an entry records.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Talk,
    Whisper,
    Status,
    Vote,
    Execute,
    Divine,
    Guard,
    AttackVote,
    Attack,
    Result,
}

impl Kind {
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

#[derive(Clone, Copy)]
pub struct Entry<'a> {
    /// The number of its first line, from 1.
    pub line: usize,
    /// Its first line.
    pub text: &'a str,
    pub day: Option<u8>,
    pub kind: Option<Kind>,
    /// The fields after the kind, up to the end of its last line.
    pub fields: Fields<'a>,
    /// Whether it has more than one line.
    pub continued: bool,
    /// Where its first line starts in the log.
    start: usize,
}

impl Entry<'_> {
    pub fn is_talk(&self) -> bool {
        matches!(self.kind, Some(Kind::Talk | Kind::Whisper))
    }

    /// Whether it is what the Java server writes when a client has gone.
    pub fn is_lost_connection(&self) -> bool {
        self.text.starts_with("Lost Connection")
    }

    fn is_blank(&self) -> bool {
        self.day.is_none() && self.text.trim_matches([',', ' ', '\t']).is_empty()
    }

    /// Whether the line can only be more of the talk before it. An entry with one broken field, or
    /// of a kind that we don't know, is still an entry, so that it is reported.
    fn is_prose(&self) -> bool {
        let has_number = || { self.fields }.number::<i64>().is_some();
        match (self.day, self.kind) {
            (Some(_), Some(_)) => false,
            (None, Some(_)) => !has_number(),
            (Some(_), None) => {
                let kind = self.text.split(',').nth(1).unwrap_or_default();
                let is_word = !kind.is_empty() && kind.bytes().all(|b| b.is_ascii_alphabetic());
                !(is_word && has_number())
            }
            (None, None) => !self.is_lost_connection(),
        }
    }

    fn end(&self) -> usize {
        self.start + self.text.len()
    }
}

/// The entries of `log`, without its blank lines.
pub fn of(log: &str) -> impl Iterator<Item = Entry<'_>> {
    let mut next_start = 0;
    let mut lines = (1..)
        .zip(log.split('\n'))
        .map(move |(line, whole)| {
            let start = next_start;
            next_start += whole.len() + 1;
            let text = whole.strip_suffix('\r').unwrap_or(whole);
            let mut fields = Fields(text);
            let day = fields.number();
            let kind = Kind::named(fields.word());
            Entry { line, text, day, kind, fields, continued: false, start }
        })
        .filter(|entry| !entry.is_blank())
        .peekable();
    std::iter::from_fn(move || {
        let mut entry = lines.next()?;
        let fields_start = entry.end() - entry.fields.rest().len();
        while let Some(more) = lines.next_if(|next| entry.is_talk() && next.is_prose()) {
            entry.fields = Fields(&log[fields_start..more.end()]);
            entry.continued = true;
        }
        Some(entry)
    })
}

/// The text before a last field that is a Unix time, in seconds or in milliseconds.
pub fn before_time(text: &str) -> Option<&str> {
    if !text.ends_with(|letter: char| letter.is_ascii_digit()) {
        return None;
    }
    let comma = text.rfind(',')?;
    let time = text[comma + 1..].trim_start();
    let is_whole = (10..=13).contains(&time.len()) && time.bytes().all(|b| b.is_ascii_digit());
    // A spreadsheet may save a long number as 1.77865E+12.
    let is_rounded =
        || time.contains("E+") && time.parse().is_ok_and(|time: f64| (1e9..1e13).contains(&time));
    (is_whole || is_rounded()).then(|| text[..comma].trim_end())
}

/// The fields that a log's entries of talk have, which differ between servers.
#[derive(Clone, Copy, Default)]
pub struct Layout {
    /// Whether the turn comes before the seat, as it does from version 0.4.
    pub has_turns: bool,
    /// Whether a time follows the text.
    pub has_times: bool,
}

impl Layout {
    /// Goes by most of the first entries, so that a broken one is blamed rather than all the others.
    pub fn of(log: &str) -> Self {
        let mut sampled = 0;
        let mut with_turn = 0;
        let mut with_time = 0;
        for Entry { mut fields, .. } in of(log).filter(Entry::is_talk).take(25) {
            sampled += 1;
            with_time += usize::from(before_time(fields.rest().trim_end()).is_some());
            with_turn += usize::from((0..3).all(|_| fields.number::<u16>().is_some()));
        }
        Self { has_turns: 2 * with_turn > sampled, has_times: 2 * with_time >= sampled }
    }
}
