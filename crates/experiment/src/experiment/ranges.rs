//! Joining the entries `sweep.KEY.from`, `sweep.KEY.to` and `sweep.KEY.step` into one sweep.

use turncoat_core::Message;
use turncoat_core::setting::Kind;

use super::keys::find_field;
use crate::input::{Entry, RANGE_KEYS, bad_range, not_numeric};
use crate::problem::Problem;
use crate::schema::Schema;

/// Replaces the entries of each range with one entry `sweep.KEY`, which holds an inline table and
/// stands where the first of them stood.
pub(super) fn join_ranges(schema: &Schema, entries: &[Entry]) -> Result<Vec<Entry>, Problem> {
    let mut joined: Vec<Entry> = Vec::new();
    // These are the indices of the ranges in `joined`.
    let mut ranges: Vec<usize> = Vec::new();
    for entry in entries {
        let range_key = parse_range_key(schema, &entry.key);
        let Some(range_key) = range_key.map_err(|why| Problem::at(entry.line, why))? else {
            joined.push(entry.clone());
            continue;
        };
        let key = format!("sweep.{}", range_key.setting);
        let pair = format!("{} = {}, ", range_key.name, entry.value);
        if let Some(&index) = ranges.iter().find(|&&index| joined[index].key == key) {
            joined[index].value += &pair;
        } else {
            ranges.push(joined.len());
            joined.push(Entry { key, value: pair, line: entry.line });
        }
    }
    for index in ranges {
        joined[index].value = format!("{{ {}}}", joined[index].value);
    }
    Ok(joined)
}

/// What the key of one entry of a range says.
struct RangeKey<'a> {
    /// The key of the swept setting.
    setting: &'a str,
    /// One of [`RANGE_KEYS`].
    name: &'a str,
}

/// Reads a key such as `sweep.seed.from`. It returns `None` for a key that is no part of a range.
fn parse_range_key<'a>(schema: &'a Schema, key: &'a str) -> Result<Option<RangeKey<'a>>, Message> {
    // `subject.step` is a setting in its own right.
    let Some(key) = key.strip_prefix("sweep.").filter(|key| schema.field(key).is_none()) else {
        return Ok(None);
    };
    if let Some((setting, name)) =
        key.rsplit_once('.').filter(|(_, name)| RANGE_KEYS.contains(name))
    {
        let field = find_field(schema, setting)?;
        return match &field.setting.kind {
            Kind::Whole { .. } | Kind::Number { .. } => {
                Ok(Some(RangeKey { setting: &field.key, name }))
            }
            kind => Err(not_numeric(&field.key, kind)),
        };
    }
    for field in &schema.fields {
        if let Some(stray) = key.strip_prefix(&field.key).and_then(|rest| rest.strip_prefix('.')) {
            return Err(bad_range(&field.key, stray));
        }
    }
    Ok(None)
}
