//! The `--lang` flag, which translates messages with the page's own dictionary.

use std::collections::HashMap;
use std::sync::LazyLock;

use clap::ValueEnum;

/// In the repository, the file is a link to the page's `www/ja.json`.
static JAPANESE: LazyLock<HashMap<String, String>> =
    LazyLock::new(|| serde_json::from_str(include_str!("../ja.json")).unwrap_or_default());

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum Language {
    #[default]
    En,
    Ja,
}

impl Language {
    /// Has every message from now on shown in this language.
    pub fn install(self) {
        if let Self::Ja = self {
            turncoat_core::set_dictionary(|english| JAPANESE.get(english).cloned());
        }
    }
}
