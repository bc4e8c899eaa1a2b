//! Joining the entries `sweep.KEY.from`, `sweep.KEY.to` and `sweep.KEY.step` into one sweep.

use turncoat_core::Message;
use turncoat_core::setting::Kind;

use super::design::field;
use crate::input::{Entry, RANGE_KEYS, bad_range, not_numeric};
use crate::problem::Problem;
use crate::schema::Schema;

/// `entries`, with those of each range made into one `sweep.KEY` that stands where the first stood
/// and holds an inline table.
pub(super) fn joined(schema: &Schema, entries: &[Entry]) -> Result<Vec<Entry>, Problem> {
    let mut joined: Vec<Entry> = Vec::new();
    // Where each range is among the joined entries.
    let mut ranges: Vec<usize> = Vec::new();
    for entry in entries {
        let piece = piece(schema, &entry.key).map_err(|why| Problem::at(entry.line, why))?;
        let Some(Piece { setting, name }) = piece else {
            joined.push(entry.clone());
            continue;
        };
        let key = format!("sweep.{setting}");
        let at = ranges.iter().copied().find(|&at| joined[at].key == key).unwrap_or_else(|| {
            ranges.push(joined.len());
            joined.push(Entry { key, value: String::new(), line: entry.line });
            joined.len() - 1
        });
        joined[at].value += &format!("{name} = {}, ", entry.value);
    }
    for at in ranges {
        joined[at].value = format!("{{ {}}}", joined[at].value);
    }
    Ok(joined)
}

/// What the key of one entry of a range says.
struct Piece<'a> {
    /// The key of the swept setting.
    setting: &'a str,
    /// One of [`RANGE_KEYS`].
    name: &'a str,
}

fn piece<'a>(schema: &'a Schema, key: &'a str) -> Result<Option<Piece<'a>>, Message> {
    // `subject.step` is a setting in its own right.
    let Some(key) = key.strip_prefix("sweep.").filter(|key| schema.field(key).is_none()) else {
        return Ok(None);
    };
    if let Some((setting, name)) =
        key.rsplit_once('.').filter(|(_, name)| RANGE_KEYS.contains(name))
    {
        let field = field(schema, setting)?;
        return match &field.setting.kind {
            Kind::Whole { .. } | Kind::Number { .. } => {
                Ok(Some(Piece { setting: &field.key, name }))
            }
            kind => Err(not_numeric(&field.key, kind)),
        };
    }
    let stray = schema.fields.iter().find_map(|field| {
        let name = key.strip_prefix(&field.key)?.strip_prefix('.')?;
        Some(bad_range(&field.key, name))
    });
    stray.map_or(Ok(None), Err)
}
