//! `turncoat aiwolf`: the wire protocol over real sockets.

mod connection;
mod host;
mod http;
mod join;
mod ranking;
mod roles;

use std::io::{self, BufRead, Read};

use clap::{Subcommand, ValueEnum};
use turncoat_aiwolf::talk::Version;
use turncoat_core::Player;
use turncoat_lab::{Entry, link};
use turncoat_werewolf::{Rules, Werewolf};

use crate::{Failure, refused, source};

#[derive(Subcommand)]
pub enum Command {
    /// Run a server that AIWolf clients can join; our agents fill the other seats
    Host(host::HostArgs),
    /// Seat one of our agents on an AIWolf server
    Join(join::JoinArgs),
}

/// A version of the protocol, as `--protocol` names it.
#[derive(Clone, Copy, ValueEnum)]
enum Protocol {
    #[value(name = "0.4")]
    Four,
    #[value(name = "0.6")]
    Six,
}

impl From<Protocol> for Version {
    fn from(protocol: Protocol) -> Self {
        match protocol {
            Protocol::Four => Self::Four,
            Protocol::Six => Self::Six,
        }
    }
}

pub fn run(command: &Command) -> Result<String, Failure> {
    match command {
        Command::Host(args) => host::run(args),
        Command::Join(args) => join::run(args),
    }
}

/// The rules and a player that `settings` give, with `agent` in the other seats of an experiment.
fn recruit(agent: &str, settings: &[Entry]) -> Result<(Rules, Player<Werewolf>), String> {
    if let Some(entry) = settings
        .iter()
        .find(|entry| !entry.key.starts_with("rules.") && !entry.key.starts_with("others."))
    {
        return Err(format!(
            "--set can't be {} here. It takes keys under rules and others.",
            turncoat_lab::quoted(&entry.key)
        ));
    }
    let settings = [&[Entry::new("others.agent", agent)], settings].concat();
    let experiment = link::open("#/experiment/custom?game=werewolf")
        .and_then(|base| base.amended(&settings))
        .map_err(|why| why.to_string())?;
    source::plan(&experiment, "")?.other_player().map_err(|why| why.to_string())
}

/// A seed as it was typed, or else one that nobody can guess.
fn seed(typed: Option<&str>) -> Result<u64, Failure> {
    match typed {
        Some(typed) => turncoat_lab::words::typed_count(typed).ok_or_else(|| {
            refused(format!(
                "--seed can't be {}. It takes a whole number.",
                turncoat_lab::quoted(typed)
            ))
        }),
        None => getrandom::u64().map_err(crate::failed),
    }
}

/// The next line of at most `most` bytes; `None` once the other end has closed.
fn read_line(source: &mut impl BufRead, most: u64) -> io::Result<Option<String>> {
    let mut line = Vec::new();
    match source.take(most + 1).read_until(b'\n', &mut line)? as u64 {
        _ if line.ends_with(b"\n") => Ok(Some(String::from_utf8_lossy(&line).trim().to_owned())),
        length if length > most => {
            Err(io::Error::other(format!("it sent a line of more than {most} bytes")))
        }
        _ => Ok(None),
    }
}
