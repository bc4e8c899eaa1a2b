//! Hosts games for AIWolf clients.
//!
//! Turncoat's own referee runs the game. Each client takes part through a [`RemoteAgent`], and all
//! the remote agents of a game share one [`Server`].

mod answer;
mod connection;
mod grammar;
mod remote_agent;
mod shared;

pub use connection::Connection;
pub use remote_agent::RemoteAgent;
pub use shared::{MoveCounts, Server};
