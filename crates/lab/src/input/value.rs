//! Values as people type them.

use turncoat_core::setting::{Kind, Value};
use turncoat_core::{Message, message};

use crate::problem::quoted;
use crate::{limits, words};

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

/// Lower case, with full-width letters and digits made plain and any quotes taken off.
fn plain(text: &str) -> String {
    let narrow = |letter: char| match letter {
        '！'..='～' => char::from((letter as u32 - 0xFEE0) as u8),
        '−' => '-',
        _ => letter,
    };
    let text: String = text.chars().map(narrow).collect();
    text.trim().trim_matches(['"', '\'']).to_ascii_lowercase()
}

/// `10000`, `10,000`, `10 000` or `10_000`; never `1,5`.
fn whole(text: &str) -> Option<u64> {
    let mut groups = text.split([',', '_', ' ', '\u{a0}', '\u{202f}']);
    let grouped = groups.next().is_some_and(|first| !first.is_empty())
        && groups.all(|group| group.len() == 3);
    let digits: String =
        text.chars().filter(|letter| !letter.is_whitespace() && !",_".contains(*letter)).collect();
    digits.parse().ok().filter(|_| grouped)
}

/// A whole number as people type it: `10,000`, or in full-width digits.
pub fn typed_count(text: &str) -> Option<u64> {
    whole(&plain(text))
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

/// The values to sweep: separated by commas, with or without brackets.
pub(crate) fn parse_list(key: &str, kind: &Kind, text: &str) -> Result<Vec<Value>, Message> {
    let mut values = Vec::new();
    let items = text.trim().trim_start_matches('[').trim_end_matches(']').split([',', '，', '、']);
    for item in items.map(str::trim).filter(|item| !item.is_empty()) {
        // In `1,000`, the comma may be a separator of thousands: don't guess.
        if item.len() == 3
            && item.starts_with('0')
            && item.bytes().all(|byte| byte.is_ascii_digit())
        {
            return Err(message!(
                "comma-in-list",
                "In the sweep of {key}, commas separate values. Write {text} without thousands \
                 separators.",
                key,
                text = quoted(text),
            ));
        }
        let value = parse_value(key, kind, item)?;
        if values.contains(&value) {
            return Err(message!(
                "swept-twice",
                "The sweep of {key} lists {value} twice.",
                key,
                value
            ));
        }
        if values.len() == limits::POINTS {
            let most = limits::POINTS;
            return Err(message!(
                "long-sweep",
                "The sweep of {key} has more than {most} values.",
                key,
                most
            ));
        }
        values.push(value);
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
