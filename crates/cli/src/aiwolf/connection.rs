//! One client's socket. Whatever it does, the server waits no longer than the time limit.

use std::io::{self, BufReader, Write};
use std::net::{Shutdown, TcpStream};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use turncoat_aiwolf::wire::{ANSWER_BYTES, Line};
use turncoat_core::{Message, message};

use super::read_line;
use crate::say;

/// Set by Ctrl-C.
pub static STOPPING: AtomicBool = AtomicBool::new(false);

/// How often a wait looks for Ctrl-C.
pub const GLANCE: Duration = Duration::from_millis(50);
/// After this many answers missed in a row, a client isn't asked again until it speaks or the next game starts.
const STRIKES: u32 = 3;
/// The warnings printed for each client; the rest are only counted.
const WARNINGS_SHOWN: u32 = 5;
/// Lines that wait to be read. A client that sends more is held up, not stored.
const BACKLOG: usize = 64;

pub struct Connection {
    pub name: String,
    pub warnings: u32,
    pub limit: Duration,
    /// `None` once it has gone.
    socket: Option<TcpStream>,
    lines: Receiver<io::Result<String>>,
    /// Answers that were too late, and may still come.
    owed: u32,
    strikes: u32,
}

impl Connection {
    pub fn new(socket: TcpStream, name: String, limit: Duration) -> io::Result<Self> {
        socket.set_nonblocking(false)?;
        socket.set_nodelay(true)?;
        socket.set_write_timeout(Some(limit))?;
        let (mut reader, (post, lines)) =
            (BufReader::new(socket.try_clone()?), mpsc::sync_channel(BACKLOG));
        thread::Builder::new().spawn(move || {
            loop {
                let line = read_line(&mut reader, ANSWER_BYTES).and_then(|line| {
                    line.ok_or_else(|| io::Error::other("it closed the connection"))
                });
                if line.is_err() | post.send(line).is_err() {
                    break;
                }
            }
        })?;
        Ok(Self { name, warnings: 0, limit, socket: Some(socket), lines, owed: 0, strikes: 0 })
    }

    pub fn is_gone(&self) -> bool {
        self.socket.is_none()
    }

    fn lose(&mut self, why: &io::Error) {
        if let Some(socket) = self.socket.take() {
            self.warnings += 1;
            say(format!("warning: {} is gone ({why}). Its seat makes default moves.", self.name));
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
