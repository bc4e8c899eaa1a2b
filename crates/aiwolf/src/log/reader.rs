//! Turns the entries of a log into the events of its game.

use std::mem;

use turncoat_core::{Message, Seat, Seats, message};
use turncoat_lab::{Problem, quoted};
use turncoat_werewolf::{
    Channel, Event, Finding, Record, Reference, Role, Rules, Species, Utterance,
};

use super::entries::{self, Entry, Fields, Kind, TalkLayout, strip_time};
use super::names::Names;
use crate::talk::{self, Assertions};
use crate::village::{cast_of, seat_of, unknown_role};

/// A game that has been read to its result.
pub struct Game {
    /// The record of the game, with the agents' names.
    pub record: Record,
    /// The name of each seat's character, if the log has characters.
    pub characters: Vec<String>,
}

/// Reads a log that is as its server wrote it.
pub fn read(text: &str) -> Result<Game, Problem> {
    let mut reader = Reader { layout: TalkLayout::of(text), ..Reader::default() };
    let mut last_line = None;
    for entry in entries::split(text) {
        last_line = Some(entry.line_number);
        if let Err(refusal) = reader.read_entry(&entry) {
            return Err(Problem::at(last_line, refusal.into_message(&entry)));
        }
    }
    if last_line.is_none() {
        return Err(message!("empty-log", "The file is empty.").into());
    }
    if !reader.has_result() {
        return Err(Problem::at(
            last_line,
            message!("unfinished-log", "The game is unfinished: the log stops before its result."),
        ));
    }
    let names = Names::read(&reader.name_fields);
    if names.characters.is_empty() {
        reader.check_for_stray_line(text)?;
    }
    let record = Record { names: names.agents, ..reader.record };
    Ok(Game { record, characters: names.characters })
}

/// Why an entry was refused.
enum Refusal {
    /// The entry has a missing or senseless field, or is out of place.
    Malformed,
    /// There is a more exact reason to give.
    Because(Message),
}

impl Refusal {
    /// Returns what to tell the user about `entry`.
    fn into_message(self, entry: &Entry<'_>) -> Message {
        match self {
            Self::Because(reason) => reason,
            Self::Malformed if entry.is_lost_connection() => message!(
                "aborted-log",
                "The game was aborted: {line}.",
                line = quoted(entry.first_line)
            ),
            Self::Malformed => malformed_line(entry.first_line),
        }
    }
}

fn malformed_line(line: &str) -> Message {
    message!(
        "bad-log-line",
        "{line} is not a line that an AIWolf log can have here.",
        line = quoted(line)
    )
}

/// An event of the night, which waits to be recorded after the day's execution.
struct NightEvent {
    /// The event to record.
    event: Event,
    /// The words of a whisper, if they say more than the event's sentence does.
    text: Option<String>,
}

/// One seat's choice of another.
#[derive(Clone, Copy)]
struct Choice {
    /// The seat that chose.
    by: Seat,
    /// The seat that was chosen.
    target: Seat,
}

/// What has happened since the last dawn. Versions order these lines differently, so their events
/// are held back until the next dawn.
#[derive(Default)]
struct Day {
    /// Whether the vote on an execution has begun.
    has_voted: bool,
    /// The player who was executed.
    executed: Option<Seat>,
    /// The player whom the attack is said to have killed.
    victim: Option<Seat>,
    /// The whispers, guards and attacks of the night, in the order of the log.
    night: Vec<NightEvent>,
    /// Whom each seer divined.
    divinations: Vec<Choice>,
}

/// What the status lines of one dawn have said so far.
#[derive(Clone, Copy, Default)]
struct StatusBlock {
    /// The seats that have had their line.
    listed: Seats,
    /// Those of the listed seats that are alive.
    alive: Seats,
}

/// The state of a log that has been read up to some entry.
#[derive(Default)]
struct Reader<'a> {
    /// The game so far. It has no names yet.
    record: Record,
    /// For each seat, all that follows `ALIVE` or `DEAD` in its first status line.
    name_fields: Vec<&'a str>,
    /// The fields that this log's talk has.
    layout: TalkLayout,
    /// The number of the day under way.
    today: u8,
    /// What has happened on the day under way.
    day: Day,
    /// The seats that were alive at the last dawn.
    alive: Seats,
    /// The block of status lines that is being read, if the last entry was a status line.
    status_block: Option<StatusBlock>,
    /// Whether some talk has been free text.
    has_free_text: bool,
    /// The number of the first line that has a whole sentence of the protocol, and yet is followed
    /// by a line that is no entry.
    line_before_stray: Option<usize>,
}

