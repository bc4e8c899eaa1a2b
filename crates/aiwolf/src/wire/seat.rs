//! A client of our server, as an agent. It is given one seat's events like any other, so it can tell the client no more.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use turncoat_core::{Agent, Message, Role as _, Seat, Seats, Stream, Turn, message, no_move};
use turncoat_lab::quoted;
use turncoat_werewolf::{
    Channel, Event, Move, Prompt, Record, Role, Rules, Sentence, View, Werewolf,
};

use super::packet::{GameInfo, GameSetting, Judge, Packet, Talk, Vote};
use crate::seat_of;
use crate::talk::{self, Version};

/// The way to one client.
pub trait Line {
    /// Sends a packet that takes no answer.
    fn tell(&mut self, packet: &str);

    /// Sends one that does. `None` if none came, and an error if the server is to stop.
    ///
    /// # Errors
    /// To abandon the game.
    fn ask(&mut self, packet: &str) -> Result<Option<String>, Message>;

    /// A new day starts, so a late answer can now be told from a missing one.
    fn settle(&mut self, new_game: bool);

    /// The client's answer was no use.
    fn warn(&mut self, why: Message);
}

type Texts = Vec<Option<String>>;
type Farewell = (Rc<RefCell<dyn Line>>, GameInfo);

/// What all the clients of one server share.
pub struct Table {
    version: Version,
    time_limit: u32,
    /// The game holds only the gist of a nested sentence. By channel and speaker, this has the text of each
    /// thing said, where that says more.
    spoken: RefCell<BTreeMap<(u8, Seat), Texts>>,
    /// Each client's last packet, which waits for the roles.
    farewells: RefCell<Vec<Farewell>>,
}

/// How many things each seat has said so far, by channel.
#[derive(Default)]
struct Heard([[usize; Seat::MAX]; 2]);

impl Table {
    /// `time_limit` is in milliseconds.
    pub fn new(version: Version, time_limit: u32) -> Rc<Self> {
        Rc::new(Self {
            version,
            time_limit,
            spoken: RefCell::default(),
            farewells: RefCell::default(),
        })
    }

    /// The words of the next event, if it is an utterance.
    fn words(&self, event: &Event, heard: &mut Heard) -> Option<String> {
        let Event::Said(said) = event else { return None };
        let (channel, nth) =
            (said.at.channel as u8, &mut heard.0[said.at.channel as usize][said.by.index()]);
        let own = self
            .spoken
            .borrow()
            .get(&(channel, said.by))
            .and_then(|texts| texts.get(*nth)?.clone())
            .filter(|_| said.sentence.is_speech());
        *nth += usize::from(said.sentence.is_speech());
        Some(own.unwrap_or_else(|| self.version.spell(said.sentence)))
    }

    /// Tells every client the roles, and gives `record` the talk as it was sent.
    pub fn finish(&self, record: &mut Record) {
        let mut heard = Heard::default();
        record.texts = record
            .events
            .iter()
            .enumerate()
            .filter_map(|(at, event)| Some((at, self.words(event, &mut heard)?)))
            .collect();
        self.spoken.take();
        for (line, mut info) in self.farewells.take() {
            info.role_map = record
                .seats(|_| true)
                .map(|seat| (seat.into(), record.roles[seat.index()].code().to_owned()))
                .collect();
            line.borrow_mut()
                .tell(&Packet { game_info: Some(info), ..Packet::new("FINISH") }.to_line());
        }
    }
}

/// What has gone to the client today, and what has happened that tomorrow's packet must tell.
#[derive(Default)]
struct Day {
    dawn_due: bool,
    finish_due: bool,
    /// How much of the talk and of the whispers has gone in a history.
    marks: [usize; 2],
    attacked: Option<Seat>,
    guarded: Option<Seat>,
}

/// One client in one seat.
pub struct Remote {
    table: Rc<Table>,
    line: Rc<RefCell<dyn Line>>,
    rules: Option<Rules>,
    me: Seat,
    alive: Seats,
    wolves: Seats,
    info: GameInfo,
    day: Day,
    heard: Heard,
}

impl Remote {
    /// The client at the end of `line`.
    pub fn new(table: Rc<Table>, line: Rc<RefCell<dyn Line>>) -> Self {
        Self {
            table,
            line,
            rules: None,
            me: Seat(0),
            alive: Seats::NONE,
            wolves: Seats::NONE,
            info: GameInfo::default(),
            day: Day::default(),
            heard: Heard::default(),
        }
    }

    fn with_info(&self, request: &str) -> Packet {
        Packet { game_info: Some(self.info.clone()), ..Packet::new(request) }
    }

