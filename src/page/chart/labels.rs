//! Fitting words into a chart without measuring them.

/// About how wide `text` is at this font size.
pub fn width(text: &str, size: f64) -> f64 {
    text.chars()
        .map(|letter| {
            if letter >= '\u{2e80}' {
                1.0
            } else if letter.is_ascii_uppercase() {
                0.68
            } else {
                0.55
            }
        })
        .sum::<f64>()
        * size
}

/// `text` in at most `lines` lines of `room` pixels, cut short with an ellipsis if need be.
pub fn wrap(text: &str, size: f64, room: f64, lines: usize) -> Vec<String> {
    let mut wrapped: Vec<String> = Vec::new();
    for word in text.split(' ') {
        let full = wrapped.len() == lines;
        match wrapped.last_mut() {
            Some(line) if full || width(&format!("{line} {word}"), size) <= room => {
                *line += &format!(" {word}")
            }
            _ => wrapped.push(word.to_owned()),
        }
    }
    for line in wrapped.iter_mut().filter(|line| width(line, size) > room) {
        while width(line, size) + size > room && line.pop().is_some() {}
        line.push('…');
    }
    wrapped
}

/// Moves blocks, given as (wanted top, height) from top to bottom, just far enough not to overlap
/// or pass `bottom`.
pub fn spread(blocks: &[(f64, f64)], top: f64, bottom: f64) -> Vec<f64> {
    let mut floor = top;
    let mut tops: Vec<f64> = blocks
        .iter()
        .map(|&(wanted, height)| {
            let placed = wanted.max(floor);
            floor = placed + height;
            placed
        })
        .collect();
    let mut ceiling = bottom;
    for (placed, (_, height)) in tops.iter_mut().zip(blocks).rev() {
        *placed = placed.min(ceiling - height);
        ceiling = *placed;
    }
    tops
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_wrap_and_then_are_cut() {
        assert_eq!(wrap("Enemy and Citizen", 10.0, 60.0, 2), ["Enemy and", "Citizen"]);
        assert_eq!(wrap("Enemy and Citizen", 10.0, 60.0, 1), ["Enemy an…"]);
    }

    #[test]
    fn labels_make_room_for_each_other_inside_the_chart() {
        assert_eq!(
            spread(&[(10.0, 10.0), (12.0, 10.0), (95.0, 10.0)], 0.0, 100.0),
            [10.0, 20.0, 90.0]
        );
    }
}
