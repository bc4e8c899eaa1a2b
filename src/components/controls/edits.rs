//! What a control's change does to the experiment. This needs no browser, so it is tested natively.

use turncoat_core::setting::{Kind, Scope, Value};
use turncoat_lab::schema::Field;
use turncoat_lab::{Axis, Entry, Experiment, Problem, limits};

/// A setting of whole numbers has few enough values to list if its range is narrower than this.
const FEW_VALUES: u64 = 20;

/// `experiment` with `changes`.
///
/// The changes may remove the setting on the x axis, as a new estimator removes the old one's
/// settings. The first numeric setting that they bring into play is then swept in its place.
pub fn apply(experiment: &Experiment, changes: &[Entry]) -> Result<Experiment, Problem> {
    let changed = experiment.amended(&[changes, &starting_roles(experiment, changes)].concat())?;
    Ok(with_new_x_axis(experiment, &changed).unwrap_or(changed))
}

/// `after` with a new x axis, if it has lost that of `before` and has a setting to replace it.
fn with_new_x_axis(before: &Experiment, after: &Experiment) -> Option<Experiment> {
    let old_axis = before.axes().first()?;
    if after.value(&old_axis.key).is_some() {
        return None;
    }
    let replacement = after.open_fields().find(|field| {
        let is_new = before.value(&field.key).is_none();
        is_new && field.setting.kind.default_value().as_f64().is_some()
    })?;
    let axes = [&[suggested_axis(after, replacement)], after.axes()].concat();
    after.amended(&sweep_entries(&axes)).ok()
}

/// The count of each role that is dealt now, if `changes` ask for a custom mix of roles. The mix
/// starts from these, because an empty one can't be played.
fn starting_roles(experiment: &Experiment, changes: &[Entry]) -> Vec<Entry> {
    let prefix_of_counts = |change: &Entry| {
        let (prefix, custom) = experiment.schema().field(&change.key)?.implied()?;
        (custom == change.value).then_some(prefix)
    };
    let Some(prefix) = changes.iter().find_map(prefix_of_counts) else { return Vec::new() };
    let game = experiment.game();
    let rules = Scope::new(&experiment.points()[0].settings).table("rules");
    let deal = (game.deal)(&rules).unwrap_or_default();
    let counts = game.roles.iter().zip(deal.cards);
    counts.map(|(role, count)| Entry::new(&format!("{prefix}{}", role.name), count)).collect()
}

/// The changes that sweep `key` on the axis at `index`, where the x axis comes first.
///
/// A key that names no setting removes that axis. A key that is on another axis swaps the two.
pub fn choose_axis(experiment: &Experiment, index: usize, key: &str) -> Vec<Entry> {
    let mut axes = experiment.axes().to_vec();
    if let Some(other_index) = axes.iter().position(|axis| axis.key == key) {
        let last_index = axes.len() - 1;
        axes.swap(other_index, index.min(last_index));
        return sweep_entries(&axes);
    }

    let new_field = experiment.schema().field(key);
    let mut changes = Vec::new();
    if index < axes.len() {
        let old_axis = axes.remove(index);
        changes.extend(fixed_value(experiment, &old_axis, new_field));
    }
    if let Some(field) = new_field {
        axes.insert(index.min(axes.len()), suggested_axis(experiment, field));
    }
    changes.extend(sweep_entries(&axes));
    changes
}

