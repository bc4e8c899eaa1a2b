//! Works out which legal move a script's answer means.

use rhai::{Dynamic, Map};
use turncoat_core::scripting::{Fields, Scriptable, ValueBuilder};
use turncoat_core::text;

use crate::data::{Record, RhaiBuilder};
use crate::literal::Literal;

/// The most characters of an answer that an error quotes.
const QUOTED_CHARS: usize = 120;

/// Finds the first legal move that has every field that `answer` gives.
///
/// # Errors
/// Returns the cause in words if no move fits, or if moves of several kinds do.
pub fn from_answer<G: Scriptable>(view: G::View<'_>, answer: &Dynamic) -> Result<G::Move, String> {
    let wanted = wanted_fields(answer);
    let legal = G::script_moves(view);
    let mut fitting = legal
        .iter()
        .map(|&choice| (choice, G::move_fields(view, choice)))
        .filter(|(_, fields)| fits(fields, &wanted));

    let Some((choice, fields)) = fitting.next() else {
        let example = legal.first().map(|&choice| G::move_fields::<RhaiBuilder>(view, choice));
        return Err(text!(
            "{answer} is an illegal move now. view.moves has the legal ones, such as {example}",
            answer = Literal(answer).truncated(QUOTED_CHARS),
            example = Literal(&RhaiBuilder::value(example))
        ));
    };
    let is_one_kind = wanted.contains_key("kind")
        || fitting.all(|(_, other)| is_equal(kind(&other), kind(&fields)));
    if !is_one_kind {
        return Err(text!(
            "{answer} could be several kinds of move. Say which, as in view.moves",
            answer = Literal(answer).truncated(QUOTED_CHARS)
        ));
    }
    Ok(choice)
}

/// The fields that `answer` asks a move to have. A number stands for a seat, and a string for a
/// kind.
fn wanted_fields(answer: &Dynamic) -> Map {
    let only = |name: &str| Map::from([(name.into(), answer.clone())]);
    if let Some(record) = answer.read_lock::<Record>() {
        record.to_map()
    } else if answer.is_int() {
        only("seat")
    } else if answer.is_string() {
        only("kind")
    } else {
        answer.clone().try_cast::<Map>().unwrap_or_default()
    }
}

/// Whether a move with these `fields` has all that is `wanted`. An empty answer fits no move.
fn fits(fields: &Fields<RhaiBuilder>, wanted: &Map) -> bool {
    let has_field = |wanted_name: &str, wanted_value: &Dynamic| {
        let mut fields = fields.as_slice().iter();
        fields.any(|(name, value)| *name == wanted_name && is_equal(value, wanted_value))
    };
    !wanted.is_empty() && wanted.iter().all(|(name, value)| has_field(name, value))
}

/// The kind of a move, which is always its first field.
fn kind(fields: &Fields<RhaiBuilder>) -> &Dynamic {
    let (_, kind) = &fields.as_slice()[0];
    kind
}

/// Whether `other` equals the `field` of a move, which is a whole number, a boolean, a string or
/// `()`.
fn is_equal(field: &Dynamic, other: &Dynamic) -> bool {
    if let Ok(number) = field.as_int() {
        other.as_int() == Ok(number)
    } else if let Ok(flag) = field.as_bool() {
        other.as_bool() == Ok(flag)
    } else if let Ok(text) = field.as_immutable_string_ref() {
        other.as_immutable_string_ref().is_ok_and(|other_text| *other_text == *text)
    } else {
        field.is_unit() && other.is_unit()
    }
}
