//! Numbers and labels as people read and type them.

use turncoat_core::stats::Estimate;
use turncoat_core::{Message, message, text};

/// Formats a count with commas between its thousands: `12,345`.
pub fn count(number: u64) -> String {
    match number / 1000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", count(thousands), number % 1000),
    }
}

/// Formats a share in percentage points, to one decimal place: 0.628 gives `62.8`.
pub fn points(share: f64) -> String {
    // Adding zero turns −0 into 0.
    format!("{:.1}", (share * 1000.0).round() / 10.0 + 0.0).replace('-', "−")
}

/// Formats a share as a percentage, to one decimal place: 0.628 gives `62.8%`.
pub fn percent(share: f64) -> String {
    format!("{}%", points(share))
}

/// Formats a difference between shares in percentage points, with its sign: `+1.2`. A difference
/// that rounds to zero has no sign.
pub fn signed(share: f64) -> String {
    let sign = if share >= 0.0005 { "+" } else { "" };
    format!("{sign}{}", points(share))
}

/// Formats an interval in percentage points: `61.8 to 63.7`.
pub fn span(estimate: Estimate) -> String {
    text!("{low} to {high}", low = points(estimate.low), high = points(estimate.high))
}

/// Formats a share with the margin of its interval, unless that rounds to nothing: `41.0% ± 0.3`.
pub fn with_margin(estimate: Estimate) -> String {
    let share = percent(estimate.value);
    let margin = points(estimate.margin());
    if margin == "0.0" { share } else { format!("{share} ± {margin}") }
}

/// Names an estimator with its `brier` score and the `blank` score of having no evidence, as an
/// item for [`worse_than_no_evidence`].
pub fn brier_against_blank(label: &str, brier: f64, blank: f64) -> String {
    text!(
        "“{label}” ({brier} against {blank})",
        label,
        brier = format!("{brier:.2}"),
        blank = format!("{blank:.2}")
    )
}

/// Says that each of these `estimators` has a worse Brier score than having no evidence gives.
pub fn worse_than_no_evidence(estimators: &[String]) -> Message {
    message!(
        "brier-worse",
        "The Brier score is worse than with no evidence at all for {estimators}. Lower is better.",
        estimators = estimators.join(&text!("; "))
    )
}

/// Formats a count that is only an estimate, rounded up to two significant digits: `21,000`.
pub fn about(number: u64) -> String {
    count(round_up(number))
}

/// Rounds a count up to two significant digits, as [`about`] does.
pub fn round_up(number: u64) -> u64 {
    let unit = 10u64.pow(number.max(10).ilog10() - 1);
    number.div_ceil(unit).saturating_mul(unit)
}

/// Returns a label as it goes in the middle of a sentence, which is in lower case. A Japanese label
/// is left alone, because its only capitals are those of names.
pub fn in_sentence(label: &str) -> String {
    if label.contains(is_wide) { label.to_owned() } else { label.to_ascii_lowercase() }
}

/// Returns whether `letter` is a full-width one, as Japanese letters are.
pub fn is_wide(letter: char) -> bool {
    letter >= '\u{2e80}'
}

/// Returns typed text in lower case, with full-width letters and digits made plain and with any
/// spaces and quotes around it taken off.
pub(crate) fn plain(text: &str) -> String {
    /// How far the full-width forms lie above their ASCII letters in Unicode.
    const FULL_WIDTH_OFFSET: u32 = 0xFEE0;
    let to_ascii = |letter: char| match letter {
        '！'..='～' => char::from((letter as u32 - FULL_WIDTH_OFFSET) as u8),
        '−' => '-',
        _ => letter,
    };
    let narrowed: String = text.chars().map(to_ascii).collect();
    narrowed.trim().trim_matches(['"', '\'']).to_ascii_lowercase()
}

/// Reads a whole number whose digits may be grouped in threes, as in `10,000`, `10 000` or
/// `10_000`. It refuses `1,5`, which may be meant as a decimal.
pub(crate) fn whole(text: &str) -> Option<u64> {
    let mut groups = text.split([',', '_', ' ', '\u{a0}', '\u{202f}']);
    let is_well_grouped = groups.next().is_some_and(|first| !first.is_empty())
        && groups.all(|group| group.len() == 3);
    if !is_well_grouped {
        return None;
    }
    let digits: String =
        text.chars().filter(|letter| !letter.is_whitespace() && !",_".contains(*letter)).collect();
    digits.parse().ok()
}

/// Reads a whole number as people type it, such as `10,000`, in plain or full-width digits.
pub fn typed_count(text: &str) -> Option<u64> {
    whole(&plain(text))
}
