//! The AIWolf platform's game logs and wire protocol. `docs/aiwolf.md` and
//! `docs/aiwolf-games.md` have the formats and the limits.
//!
//! Nothing here opens a file or a socket: the page and the command bring the bytes.

pub mod archive;
mod compat;
pub mod film;
pub mod log;
pub mod scoring;
pub mod summary;
pub mod talk;
pub mod wire;

use turncoat_core::Seat;

/// The seat with this number, from 1, among so many.
fn seat_of(number: i64, seats: usize) -> Option<Seat> {
    (1..=seats as i64).contains(&number).then(|| Seat(number as u8 - 1))
}
