//! Measuring and wrapping words. Their widths are estimated, since a file has no browser to ask.

use turncoat_lab::words::is_wide;

/// The width of each letter from the space to the tilde, in hundredths of the font size. The
/// figures are those of Noto Sans, which is among the widest of the systems' fonts.
const ASCII_WIDTHS: [u8; 95] = [
    26, 27, 41, 65, 57, 90, 73, 22, 30, 30, 55, 57, 27, 32, 27, 37, 57, 57, 57, 57, 57, 57, 57, 57,
    57, 57, 27, 27, 57, 57, 57, 43, 90, 64, 65, 63, 73, 56, 52, 73, 74, 34, 27, 62, 52, 91, 76, 78,
    60, 78, 62, 55, 56, 73, 60, 93, 59, 57, 57, 33, 37, 33, 57, 44, 28, 56, 62, 48, 62, 56, 34, 62,
    62, 26, 26, 53, 26, 94, 62, 60, 62, 62, 41, 48, 36, 62, 51, 79, 53, 51, 47, 38, 55, 38, 57,
];
/// What is added to each of those widths, for fonts that are a little wider.
const ALLOWANCE_EM: f64 = 0.02;
/// What bold type adds to the width of a letter that is not full-width.
const BOLD_EXTRA_EM: f64 = 0.04;

/// Japanese never starts a line with one of these.
const NEVER_FIRST: &str =
    "、。，．・：；？！）」』】％ー…ぁぃぅぇぉっゃゅょァィゥェォッャュョ%),.:";
/// Japanese never ends a line with one of these.
const NEVER_LAST: &str = "（「『【(";
/// A Japanese phrase ends after one of these.
const PHRASE_ENDS: &str = "、。・：；？！";

/// How heavy a font's strokes are.
#[derive(Clone, Copy, PartialEq)]
pub enum Weight {
    Regular,
    Bold,
}

/// The size and weight of a text.
#[derive(Clone, Copy)]
pub struct Font {
    /// The size in pixels.
    pub size: f64,
    pub weight: Weight,
}

impl Font {
    pub fn regular(size: f64) -> Self {
        Self { size, weight: Weight::Regular }
    }

    pub fn bold(size: f64) -> Self {
        Self { size, weight: Weight::Bold }
    }

    /// About how wide `text` is. The estimate errs on the wide side.
    pub fn width(self, text: &str) -> f64 {
        text.chars().map(|letter| self.letter_width(letter)).sum()
    }

    /// The width of the widest of `lines`.
    pub fn widest(self, lines: &[String]) -> f64 {
        lines.iter().map(|line| self.width(line)).fold(0.0, f64::max)
    }

    fn letter_width(self, letter: char) -> f64 {
        let extra_em = if self.weight == Weight::Bold { BOLD_EXTRA_EM } else { 0.0 };
        let width_em = match letter {
            ' '..='~' => {
                f64::from(ASCII_WIDTHS[letter as usize - 0x20]) / 100.0 + ALLOWANCE_EM + extra_em
            }
            '‘'..='”' | '–' | '−' | '·' => 0.6 + extra_em,
            // These are the emoji.
            '\u{2600}'..='\u{27bf}' | '\u{1f000}'..='\u{1ffff}' => 1.3,
            // These are punctuation, arrows and the full-width letters.
            '\u{2000}'.. => 1.0,
            _ => 0.8 + extra_em,
        };
        width_em * self.size
    }

    /// `text` in at most `most_lines` lines of `room` pixels. It is cut short with an ellipsis
    /// where the lines run out, or at a word that no line can hold.
    pub fn wrap(self, text: &str, room: f64, most_lines: usize) -> Vec<String> {
        let mut lines = Vec::new();
        let mut rest = text.trim();
        loop {
            let fitting = self.fitting_length(rest, room);
            if fitting == rest.len() {
                lines.push(rest.to_owned());
                return lines;
            }
            let has_next_line = lines.len() + 1 < most_lines;
            let Some(end) = last_break(rest, fitting).filter(|_| has_next_line) else {
                let kept = self.fitting_length(rest, room - self.letter_width('…'));
                lines.push(format!("{}…", rest[..kept].trim_end()));
                return lines;
            };
            lines.push(rest[..end].trim_end().to_owned());
            rest = rest[end..].trim_start();
        }
    }

