//! The starters, which are the three scripts that come with each game.
//!
//! Their texts belong to the games, as [`Scriptable::STARTERS`]. A link or a file refers to them as
//! `starter-1` to `starter-3`.

use turncoat_core::scripting::Scriptable;
use turncoat_lab::games::{GameVisitor, visit_game};
use turncoat_lab::script::STARTERS;

#[expect(deprecated, reason = "the released names stay at their released paths")]
pub use crate::compat::of;

/// The starters of the built-in game called `game`, with the weakest first. Returns `None` if there
/// is no such game.
pub fn for_game(game: &str) -> Option<[&'static str; 3]> {
    visit_game(game, GetStarters)
}

/// Gets the starters of the visited game.
struct GetStarters;

impl GameVisitor for GetStarters {
    type Output = [&'static str; 3];

    fn visit<G: Scriptable>(self) -> Self::Output {
        G::STARTERS
    }
}

/// If `script` is the name of a starter, returns that starter's position among a game's starters.
pub fn position(script: &str) -> Option<usize> {
    STARTERS.iter().position(|name| *name == script)
}

/// The text of the starter that `script` names in `game`, or else `script` itself.
pub fn text<'a>(game: &str, script: &'a str) -> &'a str {
    match (for_game(game), position(script)) {
        (Some(starters), Some(position)) => starters[position],
        _ => script,
    }
}

/// The comment on the first line of `script`, if there is one and it is not blank.
pub fn heading(script: &str) -> Option<&str> {
    let first_line = script.lines().next()?;
    let comment = first_line.trim_start().strip_prefix("//")?.trim();
    (!comment.is_empty()).then_some(comment)
}
