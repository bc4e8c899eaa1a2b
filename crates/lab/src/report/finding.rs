//! The result in one sentence, chosen by the shape of the experiment.

use turncoat_core::{Message, message, text, tr};

use super::words::{count, in_sentence, percent, points, signed, span};
use super::{Comparison, Luck, Report, clash, ranking, reading};
use crate::{Chart, Layout, Tally, script, sorted_by};

pub(super) fn of(report: &Report, tally: &Tally) -> Message {
    let layout = report.experiment.layout();
    let finder = Finder { report, tally };
    let special = match (layout.is_numeric(), layout.series.len()) {
        _ if report.rows.len() == 1 => Some(finder.single()),
        (false, 1) if report.rows.len() == 2 || finder.tries_a_script() => finder.pair(),
        (true, 1) => finder.trend(),
        _ if report.experiment.chart() == Chart::Heatmap => None,
        (true, _) => finder.crossing().or_else(|| finder.widest_gap()),
        (false, 1) if report.experiment.axes().is_empty() && report.rows.len() > 4 => {
            finder.ladder()
        }
        (false, _) => finder.duel(),
    };
    let luck = report.luck.as_ref().map(Luck::finding);
    luck.or_else(|| reading::of(report, tally))
        .or_else(|| ranking::of(report, tally))
        .or_else(|| clash::of(report, tally))
        .or(special)
        .unwrap_or_else(|| finder.best_and_worst())
}

struct Finder<'a> {
    report: &'a Report,
    tally: &'a Tally,
}

