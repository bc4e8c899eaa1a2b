//! The state that all the remote agents of one server share.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::ops::AddAssign;
use std::rc::Rc;

use turncoat_core::{Seat, Seats};
use turncoat_werewolf::{Channel, Event, Record, Role, Rules, Species, Utterance};

use super::connection::Connection;
use crate::talk::Version;
use crate::wire::packet::{AgentIdx, GameInfo, GameSetting, Packet, Request};

/// How many moves a client was asked for, and how many of them the server made in its place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct MoveCounts {
    /// The number of talks, whispers, votes, divinations, guards and attacks asked for.
    pub moves: u64,
    /// The number of those for which the client gave no answer in time, an answer that could not
    /// be read, or a target that the rules don't allow.
    pub defaults: u64,
}

impl AddAssign for MoveCounts {
    fn add_assign(&mut self, other: Self) {
        self.moves += other.moves;
        self.defaults += other.defaults;
    }
}

/// A client whose game has ended. Its last packet waits until the server is given the roles.
pub(super) struct FinishedClient {
    /// The client's seat.
    pub seat: Seat,
    /// The connection on which the last packet is sent.
    pub connection: Rc<RefCell<dyn Connection>>,
    /// What the client knew when the game ended.
    pub info: GameInfo,
    /// The client's moves in this game.
    pub counts: MoveCounts,
}

/// A value for each seat on each channel.
#[derive(Default)]
pub(super) struct BySpeaker<T> {
    /// The values for talk, by seat.
    talk: [T; Seat::MAX],
    /// The values for whispers, by seat.
    whisper: [T; Seat::MAX],
}

impl<T> BySpeaker<T> {
    fn get(&self, channel: Channel, speaker: Seat) -> &T {
        match channel {
            Channel::Talk => &self.talk[speaker.index()],
            Channel::Whisper => &self.whisper[speaker.index()],
        }
    }

    fn get_mut(&mut self, channel: Channel, speaker: Seat) -> &mut T {
        match channel {
            Channel::Talk => &mut self.talk[speaker.index()],
            Channel::Whisper => &mut self.whisper[speaker.index()],
        }
    }
}

/// How many speeches of each speaker one listener has heard in a game. A speech is any utterance
/// other than Skip and Over.
pub(super) type SpeechesHeard = BySpeaker<usize>;

/// The server's end of the protocol, for any number of games.
///
/// It holds what no single [`RemoteAgent`](super::RemoteAgent) can know. For each game, call
/// [`begin`](Self::begin) after the deal, let a referee play, and then call
/// [`finish`](Self::finish).
pub struct Server {
    /// The version of the protocol that the clients are spoken to in.
    version: Version,
    /// The milliseconds that clients are told they have for each answer.
    time_limit_ms: u32,
    /// Whether clients are told that they get the roles that they ask for.
    grants_role_requests: Cell<bool>,
    /// Each seat's role in the game under way.
    roles: RefCell<Vec<Role>>,
    /// The words of each client's speeches in this game, in order. The game's own events hold only
    /// a sentence of version 0.4 for each.
    speeches: RefCell<BySpeaker<Vec<String>>>,
    /// How many times any client has been asked to attack. A dead wolf is not asked, and tells
    /// from this count where a round of votes starts.
    attack_requests: Cell<u64>,
    /// The clients that are waiting for the last packet of this game.
    finished_clients: RefCell<Vec<FinishedClient>>,
    /// Each client's moves over all finished games.
    move_counts: RefCell<BTreeMap<Seat, MoveCounts>>,
}

impl Server {
    /// Returns a server that speaks `version`. It only tells clients the time limit: to enforce it
    /// is the job of each [`Connection`].
    pub fn new(version: Version, time_limit_ms: u32) -> Rc<Self> {
        Rc::new(Self {
            version,
            time_limit_ms,
            grants_role_requests: Cell::default(),
            roles: RefCell::default(),
            speeches: RefCell::default(),
            attack_requests: Cell::default(),
            finished_clients: RefCell::default(),
            move_counts: RefCell::default(),
        })
    }

