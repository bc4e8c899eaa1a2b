//! Reading one game's log, of versions 0.3 to 0.6.

use turncoat_core::{Message, Role as _, Seat, Seats, message};
use turncoat_lab::{Problem, limits, quoted};
use turncoat_werewolf::{
    Cast, Channel, Event, Finding, Record, Reference, Role, Rules, Species, Utterance,
};

use crate::{seat_of, talk};

/// The cast that `roles` were dealt from.
///
/// # Errors
/// If it can't be played.
pub(crate) fn cast_of(roles: &[Role]) -> Result<Cast, Message> {
    Cast::new(std::array::from_fn(|at| {
        roles.iter().filter(|role| role.index() == at).count() as u8
    }))
}

pub(crate) fn unknown_role(code: &str) -> Message {
    message!(
        "unknown-role",
        "The role {role} is not one of the six that Turncoat plays.",
        role = quoted(code)
    )
}

/// A line's fields, from the left.
struct Fields<'a>(&'a str);

impl<'a> Fields<'a> {
    fn word(&mut self) -> &'a str {
        let (word, rest) = self.0.split_once(',').unwrap_or((self.0, ""));
        self.0 = rest;
        word.trim()
    }

    fn number<T: std::str::FromStr>(&mut self) -> Option<T> {
        self.word().parse().ok()
    }
}

/// The day under way. Versions order its lines differently, so its events wait for the next dawn.
#[derive(Default)]
struct Day {
    voted: bool,
    executed: Option<Seat>,
    /// Each with its text, if that says more.
    night: Vec<(Event, Option<String>)>,
    divined: Vec<(Seat, Seat)>,
}

#[derive(Default)]
struct Reader {
    record: Record,
    has_turns: bool,
    today: u8,
    day: Day,
    alive: Seats,
    /// In a block of status lines: the seats so far, and the living among them.
    roll: Option<(Seats, Seats)>,
}

enum Fault {
    Garbled,
    Because(Message),
}

impl Reader {
    fn push(&mut self, event: Event, text: Option<String>) {
        self.record.texts.extend(text.map(|text| (self.record.events.len(), text)));
        self.record.events.push(event);
    }

    fn seat(&self, fields: &mut Fields<'_>) -> Option<Option<Seat>> {
        fields.number().map(|number| seat_of(number, self.record.roles.len()))
    }

    fn status(&mut self, day: u8, mut fields: Fields<'_>) -> Result<(), Fault> {
        let (called, living) = *self.roll.get_or_insert_default();
        let (number, code, state) = (fields.number::<usize>(), fields.word(), fields.word());
        let role = Role::of_code(code).ok_or_else(|| Fault::Because(unknown_role(code)))?;
        let (seat, first) = (Seat(called.len() as u8), self.record.events.is_empty());
        if first && called.len() == Seat::MAX {
            return Err(Fault::Because(message!(
                "big-log",
                "The game has more than {most} seats.",
                most = Seat::MAX
            )));
        }
        if first {
            self.record.roles.push(role);
            self.record.names.push(
                fields.0.trim().trim_end_matches(',').chars().take(limits::LABEL_CHARS).collect(),
            );
        }
        let alive = state.eq_ignore_ascii_case("alive");
        let sound = number == Some(seat.index() + 1)
            && self.record.roles.get(seat.index()) == Some(&role)
            && (alive || state.eq_ignore_ascii_case("dead"));
        if !sound || day != if first { 0 } else { self.today + 1 } || day > Rules::LAST_DAY {
            return Err(Fault::Garbled);
        }
        self.roll = Some((called.with(seat), if alive { living.with(seat) } else { living }));
        Ok(())
    }

