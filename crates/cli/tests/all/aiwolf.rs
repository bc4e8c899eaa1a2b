//! `turncoat aiwolf` over real sockets. Each test starts its own host, on a free port of loopback.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, Shutdown, SocketAddr, TcpListener, TcpStream};
use std::process::{Child, ChildStderr};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use serde_json::Value;

use crate::common::{Folder, Outcome, assert_contains};

/// A time limit that no client misses, even on a busy machine.
const AMPLE_TIME: &str = "--time-limit 20000";

/// A running `turncoat aiwolf host`.
struct Host {
    /// The host's process.
    child: Child,
    /// The host's stderr, after the line that gave its address.
    stderr: BufReader<ChildStderr>,
    /// The address that the host listens on.
    address: SocketAddr,
}

impl Host {
    /// Starts a host that prints its ranking as JSON.
    fn start(folder: &Folder, args: &str) -> Self {
        Self::start_with_format(folder, "json", args)
    }

    /// Starts a host in `folder`, and waits until it listens.
    fn start_with_format(folder: &Folder, format: &str, args: &str) -> Self {
        let mut child =
            folder.spawn(&format!("aiwolf host --port 0 --seed 1 --format {format} {args}"));
        let mut stderr = BufReader::new(child.stderr.take().unwrap());
        let mut first_line = String::new();
        stderr.read_line(&mut first_line).unwrap();
        let address: SocketAddr = first_line
            .strip_prefix("Listening on ")
            .and_then(|rest| rest.split(' ').next()?.parse().ok())
            .unwrap_or_else(|| panic!("no address in {first_line:?}"));
        assert_eq!(address.ip(), Ipv4Addr::LOCALHOST);
        Self { child, stderr, address }
    }

    /// Waits for the last game, and checks that the host succeeded.
    fn finish(mut self) -> Outcome {
        let mut stderr = String::new();
        self.stderr.read_to_string(&mut stderr).unwrap();
        Outcome { stderr, ..Outcome::of(self.child) }.succeeded()
    }

    /// Runs `turncoat aiwolf join` against this host, until the host has played its games.
    fn run_our_client(&self, folder: &Folder, args: &str) -> Outcome {
        let port = self.address.port();
        folder.run(&format!("aiwolf join --port {port} --players 5 {args}")).succeeded()
    }

    /// Connects a client that gives its `name`, and leaves every other request to `answer`.
    fn add_client(
        &self,
        name: &'static str,
        mut answer: impl FnMut(&mut TcpStream, &str) -> io::Result<()> + Send + 'static,
    ) {
        let mut socket = TcpStream::connect(self.address).unwrap();
        socket.set_nodelay(true).unwrap();
        // The thread ends with an error if the host hangs up, which some tests mean it to do.
        thread::spawn(move || -> io::Result<()> {
            for line in BufReader::new(socket.try_clone()?).lines() {
                let packet: Value = serde_json::from_str(&line?)?;
                match packet["request"].as_str().unwrap() {
                    "NAME" => socket.write_all(format!("{name}\r\n").as_bytes())?,
                    "INITIALIZE" | "DAILY_INITIALIZE" | "DAILY_FINISH" | "FINISH" => {}
                    request => answer(&mut socket, request)?,
                }
            }
            Ok(())
        });
    }

    /// Connects, sends `bytes` at the given time, and returns all that the host sends after that.
    fn exchange(&self, bytes: &[u8], timing: Timing) -> String {
        let mut socket = TcpStream::connect(self.address).unwrap();
        if let Timing::AfterNameRequest = timing {
            BufReader::new(&socket).read_line(&mut String::new()).unwrap();
        }
        socket.write_all(bytes).unwrap();
        let mut response = String::new();
        socket.read_to_string(&mut response).unwrap();
        response
    }
}

/// When a client sends its first bytes.
#[derive(Clone, Copy)]
enum Timing {
    /// The client speaks as soon as it has connected.
    AtOnce,
    /// The client waits until the host has asked for its name.
    AfterNameRequest,
}

/// Gives a well-formed answer to `request`. It says Over, or chooses seat 2.
fn answer_properly(socket: &mut TcpStream, request: &str) -> io::Result<()> {
    let answer = match request {
        "TALK" | "WHISPER" => "Over\r\n",
        _ => "{ \"agentIdx\" : 2 }\r\n",
    };
    socket.write_all(answer.as_bytes())
}

/// Checks that some line of `text` starts with `start` and ends with `end`.
#[track_caller]
fn assert_has_row(text: &str, start: &str, end: &str) {
    let has_row = text.lines().any(|row| row.starts_with(start) && row.ends_with(end));
    assert!(has_row, "no row from {start:?} to {end:?} in:\n{text}");
}

