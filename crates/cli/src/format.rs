//! The `--format` of a table of results.

use clap::ValueEnum;
use turncoat_lab::stopped::{mark_csv, mark_json};

use crate::failure::Failure;

// The variants have no doc comments, because clap would print those in the help.
#[derive(Clone, Copy, Default, ValueEnum)]
pub enum Format {
    #[default]
    Table,
    Csv,
    Json,
}

impl Format {
    /// Marks the `results` so far, which are in this format, as stopped by Ctrl-C. The `note` says
    /// how far they go.
    pub fn interrupted(self, results: &str, note: String) -> Failure {
        match self {
            Self::Table => {
                Failure::Interrupted { results: format!("{note}\n\n{results}"), note: None }
            }
            Self::Csv => Failure::Interrupted { results: mark_csv(results), note: Some(note) },
            Self::Json => Failure::Interrupted { results: mark_json(results), note: Some(note) },
        }
    }
}
