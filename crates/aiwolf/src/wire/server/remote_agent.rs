//! An agent whose moves come from a client. It turns one seat's events into the packets that the
//! Java server would send.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::mem;
use std::rc::Rc;

use turncoat_core::{Agent, Message, Role as _, Seat, Seats, Stream, Turn, no_move};
use turncoat_werewolf::{
    Channel, Event, Move, Prompt, Role, Rules, Sentence, Species, Utterance, View, Werewolf,
};

use super::answer;
use super::connection::Connection;
use super::shared::{FinishedClient, MoveCounts, Server, SpeechesHeard};
use crate::talk::Version;
use crate::wire::packet::{ALIVE, AgentIdx, DEAD, GameInfo, Judge, Packet, Request, Talk, Vote};

/// What has gone to the client today, and what has happened that tomorrow's packet must tell.
#[derive(Default)]
struct Today {
    /// Whether DAILY_INITIALIZE has yet to be sent.
    daily_initialize_due: bool,
    /// Whether DAILY_FINISH has yet to be sent.
    daily_finish_due: bool,
    /// How many of the talks have gone in a history.
    talks_sent: usize,
    /// How many of the whispers have gone in a history.
    whispers_sent: usize,
    /// Whether the wolves have just voted on the attack, after which they may whisper afresh.
    whisper_allowance_due: bool,
    /// The player who was executed.
    executed: Option<Seat>,
    /// The player whom this seat divined.
    divined: Option<Seat>,
    /// The player whom this seat guarded.
    guarded: Option<Seat>,
    /// The player whom the wolves attacked, if this seat is a wolf.
    attacked: Option<Seat>,
}

/// An [`Agent`] that tells an AIWolf client what its seat sees, and asks it for every move.
///
/// If the client gives no answer or one that can't be read, the agent makes a default move.
pub struct RemoteAgent {
    /// The state that is shared with the other remote agents.
    server: Rc<Server>,
    /// The connection to the client.
    connection: Rc<RefCell<dyn Connection>>,
    /// The rules of the game, once one has begun.
    rules: Option<Rules>,
    /// The client's seat.
    me: Seat,
    /// The client's role.
    role: Role,
    /// The players who are alive.
    alive: Seats,
    /// The wolves if the client is one of them, and otherwise nobody.
    known_wolves: Seats,
    /// All that the client may know, kept up to date for the next packet.
    info: GameInfo,
    /// The progress of the day under way.
    today: Today,
    /// How many speeches of each speaker the client has heard.
    heard: SpeechesHeard,
    /// The server's count of attack requests when this seat last looked at it.
    attack_requests_seen: u64,
    /// The client's moves in this game.
    counts: MoveCounts,
}

impl RemoteAgent {
    /// Returns an agent for the client at the other end of `connection`.
    pub fn new(server: Rc<Server>, connection: Rc<RefCell<dyn Connection>>) -> Self {
        Self {
            server,
            connection,
            rules: None,
            me: Seat(0),
            role: Role::Villager,
            alive: Seats::NONE,
            known_wolves: Seats::NONE,
            info: GameInfo::default(),
            today: Today::default(),
            heard: SpeechesHeard::default(),
            attack_requests_seen: 0,
            counts: MoveCounts::default(),
        }
    }

    /// Returns a packet with all that the client may know.
    fn packet_with_info(&self, request: Request) -> Packet {
        Packet { game_info: Some(self.info.clone()), ..Packet::new(request) }
    }

    /// Returns a packet with the talks and whispers that have not been in a history yet.
    fn packet_with_histories(&mut self, request: Request) -> Packet {
        let talks = self.info.talk_list[self.today.talks_sent..].to_vec();
        let whispers = self.info.whisper_list[self.today.whispers_sent..].to_vec();
        self.today.talks_sent += talks.len();
        self.today.whispers_sent += whispers.len();
        Packet {
            talk_history: Some(talks),
            whisper_history: Some(whispers),
            ..Packet::new(request)
        }
    }

