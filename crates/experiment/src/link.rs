//! Experiments as links: `#/experiment/NAME?check=…&v=1&KEY=VALUE…`.
//!
//! NAME is a built-in experiment, and the keys are changes to it; or it is `custom`, and they are
//! the whole experiment. `check` comes first, so that a link cut anywhere after it is noticed. A
//! link written by hand needs neither `check` nor `v`.

use percent_encoding::percent_decode_str;
use turncoat_core::{Message, message};

use crate::experiment::Experiment;
use crate::input::Entry;
use crate::input::fragment::{self, CUSTOM, PREFIX, checksum, unmangle};
use crate::problem::{Problem, quoted};
use crate::registry::Registry;
use crate::{limits, words};

/// Whether `text` is meant as a link, rather than a name or a path.
pub fn is_link(text: &str) -> bool {
    ["://", "#/", "%23/", "%23%2F", "%23%2f"].iter().any(|mark| text.contains(mark))
}

/// The link to a named experiment, with no changes.
pub fn to_builtin(name: &str) -> String {
    fragment::to_named(name)
}

/// The link to `experiment`, from the `#` on.
pub fn write(experiment: &Experiment) -> String {
    experiment.link()
}

/// A link that says more before its `/experiment/`, as a link to a replay does.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct PrefixedLink {
    /// What comes before `/experiment/`, in lower case and split at slashes and commas.
    pub prefix: Vec<String>,
    /// The experiment that the rest of the link holds.
    pub experiment: Experiment,
}

/// A link that works, to offer in place of one that was refused.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SuggestedLink {
    /// The words to offer it with.
    pub label: Message,
    /// The link, from the `#` on.
    pub link: String,
}

impl Registry {
    /// Opens the experiment in a link, which is a whole address or the part from the `#` on.
    ///
    /// # Errors
    /// If the link is too long, cut, altered, from a newer version, or not a valid experiment on
    /// one of this registry's games.
    pub fn open_link(&self, link: &str) -> Result<Experiment, Problem> {
        let split = SplitLink::split(link)?;
        split.verify(self)?;
        split.experiment(self)
    }

    /// Opens a link that may say more before its `/experiment/`.
    ///
    /// # Errors
    /// As [`Registry::open_link`].
    pub fn open_prefixed_link(&self, link: &str) -> Result<PrefixedLink, Problem> {
        check_length(link)?;
        let fragment = unmangle(link);
        let start = fragment.to_ascii_lowercase().find(PREFIX);
        let experiment = self.open_link(&format!("#{}", &fragment[start.unwrap_or(0)..]))?;
        let head = &fragment[..start.unwrap_or(fragment.len())];
        let head = head.to_ascii_lowercase().replace("%2c", ",").replace("%3d", "=");
        let parts = head.split(['/', ',']).filter(|part| !part.is_empty());
        Ok(PrefixedLink { prefix: parts.map(str::to_owned).collect(), experiment })
    }

    /// The nearest link that works, for one that [`Registry::open_link`] has refused.
    pub fn suggest_link(&self, refused: &str) -> Option<SuggestedLink> {
        let split = SplitLink::split(refused).ok()?;
        if let Ok(experiment) = split.experiment(self) {
            let label = message!("open-remains", "Open it as it now stands");
            return Some(SuggestedLink { label, link: write(&experiment) });
        }
        if split.name == CUSTOM {
            return None;
        }
        let name = self.nearest_experiment_name(&split.name)?;
        let label = message!("open-builtin", "Open {name} as it ships", name);
        Some(SuggestedLink { label, link: to_builtin(name) })
    }
}

fn check_length(link: &str) -> Result<(), Message> {
    if link.len() <= limits::LINK_BYTES {
        return Ok(());
    }
    Err(message!(
        "big-link",
        "The link is too long: {size} characters, where {most} are allowed.",
        size = words::count(link.len() as u64),
        most = words::count(limits::LINK_BYTES as u64)
    ))
}

