//! The packets that a client receives from our server, in games whose roles and moves are fixed.
//!
//! The expected values are what the Java servers 0.4.9, 0.4.12 and 0.6 send in the same position,
//! unless a test says otherwise.

use std::cell::RefCell;
use std::rc::Rc;

use serde_json::{Value, json};
use turncoat_aiwolf::talk::Version;
use turncoat_aiwolf::wire::{Connection, RemoteAgent, Server};
use turncoat_core::{BeliefSource, Game, GameId, Lineup, Message, Player, Referee, Seat};
use turncoat_werewolf::Role::{Bodyguard, Medium, Possessed, Seer, Villager, Werewolf as Wolf};
use turncoat_werewolf::{Record, Role, RoleCounts, Rules, Werewolf};

/// The deal in every game, which is the standard village of twelve.
const ROLES: [Role; 12] = [
    Wolf, Wolf, Wolf, Seer, Medium, Bodyguard, Possessed, Villager, Villager, Villager, Villager,
    Villager,
];

// A seat with each role. Seats count from 1 in this file, as they do on the wire.
const WOLF: usize = 1;
const SEER: usize = 4;
const MEDIUM: usize = 5;
const BODYGUARD: usize = 6;
const VILLAGER: usize = 12;

/// The requests of a night, each with a seat that gets it.
const NIGHT_REQUESTS: [(usize, &str); 4] =
    [(SEER, "DIVINE"), (WOLF, "WHISPER"), (BODYGUARD, "GUARD"), (WOLF, "ATTACK")];

/// A request that a client must answer.
#[derive(Clone, Copy)]
struct Asked<'a> {
    /// The seat that is asked.
    seat: usize,
    /// The day on which it is asked.
    day: u64,
    /// The name of the request, such as `VOTE`.
    request: &'a str,
    /// How often this seat has already had this request today.
    repeat: usize,
}

/// A function that gives a test's answer to a request, or `None` to leave it to the client.
type Script = Rc<dyn Fn(Asked<'_>) -> Option<String>>;

/// Returns the answer that chooses `seat`.
fn choose(seat: usize) -> Option<String> {
    Some(json!({ "agentIdx": seat }).to_string())
}

/// A client that follows a script. Where the script is silent, it says Over, attacks the last
/// living seat, and otherwise chooses the first.
struct ScriptedClient {
    /// The client's seat.
    seat: usize,
    /// The script, which all the clients of a game share.
    script: Script,
    /// Each packet received, with the day on which it came added under the key `day`.
    packets: Vec<Value>,
    /// The last `gameInfo` received.
    info: Value,
}

impl ScriptedClient {
    fn unscripted_answer(&self, request: &str) -> Option<String> {
        let mut living =
            (1..=ROLES.len()).filter(|seat| self.info["statusMap"][seat.to_string()] == "ALIVE");
        match request {
            "TALK" | "WHISPER" => Some("Over".to_owned()),
            "ATTACK" => choose(living.next_back().unwrap()),
            _ => choose(living.next().unwrap()),
        }
    }
}

impl Connection for ScriptedClient {
    fn tell(&mut self, line: &str) {
        let mut packet: Value = serde_json::from_str(line).unwrap();
        if !packet["gameInfo"].is_null() {
            self.info = packet["gameInfo"].clone();
        }
        packet["day"] = self.info["day"].clone();
        self.packets.push(packet);
    }

    fn ask(&mut self, line: &str) -> Result<Option<String>, Message> {
        self.tell(line);
        let request = self.packets.last().unwrap()["request"].as_str().unwrap();
        let day = self.info["day"].as_u64().unwrap();
        let repeat = select(&self.packets, day, request).len() - 1;
        let scripted = (self.script)(Asked { seat: self.seat, day, request, repeat });
        Ok(scripted.or_else(|| self.unscripted_answer(request)))
    }

    fn settle(&mut self, _: bool) {}

    fn warn(&mut self, _: Message) {}
}

/// Returns those of `packets` that came on `day` with `request`.
fn select<'a>(packets: &'a [Value], day: u64, request: &str) -> Vec<&'a Value> {
    packets.iter().filter(|packet| packet["day"] == day && packet["request"] == request).collect()
}

/// A finished game.
struct Played {
    /// The server that hosted the game.
    server: Rc<Server>,
    /// The packets that each seat received.
    packets_by_seat: Vec<Vec<Value>>,
}

impl Played {
    /// Returns the packets that `seat` received on `day` with `request`.
    fn packets(&self, seat: usize, day: u64, request: &str) -> Vec<&Value> {
        select(&self.packets_by_seat[seat - 1], day, request)
    }

    /// Returns the `gameInfo` of the first packet that `seat` received on `day` with `request`.
    fn info(&self, seat: usize, day: u64, request: &str) -> &Value {
        &self.packets(seat, day, request)[0]["gameInfo"]
    }

    /// Returns the names of the requests that `seat` received on `day`, in order.
    fn requests(&self, seat: usize, day: u64) -> Vec<&str> {
        let today = self.packets_by_seat[seat - 1].iter().filter(|packet| packet["day"] == day);
        today.map(|packet| packet["request"].as_str().unwrap()).collect()
    }
}

