//! The legal moves as a script sees them, and which one its answer means.

use rhai::{Dynamic, Map};
use turncoat_core::text;

use crate::data::{Datum, Parts, Record, Written, array};
use crate::games::Scripted;

pub fn list<G: Scripted>(view: G::View<'_>) -> Dynamic {
    array(G::moves(view).into_iter().map(|choice| G::parts(view, choice)))
}

fn same(a: &Dynamic, b: &Dynamic) -> bool {
    match (a.as_int(), a.as_bool(), a.as_immutable_string_ref()) {
        (Ok(number), ..) => b.as_int() == Ok(number),
        (_, Ok(flag), _) => b.as_bool() == Ok(flag),
        (.., Ok(text)) => b.as_immutable_string_ref().is_ok_and(|other| *other == *text),
        _ => a.is_unit() && b.is_unit(),
    }
}

/// The first legal move that has all that `answer` says. A number is a seat, and a string a kind.
pub fn meant<G: Scripted>(view: G::View<'_>, answer: &Dynamic) -> Result<G::Move, String> {
    let only = |name: &str| Map::from([(name.into(), answer.clone())]);
    let wanted = match answer.read_lock::<Record>() {
        Some(record) => record.to_map(),
        None if answer.is_int() => only("seat"),
        None if answer.is_string() => only("kind"),
        None => answer.clone().try_cast().unwrap_or_default(),
    };
    let fits = |parts: &Parts| {
        !wanted.is_empty()
            && wanted.iter().all(|(name, value)| {
                parts.iter().any(|(own, part)| name == own && same(part, value))
            })
    };
    let legal = G::moves(view);
    let mut fitting = legal
        .iter()
        .map(|&choice| (choice, G::parts(view, choice)))
        .filter(|(_, parts)| fits(parts));
    let shown = || Written(answer).to_string().chars().take(120).collect::<String>();
    match fitting.next() {
        Some((choice, first))
            if wanted.contains_key("kind")
                || fitting.all(|(_, other)| same(&other[0].1, &first[0].1)) =>
        {
            Ok(choice)
        }
        Some(_) => Err(text!(
            "{answer} could be several kinds of move. Say which, as in view.moves",
            answer = shown()
        )),
        None => {
            let example = legal.first().map(|&choice| G::parts(view, choice)).datum();
            Err(text!(
                "{answer} is an illegal move now. view.moves has the legal ones, such as {example}",
                answer = shown(),
                example = Written(&example)
            ))
        }
    }
}
