//! The charts that are drawn as lines of readings: their lines, axes and titles.

use turncoat_core::stats::Estimate;
use turncoat_core::{message, text, tr};

use super::breakdown::{share_tick, tick};
use super::{Column, Report};
use crate::experiment::{Chart, Layout, Tick};
use crate::order::sorted_by;
use crate::words::with_margin;

/// A chart of shares, as lines of readings.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Profile {
    /// What the readings are.
    pub title: String,
    /// Its x axis.
    pub layout: Layout,
    /// From back to front.
    pub lines: Vec<Line>,
}

/// Readings that belong together.
#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    /// What to call it.
    pub name: String,
    /// How it is drawn.
    pub stroke: Stroke,
    /// Its readings.
    pub readings: Vec<Reading>,
}

/// How a [`Line`] is drawn, and in which series' colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stroke {
    /// Joined up, where the x axis is a scale.
    Joined(usize),
    /// As lone points, each with its name beside it.
    Lone(usize),
    /// Nothing measured: only there to compare with.
    Guide,
}

/// One measured share.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    /// Where it is on the x axis.
    pub tick: Tick,
    /// What was measured.
    pub value: Estimate,
    /// The point that it is of.
    pub row: usize,
}

impl Report {
    /// An oracle's points make a curve. Each real estimator stands alone, at the accuracy it earned.
    fn knowledge(&self) -> Vec<Line> {
        let (experiment, mut lines) = (&self.experiment, Vec::<Line>::new());
        for (row, (point, results)) in experiment.points().iter().zip(&self.rows).enumerate() {
            let Some(accuracy) = results.accuracy else { continue };
            let reading =
                Reading { tick: share_tick(accuracy.value), value: results.win_rate, row };
            let stroke = Stroke::Joined(point.series);
            match lines.iter_mut().find(|line| line.stroke == stroke) {
                _ if !point.is_told() => lines.push(Line {
                    name: experiment.short_label(row).to_owned(),
                    stroke: Stroke::Lone(point.series),
                    readings: vec![reading],
                }),
                Some(curve) => curve.readings.push(reading),
                None => {
                    let name = Some(experiment.layout().series[point.series].as_str())
                        .filter(|name| !name.is_empty());
                    lines.push(Line {
                        name: name.map_or_else(|| text!("Oracle"), str::to_owned),
                        stroke,
                        readings: vec![reading],
                    });
                }
            }
        }
        sorted_by(lines, |line| matches!(line.stroke, Stroke::Lone(_)).into())
    }

    /// A reading for each place on the x axis. It is worked out, not sampled, so it has no interval.
    fn exploitability(&self) -> Line {
        let (layout, points) = (self.experiment.layout(), self.experiment.points());
        let gauge =
            self.experiment.game().gauges.iter().position(|gauge| gauge.name == "exploitability");
        let reading = |(at, tick): (usize, &Tick)| {
            let (row, points) = (0..points.len())
                .filter(|&row| points[row].tick == Some(at))
                .find_map(|row| Some((row, self.rows[row].gauges[gauge?]?)))?;
            Some(Reading { tick: tick.clone(), value: Estimate::exactly(points / 100.0), row })
        };
        Line {
            name: text!("The solver's plan"),
            stroke: Stroke::Joined(0),
            readings: layout.ticks.iter().enumerate().filter_map(reading).collect(),
        }
    }

    /// The rows that have games, from the highest win rate down.
    pub(super) fn ranked(&self) -> Vec<usize> {
        sorted_by((0..self.rows.len()).filter(|&row| self.rows[row].rate.games > 0), |&row| {
            -self.rows[row].win_rate.value
        })
    }

