//! What a script may use. Every limit is a count, so a script fails alike on any machine.

use rhai::{Array, Dynamic, Map};

/// Operations in one call.
pub const OPERATIONS: u64 = 50_000;
/// Calls within calls.
pub const CALLS: usize = 16;
/// Brackets and blocks within each other.
pub const NESTING: usize = 48;
/// Items in one value, with all that it holds.
pub const ITEMS: usize = 1000;
/// Lists and maps within each other.
pub const DEPTH: usize = 16;
/// Bytes in a string.
pub const TEXT: usize = 2000;
/// Variables at once.
pub const VARIABLES: usize = 200;
/// Lines that are kept of what is printed for one move, and the characters in each.
pub const PRINTED: [usize; 2] = [20, 300];
/// Rhai doesn't measure a value that is changed deep inside, so past this many operations of a
/// call we measure each variable that is read. Nothing can grow far in fewer.
pub const UNWATCHED: u64 = 100;

/// Whether `value` keeps to [`ITEMS`] and [`DEPTH`].
pub fn fits(value: &Dynamic) -> bool {
    fn room_after(value: &Dynamic, room: usize, depth: usize) -> Option<usize> {
        let within = |room: usize, item: &Dynamic| {
            room_after(item, room.checked_sub(1)?, depth.checked_sub(1)?)
        };
        if value.is_array() {
            value.read_lock::<Array>()?.iter().try_fold(room, within)
        } else if value.is_map() {
            value.read_lock::<Map>()?.values().try_fold(room, within)
        } else {
            Some(room)
        }
    }
    room_after(value, ITEMS, DEPTH).is_some()
}
