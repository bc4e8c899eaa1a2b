//! How the humans play: a village that reads claims and reports, and the possessed.

use turncoat_core::{Seat, Seats, Stream};

use super::position::{Position, Reputations, Verdict};
use crate::{Role, Species};

/// When nobody is condemned, a villager votes for a doubted claimant one time in this many.
const DOUBTED_VOTE_ONE_IN: usize = 3;

/// One in this many of the possessed's reports is a black.
const BLACK_ONE_IN: usize = 4;

/// What the possessed may claim on day 1.
pub(super) const POSSESSED_CLAIMS: [Option<Role>; 3] = [Some(Role::Seer), Some(Role::Medium), None];

/// The players whom a seer would divine, or a false seer say that it divined, out of those who
/// were `alive` in the night.
pub(super) fn divination_candidates(position: &Position, me: Seat, alive: Seats) -> Seats {
    let unreported = alive.without(me) - position.reported_on(me);
    // A seer passes over the claimants, but on the first night nobody had claimed yet.
    let is_about_first_night = position.day <= 1 && position.executed.is_none();
    if is_about_first_night {
        unreported
    } else {
        (unreported - position.claimants()).or(unreported)
    }
}

/// Makes up today's report for a possessed who claims `role`.
pub(super) fn invent_report(
    position: &Position,
    me: Seat,
    role: Role,
    stream: &mut Stream,
) -> Option<Verdict> {
    let about = match role {
        Role::Seer => stream.pick(divination_candidates(position, me, position.alive))?,
        _ => position.executed?,
    };
    let is_black = stream.below(BLACK_ONE_IN) == 0 && position.has_blacks_left(me);
    Some(Verdict { about, species: if is_black { Species::Werewolf } else { Species::Human } })
}

/// The players whom a human with this `role` would vote for. By the time of the vote, a seer has
/// reported all that it knows.
#[inline]
pub(super) fn vote_candidates(
    position: &Position,
    reputations: &Reputations,
    me: Seat,
    role: Role,
    stream: &mut Stream,
) -> Seats {
    let others = position.alive.without(me);
    let rivals = || position.claimants_like(me) & others;
    let first_choice = match role {
        Role::Seer | Role::Possessed => (position.blacks(me) & others).or(rivals()),
        Role::Medium => (reputations.condemned & others).or(rivals()),
        // A condemned villager knows that the seers who called it a wolf are lying.
        _ if reputations.condemned.contains(me) => {
            (position.seers & others).such_that(|seer| position.blacks(seer).contains(me))
        }
        _ => reputations.condemned,
    };
    let doubted = reputations.doubted & others;
    let acts_on_doubt = stream.below(DOUBTED_VOTE_ONE_IN) == 0;
    first_choice
        .or(if acts_on_doubt { doubted } else { Seats::NONE })
        .or(reputations.greys & others)
        .or(doubted)
        .or(others - reputations.trusted)
        .or(others)
}

/// The players whom the bodyguard would protect.
pub(super) fn guard_candidates(position: &Position, reputations: &Reputations, me: Seat) -> Seats {
    let others = position.alive.without(me);
    (reputations.trusted & others).or(others - reputations.condemned).or(others)
}

/// The players whom anyone, human or wolf, would vote for after a tie among `leaders`.
///
/// They are the leaders that the voter `preferred` anyway, or else any leaders but its `allies`.
pub(super) fn revote_candidates(preferred: Seats, leaders: Seats, allies: Seats) -> Seats {
    (preferred & leaders).or(leaders - allies).or(preferred)
}
