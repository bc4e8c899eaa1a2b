//! What a control's change does to the experiment. No browser here, so it tests natively.

use turncoat_core::setting::{Kind, Scope, Value};
use turncoat_lab::schema::Field;
use turncoat_lab::{Axis, Entry, Experiment, Problem, limits};

/// `experiment` with `changes`. If they leave the x axis meaningless, as a new estimator does to the
/// old one's accuracy, the first number that they bring into play takes its place.
pub fn apply(experiment: &Experiment, changes: &[Entry]) -> Result<Experiment, Problem> {
    let changed = experiment.amended(&[changes, &own_mix(experiment, changes)].concat())?;
    let lost = experiment.axes().first().is_some_and(|axis| changed.value(&axis.key).is_none());
    let heir = changed.open_fields().find(|field| {
        experiment.value(&field.key).is_none()
            && field.setting.kind.default_value().as_f64().is_some()
    });
    let swept = heir.filter(|_| lost).and_then(|heir| {
        let axes = [&[suggest(&changed, heir)], changed.axes()].concat();
        changed.amended(&sweep_of(&axes)).ok()
    });
    Ok(swept.unwrap_or(changed))
}

/// A village of one's own starts from the roles on the table, since an empty one can't be played.
fn own_mix(experiment: &Experiment, changes: &[Entry]) -> Vec<Entry> {
    let implied = |change: &Entry| {
        experiment
            .schema()
            .field(&change.key)?
            .implied()
            .filter(|(_, value)| *value == change.value)
    };
    let Some((prefix, _)) = changes.iter().find_map(implied) else { return Vec::new() };
    let (game, rules) =
        (experiment.game(), Scope::new(&experiment.points()[0].settings).table("rules"));
    let counts = game.roles.iter().zip((game.deal)(&rules).unwrap_or_default().cards);
    counts.map(|(role, count)| Entry::new(&format!("{prefix}{}", role.name), count)).collect()
}

/// The changes that put `key` in `slot` (0 is the x axis), or empty that slot. Choosing a key from
/// another slot swaps the two.
pub fn choose_axis(experiment: &Experiment, slot: usize, key: &str) -> Vec<Entry> {
    let (mut axes, mut changes) = (experiment.axes().to_vec(), Vec::new());
    match (axes.iter().position(|axis| axis.key == key), experiment.schema().field(key)) {
        (Some(from), _) => axes.swap(from, slot.min(experiment.axes().len() - 1)),
        (None, field) => {
            let old = slot.min(axes.len())..(slot + 1).min(axes.len());
            let replaced = axes.splice(old, field.map(|field| suggest(experiment, field))).next();
            changes.extend(replaced.and_then(|old| resting_value(experiment, &old, field)));
        }
    }
    [changes, sweep_of(&axes)].concat()
}

/// Where a setting that is no longer swept stays: at one of its swept values, since its default may
/// not be playable, and at one under which the `new` axis applies.
fn resting_value(experiment: &Experiment, old: &Axis, new: Option<&Field>) -> Option<Entry> {
    let fits = |value: &&Value| {
        let mut points = experiment.points().iter().map(|point| &point.settings);
        new.is_none_or(|new| {
            points.any(|point| {
                point.contains_key(&new.key) && point.get(&old.key).is_none_or(|own| own == *value)
            })
        })
    };
    let default = experiment.schema().field(&old.key)?.setting.kind.default_value();
    let value = old
        .values
        .iter()
        .filter(fits)
        .find(|&value| *value == default)
        .or(old.values.iter().rfind(fits))?;
    Some(Entry::new(&old.key, value))
}

fn sweep_of(axes: &[Axis]) -> Vec<Entry> {
    [Entry::new("sweep", "none")].into_iter().chain(axes.iter().map(Axis::entry)).collect()
}

/// Every value of a setting that has only a few.
pub fn few_values(kind: &Kind) -> Option<Vec<Value>> {
    match *kind {
        Kind::Flag { .. } => Some(vec![Value::Flag(false), Value::Flag(true)]),
        Kind::Choice { ref options, .. } => {
            Some(options.iter().map(|option| Value::Name(option.name.to_owned())).collect())
        }
        Kind::Whole { min, max, .. } if max - min < 20 => {
            Some((min..=max).map(Value::Whole).collect())
        }
        Kind::Whole { .. } | Kind::Number { .. } | Kind::File | Kind::Script => None,
    }
}

