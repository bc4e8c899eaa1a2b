//! Turning the entries of a log into the events of its game.

use turncoat_core::{Message, Seat, Seats, message};
use turncoat_lab::{Problem, limits, quoted};
use turncoat_werewolf::{
    Channel, Event, Finding, Record, Reference, Role, Rules, Species, Utterance,
};

use super::entries::{self, Entry, Fields, Kind, Layout, before_time};
use super::{Log, cast_of, unknown_role};
use crate::seat_of;
use crate::talk::{self, Assertions};

/// The day under way. Versions order its lines differently, so its events wait for the next dawn.
#[derive(Default)]
struct Day {
    voted: bool,
    executed: Option<Seat>,
    /// Whom the attack is said to have killed.
    victim: Option<Seat>,
    /// Each with its text, if that says more.
    night: Vec<(Event, Option<String>)>,
    divined: Vec<(Seat, Seat)>,
}

/// What a block of status lines has said so far.
#[derive(Clone, Copy, Default)]
struct Statuses {
    listed: Seats,
    living: Seats,
}

#[derive(Default)]
struct Reader<'a> {
    record: Record,
    /// By seat, all that follows the state in its first status line.
    namings: Vec<&'a str>,
    layout: Layout,
    today: u8,
    day: Day,
    alive: Seats,
    /// The block of status lines under way.
    statuses: Option<Statuses>,
    /// Whether some talk has been free text.
    has_free_text: bool,
    /// The first line of talk that is a whole sentence of the protocol and yet has a line after it.
    continued_sentence: Option<usize>,
}

enum Fault {
    Garbled,
    Because(Message),
}

impl<'a> Reader<'a> {
    fn push(&mut self, event: Event, text: Option<String>) {
        self.record.texts.extend(text.map(|text| (self.record.events.len(), text)));
        self.record.events.push(event);
    }

    /// Whispers after the vote belong to the night.
    fn say(&mut self, said: Utterance, text: Option<String>) {
        if self.day.voted {
            self.day.night.push((Event::Said(said), text));
        } else {
            self.push(Event::Said(said), text);
        }
    }

    fn seat(&self, fields: &mut Fields<'_>) -> Option<Option<Seat>> {
        fields.number().map(|number| seat_of(number, self.record.roles.len()))
    }

    fn status(&mut self, day: u8, mut fields: Fields<'a>) -> Result<(), Fault> {
        let Statuses { listed, living } = *self.statuses.get_or_insert_default();
        let number = fields.number::<usize>();
        let code = fields.word();
        let state = fields.word();
        let role = Role::of_code(code).ok_or_else(|| Fault::Because(unknown_role(code)))?;
        let seat = Seat(listed.len() as u8);
        let first = self.record.events.is_empty();
        if first && listed.len() == Seat::MAX {
            return Err(Fault::Because(message!(
                "big-log",
                "The game has more than {most} seats.",
                most = Seat::MAX
            )));
        }
        if first {
            self.record.roles.push(role);
            self.namings.push(fields.rest().trim_end().trim_end_matches(','));
        }
        let alive = match state {
            // The state of a client that has broken is left empty, and changes only by a death.
            "" => {
                let has_died = [self.day.executed, self.day.victim].contains(&Some(seat));
                first || self.alive.contains(seat) && !has_died
            }
            _ if state.eq_ignore_ascii_case("alive") => true,
            _ if state.eq_ignore_ascii_case("dead") => false,
            _ => return Err(Fault::Garbled),
        };
        let sound =
            number == Some(seat.index() + 1) && self.record.roles.get(seat.index()) == Some(&role);
        if !sound || day != if first { 0 } else { self.today + 1 } || day > Rules::LAST_DAY {
            return Err(Fault::Garbled);
        }
        let living = if alive { living.with(seat) } else { living };
        self.statuses = Some(Statuses { listed: listed.with(seat), living });
        Ok(())
    }