#[test]
fn our_client_our_host_and_the_logs_agree_on_the_results() {
    for protocol in ["0.4", "0.6"] {
        let folder = Folder::new();
        let host = Host::start(&folder, &format!("--protocol {protocol} --games 30 {AMPLE_TIME}"));
        let client = host.run_our_client(&folder, "--agent kasuka --name me");
        let hosted = host.finish();
        assert!(!hosted.stderr.contains("warning"), "{}", hosted.stderr);
        assert_contains(&client.stderr, &[&format!("protocol {protocol}")]);

        let mut ranking = hosted.json();
        let agents = ranking["agents"].as_array().unwrap();
        let standing = agents.iter().find(|agent| agent["name"] == "me").unwrap();
        let expected_start = format!("Won {} of 30", standing["wins"]);
        assert!(client.stdout.starts_with(&expected_start), "{}", client.stdout);

        // Only the host knows of default moves. The rest of its ranking is in the logs too.
        let clients = ranking.as_object_mut().unwrap().remove("clients").unwrap();
        assert_eq!(clients[0]["default_moves"], 0);
        assert_eq!(folder.run("logs aiwolf-logs --format json").json(), ranking);
    }
}

#[test]
fn bad_clients_get_default_moves_and_warnings_and_the_set_goes_on() {
    let folder = Folder::new();
    let host = Host::start(&folder, "--players 6 --clients 6 --games 3 --time-limit 40");
    host.add_client("silent", |_, _| Ok(()));
    host.add_client("slow", |socket, request| {
        thread::sleep(Duration::from_millis(90));
        answer_properly(socket, request)
    });
    host.add_client("gone", |socket, _| socket.shutdown(Shutdown::Both));
    host.add_client("nonsense", |socket, _| socket.write_all(b"\xff\x1b[2J REQUEST((\n"));
    host.add_client("endless", |socket, _| {
        loop {
            socket.write_all(&[b'x'; 4096])?;
        }
    });
    host.add_client("chatty", |socket, _| socket.write_all(&b"Skip\n".repeat(500)));

    let hosted = host.finish();
    assert_eq!(hosted.json()["games"], 3);
    assert_contains(
        &hosted.stderr,
        &[
            "silent: It did not answer",
            "slow: It did not answer",
            "gone is gone",
            "nonsense: \"",
            "endless is gone (it sent a line of more",
            "chatty: ",
        ],
    );
    assert!(!hosted.stderr.contains('\x1b'), "a client's control codes reached the terminal");
}

#[test]
fn join_speaks_the_protocol_that_it_is_told_to() {
    let folder = Folder::new();
    let host = Host::start(&folder, &format!("--protocol 0.6 --games 1 {AMPLE_TIME}"));
    let client = host.run_our_client(&folder, "--agent sample --protocol 0.4");
    host.finish();
    assert_contains(&client.stderr, &["Spoke protocol 0.4."]);
}

#[test]
fn a_client_of_another_protocol_is_turned_away_and_its_seat_stays_free() {
    let http_requests = [
        "GET /ws HTTP/1.1\r\nUpgrade: websocket\r\n\r\n",
        "POST / HTTP/1.0\n\n",
        "PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n",
    ];
    let tls_handshake = [0x16, 3, 1, 0, 4, 1];
    let binary_data = b"\0\0\0\x08\n";

    let folder = Folder::new();
    let host = Host::start(&folder, &format!("--games 1 {AMPLE_TIME}"));
    for request in http_requests {
        for timing in [Timing::AtOnce, Timing::AfterNameRequest] {
            let response = host.exchange(request.as_bytes(), timing);
            assert_contains(&response, &["400 Bad Request", "plain TCP"]);
        }
    }
    host.exchange(&tls_handshake, Timing::AtOnce);
    host.exchange(binary_data, Timing::AtOnce);
    // A name that only looks a little like an HTTP request gets the seat.
    host.add_client("GET the HTTP/wolf", answer_properly);

    let hosted = host.finish();
    assert_eq!(hosted.json()["clients"][0]["name"], "GET the HTTP/wolf");
    assert_eq!(hosted.stderr.matches("turned away").count(), 8, "{}", hosted.stderr);
    assert_contains(&hosted.stderr, &["WebSocket", "TLS", "binary data"]);
}

