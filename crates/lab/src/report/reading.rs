//! The findings of the charts that break a point's games down.

use turncoat_core::{Message, message, text};

use super::words::{percent, signed};
use super::{Comparison, Line, Reading, Report, Stroke};
use crate::{Chart, Tally};

/// More lines than this are not gone through one by one.
const MOST_TOLD: usize = 4;

pub(super) fn of(report: &Report, tally: &Tally) -> Option<Message> {
    let sentences = match report.experiment.chart() {
        Chart::Knowledge => knowledge(report),
        Chart::Ranking => return Some(ranking(report, tally)),
        Chart::SetAccuracy if report.rows.len() > 1 => overtaking(report),
        Chart::SetAccuracy
        | Chart::SetWins
        | Chart::SetGauges
        | Chart::Rounds
        | Chart::Exploitability => report.profile().lines.iter().filter_map(course).collect(),
        Chart::Guesses => guessing(&report.profile().lines).into_iter().collect(),
        Chart::Calibration => report.profile().lines.iter().filter_map(surest).collect(),
        _ => return None,
    };
    let text = sentences.iter().map(Message::to_string).collect::<Vec<_>>().join(" ");
    (1..=MOST_TOLD).contains(&sentences.len()).then(|| message!("finding-several", "{text}", text))
}

fn course(line: &Line) -> Option<Message> {
    let [first, .., last] = &line.readings[..] else { return None };
    let (name, from, to) = (&line.name, percent(first.value.value), percent(last.value.value));
    Some(match last.value.minus(&first.value).covers(0.0) {
        true => message!(
            "finding-flat",
            "“{name}” starts at {from} and ends at {to}, which could be chance.",
            name,
            from,
            to
        ),
        false => message!("finding-course", "“{name}” goes from {from} to {to}.", name, from, to),
    })
}

/// The first way of guessing on its first and best days, against the others on the first.
fn guessing(lines: &[Line]) -> Option<Message> {
    let [ours, open, chance] = lines else { return None };
    let best = ours.readings.iter().max_by(|a, b| a.value.low.total_cmp(&b.value.low));
    let [first, last, open, chance] =
        [ours.readings.first(), best, open.readings.first(), chance.readings.first()];
    Some(message!(
        "finding-guesses",
        "The estimate names the right tactic {from} of the time on day {first}, and {to} at best, \
         on day {last}. Blind chance gives {chance}, and a guess among the open tactics {open}.",
        from = percent(first?.value.value),
        first = &first?.tick.label,
        to = percent(last?.value.value),
        last = &last?.tick.label,
        chance = percent(chance?.value.value),
        open = percent(open?.value.value)
    ))
}

fn surest(line: &Line) -> Option<Message> {
    let top = line.readings.last().filter(|_| line.stroke != Stroke::Guide)?;
    Some(message!(
        "finding-surest",
        "When “{name}” gives {stated}, it is right {share} of the time.",
        name = &line.name,
        stated = &top.tick.label,
        share = percent(top.value.value)
    ))
}

/// For each oracle's curve: what lies between its ends, and how far the best real estimator gets.
fn knowledge(report: &Report) -> Vec<Message> {
    let lines = report.profile().lines;
    let x = |reading: &&Reading| reading.tick.number.unwrap_or(0.0);
    let sentence = |curve: &Line| {
        let Stroke::Joined(series) = curve.stroke else { return None };
        let ordered = crate::sorted_by(&curve.readings, x);
        let [least, .., most] = ordered[..] else { return None };
        let (name, gain) = (&curve.name, signed(most.value.value - least.value.value));
        let real = lines.iter().filter(|line| line.stroke == Stroke::Lone(series));
        Some(
            match real
                .max_by(|a, b| a.readings[0].value.value.total_cmp(&b.readings[0].value.value))
            {
                Some(best) => message!(
                    "finding-earned",
                    "{name}: being told all is worth {gain} points, and {best} earns {earned}.",
                    name,
                    gain,
                    best = &best.name,
                    earned = signed(best.readings[0].value.value - least.value.value)
                ),
                None => message!(
                    "finding-told",
                    "{name}: from {least} to {most} accuracy is worth {gain} points.",
                    name,
                    least = &least.tick.label,
                    most = &most.tick.label,
                    gain
                ),
            },
        )
    };
    lines.iter().filter_map(sentence).collect()
}

/// In each series: from which game its second point is at least as accurate as its first.
fn overtaking(report: &Report) -> Vec<Message> {
    let (layout, points) = (report.experiment.layout(), report.experiment.points());
    let sentence = |(series, name): (usize, &String)| {
        let mut own = (0..points.len()).filter(|&at| points[at].series == series);
        let rows = [own.next()?, own.next()?];
        let [first, second] =
            rows.map(|row| report.lines(row, Chart::SetAccuracy).remove(0).readings);
        let ahead = first
            .iter()
            .zip(&second)
            .rev()
            .take_while(|(first, second)| second.value.value >= first.value.value)
            .last();
        let [first, second] = rows.map(|row| {
            points[row].tick.map_or(&points[row].label, |tick| &layout.ticks[tick].label)
        });
        let name = if name.is_empty() { String::new() } else { format!("{name}: ") };
        Some(match ahead {
            Some((from, _)) => message!(
                "finding-overtakes",
                "{name}“{second}” stays ahead of “{first}” from games {games} on.",
                name,
                second,
                first,
                games = &from.tick.label
            ),
            None => message!(
                "finding-trails",
                "{name}“{second}” is still behind “{first}” when the set ends.",
                name,
                second,
                first
            ),
        })
    };
    layout.series.iter().enumerate().filter_map(sentence).collect()
}

/// The order, and which neighbours in it could be the other way round.
fn ranking(report: &Report, tally: &Tally) -> Message {
    let (ranked, rows) = (report.ranked(), &report.rows);
    let level = ranked
        .windows(2)
        .filter(|pair| !Comparison::new(tally, rows, pair[0], pair[1]).is_clear(ranked.len() - 1));
    let level: Vec<String> = level
        .map(|pair| {
            text!(
                "“{first}” and “{second}”",
                first = rows[pair[0]].label,
                second = rows[pair[1]].label
            )
        })
        .collect();
    let lead = message!(
        "finding-leads",
        "“{best}” comes first with {rate}, and “{second}” next with {next}.",
        best = &rows[ranked[0]].label,
        rate = percent(rows[ranked[0]].win_rate.value),
        second = &rows[ranked[1]].label,
        next = percent(rows[ranked[1]].win_rate.value)
    );
    match level.len() {
        0 => message!("finding-ranked", "{lead} Every place is clearly apart from the next.", lead),
        1..=MOST_TOLD => message!(
            "finding-ties",
            "{lead} Too close to call: {level}.",
            lead,
            level = level.join("; ")
        ),
        count => message!(
            "finding-many-ties",
            "{lead} {count} pairs of neighbours are too close to call.",
            lead,
            count
        ),
    }
}