    /// Ends the night, now that the status lines have said who lived through it.
    fn dawn(&mut self, Statuses { listed, living }: Statuses) -> Result<(), Message> {
        let first = self.record.events.is_empty();
        if first {
            cast_of(&self.record.roles).map_err(|_| {
                message!("bad-cast", "The game needs a wolf, and more humans than wolves.")
            })?;
            self.alive = listed;
        }
        let Day { voted, executed, night, divined, .. } = std::mem::take(&mut self.day);
        let killed = self.alive - living - executed.into_iter().collect();
        if listed.len() != self.record.roles.len()
            || killed.len() > 1
            || !(living - self.alive).is_empty()
            || executed.is_some_and(|seat| living.contains(seat))
        {
            return Err(message!(
                "bad-status",
                "The status lines before this one don't fit the day: a seat is missing, has come \
                 back to life, or has died with no cause."
            ));
        }
        if voted {
            self.push(Event::Executed(executed), None);
        }
        night.into_iter().for_each(|(event, text)| self.push(event, text));
        self.today += u8::from(!first);
        self.alive = living;
        self.push(Event::Dawn { day: self.today, killed: killed.first() }, None);
        self.record.last_visits.extend(divined.iter().filter(|&&(seer, _)| killed.contains(seer)));
        for seat in living {
            let about = match self.record.roles[seat.index()] {
                Role::Seer => {
                    divined.iter().rfind(|(seer, _)| *seer == seat).map(|&(_, about)| about)
                }
                Role::Medium => executed,
                _ => None,
            };
            if let Some(about) = about {
                let finding = Finding {
                    day: self.today,
                    about,
                    species: self.record.roles[about.index()].species(),
                };
                self.push(Event::Learned { seat, finding }, None);
            }
        }
        Ok(())
    }

    fn talk(&mut self, channel: Channel, entry: &Entry<'_>) -> Option<()> {
        let mut fields = entry.fields;
        let at = Reference { channel, day: self.today, id: fields.number()? };
        let turn = if self.layout.has_turns { fields.number::<u32>()?.min(255) as u8 } else { 0 };
        let by = self.seat(&mut fields)??;
        let seats = self.record.roles.len();
        let is_sentence = |text: &str| !text.is_empty() && talk::read(text, by, seats).is_some();
        let text = fields.rest().trim();
        // In a log without times, a long number at the end of free text is part of the text.
        let text = before_time(text)
            .filter(|before| self.layout.has_times || is_sentence(before))
            .unwrap_or(text);
        let read = talk::read_all(text, by, seats);
        if read.is_none() {
            if entry.continued && text.lines().next().is_some_and(is_sentence) {
                self.continued_sentence.get_or_insert(entry.line);
            } else {
                self.has_free_text = true;
            }
        }
        let Assertions { gist, further } = read.unwrap_or(Assertions::FREE_TEXT);
        let said = Utterance { at, turn, by, sentence: gist.sentence };
        self.say(said, (!gist.whole).then(|| text.to_owned()));
        for sentence in further {
            self.say(Utterance { sentence, ..said }, None);
        }
        Some(())
    }

    fn execute(&mut self, mut fields: Fields<'_>) -> Option<()> {
        let seat = self.seat(&mut fields)?.filter(|&seat| self.alive.contains(seat))?;
        self.day.voted = true;
        self.day.executed = Some(seat);
        Some(())
    }

    fn attack(&mut self, mut fields: Fields<'_>) -> Option<()> {
        let target = self.seat(&mut fields)?;
        self.day.victim = target.filter(|_| fields.word().eq_ignore_ascii_case("true"));
        self.day.night.push((Event::Attacked(target), None));
        Some(())
    }

    /// Reads one seat's choice of another. A 0.4 server also logs the choice of a seat that doesn't
    /// exist, and that is left out.
    fn choice(&mut self, kind: Kind, mut fields: Fields<'_>) -> Option<()> {
        let by = self.seat(&mut fields)??;
        let Some(target) = self.seat(&mut fields)? else { return Some(()) };
        match kind {
            Kind::Vote => {
                self.day.voted = true;
                self.push(Event::Voted { by, target }, None);
            }
            Kind::Divine => {
                Species::of_code(fields.word())?;
                self.day.divined.push((by, target));
            }
            Kind::Guard => self.day.night.push((Event::Guarded { by, target }, None)),
            Kind::AttackVote => self.day.night.push((Event::AttackVoted { by, target }, None)),
            _ => return None,
        }
        Some(())
    }

    fn result(&mut self, fields: Fields<'_>) -> Option<()> {
        let side = Role::of_code(winner(fields))
            .filter(|role| matches!(role, Role::Villager | Role::Werewolf))?;
        let winners = self.record.seats(|role| role.is_wolf_side() == side.is_wolf_side());
        self.push(Event::Ended { winners }, None);
        Some(())
    }