impl<'a> Reader<'a> {
    fn read_entry(&mut self, entry: &Entry<'a>) -> Result<(), Refusal> {
        let day = entry.day.ok_or(Refusal::Malformed)?;
        let fields = entry.fields;
        if self.has_result() {
            return Err(Refusal::Because(message!(
                "after-result",
                "The log goes on after its result. A file holds one game."
            )));
        }
        if entry.kind == Some(Kind::Result) && winning_side(fields).eq_ignore_ascii_case("none") {
            return Err(Refusal::Because(message!(
                "abandoned-log",
                "The game was abandoned: its result is NONE, so nobody won."
            )));
        }
        // A day may have nothing but its status lines, so the line of seat 1 ends a block too.
        let continues_block = entry.kind == Some(Kind::Status) && fields.peek_number() != Some(1);
        if !continues_block && let Some(block) = self.status_block.take() {
            self.start_day(block).map_err(Refusal::Because)?;
        }
        let outcome = match entry.kind.ok_or(Refusal::Malformed)? {
            Kind::Status => return self.read_status(day, fields),
            _ if day != self.today || self.is_before_first_dawn() => None,
            Kind::Talk => self.read_talk(Channel::Talk, entry),
            Kind::Whisper => self.read_talk(Channel::Whisper, entry),
            Kind::Execute => self.read_execution(fields),
            Kind::Attack => self.read_attack(fields),
            Kind::Result => self.read_result(fields),
            kind @ (Kind::Vote | Kind::Divine | Kind::Guard | Kind::AttackVote) => {
                self.read_choice(kind, fields)
            }
        };
        outcome.ok_or(Refusal::Malformed)
    }

    fn is_before_first_dawn(&self) -> bool {
        self.record.events.is_empty()
    }

    fn has_result(&self) -> bool {
        !self.record.winners().is_empty()
    }

    /// Returns the seat with this `number`, if the village has one.
    fn seat(&self, number: i64) -> Option<Seat> {
        seat_of(number, self.record.roles.len())
    }

    /// Adds `event` to the record.
    fn push(&mut self, event: Event) {
        self.record.events.push(event);
    }

    /// Adds `event` to the record, with the words that were said if there are any to keep.
    fn push_with_text(&mut self, event: Event, text: Option<String>) {
        if let Some(text) = text {
            self.record.texts.insert(self.record.events.len(), text);
        }
        self.push(event);
    }

    /// Holds `event` back until the next dawn.
    fn push_at_night(&mut self, event: Event) {
        self.day.night.push(NightEvent { event, text: None });
    }

    /// Adds an utterance to the record, or to the night if it comes after the vote.
    fn push_utterance(&mut self, said: Utterance, text: Option<String>) {
        let event = Event::Said(said);
        if self.day.has_voted {
            self.day.night.push(NightEvent { event, text });
        } else {
            self.push_with_text(event, text);
        }
    }

    /// Reads a status line. The first block deals the roles, and later ones must agree with it.
    fn read_status(&mut self, day: u8, mut fields: Fields<'a>) -> Result<(), Refusal> {
        let mut block = self.status_block.unwrap_or_default();
        let seat = Seat(block.listed.len() as u8);
        let number = fields.take_number::<usize>();
        let code = fields.take_word();
        let state = fields.take_word();
        let role = Role::of_code(code).ok_or_else(|| Refusal::Because(unknown_role(code)))?;
        if self.is_before_first_dawn() {
            self.add_seat(seat, role, fields)?;
        }

        let expected_day = if self.is_before_first_dawn() { 0 } else { self.today + 1 };
        let is_right_day = day == expected_day && day <= Rules::LAST_DAY;
        let is_right_seat = number == Some(seat.index() + 1);
        let is_right_role = self.record.roles.get(seat.index()) == Some(&role);
        if !(is_right_day && is_right_seat && is_right_role) {
            return Err(Refusal::Malformed);
        }

        block.listed = block.listed.with(seat);
        if self.is_alive(seat, state)? {
            block.alive = block.alive.with(seat);
        }
        self.status_block = Some(block);
        Ok(())
    }

