//! Replacements for Rhai's functions that can make a value grow a great deal in one operation.
//!
//! Its `pad` never ends if a string's padding is empty, and overflows for a very long list. Its
//! `replace` builds a string of any length before measuring it.

use rhai::{Array, Dynamic, Engine, FuncRegistration, ImmutableString};

use crate::library::Outcome;
use crate::limits;

/// Puts these functions in the place of Rhai's own.
pub fn bound(engine: &mut Engine) {
    let edit = |name: &str| FuncRegistration::new(name).with_purity(false);
    edit("pad").register_into_engine(engine, pad_list);
    edit("pad").register_into_engine(engine, pad_text);
    edit("replace").register_into_engine(engine, replace);
    edit("replace")
        .register_into_engine(engine, |text: &mut ImmutableString, old: char, new: &str| {
            replace(text, &old.to_string(), new)
        });
}

fn pad_list(list: &mut Array, length: i64, item: Dynamic) -> Outcome<()> {
    let missing = length.saturating_sub(list.len() as i64);
    if missing <= 0 {
        return Ok(());
    }
    // Rhai counts the items of lists and of maps apart, and measures the result itself.
    if missing.saturating_mul(1 + limits::items(&item)? as i64) > 2 * limits::ITEMS as i64 {
        return Err(limits::too_large());
    }
    list.resize(length as usize, item);
    Ok(())
}

fn pad_text(text: &mut ImmutableString, length: i64, padding: &str) -> Outcome<()> {
    if length > limits::TEXT as i64 {
        return Err(limits::too_large());
    }
    let missing = (length.max(0) as usize).saturating_sub(text.chars().count());
    text.make_mut().extend(padding.chars().cycle().take(missing));
    Ok(())
}

fn replace(text: &mut ImmutableString, old: &str, new: &str) -> Outcome<()> {
    if text.is_empty() {
        return Ok(());
    }
    if text.matches(old).count() * new.len() > limits::TEXT {
        return Err(limits::too_large());
    }
    *text = text.replace(old, new).into();
    Ok(())
}
