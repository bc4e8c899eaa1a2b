//! The numbers that a lesson quotes from its run, such as `{win 2}`, and the claims that it makes of them.

use turncoat_lab::{Report, words};

/// The figure called `name`, as a share or a count, and in words. Rows count from 1.
fn figure(name: &str, report: &Report) -> Option<(f64, String)> {
    let mut parts = name.split(' ');
    let kind = parts.next()?;
    let places: Vec<usize> =
        parts.map(|place| place.parse::<usize>().ok()?.checked_sub(1)).collect::<Option<_>>()?;
    let (row, second) = (report.rows.get(*places.first()?)?, places.get(1).copied());
    let surest = || {
        report
            .profile()
            .lines
            .into_iter()
            .rev()
            .flat_map(|line| line.readings.into_iter().rev())
            .find(|reading| reading.row == places[0])
    };
    let in_words = |share: f64, write: fn(f64) -> String| Some((100.0 * share, write(share)));
    match kind {
        "win" => in_words(row.win_rate.value, words::percent),
        "margin" => in_words(row.win_rate.margin(), words::points),
        "accuracy" => in_words(row.accuracy?.value, words::percent),
        "training" => in_words(row.training.as_ref()?.curve.last()?.1.value, words::percent),
        "gain" => {
            in_words(row.win_rate.value - report.rows.get(second?)?.win_rate.value, words::points)
        }
        "low" => in_words(row.comparison?.difference.low, words::signed),
        "high" => in_words(row.comparison?.difference.high, words::signed),
        "stated" => in_words(surest()?.tick.number?, words::percent),
        "right" => in_words(surest()?.value.value, words::percent),
        "lucky" => in_words(report.luck.as_ref()?.as_large()?, words::percent),
        "needed" => {
            report.luck.as_ref()?.paper.map(|(_, games)| (games as f64, words::about(games)))
        }
        "gauge" => row.gauges.get(second?)?.map(|mean| (mean, format!("{mean:.2}"))),
        _ => None,
    }
}

/// `text` with each `{figure}` filled in; `None` if the run lacks one.
pub fn quote(text: &str, report: Option<&Report>) -> Option<String> {
    let mut pieces = text.split('{');
    let start = pieces.next()?.to_owned();
    pieces.try_fold(start, |text, piece| {
        let (name, rest) = piece.split_once('}')?;
        Some(text + &figure(name, report?)?.1 + rest)
    })
}

/// Whether a claim such as `gain 2 1 > gain 5 4 > 0` is so. Shares are in percent.
pub fn holds(claim: &str, report: &Report) -> Option<bool> {
    let terms =
        claim.split(" > ").map(|term| term.parse().ok().or_else(|| Some(figure(term, report)?.0)));
    let terms: Vec<f64> = terms.collect::<Option<_>>()?;
    (terms.len() > 1).then(|| terms.is_sorted_by(|first, second| first > second))
}
