//! Settings that apply to no point: dropped if a change stranded them, refused if just written.

use turncoat_core::setting::Value;
use turncoat_core::{Message, message};

use super::{Design, Point};
use crate::input::Entry;
use crate::problem::Problem;
use crate::schema::Schema;

impl Design {
    /// The value of `key` at the first point where it applies and no arm sets it.
    pub fn open_value<'a>(&self, points: &'a [Point], key: &str) -> Option<&'a Value> {
        let mut open = points.iter().filter(|point| self.is_open(point, key));
        open.find_map(|point| point.settings.get(key))
    }

    /// Whether the arm of `point`, if it has one, leaves `key` alone.
    pub fn is_open(&self, point: &Point, key: &str) -> bool {
        point.arm.is_none_or(|arm| {
            !self.arms[arm].settings.contains_key(key)
                && self.arms[arm].best_of.as_deref() != Some(key)
        })
    }

    /// Drops the settings that affect no point, and says whether there were any. One that the user
    /// has just `written` is refused instead: dropping it would be a silent default.
    pub fn drop_idle(
        &mut self,
        schema: &Schema,
        points: &[Point],
        written: &[Entry],
    ) -> Result<bool, Problem> {
        let refuse_if_written = |prefix: &str, key: &str, point: &Point| {
            let Some(entry) = entry_for(written, &format!("{prefix}{key}")) else { return Ok(()) };
            Err(Problem::at(entry.line, why_idle(schema, key, point)))
        };
        let shared = self.settings.keys().chain(self.axes.iter().map(|axis| &axis.key));
        let idle: Vec<String> =
            shared.filter(|key| self.open_value(points, key).is_none()).cloned().collect();
        let mut dropped = !idle.is_empty();
        for key in &idle {
            refuse_if_written("sweep.", key, &points[0])?;
            refuse_if_written("", key, &points[0])?;
            self.settings.remove(key);
            self.axes.retain(|axis| axis.key != *key);
        }
        for (at, arm) in self.arms.iter_mut().enumerate() {
            let own: Vec<&Point> = points.iter().filter(|point| point.arm == Some(at)).collect();
            for key in arm.settings.clone().into_keys() {
                if !own.iter().any(|point| point.settings.contains_key(&key)) {
                    refuse_if_written(&format!("arms.{}.", at + 1), &key, own[0])?;
                    arm.settings.remove(&key);
                    dropped = true;
                }
            }
            if let Some(key) = &arm.best_of
                && !own.iter().any(|point| point.settings.contains_key(key))
            {
                if let Some(entry) = entry_for(written, &format!("arms.{}.best_of", at + 1)) {
                    return Err(Problem::at(entry.line, why_idle(schema, key, own[0])));
                }
                arm.best_of = None;
                dropped = true;
            }
        }
        Ok(dropped)
    }
}

/// The entry that gives `key`, which may leave out a last `.kind`.
fn entry_for<'a>(written: &'a [Entry], key: &str) -> Option<&'a Entry> {
    written.iter().find(|entry| entry.key == key || key.strip_suffix(".kind") == Some(&entry.key))
}

/// The line of the file that gives `key`.
pub(super) fn line_of(written: &[Entry], key: &str) -> Option<usize> {
    entry_for(written, key)?.line
}

fn why_idle(schema: &Schema, key: &str, point: &Point) -> Message {
    match schema.field(key).and_then(|field| field.unmet(&point.settings)) {
        Some((needed, values)) if needed.ends_with("agent") && key.ends_with(".kind") => message!(
            "unadvised",
            "{key} doesn't fit {needed} \"{agent}\", which acts on no belief. An estimator fits \
             {values}.",
            key,
            needed,
            agent = point.settings.get(needed).map(Value::to_string).unwrap_or_default(),
            values = values.join(" or "),
        ),
        Some((needed, values)) => message!(
            "idle-key",
            "{key} would have no effect: it applies only when {needed} is {values}.",
            key,
            needed,
            values = values.join(" or "),
        ),
        None => {
            message!("armed-key", "{key} would have no effect: each arm sets it for itself.", key)
        }
    }
}
