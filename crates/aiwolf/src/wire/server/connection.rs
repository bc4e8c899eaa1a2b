//! The link between the server and one client.

use turncoat_core::Message;

/// Carries packets to one client, and brings back its answers.
///
/// The command implements this for a TCP socket. A packet is one line of JSON, and comes without
/// its line break.
pub trait Connection {
    /// Sends a packet that takes no answer.
    fn tell(&mut self, packet: &str);

    /// Sends a packet, and waits for the answer. Returns `None` if no answer came in time.
    ///
    /// # Errors
    /// An error makes the server abandon the game.
    fn ask(&mut self, packet: &str) -> Result<Option<String>, Message>;

    /// Is called at the start of each day, with `new_game` set on day 0. This is the time to drop
    /// answers that are overdue, so that none is taken for the answer to a later request.
    fn settle(&mut self, new_game: bool);

    /// Is called with the reason whenever the client's answer can't be read.
    fn warn(&mut self, reason: Message);
}
