//! Translation into the reader's language.
//!
//! All text is written in English, and the English wording is the key to its translation.

use std::sync::OnceLock;

/// A function that returns the translation of an English wording, if it has one.
type Dictionary = fn(&str) -> Option<String>;

/// The dictionary of the whole program. While it is unset, all text stays in English.
static DICTIONARY: OnceLock<Dictionary> = OnceLock::new();

/// Makes [`tr`] look all text up in `dictionary` from now on. Only the first call has any effect.
pub fn set_dictionary(dictionary: Dictionary) {
    DICTIONARY.get_or_init(|| dictionary);
}

/// Translates `english` into the reader's language. Text that has no translation stays as it is.
// Agents call this on branches that are rarely taken, where inlining it would only slow the rest.
#[inline(never)]
pub fn tr(english: &str) -> String {
    let translation = DICTIONARY.get().and_then(|dictionary| dictionary(english));
    translation.unwrap_or_else(|| english.to_owned())
}

/// Returns `english` unchanged. It marks a constant that is passed to [`tr`] later, so that the
/// test for missing translations can find it.
pub const fn phrase(english: &'static str) -> &'static str {
    english
}
