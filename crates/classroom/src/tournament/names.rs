//! What entrants are called: by their whole names, with equal names told apart.

use std::collections::{BTreeMap, BTreeSet};

use crate::workshop::Draft;

const SEPARATORS: [char; 2] = ['/', '\\'];

/// The last part of `path`.
pub fn file_name(path: &str) -> &str {
    path.rsplit(SEPARATORS).next().unwrap_or(path)
}

/// The name of the file at `path` without the endings that say what kind of file it is.
pub fn stem(path: &str) -> &str {
    let mut stem = file_name(path);
    // An editor may have added `.txt` to either of the others.
    for endings in [&["txt"][..], &["rhai", "toml"]] {
        if let Some((start, ending)) = stem.rsplit_once('.')
            && !start.is_empty()
            && endings.iter().any(|known| ending.eq_ignore_ascii_case(known))
        {
            stem = start;
        }
    }
    stem
}

/// The innermost `count` folders of `path`, each followed by a slash.
fn folders(path: &str, count: usize) -> String {
    let all = path.rsplit(SEPARATORS).skip(1).filter(|folder| !["", "."].contains(folder));
    all.take(count).fold(String::new(), |inner, folder| format!("{folder}/{inner}"))
}

/// Gives namesakes as many of their folders as tell them apart and, if that is not enough, their
/// files' names. `paths` has each entrant's file.
pub fn tell_apart(entrants: &mut [Draft], paths: &[String]) {
    for group in namesakes(entrants) {
        let distinct = |count: usize| {
            group.iter().map(|&at| folders(&paths[at], count)).collect::<BTreeSet<_>>().len()
        };
        let most = distinct(usize::MAX);
        let count = (0..).find(|&count| distinct(count) == most).unwrap_or(0);
        for at in group {
            entrants[at].name.insert_str(0, &folders(&paths[at], count));
        }
    }
    for group in namesakes(entrants) {
        if group.iter().any(|&at| file_name(&paths[at]) != file_name(&paths[group[0]])) {
            for at in group {
                entrants[at].name += &format!(" ({})", file_name(&paths[at]));
            }
        }
    }
}

/// Numbers the entrants that still share a name, passing over any name that is taken.
pub fn number(entrants: &mut [Draft]) {
    let taken: BTreeSet<String> = entrants.iter().map(|entrant| entrant.name.clone()).collect();
    for group in namesakes(entrants) {
        let name = entrants[group[0]].name.clone();
        let free =
            (1..).map(|number| format!("{name} ({number})")).filter(|name| !taken.contains(name));
        for (at, name) in group.into_iter().zip(free) {
            entrants[at].name = name;
        }
    }
}

/// The places of the entrants in each group that shares a name.
fn namesakes(entrants: &[Draft]) -> Vec<Vec<usize>> {
    let mut groups = BTreeMap::<&str, Vec<usize>>::new();
    for (at, entrant) in entrants.iter().enumerate() {
        groups.entry(&entrant.name).or_default().push(at);
    }
    groups.into_values().filter(|group| group.len() > 1).collect()
}
