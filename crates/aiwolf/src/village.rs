//! A village's seats, roles and rules, from the way that both logs and packets state them.

use turncoat_core::{Message, Role as _, Seat, message};
use turncoat_lab::quoted;
use turncoat_werewolf::{Record, Role, RoleCounts, Rules};

/// Returns the seat that AIWolf gives this `number`, or `None` if a village of `seats` has no such
/// seat. AIWolf counts seats from 1.
pub fn seat_of(number: i64, seats: usize) -> Option<Seat> {
    (1..=seats as i64).contains(&number).then(|| Seat(number as u8 - 1))
}

/// Returns the cast that `roles` were dealt from.
///
/// # Errors
/// Fails if no game can be played with that cast.
pub fn cast_of(roles: &[Role]) -> Result<RoleCounts, Message> {
    let count_of = |index: usize| roles.iter().filter(|role| role.index() == index).count() as u8;
    RoleCounts::new(std::array::from_fn(count_of))
}

/// Returns the contest's rules for the cast of `record`, or `None` if that cast can't be played.
/// The rules have to be assumed, because a log holds no settings.
pub fn assumed_rules(record: &Record) -> Option<Rules> {
    cast_of(&record.roles).ok().map(Rules::contest)
}

/// Returns the reason for refusing a game that deals the role `code`, such as `FOX`.
pub fn unknown_role(code: &str) -> Message {
    message!(
        "unknown-role",
        "The role {role} is not one of the six that Turncoat plays.",
        role = quoted(code)
    )
}
