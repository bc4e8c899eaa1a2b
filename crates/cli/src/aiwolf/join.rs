//! `turncoat aiwolf join`, which seats one of our agents on an AIWolf server.

use std::io::{self, BufReader};
use std::net::TcpStream;
use std::time::{Duration, Instant};

use clap::Args;
use turncoat_aiwolf::talk::Version;
use turncoat_aiwolf::wire::{Client, PACKET_BYTES};
use turncoat_core::{GameId, Lineup, Message, Player, Referee, Role as _, Seats, message};
use turncoat_lab::{Entry, quoted, words};
use turncoat_werewolf::{Role, RoleCounts, Rules, SPEC, Werewolf};

use super::lines::{read_line, write_line};
use super::options::{self, Protocol, configure_player};
use crate::experiment_args::changes;
use crate::failure::{Failure, failed, refused};
use crate::output::say;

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

/// Plays on the server until it closes the connection, and prints the results.
pub fn run(args: &JoinArgs) -> Result<(), Failure> {
    let config = AgentConfig { agent: args.agent.clone(), settings: changes(&args.set)? };
    let seed = options::seed(args.seed.as_deref())?;
    if let Some(rule) = config.settings.iter().find(|entry| entry.key.starts_with("rules.")) {
        let key = quoted(&rule.key);
        return Err(refused(format!("--set can't be {key}: the server sets the rules.")));
    }
    config.rehearse_for_sizes(&args.players).map_err(refused)?;

    let mut client = new_client(args, seed, config);
    let socket = connect(args)?;
    let mut timer = AnswerTimer::default();
    let outcome = play(&mut client, &socket, &mut timer);
    print_results(&client, &timer)?;
    outcome
}

/// The agent to seat, and its settings.
struct AgentConfig {
    /// The agent's name in settings, such as `bayes`.
    agent: String,
    /// The settings from `--set`.
    settings: Vec<Entry>,
}

impl AgentConfig {
    /// Returns a new player for a village with this `cast`, or the reason why it can't play there.
    fn player(&self, cast: RoleCounts) -> Result<Player<Werewolf>, String> {
        let mut settings = Vec::new();
        for (spec, &role) in SPEC.roles.iter().zip(Role::ALL) {
            settings.push(Entry::new(&format!("rules.roles.{}", spec.name), cast.count(role)));
        }
        settings.extend_from_slice(&self.settings);
        let player = configure_player(&self.agent, &settings)?.player;
        if player.is_told() {
            return Err(
                "An oracle can't join a server: nobody there would tell it the roles.".to_owned()
            );
        }
        Ok(player)
    }

    /// Rehearses in the standard village of each of these `sizes`.
    ///
    /// # Errors
    /// Some agents fit only some villages, so this fails only if the agent fits none. It returns
    /// the reason for the first.
    fn rehearse_for_sizes(&self, sizes: &[u8]) -> Result<(), String> {
        let outcomes: Vec<Result<(), String>> =
            sizes.iter().map(|&size| self.rehearse(RoleCounts::standard(size))).collect();
        if outcomes.iter().any(Result::is_ok) { Ok(()) } else { outcomes.into_iter().collect() }
    }

    /// Plays one game with the agent in every seat. Whatever it must learn before its first move is
    /// then learned before any clock runs.
    fn rehearse(&self, cast: RoleCounts) -> Result<(), String> {
        let mut players = Vec::new();
        for _ in 0..cast.seats() {
            players.push(self.player(cast)?);
        }
        let id = GameId { seed: 0, number: 0 };
        let mut referee = Referee::<Werewolf>::default();
        let mut game = referee.deal(&Rules::contest(cast), &[], id);
        let mut lineup = Lineup::default();
        lineup.seat(Seats::all(cast.seats()), &mut players);
        match referee.play(&mut game, id, lineup, false) {
            Ok(_) => Ok(()),
            Err(fault) => Err(Message::from(fault).to_string()),
        }
    }
}

/// Returns the client that `args` describe.
fn new_client(args: &JoinArgs, seed: u64, config: AgentConfig) -> Client {
    let name = args.name.clone().unwrap_or_else(|| options::default_name(&args.agent));
    let make_player = move |rules: &Rules| {
        config.player(rules.cast).map_err(|why| message!("unfit", "{why}", why))
    };
    // A line break in the name would be taken for a second answer.
    let mut client = Client::new(name.replace(char::is_control, " "), seed, Box::new(make_player));
    if let Some(protocol) = args.protocol {
        client.set_version(protocol.into());
    }
    client
}

fn connect(args: &JoinArgs) -> Result<TcpStream, Failure> {
    let socket = TcpStream::connect((args.host.as_str(), args.port)).map_err(|error| {
        failed(format!("Port {} of {} can't be reached: {error}.", args.port, args.host))
    })?;
    socket.set_nodelay(true).map_err(failed)?;
    say(format!("Connected to {}:{}.", args.host, args.port));
    Ok(socket)
}

/// Measures how long the client works on each answer. The notices before a request count towards
/// its answer, since they delay it too.
#[derive(Default)]
struct AnswerTimer {
    /// The time spent on packets since the last answer, not counting any spent waiting.
    since_last_answer: Duration,
    /// The longest time that any answer has taken.
    slowest: Duration,
}

impl AnswerTimer {
    fn note_answer(&mut self) {
        self.slowest = self.slowest.max(self.since_last_answer);
        self.since_last_answer = Duration::ZERO;
    }
}

/// Answers the server's packets until it closes the connection.
///
/// # Errors
/// Fails if a packet is refused, or if the connection breaks or closes during a game.
fn play(client: &mut Client, socket: &TcpStream, timer: &mut AnswerTimer) -> Result<(), Failure> {
    let server_gone = |error: io::Error| failed(format!("The server is gone: {error}."));
    let mut reader = BufReader::new(socket);
    while let Some(line) = read_line(&mut reader, PACKET_BYTES).map_err(server_gone)? {
        if line.is_empty() {
            continue;
        }
        let start = Instant::now();
        let answer = client.respond(&line).map_err(failed)?;
        timer.since_last_answer += start.elapsed();
        if let Some(answer) = answer {
            timer.note_answer();
            write_line(socket, &answer).map_err(server_gone)?;
        }
    }
    if client.is_playing() {
        return Err(failed("The server closed the connection in the middle of a game."));
    }
    Ok(())
}

/// Prints the client's win rate and its slowest answer, and on stderr the version that it spoke.
fn print_results(client: &Client, timer: &AnswerTimer) -> Result<(), Failure> {
    let results = client.results();
    if results.games > 0 {
        say(match client.version() {
            Version::Four => "Spoke protocol 0.4.",
            Version::Six => "Spoke protocol 0.6.",
        });
    }
    let win_rate = results.estimate();
    crate::output::print(format!(
        "Won {} of {} games: {} (95% interval {}). The slowest answer took {:.1} ms.\n",
        results.wins,
        results.games,
        words::percent(win_rate.value),
        words::span(win_rate),
        1e3 * timer.slowest.as_secs_f64()
    ))
}
