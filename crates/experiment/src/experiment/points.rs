//! From sweeps and arms to the points to play, and their places on a chart.

use turncoat_core::oracles::{known, noisy};
use turncoat_core::setting::{Kind, Scope, Settings, Value};
use turncoat_core::{Message, message, tr};

use super::design::{Arm, Design};
use super::seating;
use crate::engine::Schedule;
use crate::limits;
use crate::registry::RegisteredGame;
use crate::schema::Field;
use crate::script::SCRIPT;

/// One setting of everything, to be played many times.
#[derive(Clone, Debug, PartialEq)]
pub struct Point {
    /// What sets it apart, in words.
    pub label: String,
    /// What sets it apart: its arm's settings and its swept values.
    pub varied: Settings,
    /// Every setting that applies to it.
    pub settings: Settings,
    /// Its place in [`Layout::ticks`]; none for a baseline, to which the x axis doesn't apply.
    pub tick: Option<usize>,
    /// Its place in [`Layout::series`].
    pub series: usize,
    /// Whether it is only there to compare the others with.
    pub baseline: bool,
    pub(super) arm: Option<usize>,
    /// For an arm's `best_of`: its key, and the settings for each of its other options.
    pub(crate) best_of: Option<String>,
    pub(crate) rivals: Vec<Settings>,
}

impl Point {
    /// The estimator that its subject is scored on.
    pub fn estimator(&self) -> Option<&str> {
        Scope::new(&self.settings).name("subject.estimator.kind")
    }

    /// Whether that estimator is an oracle.
    pub fn is_told(&self) -> bool {
        [known::ENTRY, noisy::ENTRY]
            .iter()
            .any(|oracle| self.estimator() == Some(oracle.choice.name))
    }

    /// Whether its subject is trained before it is measured.
    pub fn learns(&self) -> bool {
        Schedule::of(&self.settings).is_some()
    }
}

/// A place on the x axis.
#[derive(Clone, Debug, PartialEq)]
pub struct Tick {
    /// Its label.
    pub label: String,
    /// Its position, on an axis of numbers.
    pub number: Option<f64>,
}

/// How an experiment's points are arranged on a chart.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Layout {
    /// The x axis's title; empty if nothing is swept.
    pub x_title: String,
    /// The places on the x axis.
    pub ticks: Vec<Tick>,
    /// The series' names. A lone series has an empty one.
    pub series: Vec<String>,
}

impl Layout {
    /// What to call a series that has no name.
    pub const UNNAMED: &str = "Simulated here";

    /// What to call the series with this place.
    pub fn series_name(&self, series: usize) -> String {
        Some(self.series[series].clone())
            .filter(|name| !name.is_empty())
            .unwrap_or_else(|| tr(Self::UNNAMED))
    }

    /// Whether the x axis is a scale, so that a line between points means something.
    pub fn is_numeric(&self) -> bool {
        self.ticks.len() > 1 && self.ticks.iter().all(|tick| tick.number.is_some())
    }
}

type Swept<'a> = (&'a Field, &'a [Value]);

pub(super) fn expand(
    game: &RegisteredGame,
    design: &Design,
) -> Result<(Layout, Vec<Point>), Message> {
    let axes: Vec<Swept<'_>> = design
        .axes
        .iter()
        .filter_map(|axis| Some((game.schema().field(&axis.key)?, &axis.values[..])))
        .collect();
    // With nothing but baselines for arms, the experiment as it stands is what they are baselines to.
    let plain = design.arms.iter().all(|arm| arm.baseline).then_some(None);
    let arms: Vec<Option<usize>> =
        plain.into_iter().chain((0..design.arms.len()).map(Some)).collect();
    let grid = grid_size(&axes, arms.len())?;
    check_labels(design)?;
    let x = axes.first().filter(|_| !design.along_arms || plain.is_some());
    let mut layout = x_axis(x, design);
    let mut points: Vec<Point> = Vec::new();
    for number in 0..grid * arms.len() {
        let (index, places) = (arms[number / grid], places(&axes, number % grid));
        let arm = index.map(|at| design.arms[at].clone()).unwrap_or_default();
        let mut given = design.settings.clone();
        given.extend(
            axes.iter()
                .zip(&places)
                .map(|((field, values), &at)| (field.key.clone(), values[at].clone())),
        );
        given.extend(arm.settings.clone());
        let (settings, rivals) = contenders(game, &arm, given)?;

        // An axis that doesn't apply here would only repeat the point: keep the first.
        let applies = |key: &String| {
            settings.contains_key(key)
                && !arm.settings.contains_key(key)
                && arm.best_of.as_ref() != Some(key)
        };
        let live: Vec<bool> = axes.iter().map(|(field, _)| applies(&field.key)).collect();
        if live.iter().zip(&places).any(|(&live, &at)| !live && at > 0) {
            continue;
        }
        let named = index.is_some() && (x.is_some() || arm.baseline);
        let (mut varied, mut series) =
            (arm.settings, Vec::from_iter(named.then(|| tr(&arm.label))));
        // A script is too long for a column, and its arm has a label.
        varied.remove(SCRIPT.key);
        for (nth, &(field, values)) in axes.iter().enumerate().filter(|&(nth, _)| live[nth]) {
            varied.insert(field.key.clone(), values[places[nth]].clone());
            series
                .extend((nth > 0 || x.is_none()).then(|| series_name(field, &values[places[nth]])));
        }
        let tick = match x {
            Some(_) => live[0].then(|| places[0]),
            None => (!arm.baseline).then(|| {
                layout.ticks.iter().position(|tick| tick.label == tr(&arm.label)).unwrap_or(0)
            }),
        };
        let name = series.join(" · ");
        let label = tick
            .map(|at| layout.ticks[at].label.clone())
            .into_iter()
            .chain(series)
            .collect::<Vec<_>>()
            .join(" · ");
        let series = layout.series.iter().position(|known| *known == name).unwrap_or_else(|| {
            layout.series.push(name);
            layout.series.len() - 1
        });
        let (baseline, best_of) = (arm.baseline, arm.best_of);
        points.push(Point {
            label,
            varied,
            settings,
            tick,
            series,
            baseline,
            arm: index,
            best_of,
            rivals,
        });
    }
    check_count(&points)?;
    Ok((layout, points))
}

