//! Experiments as links: `#/experiment/NAME?check=…&v=1&KEY=VALUE…`.
//!
//! NAME is a built-in experiment, and the keys are changes to it; or it is `custom`, and they are
//! the whole experiment. `check` comes first, so that a link cut anywhere after it is noticed. A link
//! written by hand needs neither `check` nor `v`.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use turncoat_core::{Message, message};

use super::{Entry, VERSION};
use crate::problem::quoted;
use crate::{Experiment, Problem, builtin, limits, words};

const PREFIX: &str = "/experiment/";
const CUSTOM: &str = "custom";
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b',');
/// What a sentence leaves stuck to the end of a link.
const TRAILING: &[char] = &['.', ',', ';', '!', ')', '>', '"', '\'', '。', '、', '）', '」'];

/// Whether `text` is meant as a link, rather than a name or a path.
pub fn is_link(text: &str) -> bool {
    ["://", "#/", "%23/", "%23%2F", "%23%2f"].iter().any(|mark| text.contains(mark))
}

/// The link to a built-in experiment as it ships.
pub fn to_builtin(name: &str) -> String {
    format!("#{PREFIX}{name}")
}

/// The link to `experiment`, from the `#` on.
pub fn write(experiment: &Experiment) -> String {
    let (name, entries) = match experiment.as_changes() {
        Some((name, changes)) if changes.is_empty() => return to_builtin(name),
        Some(changed) => changed,
        None => (
            CUSTOM,
            experiment.entries().iter().map(|(key, value)| Entry::new(key, value)).collect(),
        ),
    };
    let entries = [vec![Entry::new("v", VERSION)], entries].concat();
    let mut link = format!("{}?check={}", to_builtin(name), checksum(name, &entries));
    for Entry { key, value, .. } in &entries {
        link += &format!("&{key}={}", utf8_percent_encode(value, ESCAPED));
    }
    // Or it would be taken for the end of a sentence.
    if let Some(last) = link.chars().last().filter(|last| TRAILING.contains(last)) {
        link.replace_range(link.len() - 1.., &format!("%{:02X}", last as u32));
    }
    link
}

/// The experiment in a link: a whole address, or the part from the `#` on.
///
/// # Errors
/// If the link is too long, cut, altered, from a newer version, or not a valid experiment.
pub fn open(link: &str) -> Result<Experiment, Problem> {
    let parts = Parts::split(link)?;
    parts.verify()?;
    parts.experiment()
}

/// For a link that says more before `/experiment/`: those parts, in lower case, and the experiment.
///
/// # Errors
/// As [`open`].
pub fn open_within(link: &str) -> Result<(Vec<String>, Experiment), Problem> {
    if link.len() > limits::LINK_BYTES {
        return open(link).map(|experiment| (Vec::new(), experiment));
    }
    let fragment = unmangle(link);
    let (head, tail) =
        fragment.split_at(fragment.to_ascii_lowercase().find(PREFIX).unwrap_or(fragment.len()));
    let experiment = open(&format!("#{}", if tail.is_empty() { head } else { tail }))?;
    let head = head.to_ascii_lowercase().replace("%2c", ",").replace("%3d", "=");
    Ok((
        head.split(['/', ',']).filter(|part| !part.is_empty()).map(str::to_owned).collect(),
        experiment,
    ))
}

/// For a link that [`open`] refused, the nearest that works and what to call it.
pub fn salvage(link: &str) -> Option<(Message, String)> {
    let parts = Parts::split(link).ok()?;
    if let Ok(experiment) = parts.experiment() {
        return Some((message!("open-remains", "Open it as it now stands"), write(&experiment)));
    }
    let name = builtin::nearest_name(&parts.name);
    (parts.name != CUSTOM)
        .then(|| (message!("open-builtin", "Open {name} as it ships", name), to_builtin(name)))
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
        if link.len() > limits::LINK_BYTES {
            let [size, most] =
                [link.len(), limits::LINK_BYTES].map(|size| words::count(size as u64));
            return Err(message!(
                "big-link",
                "The link is too long: {size} characters, where {most} are allowed.",
                size,
                most
            ));
        }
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

    fn verify(&self) -> Result<(), Message> {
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
        let also = self.experiment().err().map(|problem| format!(" {problem}")).unwrap_or_default();
        Err(message!(
            "altered-link",
            "The link was cut short or altered after it was copied: it no longer matches its \
             check code. Ask for it again or, if you edited it yourself, remove its check=… \
             part.{also}",
            also,
        ))
    }

    fn experiment(&self) -> Result<Experiment, Problem> {
        self.check_version()?;
        let entries: Vec<Entry> =
            self.entries.iter().filter(|entry| !is_version(entry)).cloned().collect();
        match self.name.as_str() {
            CUSTOM => Experiment::from_entries(&entries),
            name => builtin::open(name)?.amended(&entries),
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

/// The part after the `#`, less what mail and chat programs do to it.
pub(crate) fn unmangle(link: &str) -> String {
    let mut link: String = link.split_whitespace().collect();
    if !link.contains("#/") || !link.contains('?') {
        link = percent_decode_str(&link).decode_utf8_lossy().into_owned();
    }
    let fragment = link.split_once('#').map_or("", |(_, fragment)| fragment);
    let trailing = if ends_in_open_range(fragment) { &[] } else { TRAILING };
    fragment.trim_end_matches(trailing).replace("&amp;", "&")
}

/// Whether a link written by hand ends as `sweep.seed=5..` does. Those dots are no full stops, and
/// to take them off would turn a range that lacks its end into a single value.
fn ends_in_open_range(fragment: &str) -> bool {
    let last = fragment.rsplit(['?', '&']).next().and_then(|pair| pair.split_once('='));
    !fragment.contains("check=")
        && last.is_some_and(|(key, value)| {
            let start = value.strip_suffix("..").filter(|start| !start.ends_with('.'));
            key.contains("sweep.") && start.is_some_and(|start| start.parse::<f64>().is_ok())
        })
}

/// FNV-1a, folded to six hex digits. It guards against accidents, not forgery.
fn checksum(name: &str, entries: &[Entry]) -> String {
    let pieces = entries.iter().flat_map(|entry| ["&", &entry.key, "=", &entry.value]);
    let bytes = [name].into_iter().chain(pieces).flat_map(str::bytes);
    let hash = bytes
        .fold(0x811c_9dc5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
    format!("{:06x}", (hash >> 24 ^ hash) & 0xff_ffff)
}
