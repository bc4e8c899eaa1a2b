//! `turncoat aiwolf join`.

use std::io::{BufReader, Write};
use std::net::TcpStream;
use std::time::{Duration, Instant};

use clap::Args;
use turncoat_aiwolf::talk::Version;
use turncoat_aiwolf::wire::{Client, PACKET_BYTES};
use turncoat_core::{GameId, Lineup, Message, Player, Referee, Role as _, Seats, message};
use turncoat_lab::{Entry, words};
use turncoat_werewolf::{Cast, Role, Rules, SPEC, Werewolf};

use super::{Protocol, read_line, recruit, seed};
use crate::{Failure, changes, failed, refused, say};

#[derive(Args)]
pub struct JoinArgs {
    /// The server
    #[arg(long, value_name = "ADDRESS", default_value = "127.0.0.1")]
    host: String,
    /// Its port
    #[arg(long, default_value_t = 10000)]
    port: u16,
    /// The version of the protocol to speak [default: told from the server's packets]
    #[arg(long, value_enum)]
    protocol: Option<Protocol>,
    /// The agent to seat
    #[arg(long, default_value = "bayes")]
    agent: String,
    /// The name to give [default: turncoat-AGENT]
    #[arg(long)]
    name: Option<String>,
    /// The sizes of village to rehearse for before connecting; in any other, the first answer may be late
    #[arg(long, value_name = "N", value_delimiter = ',', default_value = "5,15", value_parser = clap::value_parser!(u8).range(3..=18))]
    players: Vec<u8>,
    /// The seed of the agent's choices [default: a fresh one]
    #[arg(long, value_name = "N")]
    seed: Option<String>,
    /// Change the agent (others.estimator=kasuka); repeatable
    #[arg(long, value_name = "KEY=VALUE")]
    set: Vec<String>,
}

/// `agent`, checked against this cast.
fn player(agent: &str, settings: &[Entry], cast: Cast) -> Result<Player<Werewolf>, String> {
    let counts =
        SPEC.roles.iter().zip(Role::ALL).map(|(known, &role)| {
            Entry::new(&format!("rules.roles.{}", known.name), cast.count(role))
        });
    let (_, player) = recruit(agent, &counts.chain(settings.iter().cloned()).collect::<Vec<_>>())?;
    if player.is_told() {
        Err("An oracle can't join a server: nobody there would tell it the roles.".to_owned())
    } else {
        Ok(player)
    }
}

/// Plays one game at home, so that whatever the agent learns first is learned before any clock runs.
fn warm_up(agent: &str, settings: &[Entry], cast: Cast) -> Result<(), String> {
    let mut players =
        (0..cast.seats()).map(|_| player(agent, settings, cast)).collect::<Result<Vec<_>, _>>()?;
    let (id, mut referee, mut lineup) =
        (GameId { seed: 0, number: 0 }, Referee::default(), Lineup::default());
    let mut game = referee.deal(&Rules::contest(cast), &[], id);
    lineup.seat(Seats::all(cast.seats()), &mut players);
    referee
        .play(&mut game, id, lineup, false)
        .map(drop)
        .map_err(|fault| Message::from(fault).to_string())
}

pub fn run(args: &JoinArgs) -> Result<String, Failure> {
    let (agent, settings, seed) =
        (args.agent.clone(), changes(&args.set)?, seed(args.seed.as_deref())?);
    if let Some(rule) = settings.iter().find(|entry| entry.key.starts_with("rules.")) {
        return Err(refused(format!(
            "--set can't be {}: the server sets the rules.",
            turncoat_lab::quoted(&rule.key)
        )));
    }
    // Some agents fit only some villages.
    let warmed: Vec<_> = args
        .players
        .iter()
        .map(|&players| warm_up(&agent, &settings, Cast::standard(players)))
        .collect();
    if let Some(Err(why)) = warmed.first().filter(|_| warmed.iter().all(Result::is_err)) {
        return Err(refused(why));
    }
    let name = args
        .name
        .clone()
        .unwrap_or_else(|| format!("turncoat-{agent}"))
        .replace(char::is_control, " ");
    let mut client = Client::new(
        name,
        seed,
        Box::new(move |rules| {
            player(&agent, &settings, rules.cast).map_err(|why| message!("unfit", "{why}", why))
        }),
    );
    if let Some(protocol) = args.protocol {
        client.set_version(protocol.into());
    }
    let socket = TcpStream::connect((args.host.as_str(), args.port)).map_err(|why| {
        failed(format!("Port {} of {} can't be reached: {why}.", args.port, args.host))
    })?;
    socket.set_nodelay(true).map_err(failed)?;
    say(format!("Connected to {}:{}.", args.host, args.port));

    // The time since the last answer, less any spent waiting: notices before a request delay its answer too.
    let (mut reader, mut busy, mut slowest) =
        (BufReader::new(&socket), Duration::ZERO, Duration::ZERO);
    let mut converse = || -> Result<(), String> {
        while let Some(line) = read_line(&mut reader, PACKET_BYTES)
            .map_err(|why| format!("The server is gone: {why}."))?
        {
            let start = Instant::now();
            let answer = if line.is_empty() {
                None
            } else {
                client.hear(&line).map_err(|why| why.to_string())?
            };
            busy += start.elapsed();
            if let Some(answer) = answer {
                slowest = slowest.max(std::mem::take(&mut busy));
                (&socket)
                    .write_all(format!("{answer}\n").as_bytes())
                    .map_err(|why| format!("The server is gone: {why}."))?;
            }
        }
        if client.is_playing() {
            Err("The server closed the connection in the middle of a game.".to_owned())
        } else {
            Ok(())
        }
    };
    let outcome = converse();
    let results = client.results();
    if results.games > 0 {
        say(match client.version() {
            Version::Four => "Spoke protocol 0.4.",
            Version::Six => "Spoke protocol 0.6.",
        });
    }
    let rate = results.estimate();
    crate::print(format!(
        "Won {} of {} games: {} (95% interval {}). The slowest answer took {:.1} ms.\n",
        results.wins,
        results.games,
        words::percent(rate.value),
        words::span(rate),
        1e3 * slowest.as_secs_f64()
    ))?;
    outcome.map(|()| String::new()).map_err(failed)
}
