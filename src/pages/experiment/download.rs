//! The files that a run can be downloaded as.

use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::{Experiment, Report, file, stopped};
use wasm_bindgen::JsValue;

use crate::browser;
use crate::components::chart::{self, Overlays};

/// A kind of file. [`Format::description`] says what each holds.
#[derive(Clone, Copy)]
pub enum Format {
    Csv,
    Json,
    Svg,
    Png,
    Toml,
}

impl Format {
    /// Every format, in the order of their buttons.
    pub const ALL: [Self; 5] = [Self::Csv, Self::Json, Self::Svg, Self::Png, Self::Toml];

    /// The format's name, which in small letters is also its files' extension.
    pub fn name(self) -> &'static str {
        match self {
            Self::Csv => "CSV",
            Self::Json => "JSON",
            Self::Svg => "SVG",
            Self::Png => "PNG",
            Self::Toml => "TOML",
        }
    }

    /// What a file of this format holds, and what it is for.
    pub fn description(self) -> String {
        match self {
            Self::Csv => text!("The table, for a spreadsheet"),
            Self::Json => text!("The results, as the command line prints them"),
            Self::Svg => text!("The chart, to edit"),
            Self::Png => text!("The chart, for slides"),
            Self::Toml => text!("The experiment, to edit or to run in a terminal"),
        }
    }
}

/// The most characters in a file's name before its extension.
const STEM_CHARS: usize = 60;

/// Names the files of `experiment` after the built-in one that it is, or else after its heading.
fn file_stem(experiment: &Experiment) -> String {
    if let Some(name) = experiment.origin()
        && experiment.changed_original().is_none()
        && experiment.own_title().is_none()
    {
        return name.to_owned();
    }
    let heading: String = experiment.heading().to_lowercase().chars().take(STEM_CHARS).collect();
    let words = heading.split(|letter: char| !letter.is_alphanumeric());
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    if words.is_empty() { "experiment".to_owned() } else { words.join("-") }
}

/// A file that is ready to be made.
#[derive(Clone)]
pub struct Download {
    /// The kind of file.
    pub format: Format,
    /// The results so far.
    pub report: Rc<Report>,
    /// Which curves are drawn. A picture leaves out the previous run, which it could not explain.
    pub overlays: Overlays,
    /// Whether every game has been played. If not, a CSV or JSON file is marked as stopped.
    pub is_complete: bool,
}

impl Download {
    /// Makes the file, and has the browser save it.
    pub async fn save(&self) -> Result<(), JsValue> {
        let Self { format, report, overlays, is_complete } = self;
        let stem = file_stem(&report.experiment);
        let name = format!("{stem}.{}", format.name().to_ascii_lowercase());
        let text = match format {
            Format::Csv if *is_complete => report.to_csv(),
            Format::Csv => stopped::mark_csv(&report.to_csv()),
            Format::Json if *is_complete => report.to_json(),
            Format::Json => stopped::mark_json(&report.to_json()),
            Format::Toml => file::write(&report.experiment),
            Format::Svg => chart::to_svg(report, overlays),
            Format::Png => {
                let svg = chart::to_svg(report, overlays);
                let svg_address = browser::text_address(&svg, "image/svg+xml")?;
                return browser::download(&name, &browser::png_address(&svg_address).await?);
            }
        };
        browser::offer(&name, &text)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::registry::registry;

    #[test]
    fn a_file_is_named_after_a_built_in_experiment_or_else_after_the_title() {
        for (link, stem) in [
            ("raiders-accuracy?games=10", "raiders-accuracy"),
            ("raiders-accuracy?title=Class%203B:%20who%20wins?", "class-3b-who-wins"),
            ("custom?game=raiders&title=../占い師は2人？", "占い師は2人"),
            ("custom?game=raiders&title=???", "experiment"),
        ] {
            let experiment = registry().open_link(&format!("#/experiment/{link}")).unwrap();
            assert_eq!(file_stem(&experiment), stem);
        }
    }
}
