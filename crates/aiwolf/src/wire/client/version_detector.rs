//! Tells which version of the protocol a server speaks, since no packet says so.

use crate::talk::Version;
use crate::wire::packet::{Packet, Request};

/// The order in which AIWolf.NET 2 writes these keys. The Java server sorts them, and AIWolf.NET 1
/// starts with `request`.
const DOTNET_2_KEY_ORDER: [&str; 6] =
    ["gameInfo", "statusMap", "roleMap", "roleNumMap", "maxTalk", "request"];

/// The signs of its version that a server has shown so far.
#[derive(Default)]
pub struct VersionDetector {
    /// Whether the server has done something that no server of 0.4 does.
    is_later_than_four: bool,
    /// Whether the server's settings have had the key `enableRoleRequest`.
    has_role_request_setting: bool,
    /// Whether the server has sent its settings again at the start of a day.
    repeats_settings_daily: bool,
}

impl VersionDetector {
    /// Notes the signs in `packet`, which was read from `line`.
    pub fn note_packet(&mut self, packet: &Packet, line: &str) {
        let Some(setting) = &packet.game_setting else { return };
        self.is_later_than_four |= is_from_dotnet_2(line);
        self.is_later_than_four |= setting.role_num_map.contains_key("ANY");
        self.has_role_request_setting |= setting.enable_role_request.is_some();
        self.repeats_settings_daily |= packet.request == Request::DailyInitialize;
    }

    /// Notes that we were asked to talk after hearing another player in the same turn.
    pub fn note_sequential_talk(&mut self) {
        self.is_later_than_four = true;
    }

    /// Returns the version that the signs point to. It is 0.4 if there are none.
    pub fn version(&self) -> Version {
        // Our own server has `enableRoleRequest` in both versions, but repeats its settings only
        // in 0.4.
        let has_settings_of_six = self.has_role_request_setting && !self.repeats_settings_daily;
        if self.is_later_than_four || has_settings_of_six { Version::Six } else { Version::Four }
    }
}

/// Returns whether `line` has all the keys of [`DOTNET_2_KEY_ORDER`], in that order.
fn is_from_dotnet_2(line: &str) -> bool {
    let offsets = DOTNET_2_KEY_ORDER.map(|key| line.find(&format!("\"{key}\"")));
    offsets.iter().all(Option::is_some) && offsets.is_sorted()
}
