//! A client of our server, as an agent. It turns one seat's events into the packets that the Java server would send.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::mem;
use std::rc::Rc;

use turncoat_core::{Agent, Message, Role as _, Seat, Seats, Stream, Turn, no_move};
use turncoat_werewolf::{
    Channel, Event, Move, Prompt, Role, Rules, Sentence, Species, Utterance, View, Werewolf,
};

use super::answer;
use super::packet::{GameInfo, Judge, Number, Packet, Talk, Vote};
use super::table::{Finished, Heard, MoveCounts, Table};
use crate::talk::Version;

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

/// What has gone to the client today, and what has happened that tomorrow's packet must tell.
#[derive(Default)]
struct Day {
    daily_initialize_due: bool,
    daily_finish_due: bool,
    /// How much of the talk has gone in a history.
    talks_sent: usize,
    /// How many of the whispers have gone in a history.
    whispers_sent: usize,
    /// The wolves have voted on the attack, so any further whispers have a fresh allowance.
    whisper_allowance_due: bool,
    executed: Option<Seat>,
    divined: Option<Seat>,
    guarded: Option<Seat>,
    attacked: Option<Seat>,
}

/// One client in one seat.
pub struct Remote {
    table: Rc<Table>,
    line: Rc<RefCell<dyn Line>>,
    rules: Option<Rules>,
    me: Seat,
    role: Role,
    alive: Seats,
    wolves: Seats,
    info: GameInfo,
    day: Day,
    heard: Heard,
    /// The table's count of attack requests when this seat last saw an attack vote.
    attack_requests_seen: u64,
    counts: MoveCounts,
}

fn allowance(seats: Seats, utterances: u8) -> BTreeMap<Number, i32> {
    seats.map(|seat| (seat.into(), utterances.into())).collect()
}

/// Adds a vote to `round`. A second vote by the same player starts a new round.
fn add_vote(round: &mut Vec<Vote>, day: u8, by: Seat, target: Seat) {
    if round.iter().any(|vote| vote.agent == by.into()) {
        round.clear();
    }
    round.push(Vote { agent: by.into(), day, target: target.into() });
}

impl Remote {
    /// The client at the end of `line`.
    pub fn new(table: Rc<Table>, line: Rc<RefCell<dyn Line>>) -> Self {
        Self {
            table,
            line,
            rules: None,
            me: Seat(0),
            role: Role::Villager,
            alive: Seats::NONE,
            wolves: Seats::NONE,
            info: GameInfo::default(),
            day: Day::default(),
            heard: Heard::default(),
            attack_requests_seen: 0,
            counts: MoveCounts::default(),
        }
    }

    fn with_info(&self, request: &str) -> Packet {
        Packet { game_info: Some(self.info.clone()), ..Packet::new(request) }
    }

    fn with_histories(&mut self, request: &str) -> Packet {
        let unsent =
            |list: &[Talk], sent: &mut usize| Some(list[mem::replace(sent, list.len())..].to_vec());
        Packet {
            talk_history: unsent(&self.info.talk_list, &mut self.day.talks_sent),
            whisper_history: unsent(&self.info.whisper_list, &mut self.day.whispers_sent),
            ..Packet::new(request)
        }
    }

    /// The packet that asks `prompt`. It has the whole state only if a vote's result is there to tell.
    fn request(&mut self, prompt: Prompt) -> Packet {
        let request = match prompt {
            Prompt::Talk => "TALK",
            Prompt::Whisper => "WHISPER",
            Prompt::Vote | Prompt::Revote => "VOTE",
            Prompt::Divine => "DIVINE",
            Prompt::Guard => "GUARD",
            Prompt::Attack | Prompt::AttackRevote => "ATTACK",
        };
        let has_result = self.day.executed.is_some()
            || prompt == Prompt::Revote
            || prompt == Prompt::AttackRevote && !self.info.latest_attack_vote_list.is_empty();
        if has_result { self.with_info(request) } else { self.with_histories(request) }
    }

    /// Up to 0.4 the dead get no daily notices.
    fn notify(&self, packet: &Packet) {
        if self.alive.contains(self.me) || self.table.version == Version::Six {
            self.line.borrow_mut().tell(&packet.to_line());
        }
    }

