//! The sides of a game, which a replay knows only by their places in the game's list.

use turncoat_core::tr;

use crate::registry::registry;

/// The place of the side that the first side has to find out, such as the wolves. It is the second
/// in every game.
pub const SUSPECTED_SIDE: u8 = 1;

/// The name of each side of `game`, in the reader's language.
pub fn side_labels(game: &str) -> Vec<String> {
    let Some(game) = registry().game(game) else { return Vec::new() };
    game.spec().sides.iter().map(|side| tr(side.label)).collect()
}