#[test]
fn every_format_of_the_ranking_counts_default_moves() {
    let host_in = |format: &str| {
        let folder = Folder::new();
        let args = format!("--clients 2 --games 2 {AMPLE_TIME}");
        let host = Host::start_with_format(&folder, format, &args);
        host.add_client(r#"a, "b""#, |socket, _| socket.write_all(b"pardon?\n"));
        host.add_client("proper", answer_properly);
        host.finish()
    };

    let json = host_in("json").json();
    let count = |client: usize, key: &str| json["clients"][client][key].as_u64().unwrap();
    // No answer of the first client can be read.
    let unread_moves = count(0, "moves");
    assert!(unread_moves > 0);
    assert_eq!(count(0, "default_moves"), unread_moves);
    // The second client's talk is its own, but it always names seat 2, which is not always allowed.
    let moves = count(1, "moves");
    let defaults = count(1, "default_moves");
    assert!((1..moves).contains(&defaults));

    let csv = host_in("csv").stdout;
    assert_has_row(&csv, "agent,role,games,wins,", ",moves,default_moves");
    assert_has_row(&csv, r#""a, ""b""",all,"#, &format!(",{unread_moves},{unread_moves}"));
    assert_has_row(&csv, "proper,all,", &format!(",{moves},{defaults}"));
    assert_has_row(&csv, "turncoat-sample,all,", ",,");

    let table = host_in("table").stdout;
    assert_has_row(&table, "Agent", "Default moves");
    assert_has_row(&table, "a, ", &format!(" {unread_moves} of {unread_moves}"));
    assert_has_row(&table, "proper", &format!(" {defaults} of {moves}"));
}

/// What came of 20 games in which two clients always want to be the one seer.
struct SeerRequests {
    /// How many times a client was asked for a role.
    times_asked: usize,
    /// For each agent that was ever the seer, the number of such games.
    games_as_seer: Vec<u64>,
}

impl SeerRequests {
    /// Plays the games on a host that has this `option`.
    fn with_option(option: &str) -> Self {
        let folder = Folder::new();
        let host = Host::start(&folder, &format!("--clients 2 --games 20 {AMPLE_TIME} {option}"));
        let (sender, role_requests) = mpsc::channel();
        for name in ["first", "second"] {
            let sender = sender.clone();
            host.add_client(name, move |socket, request| {
                if request != "ROLE" {
                    return answer_properly(socket, request);
                }
                sender.send(()).unwrap();
                socket.write_all(b"SEER\n")
            });
        }
        let ranking = host.finish().json();
        let agents = ranking["agents"].as_array().unwrap();
        let games_as_seer = agents
            .iter()
            .flat_map(|agent| agent["roles"].as_array().unwrap())
            .filter(|role| role["name"] == "seer")
            .map(|role| role["games"].as_u64().unwrap())
            .collect();
        Self { times_asked: role_requests.try_iter().count(), games_as_seer }
    }
}

#[test]
fn roles_are_asked_for_in_version_four_and_granted_only_with_the_flag() {
    // If their requests are granted, the two clients take turns to be the seer.
    let taking_turns = [10, 10];

    let in_six = SeerRequests::with_option("--protocol 0.6");
    assert_eq!(in_six.times_asked, 0);
    assert_ne!(in_six.games_as_seer, taking_turns);

    let in_four = SeerRequests::with_option("--protocol 0.4");
    assert_eq!(in_four.times_asked, 40);
    assert_ne!(in_four.games_as_seer, taking_turns);

    let with_flag = SeerRequests::with_option("--role-requests");
    assert_eq!(with_flag.times_asked, 40);
    assert_eq!(with_flag.games_as_seer, taking_turns);
}

#[cfg(unix)]
#[test]
fn ctrl_c_keeps_the_finished_games_and_overwrites_no_log() {
    let folder = Folder::with_file("000.log", "mine");
    let host = Host::start(&folder, "--games 1000000 --time-limit 60000 --logs .");
    let host_id = host.child.id();
    let mut requests = 0;
    host.add_client("quitter", move |socket, request| {
        requests += 1;
        if requests == 100 {
            crate::common::press_ctrl_c(host_id);
            return Ok(());
        }
        answer_properly(socket, request)
    });

    let ranking = host.finish().json();
    assert!(ranking["games"].as_u64().unwrap() > 1);
    let logs = folder.run("logs . --format json").json();
    assert_eq!(logs["games"], ranking["games"]);
    assert_eq!(logs["skipped"][0]["file"], "./000.log");
    assert_eq!(logs["skipped"][0]["line"], 1);
}

#[test]
fn what_cannot_be_done_is_refused() {
    // A client that is refused never connects. It gets a port of the test's own all the same.
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).unwrap();
    let port = listener.local_addr().unwrap().port();
    let join_as_oracle = format!("aiwolf join --port {port} --set others.estimator=oracle");

    let folder = Folder::new();
    for (args, words) in [
        ("logs .", "No game was read"),
        ("logs nothing.log", "nothing.log"),
        ("aiwolf host --port 0 --clients 6", "has 5 seats"),
        ("aiwolf host --port 0 --agent nobody", "one of sample"),
        (&join_as_oracle, "oracle can't join"),
        ("replay raiders-accuracy --format aiwolf", "only a finished game of Werewolf"),
    ] {
        folder.run(args).assert_refused(&[words]);
    }
}
