//! Explains the hidden signals of a game to a spectator who sees everything.

use turncoat_core::text;

use crate::log_reader::Signal;
use crate::{Act, Dwarf, Marks, Tile, TurnRecord};

/// Says what the turn with index `turn` was meant to signal, or that it was mistaken for a signal.
/// `role` is the role of its player. Any other turn has no explanation.
pub(super) fn explain(
    marks: &Marks,
    turn: usize,
    record: TurnRecord,
    role: Dwarf,
) -> Option<String> {
    let was_read = marks.read.contains(turn);
    if !marks.sent.contains(turn) {
        return was_read
            .then(|| text!("Another player takes this for a signal, but none was meant."));
    }
    let meant = meaning(record.act, role);
    let sentence = if marks.answered.contains(turn) {
        text!("A hidden signal: “{meant}” It is understood, and answered.", meant)
    } else if was_read {
        text!("A hidden signal: “{meant}” It is understood.", meant)
    } else {
        text!("A hidden signal: “{meant}” Nobody understands it.", meant)
    };
    Some(sentence)
}

/// What a player of this `role` says by making `act` as a signal.
fn meaning(act: Act, role: Dwarf) -> String {
    if role == Dwarf::Saboteur {
        return text!("I am a saboteur.");
    }
    let curve = match act {
        Act::Laid(_, effect) => Signal::of(effect).map(|signal| signal.curve),
        _ => None,
    };
    if curve == Some(Tile::CURVE_UP) {
        text!("I am stuck, but I hold the curve from left to up.")
    } else {
        text!("I am stuck, but I hold the curve from left to down.")
    }
}
