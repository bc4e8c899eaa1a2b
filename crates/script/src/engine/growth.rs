//! Replacements for Rhai's functions that can make a value grow a great deal in one operation.
//!
//! Rhai's `pad` never ends if a string's padding is empty, and overflows for a very long array. Its
//! `replace` builds a string of any length before measuring it.

use rhai::{Array, Dynamic, Engine, FuncRegistration, ImmutableString};

use crate::data::RhaiResult;
use crate::limits;

/// Puts these functions in the place of Rhai's own.
pub fn register(engine: &mut Engine) {
    let mutating = |name: &str| FuncRegistration::new(name).with_purity(false);
    mutating("pad").register_into_engine(engine, pad_array);
    mutating("pad").register_into_engine(engine, pad_string);
    mutating("replace").register_into_engine(engine, replace);
    mutating("replace").register_into_engine(engine, replace_char);
}

/// Adds copies of `item` to `array` until it has this `length`.
fn pad_array(array: &mut Array, length: i64, item: Dynamic) -> RhaiResult<()> {
    let missing = length.saturating_sub(array.len() as i64);
    if missing <= 0 {
        return Ok(());
    }
    let added_items = missing.saturating_mul(1 + limits::count_items(&item)? as i64);
    // Rhai measures the result itself, and allows the limit once for arrays and once for maps.
    if added_items > 2 * limits::ITEMS as i64 {
        return Err(limits::too_large());
    }
    array.resize(length as usize, item);
    Ok(())
}

/// Repeats `padding` after `text` until it has `length` characters.
fn pad_string(text: &mut ImmutableString, length: i64, padding: &str) -> RhaiResult<()> {
    if length > limits::STRING_BYTES as i64 {
        return Err(limits::too_large());
    }
    let missing = (length.max(0) as usize).saturating_sub(text.chars().count());
    text.make_mut().extend(padding.chars().cycle().take(missing));
    Ok(())
}

/// Replaces each `old` string in `text` with `new`.
fn replace(text: &mut ImmutableString, old: &str, new: &str) -> RhaiResult<()> {
    if text.is_empty() {
        return Ok(());
    }
    if text.matches(old).count() * new.len() > limits::STRING_BYTES {
        return Err(limits::too_large());
    }
    *text = text.replace(old, new).into();
    Ok(())
}

/// Replaces each `old` character in `text` with `new`.
fn replace_char(text: &mut ImmutableString, old: char, new: &str) -> RhaiResult<()> {
    replace(text, &old.to_string(), new)
}
