//! A reader's progress through the lessons.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::stored::Stored;

/// How far a reader has got in each lesson.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    /// A bookmark for each lesson that the reader has opened, by the lesson's number.
    pub lessons: BTreeMap<usize, Bookmark>,
}

impl Stored for Progress {
    const KEY: &'static str = "turncoat.lessons";
}

/// How far a reader has got in one lesson. Steps are numbered from 1.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Bookmark {
    /// The number of the step that the reader saw last.
    pub step: usize,
    /// Whether the reader has seen the lesson's final step.
    pub finished: bool,
    /// The reader's answer in each step, by the step's number. An answer is either the position of
    /// the option that was picked, or the percents of the curve that was drawn.
    pub answers: BTreeMap<usize, Vec<u8>>,
}
