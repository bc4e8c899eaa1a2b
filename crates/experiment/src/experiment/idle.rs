//! Idle settings, which apply to no point.
//!
//! A setting that the user has just written is refused if it is idle, because to drop it would
//! silently play a default. One that has become idle through a change to another is dropped.

use turncoat_core::setting::Value;
use turncoat_core::{Message, message, text};

use super::pins::Pin;
use super::{Arm, Design, Point};
use crate::input::Entry;
use crate::problem::Problem;
use crate::schema::Schema;

impl Design {
    /// The value of `key` at the first point where it applies and no arm sets it.
    pub fn open_value<'a>(&self, points: &'a [Point], key: &str) -> Option<&'a Value> {
        let mut open = points.iter().filter(|point| self.is_open(point, key));
        open.find_map(|point| point.settings.get(key))
    }

    /// Whether the arm of `point`, if it has one, leaves `key` alone. At a pinned point, only the
    /// swept keys are open.
    pub fn is_open(&self, point: &Point, key: &str) -> bool {
        (!point.is_pinned() || self.sweeps(key))
            && point.arm.is_none_or(|arm| !self.arms[arm].decides(key))
    }

    /// Drops the idle settings, and returns whether there were any.
    ///
    /// # Errors
    /// If one of the entries just `written` is idle.
    pub fn drop_idle(
        &mut self,
        schema: &Schema,
        points: &[Point],
        written: &[Entry],
    ) -> Result<bool, Problem> {
        let check = IdleCheck { schema, written };
        let mut dropped = self.drop_idle_shared(&check, points)?;
        for (index, arm) in self.arms.iter_mut().enumerate() {
            dropped |= drop_idle_in_arm(arm, index, &check, points)?;
        }
        Ok(dropped)
    }

    /// Drops the idle keys among the shared and the swept ones, and returns whether there were any.
    fn drop_idle_shared(
        &mut self,
        check: &IdleCheck<'_>,
        points: &[Point],
    ) -> Result<bool, Problem> {
        let is_idle = |key: &&String| self.open_value(points, key).is_none();
        let idle: Vec<String> = self.shared_and_swept_keys().filter(is_idle).cloned().collect();
        for key in &idle {
            check.refuse_if_written(&format!("sweep.{key}"), key, &points[0])?;
            check.refuse_if_written(key, key, &points[0])?;
            self.settings.remove(key);
            self.axes.retain(|axis| axis.key != *key);
        }
        Ok(!idle.is_empty())
    }
}

/// Drops the idle keys of the `arm` with this `index`, and returns whether there were any.
fn drop_idle_in_arm(
    arm: &mut Arm,
    index: usize,
    check: &IdleCheck<'_>,
    points: &[Point],
) -> Result<bool, Problem> {
    let prefix = format!("arms.{}.", index + 1);
    let arm_points: Vec<&Point> = points.iter().filter(|point| point.arm == Some(index)).collect();
    let is_idle = |key: &str| !arm_points.iter().any(|point| point.settings.contains_key(key));
    let idle: Vec<String> = arm.settings.keys().filter(|key| is_idle(key)).cloned().collect();
    let mut dropped = !idle.is_empty();
    for key in &idle {
        check.refuse_if_written(&format!("{prefix}{key}"), key, arm_points[0])?;
        arm.settings.remove(key);
    }
    if let Some(key) = &arm.best_of
        && is_idle(key)
    {
        check.refuse_if_written(&format!("{prefix}best_of"), key, arm_points[0])?;
        arm.best_of = None;
        dropped = true;
    }
    Ok(dropped)
}

/// Drops the keys of the `pin` with this `index` that apply to none of its `points`, and returns
/// whether there were any. It refuses such a key if it has just been `written`.
pub(super) fn drop_idle_in_pin(
    schema: &Schema,
    pin: &mut Pin,
    index: usize,
    points: &[Point],
    written: &[Entry],
) -> Result<bool, Problem> {
    let check = IdleCheck { schema, written };
    let is_idle = |key: &&String| !points.iter().any(|point| point.settings.contains_key(*key));
    let idle: Vec<String> = pin.settings.keys().filter(is_idle).cloned().collect();
    for key in &idle {
        check.refuse_if_written(&format!("pins.{}.{key}", index + 1), key, &points[0])?;
        pin.settings.remove(key);
    }
    Ok(!idle.is_empty())
}

/// What is needed to tell whether an idle setting is to be refused, and to say why.
struct IdleCheck<'a> {
    /// The schema, which says when each setting applies.
    schema: &'a Schema,
    /// The entries that the user has just written.
    written: &'a [Entry],
}

impl IdleCheck<'_> {
    /// Refuses the entry `entry_key` if it has just been written. It is about the setting
    /// `idle_key`, which does not apply at `point`.
    fn refuse_if_written(
        &self,
        entry_key: &str,
        idle_key: &str,
        point: &Point,
    ) -> Result<(), Problem> {
        match entry_for(self.written, entry_key) {
            Some(entry) => Err(Problem::at(entry.line, why_idle(self.schema, idle_key, point))),
            None => Ok(()),
        }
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

/// Says which condition of the setting `key` is not met at `point`.
fn why_idle(schema: &Schema, key: &str, point: &Point) -> Message {
    match schema.field(key).and_then(|field| field.unmet(&point.settings)) {
        Some((needed, values)) if needed.ends_with("agent") && key.ends_with(".kind") => message!(
            "unadvised",
            "{key} doesn't fit {needed} \"{agent}\", which acts on no belief. An estimator fits \
             {values}.",
            key,
            needed,
            agent = point.settings.get(needed).map(Value::to_string).unwrap_or_default(),
            values = values.join(&text!(" or ")),
        ),
        Some((needed, values)) => message!(
            "idle-key",
            "{key} would have no effect: it applies only when {needed} is {values}.",
            key,
            needed,
            values = values.join(&text!(" or ")),
        ),
        None => {
            message!("armed-key", "{key} would have no effect: each arm sets it for itself.", key)
        }
    }
}
