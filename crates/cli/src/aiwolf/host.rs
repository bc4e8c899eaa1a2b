//! `turncoat aiwolf host`, which runs a server that AIWolf clients can join.

use std::cell::RefCell;
use std::net::{IpAddr, TcpListener};
use std::path::PathBuf;
use std::rc::Rc;
use std::thread;
use std::time::Duration;

use clap::{Args, value_parser};
use turncoat_aiwolf::summary::SummaryBuilder;
use turncoat_aiwolf::talk::Version;
use turncoat_aiwolf::wire::{RemoteAgent, Server};
use turncoat_core::{BeliefSource, Fault, Game, GameId, Lineup, Message, Player, Referee, Seats};
use turncoat_lab::{Entry, limits};
use turncoat_werewolf::{Record, Role, Rules, Werewolf};

use super::connection::{SharedConnection, TcpConnection};
use super::log_folder::LogFolder;
use super::options::{self, Protocol, configure_player};
use super::ranking::{self, MovesByName};
use super::{role_requests, stop};
use crate::experiment_args::changes;
use crate::failure::{Failure, failed, refused};
use crate::format::Format;
use crate::output::say;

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

/// Waits for the clients, plays the games, and prints the ranking.
pub fn run(args: &HostArgs) -> Result<(), Failure> {
    // All that can be refused is checked before any client is kept waiting.
    let settings = settings(args)?;
    let rules = checked_rules(&args.agent, &settings)?;
    let seed = options::seed(args.seed.as_deref())?;
    let own_players = own_players(args, &settings, &rules)?;
    let mut logs = LogFolder::create(&args.logs).map_err(|error| {
        refused(format!("--logs can't be \"{}\": {error}.", args.logs.display()))
    })?;
    stop::on_ctrl_c().map_err(failed)?;

    let clients = wait_for_clients(args)?;
    let mut host = Host::new(args, rules, clients, own_players);
    let outcome = host.play_games(seed, &mut logs);
    host.print_results(seed)?;
    outcome
}

/// Returns the settings from `--set`, followed by those that other options imply.
fn settings(args: &HostArgs) -> Result<Vec<Entry>, Failure> {
    let mut settings = changes(&args.set)?;
    if let Some(players) = &args.players {
        settings.push(Entry::new("rules.players", players));
    }
    let is_version_six = Version::from(args.protocol) == Version::Six;
    settings.push(Entry::new("rules.sequential_talk", is_version_six));
    Ok(settings)
}

/// Checks the `settings` with each of the `agents`, even one that will get no seat, and returns the
/// rules that they give.
fn checked_rules(agents: &[String], settings: &[Entry]) -> Result<Rules, Failure> {
    let mut rules = Vec::new();
    for agent in agents {
        rules.push(configure_player(agent, settings).map_err(refused)?.rules);
    }
    // The option has a default, so there is always an agent.
    Ok(rules[0])
}

/// A player, with the name that it has in the logs and the ranking.
struct NamedPlayer {
    /// The player's name.
    name: String,
    /// The player itself.
    player: Player<Werewolf>,
}

/// Returns our own players for the seats that no client will take, with the agents in rotation.
fn own_players(
    args: &HostArgs,
    settings: &[Entry],
    rules: &Rules,
) -> Result<Vec<NamedPlayer>, Failure> {
    let seats = rules.cast.seats();
    let free_seats = seats.checked_sub(args.clients.into()).ok_or_else(|| {
        refused(format!("--clients can't be \"{}\": the village has {seats} seats.", args.clients))
    })?;
    let mut players = Vec::new();
    for agent in args.agent.iter().cycle().take(free_seats) {
        let player = configure_player(agent, settings).map_err(refused)?.player;
        players.push(NamedPlayer { name: options::default_name(agent), player });
    }
    Ok(players)
}

/// Listens until every client's seat is taken, or Ctrl-C is pressed. A client that leaves before it
/// has a name, or speaks another protocol, takes no seat.
fn wait_for_clients(args: &HostArgs) -> Result<Vec<SharedConnection>, Failure> {
    let listener = TcpListener::bind((args.bind, args.port)).map_err(|error| {
        refused(format!("Port {} of {} can't be listened on: {error}.", args.port, args.bind))
    })?;
    let address = listener.local_addr().map_err(failed)?;
    say(format!("Listening on {address} for {} client(s).", args.clients));
    listener.set_nonblocking(true).map_err(failed)?;

    let time_limit = Duration::from_millis(args.time_limit.into());
    let mut clients = Vec::new();
    while clients.len() < args.clients.into() && !stop::is_requested() {
        let seat_number = clients.len() + 1;
        let accepted = listener.accept().and_then(|(socket, _)| {
            TcpConnection::new(socket, format!("client{seat_number}"), time_limit)
        });
        let Ok(newcomer) = accepted else {
            thread::sleep(stop::POLL_INTERVAL);
            continue;
        };
        if let Some(client) = newcomer.admit() {
            say(format!("Seat {seat_number}: {}", client.name));
            clients.push(Rc::new(RefCell::new(client)));
        }
    }
    Ok(clients)
}