    /// The chosen chart, if it is none of the first three.
    pub fn profile(&self) -> Profile {
        let chart = self.experiment.chart();
        let mut lines = match chart {
            Chart::Knowledge => self.knowledge(),
            Chart::Exploitability => vec![self.exploitability()],
            Chart::Ranking => {
                let reading = |(row, place): (usize, u32)| Reading {
                    tick: tick(format!("{place}. {}", self.rows[row].label), None),
                    value: self.rows[row].win_rate,
                    row,
                };
                vec![Line {
                    name: String::new(),
                    stroke: Stroke::Joined(0),
                    readings: self.ranked().into_iter().zip(1..).map(reading).collect(),
                }]
            }
            _ => {
                let lines = (0..self.rows.len())
                    .flat_map(|row| self.lines(row, chart))
                    .filter(|line| !line.readings.is_empty());
                let named = |(nth, line): (usize, Line)| {
                    let label = &self.rows[line.readings[0].row].label;
                    let chance = self
                        .experiment
                        .game()
                        .guessers
                        .last()
                        .is_some_and(|chance| tr(chance.label) == line.name);
                    let name = if matches!(chart, Chart::SetGauges | Chart::Guesses)
                        && self.rows.len() > 1
                    {
                        format!("{} · {label}", line.name)
                    } else {
                        line.name
                    };
                    Line {
                        name,
                        stroke: if chance { Stroke::Guide } else { Stroke::Joined(nth) },
                        readings: line.readings,
                    }
                };
                lines.enumerate().map(named).collect()
            }
        };

        let mut ticks: Vec<Tick> = Vec::new();
        for reading in lines.iter().flat_map(|line| &line.readings) {
            if !ticks.contains(&reading.tick) {
                ticks.push(reading.tick.clone());
            }
        }
        if matches!(chart, Chart::Knowledge | Chart::Calibration) {
            let least = ticks.iter().filter_map(|tick| tick.number).fold(0.0, f64::min);
            // A hair below zero still fits in the margin.
            ticks = (((least + 0.01) * 4.0).floor() as i32..=4)
                .map(|quarters| share_tick(f64::from(quarters) / 4.0))
                .collect();
        }
        if chart == Chart::Exploitability {
            ticks.clone_from(&self.experiment.layout().ticks);
        }
        if chart == Chart::Calibration {
            let exact = |value: f64| Reading {
                tick: share_tick(value),
                value: Estimate::exactly(value),
                row: 0,
            };
            lines.insert(
                0,
                Line {
                    name: message!("calibrated", "Just as sure as right").to_string(),
                    stroke: Stroke::Guide,
                    readings: vec![exact(0.0), exact(1.0)],
                },
            );
        }

        let (accuracy, in_set) =
            (message!("accuracy", "Accuracy"), message!("game-in-set", "Game of the set"));
        let (title, x_title) = match chart {
            Chart::Knowledge => (
                self.measure(),
                message!("measured-accuracy", "Accuracy: from guessing to knowing every side"),
            ),
            Chart::Exploitability => (
                message!("exploitability", "Exploitability"),
                message!("x-title", "{title}", title = &self.experiment.layout().x_title),
            ),
            Chart::Roles => (self.measure(), message!("own-role", "Its role")),
            Chart::Rounds => (accuracy, message!("round", "Day or round")),
            Chart::Calibration => (
                message!("came-true", "How often it was so"),
                message!("stated", "The chance that the belief gave"),
            ),
            Chart::SetWins => (self.measure(), in_set),
            Chart::SetAccuracy => (accuracy, in_set),
            Chart::Guesses => (
                message!("named-tactic", "How often it names its fellows' tactic"),
                message!("day", "Day"),
            ),
            Chart::SetGauges => (message!("share-of-games", "Share of its games as wolf"), in_set),
            _ => (self.measure(), message!("place", "Place")),
        };
        Profile {
            title: title.to_string(),
            layout: Layout { x_title: x_title.to_string(), ticks, series: Vec::new() },
            lines,
        }
    }
}

impl Profile {
    /// A row for each reading.
    pub(super) fn table(&self) -> Vec<Column> {
        let measured = self.lines.iter().filter(|line| line.stroke != Stroke::Guide);
        let readings = || {
            measured
                .clone()
                .flat_map(|line| line.readings.iter().map(move |reading| (line, reading)))
        };
        let column = |title: &str, numeric: bool, cell: fn((&Line, &Reading)) -> String| Column {
            heading: message!("x-title", "{title}", title),
            numeric,
            cells: readings().map(cell).collect(),
        };
        let columns = [
            column(&text!("Point"), false, |(line, _)| line.name.clone()),
            column(&self.layout.x_title, false, |(_, reading)| reading.tick.label.clone()),
            column(&self.title, true, |(_, reading)| with_margin(reading.value)),
        ];
        columns
            .into_iter()
            .filter(|column| column.cells.iter().any(|cell| !cell.is_empty()))
            .collect()
    }
}
