//! Recognises a client that speaks WebSocket, HTTP or TLS, and so can't join.

use std::io::{self, BufRead, Write};
use std::net::TcpStream;

use turncoat_aiwolf::wire::ANSWER_BYTES;

use super::lines::read_line;

/// The first byte of every TLS handshake.
const TLS_HANDSHAKE: u8 = 0x16;

/// The explanation that ends every refusal.
const WHO_CAN_JOIN: &str = "Only clients of AIWolf 0.4 to 0.6 can join, which exchange lines of \
                            text over plain TCP";

/// Reads a client's first line. An HTTP client is sent a response on `socket`.
///
/// # Errors
/// Returns the reason for turning the client away, if it starts another protocol.
pub fn read_first_line(
    reader: &mut impl BufRead,
    mut socket: &TcpStream,
) -> io::Result<Option<String>> {
    // A TLS handshake need not hold a line break, so it is told by its first byte.
    if reader.fill_buf()?.first() == Some(&TLS_HANDSHAKE) {
        return Err(refusal("it started a TLS handshake, as a wss:// or https:// client does"));
    }
    let line = read_line(reader, ANSWER_BYTES)?;
    match &line {
        Some(line) if is_http_request(line) => {
            // The client is turned away whether or not it reads this.
            let _ = socket.write_all(bad_request_response().as_bytes());
            Err(refusal("it sent an HTTP request, as a WebSocket client or a browser does"))
        }
        Some(line) if line.contains('\0') => Err(refusal("it sent binary data")),
        _ => Ok(line),
    }
}

fn refusal(cause: &str) -> io::Error {
    io::Error::other(format!("{cause}. {WHO_CAN_JOIN}"))
}

/// Returns whether `line` is a method, a target and a version, such as `GET /ws HTTP/1.1`.
fn is_http_request(line: &str) -> bool {
    let words: Vec<&str> = line.split_whitespace().collect();
    let [_method, _target, .., version] = words[..] else { return false };
    version.strip_prefix("HTTP/").is_some_and(|number| number.parse::<f32>().is_ok())
}

/// Returns the whole HTTP response that tells a client why it is turned away.
fn bad_request_response() -> String {
    let body = format!("This AIWolf server does not speak WebSocket or HTTP. {WHO_CAN_JOIN}.\n");
    format!(
        "HTTP/1.1 400 Bad Request\r\nConnection: close\r\nContent-Type: text/plain\r\n\
         Content-Length: {}\r\n\r\n{body}",
        body.len()
    )
}