/// The entry that fixes a setting which is no longer swept.
///
/// The setting keeps one of its swept values, since its default may not be playable. That value is
/// one under which `new_field` applies: the default if it qualifies, and otherwise the last.
fn fixed_value(
    experiment: &Experiment,
    old_axis: &Axis,
    new_field: Option<&Field>,
) -> Option<Entry> {
    let qualifies = |value: &&Value| {
        let Some(new_field) = new_field else { return true };
        experiment.points().iter().any(|point| {
            point.settings.contains_key(&new_field.key)
                && point.settings.get(&old_axis.key).is_none_or(|own| own == *value)
        })
    };
    let candidates: Vec<&Value> = old_axis.values.iter().filter(qualifies).collect();
    let default = experiment.schema().field(&old_axis.key)?.setting.kind.default_value();
    let value = candidates.iter().find(|value| ***value == default).or(candidates.last())?;
    Some(Entry::new(&old_axis.key, *value))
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
fn suggested_axis(experiment: &Experiment, field: &Field) -> Axis {
    let mut values = few_values(&field.setting.kind).unwrap_or_else(|| sample_values(field));
    values.dedup();
    let missing_table = experiment.plan().missing_table();
    values.retain(|value| {
        let outcome = experiment.amended(&[Entry::new(&field.key, value)]);
        outcome.is_ok_and(|changed| changed.plan().missing_table() == missing_table)
    });

    // The values are thinned evenly if, with the other axes, they would make too many points.
    let swept_points: usize = experiment.axes().iter().map(|axis| axis.values.len()).product();
    let most_values = (limits::POINTS / (swept_points * (experiment.arms().len() + 1))).max(2);
    let stride = values.len().div_ceil(most_values).max(1);
    Axis { key: field.key.clone(), values: values.into_iter().step_by(stride).collect() }
}

#[cfg(test)]
mod tests {
    use turncoat_lab::link;

    use super::*;
    use crate::registry::registry;

    fn swept_keys(experiment: &Experiment) -> Vec<&str> {
        experiment.axes().iter().map(|axis| axis.key.as_str()).collect()
    }

    #[test]
    fn any_setting_with_a_seat_can_be_the_x_axis_and_keeps_its_link() {
        sweep_every_setting(0);
    }

    #[test]
    fn any_setting_with_a_seat_can_make_the_series_and_keeps_its_link() {
        sweep_every_setting(1);
    }

    /// Makes each setting in turn the axis with this `index`, in experiments of every shape.
    fn sweep_every_setting(index: usize) {
        // These have a sweep, two sweeps, arms, baselines with training, a mixed field and scripts.
        let names = [
            "raiders-accuracy",
            "saboteur-ratios",
            "werewolf-search",
            "werewolf-learning",
            "werewolf-tournament",
            "raiders-starters",
        ];
        for base in names.map(|name| registry().open_named(name).unwrap()) {
            for field in base.open_fields() {
                let changed = match apply(&base, &choose_axis(&base, index, &field.key)) {
                    Ok(changed) => changed,
                    Err(problem) if problem.message.key == "unseated-sweep" => continue,
                    Err(problem) => panic!("{}: {problem}", field.key),
                };
                assert_eq!(changed.plan().missing_table(), None);
                assert!(swept_keys(&changed).contains(&field.key.as_str()));
                let reopened = registry().open_link(&link::write(&changed)).unwrap();
                assert_eq!(reopened.points(), changed.points());
            }
        }
    }

    #[test]
    fn choosing_the_series_as_x_axis_swaps_them() {
        let base = registry().open_named("raiders-readings").unwrap();
        let swapped = apply(&base, &choose_axis(&base, 0, "rules.reading")).unwrap();
        assert_eq!(swept_keys(&swapped), ["rules.reading", "subject.estimator.known"]);
    }

    #[test]
    fn a_village_of_ones_own_starts_as_the_standard_one() {
        let base = registry().open_named("werewolf-learning").unwrap();
        let own = apply(&base, &[Entry::new("rules.village", "custom")]).unwrap();
        // The standard village of five has two villagers.
        assert_eq!(own.value("rules.roles.villager"), Some(&Value::Whole(2)));
    }

    #[test]
    fn a_new_estimator_brings_its_own_x_axis() {
        let base = registry().open_named("raiders-accuracy").unwrap();
        let noisy = apply(&base, &[Entry::new("subject.estimator.kind", "noisy")]).unwrap();
        assert_eq!(swept_keys(&noisy), ["subject.estimator.p"]);
    }
}
