//! Reading values and lists of values as people type them.

use turncoat_core::setting::{Kind, Value};
use turncoat_core::{Message, message};

use super::range::Range;
use crate::problem::quoted;
use crate::words::{self, plain, whole};
use crate::{limits, script};

/// Says what a setting of this `kind` takes, in words that finish the sentence "It takes …".
pub(crate) fn allowed(kind: &Kind) -> Message {
    match kind {
        Kind::Flag { .. } => message!("takes-flag", "true or false"),
        &Kind::Whole { min, max, .. } => {
            message!(
                "takes-whole",
                "a whole number from {min} to {max}",
                min = words::count(min),
                max = words::count(max)
            )
        }
        Kind::Number { min, max, .. } => {
            message!("takes-number", "a number from {min} to {max}", min, max)
        }
        Kind::File => message!("takes-file", "the name of a file"),
        Kind::Script => {
            message!("takes-script", "a script, or starter-1, starter-2, starter-3 or none")
        }
        Kind::Choice { options, .. } => {
            let names: Vec<&str> = options.iter().map(|option| option.name).collect();
            message!("takes-choice", "one of {names}", names = names.join(", "))
        }
    }
}

/// Reads `text` as a value of this `kind`. A refusal names the setting `key`.
pub(crate) fn parse_value(key: &str, kind: &Kind, text: &str) -> Result<Value, Message> {
    let typed = plain(text);
    let value = match kind {
        Kind::Flag { .. } => match typed.as_str() {
            "true" | "yes" | "on" => Some(Value::Flag(true)),
            "false" | "no" | "off" => Some(Value::Flag(false)),
            _ => None,
        },
        &Kind::Whole { min, max, .. } => {
            whole(&typed).filter(|whole| (min..=max).contains(whole)).map(Value::Whole)
        }
        &Kind::Number { min, max, .. } => {
            let number = typed.parse().ok().filter(|number| (min..=max).contains(number));
            // Adding zero turns −0 into 0.
            number.map(|number: f64| Value::Number(number + 0.0))
        }
        Kind::Script => Some(Value::Name(script::tidy(text)?)),
        Kind::File => Some(Value::Name(parse_text(key, text, limits::TEXT_CHARS)?)),
        Kind::Choice { options, .. } => {
            options.iter().any(|option| option.name == typed).then_some(Value::Name(typed))
        }
    };
    value.ok_or_else(|| {
        message!(
            "bad-value",
            "{key} can't be {value}. It takes {allowed}.",
            key,
            value = quoted(text),
            allowed = allowed(kind),
        )
    })
}

/// Reads `text` as the value of the flag `key`.
pub(crate) fn parse_flag(key: &str, text: &str) -> Result<bool, Message> {
    Ok(parse_value(key, &Kind::Flag { default: false }, text)? == Value::Flag(true))
}

/// The refusal of a sweep of `key` that has too many values.
pub(super) fn long_sweep(key: &str) -> Message {
    let most = limits::POINTS;
    message!("long-sweep", "The sweep of {key} has more than {most} values.", key, most)
}

/// Whether `item` looks like what follows the comma in `1,000`. To read it as a value would be a
/// guess.
fn looks_like_thousands(item: &str) -> bool {
    item.len() == 3 && item.starts_with('0') && item.bytes().all(|byte| byte.is_ascii_digit())
}

/// Reads one `item` of the list `text`. The item is a value or a range.
fn parse_item(key: &str, kind: &Kind, item: &str, text: &str) -> Result<Vec<Value>, Message> {
    // The name of a file may hold dots and braces, so it is never a range.
    let is_file = *kind == Kind::File;
    let first_value = if is_file { item } else { item.split("..").next().unwrap_or(item) };
    if looks_like_thousands(first_value) {
        return Err(message!(
            "comma-in-list",
            "In the sweep of {key}, commas separate values. Write {text} without thousands \
             separators.",
            key,
            text = quoted(text),
        ));
    }
    if !is_file && let Some(range) = Range::read(key, item)? {
        return range.values(key, kind);
    }
    Ok(vec![parse_value(key, kind, item)?])
}

/// Reads the values to sweep. `text` holds values and ranges separated by commas, with or without
/// brackets, or else one range as an inline table.
pub(crate) fn parse_list(key: &str, kind: &Kind, text: &str) -> Result<Vec<Value>, Message> {
    let list = text.trim().trim_start_matches('[').trim_end_matches(']');
    let is_table = *kind != Kind::File && plain(list).starts_with('{');
    // The commas of an inline table do not separate values.
    let most_items = if is_table { 1 } else { usize::MAX };
    let items = list.splitn(most_items, [',', '，', '、']);
    let mut values = Vec::new();
    for item in items.map(str::trim).filter(|item| !item.is_empty()) {
        for value in parse_item(key, kind, item, text)? {
            if values.contains(&value) {
                return Err(message!(
                    "swept-twice",
                    "The sweep of {key} lists {value} twice.",
                    key,
                    value
                ));
            }
            if values.len() == limits::POINTS {
                return Err(long_sweep(key));
            }
            values.push(value);
        }
    }
    if values.is_empty() {
        let allowed = allowed(kind);
        return Err(message!(
            "empty-sweep",
            "The sweep of {key} lists no values. Each is {allowed}.",
            key,
            allowed
        ));
    }
    Ok(values)
}

/// Reads free text of at most `most` characters, and puts it on one line.
pub(crate) fn parse_text(key: &str, text: &str, most: usize) -> Result<String, Message> {
    let words = text.split([' ', '\t', '\r', '\n']).filter(|word| !word.is_empty());
    let line = words.collect::<Vec<_>>().join(" ");
    if line.chars().count() > most {
        return Err(message!("long-text", "{key} is longer than {most} characters.", key, most));
    }
    // The last two are not characters at all, and XML forbids them.
    let is_forbidden =
        |letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}');
    if line.contains(is_forbidden) {
        return Err(message!(
            "control-text",
            "{key} holds a control character: {text}.",
            key,
            text = quoted(&line)
        ));
    }
    Ok(line)
}
