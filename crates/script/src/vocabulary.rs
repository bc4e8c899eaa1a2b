//! The names that a script can define or read. Stored scripts use them, so none may change.

use turncoat_core::scripting::Scriptable;
use turncoat_lab::games::{GameVisitor, visit_game};

use crate::data::RhaiBuilder;

/// The function that is told of each game, before the script's first other call in that game.
pub const START: &str = "start";
/// The function that makes a script its seat's estimator.
pub const SUSPECT: &str = "suspect";
/// The function that takes every decision that has no function of its own.
pub const DECIDE: &str = "decide";

/// The properties that every game has. All are fields of the view except `kind`, which is the first
/// field of a move or an event.
const COMMON_PROPERTIES: [&str; 14] = [
    "me",
    "role",
    "side",
    "seats",
    "decision",
    "moves",
    "advice",
    "events",
    "game",
    "last_won",
    "last_roles",
    "suspicion",
    "belief",
    "kind",
];

/// Lists every name that a script can define or read in the built-in game called `game`.
///
/// The list is empty if there is no such game.
pub fn vocabulary(game: &str) -> Vec<&'static str> {
    visit_game(game, ListNames).unwrap_or_default()
}

/// Lists a game's entry points, and then its properties.
struct ListNames;

impl GameVisitor for ListNames {
    type Output = Vec<&'static str>;

    fn visit<G: Scriptable>(self) -> Self::Output {
        entry_points::<G>().chain(properties::<G>()).collect()
    }
}

/// The names of the functions that are called if a script defines them.
pub fn entry_points<G: Scriptable>() -> impl Iterator<Item = &'static str> {
    [START, SUSPECT, DECIDE].into_iter().chain(G::DECISIONS.iter().copied())
}

/// The names that a script can read from a record. Roles are among them, because a belief has a
/// field for each role.
pub fn properties<G: Scriptable>() -> Vec<&'static str> {
    let mut names = COMMON_PROPERTIES.to_vec();
    names.extend(G::view_fields::<RhaiBuilder>().iter().map(|field| field.name));
    names.extend(G::RECORD_FIELDS);
    names.extend(G::SPEC.roles.iter().map(|role| role.name));
    names
}
