//! Plays either end of the wire protocol, without touching a socket.
//!
//! The server sends one JSON packet a line. Some packets are notices, and the others are requests
//! that the client answers with one line.
//!
//! - To play at another program's server, give each of its lines to [`Client::respond`].
//! - To host a game, make a [`Server`] and seat a [`RemoteAgent`] for each client. The agent
//!   reaches its client through a [`Connection`] that the caller implements.

mod client;
mod packet;
mod server;

#[doc(hidden)]
#[expect(deprecated, reason = "programs written against version 0.1 look for them here")]
pub use crate::compat::{Line, Recruiter, Remote, Table};
pub use client::{Client, PlayerFactory};
use packet::{Packet, Request};
pub use server::{Connection, MoveCounts, RemoteAgent, Server};

/// The most bytes that a client's answer may have.
pub const ANSWER_BYTES: u64 = 16 * 1024;
/// The most bytes that a server's packet may have.
pub const PACKET_BYTES: u64 = 16 * 1024 * 1024;

/// Returns the packet that asks a new client for its name.
pub fn name_request() -> String {
    Packet::new(Request::Name).to_line()
}

/// Returns the packet that asks a client which role it would like in the next game.
pub fn role_request() -> String {
    Packet::new(Request::Role).to_line()
}