fn contest_rules() -> Rules {
    Rules::contest(RoleCounts::standard(12))
}

/// Plays one game in which every client follows `script`.
fn play(
    version: Version,
    rules: Rules,
    script: impl Fn(Asked<'_>) -> Option<String> + 'static,
) -> Played {
    let rules = Rules { sequential_talk: version == Version::Six, ..rules };
    let script: Script = Rc::new(script);
    let server = Server::new(version, 100);
    let mut clients = Vec::new();
    let mut players = Vec::new();
    for seat in 1..=ROLES.len() {
        let client = Rc::new(RefCell::new(ScriptedClient {
            seat,
            script: script.clone(),
            packets: Vec::new(),
            info: Value::Null,
        }));
        let agent = RemoteAgent::new(server.clone(), client.clone());
        players.push(Player::new(Box::new(agent), BeliefSource::blank()));
        clients.push(client);
    }

    let id = GameId { seed: 1, number: 0 };
    let mut referee = Referee::<Werewolf>::recording();
    let mut game = referee.deal(&rules, &ROLES, id);
    server.begin(&ROLES);
    let mut lineup = Lineup::default();
    lineup.seat(game.seats(), &mut players);
    referee.play(&mut game, id, lineup, false).unwrap();
    server.finish(&mut Record::of(&game, referee.record(), vec![String::new(); ROLES.len()]));

    let packets_by_seat = clients.iter().map(|client| client.borrow().packets.clone()).collect();
    Played { server, packets_by_seat }
}

#[test]
fn the_executed_player_is_dead_in_every_request_of_that_night() {
    for version in [Version::Four, Version::Six] {
        let played = play(version, contest_rules(), |asked| match (asked.day, asked.request) {
            (1, "VOTE") => choose(8),
            _ => None,
        });
        for (seat, request) in NIGHT_REQUESTS {
            let info = played.info(seat, 1, request);
            assert_eq!(info["statusMap"]["8"], "DEAD", "{request}");
            assert_eq!(info["latestExecutedAgent"], 8);
            assert_eq!(info["remainTalkMap"]["8"], 10, "the allowances are those of the dawn");
        }
    }
}

#[test]
fn only_version_six_counts_the_role_any() {
    let count = |version| {
        let played = play(version, contest_rules(), |_| None);
        played.packets(SEER, 0, "INITIALIZE")[0]["gameSetting"]["roleNumMap"]["ANY"].clone()
    };
    assert_eq!(count(Version::Six), 0);
    assert_eq!(count(Version::Four), Value::Null);
}

#[test]
fn day_zero_finishes_before_the_whispers_unless_it_has_talk() {
    let requests = |talk_on_first_day| {
        let played = play(Version::Six, Rules { talk_on_first_day, ..contest_rules() }, |_| None);
        played.requests(WOLF, 0).join(" ")
    };
    assert_eq!(requests(false), "INITIALIZE DAILY_INITIALIZE DAILY_FINISH WHISPER");
    assert_eq!(requests(true), "INITIALIZE DAILY_INITIALIZE WHISPER TALK DAILY_FINISH");
}

#[test]
fn a_dead_seer_and_a_dead_medium_still_get_their_results() {
    let played = play(Version::Six, contest_rules(), |asked| match (asked.day, asked.request) {
        (1, "VOTE") => choose(MEDIUM),
        (1, "DIVINE") => choose(2),
        (1, "ATTACK") => choose(SEER),
        _ => None,
    });
    let morning = |seat, day| played.info(seat, day, "DAILY_INITIALIZE");
    assert_eq!(
        morning(SEER, 2)["divineResult"],
        json!({ "agent": SEER, "day": 2, "result": "WEREWOLF", "target": 2 })
    );
    assert_eq!(morning(SEER, 3)["divineResult"], Value::Null);
    assert_eq!(morning(MEDIUM, 2)["mediumResult"]["result"], "HUMAN");
    assert_eq!(
        morning(MEDIUM, 3)["mediumResult"],
        json!({ "agent": MEDIUM, "day": 3, "result": "WEREWOLF", "target": 1 })
    );
}

#[test]
fn a_night_with_no_execution_has_histories_in_place_of_the_state() {
    // Everybody votes for the next seat, so the vote and the second vote are both tied.
    let rules = Rules { no_execution: true, ..contest_rules() };
    let played = play(Version::Six, rules, |asked| match (asked.day, asked.request) {
        (1, "VOTE") => choose(asked.seat % ROLES.len() + 1),
        _ => None,
    });
    assert!(!played.packets(SEER, 1, "VOTE")[1]["gameInfo"].is_null());
    for (seat, request) in NIGHT_REQUESTS {
        let packet = played.packets(seat, 1, request)[0];
        assert!(packet["gameInfo"].is_null(), "{request}");
        assert!(packet["talkHistory"].is_array(), "{request}");
    }
}

#[test]
fn whispers_before_a_revote_have_a_fresh_allowance() {
    let rules = Rules { whisper_before_revote: true, ..contest_rules() };
    let played =
        play(Version::Six, rules, |asked| match (asked.day, asked.request, asked.repeat) {
            (1, "VOTE", _) => choose(8),
            (1, "WHISPER", 0) => Some("ATTACK Agent[09]".to_owned()),
            // Each wolf names a different villager, so the first vote is tied.
            (1, "ATTACK", 0) => choose(8 + asked.seat),
            _ => None,
        });
    let attacks = played.packets(WOLF, 1, "ATTACK");
    assert_eq!(attacks[0]["gameInfo"]["remainWhisperMap"], json!({ "1": 9, "2": 9, "3": 9 }));
    assert_eq!(attacks[1]["gameInfo"]["remainWhisperMap"], json!({ "1": 10, "2": 10, "3": 10 }));
}

#[test]
fn a_last_round_with_no_valid_attack_vote_is_told_as_empty_to_living_and_dead_wolves() {
    // Seat 1 is executed. The other two wolves tie, and then each votes for itself.
    let script = |asked: Asked<'_>| match (asked.day, asked.request, asked.repeat) {
        (1, "ATTACK", 0) => choose(8 + asked.seat),
        (1, "ATTACK", _) => choose(asked.seat),
        _ => None,
    };
    let played = play(Version::Six, contest_rules(), script);
    let first_round = &played.packets(3, 1, "ATTACK")[1]["gameInfo"]["latestAttackVoteList"];
    assert_eq!(first_round.as_array().unwrap().len(), 2);
    for wolf in 1..=3 {
        assert_eq!(played.info(wolf, 2, "DAILY_INITIALIZE")["attackVoteList"], json!([]));
    }
}

