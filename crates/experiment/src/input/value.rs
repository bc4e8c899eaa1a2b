//! Values as people type them.

use turncoat_core::setting::{Kind, Value};
use turncoat_core::{Message, message};

use super::range::Range;
use crate::limits;
use crate::problem::quoted;
use crate::words::{self, plain, whole};

/// What a setting takes, to finish "It takes …".
pub(crate) fn allowed(kind: &Kind) -> Message {
    match kind {
        Kind::Flag { .. } => message!("takes-flag", "true or false"),
        &Kind::Whole { min, max, .. } => {
            let [min, max] = [min, max].map(words::count);
            message!("takes-whole", "a whole number from {min} to {max}", min, max)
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
        Kind::Script => Some(Value::Name(crate::script::tidy(text)?)),
        Kind::File => Some(Value::Name(parse_text(key, text, limits::TEXT_CHARS)?)),
        Kind::Choice { options, .. } => {
            options.iter().any(|option| option.name == typed).then_some(Value::Name(typed))
        }
    };
    value.ok_or_else(|| {
        let (value, allowed) = (quoted(text), allowed(kind));
        message!("bad-value", "{key} can't be {value}. It takes {allowed}.", key, value, allowed)
    })
}

pub(super) fn long_sweep(key: &str) -> Message {
    let most = limits::POINTS;
    message!("long-sweep", "The sweep of {key} has more than {most} values.", key, most)
}

/// The values of one `item` of the list `text`: a value or a range.
fn parse_item(key: &str, kind: &Kind, item: &str, text: &str) -> Result<Vec<Value>, Message> {
    // In `1,000`, the comma may be a separator of thousands: don't guess.
    let start = item.split("..").next().unwrap_or(item);
    let digits = if *kind == Kind::File { item } else { start };
    if digits.len() == 3
        && digits.starts_with('0')
        && digits.bytes().all(|byte| byte.is_ascii_digit())
    {
        return Err(message!(
            "comma-in-list",
            "In the sweep of {key}, commas separate values. Write {text} without thousands \
             separators.",
            key,
            text = quoted(text),
        ));
    }
    // The name of a file may hold dots and braces.
    if *kind != Kind::File
        && let Some(range) = Range::read(key, item)?
    {
        return range.values(key, kind);
    }
    Ok(vec![parse_value(key, kind, item)?])
}

/// The values to sweep: values and ranges separated by commas, with or without brackets, or one
/// range as an inline table.
pub(crate) fn parse_list(key: &str, kind: &Kind, text: &str) -> Result<Vec<Value>, Message> {
    let list = text.trim().trim_start_matches('[').trim_end_matches(']');
    let is_table = *kind != Kind::File && plain(list).starts_with('{');
    let items = list.split(|letter| !is_table && [',', '，', '、'].contains(&letter));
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

/// Free text on one line, of at most `most` characters.
pub(crate) fn parse_text(key: &str, text: &str, most: usize) -> Result<String, Message> {
    let words = text.split([' ', '\t', '\r', '\n']).filter(|word| !word.is_empty());
    let text = words.collect::<Vec<_>>().join(" ");
    if text.chars().count() > most {
        Err(message!("long-text", "{key} is longer than {most} characters.", key, most))
    } else if text
        .chars()
        .any(|letter| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}'))
    {
        Err(message!(
            "control-text",
            "{key} holds a control character: {text}.",
            key,
            text = quoted(&text)
        ))
    } else {
        Ok(text)
    }
}
