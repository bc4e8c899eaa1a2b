//! Where the gold is, going by one's own maps and by what others say of theirs.

use turncoat_core::why::Because;
use turncoat_core::{Best, Seats, Stream};

use crate::{Act, Goal, Goals, Move, View};

/// The face-down goals most likely to be the gold. What `suspects` say is ignored, as is anyone
/// whom a turned stone or the seat's own map has shown to be a liar.
pub(super) fn likeliest(view: View<'_>, suspects: Seats) -> Goals {
    let seen = |goal: Goal| view.own.seen[goal as usize];
    let found = Goal::ALL.into_iter().find(|&goal| seen(goal) == Some(true));
    let open = view
        .table
        .board
        .hidden()
        .such_that(|goal| seen(goal) != Some(false) && found.is_none_or(|gold| gold == goal));
    let claims = view.table.log.iter().filter_map(|deed| match deed.act {
        Act::Mapped(goal, Some(is_gold)) if deed.seat != view.own.me => {
            Some((deed.seat, goal, is_gold))
        }
        _ => None,
    });
    let liars: Seats = claims
        .clone()
        .filter(|&(_, goal, is_gold)| is_gold && !open.contains(goal))
        .map(|(seat, ..)| seat)
        .collect();
    let mut votes = [0; 3];
    for (_, goal, is_gold) in claims.filter(|&(seat, ..)| !(suspects | liars).contains(seat)) {
        votes[goal as usize] += if is_gold { 1 } else { -1 };
    }
    let most = open.iter().map(|goal| votes[goal as usize]).max();
    open.such_that(|goal| Some(votes[goal as usize]) == most)
}

/// Looks at a goal that the seat has not seen, one of `likeliest` if it can, unless it knows already.
pub(super) fn look(view: View<'_>, likeliest: Goals, stream: &mut Stream) -> Option<Move> {
    let unseen = view.table.board.hidden().such_that(|goal| view.own.seen[goal as usize].is_none());
    let knows = view.own.seen.contains(&Some(true)) || unseen.iter().count() < 2;
    let mut best = Best::new(stream);
    unseen
        .iter()
        .filter(|_| !knows)
        .for_each(|goal| best.offer(Move::Map(goal), likeliest.contains(goal)));
    best.choice()
        .filter(|&choice| view.allows(choice))
        .because("It doesn't know yet where the gold is.")
}