/// A point's checked settings, and those for the other options of its arm's `best_of`.
fn contenders(
    game: &RegisteredGame,
    arm: &Arm,
    mut given: Settings,
) -> Result<(Settings, Vec<Settings>), Message> {
    let field = arm.best_of.as_ref().and_then(|key| game.schema().field(key));
    let mut all = Vec::new();
    match field.map(|field| (&field.key, &field.setting.kind)) {
        None => all.push(game.resolve(&given)),
        Some((key, Kind::Choice { options, .. })) => {
            for option in options.iter() {
                given.insert(key.clone(), Value::Name(option.name.to_owned()));
                all.push(game.resolve(&given));
            }
        }
        Some((key, _)) => {
            return Err(message!(
                "bad-best-of",
                "best_of can't be \"{key}\": it takes a setting that is chosen by name.",
                key
            ));
        }
    }
    all.dedup();
    all.iter().try_for_each(|settings| seating::check(game.spec(), settings))?;
    Ok((all.remove(0), all))
}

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

fn grid_size(axes: &[Swept<'_>], arms: usize) -> Result<usize, Message> {
    if axes.len() > limits::AXES {
        let (count, most) = (axes.len(), limits::AXES);
        return Err(message!(
            "many-axes",
            "The sweep has {count} settings; at most {most} are allowed.",
            count,
            most
        ));
    }
    let grid: u64 = axes.iter().map(|(_, values)| values.len() as u64).product();
    check_size(grid * arms as u64).map(|()| grid as usize)
}

fn check_labels(design: &Design) -> Result<(), Message> {
    let labels: Vec<&str> = design.arms.iter().map(|arm| arm.label.as_str()).collect();
    match (0..labels.len()).find(|&at| labels[at].is_empty() || labels[..at].contains(&labels[at]))
    {
        Some(at) => {
            Err(message!("arm-label", "Arm {number} needs a label of its own.", number = at + 1))
        }
        None => Ok(()),
    }
}

/// Which value of each axis a cell of the grid has. The last axis turns fastest.
fn places(axes: &[Swept<'_>], mut cell: usize) -> Vec<usize> {
    let mut places = vec![0; axes.len()];
    for (place, (_, values)) in places.iter_mut().zip(axes).rev() {
        (*place, cell) = (cell % values.len(), cell / values.len());
    }
    places
}

/// The first swept setting; with none, the arms; with neither, whoever is measured.
fn x_axis(swept: Option<&Swept<'_>>, design: &Design) -> Layout {
    let named = |label: String| Tick { label, number: None };
    let (x_title, ticks) = match swept {
        Some((field, values)) => {
            // Seeds are names that happen to be numbers.
            let number = |value: &Value| value.as_f64().filter(|_| field.key != "seed");
            let tick = |value: &Value| Tick { label: field.show(value), number: number(value) };
            // With no seat set apart, the others are everyone.
            let mut keys = design.settings.keys().chain(design.axes.iter().map(|axis| &axis.key));
            let everyone = design.arms.is_empty()
                && !keys.any(|key| {
                    ["subject.", "seats.", "guests."].iter().any(|table| key.starts_with(table))
                });
            (
                if everyone { tr(field.setting.label) } else { field.title() },
                values.iter().map(tick).collect(),
            )
        }
        None if design.arms.iter().all(|arm| arm.baseline) => {
            (String::new(), vec![named(message!("all-games", "All games").to_string())])
        }
        None => (
            String::new(),
            design
                .arms
                .iter()
                .filter(|arm| !arm.baseline)
                .map(|arm| named(tr(&arm.label)))
                .collect(),
        ),
    };
    Layout { x_title, ticks, series: Vec::new() }
}

/// A bare "Yes" or "3" says nothing beside a line.
fn series_name(field: &Field, value: &Value) -> String {
    match field.setting.kind {
        Kind::Choice { .. } => field.show(value),
        _ => format!("{}: {}", field.title(), field.show(value)),
    }
}
