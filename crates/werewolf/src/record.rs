//! A finished game, and its AIWolf log.

use std::collections::BTreeMap;

use turncoat_core::{Game, Seat, Seats};

use crate::{Channel, Event, Role, Utterance, Werewolf};

/// Everything that happened in one game.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Record {
    /// By seat. Names may repeat.
    pub names: Vec<String>,
    /// By seat.
    pub roles: Vec<Role>,
    /// From the first dawn on.
    pub events: Vec<Event>,
    /// By its place among the events, the text of each utterance that says more than its sentence does.
    pub texts: BTreeMap<usize, String>,
    /// Whom a seer divined on the night that it was killed, and so never learned about.
    pub last_visits: Vec<(Seat, Seat)>,
}

impl Record {
    /// The record of `game`, which has ended after these events.
    pub fn of(game: &Werewolf, events: &[Event], names: Vec<String>) -> Self {
        let killed = events.iter().filter_map(|event| {
            if let Event::Dawn { killed, .. } = *event { killed } else { None }
        });
        let seers = killed.filter(|&seat| game.role(seat) == Role::Seer);
        Self {
            names,
            roles: game.seats().map(|seat| game.role(seat)).collect(),
            events: events.to_vec(),
            texts: BTreeMap::new(),
            last_visits: seers
                .filter_map(|seer| Some((seer, game.view(seer).own.visited?)))
                .collect(),
        }
    }

    /// The seats whose role passes `test`.
    pub fn seats(&self, test: impl Fn(Role) -> bool) -> Seats {
        Seats::all(self.roles.len()).such_that(|seat| test(self.roles[seat.index()]))
    }

    /// Who won.
    pub fn winners(&self) -> Seats {
        if let Some(&Event::Ended { winners }) = self.events.last() { winners } else { Seats::NONE }
    }

    /// Whether the village won.
    pub fn village_won(&self) -> bool {
        !(self.winners() & self.seats(|role| !role.is_wolf_side())).is_empty()
    }

    /// Whether event `at` is a further sentence of the utterance before it. An utterance that joins
    /// several reports has an event for each, all with one reference, and its text is at the first.
    pub fn continues_utterance(&self, at: usize) -> bool {
        let Some(Event::Said(said)) = self.events.get(at) else { return false };
        self.texts.range(..=at).next_back().is_some_and(|(&first, _)| {
            let is_same = |earlier: &Utterance| earlier.at == said.at && earlier.by == said.by;
            first < at && matches!(&self.events[first], Event::Said(earlier) if is_same(earlier))
        })
    }

    /// The divinations of the night that ends at the first dawn after event `at`.
    fn divinations(&self, at: usize) -> Vec<String> {
        let mut dawn =
            self.events[at + 1..].iter().skip_while(|event| !matches!(event, Event::Dawn { .. }));
        let Some(&Event::Dawn { killed, .. }) = dawn.next() else { return Vec::new() };
        let told = dawn.map_while(|event| {
            if let Event::Learned { seat, finding } = *event {
                Some((seat, finding.about))
            } else {
                None
            }
        });
        let visits =
            told.chain(self.last_visits.iter().copied().filter(|&(seer, _)| Some(seer) == killed));
        let visits = visits.filter(|(seat, _)| self.roles[seat.index()] == Role::Seer);
        visits
            .map(|(seer, about)| {
                format!(
                    "divine,{},{},{}",
                    seer.0 + 1,
                    about.0 + 1,
                    self.roles[about.index()].species().code()
                )
            })
            .collect()
    }

    /// The game as the server of AIWolf 0.4 to 0.6 logs it.
    pub fn to_log(&self) -> String {
        let (all, role) = (self.seats(|_| true), |seat: Seat| self.roles[seat.index()].code());
        let (mut log, mut today, mut alive) = (String::new(), 0, all);
        let mut write = |day: u8, line: String| log += &format!("{day},{line}\n");
        for (at, event) in self.events.iter().enumerate() {
            match *event {
                Event::Dawn { day, killed } => {
                    self.divinations(0)
                        .into_iter()
                        .filter(|_| day == 1)
                        .for_each(|line| write(0, line));
                    (today, alive) = (day, alive - killed.into_iter().collect());
                    for (seat, name) in all.zip(&self.names) {
                        write(
                            day,
                            format!(
                                "status,{},{},{},{}",
                                seat.0 + 1,
                                role(seat),
                                if alive.contains(seat) { "ALIVE" } else { "DEAD" },
                                name.replace(char::is_control, " ")
                            ),
                        );
                    }
                }
                Event::Said(_) if self.continues_utterance(at) => {}
                Event::Said(said) => {
                    let (kind, text) = (
                        if said.at.channel == Channel::Talk { "talk" } else { "whisper" },
                        self.texts.get(&at).cloned(),
                    );
                    write(
                        today,
                        format!(
                            "{kind},{},{},{},{}",
                            said.at.id,
                            said.turn,
                            said.by.0 + 1,
                            text.unwrap_or_else(|| said.sentence.to_string())
                        ),
                    );
                }
                Event::Voted { by, target } => {
                    write(today, format!("vote,{},{}", by.0 + 1, target.0 + 1))
                }
                Event::Executed(seat) => {
                    alive = alive - seat.into_iter().collect();
                    seat.map(|seat| format!("execute,{},{}", seat.0 + 1, role(seat)))
                        .into_iter()
                        .chain(self.divinations(at))
                        .for_each(|line| write(today, line));
                }
                Event::Guarded { by, target } => {
                    write(today, format!("guard,{},{},{}", by.0 + 1, target.0 + 1, role(target)))
                }
                Event::AttackVoted { by, target } => {
                    write(today, format!("attackVote,{},{}", by.0 + 1, target.0 + 1))
                }
                Event::Attacked(victim) => {
                    let died = matches!(
                        self.events.get(at + 1),
                        Some(Event::Dawn { killed: Some(_), .. })
                    );
                    write(
                        today,
                        format!(
                            "attack,{},{died}",
                            victim.map_or(-1, |seat| i16::from(seat.0) + 1)
                        ),
                    );
                }
                Event::Ended { winners } if !winners.is_empty() => {
                    let wolves = (alive & self.seats(|role| role == Role::Werewolf)).len();
                    write(
                        today,
                        format!(
                            "result,{},{wolves},{}",
                            alive.len() - wolves,
                            if self.village_won() { Role::Villager } else { Role::Werewolf }.code()
                        ),
                    );
                }
                Event::Learned { .. } | Event::Ended { .. } => {}
            }
        }
        log
    }
}
