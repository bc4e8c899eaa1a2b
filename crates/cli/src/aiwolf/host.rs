//! `turncoat aiwolf host`.

use std::cell::RefCell;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::net::{IpAddr, TcpListener};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::atomic::Ordering;
use std::time::Duration;

use clap::{Args, value_parser};
use turncoat_aiwolf::summary::Ledger;
use turncoat_aiwolf::talk::Version;
use turncoat_aiwolf::wire::{Remote, Table};
use turncoat_core::{Game, GameId, Insight, Lineup, Message, Player, Referee, Seat};
use turncoat_lab::{Entry, limits};
use turncoat_werewolf::{Record, Werewolf};

use super::connection::{Connection, GLANCE, STOPPING};
use super::{Protocol, ranking, recruit, roles, seed};
use crate::{Failure, Format, changes, failed, refused, say};

#[derive(Args)]
pub struct HostArgs {
    /// The address to listen on. Anyone who can reach it can take a seat
    #[arg(long, value_name = "ADDRESS", default_value = "127.0.0.1")]
    bind: IpAddr,
    /// The port; 0 takes any free one
    #[arg(long, default_value_t = 10000)]
    port: u16,
    /// The version of the protocol
    #[arg(long, value_enum, default_value = "0.6")]
    protocol: Protocol,
    /// Seats in the village [default: 5]
    #[arg(long, value_name = "N")]
    players: Option<String>,
    /// Clients to wait for. They get the first seats
    #[arg(long, value_name = "N", default_value_t = 1)]
    clients: u8,
    /// Our agents for the other seats, in rotation
    #[arg(long, value_name = "AGENT", value_delimiter = ',', default_value = "sample")]
    agent: Vec<String>,
    /// Before each game, ask each client which role it would like, and deal it that role if one is left
    #[arg(long)]
    role_requests: bool,
    /// Games in all
    #[arg(long, value_name = "N", default_value_t = 100, value_parser = value_parser!(u64).range(1..=limits::GAMES))]
    games: u64,
    /// Games in a set, after which our agents forget their opponents
    #[arg(long, value_name = "N", default_value_t = 100, value_parser = value_parser!(u64).range(1..=limits::SET_GAMES))]
    set_games: u64,
    /// Milliseconds that a client has for each answer
    #[arg(long, value_name = "MS", default_value_t = 1000, value_parser = value_parser!(u32).range(1..))]
    time_limit: u32,
    /// The seed of every deal [default: a fresh one, printed at the end]
    #[arg(long, value_name = "N")]
    seed: Option<String>,
    /// Change a rule (rules.max_talk=5) or our agents (others.tell=0.5); repeatable
    #[arg(long, value_name = "KEY=VALUE")]
    set: Vec<String>,
    /// The folder for the logs. No file in it is overwritten
    #[arg(long, value_name = "DIR", default_value = "aiwolf-logs")]
    logs: PathBuf,
    /// How to print the ranking
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    format: Format,
}

fn stopping() -> bool {
    STOPPING.load(Ordering::Relaxed)
}

/// Waits for the clients. One that leaves before it has a name, or speaks another protocol, takes no seat.
fn gather(args: &HostArgs) -> Result<Vec<Rc<RefCell<Connection>>>, Failure> {
    let listener = TcpListener::bind((args.bind, args.port)).map_err(|why| {
        refused(format!("Port {} of {} can't be listened on: {why}.", args.port, args.bind))
    })?;
    say(format!(
        "Listening on {} for {} client(s).",
        listener.local_addr().map_err(failed)?,
        args.clients
    ));
    listener.set_nonblocking(true).map_err(failed)?;
    let mut clients = Vec::new();
    let limit = Duration::from_millis(args.time_limit.into());
    while clients.len() < args.clients.into() && !stopping() {
        let accepted = listener.accept().and_then(|(socket, _)| {
            Connection::new(socket, format!("client{}", clients.len() + 1), limit)
        });
        let Ok(client) = accepted else {
            std::thread::sleep(GLANCE);
            continue;
        };
        if let Some(client) = client.admit() {
            say(format!("Seat {}: {}", clients.len() + 1, client.name));
            clients.push(Rc::new(RefCell::new(client)));
        }
    }
    Ok(clients)
}