    /// Adds `seat` to the village, given the fields of its first status line that hold its names.
    fn add_seat(&mut self, seat: Seat, role: Role, names: Fields<'a>) -> Result<(), Refusal> {
        if seat.index() == Seat::MAX {
            return Err(Refusal::Because(message!(
                "big-log",
                "The game has more than {most} seats.",
                most = Seat::MAX
            )));
        }
        self.record.roles.push(role);
        self.name_fields.push(names.rest().trim_end().trim_end_matches(','));
        Ok(())
    }

    /// Returns whether `seat` is alive, given the `state` in its status line.
    fn is_alive(&self, seat: Seat, state: &str) -> Result<bool, Refusal> {
        if state.eq_ignore_ascii_case("alive") {
            Ok(true)
        } else if state.eq_ignore_ascii_case("dead") {
            Ok(false)
        } else if state.is_empty() {
            // The state of a client that has broken is left empty, and changes only by a death.
            let has_died = self.day.executed == Some(seat) || self.day.victim == Some(seat);
            Ok(self.is_before_first_dawn() || (self.alive.contains(seat) && !has_died))
        } else {
            Err(Refusal::Malformed)
        }
    }

    /// Records the night and the dawn, now that the status lines have said who is still alive.
    fn start_day(&mut self, block: StatusBlock) -> Result<(), Message> {
        if self.is_before_first_dawn() {
            cast_of(&self.record.roles).map_err(|_| {
                message!("bad-cast", "The game needs a wolf, and more humans than wolves.")
            })?;
            self.alive = block.listed;
        } else {
            self.today += 1;
        }
        let Day { has_voted, executed, night, divinations, .. } = mem::take(&mut self.day);
        let killed = self.killed_in_night(block, executed)?;
        self.alive = block.alive;

        if has_voted {
            self.push(Event::Executed(executed));
        }
        for NightEvent { event, text } in night {
            self.push_with_text(event, text);
        }
        self.push(Event::Dawn { day: self.today, killed });
        self.push_findings(&divinations, executed);
        // A seer who was killed never learns its result, so no event says whom it divined.
        for divination in divinations {
            if killed == Some(divination.by) {
                self.record.last_visits.push((divination.by, divination.target));
            }
        }
        Ok(())
    }

    /// Returns the player who has died since the last dawn without being executed.
    ///
    /// # Errors
    /// Fails if the status lines of `block` can't follow from the day before.
    fn killed_in_night(
        &self,
        block: StatusBlock,
        executed: Option<Seat>,
    ) -> Result<Option<Seat>, Message> {
        let killed = self.alive - block.alive - executed.into_iter().collect();
        let is_complete = block.listed.len() == self.record.roles.len();
        let has_revived = !(block.alive - self.alive).is_empty()
            || executed.is_some_and(|seat| block.alive.contains(seat));
        if !is_complete || has_revived || killed.len() > 1 {
            return Err(message!(
                "bad-status",
                "The status lines before this one don't fit the day: a seat is missing, has come \
                 back to life, or has died with no cause."
            ));
        }
        Ok(killed.first())
    }

    /// Records what each living seer and medium learns at dawn.
    fn push_findings(&mut self, divinations: &[Choice], executed: Option<Seat>) {
        for seat in self.alive {
            let about = match self.record.roles[seat.index()] {
                Role::Seer => {
                    let last = divinations.iter().rfind(|divination| divination.by == seat);
                    last.map(|divination| divination.target)
                }
                Role::Medium => executed,
                _ => None,
            };
            if let Some(about) = about {
                let species = self.record.roles[about.index()].species();
                let finding = Finding { day: self.today, about, species };
                self.push(Event::Learned { seat, finding });
            }
        }
    }

