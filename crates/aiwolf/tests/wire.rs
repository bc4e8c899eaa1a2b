//! Our server's packets and our client's answers, with no socket between them.
#![allow(clippy::unwrap_used)]

mod common;

use std::cell::RefCell;
use std::rc::Rc;

use common::{damaged, play, recruit, seeded};
use proptest::prelude::*;
use serde_json::{Value, json};
use turncoat_aiwolf::talk::Version;
use turncoat_aiwolf::wire::{Client, Line, Remote, Table};
use turncoat_core::{Insight, Message, Player};
use turncoat_werewolf::{Record, Role};

fn client(agent: &'static str) -> Client {
    Client::new(
        "x".to_owned(),
        1,
        Box::new(move |_| Ok(recruit(&format!("rules.players=15&others.agent={agent}")).1)),
    )
}

/// A client that keeps every packet, and may say `words` in place of its own.
struct Tap {
    client: Client,
    packets: Vec<String>,
    words: Option<&'static str>,
}

impl Line for Tap {
    fn tell(&mut self, packet: &str) {
        assert_eq!(self.ask(packet), Ok(None));
    }

    fn ask(&mut self, packet: &str) -> Result<Option<String>, Message> {
        self.packets.push(packet.to_owned());
        let answer = self.client.hear(packet)?;
        Ok(self.words.filter(|_| packet.contains(r#""TALK""#)).map(str::to_owned).or(answer))
    }

    fn settle(&mut self, _: bool) {}

    fn warn(&mut self, why: Message) {
        panic!("{why}");
    }
}

/// Every seat is a client. Gives each game, and each seat's packets in it.
fn host(
    version: Version,
    keys: &str,
    agent: &'static str,
    games: u64,
    words: Option<&'static str>,
) -> Vec<(Record, Vec<Vec<String>>)> {
    let (rules, table) = (
        recruit(&format!("{keys}&rules.sequential_talk={}", version == Version::Six)).0,
        Table::new(version, 100),
    );
    let taps: Vec<_> = (0..rules.cast.seats())
        .map(|seat| {
            Rc::new(RefCell::new(Tap {
                client: client(agent),
                packets: Vec::new(),
                words: words.filter(|_| seat == 0),
            }))
        })
        .collect();
    let mut players: Vec<_> = taps
        .iter()
        .map(|tap| Player::new(Box::new(Remote::new(table.clone(), tap.clone())), Insight::blank()))
        .collect();
    let played: Vec<_> = (0..games)
        .map(|number| {
            let mut record = play(&rules, &mut players, number);
            table.finish(&mut record);
            (record, taps.iter().map(|tap| std::mem::take(&mut tap.borrow_mut().packets)).collect())
        })
        .collect();
    let wins = played
        .iter()
        .filter(|(record, _): &&(Record, Vec<_>)| {
            record.winners().first().is_some_and(|seat| seat.0 == 0)
        })
        .count();
    assert_eq!(taps[0].borrow().client.results().wins, wins as u64);
    played
}

#[test]
fn each_client_is_told_only_what_its_seat_may_know() {
    for (record, seats) in [Version::Four, Version::Six]
        .into_iter()
        .flat_map(|version| host(version, "rules.players=15", "kasuka", 3, None))
    {
        for (role, lines) in record.roles.iter().zip(seats) {
            assert!(
                lines[0].contains(r#""9":"ALIVE","10":"ALIVE""#)
                    && lines[0].contains(r#""randomSeed":0,"#)
            );
            let packets: Vec<Value> =
                lines.iter().map(|line| serde_json::from_str(line).unwrap()).collect();
            let (last, rest) = packets.split_last().unwrap();
            assert_eq!(
                (&last["request"], last["gameInfo"]["roleMap"].as_object().unwrap().len()),
                (&json!("FINISH"), 15)
            );
            for (packet, info) in rest.iter().map(|packet| (packet, &packet["gameInfo"])) {
                assert!(
                    packet.as_object().unwrap().len() == 5
                        && info.is_null() != packet["talkHistory"].is_null()
                );
                assert!(
                    info.is_null()
                        || info.as_object().unwrap().len() == 21
                            && info["roleMap"].as_object().unwrap().len()
                                == if *role == Role::Werewolf { 3 } else { 1 }
                );
                let wolves = [
                    "whisperList",
                    "attackVoteList",
                    "latestAttackVoteList",
                    "attackedAgent",
                    "remainWhisperMap",
                ]
                .map(|key| (&info[key], Role::Werewolf));
                let others = [
                    (&packet["whisperHistory"], Role::Werewolf),
                    (&info["divineResult"], Role::Seer),
                    (&info["mediumResult"], Role::Medium),
                    (&info["guardedAgent"], Role::Bodyguard),
                ];
                assert!(
                    wolves.into_iter().chain(others).all(|(value, owner)| owner == *role
                        || [json!(null), json!([]), json!({}), json!(-1)].contains(value)),
                    "{role:?} {packet}"
                );
            }
        }
    }
}

#[test]
fn sample_players_win_over_the_wire_as_on_the_java_platform() {
    let wins = host(Version::Four, "rules.players=5", "sample", 1500, None)
        .iter()
        .filter(|(record, _)| record.village_won())
        .count();
    // The platform's 57.3%, within three standard errors.
    assert!((wins as f64 / 1500.0 - 0.573).abs() < 0.039, "{wins}");
}

#[test]
fn in_version_six_nested_talk_is_passed_on_and_heard_within_its_turn() {
    let words = "BECAUSE (NOT (ESTIMATE Agent[02] SEER)) (VOTE Agent[02])";
    let (record, seats) = host(Version::Six, "rules.players=5", "bayes", 1, Some(words)).remove(0);
    assert!(record.to_log().contains(words) && seats[1].concat().contains(words));
    let heard = |lines: &Vec<String>| {
        lines
            .iter()
            .find(|line| line.contains(r#""request":"TALK""#))
            .unwrap()
            .matches("idx")
            .count()
    };
    let mut first: Vec<usize> = seats.iter().map(heard).collect();
    first.sort_unstable();
    assert_eq!(first, [0, 1, 2, 3, 4]);
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn a_damaged_packet_is_refused_or_answered(seat in 0..15usize, agent in 0..6usize, line: usize, edits in prop::collection::vec(any::<(usize, usize, usize)>(), 1..6)) {
        thread_local!(static SEATS: Vec<Vec<String>> = host(Version::Six, "rules.players=15&rules.max_talk=2", "sample", 1, None).remove(0).1);
        let (mut lines, mut client) = (SEATS.with(|seats| seats[seat].clone()), client(["sample", "kasuka", "bayes", "habit", "tactician", "searcher&others.playouts=5"][agent]));
        let whole: Vec<usize> = (0..lines.len()).filter(|&at| lines[at].contains("statusMap")).collect();
        lines[whole[line % whole.len()]] = damaged(&lines[whole[line % whole.len()]], &edits);
        for (line, answer) in lines.iter().filter_map(|line| Some((line, client.hear(line).ok()?))) {
            prop_assert!(answer.is_some() || !line.contains(r#""request":"VOTE","#));
        }
    }
}
