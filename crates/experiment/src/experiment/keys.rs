//! Finding the setting that a key names, and the item of a list that a numbered key names.

use turncoat_core::setting::Settings;
use turncoat_core::{Message, message};

use crate::input::parse_value;
use crate::limits;
use crate::problem::{nearest, quoted};
use crate::schema::{Field, Schema};

/// The keys of an experiment that are not settings, and hold a value.
const VALUE_KEYS: [&str; 9] =
    ["version", "game", "title", "about", "note", "controls", "along", "chart", "current_label"];

/// The keys of an experiment that are not settings, and hold a table or a list of tables.
const TABLE_KEYS: [&str; 5] = ["sweep", "arms", "pins", "published", "parts"];

/// Returns the field that `key` names. A key such as `estimator` is short for `estimator.kind`.
pub(super) fn known_field<'a>(schema: &'a Schema, key: &str) -> Option<&'a Field> {
    schema.field(key).or_else(|| schema.field(&format!("{key}.kind")))
}

/// Returns the field that `key` names, or a refusal that suggests the nearest key.
pub(super) fn find_field<'a>(schema: &'a Schema, key: &str) -> Result<&'a Field, Message> {
    known_field(schema, key).ok_or_else(|| unknown_key(key, nearest_key(schema, key)))
}

/// Returns the key that was most likely meant by the unknown `key`.
fn nearest_key<'a>(schema: &'a Schema, key: &str) -> Option<&'a str> {
    // A misspelt `[sweep]` or `[[arms]]` shows as the first part of a longer key.
    let first_part = key.split('.').next().unwrap_or(key);
    let is_misspelt =
        |table: &&str| first_part != *table && strsim::osa_distance(first_part, table) <= 1;
    TABLE_KEYS.into_iter().find(is_misspelt).or_else(|| {
        let setting_keys = schema.fields.iter().map(|field| field.key.as_str());
        nearest(key, setting_keys.chain(VALUE_KEYS).chain(TABLE_KEYS))
    })
}

/// The refusal of `key`, which suggests the `nearest` one.
pub(super) fn unknown_key(key: &str, nearest: Option<&str>) -> Message {
    message!(
        "unknown-key",
        "There is no setting {key}. Did you mean {nearest}?",
        key = quoted(key),
        nearest = nearest.unwrap_or_default(),
    )
}

/// Reads `text` as the value of the setting `key`, and puts it in `settings`.
pub(super) fn read_setting(
    schema: &Schema,
    settings: &mut Settings,
    key: &str,
    text: &str,
) -> Result<(), Message> {
    let field = find_field(schema, key)?;
    let value = parse_value(&field.key, &field.setting.kind, text)?;
    settings.insert(field.key.clone(), value);
    Ok(())
}

/// Reads one key as a user has typed it, and returns it in full.
pub(super) fn parse_key(schema: &Schema, text: &str) -> Result<String, Message> {
    Ok(find_field(schema, &text.trim().to_ascii_lowercase())?.key.clone())
}

/// Reads keys that are separated by commas, with or without brackets.
pub(super) fn parse_keys(schema: &Schema, text: &str) -> Result<Vec<String>, Message> {
    let keys = text.split([',', '[', ']']).filter(|key| !key.trim().is_empty());
    keys.map(|key| parse_key(schema, key)).collect()
}

/// Follows a numbered `key` into the list called `name`. For `2.label`, it returns the second item
/// and `label`. The number after the last item adds a new one.
pub(super) fn list_item<'list, 'key, T: Default>(
    name: &str,
    list: &'list mut Vec<T>,
    key: &'key str,
) -> Result<(&'list mut T, &'key str), Message> {
    if let Some((number, key_in_item)) = key.split_once('.')
        && let Ok(number) = number.parse::<usize>()
        && (1..=limits::POINTS.min(list.len() + 1)).contains(&number)
    {
        if number > list.len() {
            list.push(T::default());
        }
        return Ok((&mut list[number - 1], key_in_item));
    }
    Err(bad_list(name))
}

/// The refusal of a key that names no item of the list called `name`.
pub(super) fn bad_list(name: &str) -> Message {
    let most = if name == "pins" { limits::PINS } else { limits::POINTS };
    message!(
        "bad-list",
        "{name} is a list of at most {most} tables, none empty: [[{name}]] in a file, \
         {name}.1.KEY in a link.",
        name,
        most,
    )
}
