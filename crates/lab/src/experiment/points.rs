//! From sweeps and arms to the points to play, and their places on a chart.

use turncoat_core::setting::{Kind, Scope, Settings, Value};
use turncoat_core::{Message, message};

use super::design::Design;
use crate::limits;
use crate::schema::{Field, GUESTS, Schema, UNSET};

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
    pub(super) arm: Option<usize>,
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
    /// Whether the x axis is a scale, so that a line between points means something.
    pub fn is_numeric(&self) -> bool {
        self.ticks.len() > 1 && self.ticks.iter().all(|tick| tick.number.is_some())
    }
}

type Swept<'a> = (&'a Field, &'a [Value]);

pub(super) fn expand(schema: &Schema, design: &Design) -> Result<(Layout, Vec<Point>), Message> {
    let axes: Vec<Swept<'_>> = design
        .axes
        .iter()
        .filter_map(|axis| Some((schema.field(&axis.key)?, &axis.values[..])))
        .collect();
    let grid = grid_size(&axes, design.arms.len())?;
    check_labels(design)?;
    let mut layout = x_axis(&axes, design);
    let mut points = Vec::new();
    for number in 0..grid * design.arms.len().max(1) {
        let arm = design.arms.get(number / grid);
        let places = places(&axes, number % grid);
        let mut varied = arm.map(|arm| arm.settings.clone()).unwrap_or_default();
        let mut given = design.settings.clone();
        given.extend(
            axes.iter()
                .zip(&places)
                .map(|((field, values), &at)| (field.key.clone(), values[at].clone())),
        );
        given.extend(varied.clone());
        let settings = schema.resolve(&given);

        // An axis that doesn't apply here would only repeat the point: keep the first.
        let applies =
            |field: &Field| settings.contains_key(&field.key) && !varied.contains_key(&field.key);
        let live: Vec<bool> = axes.iter().map(|(field, _)| applies(field)).collect();
        if live.iter().zip(&places).any(|(&live, &at)| !live && at > 0) {
            continue;
        }
        let mut series: Vec<String> =
            arm.filter(|_| !axes.is_empty()).map(|arm| arm.label.clone()).into_iter().collect();
        for (nth, &(field, values)) in axes.iter().enumerate().filter(|&(nth, _)| live[nth]) {
            varied.insert(field.key.clone(), values[places[nth]].clone());
            series.extend((nth > 0).then(|| series_name(field, &values[places[nth]])));
        }
        let tick = if axes.is_empty() { Some(number) } else { live[0].then(|| places[0]) };
        let name = series.join(" · ");
        let label: Vec<&str> = tick
            .map(|at| layout.ticks[at].label.as_str())
            .into_iter()
            .chain(series.iter().map(String::as_str))
            .collect();
        let label = label.join(" · ");
        let series = layout.series.iter().position(|known| *known == name).unwrap_or_else(|| {
            layout.series.push(name);
            layout.series.len() - 1
        });
        check_seats(schema, &settings)?;
        points.push(Point {
            label,
            varied,
            settings,
            tick,
            series,
            arm: arm.map(|_| number / grid),
        });
    }
    Ok((layout, points))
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
    let (count, most) = (grid * arms.max(1) as u64, limits::POINTS as u64);
    if count > most {
        return Err(message!(
            "many-points",
            "The sweep has {count} points; at most {most} are allowed.",
            count,
            most
        ));
    }
    Ok(grid as usize)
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
fn x_axis(axes: &[Swept<'_>], design: &Design) -> Layout {
    let named = |label: String| Tick { label, number: None };
    let (x_title, ticks) = match axes.first() {
        Some((field, values)) => {
            // Seeds are names that happen to be numbers.
            let number = |value: &Value| value.as_f64().filter(|_| field.key != "seed");
            let tick = |value: &Value| Tick { label: field.show(value), number: number(value) };
            (field.title(), values.iter().map(tick).collect())
        }
        None if design.arms.is_empty() => {
            (String::new(), vec![named(message!("all-games", "All games").to_string())])
        }
        None => (String::new(), design.arms.iter().map(|arm| named(arm.label.clone())).collect()),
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

/// Refuses a table that can't be dealt, or seats that it doesn't have.
fn check_seats(schema: &Schema, settings: &Settings) -> Result<(), Message> {
    let (game, top) = (schema.game, Scope::new(settings));
    let cast = (game.cast)(&top.table("rules"))?;
    let dealt: Vec<&str> = game
        .roles
        .iter()
        .zip(&cast)
        .filter(|&(_, &count)| count > 0)
        .map(|(role, _)| role.name)
        .collect();
    if let Some(role) =
        top.name("subject.role").filter(|role| *role != "any" && !dealt.contains(role))
    {
        let dealt = dealt.join(", ");
        return Err(message!(
            "undealt-role",
            "subject.role can't be \"{role}\": this table deals only {dealt}.",
            role,
            dealt
        ));
    }
    let (guests, most) =
        (top.table("guests"), cast.iter().map(|&count| u64::from(count)).sum::<u64>() - 1);
    let count = guests.whole(&GUESTS);
    if guests.name("agent") != Some(UNSET.name) && count > most {
        return Err(message!(
            "many-guests",
            "guests.count can't be \"{count}\": there are {most} seats besides the subject's.",
            count,
            most
        ));
    }
    Ok(())
}
