//! Our server and our clients playing together, with no socket between them.

use std::cell::RefCell;
use std::mem;
use std::rc::Rc;
use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use serde_json::{Value, json};
use turncoat_aiwolf::talk::Version;
use turncoat_aiwolf::wire::{Client, Connection, RemoteAgent, Server};
use turncoat_core::{BeliefSource, Message, Player, Seat};
use turncoat_werewolf::{Record, Role, Rules, Werewolf};

use crate::common::{damaged, edits, play, player, rules, seeded};

/// The agents that must survive a damaged packet. The searcher is given few playouts, to be quick.
const AGENTS: &[&str] =
    &["sample", "kasuka", "bayes", "habit", "tactician", "searcher&others.playouts=5"];

/// The parts of a packet that only one role may be told, as JSON pointers.
const SECRETS: [(&str, Role); 9] = [
    ("/whisperHistory", Role::Werewolf),
    ("/gameInfo/whisperList", Role::Werewolf),
    ("/gameInfo/attackVoteList", Role::Werewolf),
    ("/gameInfo/latestAttackVoteList", Role::Werewolf),
    ("/gameInfo/attackedAgent", Role::Werewolf),
    ("/gameInfo/remainWhisperMap", Role::Werewolf),
    ("/gameInfo/divineResult", Role::Seer),
    ("/gameInfo/mediumResult", Role::Medium),
    ("/gameInfo/guardedAgent", Role::Bodyguard),
];

/// A game of fifteen sample players who say little.
static SHORT_GAME: LazyLock<HostedGame> = LazyLock::new(|| {
    Host::new(Version::Six, "rules.players=15&rules.max_talk=2", "sample").play_game()
});

fn client(agent: &'static str) -> Client {
    let settings = format!("rules.players=15&others.agent={agent}");
    Client::new("x".to_owned(), 1, Box::new(move |_| Ok(player(&settings))))
}

/// A connection that calls one of our clients directly, and keeps every packet.
struct DirectConnection {
    /// The client that answers.
    client: Client,
    /// The packets of the game under way.
    packets: Vec<String>,
    /// The words to answer every TALK with, in place of the client's own.
    fixed_talk: Option<&'static str>,
}

impl Connection for DirectConnection {
    fn tell(&mut self, packet: &str) {
        assert_eq!(self.ask(packet), Ok(None));
    }

    fn ask(&mut self, packet: &str) -> Result<Option<String>, Message> {
        self.packets.push(packet.to_owned());
        let answer = self.client.respond(packet)?;
        match self.fixed_talk {
            Some(words) if has_request(packet, "TALK") => Ok(Some(words.to_owned())),
            _ => Ok(answer),
        }
    }

    fn settle(&mut self, _: bool) {}

    fn warn(&mut self, reason: Message) {
        panic!("{reason}");
    }
}

