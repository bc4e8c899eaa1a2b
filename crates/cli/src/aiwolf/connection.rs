//! One client's socket. Whatever it does, the server waits no longer than the time limit.

use std::io::{self, BufReader, Write};
use std::net::{Shutdown, TcpStream};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::thread;
use std::time::{Duration, Instant};

use turncoat_aiwolf::wire::{self, ANSWER_BYTES, Line};
use turncoat_core::{Message, message};
use turncoat_lab::limits;

use super::{http, read_line};
use crate::say;

/// Set by Ctrl-C.
pub static STOPPING: AtomicBool = AtomicBool::new(false);

/// How often a wait looks for Ctrl-C.
pub const GLANCE: Duration = Duration::from_millis(50);
/// How long a new client is given to speak first. An HTTP client does, and then gets a response that it can read.
const FIRST_WORD_WAIT: Duration = Duration::from_millis(50);
/// A client may still be starting up when it is asked its name.
const NAME_WAIT: Duration = Duration::from_secs(3);
/// After this many answers missed in a row, a client isn't asked again until it speaks or the next game starts.
const STRIKES: u32 = 3;
/// The warnings printed for each client; the rest are only counted.
const WARNINGS_SHOWN: u32 = 5;
/// Lines that wait to be read. A client that sends more is held up, not stored.
const BACKLOG: usize = 64;

pub struct Connection {
    pub name: String,
    pub warnings: u32,
    limit: Duration,
    is_seated: bool,
    /// `None` once it has gone.
    socket: Option<TcpStream>,
    lines: Receiver<io::Result<String>>,
    /// Answers that were too late, and may still come.
    owed: u32,
    strikes: u32,
}

/// Posts each line from `socket`, and at last the reason why there are no more.
fn post_lines(socket: &TcpStream, post: &SyncSender<io::Result<String>>) {
    let mut reader = BufReader::new(socket);
    let mut next = http::first_line(&mut reader, socket);
    loop {
        let line =
            next.and_then(|line| line.ok_or_else(|| io::Error::other("it closed the connection")));
        if line.is_err() | post.send(line).is_err() {
            break;
        }
        next = read_line(&mut reader, ANSWER_BYTES);
    }
}

impl Connection {
    /// A client that goes by `name` until it gives its own.
    pub fn new(socket: TcpStream, name: String, limit: Duration) -> io::Result<Self> {
        socket.set_nonblocking(false)?;
        socket.set_nodelay(true)?;
        socket.set_write_timeout(Some(limit.max(NAME_WAIT)))?;
        let reader = socket.try_clone()?;
        let (post, lines) = mpsc::sync_channel(BACKLOG);
        thread::Builder::new().spawn(move || post_lines(&reader, &post))?;
        Ok(Self {
            name,
            warnings: 0,
            limit,
            is_seated: false,
            socket: Some(socket),
            lines,
            owed: 0,
            strikes: 0,
        })
    }

    /// Asks a new client its name. One that leaves or speaks another protocol gives `None`, and takes no seat.
    pub fn admit(mut self) -> Option<Self> {
        let limit = self.limit;
        self.limit = limit.max(NAME_WAIT);
        let request = wire::name_request();
        let name = match self.receive(Instant::now() + FIRST_WORD_WAIT) {
            Some(name) => {
                self.tell(&request);
                Some(name)
            }
            None => self.ask(&request).ok().flatten(),
        };
        if let Some(name) = name.filter(|name| !name.is_empty()) {
            self.name = name.chars().take(limits::LABEL_CHARS).collect();
        }
        self.limit = limit;
        self.is_seated = true;
        (!self.is_gone()).then_some(self)
    }

    fn is_gone(&self) -> bool {
        self.socket.is_none()
    }

    fn lose(&mut self, why: &io::Error) {
        if let Some(socket) = self.socket.take() {
            self.warnings += 1;
            say(if self.is_seated {
                format!("warning: {} is gone ({why}). Its seat makes default moves.", self.name)
            } else {
                format!("warning: A client was turned away: {why}. Its seat is still free.")
            });
            drop(socket.shutdown(Shutdown::Both));
        }
    }

    /// The next line, if one comes by `deadline`.
    fn receive(&mut self, deadline: Instant) -> Option<String> {
        while !self.is_gone() && !STOPPING.load(Ordering::Relaxed) {
            match self
                .lines
                .recv_timeout(deadline.saturating_duration_since(Instant::now()).min(GLANCE))
            {
                Ok(Ok(line)) => {
                    self.strikes = 0;
                    return Some(line);
                }
                Ok(Err(why)) => self.lose(&why),
                Err(RecvTimeoutError::Timeout) if Instant::now() < deadline => {}
                Err(_) => break,
            }
        }
        None
    }
}

impl Line for Connection {
    fn tell(&mut self, packet: &str) {
        if let Some(Err(why)) =
            self.socket.as_mut().map(|socket| socket.write_all(format!("{packet}\n").as_bytes()))
        {
            self.lose(&why);
        }
    }

    fn ask(&mut self, packet: &str) -> Result<Option<String>, Message> {
        // What is here already is late, or was never asked for.
        let early = (0..2 * BACKLOG).map_while(|_| self.receive(Instant::now())).count() as u32;
        if early > self.owed {
            self.warn(message!("unasked", "It sent a line that was not asked for."));
        }
        self.owed = self.owed.saturating_sub(early);
        let mut answer = None;
        if self.strikes < STRIKES {
            self.tell(packet);
            let (deadline, strikes) = (Instant::now() + self.limit, self.strikes);
            self.owed += 1;
            while self.owed > 0
                && let Some(line) = self.receive(deadline)
            {
                self.owed -= 1;
                answer = Some(line).filter(|_| self.owed == 0);
            }
            if answer.is_none() && !self.is_gone() && !STOPPING.load(Ordering::Relaxed) {
                self.strikes = strikes + 1;
                self.warn(message!(
                    "late",
                    "It did not answer within {limit} ms, and gets a default move.",
                    limit = self.limit.as_millis()
                ));
            }
        }
        if STOPPING.load(Ordering::Relaxed) {
            Err(message!("stopped", "Stopped."))
        } else {
            Ok(answer)
        }
    }

    fn settle(&mut self, new_game: bool) {
        let deadline =
            Instant::now() + if self.strikes < STRIKES { self.limit } else { Duration::ZERO };
        (0..std::mem::take(&mut self.owed)).map_while(|_| self.receive(deadline)).for_each(drop);
        self.strikes = self.strikes.min(STRIKES - u32::from(new_game));
    }

    fn warn(&mut self, why: Message) {
        self.warnings += 1;
        if self.warnings <= WARNINGS_SHOWN {
            say(format!("warning: {}: {why}", self.name));
        }
    }
}

impl Drop for Connection {
    /// Only our half, so that the last packet still arrives if the client has sent something unread.
    fn drop(&mut self) {
        self.socket.iter().for_each(|socket| drop(socket.shutdown(Shutdown::Write)));
    }
}
