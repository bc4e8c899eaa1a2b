//! Where the gold is, going by a player's own maps and by what others say of theirs.

use turncoat_core::why::Because;
use turncoat_core::{Best, Seat, Seats, Stream};

use crate::{Act, Goal, Goals, Move, View};

/// What a player said after looking at a goal.
#[derive(Clone, Copy)]
struct Claim {
    /// The player who looked at the goal.
    speaker: Seat,
    /// The goal that they looked at.
    goal: Goal,
    /// Whether the speaker called the goal gold rather than stone.
    is_gold: bool,
}

/// Every claim that another player has made.
fn claims(view: View<'_>) -> impl Iterator<Item = Claim> {
    view.table.log.iter().filter_map(move |record| match record.act {
        Act::Mapped(goal, Some(is_gold)) if record.seat != view.own.me => {
            Some(Claim { speaker: record.seat, goal, is_gold })
        }
        _ => None,
    })
}

/// The face-down goals that the player's own maps do not rule out.
fn possible_goals(view: View<'_>) -> Goals {
    let gold = Goal::ALL.into_iter().find(|&goal| view.own.is_gold(goal) == Some(true));
    view.table.board.hidden().such_that(|goal| match gold {
        Some(gold) => goal == gold,
        None => view.own.is_gold(goal).is_none(),
    })
}

/// The possible goals that the others' claims favour most.
///
/// It ignores what `suspects` say, and anyone who has called a goal gold that is known to be stone.
pub(super) fn likeliest_goals(view: View<'_>, suspects: Seats) -> Goals {
    let possible = possible_goals(view);
    let mut distrusted = suspects;
    for claim in claims(view) {
        if claim.is_gold && !possible.contains(claim.goal) {
            distrusted = distrusted.with(claim.speaker);
        }
    }
    let mut votes = [0; Goal::ALL.len()];
    for claim in claims(view) {
        if !distrusted.contains(claim.speaker) {
            votes[claim.goal.index()] += if claim.is_gold { 1 } else { -1 };
        }
    }
    let most_votes = possible.iter().map(|goal| votes[goal.index()]).max();
    possible.such_that(|goal| Some(votes[goal.index()]) == most_votes)
}

/// Plays a map on a goal that the player has not seen, and on one of `likeliest` if it can. A
/// player who already knows where the gold is plays none.
pub(super) fn use_map(view: View<'_>, likeliest: Goals, stream: &mut Stream) -> Option<Move> {
    let unseen = view.table.board.hidden().such_that(|goal| view.own.is_gold(goal).is_none());
    let knows_gold = view.own.seen.contains(&Some(true)) || unseen.iter().count() < 2;
    if knows_gold {
        return None;
    }
    let mut best = Best::new(stream);
    for goal in unseen.iter() {
        best.offer(Move::Map(goal), likeliest.contains(goal));
    }
    // Whether it holds a map is checked only now, because published results depend on the draw.
    let playable = best.choice().filter(|&choice| view.allows(choice));
    playable.because("It doesn't know yet where the gold is.")
}
