//! The wire protocol: a JSON packet a line from the server, and for some a line back.

mod answer;
mod client;
mod detect;
mod grammar;
mod packet;
mod seat;
mod table;

pub use client::{Client, Recruiter};
pub use seat::{Line, Remote};
pub use table::{MoveCounts, Table};

/// Bytes in a client's answer.
pub const ANSWER_BYTES: u64 = 16 * 1024;
/// Bytes in a server's packet.
pub const PACKET_BYTES: u64 = 16 * 1024 * 1024;

/// The packet that asks a new client for its name.
pub fn name_request() -> String {
    packet::Packet::new("NAME").to_line()
}

/// The packet that asks a client which role it would like in the next game.
pub fn role_request() -> String {
    packet::Packet::new("ROLE").to_line()
}
