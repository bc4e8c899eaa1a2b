//! One client's socket. Whatever the client does, the host waits no longer than the time limit.

use std::cell::RefCell;
use std::io::{self, BufReader};
use std::net::{Shutdown, TcpStream};
use std::rc::Rc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::time::{Duration, Instant};
use std::{mem, thread};

use turncoat_aiwolf::wire::{self, ANSWER_BYTES, Connection};
use turncoat_core::{Message, message};
use turncoat_lab::limits;

use super::lines::{read_line, write_line};
use super::{other_protocols, stop};
use crate::output::say;

/// How long a new client is given to speak first. An HTTP client does, and can then be sent a
/// response that it understands, instead of a packet.
const FIRST_LINE_WAIT: Duration = Duration::from_millis(50);
/// The shortest wait for a client's name, since it may still be starting up.
const NAME_WAIT: Duration = Duration::from_secs(3);
/// After this many answers are missed in a row, a client isn't asked again until it speaks or the
/// next game starts.
const MAX_MISSES: u32 = 3;
/// The most warnings that are printed for each client. The rest are only counted.
const MAX_WARNINGS_SHOWN: u32 = 5;
/// The most lines that wait to be read. A client that sends more is held up until there is room.
const MAX_QUEUED_LINES: usize = 64;

/// A connection that both the host and the client's agent use.
pub type SharedConnection = Rc<RefCell<TcpConnection>>;

/// The host's connection to one client.
pub struct TcpConnection {
    /// The name that the client goes by.
    pub name: String,
    /// The number of warnings that the client has caused, whether printed or not.
    pub warnings: u32,
    /// How long the client has for each answer.
    time_limit: Duration,
    /// Whether the client has been given a seat.
    is_seated: bool,
    /// The socket to write to, or `None` once the client has gone.
    socket: Option<TcpStream>,
    /// The client's lines, which another thread reads. The last item says why there are no more.
    lines: Receiver<io::Result<String>>,
    /// The number of requests that have had no answer, and may still get a late one.
    unanswered: u32,
    /// The number of answers that the client has missed in a row.
    misses: u32,
}

impl TcpConnection {
    /// Starts to read from a client, which goes by `name` until it gives its own.
    pub fn new(socket: TcpStream, name: String, time_limit: Duration) -> io::Result<Self> {
        socket.set_nonblocking(false)?;
        socket.set_nodelay(true)?;
        socket.set_write_timeout(Some(time_limit.max(NAME_WAIT)))?;
        let reading_half = socket.try_clone()?;
        let (sender, lines) = mpsc::sync_channel(MAX_QUEUED_LINES);
        thread::Builder::new().spawn(move || {
            if let Err(reason) = forward_lines(&reading_half, &sender) {
                // Nobody needs the reason if the connection has been dropped.
                let _ = sender.send(Err(reason));
            }
        })?;
        Ok(Self {
            name,
            warnings: 0,
            time_limit,
            is_seated: false,
            socket: Some(socket),
            lines,
            unanswered: 0,
            misses: 0,
        })
    }

    /// Asks a new client for its name, and seats it. Returns `None` if the client leaves or speaks
    /// another protocol.
    pub fn admit(mut self) -> Option<Self> {
        if let Some(name) = self.ask_name()
            && !name.is_empty()
        {
            self.name = name.chars().take(limits::LABEL_CHARS).collect();
        }
        self.is_seated = true;
        if self.is_gone() { None } else { Some(self) }
    }

    /// Returns the client's first line, whether it comes before the request for a name or after.
    fn ask_name(&mut self) -> Option<String> {
        let request = wire::name_request();
        if let Some(name) = self.receive(Instant::now() + FIRST_LINE_WAIT) {
            self.tell(&request);
            return Some(name);
        }
        self.ask_within(&request, self.time_limit.max(NAME_WAIT)).ok().flatten()
    }

    /// Sends `packet`, and returns the answer if it comes within `time_limit`.
    ///
    /// # Errors
    /// Fails if Ctrl-C has been pressed.
    fn ask_within(
        &mut self,
        packet: &str,
        time_limit: Duration,
    ) -> Result<Option<String>, Message> {
        self.drop_queued_lines();
        let answer = if self.is_responsive() {
            self.tell(packet);
            self.await_answer(time_limit)
        } else {
            None
        };
        if stop::is_requested() { Err(message!("stopped", "Stopped.")) } else { Ok(answer) }
    }

    /// Drops the lines that are here before a request is sent. They are late answers, or were never
    /// asked for.
    fn drop_queued_lines(&mut self) {
        // The bound keeps a client that never stops sending from holding up the game.
        let dropped = self.drop_lines(2 * MAX_QUEUED_LINES as u32, Instant::now());
        if dropped > self.unanswered {
            self.warn(message!("unasked", "It sent a line that was not asked for."));
        }
        self.unanswered = self.unanswered.saturating_sub(dropped);
    }

