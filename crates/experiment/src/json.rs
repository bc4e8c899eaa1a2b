//! How reports and replays are printed as JSON.
//!
//! Equal results give equal bytes in every release, so that two exports can be compared as text.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::ser::{CharEscape, CompactFormatter, Formatter, PrettyFormatter, Serializer};
use turncoat_core::setting::Value;

/// JavaScript holds every whole number below this one exactly.
const EXACT_IN_JAVASCRIPT: u64 = 1 << 53;

/// Returns `value` as indented JSON that ends with a new line.
pub(crate) fn to_text(value: &impl Serialize) -> String {
    let mut bytes = Vec::new();
    let formatter = ExportFormatter(PrettyFormatter::new());
    value
        .serialize(&mut Serializer::with_formatter(&mut bytes, formatter))
        .expect("an export has only text for keys, and writing to memory cannot fail");
    String::from_utf8_lossy(&bytes).into_owned() + "\n"
}

/// Returns the value of a setting as a plain JSON flag, number or string.
pub(crate) fn setting(value: &Value) -> serde_json::Value {
    match *value {
        Value::Flag(flag) => flag.into(),
        Value::Whole(whole) => whole.into(),
        Value::Number(number) => number.into(),
        Value::Name(ref name) => name.as_str().into(),
    }
}

/// Lays JSON out as [`PrettyFormatter`] does, but writes numbers and control characters
/// differently.
struct ExportFormatter(PrettyFormatter<'static>);

impl Formatter for ExportFormatter {
    /// Writes a number with no exponent, and a whole one with no decimal point.
    fn write_f64<W: ?Sized + Write>(&mut self, out: &mut W, number: f64) -> io::Result<()> {
        write!(out, "{number}")
    }

    /// Writes a number that JavaScript would round, such as a large seed, as a string.
    fn write_u64<W: ?Sized + Write>(&mut self, out: &mut W, whole: u64) -> io::Result<()> {
        if whole < EXACT_IN_JAVASCRIPT {
            write!(out, "{whole}")
        } else {
            write!(out, "\"{whole}\"")
        }
    }

    /// Writes every control character by its code, even one that has a short escape such as `\n`.
    fn write_char_escape<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        escape: CharEscape,
    ) -> io::Result<()> {
        let by_code = match escape {
            CharEscape::Backspace => CharEscape::AsciiControl(0x08),
            CharEscape::Tab => CharEscape::AsciiControl(b'\t'),
            CharEscape::LineFeed => CharEscape::AsciiControl(b'\n'),
            CharEscape::FormFeed => CharEscape::AsciiControl(0x0c),
            CharEscape::CarriageReturn => CharEscape::AsciiControl(b'\r'),
            other => other,
        };
        CompactFormatter.write_char_escape(out, by_code)
    }

    fn begin_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.0.begin_array(out)
    }

    fn end_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.0.end_array(out)
    }

    fn begin_array_value<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.0.begin_array_value(out, first)
    }

    fn end_array_value<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.0.end_array_value(out)
    }

    fn begin_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.0.begin_object(out)
    }

    fn end_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.0.end_object(out)
    }

    fn begin_object_key<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.0.begin_object_key(out, first)
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.0.begin_object_value(out)
    }

    fn end_object_value<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.0.end_object_value(out)
    }
}

#[cfg(test)]
mod tests {
    use super::to_text;

    // The expected texts are the forms that released exports have.
    #[test]
    fn numbers_and_control_characters_keep_their_released_form() {
        assert_eq!(to_text(&1.0), "1\n");
        assert_eq!(to_text(&1e-9), "0.000000001\n");
        assert_eq!(to_text(&f64::NAN), "null\n");
        assert_eq!(to_text(&(1u64 << 53)), "\"9007199254740992\"\n");
        assert_eq!(to_text(&"a\n\"b"), "\"a\\u000a\\\"b\"\n");
        assert_eq!(to_text(&[vec![], vec![1]]), "[\n  [],\n  [\n    1\n  ]\n]\n");
    }
}
