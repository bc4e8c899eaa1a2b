//! Random numbers that depend only on what happened in a game.

use turncoat_core::Stream;
use turncoat_werewolf::{Event, Record};

/// The starting value of the 64-bit FNV-1a hash.
const FNV_OFFSET_BASIS: u64 = 0xcbf2_9ce4_8422_2325;
/// The multiplier of the 64-bit FNV-1a hash.
const FNV_PRIME: u64 = 0x100_0000_01b3;
/// This is added to a speaker's seat if it said more than Skip or Over. It is above every seat.
const SPEECH_OFFSET: u8 = 32;

/// Returns a stream that is seeded by the roles, the speakers and the votes of a game.
///
/// Copies of a game get the same stream, whatever their files are called and in whatever order
/// they are read.
pub fn fingerprint(record: &Record) -> Stream {
    let roles = record.roles.iter().map(|&role| role as u8);
    let events = record.events.iter().filter_map(|event| match *event {
        Event::Said(said) if said.sentence.is_speech() => Some(said.by.0 + SPEECH_OFFSET),
        Event::Said(said) => Some(said.by.0),
        Event::Voted { target, .. } => Some(target.0),
        _ => None,
    });
    Stream::new(fnv_1a(roles.chain(events)))
}

/// Hashes `bytes`. The standard library's hasher won't do, since it may change between releases.
fn fnv_1a(bytes: impl Iterator<Item = u8>) -> u64 {
    bytes.fold(FNV_OFFSET_BASIS, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(FNV_PRIME))
}
