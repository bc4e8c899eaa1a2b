//! The command against real sockets on loopback, and real files.
#![allow(clippy::unwrap_used)]

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::path::Path;
use std::process::{Child, ChildStderr, Command, Output, Stdio};
use std::thread;

use serde_json::Value;

fn turncoat(folder: &Path, args: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_turncoat"));
    command.current_dir(folder).args(args.split(' ')).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn json(output: &Output) -> Value {
    serde_json::from_slice(&output.stdout).unwrap()
}

struct Host {
    child: Child,
    stderr: BufReader<ChildStderr>,
    address: String,
}

impl Host {
    fn start(folder: &Path, args: &str) -> Self {
        Self::start_printing(folder, "json", args)
    }

    fn start_printing(folder: &Path, format: &str, args: &str) -> Self {
        let mut child =
            turncoat(folder, &format!("aiwolf host --port 0 --seed 1 --format {format} {args}"))
                .spawn()
                .unwrap();
        let (mut stderr, mut line) = (BufReader::new(child.stderr.take().unwrap()), String::new());
        stderr.read_line(&mut line).unwrap();
        let address = line.split(' ').nth(2).unwrap().to_owned();
        assert!(address.starts_with("127.0.0.1:"), "{line}");
        Self { child, stderr, address }
    }

    fn end(self) -> (Value, String) {
        let (ranking, warnings) = self.end_as_text();
        (serde_json::from_str(&ranking).unwrap(), warnings)
    }

    fn end_as_text(mut self) -> (String, String) {
        let mut warnings = String::new();
        self.stderr.read_to_string(&mut warnings).unwrap();
        let output = self.child.wait_with_output().unwrap();
        assert!(output.status.success(), "{warnings}");
        (String::from_utf8(output.stdout).unwrap(), warnings)
    }

    /// A client that gives its name, and then whatever `answer` does to each request that takes one.
    fn join(
        &self,
        name: &'static str,
        mut answer: impl FnMut(&mut TcpStream, &str) -> std::io::Result<()> + Send + 'static,
    ) {
        let mut socket = TcpStream::connect(&self.address).unwrap();
        socket.set_nodelay(true).unwrap();
        thread::spawn(move || {
            for line in BufReader::new(socket.try_clone()?).lines() {
                match serde_json::from_str::<Value>(&line?)?["request"].as_str().unwrap() {
                    "NAME" => socket.write_all(format!("{name}\r\n").as_bytes())?,
                    request @ ("ROLE" | "TALK" | "WHISPER" | "VOTE" | "DIVINE" | "GUARD"
                    | "ATTACK") => answer(&mut socket, request)?,
                    _ => {}
                }
            }
            std::io::Result::Ok(())
        });
    }
}

fn politely(socket: &mut TcpStream, request: &str) -> std::io::Result<()> {
    socket.write_all(if ["TALK", "WHISPER"].contains(&request) {
        b"Over\r\n"
    } else {
        b"{ \"agentIdx\" : 2 }\r\n"
    })
}

#[test]
fn our_client_plays_on_our_host_and_the_logs_tell_the_same_story() {
    for protocol in ["0.4", "0.6"] {
        let folder = tempfile::tempdir().unwrap();
        let host = Host::start(
            folder.path(),
            &format!("--protocol {protocol} --games 30 --time-limit 20000"),
        );
        let port = host.address.split(':').nth(1).unwrap();
        let client = turncoat(
            folder.path(),
            &format!("aiwolf join --port {port} --agent kasuka --name me --players 5"),
        )
        .output()
        .unwrap();
        let (mut ranking, warnings) = host.end();
        let me = ranking["agents"]
            .as_array()
            .unwrap()
            .iter()
            .find(|agent| agent["name"] == "me")
            .unwrap();
        assert!(
            String::from_utf8_lossy(&client.stdout)
                .starts_with(&format!("Won {} of 30", me["wins"]))
                && !warnings.contains("warning"),
            "{warnings}"
        );
        assert!(String::from_utf8_lossy(&client.stderr).contains(&format!("protocol {protocol}")));
        let clients = ranking.as_object_mut().unwrap().remove("clients").unwrap();
        assert_eq!(clients[0]["default_moves"], 0);
        assert_eq!(
            json(&turncoat(folder.path(), "logs aiwolf-logs --format json").output().unwrap()),
            ranking
        );
    }
}

#[test]
fn bad_clients_get_default_moves_and_warnings_and_the_set_goes_on() {
    let folder = tempfile::tempdir().unwrap();
    let host = Host::start(folder.path(), "--players 6 --clients 6 --games 3 --time-limit 40");
    host.join("silent", |_, _| Ok(()));
    host.join("slow", |socket, request| {
        thread::sleep(std::time::Duration::from_millis(90));
        politely(socket, request)
    });
    host.join("gone", |socket, _| socket.shutdown(std::net::Shutdown::Both));
    host.join("nonsense", |socket, _| socket.write_all(b"\xff\x1b[2J REQUEST((\n"));
    host.join("endless", |socket, _| {
        loop {
            socket.write_all(&[b'x'; 4096])?
        }
    });
    host.join("chatty", |socket, _| socket.write_all(&b"Skip\n".repeat(500)));
    let (ranking, warnings) = host.end();
    assert_eq!(ranking["games"], 3);
    for words in [
        "silent: It did not answer",
        "slow: It did not answer",
        "gone is gone",
        "nonsense: \"",
        "endless is gone (it sent a line of more",
        "chatty: ",
    ] {
        assert!(warnings.contains(words) && !warnings.contains('\x1b'), "{words}: {warnings}");
    }
}

#[test]
fn join_speaks_the_protocol_that_it_is_told_to() {
    let folder = tempfile::tempdir().unwrap();
    let host = Host::start(folder.path(), "--games 1 --time-limit 20000");
    let port = host.address.split(':').nth(1).unwrap();
    let args = format!("aiwolf join --port {port} --agent sample --players 5 --protocol 0.4");
    let client = turncoat(folder.path(), &args).output().unwrap();
    host.end();
    assert!(String::from_utf8_lossy(&client.stderr).contains("Spoke protocol 0.4."));
}

#[test]
fn a_client_of_another_protocol_is_turned_away_and_its_seat_stays_free() {
    let folder = tempfile::tempdir().unwrap();
    let host = Host::start(folder.path(), "--games 1 --time-limit 20000");
    let exchange = |opening: &[u8], waits_for_name: bool| {
        let mut socket = TcpStream::connect(&host.address).unwrap();
        if waits_for_name {
            BufReader::new(&socket).read_line(&mut String::new()).unwrap();
        }
        socket.write_all(opening).unwrap();
        let mut response = String::new();
        socket.read_to_string(&mut response).unwrap();
        response
    };
    let websocket = b"GET /ws HTTP/1.1\r\nUpgrade: websocket\r\n\r\n";
    for opening in [&websocket[..], b"POST / HTTP/1.0\n\n", b"PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n"] {
        for waits_for_name in [false, true] {
            let response = exchange(opening, waits_for_name);
            assert!(response.contains("400 Bad Request") && response.contains("plain TCP"));
        }
    }
    exchange(&[0x16, 3, 1, 0, 4, 1], false);
    exchange(b"\0\0\0\x08\n", false);
    host.join("GET the HTTP/wolf", politely);
    let (ranking, warnings) = host.end();
    assert_eq!(ranking["clients"][0]["name"], "GET the HTTP/wolf");
    assert_eq!(warnings.matches("turned away").count(), 8, "{warnings}");
    for reason in ["WebSocket", "TLS", "binary data"] {
        assert!(warnings.contains(reason), "{warnings}");
    }
}

#[test]
fn every_format_of_the_ranking_counts_default_moves() {
    let ranking = |format| {
        let folder = tempfile::tempdir().unwrap();
        let args = "--clients 2 --games 2 --time-limit 20000";
        let host = Host::start_printing(folder.path(), format, args);
        host.join("a, \"b\"", |socket, _| socket.write_all(b"pardon?\n"));
        host.join("polite", politely);
        host.end_as_text().0
    };
    let json: Value = serde_json::from_str(&ranking("json")).unwrap();
    let moves = &json["clients"][0]["moves"];
    let polite_moves = &json["clients"][1]["moves"];
    assert!(moves.as_u64() > Some(0));
    assert_eq!(&json["clients"][0]["default_moves"], moves);
    // The second client's talk is its own, but it always names seat 2, which is not always allowed.
    let void_moves = &json["clients"][1]["default_moves"];
    assert!((1..polite_moves.as_u64().unwrap()).contains(&void_moves.as_u64().unwrap()));
    let has_row = |text: &str, start: &str, end: &str| {
        assert!(text.lines().any(|row| row.starts_with(start) && row.ends_with(end)), "{text}");
    };
    let csv = ranking("csv");
    has_row(&csv, "agent,role,games,wins,", ",moves,default_moves");
    has_row(&csv, r#""a, ""b""",all,"#, &format!(",{moves},{moves}"));
    has_row(&csv, "polite,all,", &format!(",{polite_moves},{void_moves}"));
    has_row(&csv, "turncoat-sample,all,", ",,");
    let table = ranking("table");
    has_row(&table, "Agent", "Default moves");
    has_row(&table, "a, ", &format!(" {moves} of {moves}"));
    has_row(&table, "polite", &format!(" {void_moves} of {polite_moves}"));
}

#[test]
fn roles_are_asked_for_in_version_four_and_granted_only_with_the_flag() {
    for (args, is_asked, is_granted) in [
        ("--protocol 0.6", false, false),
        ("--protocol 0.4", true, false),
        ("--role-requests", true, true),
    ] {
        let folder = tempfile::tempdir().unwrap();
        let args = format!("--clients 2 --games 20 --time-limit 20000 {args}");
        let host = Host::start(folder.path(), &args);
        let (post, requests) = std::sync::mpsc::channel();
        for name in ["first", "second"] {
            let post = post.clone();
            host.join(name, move |socket, request| {
                if request != "ROLE" {
                    return politely(socket, request);
                }
                post.send(()).unwrap();
                socket.write_all(b"SEER\n")
            });
        }
        let (ranking, _) = host.end();
        assert_eq!(requests.try_iter().count(), if is_asked { 40 } else { 0 });
        // There is one seer, so the two clients take turns.
        let agents = ranking["agents"].as_array().unwrap();
        let roles = agents.iter().flat_map(|agent| agent["roles"].as_array().unwrap());
        let seer_games: Vec<_> =
            roles.filter(|role| role["name"] == "seer").map(|role| &role["games"]).collect();
        assert_eq!(seer_games == [10, 10], is_granted, "{ranking}");
    }
}

#[cfg(unix)]
#[test]
fn ctrl_c_keeps_the_finished_games_and_overwrites_no_log() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("000.log"), "mine").unwrap();
    let host = Host::start(folder.path(), "--games 1000000 --time-limit 60000 --logs .");
    let (id, mut left) = (host.child.id().to_string(), 100);
    host.join("quitter", move |socket, request| {
        left -= 1;
        if left == 0 {
            Command::new("kill").args(["-INT", &id]).status().map(drop)
        } else {
            politely(socket, request)
        }
    });
    let (ranking, _) = host.end();
    let logs = json(&turncoat(folder.path(), "logs . --format json").output().unwrap());
    assert!(ranking["games"].as_u64() > Some(1) && logs["games"] == ranking["games"]);
    assert_eq!(
        (&logs["skipped"][0]["file"], &logs["skipped"][0]["line"]),
        (&"./000.log".into(), &1.into())
    );
}

#[test]
fn what_cannot_be_done_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    for (args, words) in [
        ("logs .", "No game was read"),
        ("logs nothing.log", "nothing.log"),
        ("aiwolf host --clients 6", "has 5 seats"),
        ("aiwolf host --agent nobody", "one of sample"),
        ("aiwolf join --set others.estimator=oracle", "oracle can't join"),
        ("replay raiders-accuracy --format aiwolf", "only a finished game of Werewolf"),
    ] {
        let output = turncoat(folder.path(), args).output().unwrap();
        assert!(
            output.status.code() == Some(2)
                && String::from_utf8_lossy(&output.stderr).contains(words),
            "{args}: {output:?}"
        );
    }
}
