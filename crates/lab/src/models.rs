//! kasuka's models of named players, as a file. This joins what the file means, which
//! [`turncoat_werewolf::model_file`] knows, to the container of [`turncoat_experiment::models`].

use std::collections::BTreeMap;

use turncoat_core::Message;
use turncoat_experiment::Entry;
pub use turncoat_experiment::models::ModelFormat;
use turncoat_werewolf::{Models, model_file};

/// The text of the file for `models`, which [`saved::read`](crate::saved::read) takes back.
pub fn write(models: &Models) -> String {
    turncoat_experiment::models::write(&KasukaModels, model_file::rows(models))
}

/// The format of Werewolf's file of models.
pub(crate) struct KasukaModels;

impl ModelFormat for KasukaModels {
    fn mark(&self) -> &'static str {
        model_file::MARK
    }

    fn columns(&self) -> &'static [&'static str] {
        model_file::COLUMNS
    }

    fn check_row(&self, cells: &[&str], quoted_row: &str) -> Result<(), Message> {
        model_file::check_row(cells, quoted_row)
    }

    fn pack(&self, rows: &[Vec<&str>]) -> BTreeMap<u8, String> {
        model_file::pack(rows)
    }

    fn experiment(&self, file: &str, players: u8) -> Vec<Entry> {
        let entries = model_file::experiment(file, players).into_iter();
        entries.map(|(key, value)| Entry::new(key, value)).collect()
    }
}
