//! What all the clients of one server share.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::ops::AddAssign;
use std::rc::Rc;

use turncoat_core::Seat;
use turncoat_werewolf::{Channel, Event, Record, Role, Rules, Species};

use super::packet::{GameInfo, GameSetting, Packet};
use super::seat::Line;
use crate::talk::Version;

/// How many moves a client was asked for, and how many of them the server made in its place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct MoveCounts {
    /// Its talks, whispers, votes, divinations, guards and attacks.
    pub moves: u64,
    /// Those for which it gave no answer in time, one that could not be read, or a target that the
    /// rules don't allow.
    pub defaults: u64,
}

impl AddAssign for MoveCounts {
    fn add_assign(&mut self, other: Self) {
        self.moves += other.moves;
        self.defaults += other.defaults;
    }
}

/// A client whose game has ended. Its last packet waits for the roles.
pub(super) struct Finished {
    pub seat: Seat,
    pub line: Rc<RefCell<dyn Line>>,
    pub info: GameInfo,
    pub counts: MoveCounts,
}

/// How many things each seat has said so far, by channel.
#[derive(Default)]
pub(super) struct Heard([[usize; Seat::MAX]; 2]);

/// What all the clients of one server share.
pub struct Table {
    pub(super) version: Version,
    time_limit: u32,
    grants_roles: Cell<bool>,
    roles: RefCell<Vec<Role>>,
    /// The game holds only the gist of a sentence. This has each client's own words, by channel and speaker.
    spoken: RefCell<BTreeMap<(u8, Seat), Vec<String>>>,
    /// How often a client has been asked to attack. It shows a dead wolf where a round of votes starts.
    pub(super) attack_requests: Cell<u64>,
    finished: RefCell<Vec<Finished>>,
    counts: RefCell<BTreeMap<Seat, MoveCounts>>,
}

impl Table {
    /// `time_limit` is in milliseconds.
    pub fn new(version: Version, time_limit: u32) -> Rc<Self> {
        Rc::new(Self {
            version,
            time_limit,
            grants_roles: Cell::default(),
            roles: RefCell::default(),
            spoken: RefCell::default(),
            attack_requests: Cell::default(),
            finished: RefCell::default(),
            counts: RefCell::default(),
        })
    }

    /// Sets `enableRoleRequest` in the settings that clients receive. It starts as false.
    pub fn set_role_requests(&self, granted: bool) {
        self.grants_roles.set(granted);
    }

    /// Takes the roles of the game about to be played, in seat order.
    ///
    /// The game gives results only to the living. With the roles, a dead seer or medium gets them too, as from the
    /// Java server.
    pub fn begin(&self, roles: &[Role]) {
        self.roles.replace(roles.to_vec());
    }

    /// The moves of the client in `seat`, over all finished games.
    pub fn move_counts(&self, seat: Seat) -> MoveCounts {
        self.counts.borrow().get(&seat).copied().unwrap_or_default()
    }

    pub(super) fn setting(&self, rules: &Rules) -> GameSetting {
        let mut setting = GameSetting::of(rules, self.time_limit);
        // The Java server of 0.4 lacks this key, but the Python client can't play without it.
        setting.enable_role_request = Some(self.grants_roles.get());
        if self.version == Version::Six {
            setting.role_num_map.insert("ANY".to_owned(), 0);
        }
        setting
    }

    pub(super) fn species(&self, seat: Seat) -> Option<Species> {
        self.roles.borrow().get(seat.index()).map(|role| role.species())
    }

    /// Keeps the words of a client's next utterance other than Skip and Over.
    pub(super) fn keep_words(&self, channel: Channel, speaker: Seat, text: String) {
        self.spoken.borrow_mut().entry((channel as u8, speaker)).or_default().push(text);
    }

    /// The words of the next event, if it is an utterance.
    pub(super) fn words(&self, event: &Event, heard: &mut Heard) -> Option<String> {
        let Event::Said(said) = event else { return None };
        let mut own = None;
        if said.sentence.is_speech() {
            let count = &mut heard.0[said.at.channel as usize][said.by.index()];
            let spoken = self.spoken.borrow();
            let texts = spoken.get(&(said.at.channel as u8, said.by));
            own = texts.and_then(|texts| texts.get(*count)).cloned();
            *count += 1;
        }
        Some(own.unwrap_or_else(|| self.version.spell(said.sentence)))
    }

    pub(super) fn await_roles(&self, client: Finished) {
        self.finished.borrow_mut().push(client);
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
        self.roles.take();
        for mut client in self.finished.take() {
            *self.counts.borrow_mut().entry(client.seat).or_default() += client.counts;
            client.info.role_map = record
                .seats(|_| true)
                .map(|seat| (seat.into(), record.roles[seat.index()].code().to_owned()))
                .collect();
            let packet = Packet { game_info: Some(client.info), ..Packet::new("FINISH") };
            client.line.borrow_mut().tell(&packet.to_line());
        }
    }
}
