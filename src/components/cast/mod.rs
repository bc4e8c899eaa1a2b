//! The drawings that every page shares: the players' faces, the roles' emblems and a picture of
//! each game.
//!
//! The drawings themselves are the symbols of `www/cast.svg`. Each component is an `<svg>` that is
//! as wide as the styles make it. It is hidden from screen readers, so put the words beside it.

mod face;
mod pictures;
#[cfg(test)]
mod tests;

pub use face::{Face, Member, Mood};
pub use pictures::{GamePicture, RoleEmblem};

use crate::browser::asset;

/// The address of the drawing with this `id`.
fn symbol(id: &str) -> String {
    asset(&format!("cast.svg#{id}"))
}
