//! Fitting words into a chart without measuring them.

use turncoat_lab::words::is_wide;

/// About how wide `text` is at this font size.
pub fn width(text: &str, size: f64) -> f64 {
    text.chars()
        .map(|letter| {
            if is_wide(letter) {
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
    // Japanese may break after any letter.
    for word in text.split_inclusive(|letter| letter == ' ' || is_wide(letter)) {
        let full = wrapped.len() == lines;
        match wrapped.last_mut() {
            Some(line) if full || width(format!("{line}{word}").trim_end(), size) <= room => {
                *line += word
            }
            _ => wrapped.push(word.to_owned()),
        }
    }
    wrapped.iter_mut().for_each(|line| line.truncate(line.trim_end().len()));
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

/// The places on a chart that a label should keep off.
#[derive(Default)]
pub struct Crowd(Vec<(f64, f64)>);

impl Crowd {
    /// Adds a line through `course`.
    pub fn add(&mut self, course: &[(f64, f64)]) {
        self.0.extend(course.iter().flat_map(|&at| [at; 3]));
        for pair in course.windows(2) {
            let along = |step: u8| {
                let share = f64::from(step) / 12.0;
                (
                    pair[0].0 + share * (pair[1].0 - pair[0].0),
                    pair[0].1 + share * (pair[1].1 - pair[0].1),
                )
            };
            self.0.extend((1..12).map(along));
        }
    }

    /// Where to start a label of this size beside a point: the emptiest side that is within `room`.
    pub fn find_room(
        &mut self,
        (x, y): (f64, f64),
        (wide, tall): (f64, f64),
        room: std::ops::Range<f64>,
    ) -> (f64, f64) {
        let (right, left, middle) = (x + 0.8 * tall, x - 0.8 * tall - wide, x - wide / 2.0);
        let sides = [
            (right, 0.35),
            (middle, -0.9),
            (middle, 1.55),
            (left, 0.35),
            (right, -0.5),
            (right, 1.2),
            (left, -0.5),
            (left, 1.2),
        ];
        let crowding = |&(x, y): &(f64, f64)| {
            let covered = self.0.iter().filter(|at| {
                (x - 4.0..x + wide + 4.0).contains(&at.0)
                    && (y - tall - 1.0..y + 5.0).contains(&at.1)
            });
            covered.count() + if room.contains(&x) && room.contains(&(x + wide)) { 0 } else { 1000 }
        };
        let (x, y) = sides
            .into_iter()
            .map(|(x, down)| (x, y + down * tall))
            .min_by_key(crowding)
            .unwrap_or((x, y));
        for line in [y, y - 0.7 * tall] {
            self.add(&[(x, line), (x + wide, line)]);
        }
        (x, y)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_wrap_and_then_are_cut() {
        assert_eq!(wrap("Enemy and Citizen", 10.0, 60.0, 2), ["Enemy and", "Citizen"]);
        assert_eq!(wrap("Enemy and Citizen", 10.0, 60.0, 1), ["Enemy an…"]);
        assert_eq!(wrap("敵とシチズン", 10.0, 40.0, 2), ["敵とシチ", "ズン"]);
    }

    #[test]
    fn labels_make_room_for_each_other_inside_the_chart() {
        assert_eq!(
            spread(&[(10.0, 10.0), (12.0, 10.0), (95.0, 10.0)], 0.0, 100.0),
            [10.0, 20.0, 90.0]
        );
    }
}
