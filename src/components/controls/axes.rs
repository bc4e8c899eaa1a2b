//! Which settings can be swept, and over which values.

use turncoat_core::setting::{Kind, Settings, Value};
use turncoat_lab::schema::Field;
use turncoat_lab::{Axis, Entry, Experiment, Problem};

use super::edits::is_swept;
use super::roles::Roles;

/// A setting of whole numbers has few enough values to list if its range is narrower than this.
const FEW_VALUES: u64 = 20;

/// A first sweep makes about this many points at most, so that its chart can be read.
const SUGGESTED_POINTS: usize = 64;

/// The settings that are offered for an axis. A role's count is among them even while the roles are
/// the standard ones.
pub fn sweepable(experiment: &Experiment) -> Vec<&Field> {
    let roles = Roles::of(experiment);
    let open: Vec<&Field> = experiment.open_fields().collect();
    let is_offered = |field: &&Field| {
        // The options of such a setting each need other settings, so they can't share a sweep.
        if field.implied().is_some() {
            return is_swept(experiment, &field.key);
        }
        open.iter().any(|other| other.key == field.key)
            || roles.as_ref().is_some_and(|roles| roles.applies_when_filled(field))
    };
    experiment.schema().fields.iter().filter(is_offered).collect()
}

/// `experiment` with `key` swept on the axis at `index`. The setting that was swept there goes back
/// to its value among the `earlier` settings, if it can.
pub fn choose(
    experiment: &Experiment,
    index: usize,
    key: &str,
    earlier: &Settings,
) -> Result<Experiment, Problem> {
    let mut axes = experiment.axes().to_vec();
    if let Some(other_index) = axes.iter().position(|axis| axis.key == key) {
        let last_index = axes.len() - 1;
        axes.swap(other_index, index.min(last_index));
        return experiment.amended(&sweep_entries(&axes));
    }

    let field = experiment.schema().field(key);
    let held =
        axes.get(index).and_then(|old_axis| held_value(experiment, old_axis, field, earlier));
    let mut base = experiment.amended(held.as_slice())?;
    let Some(field) = field else { return Ok(base) };
    if let Some(entries) = Roles::of(&base).and_then(|roles| roles.prepare_sweep(field)) {
        base = base.amended(&entries)?;
    }
    let mut axes = base.axes().to_vec();
    axes.insert(index.min(axes.len()), suggested_axis(&base, field)?);
    base.amended(&sweep_entries(&axes))
}

/// The refusal of a sweep of `key`, if that is a setting of seats that nobody has.
pub fn why_pointless(experiment: &Experiment, key: &str) -> Option<Problem> {
    let (table, _) = key.split_once('.')?;
    if !matches!(table, "others" | "seats" | "guests") || is_swept(experiment, key) {
        return None;
    }
    let axis = Axis { key: key.to_owned(), values: vec![experiment.value(key)?.clone()] };
    let problem = experiment.amended(&[axis.entry()]).err()?;
    (problem.message.key == "unseated-sweep").then_some(problem)
}

/// `after` with a new x axis, if it has lost that of `before` and has a setting to replace it.
///
/// A change may remove the setting on the x axis, as a new estimator removes the old one's
/// settings. The first numeric setting that it brings into play is then swept in its place.
pub fn replace_lost_x_axis(before: &Experiment, after: &Experiment) -> Option<Experiment> {
    let old_axis = before.axes().first()?;
    if after.value(&old_axis.key).is_some() {
        return None;
    }
    let replacement = after.open_fields().find(|field| {
        let is_new = before.value(&field.key).is_none();
        is_new && field.setting.kind.default_value().as_f64().is_some()
    })?;
    let axes = [&[suggested_axis(after, replacement).ok()?], after.axes()].concat();
    after.amended(&sweep_entries(&axes)).ok()
}