    /// `text` on one line of `room` pixels, cut short with an ellipsis if need be.
    pub fn shorten(self, text: &str, room: f64) -> String {
        self.wrap(text, room, 1).concat()
    }

    /// `name` on one line of `room` pixels. If cutting its end off would leave it the same as one
    /// of `all_names`, it loses its middle instead.
    pub fn shorten_among<'a>(
        self,
        name: &str,
        mut all_names: impl Iterator<Item = &'a str>,
        room: f64,
    ) -> String {
        /// The share of the room that the end of the name may take.
        const END_SHARE: f64 = 0.4;
        let plain = self.shorten(name, room);
        let Some(start) = plain.strip_suffix('…').filter(|_| plain != name) else { return plain };
        if !all_names.any(|other| other != name && other.starts_with(start)) {
            return plain;
        }
        let backwards: String = name.chars().rev().collect();
        let letters = &name[name.len() - self.fitting_length(&backwards, END_SHARE * room)..];
        let end = letters.trim_end().split_once(' ').map_or(letters, |(_, words)| words);
        [&self.shorten(name, room - self.width(end)), end].concat()
    }

    /// How many bytes from the start of `text` fit in `room`.
    fn fitting_length(self, text: &str, room: f64) -> usize {
        /// This keeps rounding from cutting a text whose room was measured to fit it exactly.
        const ROUNDING: f64 = 1e-6;
        let mut width = 0.0;
        for (index, letter) in text.char_indices() {
            width += self.letter_width(letter);
            if width > room + ROUNDING {
                return index;
            }
        }
        text.len()
    }
}

/// `sentences` as a paragraph. Japanese has no space between two of them.
pub fn join_sentences(sentences: &[String]) -> String {
    sentences.join(" ").replace("。 ", "。")
}

/// Whether [`Font::wrap`] had to cut these `lines` short.
pub fn is_cut(lines: &[String]) -> bool {
    lines.last().is_some_and(|line| line.ends_with('…'))
}

/// The best place to end a line within the first `fitting` bytes of `text`. That is the last gap
/// between words or phrases or, failing that, the last place where Japanese allows a break.
fn last_break(text: &str, fitting: usize) -> Option<usize> {
    let mut between_phrases = None;
    let mut between_letters = None;
    let pairs = text.chars().zip(text.char_indices().skip(1));
    for (before, (index, after)) in pairs.take_while(|&(_, (index, _))| index <= fitting) {
        if before == ' ' || after == ' ' {
            between_phrases = Some(index);
        } else if (is_wide(before) || is_wide(after))
            && !NEVER_FIRST.contains(after)
            && !NEVER_LAST.contains(before)
        {
            between_letters = Some(index);
            if starts_phrase(before, after) {
                between_phrases = Some(index);
            }
        }
    }
    between_phrases.or(between_letters)
}

/// Whether a Japanese phrase is likely to start between two letters. Most phrases end in a particle
/// or an inflection, which is written in hiragana.
fn starts_phrase(before: char, after: char) -> bool {
    let is_hiragana = |letter: char| ('ぁ'..='ゖ').contains(&letter);
    PHRASE_ENDS.contains(before)
        || NEVER_LAST.contains(after)
        || (is_hiragana(before) && !is_hiragana(after))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_wrap_and_then_are_cut() {
        let font = Font::regular(10.0);
        assert_eq!(font.wrap("Enemy and Citizen", 60.0, 2), ["Enemy and", "Citizen"]);
        assert_eq!(font.wrap("Enemy and Citizen", 60.0, 1), ["Enemy an…"]);
        assert_eq!(font.wrap("Unbreakable", 30.0, 2), ["Un…"]);
    }

    #[test]
    fn names_that_start_alike_keep_their_ends() {
        let names = ["A village of nine with 1 seer", "A village of nine with 2 seers"];
        let shortened = Font::regular(10.0).shorten_among(names[1], names.into_iter(), 110.0);
        assert!(
            shortened.starts_with("A village") && shortened.ends_with("…2 seers"),
            "{shortened}"
        );
    }

    #[test]
    fn japanese_wraps_between_phrases_and_starts_no_line_with_a_stop() {
        // At this size each letter is 10 pixels wide.
        let font = Font::regular(10.0);
        assert_eq!(font.wrap("敵とシチズン", 40.0, 2), ["敵と", "シチズン"]);
        assert_eq!(font.wrap("人狼陣営勝利。", 60.0, 2), ["人狼陣営勝", "利。"]);
    }
}