    fn with_histories(&mut self, request: &str) -> Packet {
        let lists = [&self.info.talk_list, &self.info.whisper_list];
        let [talk_history, whisper_history] = [0, 1].map(|at| {
            Some(lists[at][std::mem::replace(&mut self.day.marks[at], lists[at].len())..].to_vec())
        });
        Packet { talk_history, whisper_history, ..Packet::new(request) }
    }

    /// Up to 0.4 the dead get no daily notices.
    fn notify(&self, packet: &Packet) {
        if self.alive.contains(self.me) || self.table.version == Version::Six {
            self.line.borrow_mut().tell(&packet.to_line());
        }
    }

    /// The dawn's packet waits for the night's results, which come after it.
    fn wake(&mut self) {
        if std::mem::take(&mut self.day.dawn_due) {
            let setting = self.rules.map(|rules| GameSetting::of(&rules, self.table.time_limit));
            self.line.borrow_mut().settle(self.info.day == 0);
            if self.info.day == 0 {
                self.notify(&Packet {
                    game_setting: setting.clone(),
                    ..self.with_info("INITIALIZE")
                });
            }
            self.notify(&Packet {
                game_setting: setting.filter(|_| self.table.version == Version::Four),
                ..self.with_info("DAILY_INITIALIZE")
            });
        }
    }

    fn end_talk(&mut self) {
        if std::mem::take(&mut self.day.finish_due) {
            let packet = self.with_histories("DAILY_FINISH");
            self.notify(&packet);
        }
    }

    fn dawn(&mut self, day: u8, killed: Option<Seat>) {
        let (Some(rules), old) = (self.rules, std::mem::take(&mut self.info)) else { return };
        self.alive = self.alive - killed.into_iter().collect();
        let allowance =
            |seats: Seats, count: u8| seats.map(|seat| (seat.into(), count.into())).collect();
        let status = |seat: Seat| {
            (seat.into(), if self.alive.contains(seat) { "ALIVE" } else { "DEAD" }.to_owned())
        };
        self.info = GameInfo {
            agent: self.me.into(),
            attack_vote_list: old.latest_attack_vote_list,
            attacked_agent: self.day.attacked.into(),
            day,
            executed_agent: old.latest_executed_agent,
            existing_role_list: old.existing_role_list,
            guarded_agent: self.day.guarded.into(),
            last_dead_agent_list: killed.into_iter().map(Into::into).collect(),
            remain_talk_map: allowance(self.alive, rules.talk.utterances),
            remain_whisper_map: allowance(self.alive & self.wolves, rules.whisper.utterances),
            role_map: old.role_map,
            status_map: Seats::all(rules.cast.seats()).map(status).collect(),
            vote_list: old.latest_vote_list,
            ..GameInfo::default()
        };
        self.day = Day { dawn_due: true, finish_due: true, ..Day::default() };
    }

    fn sentence(&self, answer: &str, channel: Channel, seats: usize) -> Result<Sentence, Message> {
        let gist = talk::read(answer, self.me, seats)
            .filter(|gist| gist.whole || self.table.version == Version::Six);
        let gist = gist.ok_or_else(|| {
            message!(
                "bad-talk",
                "{answer} is not a sentence of this protocol, and counts as Skip.",
                answer = quoted(answer)
            )
        })?;
        if gist.sentence.is_speech() {
            // With the spacing that the Java clients expect.
            let text = answer
                .replace('(', " (")
                .split_whitespace()
                .collect::<Vec<_>>()
                .join(" ")
                .replace("( ", "(")
                .replace(" )", ")");
            self.table
                .spoken
                .borrow_mut()
                .entry((channel as u8, self.me))
                .or_default()
                .push((!gist.whole).then_some(text));
        }
        Ok(gist.sentence)
    }
}

fn target(answer: &str, seats: usize) -> Result<Option<Seat>, Message> {
    let number = serde_json::from_str::<serde_json::Value>(answer)
        .ok()
        .and_then(|json| json["agentIdx"].as_i64());
    match number.map(|number| (number, seat_of(number, seats))) {
        None if matches!(answer.trim(), "" | "null") => Ok(None),
        Some((-1, seat) | (_, seat @ Some(_))) => Ok(seat),
        _ => Err(message!(
            "bad-target",
            "{answer} names no seat, and counts as nobody.",
            answer = quoted(answer)
        )),
    }
}

fn cast(round: &mut Vec<Vote>, day: u8, by: Seat, target: Seat) {
    if round.iter().any(|vote| vote.agent == by.into()) {
        round.clear();
    }
    round.push(Vote { agent: by.into(), day, target: target.into() });
}

