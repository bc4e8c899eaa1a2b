//! Numbers and labels as people read and type them.

use turncoat_core::stats::Estimate;
use turncoat_core::{Message, message, text};

/// `12,345`.
pub fn count(number: u64) -> String {
    match number / 1000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", count(thousands), number % 1000),
    }
}

/// A share in hundredths, to one place: `62.8`.
pub fn points(share: f64) -> String {
    // Adding zero turns −0 into 0.
    format!("{:.1}", (share * 1000.0).round() / 10.0 + 0.0).replace('-', "−")
}

/// `62.8%`.
pub fn percent(share: f64) -> String {
    format!("{}%", points(share))
}

/// A difference with its sign: `+1.2`.
pub fn signed(share: f64) -> String {
    format!("{}{}", if share >= 0.0005 { "+" } else { "" }, points(share))
}

/// An interval in hundredths: `61.8 to 63.7`.
pub fn span(estimate: Estimate) -> String {
    text!("{low} to {high}", low = points(estimate.low), high = points(estimate.high))
}

/// A share with its margin, unless that rounds to nothing: `41.0% ± 0.3`.
pub fn with_margin(estimate: Estimate) -> String {
    match points(estimate.margin()) {
        margin if margin == "0.0" => percent(estimate.value),
        margin => format!("{} ± {margin}", percent(estimate.value)),
    }
}

/// Says that each of these `estimators` has a worse Brier score than having no evidence gives.
pub fn worse_than_no_evidence(estimators: &[String]) -> Message {
    message!(
        "brier-worse",
        "The Brier score is worse than with no evidence at all for {estimators}. Lower is better.",
        estimators = estimators.join(&text!("; "))
    )
}

/// A count that is only an estimate, rounded up to two digits: `21,000`.
pub fn about(number: u64) -> String {
    count(round_up(number))
}

/// The number that [`about`] prints.
pub fn round_up(number: u64) -> u64 {
    let unit = 10u64.pow(number.max(10).ilog10() - 1);
    number.div_ceil(unit).saturating_mul(unit)
}

/// A label as it goes in the middle of a sentence. Japanese has no capitals to drop, and keeps those of its names.
pub fn in_sentence(label: &str) -> String {
    if label.contains(is_wide) { label.to_owned() } else { label.to_ascii_lowercase() }
}

/// Whether `letter` is a full-width one, as Japanese letters are.
pub fn is_wide(letter: char) -> bool {
    letter >= '\u{2e80}'
}

/// Lower case, with full-width letters and digits made plain and any quotes taken off.
pub(crate) fn plain(text: &str) -> String {
    let narrow = |letter: char| match letter {
        '！'..='～' => char::from((letter as u32 - 0xFEE0) as u8),
        '−' => '-',
        _ => letter,
    };
    let text: String = text.chars().map(narrow).collect();
    text.trim().trim_matches(['"', '\'']).to_ascii_lowercase()
}

/// `10000`, `10,000`, `10 000` or `10_000`; never `1,5`.
pub(crate) fn whole(text: &str) -> Option<u64> {
    let mut groups = text.split([',', '_', ' ', '\u{a0}', '\u{202f}']);
    let grouped = groups.next().is_some_and(|first| !first.is_empty())
        && groups.all(|group| group.len() == 3);
    let digits: String =
        text.chars().filter(|letter| !letter.is_whitespace() && !",_".contains(*letter)).collect();
    digits.parse().ok().filter(|_| grouped)
}

/// A whole number as people type it: `10,000`, or in full-width digits.
pub fn typed_count(text: &str) -> Option<u64> {
    whole(&plain(text))
}