    /// Returns the packet that asks `prompt`. It has the whole state only if there is a vote's
    /// result to tell.
    fn packet_asking(&mut self, prompt: Prompt) -> Packet {
        let request = match prompt {
            Prompt::Talk => Request::Talk,
            Prompt::Whisper => Request::Whisper,
            Prompt::Vote | Prompt::Revote => Request::Vote,
            Prompt::Divine => Request::Divine,
            Prompt::Guard => Request::Guard,
            Prompt::Attack | Prompt::AttackRevote => Request::Attack,
        };
        let has_tie_to_tell = match prompt {
            Prompt::Revote => true,
            Prompt::AttackRevote => !self.info.latest_attack_vote_list.is_empty(),
            _ => false,
        };
        if has_tie_to_tell || self.today.executed.is_some() {
            self.packet_with_info(request)
        } else {
            self.packet_with_histories(request)
        }
    }

    /// Sends a packet that takes no answer. In version 0.4 the dead get no such notices.
    fn send_notice(&self, packet: &Packet) {
        if self.alive.contains(self.me) || self.server.version() == Version::Six {
            self.connection.borrow_mut().tell(&packet.to_line());
        }
    }

    /// Sends DAILY_INITIALIZE if it is due, and on day 0 INITIALIZE before it. They are not sent
    /// at the dawn itself, because the events with the night's results come after that.
    fn announce_day(&mut self) {
        if !mem::take(&mut self.today.daily_initialize_due) {
            return;
        }
        let setting = self.rules.map(|rules| self.server.setting(&rules));
        let is_new_game = self.info.day == 0;
        self.connection.borrow_mut().settle(is_new_game);
        if is_new_game {
            let mut packet = self.packet_with_info(Request::Initialize);
            packet.game_setting = setting.clone();
            self.send_notice(&packet);
        }
        let mut packet = self.packet_with_info(Request::DailyInitialize);
        if self.server.version() == Version::Four {
            packet.game_setting = setting;
        }
        self.send_notice(&packet);
    }

    /// Sends DAILY_FINISH if it is due, after any notices that come before it.
    fn announce_end_of_talk(&mut self) {
        self.announce_day();
        if mem::take(&mut self.today.daily_finish_due) {
            let packet = self.packet_with_histories(Request::DailyFinish);
            self.send_notice(&packet);
        }
    }

    /// Sends the notices that come before an utterance on `channel`, and renews the wolves'
    /// allowance of whispers if that is due.
    fn prepare_for_utterance(&mut self, channel: Channel) {
        let Some(rules) = self.rules else { return };
        // Whispers belong to the night, except for those that come before the talk of day 0.
        let is_daytime =
            channel == Channel::Talk || (self.info.day == 0 && rules.talk_on_first_day);
        if is_daytime {
            self.announce_day();
        } else {
            self.announce_end_of_talk();
        }
        if mem::take(&mut self.today.whisper_allowance_due) {
            let fresh = self.whisper_allowances(&rules);
            self.info.remain_whisper_map.extend(fresh);
        }
    }

    /// Returns a full allowance of whispers for each living wolf that the client knows.
    fn whisper_allowances(&self, rules: &Rules) -> BTreeMap<AgentIdx, i32> {
        allowances(self.alive & self.known_wolves, rules.whisper.utterances)
    }

    /// Starts a new day, on which today's results become those of the day before.
    fn note_dawn(&mut self, day: u8, killed: Option<Seat>) {
        let Some(rules) = self.rules else { return };
        if let Some(seat) = killed {
            self.alive = self.alive.without(seat);
        }
        let yesterday = mem::take(&mut self.info);
        self.info = GameInfo {
            agent: self.me.into(),
            attack_vote_list: yesterday.latest_attack_vote_list,
            attacked_agent: self.today.attacked.into(),
            day,
            executed_agent: self.today.executed.into(),
            existing_role_list: yesterday.existing_role_list,
            guarded_agent: self.today.guarded.into(),
            last_dead_agent_list: killed.into_iter().map(AgentIdx::from).collect(),
            remain_talk_map: allowances(self.alive, rules.talk.utterances),
            remain_whisper_map: self.whisper_allowances(&rules),
            role_map: yesterday.role_map,
            status_map: statuses(Seats::all(rules.cast.seats()), self.alive),
            vote_list: yesterday.latest_vote_list,
            ..GameInfo::default()
        };
        if !self.alive.contains(self.me) {
            self.note_finding_of_the_dead();
        }
        self.today =
            Today { daily_initialize_due: true, daily_finish_due: true, ..Today::default() };
    }

    /// Notes what the client, as a seer or a medium, has learned `about` a player.
    fn note_finding(&mut self, about: Seat, species: Species) {
        let judge = Judge {
            agent: self.me.into(),
            day: self.info.day,
            result: species.code().to_owned(),
            target: about.into(),
        };
        if self.role == Role::Seer {
            self.info.divine_result = Some(judge);
        } else {
            self.info.medium_result = Some(judge);
        }
    }

