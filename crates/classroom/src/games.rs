//! Finds a built-in game by its name. No other file of this crate names a game.

use turncoat_core::scripting::Scriptable;

/// The name of the game that a tournament or a new draft is for, unless another is chosen.
pub const DEFAULT_GAME: &str = turncoat_werewolf::SPEC.choice.name;

/// Work that is generic over a game, for a game that is known only by its name.
pub trait GameVisitor {
    /// The result of the work.
    type Output;

    /// Does the work for the game `G`.
    fn visit<G: Scriptable>(self) -> Self::Output;
}

/// Runs `visitor` for the built-in game called `name`, or returns `None` if there is no such game.
pub fn visit_game<V: GameVisitor>(name: &str, visitor: V) -> Option<V::Output> {
    macro_rules! visit_one_of {
        ($($game:ty),+) => {
            $(if name == <$game as turncoat_core::catalog::Playable>::SPEC.choice.name {
                return Some(visitor.visit::<$game>());
            })+
        };
    }
    visit_one_of!(
        turncoat_raiders::Raiders,
        turncoat_werewolf::Werewolf,
        turncoat_saboteur::Saboteur
    );
    None
}
