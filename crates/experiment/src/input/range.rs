//! Ranges of numbers to sweep. Both ends are included, and the steps are counted in decimal, so
//! that each value is the one that a written-out list would give.

use turncoat_core::setting::{Kind, Value};
use turncoat_core::{Message, message};

use super::value::{allowed, long_sweep, parse_value};
use crate::limits;
use crate::problem::quoted;
use crate::words::{plain, typed_count};

/// The keys of a range that is written as a table.
pub(crate) const RANGE_KEYS: [&str; 3] = ["from", "to", "step"];

/// A range as it was written.
#[derive(Default)]
pub(super) struct Range {
    /// The text of the first value.
    from: Option<String>,
    /// The text of the last value.
    to: Option<String>,
    /// The text of the step between two values.
    step: Option<String>,
}

/// One `name = value` of a range that is written as a table.
struct TablePair {
    /// The text before the equals sign, which should be one of [`RANGE_KEYS`].
    name: String,
    /// The text after the equals sign.
    value: String,
}

/// The refusal of `text`, which was meant as a range of `key`.
pub(crate) fn bad_range(key: &str, text: &str) -> Message {
    message!(
        "bad-range",
        "The range of {key} can't be read at {text}. A range has from, to and perhaps step, once \
         each. It may also be written 5..8 or 0.2..0.3 step 0.025.",
        key,
        text = quoted(text),
    )
}

/// The refusal of a range of `key`, which is no number.
pub(crate) fn not_numeric(key: &str, kind: &Kind) -> Message {
    message!(
        "range-of-names",
        "{key} can't be swept over a range, because it is not a number. List its values, each of \
         which is {allowed}.",
        key,
        allowed = allowed(kind),
    )
}

impl Range {
    /// Reads `text` as a range of `key`. It returns `None` if the text is not meant as a range.
    pub fn read(key: &str, text: &str) -> Result<Option<Self>, Message> {
        match Self::table(key, text)? {
            Some(range) => Ok(Some(range)),
            None => Self::dotted(key, text),
        }
    }

    /// Reads `5..8` or `0.2..0.3 step 0.025`. Gives none if `text` has no two dots in a row.
    fn dotted(key: &str, text: &str) -> Result<Option<Self>, Message> {
        let typed = plain(text);
        let Some((from, rest)) = typed.split_once("..") else { return Ok(None) };
        // `0...5` could end at 5 or at 0.5.
        if rest.starts_with('.') || rest.contains("..") {
            return Err(bad_range(key, text));
        }
        let rest = rest.strip_prefix('=').unwrap_or(rest);
        let (to, step) = match rest.split_once("step") {
            Some((to, step)) => (to, Some(step)),
            None => (rest, None),
        };
        let end = |end: &str| Some(end.trim().to_owned()).filter(|end| !end.is_empty());
        let step = step.map(|step| step.trim_start_matches([' ', '=']).to_owned());
        Ok(Some(Self { from: end(from), to: end(to), step }))
    }

    /// Reads `{ from = 0.2, to = 0.3, step = 0.025 }`. Gives none if `text` starts with no brace.
    fn table(key: &str, text: &str) -> Result<Option<Self>, Message> {
        let typed = plain(text);
        let Some(inner) = typed.strip_prefix('{') else { return Ok(None) };
        let inner = inner.strip_suffix('}').ok_or_else(|| bad_range(key, text))?;
        let mut pairs: Vec<TablePair> = Vec::new();
        for piece in inner.split(',').filter(|piece| !piece.trim().is_empty()) {
            match (piece.split_once(['=', ':']), pairs.last_mut()) {
                (Some((name, value)), _) => {
                    pairs.push(TablePair { name: plain(name), value: value.to_owned() })
                }
                // The comma was a separator of thousands.
                (None, Some(last)) => last.value += &format!(",{piece}"),
                (None, None) => return Err(bad_range(key, piece.trim())),
            }
        }
        let mut range = Self::default();
        for TablePair { name, value } in pairs {
            let slot = match name.as_str() {
                "from" if range.from.is_none() => &mut range.from,
                "to" if range.to.is_none() => &mut range.to,
                "step" if range.step.is_none() => &mut range.step,
                _ => return Err(bad_range(key, &name)),
            };
            *slot = Some(plain(&value));
        }
        Ok(Some(range))
    }

    /// Lists the values of the range, as values of the setting `key`.
    pub fn values(&self, key: &str, kind: &Kind) -> Result<Vec<Value>, Message> {
        if !matches!(kind, Kind::Whole { .. } | Kind::Number { .. }) {
            return Err(not_numeric(key, kind));
        }
        let (Some(from), Some(to)) = (&self.from, &self.to) else {
            return Err(message!(
                "open-range",
                "The range of {key} needs both of its ends, from and to, as in 5..8.",
                key
            ));
        };
        let from = parse_value(key, kind, from)?;
        let to = parse_value(key, kind, to)?;
        let step = self.step(key, kind)?;

        // All three numbers are scaled to whole units of their last decimal place.
        let digits = [&from, &to, &step].map(Value::to_string);
        let places = digits.iter().map(|number| decimal_places(number)).max().unwrap_or(0);
        let [Some(first), Some(last), Some(stride)] = digits.map(|number| scaled(&number, places))
        else {
            return Err(message!(
                "fine-range",
                "The range of {key} can't be counted exactly: its numbers have too many digits.",
                key
            ));
        };
        if last < first {
            return Err(message!(
                "backward-range",
                "The range of {key} runs backwards, from {from} to {to}. Put the lower end first.",
                key,
                from,
                to
            ));
        }
        let steps = (last - first) / stride;
        if steps >= limits::POINTS as i128 {
            return Err(long_sweep(key));
        }
        let value_at = |nth: i128| {
            let units = first + nth * stride;
            let text = if places == 0 { units.to_string() } else { format!("{units}e-{places}") };
            parse_value(key, kind, &text)
        };
        if first + steps * stride != last {
            return Err(message!(
                "uneven-range",
                "The range of {key} does not reach its end: steps of {step} from {from} stop at \
                 {reached}, short of {to}. Give a step that fits, or another end.",
                key,
                step,
                from,
                reached = value_at(steps)?,
                to,
            ));
        }
        (0..=steps).map(value_at).collect()
    }

    /// The step, which is 1 unless it is given.
    fn step(&self, key: &str, kind: &Kind) -> Result<Value, Message> {
        let Some(text) = &self.step else { return Ok(Value::Whole(1)) };
        let step = quoted(text);
        if matches!(kind, Kind::Whole { .. }) {
            return typed_count(text).filter(|&step| step > 0).map(Value::Whole).ok_or_else(|| {
                message!(
                    "bad-whole-step",
                    "The range of {key} can't have the step {step}. It takes a whole number \
                     above 0.",
                    key,
                    step
                )
            });
        }
        let number = text.trim().parse().ok().filter(|step: &f64| step.is_finite() && *step > 0.0);
        number.map(Value::Number).ok_or_else(|| {
            message!(
                "bad-step",
                "The range of {key} can't have the step {step}. It takes a number above 0.",
                key,
                step
            )
        })
    }
}

/// The number of digits after the decimal point of `number`.
fn decimal_places(number: &str) -> usize {
    number.split_once('.').map_or(0, |(_, fraction)| fraction.len())
}

/// The decimal `number` times ten to the power of `places`, unless that is too large.
fn scaled(number: &str, places: usize) -> Option<i128> {
    let zeros = "0".repeat(places - decimal_places(number));
    (number.replace('.', "") + &zeros).parse().ok()
}
