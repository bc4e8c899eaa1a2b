//! How a game presents itself to users' scripts.
//!
//! A game implements [`Scriptable`] to say which decisions a script can take, what the script can
//! read of its seat's view, and how moves and events look to it. The game builds those values
//! through a [`ValueBuilder`], so it does not depend on the scripting language. The
//! `turncoat-script` crate supplies the builder, and runs the scripts.
//!
//! Links and saved drafts contain scripts, so every name that a game gives to a script is a stored
//! format. A name can be added, but it must never be changed.

mod value;

pub use value::{Array, Fields, IntoValue, ValueBuilder, variant_name};

use crate::catalog::Playable;
use crate::{Game, Role, Seat, Seats};

/// A game that scripts can play.
///
/// Whatever the game, a script can read its own seat and role, the legal moves, the events so far
/// and its estimator's belief. This trait supplies what is particular to one game.
pub trait Scriptable: Playable {
    /// The name of each kind of decision. A script takes one by defining a function of that name.
    const DECISIONS: &'static [&'static str];

    /// The field names that its moves, events and other records use. A script can read a field only
    /// if its name is listed here or is the name of a field of the view.
    const RECORD_FIELDS: &'static [&'static str];

    /// The text of three scripts to start from, with the weakest first. Links refer to them by
    /// number, so each must always play the same.
    const STARTERS: [&'static str; 3];

    /// The fields that a script's view has in this game, besides those that it has in every game.
    fn view_fields<B: ValueBuilder>() -> Vec<ViewField<Self, B>>;

    /// The seat to which `view` belongs.
    fn own_seat(view: Self::View<'_>) -> Seat;

    /// The role of the seat to which `view` belongs.
    fn own_role(view: Self::View<'_>) -> Self::Role;

    /// Every seat at the table, whether its player is still in the game or not.
    fn all_seats(view: Self::View<'_>) -> Seats;

    /// Which of [`Scriptable::DECISIONS`] the seat faces. It may be empty if the seat faces none.
    fn decision_name(view: Self::View<'_>) -> &'static str;

    /// The moves from which a script may choose. By default they are [`Game::legal_moves`].
    fn script_moves(view: Self::View<'_>) -> Vec<Self::Move> {
        let mut moves = Vec::new();
        Self::legal_moves(view, &mut moves);
        moves
    }

    /// A legal move as a script sees it. The fields must start with [`Fields::of_kind`].
    fn move_fields<B: ValueBuilder>(view: Self::View<'_>, choice: Self::Move) -> Fields<B>;

    /// An event as a script sees it, or `None` if scripts are not told of it.
    fn event_fields<B: ValueBuilder>(event: &Self::Event) -> Option<Fields<B>>;
}

/// One field of the view that a script is given, such as `view.round`.
#[non_exhaustive]
pub struct ViewField<G: Game, B: ValueBuilder> {
    /// The name by which a script reads the field.
    pub name: &'static str,
    /// Works out the field's value. It is called only for a script that mentions the name.
    pub read: fn(G::View<'_>) -> B::Value,
}

impl<G: Game, B: ValueBuilder> ViewField<G, B> {
    /// A field called `name`, whose value comes from `read`.
    pub fn new(name: &'static str, read: fn(G::View<'_>) -> B::Value) -> Self {
        Self { name, read }
    }
}

/// The name by which scripts know `role`, which is also its name in an experiment's settings.
pub fn role_name<G: Playable>(role: G::Role) -> &'static str {
    G::SPEC.roles[role.index()].name
}