    /// Sends DAILY_INITIALIZE if it is due. It waits for the night's results, which come after the dawn.
    fn start_day(&mut self) {
        if mem::take(&mut self.day.daily_initialize_due) {
            let setting = self.rules.map(|rules| self.table.setting(&rules));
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

    /// Sends DAILY_FINISH if it is due.
    fn start_night(&mut self) {
        self.start_day();
        if mem::take(&mut self.day.daily_finish_due) {
            let packet = self.with_histories("DAILY_FINISH");
            self.notify(&packet);
        }
    }

    /// Sends the notices that come before an utterance on `channel`.
    fn start_talk(&mut self, channel: Channel) {
        let Some(rules) = self.rules else { return };
        // Whispers belong to the night, except for those that come before the talk of day 0.
        if channel == Channel::Talk || self.info.day == 0 && rules.talk_on_first_day {
            self.start_day();
        } else {
            self.start_night();
        }
        if mem::take(&mut self.day.whisper_allowance_due) {
            let fresh = allowance(self.alive & self.wolves, rules.whisper.utterances);
            self.info.remain_whisper_map.extend(fresh);
        }
    }

    fn dawn(&mut self, day: u8, killed: Option<Seat>) {
        let Some(rules) = self.rules else { return };
        let old = mem::take(&mut self.info);
        self.alive = self.alive - killed.into_iter().collect();
        let status = |seat: Seat| {
            (seat.into(), if self.alive.contains(seat) { "ALIVE" } else { "DEAD" }.to_owned())
        };
        self.info = GameInfo {
            agent: self.me.into(),
            attack_vote_list: old.latest_attack_vote_list,
            attacked_agent: self.day.attacked.into(),
            day,
            executed_agent: self.day.executed.into(),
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
        if !self.alive.contains(self.me) {
            self.learn_when_dead();
        }
        self.day = Day { daily_initialize_due: true, daily_finish_due: true, ..Day::default() };
    }

    fn learn(&mut self, about: Seat, species: Species) {
        let judge = Some(Judge {
            agent: self.me.into(),
            day: self.info.day,
            result: species.code().to_owned(),
            target: about.into(),
        });
        if self.role == Role::Seer {
            self.info.divine_result = judge;
        } else {
            self.info.medium_result = judge;
        }
    }

    /// A seer who was killed in the night still gets that night's result, and a dead medium gets every day's.
    fn learn_when_dead(&mut self) {
        let about = match self.role {
            Role::Seer => self.day.divined,
            Role::Medium => self.day.executed,
            _ => None,
        };
        if let Some(about) = about
            && let Some(species) = self.table.species(about)
        {
            self.learn(about, species);
        }
    }

    fn hear(&mut self, said: Utterance) {
        let talk = Talk {
            agent: said.by.into(),
            day: self.info.day,
            idx: said.at.id,
            text: self.table.words(&Event::Said(said), &mut self.heard).unwrap_or_default(),
            turn: said.turn.into(),
        };
        let remaining = match said.at.channel {
            Channel::Talk => {
                self.info.talk_list.push(talk);
                &mut self.info.remain_talk_map
            }
            Channel::Whisper => {
                self.info.whisper_list.push(talk);
                &mut self.info.remain_whisper_map
            }
        };
        if said.sentence.is_speech() {
            remaining.entry(said.by.into()).and_modify(|left| *left = (*left - 1).max(0));
        }
    }

    /// Forgets the last round of attack votes if another has been asked for. A round may have no valid vote at all.
    fn follow_attack_rounds(&mut self) {
        let requests = self.table.attack_requests.get();
        if mem::replace(&mut self.attack_requests_seen, requests) != requests {
            self.info.latest_attack_vote_list.clear();
        }
    }

    /// The move that `answer` makes, or why it makes none.
    fn read(&mut self, answer: &str, prompt: Prompt, seats: usize) -> Result<Move, Message> {
        let Some(channel) = channel_of(prompt) else {
            let target = answer::target(answer, seats)?;
            if prompt == Prompt::Divine {
                self.day.divined = target.filter(|&seat| self.alive.contains(seat));
            }
            return Ok(Move::Choose(target));
        };
        let speech = answer::speech(answer, self.table.version, self.me, seats)?;
        if speech.sentence.is_speech() {
            self.table.keep_words(channel, self.me, speech.text);
        }
        Ok(Move::Say(speech.sentence))
    }

    /// Counts a default move, which says `sentence` or chooses nobody.
    fn default_move(&mut self, prompt: Prompt, sentence: Sentence) -> Move {
        self.counts.defaults += 1;
        if prompt.is_talk() { Move::Say(sentence) } else { Move::Choose(None) }
    }
}

/// Whether the rules will put the default in the place of `choice`, because it names a player who
/// can't be chosen, or is a vote for nobody.
fn is_void(choice: Move, prompt: Prompt, view: View<'_>) -> bool {
    let open = match prompt {
        Prompt::Divine => view.village.alive,
        Prompt::Guard => view.village.seats.without(view.own.me),
        Prompt::Attack | Prompt::AttackRevote => view.others() - view.pack(),
        _ => view.others(),
    };
    match choice {
        Move::Choose(Some(target)) => !open.contains(target),
        Move::Choose(None) => matches!(prompt, Prompt::Vote | Prompt::Revote),
        Move::Say(_) => false,
    }
}

fn channel_of(prompt: Prompt) -> Option<Channel> {
    match prompt {
        Prompt::Talk => Some(Channel::Talk),
        Prompt::Whisper => Some(Channel::Whisper),
        _ => None,
    }
}

impl Agent<Werewolf> for Remote {
    fn begin(&mut self, view: View<'_>, _: &mut Stream) {
        let rules = view.village.rules;
        let own = view.own;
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
        *self = Self {
            rules: Some(rules),
            me: own.me,
            role: own.role,
            alive: view.village.seats,
            wolves: view.pack(),
            info: GameInfo { existing_role_list, role_map, ..GameInfo::default() },
            ..Self::new(self.table.clone(), self.line.clone())
        };
    }

    fn listens(&self) -> bool {
        true
    }

    fn observe(&mut self, event: &Event) {
        match event {
            Event::Learned { .. } | Event::Ended { .. } => {}
            Event::Said(said) => self.start_talk(said.at.channel),
            _ => self.start_night(),
        }
        let today = self.info.day;
        match *event {
            Event::Dawn { day, killed } => self.dawn(day, killed),
            Event::Said(said) => self.hear(said),
            Event::Voted { by, target } => {
                add_vote(&mut self.info.latest_vote_list, today, by, target);
            }
            Event::Executed(None) => {}
            Event::Executed(Some(seat)) => {
                self.day.executed = Some(seat);
                self.alive = self.alive.without(seat);
                self.info.latest_executed_agent = seat.into();
                self.info.status_map.insert(seat.into(), "DEAD".to_owned());
            }
            Event::Learned { finding, .. } => self.learn(finding.about, finding.species),
            Event::Guarded { target, .. } => self.day.guarded = Some(target),
            Event::AttackVoted { by, target } => {
                self.follow_attack_rounds();
                add_vote(&mut self.info.latest_attack_vote_list, today, by, target);
            }
            Event::Attacked(victim) => {
                self.follow_attack_rounds();
                self.day.attacked = victim;
            }
            Event::Ended { .. } => self.table.await_roles(Finished {
                seat: self.me,
                line: self.line.clone(),
                info: self.info.clone(),
                counts: self.counts,
            }),
        }
    }

    fn decide(&mut self, turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        let prompt = turn.view.own.prompt.ok_or_else(no_move)?;
        match channel_of(prompt) {
            Some(channel) => self.start_talk(channel),
            None => self.start_night(),
        }
        let packet = self.request(prompt);
        if matches!(prompt, Prompt::Attack | Prompt::AttackRevote) {
            self.table.attack_requests.set(self.table.attack_requests.get() + 1);
            self.follow_attack_rounds();
            self.day.whisper_allowance_due = true;
        }
        let answer = self.line.borrow_mut().ask(&packet.to_line())?;
        self.counts.moves += 1;
        let Some(answer) = answer else { return Ok(self.default_move(prompt, Sentence::Over)) };
        Ok(match self.read(&answer, prompt, turn.view.village.seats.len()) {
            Ok(choice) => {
                self.counts.defaults += u64::from(is_void(choice, prompt, turn.view));
                choice
            }
            Err(why) => {
                self.line.borrow_mut().warn(why);
                self.default_move(prompt, Sentence::Skip)
            }
        })
    }
}
