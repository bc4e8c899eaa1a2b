//! Each game in a script's words. These names are a stored format: links hold scripts that use them.

mod raiders;
mod saboteur;
mod werewolf;

use rhai::Dynamic;
use turncoat_core::catalog::Playable;
use turncoat_core::{Game, Role, Seat, Seats};

use crate::data::Parts;

pub const START: &str = "start";
pub const SUSPECT: &str = "suspect";
/// Takes every decision that has no function of its own.
pub const DECIDE: &str = "decide";

const EVERY_VIEW: [&str; 14] = [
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

/// A name, and how to read it off a view.
pub type Field<G> = (&'static str, for<'a> fn(<G as Game>::View<'a>) -> Dynamic);

pub trait Scripted: Playable {
    const DECISIONS: &'static [&'static str];
    /// What its view has besides [`EVERY_VIEW`].
    const FIELDS: &'static [Field<Self>];
    /// The names in its moves, events and other records.
    const PARTS: &'static [&'static str];

    /// The view's seat and role, and all the seats.
    fn place(view: Self::View<'_>) -> (Seat, Self::Role, Seats);
    /// Which of [`Scripted::DECISIONS`] the seat faces.
    fn decision(view: Self::View<'_>) -> &'static str;
    /// A legal move, starting with its kind.
    fn parts(view: Self::View<'_>, choice: Self::Move) -> Parts;
    fn event(event: &Self::Event) -> Option<Parts>;

    fn moves(view: Self::View<'_>) -> Vec<Self::Move> {
        let mut moves = Vec::new();
        Self::legal_moves(view, &mut moves);
        moves
    }
}

pub fn role_name<G: Playable>(role: G::Role) -> &'static str {
    G::SPEC.roles[role.index()].name
}

pub fn functions<G: Scripted>() -> impl Iterator<Item = &'static str> {
    [START, SUSPECT, DECIDE].into_iter().chain(G::DECISIONS.iter().copied())
}

pub fn properties<G: Scripted>() -> impl Iterator<Item = &'static str> {
    let own = G::FIELDS.iter().map(|(name, _)| *name).chain(G::PARTS.iter().copied());
    EVERY_VIEW.into_iter().chain(own).chain(G::SPEC.roles.iter().map(|role| role.name))
}

/// `$work`, with `$game` standing for the game of this name.
macro_rules! for_game {
    ($name:expr, $game:ident => $work:expr) => {
        match $name {
            "raiders" => {
                type $game = turncoat_raiders::Raiders;
                $work
            }
            "saboteur" => {
                type $game = turncoat_saboteur::Saboteur;
                $work
            }
            _ => {
                type $game = turncoat_werewolf::Werewolf;
                $work
            }
        }
    };
}
pub(crate) use for_game;