    fn entry(&mut self, entry: &Entry<'a>) -> Result<(), Fault> {
        let day = entry.day.ok_or(Fault::Garbled)?;
        let fields = entry.fields;
        if !self.record.winners().is_empty() {
            return Err(Fault::Because(message!(
                "after-result",
                "The log goes on after its result. A file holds one game."
            )));
        }
        if entry.kind == Some(Kind::Result) && winner(fields).eq_ignore_ascii_case("none") {
            return Err(Fault::Because(message!(
                "abandoned-log",
                "The game was abandoned: its result is NONE, so nobody won."
            )));
        }
        // A day may have nothing but its status lines.
        let goes_on = entry.kind == Some(Kind::Status) && { fields }.number() != Some(1);
        if let Some(statuses) = self.statuses.take_if(|_| !goes_on) {
            self.dawn(statuses).map_err(Fault::Because)?;
        }
        match entry.kind.ok_or(Fault::Garbled)? {
            Kind::Status => return self.status(day, fields),
            _ if day != self.today || self.record.events.is_empty() => None,
            Kind::Talk => self.talk(Channel::Talk, entry),
            Kind::Whisper => self.talk(Channel::Whisper, entry),
            Kind::Execute => self.execute(fields),
            Kind::Attack => self.attack(fields),
            Kind::Result => self.result(fields),
            kind => self.choice(kind, fields),
        }
        .ok_or(Fault::Garbled)
    }

    /// Names the seats. An agent's name may hold a comma, so a log has characters only if most of its
    /// seats have a seventh field.
    fn into_log(mut self) -> Log {
        let label = |text: &str| text.trim().chars().take(limits::LABEL_CHARS).collect::<String>();
        let with_character = self.namings.iter().filter(|naming| has_character(naming)).count();
        let has_characters = 2 * with_character > self.namings.len();
        let mut characters = Vec::new();
        for naming in self.namings {
            let end = naming.find(',').filter(|_| has_characters).unwrap_or(naming.len());
            self.record.names.push(label(&naming[..end]));
            characters.extend(has_characters.then(|| label(naming.get(end + 1..).unwrap_or(""))));
        }
        Log { record: self.record, characters }
    }
}

/// The last field of a result. Some forks of the server put more counts before it.
fn winner(fields: Fields<'_>) -> &str {
    fields.rest().trim_end_matches([',', ' ']).rsplit(',').next().unwrap_or_default().trim()
}

/// Whether a name is followed by a character. In `Smith, J` the space shows that it is not.
fn has_character(naming: &str) -> bool {
    naming
        .split_once(',')
        .is_some_and(|(name, rest)| name.starts_with(' ') || !rest.starts_with(' '))
}

fn garbled(line: &str) -> Message {
    message!(
        "bad-log-line",
        "{line} is not a line that an AIWolf log can have here.",
        line = quoted(line)
    )
}

/// Reads a log that is as its server wrote it.
pub fn read(text: &str) -> Result<Log, Problem> {
    let mut reader = Reader { layout: Layout::of(text), ..Reader::default() };
    let mut last = None;
    for entry in entries::of(text) {
        last = Some(entry.line);
        reader.entry(&entry).map_err(|fault| {
            let why = match fault {
                Fault::Because(why) => why,
                Fault::Garbled if entry.is_lost_connection() => message!(
                    "aborted-log",
                    "The game was aborted: {line}.",
                    line = quoted(entry.text)
                ),
                Fault::Garbled => garbled(entry.text),
            };
            Problem::at(last, why)
        })?;
    }
    if last.is_none() {
        return Err(message!("empty-log", "The file is empty.").into());
    }
    if reader.record.winners().is_empty() {
        return Err(Problem::at(
            last,
            message!("unfinished-log", "The game is unfinished: the log stops before its result."),
        ));
    }
    // Where all other talk is in the protocol, a line that is no entry is damage, and not talk.
    let before_stray = reader.continued_sentence.filter(|_| !reader.has_free_text);
    let log = reader.into_log();
    let stray = before_stray.filter(|_| log.characters.is_empty()).and_then(|before| {
        (1..).zip(text.lines()).skip(before).find(|(_, line)| !line.trim().is_empty())
    });
    match stray {
        Some((number, line)) => Err(Problem::at(Some(number), garbled(line))),
        None => Ok(log),
    }
}
