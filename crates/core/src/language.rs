//! The reader's language. Words are written in English, and the English is the key to a translation.

use std::sync::OnceLock;

type Dictionary = fn(&str) -> Option<String>;

static DICTIONARY: OnceLock<Dictionary> = OnceLock::new();

/// Has all words from now on looked up in `dictionary`. Only the first call counts.
pub fn speak(dictionary: Dictionary) {
    DICTIONARY.get_or_init(|| dictionary);
}

/// `english` in the reader's language, or as it is if there is no translation.
#[inline(never)]
pub fn tr(english: &str) -> String {
    DICTIONARY
        .get()
        .and_then(|dictionary| dictionary(english))
        .unwrap_or_else(|| english.to_owned())
}

/// Marks words in a table as ones that go through [`tr`] later, for the test that finds missing translations.
pub const fn phrase(english: &'static str) -> &'static str {
    english
}
