//! Pinned runs: earlier settings that are played beside the current ones.
//!
//! A pin holds all of its own settings, so that no later change reaches them. It shares the sweeps,
//! the arms, the games and the seed with the current settings, so that each of its points has one
//! to be compared with. In a file or a link, it is written as its differences from those settings.

use turncoat_core::setting::Settings;
use turncoat_core::{Message, message};

use super::differences::SAMPLING_KEYS;
use super::keys::{find_field, list_item, parse_keys, read_setting};
use super::{Axis, Design, Experiment};
use crate::input::{Entry, parse_text};
use crate::limits;
use crate::problem::{Problem, quoted};
use crate::registry::{ALL_GAMES, RegisteredGame};
use crate::schema::Schema;

/// The key of the label that the current settings have beside the pinned ones.
pub(super) const CURRENT_LABEL_KEY: &str = "current_label";

/// The settings of one pinned run.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Pin {
    /// The reader's name for the run. If it is empty, the run is labelled by what differs.
    pub label: String,
    /// What the run has in place of [`Design::settings`], without the [`SAMPLING_KEYS`].
    pub settings: Settings,
}

impl Pin {
    /// Pins the shared `settings` of a design.
    pub fn of(settings: &Settings) -> Self {
        let mut settings = settings.clone();
        settings.retain(|key, _| !SAMPLING_KEYS.contains(&key.as_str()));
        Self { label: String::new(), settings }
    }

    /// Reads one of the pin's keys, in a design that has these `axes`.
    fn read(
        &mut self,
        schema: &Schema,
        axes: &[Axis],
        key: &str,
        text: &str,
    ) -> Result<(), Message> {
        match key {
            "label" => self.label = parse_text(key, text, limits::LABEL_CHARS)?,
            "defaults" => {
                for key in parse_keys(schema, text)? {
                    self.settings.remove(&key);
                }
            }
            _ => {
                let key = find_field(schema, key)?.key.as_str();
                if SAMPLING_KEYS.contains(&key) || axes.iter().any(|axis| axis.key == key) {
                    return Err(message!(
                        "shared-in-pin",
                        "A pinned run can't set {key}. It shares the games, the seed and the swept \
                         settings with the current run.",
                        key = quoted(key)
                    ));
                }
                read_setting(schema, &mut self.settings, key, text)?;
            }
        }
        Ok(())
    }
}

fn several_games() -> Message {
    message!(
        "pin-of-parts",
        "A run of several games can't be pinned. Open one of its games, and pin that."
    )
}

fn too_many_pins() -> Message {
    let most = limits::PINS;
    message!("many-pins", "At most {most} runs can be pinned. Remove one of them first.", most)
}

impl Design {
    /// Reads the entries under `pins`, which must come after all others. A new pin starts from the
    /// current settings.
    pub(super) fn read_pins(&mut self, schema: &Schema, entries: &[Entry]) -> Result<(), Problem> {
        for entry in entries {
            let Some(numbered_key) = entry.key.strip_prefix("pins.") else { continue };
            self.read_pin_entry(schema, numbered_key, &entry.value)
                .map_err(|message| Problem::at(entry.line, message))?;
        }
        if self.pins.is_empty() {
            if let Some(entry) = entries.iter().find(|entry| entry.key == CURRENT_LABEL_KEY) {
                let why = message!(
                    "label-without-pin",
                    "{key} would have no effect: it applies only beside a pinned run.",
                    key = CURRENT_LABEL_KEY
                );
                return Err(Problem::at(entry.line, why));
            }
            self.current_label.clear();
        }
        Ok(())
    }

    /// Reads `text` as the value of a key such as `1.label`.
    fn read_pin_entry(
        &mut self,
        schema: &Schema,
        numbered_key: &str,
        text: &str,
    ) -> Result<(), Message> {
        if schema.game.choice == ALL_GAMES {
            return Err(several_games());
        }
        let known_pins = self.pins.len();
        let (_, key) = list_item("pins", &mut self.pins, numbered_key)?;
        if self.pins.len() > limits::PINS {
            return Err(too_many_pins());
        }
        if self.pins.len() > known_pins {
            self.pins[known_pins] = Pin::of(&self.settings);
        }
        let (pin, _) = list_item("pins", &mut self.pins, numbered_key)?;
        pin.read(schema, &self.axes, key, text)
    }