    /// Sets `enableRoleRequest` in the settings that clients receive. It starts as false.
    pub fn set_role_requests(&self, granted: bool) {
        self.grants_role_requests.set(granted);
    }

    /// Takes the roles of the game that is about to be played, in seat order.
    ///
    /// The game gives results only to the living. The roles let a dead seer or medium get them
    /// too, as it does from the Java server.
    pub fn begin(&self, roles: &[Role]) {
        self.roles.replace(roles.to_vec());
    }

    /// Ends a game. Every client is told the roles, and `record` is given the talk as it was sent.
    pub fn finish(&self, record: &mut Record) {
        record.texts = self.texts_of(&record.events);
        self.speeches.take();
        self.roles.take();

        let role_map: BTreeMap<AgentIdx, String> = Seats::all(record.roles.len())
            .zip(&record.roles)
            .map(|(seat, role)| (seat.into(), role.code().to_owned()))
            .collect();
        for client in self.finished_clients.take() {
            *self.move_counts.borrow_mut().entry(client.seat).or_default() += client.counts;
            let info = GameInfo { role_map: role_map.clone(), ..client.info };
            let packet = Packet { game_info: Some(info), ..Packet::new(Request::Finish) };
            client.connection.borrow_mut().tell(&packet.to_line());
        }
    }

    /// Returns the moves of the client in `seat`, over all finished games.
    pub fn move_counts(&self, seat: Seat) -> MoveCounts {
        self.move_counts.borrow().get(&seat).copied().unwrap_or_default()
    }

    pub(super) fn version(&self) -> Version {
        self.version
    }

    /// Returns the settings that clients receive for a game under `rules`.
    pub(super) fn setting(&self, rules: &Rules) -> GameSetting {
        let mut setting = GameSetting::of(rules, self.time_limit_ms);
        // The Java server of 0.4 lacks this key, but the Python client can't play without it.
        setting.enable_role_request = Some(self.grants_role_requests.get());
        if self.version == Version::Six {
            setting.role_num_map.insert("ANY".to_owned(), 0);
        }
        setting
    }

    /// Returns the species of `seat`, if the server was given the roles of this game.
    pub(super) fn species(&self, seat: Seat) -> Option<Species> {
        self.roles.borrow().get(seat.index()).map(|role| role.species())
    }

    pub(super) fn attack_requests(&self) -> u64 {
        self.attack_requests.get()
    }

    pub(super) fn count_attack_request(&self) {
        self.attack_requests.set(self.attack_requests.get() + 1);
    }

    /// Keeps the words of a client's next speech.
    pub(super) fn keep_speech(&self, channel: Channel, speaker: Seat, text: String) {
        self.speeches.borrow_mut().get_mut(channel, speaker).push(text);
    }

    /// Returns the words to send for `said`, and counts it as `heard`. They are the speaker's own
    /// if it is a client, and otherwise its sentence in this version's spelling.
    pub(super) fn text_of(&self, said: &Utterance, heard: &mut SpeechesHeard) -> String {
        if said.sentence.is_speech() {
            let count = heard.get_mut(said.at.channel, said.by);
            let index = *count;
            *count += 1;
            if let Some(text) = self.speeches.borrow().get(said.at.channel, said.by).get(index) {
                return text.clone();
            }
        }
        self.version.spell(said.sentence)
    }

    /// Holds `client` until [`finish`](Self::finish) sends it its last packet.
    pub(super) fn add_finished_client(&self, client: FinishedClient) {
        self.finished_clients.borrow_mut().push(client);
    }

    /// Returns the words that were sent for each utterance, by its index among the `events`.
    fn texts_of(&self, events: &[Event]) -> BTreeMap<usize, String> {
        let mut heard = SpeechesHeard::default();
        let mut texts = BTreeMap::new();
        for (index, event) in events.iter().enumerate() {
            if let Event::Said(said) = event {
                texts.insert(index, self.text_of(said, &mut heard));
            }
        }
        texts
    }
}
