//! What a reader keeps in the browser: saved experiments, and progress through the lessons.

use std::collections::BTreeMap;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use turncoat_core::{Message, message};
use turncoat_lab::{limits, words};

const VERSION: u64 = 1;

/// Bytes in a file of saved experiments: more than a browser will store.
pub const MOST_BYTES: usize = 8 * 1024 * 1024;
/// Saved experiments.
pub const MOST_EXPERIMENTS: usize = 1000;

#[derive(Serialize, Deserialize)]
struct Versioned<T> {
    version: u64,
    #[serde(flatten)]
    content: T,
}

#[derive(Deserialize)]
struct Anything {}

/// Refuses a file by its size, before it is read.
///
/// # Errors
/// If it is past [`MOST_BYTES`].
pub fn check_size(bytes: usize) -> Result<(), Message> {
    match bytes {
        ..=MOST_BYTES => Ok(()),
        _ => Err(message!(
            "big-work",
            "The file is too large: saved work has at most {most} bytes.",
            most = words::count(MOST_BYTES as u64)
        )),
    }
}

/// Something kept as JSON, under a version.
pub trait Kept: Serialize + DeserializeOwned + Default + Clone + PartialEq + 'static {
    /// Its key in the browser's storage.
    const KEY: &'static str;

    /// It, from what [`Kept::write`] gave.
    ///
    /// # Errors
    /// If that is damaged, or from a newer Turncoat.
    fn read(text: &str) -> Result<Self, Message> {
        check_size(text.len())?;
        let damaged = |why: serde_json::Error| {
            message!(
                "damaged-work",
                "It is not saved work of Turncoat's, or is damaged: {why}.",
                why = why.to_string().chars().take(160).collect::<String>()
            )
        };
        // A newer format's fields are no damage.
        turncoat_lab::Entry::new(
            "version",
            serde_json::from_str::<Versioned<Anything>>(text).map_err(damaged)?.version,
        )
        .check_version_up_to(VERSION)?;
        serde_json::from_str(text).map_err(damaged)
    }

    /// It, as JSON.
    fn write(&self) -> String {
        serde_json::to_string_pretty(&Versioned { version: VERSION, content: self })
            .unwrap_or_default()
    }
}

/// "My experiments".
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Shelf {
    /// Newest first.
    pub experiments: Vec<Shelved>,
}

/// One saved experiment.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shelved {
    /// What its owner calls it.
    pub name: String,
    /// Its link, from the `#` on, which has a version of its own.
    pub link: String,
}

impl Kept for Shelf {
    const KEY: &'static str = "turncoat.experiments";
}

impl Shelved {
    /// `link` under `name`.
    ///
    /// # Errors
    /// If the name is empty or too long, or the link leads out of Turncoat.
    pub fn new(name: &str, link: &str) -> Result<Self, Message> {
        let (name, most) = (name.trim().to_owned(), limits::LABEL_CHARS);
        if !(1..=most).contains(&name.chars().count()) {
            return Err(message!("bad-name", "A name has 1 to {most} characters.", most));
        }
        if !link.starts_with("#/") || link.len() > limits::LINK_BYTES {
            return Err(message!(
                "foreign-link",
                "The link of “{name}” is not one of Turncoat's.",
                name
            ));
        }
        Ok(Self { name, link: link.to_owned() })
    }
}

impl Shelf {
    /// Puts those of `more` that it lacks on top, and says how many they were.
    ///
    /// # Errors
    /// If one is not valid, or there is no room for them all. Nothing is then added.
    pub fn add(&mut self, more: &[Shelved]) -> Result<usize, Message> {
        let mut new = Vec::new();
        for one in more {
            let one = Shelved::new(&one.name, &one.link)?;
            if !self.experiments.contains(&one) && !new.contains(&one) {
                new.push(one);
            }
            if new.len() + self.experiments.len() > MOST_EXPERIMENTS {
                return Err(message!(
                    "full-shelf",
                    "There is room for {most} experiments. Export some, and delete them.",
                    most = words::count(MOST_EXPERIMENTS as u64)
                ));
            }
        }
        let count = new.len();
        self.experiments.splice(..0, new);
        Ok(count)
    }
}

/// How far a reader has got.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    /// By each lesson's number.
    pub lessons: BTreeMap<usize, Bookmark>,
}

/// How far they have got in one lesson. Steps count from 1.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Bookmark {
    /// The step last seen.
    pub step: usize,
    /// Whether they have seen the last.
    pub finished: bool,
    /// For each step: the place of the answer picked, or the percents drawn.
    pub answers: BTreeMap<usize, Vec<u8>>,
}

impl Kept for Progress {
    const KEY: &'static str = "turncoat.lessons";
}
