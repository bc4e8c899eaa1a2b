//! The syntax of the part of a link from the `#` on: escapes, the check code, and damage in
//! transit.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::{Entry, VERSION};

/// What comes before the name of the experiment.
pub(crate) const PREFIX: &str = "/experiment/";
/// The name in a link whose keys are a whole experiment.
pub(crate) const CUSTOM: &str = "custom";
/// The characters of a value that are percent-encoded.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b',');
/// What a sentence leaves stuck to the end of a link.
const TRAILING: &[char] = &['.', ',', ';', '!', ')', '>', '"', '\'', '。', '、', '）', '」'];

/// The link to the experiment called `name`, with no changes.
pub(crate) fn to_named(name: &str) -> String {
    format!("#{PREFIX}{name}")
}

/// The link to the experiment called `name` with `entries`, a version and a check code.
pub(crate) fn with_entries(name: &str, mut entries: Vec<Entry>) -> String {
    entries.insert(0, Entry::new("v", VERSION));
    let mut link = format!("{}?check={}", to_named(name), checksum(name, &entries));
    for Entry { key, value, .. } in &entries {
        link += &format!("&{key}={}", utf8_percent_encode(value, ESCAPED));
    }
    // A last character that looks like the end of a sentence is escaped, so that it is kept.
    if let Some(last) = link.chars().last().filter(|last| TRAILING.contains(last)) {
        link.replace_range(link.len() - 1.., &format!("%{:02X}", last as u32));
    }
    link
}

/// Returns the part after the `#`, and undoes what mail and chat programs do to it: line breaks, a
/// second round of escapes, and punctuation at the end.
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
    if fragment.contains("check=") {
        return false;
    }
    let last_pair = fragment.rsplit(['?', '&']).next().unwrap_or_default();
    let Some((key, value)) = last_pair.split_once('=') else { return false };
    let Some(start) = value.strip_suffix("..") else { return false };
    key.contains("sweep.") && !start.ends_with('.') && start.parse::<f64>().is_ok()
}

/// Returns the check code of a link, which is its FNV-1a hash folded to six hex digits. It guards
/// against accidents, not forgery.
pub(crate) fn checksum(name: &str, entries: &[Entry]) -> String {
    const OFFSET_BASIS: u32 = 0x811c_9dc5;
    const PRIME: u32 = 0x0100_0193;
    let pieces = entries.iter().flat_map(|entry| ["&", &entry.key, "=", &entry.value]);
    let mut hash = OFFSET_BASIS;
    for byte in name.bytes().chain(pieces.flat_map(str::bytes)) {
        hash = (hash ^ u32::from(byte)).wrapping_mul(PRIME);
    }
    format!("{:06x}", ((hash >> 24) ^ hash) & 0xff_ffff)
}
