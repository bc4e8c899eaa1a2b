//! `turncoat aiwolf`, which speaks the AIWolf protocol over real sockets.
//!
//! The protocol itself is in `turncoat_aiwolf::wire`. These modules add the sockets, the time
//! limits, the files and the options.

mod connection;
mod host;
mod join;
mod lines;
mod log_folder;
mod options;
mod other_protocols;
mod ranking;
mod role_requests;
mod stop;

use clap::Subcommand;

use crate::failure::Failure;

#[derive(Subcommand)]
pub enum Command {
    /// Run a server that AIWolf clients can join; our agents fill the other seats
    Host(host::HostArgs),
    /// Seat one of our agents on an AIWolf server
    Join(join::JoinArgs),
}

/// Runs `command`. Each prints its own results, even if it then fails, so the text returned is
/// empty.
pub fn run(command: &Command) -> Result<String, Failure> {
    match command {
        Command::Host(args) => host::run(args)?,
        Command::Join(args) => join::run(args)?,
    }
    Ok(String::new())
}