    /// Reads a talk or a whisper. Returns `None` if the entry is malformed.
    fn read_talk(&mut self, channel: Channel, entry: &Entry<'_>) -> Option<()> {
        let mut fields = entry.fields;
        let at = Reference { channel, day: self.today, id: fields.take_number()? };
        let turn: u32 = if self.layout.has_turns { fields.take_number()? } else { 0 };
        let by = self.seat(fields.take_number()?)?;
        let text = self.without_time(fields.rest().trim(), by);

        let assertions = talk::read_assertions(text, by, self.record.roles.len());
        if assertions.is_none() {
            let starts_with_sentence = entry.is_multiline
                && text.lines().next().is_some_and(|line| self.is_sentence(line, by));
            if starts_with_sentence {
                self.line_before_stray.get_or_insert(entry.line_number);
            } else {
                self.has_free_text = true;
            }
        }

        let Assertions { meaning, further } = assertions.unwrap_or(Assertions::FREE_TEXT);
        let turn = u8::try_from(turn).unwrap_or(u8::MAX);
        let said = Utterance { at, turn, by, sentence: meaning.sentence };
        let kept_text = (!meaning.whole).then(|| text.to_owned());
        self.push_utterance(said, kept_text);
        for sentence in further {
            self.push_utterance(Utterance { sentence, ..said }, None);
        }
        Some(())
    }

    /// Drops the time from the end of what `speaker` said. In a log without times, a long number at
    /// the end of free text is part of the text.
    fn without_time<'t>(&self, text: &'t str, speaker: Seat) -> &'t str {
        match strip_time(text) {
            Some(before) if self.layout.has_times || self.is_sentence(before, speaker) => before,
            _ => text,
        }
    }

    /// Returns whether `text` is a sentence of the protocol.
    fn is_sentence(&self, text: &str, speaker: Seat) -> bool {
        !text.is_empty() && talk::read(text, speaker, self.record.roles.len()).is_some()
    }

    /// Reads an execution. Returns `None` unless the entry names a living player.
    fn read_execution(&mut self, mut fields: Fields<'_>) -> Option<()> {
        let seat = self.seat(fields.take_number()?)?;
        if !self.alive.contains(seat) {
            return None;
        }
        self.day.has_voted = true;
        self.day.executed = Some(seat);
        Some(())
    }

    /// Reads an attack, which may be on nobody. Returns `None` if the entry is malformed.
    fn read_attack(&mut self, mut fields: Fields<'_>) -> Option<()> {
        let target = self.seat(fields.take_number()?);
        let has_killed = fields.take_word().eq_ignore_ascii_case("true");
        self.day.victim = if has_killed { target } else { None };
        self.push_at_night(Event::Attacked(target));
        Some(())
    }

    /// Reads one seat's choice of another. Returns `None` if the entry is malformed.
    fn read_choice(&mut self, kind: Kind, mut fields: Fields<'_>) -> Option<()> {
        let by = self.seat(fields.take_number()?)?;
        let Some(target) = self.seat(fields.take_number()?) else {
            // A server of 0.4 also logs the choice of a seat that doesn't exist. It is left out.
            return Some(());
        };
        match kind {
            Kind::Vote => {
                self.day.has_voted = true;
                self.push(Event::Voted { by, target });
            }
            Kind::Divine => {
                // The species must be there, but the finding is worked out from the roles.
                Species::of_code(fields.take_word())?;
                self.day.divinations.push(Choice { by, target });
            }
            Kind::Guard => self.push_at_night(Event::Guarded { by, target }),
            Kind::AttackVote => self.push_at_night(Event::AttackVoted { by, target }),
            _ => return None,
        }
        Some(())
    }

    /// Reads the result. Returns `None` unless the entry names one of the two sides.
    fn read_result(&mut self, fields: Fields<'_>) -> Option<()> {
        let wolves_won = match Role::of_code(winning_side(fields))? {
            Role::Villager => false,
            Role::Werewolf => true,
            _ => return None,
        };
        let winners = self.record.seats(|role| role.is_wolf_side() == wolves_won);
        self.push(Event::Ended { winners });
        Some(())
    }

    /// Refuses a line that was taken for more of the talk before it, if all other talk in `log` is
    /// in the protocol. Such a line is damage, and not speech.
    fn check_for_stray_line(&self, log: &str) -> Result<(), Problem> {
        if !self.has_free_text
            && let Some(line_before) = self.line_before_stray
        {
            let mut later_lines = (1..).zip(log.lines()).skip(line_before);
            if let Some((number, line)) = later_lines.find(|(_, line)| !line.trim().is_empty()) {
                return Err(Problem::at(Some(number), malformed_line(line)));
            }
        }
        Ok(())
    }
}

/// Returns the last field of a result. Some forks of the server put more counts before it.
fn winning_side(fields: Fields<'_>) -> &str {
    let without_padding = fields.rest().trim_end_matches([',', ' ']);
    without_padding.rsplit(',').next().unwrap_or_default().trim()
}
