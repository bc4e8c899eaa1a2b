//! What a script may use. Every limit is a count, so a script fails alike on any machine.

use rhai::{Array, Dynamic, EvalAltResult, Map, Position};

use crate::data::{List, Record};

/// Operations in one call.
pub const OPERATIONS: u64 = 50_000;
/// The same with those inside functions such as `map` and `sort`, which Rhai leaves out of its count.
pub const ALL_OPERATIONS: u64 = 1_000_000;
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

/// The error for a value that passes [`ITEMS`], [`DEPTH`] or [`TEXT`].
pub fn too_large() -> Box<EvalAltResult> {
    EvalAltResult::ErrorDataTooLarge(String::new(), Position::NONE).into()
}

/// Fails unless `value` keeps to [`ITEMS`] and [`DEPTH`].
pub fn check(value: &Dynamic) -> Result<(), Box<EvalAltResult>> {
    items(value).map(drop)
}

/// The items within `value`, if it keeps to [`ITEMS`] and [`DEPTH`].
pub fn items(value: &Dynamic) -> Result<usize, Box<EvalAltResult>> {
    fn room_after(value: &Dynamic, room: usize, depth: usize) -> Option<usize> {
        let within = |room: usize, item: &Dynamic| {
            room_after(item, room.checked_sub(1)?, depth.checked_sub(1)?)
        };
        if value.is_array() {
            value.read_lock::<Array>()?.iter().try_fold(room, within)
        } else if value.is_map() {
            value.read_lock::<Map>()?.values().try_fold(room, within)
        } else if !value.is_variant() {
            Some(room)
        } else if let Some(record) = value.read_lock::<Record>().filter(|record| record.edited) {
            record.parts.iter().map(|(_, part)| part).try_fold(room, within)
        } else if let Some(list) = value.read_lock::<List>().filter(|list| list.edited) {
            list.items.iter().try_fold(room, within)
        } else {
            Some(room)
        }
    }
    room_after(value, ITEMS, DEPTH).map(|room| ITEMS - room).ok_or_else(too_large)
}
