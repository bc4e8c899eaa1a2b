//! The limits on a script. Every limit is a count, so a script fails alike on any machine.

use rhai::{Array, Dynamic, EvalAltResult, Map, Position};

use crate::data::{List, Record, RhaiResult};

/// The most operations in one call, by Rhai's count.
pub const OPERATIONS: u64 = 50_000;
/// The most operations in one call, including those inside functions such as `map` and `sort`,
/// which Rhai leaves out of its count.
pub const TOTAL_OPERATIONS: u64 = 1_000_000;
/// How deeply calls may be nested.
pub const CALL_DEPTH: usize = 16;
/// How deeply brackets and blocks may be nested.
pub const EXPRESSION_DEPTH: usize = 48;
/// The most items in one value, including the items of the values inside it.
pub const ITEMS: usize = 1000;
/// How deeply lists and maps may be nested.
pub const VALUE_DEPTH: usize = 16;
/// The most bytes in a string.
pub const STRING_BYTES: usize = 2000;
/// The most variables that may exist at once.
pub const VARIABLES: usize = 200;
/// The most lines that are kept of what a script prints for one move.
pub const PRINTED_LINES: usize = 20;
/// The most characters that are kept of a printed line.
pub const PRINTED_CHARS: usize = 300;
/// The operations of a call after which each variable is measured whenever it is read.
///
/// Rhai does not measure a value that is changed deep inside, so we must. Measuring is slow, and
/// nothing can grow far in fewer operations than these.
pub const UNMEASURED_OPERATIONS: u64 = 100;

/// The error for a value that passes [`ITEMS`], [`VALUE_DEPTH`] or [`STRING_BYTES`].
pub fn too_large() -> Box<EvalAltResult> {
    EvalAltResult::ErrorDataTooLarge(String::new(), Position::NONE).into()
}

/// Fails unless `value` keeps to [`ITEMS`] and [`VALUE_DEPTH`].
pub fn check_size(value: &Dynamic) -> RhaiResult<()> {
    count_items(value).map(drop)
}

/// Counts the items within `value`, and fails unless it keeps to [`ITEMS`] and [`VALUE_DEPTH`].
pub fn count_items(value: &Dynamic) -> RhaiResult<usize> {
    let room = room_after(value, ITEMS, VALUE_DEPTH).ok_or_else(too_large)?;
    Ok(ITEMS - room)
}

/// How much is left of the `room` for items once those within `value` are counted. Returns `None`
/// if they do not fit, or if they are nested more than `depth` deep.
fn room_after(value: &Dynamic, room: usize, depth: usize) -> Option<usize> {
    let count_item =
        |room: usize, item: &Dynamic| room_after(item, room.checked_sub(1)?, depth.checked_sub(1)?);
    if value.is_array() {
        value.read_lock::<Array>()?.iter().try_fold(room, count_item)
    } else if value.is_map() {
        value.read_lock::<Map>()?.values().try_fold(room, count_item)
    } else if !value.is_variant() {
        Some(room)
    } else if let Some(record) = value.read_lock::<Record>().filter(|record| record.edited) {
        record.fields.iter().map(|(_, field)| field).try_fold(room, count_item)
    } else if let Some(list) = value.read_lock::<List>().filter(|list| list.edited) {
        list.items.iter().try_fold(room, count_item)
    } else {
        Some(room)
    }
}
