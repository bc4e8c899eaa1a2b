//! The files that a run can be downloaded as.

use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::{Report, file, stopped};
use wasm_bindgen::JsValue;

use crate::browser;
use crate::components::chart::{self, Overlays};
use crate::files::names::file_stem;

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