/// Returns what the other clients receive when one says `text`.
fn relayed(version: Version, text: &str) -> String {
    let text = text.to_owned();
    let played = play(version, contest_rules(), move |asked| {
        let is_first_talk = asked.seat == VILLAGER && asked.request == "TALK" && asked.repeat == 0;
        is_first_talk.then(|| text.clone())
    });
    let talks = played.info(SEER, 1, "DIVINE")["talkList"].as_array().unwrap();
    let first = talks.iter().find(|talk| talk["agent"] == VILLAGER).unwrap();
    first["text"].as_str().unwrap().to_owned()
}

#[test]
fn valid_talk_is_passed_on_as_it_was_written() {
    let in_both = ["VOTE  Agent[2]", "VOTE Agent[00]", "VOTE Agent[40]", "COMINGOUT Agent[01] FOX"];
    let only_in_four = ["REQUEST(Over)", "REQUEST(Agent[02] VOTE Agent[01])", "vote Agent[01]"];
    let only_in_six = [
        "Agent[12] VOTE Agent[02]",
        "REQUEST ANY (Over)",
        "REQUEST (VOTE Agent[01])",
        "AND (VOTED ANY)(DAY 1 (DIVINED Agent[01] ANY))",
    ];
    for text in in_both.into_iter().chain(only_in_four) {
        assert_eq!(relayed(Version::Four, text), text);
    }
    for text in in_both.into_iter().chain(only_in_six) {
        assert_eq!(relayed(Version::Six, text), text);
    }
}

#[test]
fn version_four_drops_the_subject_of_a_sentence() {
    assert_eq!(relayed(Version::Four, "Agent[03] VOTE Agent[02]"), "VOTE Agent[02]");
}

#[test]
fn talk_in_no_grammar_is_skip() {
    let deep = format!("{}Over{}", "NOT (".repeat(3000), ")".repeat(3000));
    for text in ["hello", "vote Agent[01]", "NOT ()", "XOR (Over)", "AND (é))(", "(", &deep] {
        assert_eq!(relayed(Version::Six, text), "Skip");
    }
    for text in ["VOTE ANY", "VOTED Agent[01]", "NOT (VOTE Agent[01])"] {
        assert_eq!(relayed(Version::Four, text), "Skip");
    }
}

/// The Java server replaces such a request with Skip. Ours differs on purpose.
#[test]
fn a_request_in_the_other_versions_spelling_is_respelled() {
    let four = "REQUEST(VOTE Agent[01])";
    let six = "REQUEST ANY (VOTE Agent[01])";
    assert_eq!(relayed(Version::Four, six), four);
    assert_eq!(relayed(Version::Six, four), six);
}

#[test]
fn an_answer_that_cannot_be_read_or_used_counts_as_a_default() {
    let played = play(Version::Six, contest_rules(), |asked| match (asked.seat, asked.day) {
        (VILLAGER, 1) if asked.repeat == 0 => Some("pardon?".to_owned()),
        _ => None,
    });
    // The villager talks twice and votes once on day 1, and is attacked that night.
    let counts = played.server.move_counts(Seat(VILLAGER as u8 - 1));
    assert_eq!(counts.moves, 3);
    assert_eq!(counts.defaults, 2);
    assert!(played.server.move_counts(Seat(0)).defaults > 0, "seat 1 votes for itself");
}