/// The entry that holds a setting which is no longer swept.
///
/// The setting keeps one of its swept values, since its default may not be playable. That value is
/// one under which `new_field` applies: the `earlier` or the usual one if it qualifies, and
/// otherwise the last.
fn held_value(
    experiment: &Experiment,
    old_axis: &Axis,
    new_field: Option<&Field>,
    earlier: &Settings,
) -> Option<Entry> {
    let open_field = new_field.filter(|field| experiment.value(&field.key).is_some());
    let qualifies = |value: &&Value| {
        let Some(open_field) = open_field else { return true };
        experiment.points().iter().any(|point| {
            point.settings.contains_key(&open_field.key)
                && point.settings.get(&old_axis.key).is_none_or(|own| own == *value)
        })
    };
    let candidates: Vec<&Value> = old_axis.values.iter().filter(qualifies).collect();
    let default = experiment.schema().field(&old_axis.key)?.setting.kind.default_value();
    let usual = Roles::of(experiment).and_then(|roles| roles.present_value(&old_axis.key));
    let usual = usual.unwrap_or(default);
    let among_candidates =
        |wanted: &Value| candidates.iter().copied().find(|value| *value == wanted);
    let value = earlier.get(&old_axis.key).and_then(among_candidates).or(among_candidates(&usual));
    let value = value.or(candidates.last().copied()).or(old_axis.values.last())?;
    Some(Entry::new(&old_axis.key, value))
}

/// The entries that replace all sweeps with `axes`.
fn sweep_entries(axes: &[Axis]) -> Vec<Entry> {
    let mut entries = vec![Entry::new("sweep", "none")];
    entries.extend(axes.iter().map(Axis::entry));
    entries
}

/// Every value of a setting, if it has only a few.
pub fn few_values(kind: &Kind) -> Option<Vec<Value>> {
    match *kind {
        Kind::Flag { .. } => Some(vec![Value::Flag(false), Value::Flag(true)]),
        Kind::Choice { ref options, .. } => {
            Some(options.iter().map(|option| Value::Name(option.name.to_owned())).collect())
        }
        Kind::Whole { min, max, .. } if max - min < FEW_VALUES => {
            Some((min..=max).map(Value::Whole).collect())
        }
        Kind::Whole { .. } | Kind::Number { .. } | Kind::File | Kind::Script => None,
    }
}

/// Evenly spaced values of a setting that has too many to list.
fn sample_values(field: &Field) -> Vec<Value> {
    match field.setting.kind {
        _ if field.key == "seed" => (1..=5).map(Value::Whole).collect(),
        Kind::Whole { min, default, .. } => {
            (1..=5).map(|fifths| Value::Whole(min.max(default * fifths / 5))).collect()
        }
        Kind::Number { min, max, .. } => {
            let at_tenths = |tenths: i32| min + (max - min) * f64::from(tenths) / 10.0;
            let to_six_places = |number: f64| (number * 1e6).round() / 1e6;
            (0..=10).map(at_tenths).map(to_six_places).map(Value::Number).collect()
        }
        _ => Vec::new(),
    }
}

/// A first sweep of `field`. It leaves out any value that this experiment would refuse, or would
/// need another file for.
///
/// # Errors
/// If every value is refused.
fn suggested_axis(experiment: &Experiment, field: &Field) -> Result<Axis, Problem> {
    let mut values = few_values(&field.setting.kind).unwrap_or_else(|| sample_values(field));
    values.dedup();
    // To ask the rules alone is much quicker than to change the experiment.
    if let Some(roles) = Roles::of(experiment) {
        values.retain(|value| roles.fits(&field.key, value));
    }
    let missing_table = experiment.plan().missing_table();
    let mut refusal = None;
    values.retain(|value| match experiment.amended(&[Entry::new(&field.key, value)]) {
        Ok(changed) => changed.plan().missing_table() == missing_table,
        Err(problem) => {
            refusal = Some(problem);
            false
        }
    });
    if let Some(problem) = refusal.filter(|_| values.is_empty()) {
        return Err(problem);
    }

    // The values are thinned evenly if, with the other axes, they would make too many points.
    let swept_points: usize = experiment.axes().iter().map(|axis| axis.values.len()).product();
    let most_values = (SUGGESTED_POINTS / (swept_points * (experiment.arms().len() + 1))).max(2);
    let stride = values.len().div_ceil(most_values).max(1);
    Ok(Axis { key: field.key.clone(), values: values.into_iter().step_by(stride).collect() })
}