/// Writes `log` under the first free number from `next` on.
fn keep(folder: &Path, next: &mut u64, log: &str) -> io::Result<()> {
    loop {
        *next += 1;
        match File::create_new(folder.join(format!("{:03}.log", *next - 1))) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
            file => return file?.write_all(log.as_bytes()),
        }
    }
}

pub fn run(args: &HostArgs) -> Result<String, Failure> {
    let version = Version::from(args.protocol);
    let mut settings = changes(&args.set)?;
    settings.extend(
        args.players
            .iter()
            .map(|players| Entry::new("rules.players", players))
            .chain([Entry::new("rules.sequential_talk", version == Version::Six)]),
    );
    let agents = || {
        args.agent.iter().cycle().map(|agent| {
            recruit(agent, &settings).map(|recruited| (agent, recruited)).map_err(refused)
        })
    };
    let (rules, seed) = (
        agents().take(args.agent.len()).collect::<Result<Vec<_>, _>>()?[0].1.0,
        seed(args.seed.as_deref())?,
    );
    let seats = rules.cast.seats();
    let empty = seats.checked_sub(args.clients.into()).ok_or_else(|| {
        refused(format!("--clients can't be \"{}\": the village has {seats} seats.", args.clients))
    })?;
    let ours = agents().take(empty).collect::<Result<Vec<_>, _>>()?;
    fs::create_dir_all(&args.logs)
        .map_err(|why| refused(format!("--logs can't be \"{}\": {why}.", args.logs.display())))?;
    ctrlc::set_handler(|| STOPPING.store(true, Ordering::Relaxed)).map_err(failed)?;

    let clients = gather(args)?;
    let table = Table::new(version, args.time_limit);
    table.set_role_requests(args.role_requests);
    let remote = |client: &Rc<RefCell<Connection>>| {
        (
            client.borrow().name.clone(),
            Player::new(Box::new(Remote::new(table.clone(), client.clone())), Insight::blank()),
        )
    };
    let (names, mut players): (Vec<String>, Vec<_>) = clients
        .iter()
        .map(remote)
        .chain(ours.into_iter().map(|(agent, (_, player))| (format!("turncoat-{agent}"), player)))
        .unzip();
    let (mut referee, mut ledger, mut next_log, mut trouble) =
        (Referee::<Werewolf>::recording(), Ledger::default(), 0, None);
    for id in (0..args.games).map(|number| GameId { seed, number }).take_while(|_| !stopping()) {
        if id.number.is_multiple_of(args.set_games) {
            (0..)
                .zip(&mut players)
                .for_each(|(seat, player)| player.meet(id, Seat(seat), args.set_games as u32));
        }
        // A server of 0.4 asks for roles before every game.
        let asks_roles = args.role_requests || version == Version::Four;
        let requests = if asks_roles { roles::ask(&clients) } else { Vec::new() };
        let grants_roles = args.role_requests && requests.iter().any(Option::is_some);
        let fixed = if grants_roles { roles::deal(&rules, &requests, id) } else { Vec::new() };
        let mut game = referee.deal(&rules, &fixed, id);
        table.begin(&game.seats().map(|seat| game.role(seat)).collect::<Vec<_>>());
        let mut lineup = Lineup::default();
        lineup.seat(game.seats(), &mut players);
        if let Err(fault) = referee.play(&mut game, id, lineup, false) {
            trouble = (!stopping()).then(|| Message::from(fault).to_string());
            break;
        }
        let mut record = Record::of(&game, referee.record(), names.clone());
        table.finish(&mut record);
        ledger.add(&record);
        if let Err(why) = keep(&args.logs, &mut next_log, &record.to_log()) {
            trouble =
                Some(format!("A log could not be written to {}: {why}.", args.logs.display()));
            break;
        }
    }
    for client in clients.iter().map(|client| client.borrow()).filter(|client| client.warnings > 0)
    {
        say(format!("warning: {} had {} warning(s) in all.", client.name, client.warnings));
    }
    let summary = ledger.summarise(Vec::new());
    say(format!(
        "{} of {} games were played, with seed {seed}. Their logs are in {}.",
        summary.games,
        args.games,
        args.logs.display()
    ));
    let mut moves = ranking::Clients::new();
    for (seat, client) in (0..).map(Seat).zip(&clients) {
        *moves.entry(client.borrow().name.clone()).or_default() += table.move_counts(seat);
    }
    crate::print(ranking::render(&summary, &moves, args.format))?;
    trouble.map_or(Ok(String::new()), |why| Err(failed(why)))
}
