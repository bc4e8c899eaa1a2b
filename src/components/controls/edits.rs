//! What a control's change does to the experiment. This needs no browser, so it is tested natively.

use turncoat_core::setting::{Settings, Value};
use turncoat_core::{message, text, tr};
use turncoat_lab::{Axis, Entry, Experiment, Problem};

use super::axes;
use super::roles::Roles;

/// Something that a control can do to an experiment.
#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    /// Gives the setting `key` the value that `text` spells.
    Set { key: String, text: String },
    /// Sets the number of players or of one role. A sweep of another such number loses the values
    /// that no longer fit.
    Count { key: String, count: u64 },
    /// Gives each role that is not swept its standard count for the present number of players.
    StandardRoles,
    /// Sweeps `key` on the axis at `index`, where the x axis comes first. A key that names no
    /// setting removes that axis, and a key that is on another axis swaps the two.
    ChooseAxis { index: usize, key: String },
    /// Gives a sweep other values.
    Values(Entry),
}

impl Edit {
    /// `experiment` with this edit.
    pub fn apply(&self, experiment: &Experiment) -> Result<Experiment, Problem> {
        self.apply_after(experiment, &Settings::new())
    }

    /// `experiment` with this edit. A setting whose sweep it ends goes back to its value among the
    /// `earlier` settings, if it has one there.
    pub fn apply_after(
        &self,
        experiment: &Experiment,
        earlier: &Settings,
    ) -> Result<Experiment, Problem> {
        let changed = self.changed(experiment, earlier)?;
        check_arms(experiment, &changed)?;
        Ok(changed)
    }

    fn changed(&self, experiment: &Experiment, earlier: &Settings) -> Result<Experiment, Problem> {
        let roles = Roles::of(experiment);
        match (self, &roles) {
            (Self::Set { key, text }, Some(roles)) if *key == roles.method.key => {
                experiment.amended(&roles.switch_to(text))
            }
            (Self::Set { key, text }, _) => {
                let changed = experiment.amended(&[Entry::new(key, text)])?;
                Ok(axes::replace_lost_x_axis(experiment, &changed).unwrap_or(changed))
            }
            (Self::Count { key, count }, Some(roles)) => {
                experiment.amended(&roles.set_count(key, *count))
            }
            (Self::Count { key, count }, None) => experiment.amended(&[Entry::new(key, count)]),
            (Self::StandardRoles, _) => {
                experiment.amended(&roles.map(|roles| roles.standardise()).unwrap_or_default())
            }
            (Self::ChooseAxis { index, key }, _) => axes::choose(experiment, *index, key, earlier),
            (Self::Values(entry), _) => experiment.amended(std::slice::from_ref(entry)),
        }
    }

    /// Why this edit would be refused, in plain words. It costs about one change to the experiment.
    pub fn refusal(&self, experiment: &Experiment) -> Option<String> {
        let problem = match self {
            Self::ChooseAxis { key, .. } => axes::why_pointless(experiment, key),
            Self::Set { key, text } if !Roles::is_method(experiment, key) => {
                let changed = experiment.amended(&[Entry::new(key, text)]);
                changed.and_then(|changed| check_arms(experiment, &changed)).err()
            }
            _ => self.apply(experiment).err(),
        };
        Some(experiment.explain(&problem?.message))
    }

    /// Says what this edit did to the sweeps of `before` without being asked to.
    pub fn notice(&self, before: &Experiment, after: &Experiment) -> Option<String> {
        if matches!(self, Self::Values(_)) {
            return None;
        }
        let sentences: Vec<String> =
            before.axes().iter().filter_map(|axis| fate_of(axis, after)).collect();
        (!sentences.is_empty()).then(|| sentences.join(" "))
    }
}

/// Refuses a change that leaves one of an arm's own settings with no effect. The setting would be
/// dropped, and the arm's label would then name something that is not played.
fn check_arms(before: &Experiment, after: &Experiment) -> Result<(), Problem> {
    for (old, new) in before.arms().iter().zip(after.arms()) {
        let lost = old.settings.keys().find(|key| !new.settings.contains_key(*key));
        if let Some(field) = lost.and_then(|key| before.schema().field(key)) {
            return Err(message!(
                "arm-loses-setting",
                "“{arm}” has its own value for “{setting}”, which would then have no effect. \
                 Remove it under “Names on the chart” first, or start a new experiment.",
                arm = tr(&old.label),
                setting = field.full_title(),
            )
            .into());
        }
    }
    Ok(())
}

/// Says what has become of `axis` in the experiment `after` a change, unless it is as it was.
fn fate_of(axis: &Axis, after: &Experiment) -> Option<String> {
    let field = after.schema().field(&axis.key)?;
    let setting = field.full_title();
    if let Some(kept) = after.axes().iter().find(|other| other.key == axis.key) {
        let lost = axis.values.iter().filter(|value| !kept.values.contains(value));
        let values: Vec<String> = lost.map(Value::to_string).collect();
        return (!values.is_empty()).then(|| {
            let values = values.join(&text!(", "));
            text!("“{setting}” now leaves out what no longer fits: {values}.", setting, values)
        });
    }
    let roles = Roles::of(after).filter(|roles| roles.size.key == axis.key);
    let value = match (&roles, after.value(&axis.key)) {
        (Some(roles), _) => roles.deal.seats.to_string(),
        (None, Some(value)) => field.show(value),
        (None, None) => {
            return Some(text!("“{setting}” no longer applies, so it is not compared.", setting));
        }
    };
    Some(if roles.is_some() && !after.controls().contains(&axis.key) {
        text!(
            "The number of players is now held at {value}. Change it under “Seats and roles”.",
            value
        )
    } else {
        text!("“{setting}” is now held at {value}.", setting, value)
    })
}

/// Whether `experiment` sweeps the setting with this `key`.
pub fn is_swept(experiment: &Experiment, key: &str) -> bool {
    experiment.axes().iter().any(|axis| axis.key == key)
}