    /// Notes a finding that the game has no event for. A seer who was killed in the night still
    /// gets that night's result, and a dead medium gets every day's.
    fn note_finding_of_the_dead(&mut self) {
        let about = match self.role {
            Role::Seer => self.today.divined,
            Role::Medium => self.today.executed,
            _ => None,
        };
        if let Some(about) = about
            && let Some(species) = self.server.species(about)
        {
            self.note_finding(about, species);
        }
    }

    /// Adds `said` to today's talk or whispers, and counts it against its speaker's allowance.
    fn note_utterance(&mut self, said: Utterance) {
        let talk = Talk {
            agent: said.by.into(),
            day: self.info.day,
            idx: said.at.id,
            text: self.server.text_of(&said, &mut self.heard),
            turn: said.turn.into(),
        };
        let allowances = match said.at.channel {
            Channel::Talk => {
                self.info.talk_list.push(talk);
                &mut self.info.remain_talk_map
            }
            Channel::Whisper => {
                self.info.whisper_list.push(talk);
                &mut self.info.remain_whisper_map
            }
        };
        if said.sentence.is_speech()
            && let Some(left) = allowances.get_mut(&said.by.into())
        {
            *left = (*left - 1).max(0);
        }
    }

    fn note_execution(&mut self, seat: Seat) {
        self.today.executed = Some(seat);
        self.alive = self.alive.without(seat);
        self.info.latest_executed_agent = seat.into();
        self.info.status_map.insert(seat.into(), DEAD.to_owned());
    }

    /// Forgets the last round of attack votes if another has been asked for since. The votes can't
    /// show that, because a round may have no valid vote at all.
    fn forget_stale_attack_votes(&mut self) {
        let requests = self.server.attack_requests();
        if self.attack_requests_seen != requests {
            self.attack_requests_seen = requests;
            self.info.latest_attack_vote_list.clear();
        }
    }

    /// Returns the move that `text` makes in answer to `prompt`, or the reason why it makes none.
    fn read_answer(&mut self, text: &str, prompt: Prompt, seats: usize) -> Result<Move, Message> {
        if let Some(channel) = channel_of(prompt) {
            let speech = answer::read_speech(text, self.server.version(), self.me, seats)?;
            if speech.sentence.is_speech() {
                self.server.keep_speech(channel, self.me, speech.text);
            }
            Ok(Move::Say(speech.sentence))
        } else {
            let target = answer::read_target(text, seats)?;
            if prompt == Prompt::Divine {
                self.today.divined = target.filter(|&seat| self.alive.contains(seat));
            }
            Ok(Move::Choose(target))
        }
    }

    /// Counts and returns a default move, which says `sentence` or chooses nobody.
    fn default_move(&mut self, prompt: Prompt, sentence: Sentence) -> Move {
        self.counts.defaults += 1;
        if prompt.is_talk() { Move::Say(sentence) } else { Move::Choose(None) }
    }
}

impl Agent<Werewolf> for RemoteAgent {
    fn begin(&mut self, view: View<'_>, _: &mut Stream) {
        let rules = view.village.rules;
        let own = view.own;
        // A player knows only the roles of those who share its own: itself, and any fellow wolves.
        let known_seats = view.pack().with(own.me);
        let role_map = known_seats.map(|seat| (seat.into(), own.role.code().to_owned())).collect();
        let existing_role_list = dealt_roles(&rules);
        *self = Self {
            rules: Some(rules),
            me: own.me,
            role: own.role,
            alive: view.village.seats,
            known_wolves: view.pack(),
            info: GameInfo { existing_role_list, role_map, ..GameInfo::default() },
            ..Self::new(Rc::clone(&self.server), Rc::clone(&self.connection))
        };
    }

    fn listens(&self) -> bool {
        true
    }

