//! What a catalogue says of each built-in experiment. Reading it opens no experiment.
//!
//! It all comes from the files of `experiments/`. A file's concepts and its paper are in comments
//! at its top, because they are no part of the experiment:
//!
//! ```toml
//! # concepts: information, evidence
//! # paper: kijima-yokoyama
//! ```

/// A built-in experiment, as a catalogue lists it. Its words are in English.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Listing {
    /// The name by which the experiment is opened.
    pub name: &'static str,
    /// The name of its game, or `all` if it is played on several.
    pub game: &'static str,
    /// The question that it asks.
    pub title: &'static str,
    /// A few sentences on what is done. The first makes sense alone.
    pub about: &'static str,
    /// The names of the ideas that it illustrates.
    pub concepts: &'static [&'static str],
    /// The name of the [`Paper`](crate::claims::Paper) that it tests, if it tests one.
    pub paper: Option<&'static str>,
    /// What its chart looks like.
    pub shape: ChartShape,
}

/// What a chart looks like from afar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ChartShape {
    /// One line along a scale.
    Line,
    /// Several lines along a scale.
    Lines,
    /// A line, with separate points to compare with it.
    LineAndPoints,
    /// A solver's distance from the solution.
    FallingLine,
    /// Separate points, each with its interval.
    Points,
    /// Win rates during training.
    LearningCurves,
    /// A grid of shaded cells.
    Heatmap,
    /// Bars that count trials.
    Histogram,
    /// Players in order of their win rates.
    Ranking,
}

/// Every built-in experiment, in the alphabetical order of their names.
pub const LISTINGS: &[Listing] = include!(concat!(env!("OUT_DIR"), "/listings.rs"));
