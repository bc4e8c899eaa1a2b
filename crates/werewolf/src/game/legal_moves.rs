//! Listing the moves that are open to a seat.

use turncoat_core::{Role as _, Seat};

use crate::{Move, Role, Sentence, Species, Statement, View};

/// Appends every useful choice of target or, in talk, a sample of sentences on every topic.
///
/// An agent may pick from the list by position, so its order is part of every seeded result.
pub(super) fn append(view: View<'_>, moves: &mut Vec<Move>) {
    let Some(prompt) = view.own.prompt else { return };
    if prompt.is_talk() {
        append_sentences(view, moves);
    } else {
        moves.extend(view.useful_targets(prompt).map(|seat| Move::Choose(Some(seat))));
    }
}

fn append_sentences(view: View<'_>, moves: &mut Vec<Move>) {
    let state = |statement| Move::Say(Sentence::State(statement));
    for &role in Role::ALL {
        moves.push(state(Statement::ComingOut(view.own.me, role)));
    }
    if let Some(latest) = view.village.talk.said.last() {
        moves.push(state(Statement::Agree(latest.at)));
        moves.push(state(Statement::Disagree(latest.at)));
    }
    for seat in view.others() {
        moves.extend(statements_about(seat).map(state));
    }
    for seat in view.others() {
        moves.push(Move::Say(Sentence::Request(None, Statement::Vote(seat))));
    }
    moves.push(Move::Say(Sentence::Skip));
    moves.push(Move::Say(Sentence::Over));
}

fn statements_about(seat: Seat) -> [Statement; 11] {
    [
        Statement::Divined(seat, Species::Human),
        Statement::Identified(seat, Species::Human),
        Statement::Divined(seat, Species::Werewolf),
        Statement::Identified(seat, Species::Werewolf),
        Statement::Vote(seat),
        Statement::Divination(seat),
        Statement::Guard(seat),
        Statement::Guarded(seat),
        Statement::Attack(seat),
        Statement::Estimate(seat, Role::Villager),
        Statement::Estimate(seat, Role::Werewolf),
    ]
}