/// A link that has been taken apart, but not yet checked.
struct SplitLink {
    /// The name of the experiment, in lower case.
    name: String,
    /// The check code, if the link has one.
    check: Option<String>,
    /// The other keys and values of the query.
    entries: Vec<Entry>,
    /// The refusal of the first piece of the query that could not be read.
    damage: Option<Message>,
}

impl SplitLink {
    /// Takes `link` apart. A damaged query is not yet refused, so that the rest can be offered.
    fn split(link: &str) -> Result<Self, Message> {
        check_length(link)?;
        let fragment = unmangle(link);
        let Some((path, query)) = fragment.split_once('?') else {
            return Self::from_path(&fragment);
        };
        let mut split = Self::from_path(path)?;
        for pair in query.trim_end_matches('&').split('&') {
            match read_pair(pair) {
                Some(entry) if entry.key == "check" && split.check.is_none() => {
                    split.check = Some(entry.value);
                }
                Some(entry) => split.entries.push(entry),
                None if split.damage.is_none() => split.damage = Some(cut_at(pair)),
                None => {}
            }
        }
        Ok(split)
    }

    /// Reads the name of the experiment from the part of a link between the `#` and the `?`.
    fn from_path(path: &str) -> Result<Self, Message> {
        let path = path.to_ascii_lowercase();
        let Some(name) = path.strip_prefix(PREFIX) else {
            return Err(message!(
                "unknown-page",
                "The link leads to {path}, which is not an experiment. It may have been cut \
                 short: an experiment's link has #/experiment/ and then a name.",
                path = quoted(&path),
            ));
        };
        let name = name.trim_end_matches('/').to_owned();
        Ok(Self { name, check: None, entries: Vec::new(), damage: None })
    }

    fn check_version(&self) -> Result<(), Message> {
        self.entries.iter().filter(|entry| is_version(entry)).try_for_each(Entry::check_version)
    }

    /// Refuses a link that is from a newer version, is damaged, or does not match its check code.
    fn verify(&self, registry: &Registry) -> Result<(), Message> {
        let matches_check =
            self.check.as_ref().is_none_or(|check| *check == checksum(&self.name, &self.entries));
        // A link that ends just after `v=` is reported as cut, and not as being of a strange
        // version.
        let states_version =
            self.entries.iter().any(|entry| is_version(entry) && !entry.value.is_empty());
        if matches_check || states_version {
            self.check_version()?;
        }
        if let Some(damage) = &self.damage {
            return Err(damage.clone());
        }
        if matches_check {
            return Ok(());
        }
        let also = match self.experiment(registry) {
            Ok(_) => String::new(),
            Err(problem) => format!(" {problem}"),
        };
        Err(message!(
            "altered-link",
            "The link was cut short or altered after it was copied: it no longer matches its \
             check code. Ask for it again or, if you edited it yourself, remove its check=… \
             part.{also}",
            also,
        ))
    }

    /// Opens the experiment that the readable entries give, whatever the check code says.
    fn experiment(&self, registry: &Registry) -> Result<Experiment, Problem> {
        self.check_version()?;
        let entries: Vec<Entry> =
            self.entries.iter().filter(|entry| !is_version(entry)).cloned().collect();
        match self.name.as_str() {
            CUSTOM => Experiment::from_entries(registry, &entries),
            name => registry.open_named(name)?.amended(&entries),
        }
    }
}

fn is_version(entry: &Entry) -> bool {
    matches!(entry.key.as_str(), "v" | "version")
}

/// The refusal of a link whose `pair` can't be read.
fn cut_at(pair: &str) -> Message {
    let pair = quoted(pair);
    message!(
        "cut-link",
        "The link is cut short or damaged at {pair}, which should read KEY=VALUE.",
        pair
    )
}

/// Reads one percent-encoded `KEY=VALUE` of a query.
fn read_pair(pair: &str) -> Option<Entry> {
    let (key, value) = pair.split_once('=')?;
    let key = percent_decode_str(key).decode_utf8().ok()?;
    let value = percent_decode_str(value).decode_utf8().ok()?;
    Some(Entry::new(&key, value))
}
