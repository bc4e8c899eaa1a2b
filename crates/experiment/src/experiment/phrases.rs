//! Settings and lists as they are said in a label, a title or a sentence.

use turncoat_core::catalog::GameSpec;
use turncoat_core::setting::{Choice, Value};
use turncoat_core::{text, tr};

use crate::schema::Field;
use crate::script::{SCRIPT, STARTERS};
use crate::words::in_sentence;

/// The key under which a game says how many play, if that can be chosen.
pub(super) const PLAYERS_KEY: &str = "rules.players";

/// Joins `items` as in "a, b and c".
pub(super) fn all_of(items: &[String]) -> String {
    match items {
        [others @ .., last] if !others.is_empty() => {
            text!("{others} and {last}", others = others.join(&text!(", ")), last)
        }
        _ => items.concat(),
    }
}

/// Joins `items` as in "a, b or c".
pub(super) fn one_of(items: &[String]) -> String {
    match items {
        [others @ .., last] if !others.is_empty() => {
            text!("{others} or {last}", others = others.join(&text!(", ")), last)
        }
        _ => items.concat(),
    }
}

/// Puts a label in quotes, unless it is a single count, as "2 seers" is.
pub(crate) fn quoted_label(label: &str) -> String {
    let is_count = |word: &str| word == "no" || word.parse::<u64>().is_ok();
    match label.split_once(' ') {
        Some((first_word, _)) if is_count(first_word) && !label.contains([',', '·']) => {
            label.to_owned()
        }
        _ => text!("“{label}”", label),
    }
}

/// Says "9 players".
pub(super) fn players(count: u64) -> String {
    text!("{count} players", count)
}

/// Says "no seer", "1 seer" or "2 seers".
pub(super) fn role_count(role: &Choice, count: u64) -> String {
    match count {
        0 => text!("no {role}", role = in_sentence(&tr(role.label))),
        1 => text!("{count} {role}", count, role = in_sentence(&tr(role.label))),
        _ => text!("{count} {role}", count, role = plural(role)),
    }
}

/// Says "9", "9 or 12" or "3 to 18", as `counts` hold one, two or more different numbers.
pub(super) fn counts(counts: impl Iterator<Item = u8>) -> String {
    let mut distinct: Vec<u8> = counts.collect();
    distinct.sort_by_cached_key(|&count| usize::from(count));
    distinct.dedup();
    match distinct[..] {
        [low, high] => text!("{low} or {high}", low, high),
        [low, .., high] => text!("{low} to {high}", low, high),
        _ => distinct.iter().map(u8::to_string).collect(),
    }
}

/// Says "1 seer", "1 or 2 seers" or "1 to 3 wolves", for a role's count in each of several deals.
pub(super) fn role_counts(role: &Choice, in_each_deal: &[u8]) -> String {
    match in_each_deal {
        [first, others @ ..] if others.iter().all(|other| other == first) => {
            role_count(role, (*first).into())
        }
        _ => text!(
            "{count} {role}",
            count = counts(in_each_deal.iter().copied()),
            role = plural(role)
        ),
    }
}

/// Returns the name of `role` for several players. Only its English name changes.
fn plural(role: &Choice) -> String {
    let label = tr(role.label);
    let name = in_sentence(&label);
    if label != role.label || name.ends_with("ed") || name.ends_with('s') {
        name
    } else if let Some(stem) = name.strip_suffix('f') {
        stem.to_owned() + "ves"
    } else if let Some(stem) = name.strip_suffix('y').filter(|stem| !stem.ends_with(['a', 'e'])) {
        stem.to_owned() + "ies"
    } else {
        name + "s"
    }
}

/// Returns the role whose players `field` counts, as `rules.roles.seer` and `rules.saboteurs` do.
fn counted_role(game: &GameSpec, field: &Field) -> Option<&'static Choice> {
    let rule = field.key.strip_prefix("rules.")?;
    let name = rule.strip_prefix("roles.").or_else(|| rule.strip_suffix('s'))?;
    game.roles.iter().find(|role| role.name == name)
}

/// Whether `field` counts the players, or those who have one role.
pub(super) fn is_count(game: &GameSpec, field: &Field) -> bool {
    field.key == PLAYERS_KEY || counted_role(game, field).is_some()
}

/// Says "9 players" or "2 seers", if `field` is such a count.
pub(crate) fn count(game: &GameSpec, field: &Field, value: &Value) -> Option<String> {
    let &Value::Whole(count) = value else { return None };
    if field.key == PLAYERS_KEY {
        return Some(players(count));
    }
    Some(role_count(counted_role(game, field)?, count))
}

/// Names `field` in the middle of a sentence: "number of seers", or "estimation accuracy".
pub(super) fn setting_name(game: &GameSpec, field: &Field) -> String {
    if field.key == PLAYERS_KEY {
        text!("number of players")
    } else if let Some(role) = counted_role(game, field) {
        text!("number of {role}", role = plural(role))
    } else if field.key == "others.agent" {
        text!("who plays the other seats")
    } else if field.setting.key == "agent" {
        text!("who plays the {seats}", seats = in_sentence(&tr(field.section)))
    } else {
        in_sentence(&short_title(field))
    }
}

/// Returns the title of `field` with no colon in it, so that a value can follow.
pub(super) fn short_title(field: &Field) -> String {
    let label = tr(field.setting.label);
    if field.setting.key == "agent" {
        tr(field.section)
    } else if field.title() == label {
        label
    } else {
        text!("{label} ({seats})", label, seats = in_sentence(&tr(field.section)))
    }
}

/// Says that `field` has `value`: "2 seers", or "Votes are public: No".
pub(super) fn setting(game: &GameSpec, field: &Field, value: &Value) -> String {
    if field.key == SCRIPT.key {
        return match value.to_string().as_str() {
            "" | "none" => text!("No script"),
            name if STARTERS.contains(&name) => text!("Script: {name}", name),
            _ => text!("Your script"),
        };
    }
    count(game, field, value).unwrap_or_else(|| {
        text!("{setting}: {value}", setting = short_title(field), value = field.show(value))
    })
}