/// A first sweep of `field`: values worth seeing, less any that this experiment would refuse or
/// need another file for.
fn suggest(experiment: &Experiment, field: &Field) -> Axis {
    let kind = &field.setting.kind;
    let mut values = few_values(kind).unwrap_or_else(|| match *kind {
        _ if field.key == "seed" => (1..=5).map(Value::Whole).collect(),
        Kind::Whole { min, default, .. } => {
            (1..=5).map(|fifths| Value::Whole(min.max(default * fifths / 5))).collect()
        }
        Kind::Number { min, max, .. } => (0..=10)
            .map(|tenths| {
                Value::Number(((min + (max - min) * f64::from(tenths) / 10.0) * 1e6).round() / 1e6)
            })
            .collect(),
        _ => Vec::new(),
    });
    values.dedup();
    values.retain(|value| {
        let alone = experiment.amended(&[Entry::new(&field.key, value)]);
        alone.is_ok_and(|alone| alone.plan().missing_table() == experiment.plan().missing_table())
    });
    // Evenly thinned, where so many would take the other axes past the limit.
    let others: usize = experiment.axes().iter().map(|axis| axis.values.len()).product();
    let room = (limits::POINTS / (others * (experiment.arms().len() + 1))).max(2);
    let values = values.iter().step_by(values.len().div_ceil(room).max(1)).cloned().collect();
    Axis { key: field.key.clone(), values }
}

#[cfg(test)]
mod tests {
    use turncoat_lab::{builtin, link};

    use super::*;

    fn keys(experiment: &Experiment) -> Vec<&str> {
        experiment.axes().iter().map(|axis| axis.key.as_str()).collect()
    }

    #[test]
    fn any_setting_with_a_seat_can_be_the_x_axis_or_the_series_and_keeps_its_link() {
        // One of each shape: a sweep, two sweeps, arms, baselines with training, a field, and scripts.
        let shapes = [
            "raiders-accuracy",
            "saboteur-ratios",
            "werewolf-search",
            "werewolf-learning",
            "werewolf-tournament",
            "raiders-starters",
        ];
        for base in shapes.map(|name| builtin::open(name).unwrap()) {
            for (field, slot) in base.open_fields().flat_map(|field| [(field, 0), (field, 1)]) {
                let changed = apply(&base, &choose_axis(&base, slot, &field.key));
                let changed = match changed {
                    Ok(changed) => changed,
                    Err(problem) if problem.message.key == "unseated-sweep" => continue,
                    Err(problem) => panic!("{}: {problem}", field.key),
                };
                assert_eq!(changed.plan().missing_table(), None);
                assert!(keys(&changed).contains(&field.key.as_str()));
                assert_eq!(link::open(&link::write(&changed)).unwrap().points(), changed.points());
            }
        }
    }

    #[test]
    fn choosing_the_series_as_x_axis_swaps_them() {
        let base = builtin::open("raiders-readings").unwrap();
        let swapped = apply(&base, &choose_axis(&base, 0, "rules.reading")).unwrap();
        assert_eq!(keys(&swapped), ["rules.reading", "subject.estimator.known"]);
    }

    #[test]
    fn a_village_of_ones_own_starts_as_the_standard_one() {
        let base = builtin::open("werewolf-learning").unwrap();
        let own = apply(&base, &[Entry::new("rules.village", "custom")]).unwrap();
        assert_eq!(own.value("rules.roles.villager"), Some(&Value::Whole(2)));
    }

    #[test]
    fn a_new_estimator_brings_its_own_x_axis() {
        let base = builtin::open("raiders-accuracy").unwrap();
        let noisy = apply(&base, &[Entry::new("subject.estimator.kind", "noisy")]).unwrap();
        assert_eq!(keys(&noisy), ["subject.estimator.p"]);
    }
}