/// A village whose seats are all taken, and the results of its games so far.
struct Host<'a> {
    /// The command's options.
    args: &'a HostArgs,
    /// The rules of every game.
    rules: Rules,
    /// The server's end of the protocol.
    server: Rc<Server>,
    /// The connections to the clients, who have the first seats.
    clients: Vec<SharedConnection>,
    /// The name of each seat's player.
    names: Vec<String>,
    /// Each seat's player, whether it is a client or one of ours.
    players: Vec<Player<Werewolf>>,
    /// The wins in the finished games.
    summary: SummaryBuilder,
}

impl<'a> Host<'a> {
    /// Seats the `clients` first, and then our own players.
    fn new(
        args: &'a HostArgs,
        rules: Rules,
        clients: Vec<SharedConnection>,
        own_players: Vec<NamedPlayer>,
    ) -> Self {
        let server = Server::new(args.protocol.into(), args.time_limit);
        server.set_role_requests(args.role_requests);
        let mut names = Vec::new();
        let mut players = Vec::new();
        for client in &clients {
            let agent = RemoteAgent::new(server.clone(), client.clone());
            names.push(client.borrow().name.clone());
            players.push(Player::new(Box::new(agent), BeliefSource::blank()));
        }
        for NamedPlayer { name, player } in own_players {
            names.push(name);
            players.push(player);
        }
        Self { args, rules, server, clients, names, players, summary: SummaryBuilder::default() }
    }

    /// Plays every game and writes its log, unless Ctrl-C is pressed first.
    ///
    /// # Errors
    /// Fails if one of our agents does, or if a log can't be written.
    fn play_games(&mut self, seed: u64, logs: &mut LogFolder) -> Result<(), Failure> {
        for number in 0..self.args.games {
            if stop::is_requested() {
                break;
            }
            let record = match self.play_game(GameId { seed, number }) {
                Ok(record) => record,
                // Ctrl-C abandons the game under way, and that is no failure.
                Err(_) if stop::is_requested() => break,
                Err(fault) => return Err(failed(Message::from(fault))),
            };
            self.summary.add(&record);
            logs.write(&record.to_log()).map_err(|error| {
                let folder = self.args.logs.display();
                failed(format!("A log could not be written to {folder}: {error}."))
            })?;
        }
        Ok(())
    }

    fn play_game(&mut self, id: GameId) -> Result<Record, Fault> {
        if id.number.is_multiple_of(self.args.set_games) {
            self.start_set(id);
        }
        let mut referee = Referee::<Werewolf>::recording();
        let mut game = referee.deal(&self.rules, &self.requested_roles(id), id);
        let roles: Vec<Role> = game.seats().map(|seat| game.role(seat)).collect();
        self.server.begin(&roles);

        let mut lineup = Lineup::default();
        lineup.seat(game.seats(), &mut self.players);
        referee.play(&mut game, id, lineup, false)?;

        let mut record = Record::of(&game, referee.record(), self.names.clone());
        self.server.finish(&mut record);
        Ok(record)
    }

    /// Makes our players forget their opponents, before the set that starts with game `id`.
    fn start_set(&mut self, id: GameId) {
        for (seat, player) in Seats::all(self.players.len()).zip(&mut self.players) {
            player.meet(id, seat, self.args.set_games as u32);
        }
    }

    /// Asks the clients for roles if they expect that. Returns every seat's role if any request is
    /// to be granted, and otherwise no roles, which leaves the deal to chance.
    fn requested_roles(&self, id: GameId) -> Vec<Role> {
        // A server of 0.4 asks before every game, even if it ignores the answers.
        let always_asks = Version::from(self.args.protocol) == Version::Four;
        if !always_asks && !self.args.role_requests {
            return Vec::new();
        }
        let requests = role_requests::ask(&self.clients);
        if self.args.role_requests && requests.iter().any(Option::is_some) {
            role_requests::deal(&self.rules, &requests, id)
        } else {
            Vec::new()
        }
    }

    /// Prints the ranking, and on stderr the seed and each client's count of warnings.
    fn print_results(&self, seed: u64) -> Result<(), Failure> {
        let mut moves = MovesByName::new();
        for (seat, client) in Seats::all(self.clients.len()).zip(&self.clients) {
            let client = client.borrow();
            *moves.entry(client.name.clone()).or_default() += self.server.move_counts(seat);
            if client.warnings > 0 {
                say(format!("warning: {} had {} warning(s) in all.", client.name, client.warnings));
            }
        }
        let summary = self.summary.summarise(Vec::new());
        say(format!(
            "{} of {} games were played, with seed {seed}. Their logs are in {}.",
            summary.games,
            self.args.games,
            self.args.logs.display()
        ));
        Ok(crate::output::print(ranking::render(&summary, &moves, self.args.format))?)
    }
}