fn has_request(packet: &str, request: &str) -> bool {
    packet.contains(&format!(r#""request":"{request}","#))
}

/// A finished game.
struct HostedGame {
    /// The server's record of the game.
    record: Record,
    /// The packets that each seat received.
    packets: Vec<Vec<String>>,
}

/// A server with one of our clients in every seat.
struct Host {
    /// The rules of every game.
    rules: Rules,
    /// The server's end of the protocol.
    server: Rc<Server>,
    /// The connection to each seat's client.
    connections: Vec<Rc<RefCell<DirectConnection>>>,
    /// The remote agent in each seat.
    players: Vec<Player<Werewolf>>,
    /// The number of games that have been played.
    games: u64,
    /// The number of those that the first seat won, by the server's records.
    first_seat_wins: u64,
}

impl Host {
    /// Seats a client with `agent` in every seat of the village that `settings` give.
    fn new(version: Version, settings: &str, agent: &'static str) -> Self {
        let rules = rules(&format!("{settings}&rules.sequential_talk={}", version == Version::Six));
        let server = Server::new(version, 100);
        let mut connections = Vec::new();
        let mut players = Vec::new();
        for _ in 0..rules.cast.seats() {
            let connection = Rc::new(RefCell::new(DirectConnection {
                client: client(agent),
                packets: Vec::new(),
                fixed_talk: None,
            }));
            let remote_agent = RemoteAgent::new(server.clone(), connection.clone());
            players.push(Player::new(Box::new(remote_agent), BeliefSource::blank()));
            connections.push(connection);
        }
        Self { rules, server, connections, players, games: 0, first_seat_wins: 0 }
    }

    /// Plays the next game, and checks that the first client agrees with the server on who won.
    fn play_game(&mut self) -> HostedGame {
        let mut record = play(&self.rules, &mut self.players, self.games);
        self.server.finish(&mut record);
        self.games += 1;
        self.first_seat_wins += u64::from(record.winners().contains(Seat(0)));
        assert_eq!(self.connections[0].borrow().client.results().wins, self.first_seat_wins);

        let packets = self
            .connections
            .iter()
            .map(|connection| mem::take(&mut connection.borrow_mut().packets))
            .collect();
        HostedGame { record, packets }
    }
}

fn key_count(object: &Value) -> usize {
    object.as_object().unwrap().len()
}

/// Checks the packets that a seat with `role` received in a game of fifteen, with three wolves.
fn assert_seat_is_told_no_secret(role: Role, lines: &[String]) {
    // Seats are in the order of their numbers, and the seed is withheld.
    assert!(lines[0].contains(r#""9":"ALIVE","10":"ALIVE""#));
    assert!(lines[0].contains(r#""randomSeed":0,"#));

    let packets: Vec<Value> =
        lines.iter().map(|line| serde_json::from_str(line).unwrap()).collect();
    let (last, earlier) = packets.split_last().unwrap();
    assert_eq!(last["request"], "FINISH");
    assert_eq!(key_count(&last["gameInfo"]["roleMap"]), 15);

    let empty_values = [json!(null), json!([]), json!({}), json!(-1)];
    for packet in earlier {
        // The Java server's packet has 5 keys, and its `gameInfo` has 21.
        assert_eq!(key_count(packet), 5);
        let info = &packet["gameInfo"];
        assert_ne!(info.is_null(), packet["talkHistory"].is_null(), "{packet}");
        if !info.is_null() {
            assert_eq!(key_count(info), 21);
            let known_roles = if role == Role::Werewolf { 3 } else { 1 };
            assert_eq!(key_count(&info["roleMap"]), known_roles);
        }
        for (pointer, owner) in SECRETS {
            let is_empty = packet.pointer(pointer).is_none_or(|value| empty_values.contains(value));
            assert!(role == owner || is_empty, "{role:?} is told {pointer} in {packet}");
        }
    }
}

#[test]
fn each_client_is_told_only_what_its_seat_may_know() {
    for version in [Version::Four, Version::Six] {
        let mut host = Host::new(version, "rules.players=15", "kasuka");
        for _ in 0..3 {
            let game = host.play_game();
            for (&role, lines) in game.record.roles.iter().zip(&game.packets) {
                assert_seat_is_told_no_secret(role, lines);
            }
        }
    }
}

#[test]
fn sample_players_win_over_the_wire_as_on_the_java_platform() {
    /// The village's win rate in 40,000 games of five sample players on AIWolf 0.4.9.
    const JAVA_WIN_RATE: f64 = 0.573;
    const GAMES: u32 = 1500;

    let mut host = Host::new(Version::Four, "rules.players=5", "sample");
    let village_wins = (0..GAMES).filter(|_| host.play_game().record.village_won()).count();
    let win_rate = village_wins as f64 / f64::from(GAMES);
    let standard_error = (JAVA_WIN_RATE * (1.0 - JAVA_WIN_RATE) / f64::from(GAMES)).sqrt();
    assert!((win_rate - JAVA_WIN_RATE).abs() < 3.0 * standard_error, "{win_rate}");
}

#[test]
fn in_version_six_nested_talk_is_passed_on_and_heard_within_its_turn() {
    let words = "BECAUSE (NOT (ESTIMATE Agent[02] SEER)) (VOTE Agent[02])";
    let mut host = Host::new(Version::Six, "rules.players=5", "bayes");
    host.connections[0].borrow_mut().fixed_talk = Some(words);
    let game = host.play_game();
    assert!(game.record.to_log().contains(words));
    assert!(game.packets[1].concat().contains(words));

    // In the first turn, each player has heard all who spoke before it.
    let mut talks_heard = Vec::new();
    for lines in &game.packets {
        let first_request = lines.iter().find(|line| has_request(line, "TALK")).unwrap();
        talks_heard.push(first_request.matches("idx").count());
    }
    talks_heard.sort_unstable();
    assert_eq!(talks_heard, [0, 1, 2, 3, 4]);
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn a_damaged_packet_is_refused_or_answered(
        seat in 0..15_usize,
        agent in select(AGENTS),
        packet_to_damage in any::<Index>(),
        edits in edits(5),
    ) {
        let mut lines = SHORT_GAME.packets[seat].clone();
        let with_game_info: Vec<usize> =
            (0..lines.len()).filter(|&index| lines[index].contains("statusMap")).collect();
        let index = *packet_to_damage.get(&with_game_info);
        lines[index] = damaged(&lines[index], &edits);

        let mut client = client(agent);
        for line in &lines {
            match client.respond(line) {
                Ok(answer) => prop_assert!(answer.is_some() || !has_request(line, "VOTE")),
                Err(_) => prop_assert_eq!(line, &lines[index], "only the damaged line is refused"),
            }
        }
    }
}
