//! Expanding sweeps and arms into the points to play.

use turncoat_core::oracles::{known, noisy};
use turncoat_core::setting::{Kind, Scope, Settings, Value};
use turncoat_core::{Message, message, tr};

use super::checks::check_point;
use super::design::{Arm, Axis, Design};
use super::layout::Layout;
use crate::engine::Schedule;
use crate::limits;
use crate::registry::RegisteredGame;
use crate::schema::{Field, UNSET};
use crate::script::SCRIPT;

/// One value for every setting, at which many games are played.
#[derive(Clone, Debug, PartialEq)]
pub struct Point {
    /// The words that set the point apart from the others.
    pub label: String,
    /// The settings that set it apart, which are its arm's, its swept values, and those in
    /// which a pinned run differs from the current one.
    pub varied: Settings,
    /// Every setting that applies to it.
    pub settings: Settings,
    /// Its index in [`Layout::ticks`]. A baseline to which the x axis does not apply has none.
    pub tick: Option<usize>,
    /// Its index in [`Layout::series`].
    pub series: usize,
    /// Whether it is only there to compare the others with.
    pub baseline: bool,
    /// The index of its arm, if it has one.
    pub(super) arm: Option<usize>,
    /// The index of its pin, if it belongs to a pinned run.
    pub(super) pin: Option<usize>,
    /// The key that its arm's `best_of` names.
    pub(crate) best_of: Option<String>,
    /// The settings for each option of that key but the first.
    pub(crate) rivals: Vec<Settings>,
}

impl Point {
    /// The estimator that its subject is scored on.
    pub fn estimator(&self) -> Option<&str> {
        Scope::new(&self.settings).name("subject.estimator.kind")
    }

    /// Whether the subject is told things by an oracle, in place of an estimator.
    pub fn is_told(&self) -> bool {
        [known::ENTRY, noisy::ENTRY]
            .iter()
            .any(|oracle| self.estimator() == Some(oracle.choice.name))
    }

    /// Whether the same player sits in every seat, because none is set apart from the others.
    pub fn has_one_kind_of_player(&self) -> bool {
        has_one_kind_of_player(&self.settings)
    }

    /// Whether its subject is trained before it is measured.
    pub fn learns(&self) -> bool {
        Schedule::of(&self.settings).is_some()
    }

    /// Whether it belongs to a pinned run, and not to the current settings.
    pub fn is_pinned(&self) -> bool {
        self.pin.is_some()
    }

    /// Whether it plays the same games as `other`.
    pub(super) fn plays_as(&self, other: &Self) -> bool {
        self.settings == other.settings && self.rivals == other.rivals
    }

    /// Whether it has the same value as `other` on each of `axes` that applies to both.
    pub(crate) fn agrees_on(&self, axes: &[Axis], other: &Self) -> bool {
        axes.iter().all(|axis| match (self.varied.get(&axis.key), other.varied.get(&axis.key)) {
            (Some(ours), Some(theirs)) => ours == theirs,
            _ => true,
        })
    }
}

/// Whether `settings` are known to leave every seat to `others.agent`.
pub(super) fn has_one_kind_of_player(settings: &Settings) -> bool {
    let sets_seats_apart = |(key, value): (&String, &Value)| match value {
        Value::Name(agent) => {
            key.ends_with(".agent") && key != "others.agent" && agent != UNSET.name
        }
        Value::Whole(entrants) => key.starts_with("field.") && *entrants > 0,
        _ => false,
    };
    settings.contains_key("subject.agent") && !settings.iter().any(sets_seats_apart)
}

/// What a design expands into.
pub(super) struct Expansion {
    /// How the points are arranged on a chart.
    pub layout: Layout,
    /// The points, in sweep order.
    pub points: Vec<Point>,
}

/// What separates the parts of a point's label or of a series' name.
pub(super) const LABEL_SEPARATOR: &str = " · ";

/// A swept setting.
#[derive(Clone, Copy)]
struct Sweep<'a> {
    /// The setting's field.
    field: &'a Field,
    /// The values that it takes.
    values: &'a [Value],
}

/// One value of one swept setting.
struct SweptValue<'a> {
    /// The setting's field.
    field: &'a Field,
    /// The value.
    value: &'a Value,
    /// The index of the value among those of its sweep.
    index: usize,
}