impl Finder<'_> {
    fn rate(&self, at: usize) -> f64 {
        self.report.rows[at].win_rate.value
    }

    /// What its author wants to know is what the script adds, whoever else is shown.
    fn tries_a_script(&self) -> bool {
        let mut scripted = self
            .report
            .experiment
            .points()
            .iter()
            .map(|point| script::of(&point.settings).is_some());
        scripted.next() == Some(true) && !scripted.any(|scripted| scripted)
    }

    /// A bare number says little without its axis.
    fn label(&self, at: usize) -> String {
        let label = &self.report.rows[at].label;
        match label.strip_prefix(self.tick(at)) {
            Some(series)
                if self.report.experiment.layout().is_numeric() && !self.tick(at).is_empty() =>
            {
                self.place(at) + series
            }
            _ => label.clone(),
        }
    }

    /// A point's place on a scale: "5 players", but "turning point t = 7".
    fn place(&self, at: usize) -> String {
        let (tick, setting) = (self.tick(at), self.setting());
        if setting.ends_with('s') || tick.ends_with('%') {
            text!("{tick} {setting}", tick, setting)
        } else {
            format!("{setting} = {tick}")
        }
    }

    fn tick(&self, at: usize) -> &str {
        let experiment = &self.report.experiment;
        experiment.points()[at].tick.map_or("", |tick| &experiment.layout().ticks[tick].label)
    }

    fn setting(&self) -> String {
        let title = &self.report.experiment.layout().x_title;
        in_sentence(title.rsplit(": ").next().unwrap_or(title))
    }

    fn series(&self, at: usize) -> String {
        let experiment = &self.report.experiment;
        experiment.layout().series_name(experiment.points()[at].series)
    }

    /// The points on the x axis, from left to right.
    fn along(&self) -> Vec<usize> {
        let (layout, points) = (self.report.experiment.layout(), self.report.experiment.points());
        let x = |at: usize| points[at].tick.and_then(|tick| layout.ticks[tick].number);
        sorted_by((0..points.len()).filter(|&at| x(at).is_some()), |&at| x(at).unwrap_or(0.0))
    }

    /// The higher of two points, the lower, and the one less the other.
    fn ordered(&self, a: usize, b: usize) -> (usize, usize, Comparison) {
        let (high, low) = if self.rate(a) >= self.rate(b) { (a, b) } else { (b, a) };
        (high, low, Comparison::new(self.tally, &self.report.rows, high, low))
    }

    fn single(&self) -> Message {
        let row = &self.report.rows[0];
        let (rate, games, span) =
            (percent(self.rate(0)), count(row.rate.games), span(row.win_rate));
        message!(
            "finding-single",
            "The win rate is {rate} over {games} games (95% interval {span}).",
            rate,
            games,
            span
        )
    }

    /// The second of two against the first.
    fn pair(&self) -> Option<Message> {
        let gap = self.report.rows[1].comparison?;
        let (size, span) = (signed(gap.difference.value), span(gap.difference));
        let measured = message!(
            "finding-pair",
            "The win rate is {from} for “{first}” and {to} for “{second}”: a difference of {size} \
             points (95% interval {span}).",
            from = percent(self.rate(0)),
            first = self.label(0),
            to = percent(self.rate(1)),
            second = self.label(1),
            size,
            span
        );
        Some(if gap.is_clear(1) {
            measured
        } else {
            message!("finding-pair-level", "{measured} That could be chance.", measured)
        })
    }

    /// From one end of a line to the other, unless the ends are level or the line goes well past them.
    fn trend(&self) -> Option<Message> {
        let along = self.along();
        let (&first, &last) = along.first().zip(along.last())?;
        let (high, _, gap) = self.ordered(last, first);
        let setting = self.setting();
        let (start, end, from, to) = (
            self.tick(first),
            self.tick(last),
            percent(self.rate(first)),
            percent(self.rate(last)),
        );
        let (size, span) = (points(gap.difference.value), span(gap.difference));
        let (top, bottom) =
            (self.rate(first).max(self.rate(last)), self.rate(first).min(self.rate(last)));
        let strays = along
            .iter()
            .map(|&at| self.report.rows[at].win_rate)
            .any(|rate| rate.low > top + 0.02 || rate.high < bottom - 0.02);
        (gap.is_clear(1) && !strays).then(|| match high == last {
            true => message!(
                "finding-rises",
                "As “{setting}” goes from {start} to {end}, the win rate rises from {from} to \
                 {to}: a gain of {size} points (95% interval {span}).",
                setting,
                start,
                end,
                from,
                to,
                size,
                span,
            ),
            false => message!(
                "finding-falls",
                "As “{setting}” goes from {start} to {end}, the win rate falls from {from} to \
                 {to}: a loss of {size} points (95% interval {span}).",
                setting,
                start,
                end,
                from,
                to,
                size,
                span,
            ),
        })
    }

    /// Where one line passes a baseline.
    fn crossing(&self) -> Option<Message> {
        let points = self.report.experiment.points();
        let base = points.iter().position(|point| point.tick.is_none())?;
        let along = self.along();
        let clearly = |sign: f64, at: usize| {
            self.report.rows[at]
                .comparison
                .is_some_and(|gap| gap.is_clear(1) && gap.difference.value * sign > 0.0)
        };
        let &worse = along.iter().take_while(|&&at| clearly(-1.0, at)).last()?;
        let &better = along.iter().rev().take_while(|&&at| clearly(1.0, at)).last()?;
        (along.len() + 1 == points.len() && self.report.experiment.layout().series.len() == 2).then(
            || {
                message!(
                    "finding-crosses",
                    "“{series}” is clearly worse than “{baseline}” ({rate}) up to {worse}, and \
                     clearly better from {better} on.",
                    series = self.series(worse),
                    baseline = self.label(base),
                    rate = percent(self.rate(base)),
                    worse = self.tick(worse),
                    better = self.tick(better),
                )
            },
        )
    }

    /// Where two lines are furthest apart.
    fn widest_gap(&self) -> Option<Message> {
        let rows = self.report.rows.iter().enumerate();
        let gaps: Vec<(usize, Comparison)> = rows
            .filter_map(|(at, row)| Some((at, row.comparison?)))
            .filter(|&(at, gap)| self.series(at) != self.series(gap.against))
            .collect();
        let &(at, widest) = gaps
            .iter()
            .max_by(|a, b| a.1.difference.value.abs().total_cmp(&b.1.difference.value.abs()))?;
        let (high, low, gap) = self.ordered(at, widest.against);
        let (tick, high, low) = (self.place(at), self.series(high), self.series(low));
        let (size, span) = (points(gap.difference.value), span(gap.difference));
        Some(match gap.is_clear(gaps.len()) {
            true => message!(
                "finding-apart",
                "The lines are furthest apart at {tick}, where “{high}” wins {size} points more \
                 than “{low}” (95% interval {span}).",
                tick,
                high,
                size,
                low,
                span,
            ),
            false => message!(
                "finding-together",
                "The lines are not clearly apart: their widest gap, {size} points at {tick}, \
                 could be chance.",
                size,
                tick,
            ),
        })
    }

    /// The last series against whatever its points are compared with, across the x axis.
    fn duel(&self) -> Option<Message> {
        let points = self.report.experiment.points();
        let series =
            points.iter().filter(|point| !point.baseline).map(|point| point.series).max()?;
        let own: Vec<usize> = (0..points.len()).filter(|&at| points[at].series == series).collect();
        let gaps: Vec<Comparison> =
            own.iter().map(|&at| self.report.rows[at].comparison).collect::<Option<_>>()?;
        let (ours, theirs) = (self.series(*own.first()?), self.series(gaps[0].against));
        let clearly = |sign: f64| {
            gaps.iter().filter(|gap| gap.is_clear(1) && gap.difference.value * sign > 0.0).count()
        };
        let sizes = sorted_by(gaps.iter().map(|gap| gap.difference.value), |&size| size);
        let one_rival = gaps.iter().all(|gap| self.series(gap.against) == theirs);
        if one_rival
            && ours == tr(Layout::UNNAMED)
            && (2..=6).contains(&own.len())
            && gaps.iter().all(|gap| gap.against == gaps[0].against)
        {
            let each =
                self.each_gap(&own.iter().copied().zip(gaps.iter().copied()).collect::<Vec<_>>());
            let (base, rate) = (self.label(gaps[0].against), percent(self.rate(gaps[0].against)));
            return Some(message!(
                "finding-against",
                "Against “{base}” at {rate}: {each}.",
                base,
                rate,
                each
            ));
        }
        (gaps.len() > 1 && ours != theirs && one_rival).then(|| {
            message!(
                "finding-duel",
                "“{ours}” is clearly better than “{theirs}” in {better} of {all} cases, and \
                 clearly worse in {worse}. The gaps run from {least} to {most} points.",
                ours,
                theirs,
                better = clearly(1.0),
                all = gaps.len(),
                worse = clearly(-1.0),
                least = signed(sizes[0]),
                most = signed(sizes[sizes.len() - 1]),
            )
        })
    }

    /// A row of arms, each against the one before.
    fn ladder(&self) -> Option<Message> {
        let steps = self.report.rows.len() - 1;
        let gaps: Vec<(usize, Comparison)> = (1..=steps)
            .map(|at| Some((at, self.report.rows[at].comparison?)))
            .collect::<Option<_>>()?;
        (steps <= 6).then(|| {
            message!(
                "finding-ladder",
                "“{base}” wins {rate}. Then, each against the one before: {each}.",
                base = self.label(0),
                rate = percent(self.rate(0)),
                each = self.each_gap(&gaps)
            )
        })
    }

    /// Each point's gap, where that is clear.
    fn each_gap(&self, gaps: &[(usize, Comparison)]) -> String {
        let each = gaps.iter().map(|&(at, gap)| {
            let (size, label) = (signed(gap.difference.value), self.label(at));
            match gap.is_clear(gaps.len()) {
                true => message!("finding-gap", "{size} points for “{label}”", size, label),
                false => message!("finding-unclear-gap", "no clear change for “{label}”", label),
            }
            .to_string()
        });
        each.collect::<Vec<_>>().join("; ")
    }

    fn best_and_worst(&self) -> Message {
        let all = self.report.rows.len();
        let by_rate = |a: &usize, b: &usize| self.rate(*a).total_cmp(&self.rate(*b));
        let (best, worst) =
            ((0..all).max_by(by_rate).unwrap_or(0), (0..all).min_by(by_rate).unwrap_or(0));
        let gap = Comparison::new(self.tally, &self.report.rows, best, worst);
        let (high, low) = (percent(self.rate(best)), percent(self.rate(worst)));
        let (size, span) = (points(gap.difference.value), span(gap.difference));
        match gap.is_clear(all * (all - 1) / 2) {
            true => message!(
                "finding-best",
                "The win rate is highest for “{best}” ({high}) and lowest for “{worst}” ({low}): \
                 a gap of {size} points (95% interval {span}).",
                best = self.label(best),
                high,
                worst = self.label(worst),
                low,
                size,
                span,
            ),
            false => message!(
                "finding-level",
                "No clear difference: the win rates run from {low} to {high}, and chance could \
                 give the best and worst of {all} such a gap, {size} points (95% interval {span} \
                 for that pair alone).",
                all,
                low,
                high,
                size,
                span,
            ),
        }
    }
}
