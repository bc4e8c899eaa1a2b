//! Tells apart entrants that have the same name.

use std::collections::{BTreeMap, BTreeSet};

use super::file_names::{file_name, innermost_folders};
use crate::drafts::Draft;

/// Adds to each shared name as many folders as tell the entrants apart and, if that is not enough,
/// the names of their files. `paths` has the path of each entrant's file.
pub fn distinguish_by_path(entrants: &mut [Draft], paths: &[String]) {
    for group in groups(entrants) {
        let count = folders_needed(&group, paths);
        for index in group {
            entrants[index].name.insert_str(0, &innermost_folders(&paths[index], count));
        }
    }
    for group in groups(entrants) {
        let file_names: BTreeSet<&str> =
            group.iter().map(|&index| file_name(&paths[index])).collect();
        if file_names.len() > 1 {
            for index in group {
                entrants[index].name += &format!(" ({})", file_name(&paths[index]));
            }
        }
    }
}

/// The fewest innermost folders that tell apart as many of a `group` as all their folders would.
fn folders_needed(group: &[usize], paths: &[String]) -> usize {
    let distinct_with = |count: usize| {
        let folders = group.iter().map(|&index| innermost_folders(&paths[index], count));
        folders.collect::<BTreeSet<_>>().len()
    };
    let most_distinct = distinct_with(usize::MAX);
    let mut count = 0;
    while distinct_with(count) != most_distinct {
        count += 1;
    }
    count
}

/// Adds a number to each shared name, and skips any number that would give a name already in use.
pub fn distinguish_by_number(entrants: &mut [Draft]) {
    let in_use: BTreeSet<String> = entrants.iter().map(|entrant| entrant.name.clone()).collect();
    for group in groups(entrants) {
        let shared_name = entrants[group[0]].name.clone();
        let numbered = (1..).map(|number| format!("{shared_name} ({number})"));
        let free_names = numbered.filter(|name| !in_use.contains(name));
        for (index, name) in group.into_iter().zip(free_names) {
            entrants[index].name = name;
        }
    }
}

/// For each name that several entrants share, the indices of those entrants.
fn groups(entrants: &[Draft]) -> Vec<Vec<usize>> {
    let mut by_name = BTreeMap::<&str, Vec<usize>>::new();
    for (index, entrant) in entrants.iter().enumerate() {
        by_name.entry(&entrant.name).or_default().push(index);
    }
    by_name.into_values().filter(|group| group.len() > 1).collect()
}
