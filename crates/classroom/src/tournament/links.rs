//! Reading a pasted list of links. Mail may have wrapped a link over several lines.

use turncoat_core::message;
use turncoat_lab::{Experiment, Problem, limits, link, quoted};

/// The most ends that are tried for a wrapped link, in each of the two ways of finding its end.
const MOST_TRIES: usize = 8;

/// A link, or a line that has none.
pub struct Listed<'a> {
    /// Its line, from 1.
    pub line: usize,
    /// The name that stands before the link. It may be empty.
    pub name: &'a str,
    pub experiment: Result<Experiment, Problem>,
}

/// Why `text` is refused.
pub fn no_link(text: &str) -> Problem {
    let text = quoted(&text.split_whitespace().take(60).collect::<Vec<_>>().join(" "));
    message!("no-link", "There is no link in {text}.", text).into()
}

/// Where the `#/` of the first link in `text` stands, escaped or not.
pub fn first_mark(text: &str) -> Option<usize> {
    let is_mark = |at: &usize| {
        ["#/", "%23/", "%23%2F", "%23%2f"].iter().any(|mark| text[*at..].starts_with(mark))
    };
    text.match_indices(['#', '%']).map(|(at, _)| at).find(is_mark)
}

/// Every link in `text`, and every other line that is not blank.
pub fn read(text: &str) -> Vec<Listed<'_>> {
    let lines: Vec<&str> = text.lines().collect();
    let mut listed = Vec::new();
    let mut next = 0;
    while let Some(mut rest) = lines.get(next).copied() {
        next += 1;
        let line = next;
        if first_mark(rest).is_none() && !unquoted(rest).is_empty() {
            listed.push(Listed { line, name: "", experiment: Err(no_link(unquoted(rest))) });
        }
        while let Some(mark) = first_mark(rest) {
            let before = &rest[..mark];
            let start = before.rfind("http").or_else(|| before.rfind("file:")).unwrap_or(mark);
            let end = rest[mark..]
                .find(|letter: char| letter.is_whitespace() || "\">".contains(letter))
                .map_or(rest.len(), |length| mark + length);
            let name = rest[..start].trim_matches(|letter: char| {
                letter.is_whitespace() || ",;:：\"<>(".contains(letter)
            });
            let mut pieces = vec![&rest[start..end]];
            rest = &rest[end..];
            if first_mark(rest).is_none() {
                pieces.extend(wrapped(&lines[next..]));
            }
            let experiment = join(&pieces).map(|(count, experiment)| {
                next += count - 1;
                experiment
            });
            listed.push(Listed { line, name, experiment });
        }
    }
    listed
}

/// A line without the marks that mail puts before a quotation.
fn unquoted(line: &str) -> &str {
    line.trim().trim_start_matches(['>', ' '])
}

/// The first of these `lines`, for as long as they could be the rest of a link.
fn wrapped<'a>(lines: &[&'a str]) -> impl Iterator<Item = &'a str> {
    let mut bytes = 0;
    lines.iter().map(|line| unquoted(line)).take_while(move |piece| {
        bytes += piece.len();
        bytes <= limits::LINK_BYTES
            && !piece.is_empty()
            && !piece.contains(char::is_whitespace)
            && !link::is_link(piece)
    })
}

/// The link that starts with the first of `pieces`, and how many of them it takes. The others may be
/// names or broken entries, which must not end up in its script.
fn join(pieces: &[&str]) -> Result<(usize, Experiment), Problem> {
    let open = |count: usize| {
        link::open_within(pieces[..count].concat().trim_end_matches(','))
            .map(|(_, experiment)| (count, experiment))
    };
    let is_whole = |experiment: &Experiment| {
        let is_closed = |script: &&str| script.matches('{').count() == script.matches('}').count();
        !experiment.scripts().is_empty() && experiment.scripts().iter().all(is_closed)
    };
    let all = pieces.len();
    let mut likely =
        (1..all).filter(|&count| !pieces[count].contains(['%', '&', '='])).take(MOST_TRIES);
    if let Some(found) =
        likely.find_map(|count| open(count).ok().filter(|(_, found)| is_whole(found)))
    {
        return Ok(found);
    }
    open(all).or_else(|problem| {
        let shorter = (2..all).rev().take(MOST_TRIES).chain((all > 1).then_some(1));
        shorter.into_iter().find_map(|count| open(count).ok()).ok_or(problem)
    })
}