/// The settings that are played for one point.
struct Alternatives {
    /// The point's own settings.
    first: Settings,
    /// The settings for each other option of its arm's `best_of`.
    rivals: Vec<Settings>,
}

/// Returns a checked point for each arm of `design` at each combination of its swept values, and
/// the layout of their chart.
pub(super) fn expand(game: &RegisteredGame, design: &Design) -> Result<Expansion, Message> {
    let sweeps: Vec<Sweep<'_>> = design
        .axes
        .iter()
        .filter_map(|axis| {
            Some(Sweep { field: game.schema().field(&axis.key)?, values: &axis.values })
        })
        .collect();
    // Baselines need something to be compared with. If there are no other arms, that is the
    // experiment as it stands, which has no index among the arms.
    let mut arm_indices: Vec<Option<usize>> = Vec::new();
    if design.has_only_baseline_arms() {
        arm_indices.push(None);
    }
    arm_indices.extend((0..design.arms.len()).map(Some));
    let combinations = count_combinations(&sweeps, arm_indices.len())?;
    check_labels(design)?;

    let arms_are_x_axis = design.along_arms && !design.has_only_baseline_arms();
    let x_sweep = if arms_are_x_axis { None } else { sweeps.first() };
    let layout = match x_sweep {
        Some(sweep) => Layout::along_sweep(sweep.field, sweep.values, design),
        None => Layout::along_arms(design),
    };
    let mut builder = PointBuilder { game, design, sweep_is_x_axis: x_sweep.is_some(), layout };
    let mut points = Vec::new();
    for arm_index in arm_indices {
        for number in 0..combinations {
            if let Some(point) = builder.build(arm_index, &combination(&sweeps, number))? {
                points.push(point);
            }
        }
    }
    check_count(&points)?;
    Ok(Expansion { layout: builder.layout, points })
}

/// Builds the points of one design, and gives each its place on the chart.
struct PointBuilder<'a> {
    /// The game that is played.
    game: &'a RegisteredGame,
    /// The design that is expanded.
    design: &'a Design,
    /// Whether the first sweep goes along the x axis. Otherwise the arms do.
    sweep_is_x_axis: bool,
    /// The layout, which gains a series whenever a point needs a new one.
    layout: Layout,
}

impl PointBuilder<'_> {
    /// Builds the point of one arm at the `swept` values, unless it would repeat an earlier point.
    fn build(
        &mut self,
        arm_index: Option<usize>,
        swept: &[SweptValue<'_>],
    ) -> Result<Option<Point>, Message> {
        let arm = arm_index.map(|index| self.design.arms[index].clone()).unwrap_or_default();
        let mut given = self.design.settings.clone();
        for SweptValue { field, value, .. } in swept {
            given.insert(field.key.clone(), Value::clone(value));
        }
        given.extend(arm.settings.clone());
        let Alternatives { first: settings, rivals } = alternatives(self.game, &arm, given)?;

        // A sweep that does not apply here would only repeat the point, so only its first value
        // counts.
        let applies = |swept: &SweptValue<'_>| {
            settings.contains_key(&swept.field.key) && !arm.decides(&swept.field.key)
        };
        if swept.iter().any(|value| !applies(value) && value.index > 0) {
            return Ok(None);
        }

        let mut varied = arm.settings.clone();
        // A script is too long for a column, and its arm has a label.
        varied.remove(SCRIPT.key);
        let mut names = Vec::new();
        if arm_index.is_some() && (self.sweep_is_x_axis || arm.baseline) {
            names.push(tr(&arm.label));
        }
        let mut tick = if self.sweep_is_x_axis { None } else { self.tick_of_arm(&arm) };
        for (axis, swept_value) in swept.iter().enumerate().filter(|(_, value)| applies(value)) {
            varied.insert(swept_value.field.key.clone(), swept_value.value.clone());
            if axis == 0 && self.sweep_is_x_axis {
                tick = Some(swept_value.index);
            } else {
                names.push(series_name(swept_value.field, swept_value.value));
            }
        }

        let series = self.layout.series_index(names.join(LABEL_SEPARATOR));
        if let Some(tick) = tick {
            names.insert(0, self.layout.ticks[tick].label.clone());
        }
        Ok(Some(Point {
            label: names.join(LABEL_SEPARATOR),
            varied,
            settings,
            tick,
            series,
            baseline: arm.baseline,
            arm: arm_index,
            pin: None,
            best_of: arm.best_of,
            rivals,
        }))
    }

    /// Returns the tick of `arm` on an x axis of arms. A baseline has none.
    fn tick_of_arm(&self, arm: &Arm) -> Option<usize> {
        if arm.baseline {
            return None;
        }
        let label = tr(&arm.label);
        Some(self.layout.ticks.iter().position(|tick| tick.label == label).unwrap_or(0))
    }
}