    /// Ends the night, now that the status lines have said who lived through it.
    fn dawn(&mut self, (called, living): (Seats, Seats)) -> Result<(), Message> {
        let first = self.record.events.is_empty();
        if first {
            cast_of(&self.record.roles).map_err(|_| {
                message!("bad-cast", "The game needs a wolf, and more humans than wolves.")
            })?;
            self.alive = called;
        }
        let Day { voted, executed, night, divined } = std::mem::take(&mut self.day);
        let killed = self.alive - living - executed.into_iter().collect();
        if called.len() != self.record.roles.len()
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
        (self.today, self.alive) = (self.today + u8::from(!first), living);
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

    fn talk(&mut self, channel: Channel, mut fields: Fields<'_>) -> Option<()> {
        let at = Reference { channel, day: self.today, id: fields.number()? };
        let turn = if self.has_turns { fields.number::<u32>()?.min(255) as u8 } else { 0 };
        let (by, text) = (self.seat(&mut fields)??, fields.0.trim());
        let gist = talk::read_any(text, by, self.record.roles.len());
        let (event, text) = (
            Event::Said(Utterance { at, turn, by, sentence: gist.sentence }),
            (!gist.whole).then(|| text.to_owned()),
        );
        if self.day.voted {
            self.day.night.push((event, text))
        } else {
            self.push(event, text)
        }
        Some(())
    }

    /// A 0.4 server also logs what is aimed at a seat that doesn't exist; that is left out.
    fn act(&mut self, kind: &str, mut fields: Fields<'_>) -> Option<()> {
        let first = self.seat(&mut fields)?;
        match kind {
            "execute" => {
                (self.day.voted, self.day.executed) =
                    (true, Some(first.filter(|&seat| self.alive.contains(seat))?))
            }
            "attack" => self.day.night.push((Event::Attacked(first), None)),
            _ => match (kind, first?, self.seat(&mut fields)?) {
                ("vote" | "divine" | "guard" | "attackvote", _, None) => {}
                ("vote", by, Some(target)) => {
                    self.day.voted = true;
                    self.push(Event::Voted { by, target }, None);
                }
                ("divine", by, Some(target)) => {
                    self.day.divined.push(Species::of_code(fields.word()).and(Some((by, target)))?)
                }
                ("guard", by, Some(target)) => {
                    self.day.night.push((Event::Guarded { by, target }, None))
                }
                ("attackvote", by, Some(target)) => {
                    self.day.night.push((Event::AttackVoted { by, target }, None))
                }
                _ => return None,
            },
        }
        Some(())
    }

    fn result(&mut self, fields: Fields<'_>) -> Option<()> {
        let side = Role::of_code(fields.0.trim_end_matches([',', ' ']).rsplit(',').next()?.trim())
            .filter(|role| matches!(role, Role::Villager | Role::Werewolf))?;
        self.push(
            Event::Ended {
                winners: self.record.seats(|role| role.is_wolf_side() == side.is_wolf_side()),
            },
            None,
        );
        Some(())
    }

    fn line(&mut self, line: &str) -> Result<(), Fault> {
        let mut fields = Fields(line);
        let (day, kind) = (fields.number().ok_or(Fault::Garbled)?, fields.word());
        if !self.record.winners().is_empty() {
            return Err(Fault::Because(message!(
                "after-result",
                "The log goes on after its result. A file holds one game."
            )));
        }
        let is = |name: &str| kind.eq_ignore_ascii_case(name);
        // A day may have nothing but its status lines.
        let next_roll = is("status") && Fields(fields.0).number() == Some(1);
        if let Some(roll) = self.roll.take_if(|_| next_roll || !is("status")) {
            self.dawn(roll).map_err(Fault::Because)?;
        }
        match kind {
            _ if is("status") => return self.status(day, fields),
            _ if day != self.today || self.record.events.is_empty() => None,
            _ if is("talk") => self.talk(Channel::Talk, fields),
            _ if is("whisper") => self.talk(Channel::Whisper, fields),
            _ if is("result") => self.result(fields),
            _ => self.act(&kind.to_ascii_lowercase(), fields),
        }
        .ok_or(Fault::Garbled)
    }
}

/// Whether a line of talk has the number, the turn and the seat before its text; `None` for other lines.
fn has_turn(line: &str) -> Option<bool> {
    let mut fields = Fields(line);
    fields.word();
    let kind = fields.word();
    (kind.eq_ignore_ascii_case("talk") || kind.eq_ignore_ascii_case("whisper"))
        .then(|| (0..3).all(|_| fields.number::<u32>().is_some()))
}

/// The game in `text`.
///
/// # Errors
/// If it is empty, unfinished or broken, or has roles that we don't play.
pub fn read(text: &str) -> Result<Record, Problem> {
    let lines = || {
        (1..).zip(text.lines()).filter(|(_, line)| !line.trim_matches([',', ' ', '\t']).is_empty())
    };
    // By most of its first lines, so that a broken one is blamed rather than all the others.
    let turns: i32 = lines()
        .filter_map(|(_, line)| has_turn(line))
        .take(25)
        .map(|has| if has { 1 } else { -1 })
        .sum();
    let (mut reader, mut last) = (Reader { has_turns: turns > 0, ..Reader::default() }, None);
    for (number, line) in lines() {
        last = Some(number);
        reader.line(line).map_err(|fault| {
            Problem::at(
                last,
                match fault {
                    Fault::Because(why) => why,
                    Fault::Garbled if line.starts_with("Lost Connection") => message!(
                        "aborted-log",
                        "The game was aborted: {line}.",
                        line = quoted(line)
                    ),
                    Fault::Garbled => message!(
                        "bad-log-line",
                        "{line} is not a line that an AIWolf log can have here.",
                        line = quoted(line)
                    ),
                },
            )
        })?;
    }
    match last {
        None => Err(message!("empty-log", "The file is empty.").into()),
        _ if reader.record.winners().is_empty() => Err(Problem::at(
            last,
            message!("unfinished-log", "The game is unfinished: the log stops before its result."),
        )),
        _ => Ok(reader.record),
    }
}
