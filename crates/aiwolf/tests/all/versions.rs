//! Which version of the protocol our client speaks to each kind of server.
//!
//! The packets are written out as text, because the order of their keys is one of the signs.

use serde_json::{Value, json};
use turncoat_aiwolf::talk::Version;
use turncoat_aiwolf::wire::Client;

use crate::common::player;

/// The entries of `roleNumMap` for a village of five.
const CAST: &str = r#""POSSESSED":1,"SEER":1,"VILLAGER":2,"WEREWOLF":1"#;
/// The setting that the Java server has from version 0.5, and ours in both versions.
const ROLE_REQUEST_SETTING: &str = r#""enableRoleRequest":false,"#;
/// The entry of `roleNumMap` that the Java server has from version 0.5.
const ANY_ROLE: &str = r#""ANY":0,"#;

fn client() -> Client {
    Client::new("x".to_owned(), 1, Box::new(|_| Ok(player("others.agent=sample"))))
}

/// Returns a packet with the settings, whose keys are sorted as the Java server sorts them.
fn sorted_packet(request: &str, extra_setting: &str, extra_role: &str) -> String {
    let info = r#"{"agent":1,"day":0,"roleMap":{"1":"VILLAGER"},"statusMap":{}}"#;
    let setting = format!(r#"{{{extra_setting}"maxTalk":10,"roleNumMap":{{{extra_role}{CAST}}}}}"#);
    format!(r#"{{"gameInfo":{info},"gameSetting":{setting},"request":"{request}"}}"#)
}

/// Returns the packets with settings from a server that sends them once in a game.
fn settings_once(extra_setting: &str, extra_role: &str) -> [String; 1] {
    [sorted_packet("INITIALIZE", extra_setting, extra_role)]
}

/// Returns the first packets with settings from a server that repeats them every day.
fn settings_daily(extra_setting: &str, extra_role: &str) -> [String; 2] {
    ["INITIALIZE", "DAILY_INITIALIZE"]
        .map(|request| sorted_packet(request, extra_setting, extra_role))
}

/// Returns the version that a new client speaks after these `packets`.
fn version_after(packets: &[String]) -> Version {
    let mut client = client();
    for packet in packets {
        client.respond(packet).unwrap();
    }
    client.version()
}

#[test]
fn each_java_server_and_ours_is_told_by_its_first_packets() {
    let java_4 = settings_daily("", "");
    let java_5 = settings_daily(ROLE_REQUEST_SETTING, ANY_ROLE);
    let java_6 = settings_once(ROLE_REQUEST_SETTING, ANY_ROLE);
    let ours_4 = settings_daily(ROLE_REQUEST_SETTING, "");
    let ours_6_without_any = settings_once(ROLE_REQUEST_SETTING, "");
    assert_eq!(version_after(&java_4), Version::Four);
    assert_eq!(version_after(&java_5), Version::Six);
    assert_eq!(version_after(&java_6), Version::Six);
    assert_eq!(version_after(&ours_4), Version::Four);
    assert_eq!(version_after(&ours_6_without_any), Version::Six);
}

#[test]
fn each_dotnet_server_is_told_by_the_order_of_its_keys() {
    let info = r#"{"agent":1,"statusMap":{},"roleMap":{"1":"VILLAGER"},"day":0}"#;
    let body =
        format!(r#""gameInfo":{info},"gameSetting":{{"roleNumMap":{{{CAST}}},"maxTalk":10}}"#);
    let dotnet_1 = format!(r#"{{"request":"INITIALIZE",{body}}}"#);
    let dotnet_2 = format!(r#"{{{body},"request":"INITIALIZE"}}"#);
    assert_eq!(version_after(&[dotnet_1]), Version::Four);
    assert_eq!(version_after(&[dotnet_2]), Version::Six);
}

#[test]
fn hearing_another_player_within_a_turn_shows_version_six() {
    let start = sorted_packet("INITIALIZE", "", "");
    let dawn = json!({ "request": "DAILY_INITIALIZE", "gameInfo": { "day": 1 } }).to_string();
    let talk_after = |speakers: &[u8]| {
        let skip = |agent| json!({ "agent": agent, "day": 1, "idx": agent, "text": "Skip" });
        let history: Vec<Value> = speakers.iter().map(skip).collect();
        json!({ "request": "TALK", "talkHistory": history }).to_string()
    };
    let all_at_once = [start.clone(), dawn.clone(), talk_after(&[]), talk_after(&[1, 2, 3, 4, 5])];
    assert_eq!(version_after(&all_at_once), Version::Four);
    let in_turn_then_a_new_game = [start.clone(), dawn, talk_after(&[2]), start];
    assert_eq!(version_after(&in_turn_then_a_new_game), Version::Six);
}

#[test]
fn a_version_that_was_set_overrides_the_packets() {
    let mut client = client();
    client.set_version(Version::Four);
    client.respond(&sorted_packet("INITIALIZE", "", ANY_ROLE)).unwrap();
    assert_eq!(client.version(), Version::Four);
}