    fn observe(&mut self, event: &Event) {
        // A notice that is due must not tell of this event yet, so it goes first.
        match event {
            Event::Learned { .. } | Event::Ended { .. } => {}
            Event::Said(said) => self.prepare_for_utterance(said.at.channel),
            _ => self.announce_end_of_talk(),
        }
        match *event {
            Event::Dawn { day, killed } => self.note_dawn(day, killed),
            Event::Said(said) => self.note_utterance(said),
            Event::Voted { by, target } => {
                add_vote(&mut self.info.latest_vote_list, self.info.day, by, target);
            }
            Event::Executed(None) => {}
            Event::Executed(Some(seat)) => self.note_execution(seat),
            Event::Learned { finding, .. } => self.note_finding(finding.about, finding.species),
            Event::Guarded { target, .. } => self.today.guarded = Some(target),
            Event::AttackVoted { by, target } => {
                self.forget_stale_attack_votes();
                add_vote(&mut self.info.latest_attack_vote_list, self.info.day, by, target);
            }
            Event::Attacked(victim) => {
                self.forget_stale_attack_votes();
                self.today.attacked = victim;
            }
            Event::Ended { .. } => self.server.add_finished_client(FinishedClient {
                seat: self.me,
                connection: Rc::clone(&self.connection),
                info: self.info.clone(),
                counts: self.counts,
            }),
        }
    }

    fn decide(&mut self, turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        let prompt = turn.view.own.prompt.ok_or_else(no_move)?;
        match channel_of(prompt) {
            Some(channel) => self.prepare_for_utterance(channel),
            None => self.announce_end_of_talk(),
        }
        let packet = self.packet_asking(prompt);
        if matches!(prompt, Prompt::Attack | Prompt::AttackRevote) {
            self.server.count_attack_request();
            self.forget_stale_attack_votes();
            self.today.whisper_allowance_due = true;
        }

        let answer = self.connection.borrow_mut().ask(&packet.to_line())?;
        self.counts.moves += 1;
        let Some(answer) = answer else { return Ok(self.default_move(prompt, Sentence::Over)) };
        match self.read_answer(&answer, prompt, turn.view.village.seats.len()) {
            Ok(choice) => {
                if is_replaced_by_default(choice, prompt, turn.view) {
                    self.counts.defaults += 1;
                }
                Ok(choice)
            }
            Err(reason) => {
                self.connection.borrow_mut().warn(reason);
                Ok(self.default_move(prompt, Sentence::Skip))
            }
        }
    }
}

/// Returns the codes of the roles that `rules` deal, in alphabetical order.
fn dealt_roles(rules: &Rules) -> Vec<String> {
    let dealt = Role::ALL.iter().filter(|&&role| rules.cast.count(role) > 0);
    let mut codes: Vec<String> = dealt.map(|role| role.code().to_owned()).collect();
    codes.sort();
    codes
}

/// Returns a map that allows each of the `seats` this many `utterances`.
fn allowances(seats: Seats, utterances: u8) -> BTreeMap<AgentIdx, i32> {
    seats.map(|seat| (seat.into(), utterances.into())).collect()
}

/// Returns a map that says of each of the `seats` whether it is alive.
fn statuses(seats: Seats, alive: Seats) -> BTreeMap<AgentIdx, String> {
    let status = |seat: Seat| if alive.contains(seat) { ALIVE } else { DEAD };
    seats.map(|seat| (seat.into(), status(seat).to_owned())).collect()
}

/// Adds a vote to `round`. A second vote by the same player starts a new round.
fn add_vote(round: &mut Vec<Vote>, day: u8, by: Seat, target: Seat) {
    if round.iter().any(|vote| vote.agent == by.into()) {
        round.clear();
    }
    round.push(Vote { agent: by.into(), day, target: target.into() });
}

/// Returns whether the rules will put the default in the place of `choice`, because it names a
/// player who can't be chosen, or is a vote for nobody.
fn is_replaced_by_default(choice: Move, prompt: Prompt, view: View<'_>) -> bool {
    let allowed = match prompt {
        Prompt::Divine => view.village.alive,
        Prompt::Guard => view.village.seats.without(view.own.me),
        Prompt::Attack | Prompt::AttackRevote => view.others() - view.pack(),
        _ => view.others(),
    };
    match choice {
        Move::Choose(Some(target)) => !allowed.contains(target),
        Move::Choose(None) => matches!(prompt, Prompt::Vote | Prompt::Revote),
        Move::Say(_) => false,
    }
}

/// Returns the channel on which `prompt` asks for an utterance, or `None` if it asks for a target.
fn channel_of(prompt: Prompt) -> Option<Channel> {
    match prompt {
        Prompt::Talk => Some(Channel::Talk),
        Prompt::Whisper => Some(Channel::Whisper),
        _ => None,
    }
}