    /// Fits the pins to the sweeps, which were those of `earlier` before a change.
    pub(super) fn carry_pins_over(&mut self, game: &RegisteredGame, earlier: &Self) {
        let first_point = |settings: &Settings, axes: &[Axis]| {
            let mut given = settings.clone();
            given.extend(axes.iter().map(|axis| (axis.key.clone(), axis.values[0].clone())));
            game.resolve(&given)
        };
        let mut pins = std::mem::take(&mut self.pins);
        for pin in &mut pins {
            // A setting whose sweep has ended is fixed at the same value in every run.
            let kept_axes: Vec<Axis> =
                self.axes.iter().filter(|axis| earlier.sweeps(&axis.key)).cloned().collect();
            let fixed = Pin::of(&self.settings).settings;
            pin.settings.extend(fixed.into_iter().filter(|(key, _)| earlier.sweeps(key)));

            // A new sweep can change another key's default, as a role's count implies a village of
            // one's own. The pin then spells out the value that it had.
            let before = first_point(&pin.settings, &kept_axes);
            let after = first_point(&pin.settings, &self.axes);
            for (key, value) in before {
                let follows_sweep = key == "sets.games" || key.ends_with(".kind");
                if !follows_sweep && after.get(&key).is_some_and(|new| *new != value) {
                    pin.settings.insert(key, value);
                }
            }
            pin.settings.retain(|key, _| !self.sweeps(key));
        }
        self.pins = pins;
    }
}

impl Experiment {
    /// Returns this experiment with its current settings pinned. After a change, they are played
    /// beside the new ones and compared with them. Until then, nothing more is played.
    ///
    /// # Errors
    /// If the experiment is on several games, or has too many pins or points for another pin.
    pub fn pinned(&self) -> Result<Self, Problem> {
        if self.has_parts() {
            return Err(several_games().into());
        }
        if self.waiting_pin().is_some() {
            return Ok(self.clone());
        }
        if self.design.pins.len() >= limits::PINS {
            return Err(too_many_pins().into());
        }
        let current = self.points.iter().filter(|point| !point.is_pinned());
        let count: usize = current.chain(self.points()).map(|point| 1 + point.rivals.len()).sum();
        if count > limits::POINTS {
            return Err(message!(
                "big-pin",
                "This run is too large to pin: the chart would have {count} points, and at most \
                 {most} are allowed. Compare fewer values first.",
                count,
                most = limits::POINTS
            )
            .into());
        }
        let mut design = self.design.clone();
        let label = std::mem::take(&mut design.current_label);
        design.pins.push(Pin { label, ..Pin::of(&design.settings) });
        self.redesigned(design, &[])?.check_link_length()
    }

    /// Returns this experiment without the pin that has this `index`, if it has such a pin.
    ///
    /// # Errors
    /// If what is left is not a valid experiment.
    pub fn without_pin(&self, index: usize) -> Result<Self, Problem> {
        let mut design = self.design.clone();
        if index < design.pins.len() {
            design.pins.remove(index);
        }
        if design.pins.is_empty() {
            design.current_label.clear();
        }
        self.redesigned(design, &[])
    }

    /// The label of each pinned run, which `pins.N.label` changes.
    pub fn pin_labels(&self) -> &[String] {
        &self.pin_summary.pin_labels
    }

    /// The label of the current settings, if a pinned run is played beside them. The key
    /// `current_label` changes it.
    pub fn current_label(&self) -> Option<&str> {
        self.points.iter().any(|point| point.is_pinned()).then_some(&self.pin_summary.current_label)
    }

    /// The index of the pin that does not yet differ from the current settings, if there is one.
    pub fn waiting_pin(&self) -> Option<usize> {
        self.pin_summary.waiting
    }

    /// Pairs each point with those of the first pinned run that have its arm and its swept values.
    /// It has several such points only if a sweep does not apply to it.
    pub(crate) fn pinned_counterparts(&self, index: usize) -> Vec<usize> {
        let point = &self.points[index];
        let first_pin = self.points.iter().find_map(|point| point.pin);
        if point.pin == first_pin {
            return Vec::new();
        }
        let corresponds = |&other: &usize| {
            let other = &self.points[other];
            other.pin == first_pin && other.arm == point.arm && point.agrees_on(self.axes(), other)
        };
        (0..self.points.len()).filter(corresponds).collect()
    }

    /// The label of the pinned or the current run that the point with this `index` belongs to.
    pub(crate) fn run_label(&self, index: usize) -> &str {
        match self.points[index].pin {
            Some(pin) => &self.pin_summary.pin_labels[pin],
            None => &self.pin_summary.current_label,
        }
    }
}
