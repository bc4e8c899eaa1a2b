//! Experiments as links: `#/experiment/NAME?check=…&v=1&KEY=VALUE…`.
//!
//! NAME is a built-in experiment, and the keys are changes to it; or it is `custom`, and they are
//! the whole experiment. `check` comes first, so that a link cut anywhere after it is noticed. A link
//! written by hand needs neither `check` nor `v`.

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
        let parts = Parts::split(link)?;
        parts.verify(self)?;
        parts.experiment(self)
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
        let parts = Parts::split(refused).ok()?;
        if let Ok(experiment) = parts.experiment(self) {
            let label = message!("open-remains", "Open it as it now stands");
            return Some(SuggestedLink { label, link: write(&experiment) });
        }
        if parts.name == CUSTOM {
            return None;
        }
        let name = self.nearest_experiment_name(&parts.name)?;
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

struct Parts {
    name: String,
    check: Option<String>,
    entries: Vec<Entry>,
    /// The first piece of the query that could not be read.
    damage: Option<Message>,
}

impl Parts {
    fn split(link: &str) -> Result<Self, Message> {
        check_length(link)?;
        let fragment = unmangle(link);
        let (path, query) = fragment
            .split_once('?')
            .map_or((&*fragment, None), |(path, query)| (path, Some(query)));
        let path = path.to_ascii_lowercase();
        let name = path.strip_prefix(PREFIX).ok_or_else(|| {
            message!(
                "unknown-page",
                "The link leads to {path}, which is not an experiment. It may have been cut \
                 short: an experiment's link has #/experiment/ and then a name.",
                path = quoted(&path),
            )
        })?;
        let mut parts = Self {
            name: name.trim_end_matches('/').to_owned(),
            check: None,
            entries: Vec::new(),
            damage: None,
        };
        for pair in query.into_iter().flat_map(|query| query.trim_end_matches('&').split('&')) {
            match read_pair(pair) {
                Some(entry) if entry.key == "check" && parts.check.is_none() => {
                    parts.check = Some(entry.value)
                }
                Some(entry) => parts.entries.push(entry),
                None => parts.damage = parts.damage.or_else(|| Some(cut_at(pair))),
            }
        }
        Ok(parts)
    }

    fn check_version(&self) -> Result<(), Message> {
        self.entries.iter().filter(|entry| is_version(entry)).try_for_each(Entry::check_version)
    }

    fn verify(&self, registry: &Registry) -> Result<(), Message> {
        let sound =
            self.check.as_ref().is_none_or(|check| *check == checksum(&self.name, &self.entries));
        // A link cut just after `v=` is cut, not of a strange version.
        if sound || self.entries.iter().any(|entry| is_version(entry) && !entry.value.is_empty()) {
            self.check_version()?;
        }
        if let Some(damage) = &self.damage {
            return Err(damage.clone());
        }
        if sound {
            return Ok(());
        }
        let also = self
            .experiment(registry)
            .err()
            .map(|problem| format!(" {problem}"))
            .unwrap_or_default();
        Err(message!(
            "altered-link",
            "The link was cut short or altered after it was copied: it no longer matches its \
             check code. Ask for it again or, if you edited it yourself, remove its check=… \
             part.{also}",
            also,
        ))
    }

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

fn cut_at(pair: &str) -> Message {
    let pair = quoted(pair);
    message!(
        "cut-link",
        "The link is cut short or damaged at {pair}, which should read KEY=VALUE.",
        pair
    )
}

fn read_pair(pair: &str) -> Option<Entry> {
    let (key, value) = pair.split_once('=')?;
    let [key, value] = [key, value].map(|text| percent_decode_str(text).decode_utf8().ok());
    Some(Entry::new(&key?, value?))
}