/// Resolves and checks the `given` settings, once for each option of the `best_of` of `arm`.
fn alternatives(
    game: &RegisteredGame,
    arm: &Arm,
    mut given: Settings,
) -> Result<Alternatives, Message> {
    let mut all = Vec::new();
    if let Some(key) = &arm.best_of
        && let Some(field) = game.schema().field(key)
    {
        let Kind::Choice { options, .. } = &field.setting.kind else {
            return Err(message!(
                "bad-best-of",
                "best_of can't be \"{key}\": it takes a setting that is chosen by name.",
                key
            ));
        };
        for option in options.iter() {
            given.insert(key.clone(), Value::Name(option.name.to_owned()));
            all.push(game.resolve(&given));
        }
    } else {
        all.push(game.resolve(&given));
    }
    // Where the choice does not apply, every option gives the same settings.
    all.dedup();
    for settings in &all {
        check_point(game.spec(), settings)?;
    }
    let first = all.remove(0);
    Ok(Alternatives { first, rivals: all })
}

/// Refuses too many points. Each option of a `best_of` counts as one.
pub(super) fn check_count(points: &[Point]) -> Result<(), Message> {
    check_size(points.iter().map(|point| 1 + point.rivals.len() as u64).sum())
}

fn check_size(count: u64) -> Result<(), Message> {
    let most = limits::POINTS as u64;
    if count <= most {
        return Ok(());
    }
    Err(message!(
        "many-points",
        "The sweep has {count} points; at most {most} are allowed.",
        count,
        most
    ))
}

/// Counts the combinations of swept values, and refuses too many for this number of `arms`.
fn count_combinations(sweeps: &[Sweep<'_>], arms: usize) -> Result<usize, Message> {
    if sweeps.len() > limits::AXES {
        return Err(message!(
            "many-axes",
            "The sweep has {count} settings; at most {most} are allowed.",
            count = sweeps.len(),
            most = limits::AXES,
        ));
    }
    let combinations: u64 = sweeps.iter().map(|sweep| sweep.values.len() as u64).product();
    check_size(combinations * arms as u64)?;
    Ok(combinations as usize)
}

/// Refuses an arm whose label is empty, or is that of an earlier arm.
fn check_labels(design: &Design) -> Result<(), Message> {
    for (index, arm) in design.arms.iter().enumerate() {
        let is_taken = design.arms[..index].iter().any(|earlier| earlier.label == arm.label);
        if arm.label.is_empty() || is_taken {
            let number = index + 1;
            return Err(message!("arm-label", "Arm {number} needs a label of its own.", number));
        }
    }
    Ok(())
}

/// Returns the value of each sweep in the combination with this `number`. The last sweep changes
/// fastest, as the last digit of a number does.
fn combination<'a>(sweeps: &[Sweep<'a>], number: usize) -> Vec<SweptValue<'a>> {
    let mut swept = Vec::new();
    let mut remaining = number;
    for &Sweep { field, values } in sweeps.iter().rev() {
        let index = remaining % values.len();
        remaining /= values.len();
        swept.push(SweptValue { field, value: &values[index], index });
    }
    swept.reverse();
    swept
}

/// Names a series after a swept `value`. A bare "Yes" or "3" would say nothing beside a line, so
/// those follow the title of their `field`.
fn series_name(field: &Field, value: &Value) -> String {
    match field.setting.kind {
        Kind::Choice { .. } => field.show(value),
        _ => format!("{}: {}", field.title(), field.show(value)),
    }
}