impl Agent<Werewolf> for Remote {
    fn begin(&mut self, view: View<'_>, _: &mut Stream) {
        let (rules, own) = (view.village.rules, view.own);
        (self.rules, self.me, self.alive, self.wolves, self.day, self.heard) = (
            Some(rules),
            own.me,
            view.village.seats,
            view.pack(),
            Day::default(),
            Heard::default(),
        );
        let mut existing_role_list: Vec<String> = Role::ALL
            .iter()
            .filter(|&&role| rules.cast.count(role) > 0)
            .map(|role| role.code().to_owned())
            .collect();
        existing_role_list.sort();
        let role_map = view
            .pack()
            .with(own.me)
            .map(|seat| (seat.into(), own.role.code().to_owned()))
            .collect();
        self.info = GameInfo { existing_role_list, role_map, ..GameInfo::default() };
    }

    fn listens(&self) -> bool {
        true
    }

    fn observe(&mut self, event: &Event) {
        match event {
            Event::Learned { .. } | Event::Ended { .. } => {}
            Event::Said(_) => self.wake(),
            _ => {
                self.wake();
                self.end_talk();
            }
        }
        let (day, text, info) = (
            self.info.day,
            self.table.words(event, &mut self.heard).unwrap_or_default(),
            &mut self.info,
        );
        match *event {
            Event::Dawn { day, killed } => self.dawn(day, killed),
            Event::Said(said) => {
                let (list, left) = if said.at.channel == Channel::Talk {
                    (&mut info.talk_list, &mut info.remain_talk_map)
                } else {
                    (&mut info.whisper_list, &mut info.remain_whisper_map)
                };
                list.push(Talk {
                    agent: said.by.into(),
                    day,
                    idx: said.at.id,
                    text,
                    turn: said.turn.into(),
                });
                left.entry(said.by.into()).and_modify(|left| {
                    *left = (*left - i32::from(said.sentence.is_speech())).max(0)
                });
            }
            Event::Voted { by, target } => cast(&mut info.latest_vote_list, day, by, target),
            Event::AttackVoted { by, target } => {
                cast(&mut info.latest_attack_vote_list, day, by, target)
            }
            Event::Executed(seat) => {
                // As on the platform, the status changes only at dawn.
                info.latest_executed_agent = seat.into();
                self.alive = self.alive - seat.into_iter().collect();
            }
            Event::Learned { seat, finding } => {
                let is_seer =
                    info.role_map.get(&seat.into()).is_some_and(|role| role == Role::Seer.code());
                *if is_seer { &mut info.divine_result } else { &mut info.medium_result } =
                    Some(Judge {
                        agent: seat.into(),
                        day,
                        result: finding.species.code().to_owned(),
                        target: finding.about.into(),
                    });
            }
            Event::Guarded { target, .. } => self.day.guarded = Some(target),
            Event::Attacked(victim) => self.day.attacked = victim,
            Event::Ended { .. } => {
                self.table.farewells.borrow_mut().push((self.line.clone(), info.clone()))
            }
        }
    }

    fn decide(&mut self, turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        let (prompt, seats) =
            (turn.view.own.prompt.ok_or_else(no_move)?, turn.view.village.seats.len());
        self.wake();
        if !prompt.is_talk() {
            self.end_talk();
        }
        let request = ["TALK", "WHISPER", "VOTE", "VOTE", "DIVINE", "GUARD", "ATTACK", "ATTACK"]
            [prompt as usize];
        let after_vote = self.info.latest_executed_agent.0 > 0
            || !self.info.latest_vote_list.is_empty()
            || matches!(prompt, Prompt::Revote | Prompt::AttackRevote);
        let packet =
            if after_vote { self.with_info(request) } else { self.with_histories(request) };
        let answer = self.line.borrow_mut().ask(&packet.to_line())?;
        let (usual, answer) = match prompt {
            Prompt::Talk | Prompt::Whisper => {
                let channel = if prompt == Prompt::Talk { Channel::Talk } else { Channel::Whisper };
                (
                    Move::Say(if answer.is_some() { Sentence::Skip } else { Sentence::Over }),
                    answer.map(|answer| self.sentence(&answer, channel, seats).map(Move::Say)),
                )
            }
            _ => {
                (Move::Choose(None), answer.map(|answer| target(&answer, seats).map(Move::Choose)))
            }
        };
        Ok(answer
            .and_then(|answer| answer.map_err(|why| self.line.borrow_mut().warn(why)).ok())
            .unwrap_or(usual))
    }
}
