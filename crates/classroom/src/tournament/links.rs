//! Reads a pasted list of links. A mail program may have wrapped a link over several lines.

use turncoat_core::message;
use turncoat_lab::{Experiment, Problem, description_registry, limits, link, quoted};

/// The ways in which the `#/` that starts a link's fragment can be written.
const FRAGMENT_MARKS: [&str; 4] = ["#/", "%23/", "%23%2F", "%23%2f"];
/// The punctuation that may stand around a name, and is no part of it.
const NAME_PUNCTUATION: &str = ",;:：\"<>(";
/// The most ends that are tried for a wrapped link, in each of the two searches for its end.
const MOST_TRIES: usize = 8;
/// The most words of a text that an error quotes.
const QUOTED_WORDS: usize = 60;

/// One item of a list, which is either a link or a line that has none.
pub struct ListItem<'a> {
    /// The number of the line on which the item starts, from 1.
    pub line: usize,
    /// The name that stands before the link. It may be empty.
    pub name: &'a str,
    /// The experiment in the link, or the reason why there is none.
    pub experiment: Result<Experiment, Problem>,
}

/// Finds every link in `text`, and every other line that is not blank.
pub fn read(text: &str) -> Vec<ListItem<'_>> {
    let lines: Vec<&str> = text.lines().collect();
    let mut items = Vec::new();
    let mut lines_read = 0;
    while let Some(&line_text) = lines.get(lines_read) {
        lines_read += 1;
        let line = lines_read;
        if !contains_link(line_text) && !unquoted(line_text).is_empty() {
            items.push(ListItem { line, name: "", experiment: Err(no_link(unquoted(line_text))) });
        }
        let mut rest = line_text;
        while let Some(found) = split_at_link(rest) {
            rest = found.rest;
            let mut pieces = vec![found.link];
            // Only the last link on a line can go on in the next.
            if !contains_link(rest) {
                pieces.extend(possible_continuations(&lines[lines_read..]));
            }
            let joined = join(&pieces);
            if let Ok(joined) = &joined {
                lines_read += joined.pieces_used - 1;
            }
            let experiment = joined.map(|joined| joined.experiment);
            items.push(ListItem { line, name: found.name, experiment });
        }
    }
    items
}

/// Whether `text` has something that looks like a link.
pub fn contains_link(text: &str) -> bool {
    find_fragment(text).is_some()
}

/// The error for a `text` that has no link.
pub fn no_link(text: &str) -> Problem {
    let words: Vec<&str> = text.split_whitespace().take(QUOTED_WORDS).collect();
    message!("no-link", "There is no link in {text}.", text = quoted(&words.join(" "))).into()
}

/// The byte at which the fragment of the first link in `text` starts.
fn find_fragment(text: &str) -> Option<usize> {
    let mut candidates = text.match_indices(['#', '%']).map(|(start, _)| start);
    candidates.find(|&start| FRAGMENT_MARKS.iter().any(|mark| text[start..].starts_with(mark)))
}

/// A line, split around its first link.
struct SplitLine<'a> {
    /// The text before the link, without the punctuation around it.
    name: &'a str,
    /// As much of the link as is on this line.
    link: &'a str,
    /// The text after the link.
    rest: &'a str,
}

/// Splits `line` around its first link, if it has one.
fn split_at_link(line: &str) -> Option<SplitLine<'_>> {
    let fragment = find_fragment(line)?;
    let before = &line[..fragment];
    let start = before.rfind("http").or_else(|| before.rfind("file:")).unwrap_or(fragment);
    let ends_link = |letter: char| letter.is_whitespace() || letter == '"' || letter == '>';
    let end = line[fragment..].find(ends_link).map_or(line.len(), |length| fragment + length);
    let surrounds_name = |letter: char| letter.is_whitespace() || NAME_PUNCTUATION.contains(letter);
    Some(SplitLine {
        name: line[..start].trim_matches(surrounds_name),
        link: &line[start..end],
        rest: &line[end..],
    })
}

/// Removes the marks that a mail program puts before a quoted line.
fn unquoted(line: &str) -> &str {
    line.trim().trim_start_matches(['>', ' '])
}

/// The first of these `lines`, for as long as they could be the rest of a wrapped link.
fn possible_continuations<'a>(lines: &[&'a str]) -> impl Iterator<Item = &'a str> {
    let mut bytes = 0;
    lines.iter().map(|line| unquoted(line)).take_while(move |piece| {
        bytes += piece.len();
        bytes <= limits::LINK_BYTES
            && !piece.is_empty()
            && !piece.contains(char::is_whitespace)
            && !link::is_link(piece)
    })
}

/// A link that has been put together from the pieces on several lines.
struct JoinedLink {
    /// How many of the pieces belong to the link.
    pieces_used: usize,
    /// The experiment in the link.
    experiment: Experiment,
}

/// Opens the link that starts with the first of `pieces`. The later pieces may be the rest of the
/// link, but they may also be names or broken entries, which must not end up in its script.
fn join(pieces: &[&str]) -> Result<JoinedLink, Problem> {
    let open = |pieces_used: usize| {
        let address = pieces[..pieces_used].concat();
        let opened = description_registry().open_prefixed_link(address.trim_end_matches(','))?;
        Ok(JoinedLink { pieces_used, experiment: opened.experiment })
    };

    // The link most likely ends before a piece that has none of a link's punctuation.
    let likely_ends = (1..pieces.len()).filter(|&end| !pieces[end].contains(['%', '&', '=']));
    for end in likely_ends.take(MOST_TRIES) {
        if let Ok(joined) = open(end)
            && has_whole_scripts(&joined.experiment)
        {
            return Ok(joined);
        }
    }

    // Otherwise the longest link that opens is taken, and the first piece alone is the last resort.
    open(pieces.len()).or_else(|problem| {
        let mut shorter_ends: Vec<usize> = (2..pieces.len()).rev().take(MOST_TRIES).collect();
        if pieces.len() > 1 {
            shorter_ends.push(1);
        }
        shorter_ends.into_iter().find_map(|end| open(end).ok()).ok_or(problem)
    })
}

/// Whether `experiment` has a script, and each of its scripts closes as many braces as it opens.
fn has_whole_scripts(experiment: &Experiment) -> bool {
    let scripts = experiment.scripts();
    let is_balanced = |script: &&str| script.matches('{').count() == script.matches('}').count();
    !scripts.is_empty() && scripts.iter().all(is_balanced)
}
