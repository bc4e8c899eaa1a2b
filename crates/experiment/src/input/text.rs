//! Text files as editors really save them.

use turncoat_core::message;

use crate::problem::Problem;
use crate::{limits, words};

/// Refuses a file of any kind by its size, before it is read.
///
/// # Errors
/// If it is past [`limits::TABLE_BYTES`], the largest limit.
pub fn check_size(bytes: usize) -> Result<(), Problem> {
    if bytes <= limits::TABLE_BYTES {
        return Ok(());
    }
    let experiment = words::count(limits::FILE_BYTES as u64);
    let table = words::count(limits::TABLE_BYTES as u64);
    Err(message!(
        "huge-file",
        "The file is too large: an experiment has at most {experiment} bytes, and a trained table \
         {table}.",
        experiment,
        table
    )
    .into())
}

/// Reads UTF-8 or UTF-16, with or without a byte-order mark, or Shift_JIS.
///
/// The caller brings the Shift_JIS decoder: a browser has one, and its tables would double the
/// page.
///
/// # Errors
/// If the bytes are none of these. Another code page can't be told from its neighbours.
pub fn decode(
    bytes: &[u8],
    shift_jis: impl Fn(&[u8]) -> Option<String>,
) -> Result<String, Problem> {
    let text = match bytes {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        // Without a byte-order mark, a first character in ASCII shows the order.
        [1..=0x7F, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0, 1..=0x7F, ..] => utf16(bytes, u16::from_be_bytes),
        _ => str::from_utf8(bytes)
            .ok()
            .map(str::to_owned)
            .or_else(|| shift_jis(bytes).filter(|text| is_japanese(text))),
    };
    let Some(text) = text.filter(|text| !text.contains('\0')) else {
        let why = message!(
            "bad-encoding",
            "This is not text in UTF-8, UTF-16 or Shift_JIS. Save it as UTF-8."
        );
        return Err(Problem::at(first_line_not_in_utf8(bytes), why));
    };
    // Every system has its own line ends, and DOS tools leave an end-of-file mark.
    Ok(text
        .trim_start_matches('\u{feff}')
        .trim_end_matches('\u{1a}')
        .replace("\r\n", "\n")
        .replace('\r', "\n"))
}

/// Returns the number of the first line that is not valid UTF-8, if there is one.
fn first_line_not_in_utf8(bytes: &[u8]) -> Option<usize> {
    let valid = &bytes[..str::from_utf8(bytes).err()?.valid_up_to()];
    Some(valid.iter().filter(|&&byte| byte == b'\n').count() + 1)
}

/// Decodes UTF-16, in the byte order in which `unit` reads a pair of bytes.
fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (pairs, []) = bytes.as_chunks() else { return None };
    char::decode_utf16(pairs.iter().copied().map(unit)).collect::<Result<_, _>>().ok()
}

/// Whether `text` has two Japanese characters in a row. A Western accent also decodes as Shift_JIS,
/// but to a lone kanji.
fn is_japanese(text: &str) -> bool {
    text.chars().zip(text.chars().skip(1)).any(|(first, second)| is_wide(first) && is_wide(second))
}

/// Whether `letter` is a kana, Japanese punctuation, a kanji or a full-width form of ASCII.
fn is_wide(letter: char) -> bool {
    matches!(letter, '\u{3000}'..='\u{30ff}' | '\u{4e00}'..='\u{9fff}' | '！'..='～')
}
