//! Telling which version a server speaks, since no packet says so.

use super::packet::Packet;
use crate::talk::Version;

/// The order in which AIWolf.NET 2 writes these keys. Java sorts them, and AIWolf.NET 1 starts with `request`.
const DOTNET_2_KEYS: [&str; 6] =
    ["gameInfo", "statusMap", "roleMap", "roleNumMap", "maxTalk", "request"];

/// What a server has shown of its version so far.
#[derive(Default)]
pub struct Detector {
    /// The version that the user named, which overrides the rest.
    pub chosen: Option<Version>,
    /// The server has done something that no server of 0.4 does.
    is_after_four: bool,
    has_role_request_setting: bool,
    repeats_settings_daily: bool,
}

impl Detector {
    /// Notes a packet, which was read from `line`.
    pub fn note_packet(&mut self, packet: &Packet, line: &str) {
        let Some(setting) = &packet.game_setting else { return };
        let places = DOTNET_2_KEYS.map(|key| line.find(&format!("\"{key}\"")));
        let is_dotnet_2 = places[0].is_some() && places.is_sorted();
        self.is_after_four |= is_dotnet_2 || setting.role_num_map.contains_key("ANY");
        self.has_role_request_setting |= setting.enable_role_request.is_some();
        self.repeats_settings_daily |= packet.request == "DAILY_INITIALIZE";
    }

    /// Notes that we were asked to talk after hearing another player in the same turn.
    pub fn note_sequential_talk(&mut self) {
        self.is_after_four = true;
    }

    /// The version to speak.
    pub fn version(&self) -> Version {
        // Our own host has `enableRoleRequest` in both versions, and repeats its settings only in 0.4.
        let is_six =
            self.is_after_four || self.has_role_request_setting && !self.repeats_settings_daily;
        self.chosen.unwrap_or(if is_six { Version::Six } else { Version::Four })
    }
}
