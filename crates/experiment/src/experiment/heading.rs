//! The words that introduce an experiment to a reader.

use turncoat_core::tr;

use super::Experiment;

impl Experiment {
    /// The title to show to a reader, in the reader's language.
    pub fn heading(&self) -> String {
        tr(self.title())
    }

    /// Whole sentences that say what is played and what differs between the points, in the
    /// reader's language.
    pub fn setup(&self) -> Vec<String> {
        self.opponents().iter().map(ToString::to_string).collect()
    }
}
