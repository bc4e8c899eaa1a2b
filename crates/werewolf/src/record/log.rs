//! Writing a record in the log format of the AIWolf server.

use turncoat_core::{Seat, Seats};

use super::Record;
use crate::{Channel, Event, Role, Utterance};

impl Record {
    /// Writes the game as the server of AIWolf 0.4 to 0.6 logs it.
    pub fn to_log(&self) -> String {
        let mut writer =
            LogWriter { record: self, log: String::new(), day: 0, alive: self.seats(|_| true) };
        for (index, &event) in self.events.iter().enumerate() {
            writer.write_event(index, event);
        }
        writer.log
    }
}

/// A log that is being written, and the state of the game at its last line.
struct LogWriter<'a> {
    /// The game that is being written.
    record: &'a Record,
    /// The lines so far.
    log: String,
    /// The current day, with which every line starts.
    day: u8,
    /// The living players.
    alive: Seats,
}

/// The number of `seat` in a log, which counts from 1.
fn number(seat: Seat) -> u8 {
    seat.0 + 1
}

impl LogWriter<'_> {
    /// Writes the lines for `event`, which is at `index` among the record's events.
    fn write_event(&mut self, index: usize, event: Event) {
        match event {
            Event::Dawn { day, killed } => {
                // Day 0 has no execution for its divinations to follow.
                if day == 1 {
                    self.day = 0;
                    self.write_divinations(0);
                }
                self.day = day;
                self.alive = self.alive - Seats::from_iter(killed);
                self.write_statuses();
            }
            Event::Said(utterance) => self.write_utterance(index, utterance),
            Event::Voted { by, target } => {
                self.write_line(format!("vote,{},{}", number(by), number(target)));
            }
            Event::Executed(executed) => {
                if let Some(seat) = executed {
                    self.alive = self.alive.without(seat);
                    self.write_line(format!("execute,{},{}", number(seat), self.role(seat).code()));
                }
                self.write_divinations(index);
            }
            Event::Guarded { by, target } => {
                let role = self.role(target).code();
                self.write_line(format!("guard,{},{},{role}", number(by), number(target)));
            }
            Event::AttackVoted { by, target } => {
                self.write_line(format!("attackVote,{},{}", number(by), number(target)));
            }
            Event::Attacked(victim) => {
                let next_event = self.record.events.get(index + 1);
                let died = matches!(next_event, Some(Event::Dawn { killed: Some(_), .. }));
                let victim_number = victim.map_or(-1, |seat| i16::from(seat.0) + 1);
                self.write_line(format!("attack,{victim_number},{died}"));
            }
            Event::Ended { winners } if !winners.is_empty() => self.write_result(),
            Event::Learned { .. } | Event::Ended { .. } => {}
        }
    }

    /// Writes a line for each seat, with its role, whether it lives, and its name.
    fn write_statuses(&mut self) {
        let record = self.record;
        for (seat, name) in record.seats(|_| true).zip(&record.names) {
            let role = self.role(seat).code();
            let status = if self.alive.contains(seat) { "ALIVE" } else { "DEAD" };
            let name = name.replace(char::is_control, " ");
            self.write_line(format!("status,{},{role},{status},{name}", number(seat)));
        }
    }

    fn write_utterance(&mut self, index: usize, utterance: Utterance) {
        if self.record.continues_utterance(index) {
            return;
        }
        let Utterance { at, turn, by, sentence } = utterance;
        let kind = match at.channel {
            Channel::Talk => "talk",
            Channel::Whisper => "whisper",
        };
        let text = self.record.texts.get(&index).cloned().unwrap_or_else(|| sentence.to_string());
        self.write_line(format!("{kind},{},{turn},{},{text}", at.id, number(by)));
    }

    /// Writes the divinations of the night that follows the event at `index`.
    ///
    /// A log has them when they are made, but a record has them only after the next dawn.
    fn write_divinations(&mut self, index: usize) {
        let record = self.record;
        let later_events = record.events[index + 1..].iter();
        let mut from_dawn = later_events.skip_while(|event| !matches!(event, Event::Dawn { .. }));
        let Some(&Event::Dawn { killed, .. }) = from_dawn.next() else { return };
        while let Some(&Event::Learned { seat, finding }) = from_dawn.next() {
            self.write_divination(seat, finding.about);
        }
        for &(seer, target) in &record.last_visits {
            if killed == Some(seer) {
                self.write_divination(seer, target);
            }
        }
    }

    /// Writes that `learner` divined `target`. A log has no line for a medium's result.
    fn write_divination(&mut self, learner: Seat, target: Seat) {
        if self.role(learner) == Role::Seer {
            let species = self.role(target).species().code();
            self.write_line(format!("divine,{},{},{species}", number(learner), number(target)));
        }
    }

    /// Writes how many humans and wolves survived, and which side won.
    fn write_result(&mut self) {
        let wolves = (self.alive & self.record.seats(|role| role == Role::Werewolf)).len();
        let humans = self.alive.len() - wolves;
        let winner = if self.record.village_won() { Role::Villager } else { Role::Werewolf };
        self.write_line(format!("result,{humans},{wolves},{}", winner.code()));
    }

    fn write_line(&mut self, fields: String) {
        self.log += &format!("{},{fields}\n", self.day);
    }

    fn role(&self, seat: Seat) -> Role {
        self.record.roles[seat.index()]
    }
}
