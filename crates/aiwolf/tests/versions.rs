//! Which version our client speaks to each kind of server.
#![allow(clippy::unwrap_used)]

mod common;

use serde_json::{Value, json};
use turncoat_aiwolf::talk::Version;
use turncoat_aiwolf::wire::Client;

const CAST: &str = r#""POSSESSED":1,"SEER":1,"VILLAGER":2,"WEREWOLF":1"#;

fn client() -> Client {
    Client::new("x".to_owned(), 1, Box::new(|_| Ok(common::recruit("others.agent=sample").1)))
}

/// A packet that starts a game, with its keys sorted as Java sorts them.
fn sorted(request: &str, setting: &str, roles: &str) -> String {
    let info = r#"{"agent":1,"day":0,"roleMap":{"1":"VILLAGER"},"statusMap":{}}"#;
    let setting = format!(r#"{{{setting}"maxTalk":10,"roleNumMap":{{{roles}{CAST}}}}}"#);
    format!(r#"{{"gameInfo":{info},"gameSetting":{setting},"request":"{request}"}}"#)
}

/// The state and the settings, in the order of the C# servers.
fn dotnet_body() -> String {
    let info = r#"{"agent":1,"statusMap":{},"roleMap":{"1":"VILLAGER"},"day":0}"#;
    format!(r#""gameInfo":{info},"gameSetting":{{"roleNumMap":{{{CAST}}},"maxTalk":10}}"#)
}

fn version_after(lines: &[String]) -> Version {
    let mut client = client();
    for line in lines {
        client.hear(line).unwrap();
    }
    client.version()
}

#[test]
fn each_server_is_told_by_its_first_packets() {
    let start = |setting, roles| {
        ["INITIALIZE", "DAILY_INITIALIZE"].map(|request| sorted(request, setting, roles))
    };
    let role_request = r#""enableRoleRequest":false,"#;
    let any = r#""ANY":0,"#;
    assert_eq!(version_after(&start("", "")), Version::Four, "Java 0.4");
    assert_eq!(version_after(&start(role_request, any)), Version::Six, "Java 0.5");
    assert_eq!(version_after(&start(role_request, any)[..1]), Version::Six, "Java 0.6");
    assert_eq!(version_after(&start(role_request, "")), Version::Four, "ours, 0.4");
    assert_eq!(version_after(&start(role_request, "")[..1]), Version::Six, "ours without ANY, 0.6");
    let body = dotnet_body();
    let dotnet_1 = format!(r#"{{"request":"INITIALIZE",{body}}}"#);
    let dotnet_2 = format!(r#"{{{body},"request":"INITIALIZE"}}"#);
    assert_eq!(version_after(&[dotnet_1]), Version::Four);
    assert_eq!(version_after(&[dotnet_2]), Version::Six);
}

#[test]
fn hearing_another_player_within_a_turn_shows_version_six() {
    let start = sorted("INITIALIZE", "", "");
    let dawn = json!({ "request": "DAILY_INITIALIZE", "gameInfo": { "day": 1 } }).to_string();
    let talk = |speakers: &[u8]| {
        let said = |agent| json!({ "agent": agent, "day": 1, "idx": agent, "text": "Skip" });
        let history: Vec<Value> = speakers.iter().map(said).collect();
        json!({ "request": "TALK", "talkHistory": history }).to_string()
    };
    let together = [start.clone(), dawn.clone(), talk(&[]), talk(&[1, 2, 3, 4, 5])];
    assert_eq!(version_after(&together), Version::Four);
    let in_turn_then_a_new_game = [start.clone(), dawn, talk(&[2]), start];
    assert_eq!(version_after(&in_turn_then_a_new_game), Version::Six);
}

#[test]
fn a_version_that_was_set_overrides_the_packets() {
    let mut client = client();
    client.set_version(Version::Four);
    client.hear(&sorted("INITIALIZE", "", r#""ANY":0,"#)).unwrap();
    assert_eq!(client.version(), Version::Four);
}
