//! Fitting words into a chart. Their widths are estimated, since a file has no browser to ask.

use turncoat_lab::words::is_wide;

/// A text looks level with a place when its baseline is this far below that place.
pub const MIDDLE_TO_BASELINE_EM: f64 = 0.35;

/// The width of a full-width letter, as Japanese letters are.
const WIDE_LETTER_EM: f64 = 1.0;
/// The average width of a capital letter.
const CAPITAL_EM: f64 = 0.68;
/// The average width of any other letter.
const SMALL_LETTER_EM: f64 = 0.55;

/// The font size for a chart of this width. It grows with the chart, within what is easy to read.
pub fn font_size_for(chart_width: f64) -> f64 {
    const BASE: f64 = 11.0;
    const WIDTH_PER_SIZE: f64 = 210.0;
    const SMALLEST: f64 = 13.0;
    const LARGEST: f64 = 18.0;
    (BASE + chart_width / WIDTH_PER_SIZE).clamp(SMALLEST, LARGEST).round()
}

/// About how wide `text` is.
pub fn text_width(text: &str, font_size: f64) -> f64 {
    text.chars().map(letter_width_em).sum::<f64>() * font_size
}

fn letter_width_em(letter: char) -> f64 {
    if is_wide(letter) {
        WIDE_LETTER_EM
    } else if letter.is_ascii_uppercase() {
        CAPITAL_EM
    } else {
        SMALL_LETTER_EM
    }
}

/// `text` in at most `most_lines` lines of `room` pixels, cut short with an ellipsis if need be.
pub fn wrap(text: &str, font_size: f64, room: f64, most_lines: usize) -> Vec<String> {
    let fits = |line: &str| text_width(line.trim_end(), font_size) <= room;
    let mut lines: Vec<String> = Vec::new();
    // Japanese may break after any letter.
    for word in text.split_inclusive(|letter| letter == ' ' || is_wide(letter)) {
        let is_on_last_line = lines.len() == most_lines;
        match lines.last_mut() {
            Some(line) if is_on_last_line || fits(&format!("{line}{word}")) => line.push_str(word),
            _ => lines.push(word.to_owned()),
        }
    }
    for line in &mut lines {
        line.truncate(line.trim_end().len());
        if text_width(line, font_size) > room {
            // The ellipsis needs about as much room as the font's size.
            while !line.is_empty() && text_width(line, font_size) + font_size > room {
                line.pop();
            }
            line.push('…');
        }
    }
    lines
}

/// `text` on one line of `room` pixels, cut short with an ellipsis if need be.
pub fn shorten(text: &str, font_size: f64, room: f64) -> String {
    wrap(text, font_size, room, 1).concat()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_wrap_and_then_are_cut() {
        // At this size a capital is 6.8 pixels wide, a small letter 5.5 and a Japanese one 10.
        assert_eq!(wrap("Enemy and Citizen", 10.0, 60.0, 2), ["Enemy and", "Citizen"]);
        assert_eq!(wrap("Enemy and Citizen", 10.0, 60.0, 1), ["Enemy an…"]);
        assert_eq!(wrap("敵とシチズン", 10.0, 40.0, 2), ["敵とシチ", "ズン"]);
    }
}