    /// Drops at most `count` lines that come by `deadline`, and returns how many there were.
    fn drop_lines(&mut self, count: u32, deadline: Instant) -> u32 {
        let mut dropped = 0;
        while dropped < count && self.receive(deadline).is_some() {
            dropped += 1;
        }
        dropped
    }

    /// Waits for the answer to the request that has just been sent. Late answers to earlier
    /// requests come before it, and are dropped.
    fn await_answer(&mut self, time_limit: Duration) -> Option<String> {
        let deadline = Instant::now() + time_limit;
        // A late answer resets the count, but this request is a miss all the same.
        let earlier_misses = self.misses;
        self.unanswered += 1;
        while let Some(line) = self.receive(deadline) {
            self.unanswered -= 1;
            if self.unanswered == 0 {
                return Some(line);
            }
        }
        if !self.is_gone() && !stop::is_requested() {
            self.misses = earlier_misses + 1;
            self.warn(message!(
                "late",
                "It did not answer within {limit} ms, and gets a default move.",
                limit = time_limit.as_millis()
            ));
        }
        None
    }

    /// Returns the next line, if one comes by `deadline` and Ctrl-C is not pressed first.
    fn receive(&mut self, deadline: Instant) -> Option<String> {
        while !self.is_gone() && !stop::is_requested() {
            let time_left = deadline.saturating_duration_since(Instant::now());
            match self.lines.recv_timeout(time_left.min(stop::POLL_INTERVAL)) {
                Ok(Ok(line)) => {
                    self.misses = 0;
                    return Some(line);
                }
                Ok(Err(reason)) => self.disconnect(&reason),
                Err(RecvTimeoutError::Timeout) if Instant::now() < deadline => {}
                Err(_) => break,
            }
        }
        None
    }

    /// Returns whether the client is still worth waiting for.
    fn is_responsive(&self) -> bool {
        self.misses < MAX_MISSES
    }

    fn is_gone(&self) -> bool {
        self.socket.is_none()
    }

    /// Closes the socket and prints the `reason`, unless the client has already gone.
    fn disconnect(&mut self, reason: &io::Error) {
        let Some(socket) = self.socket.take() else { return };
        self.warnings += 1;
        if self.is_seated {
            let name = &self.name;
            say(format!("warning: {name} is gone ({reason}). Its seat makes default moves."));
        } else {
            say(format!("warning: A client was turned away: {reason}. Its seat is still free."));
        }
        // This fails only if the client has closed the socket first.
        let _ = socket.shutdown(Shutdown::Both);
    }
}

impl Connection for TcpConnection {
    fn tell(&mut self, packet: &str) {
        if let Some(socket) = &self.socket
            && let Err(error) = write_line(socket, packet)
        {
            self.disconnect(&error);
        }
    }

    fn ask(&mut self, packet: &str) -> Result<Option<String>, Message> {
        self.ask_within(packet, self.time_limit)
    }

    fn settle(&mut self, new_game: bool) {
        let wait = if self.is_responsive() { self.time_limit } else { Duration::ZERO };
        let overdue = mem::take(&mut self.unanswered);
        self.drop_lines(overdue, Instant::now() + wait);
        if new_game {
            // A client that was given up on gets one more chance in each game.
            self.misses = self.misses.min(MAX_MISSES - 1);
        }
    }

    fn warn(&mut self, reason: Message) {
        self.warnings += 1;
        if self.warnings <= MAX_WARNINGS_SHOWN {
            say(format!("warning: {}: {reason}", self.name));
        }
    }
}

impl Drop for TcpConnection {
    /// Closes only the writing half, so that the last packet still arrives if the client has sent
    /// something that was never read.
    fn drop(&mut self) {
        if let Some(socket) = &self.socket {
            let _ = socket.shutdown(Shutdown::Write);
        }
    }
}

/// Sends on each line from `socket`, until the receiver is dropped.
///
/// # Errors
/// Returns the reason why the client has no more lines.
fn forward_lines(socket: &TcpStream, sender: &SyncSender<io::Result<String>>) -> io::Result<()> {
    let mut reader = BufReader::new(socket);
    let mut next = other_protocols::read_first_line(&mut reader, socket)?;
    while let Some(line) = next {
        if sender.send(Ok(line)).is_err() {
            return Ok(());
        }
        next = read_line(&mut reader, ANSWER_BYTES)?;
    }
    Err(io::Error::other("it closed the connection"))
}
