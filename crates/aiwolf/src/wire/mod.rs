//! The wire protocol: a JSON packet a line from the server, and for some a line back.

mod client;
mod packet;
mod seat;

pub use client::{Client, Recruiter};
pub use seat::{Line, Remote, Table};

/// Bytes in a client's answer.
pub const ANSWER_BYTES: u64 = 16 * 1024;
/// Bytes in a server's packet.
pub const PACKET_BYTES: u64 = 16 * 1024 * 1024;

/// The packet that asks a new client for its name.
pub fn name_request() -> String {
    packet::Packet::new("NAME").to_line()
}
