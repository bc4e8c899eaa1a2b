//! A village that reads claims and results, and its possessed.

use turncoat_core::{Seat, Seats, Stream};

use super::board::{Board, Standing};
use crate::{Role, Species};

/// With nobody condemned, a villager votes for a doubted claimant one time in this many.
const DOUBT: usize = 3;
/// The possessed calls a wolf one time in this many.
const SLANDER: usize = 4;

/// What the possessed may claim.
pub(super) const CLAIMS: [Option<Role>; 3] = [Some(Role::Seer), Some(Role::Medium), None];

/// Whom the seer may divine, and a false one say that it did, out of those `alive` in the night.
pub(super) fn undivined(board: &Board, me: Seat, alive: Seats) -> Seats {
    let fresh = alive.without(me) - board.named(me);
    // Nobody had claimed on the first night.
    if board.day > 1 || board.executed.is_some() {
        (fresh - board.all_claimants()).or(fresh)
    } else {
        fresh
    }
}

/// Today's result from a possessed who claims `role`.
pub(super) fn invent(
    board: &Board,
    me: Seat,
    role: Role,
    stream: &mut Stream,
) -> Option<(Seat, Species)> {
    let about = if role == Role::Seer {
        stream.pick(undivined(board, me, board.alive))
    } else {
        board.executed
    }?;
    let black = stream.below(SLANDER) == 0 && board.blacks(me).len() < board.wolves.into();
    Some((about, if black { Species::Werewolf } else { Species::Human }))
}

/// Whom a human would vote for. A seer has told all that it knows by then.
#[inline]
pub(super) fn suspects(
    board: &Board,
    standing: &Standing,
    me: Seat,
    role: Role,
    stream: &mut Stream,
) -> Seats {
    let others = board.alive.without(me);
    let rivals = || board.claim_of(me).map_or(Seats::NONE, |claim| board.claimants(claim) & others);
    let own = match role {
        Role::Seer | Role::Possessed => (board.blacks(me) & others).or(rivals()),
        Role::Medium => (standing.condemned & others).or(rivals()),
        _ if standing.condemned.contains(me) => {
            (board.seers & others).such_that(|by| board.blacks(by).contains(me))
        }
        _ => standing.condemned,
    };
    let doubted = if stream.below(DOUBT) == 0 { standing.doubted } else { Seats::NONE };
    own.or(doubted & others)
        .or(standing.greys & others)
        .or(standing.doubted & others)
        .or(others - standing.trusted)
        .or(others)
}

/// Whom the bodyguard would protect.
pub(super) fn wards(board: &Board, standing: &Standing, me: Seat) -> Seats {
    let others = board.alive.without(me);
    (standing.trusted & others).or(others - standing.condemned).or(others)
}

/// After a tie: those of its `leaders` that the voter wanted, or else any but its `friends`.
pub(super) fn shortlist(wanted: Seats, leaders: Seats, friends: Seats) -> Seats {
    (wanted & leaders).or(leaders - friends).or(wanted)
}
