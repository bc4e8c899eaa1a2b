//! The built-in games. The list at the end of this file is the one place that names them all.

use serde::{Deserialize, Serialize};
use turncoat_core::catalog::{GameSpec, Playable};
use turncoat_core::scripting::Scriptable;
use turncoat_core::show::Shown;
use turncoat_experiment::replay::AnyScene;
use turncoat_experiment::{Registry, RegistryError};

/// The name of the game that a tournament or a new script is for, unless another is chosen.
pub const DEFAULT_GAME: &str = turncoat_werewolf::SPEC.choice.name;

/// Work that is generic over a game, for a built-in game that is known only by its name.
pub trait GameVisitor {
    /// The result of the work.
    type Output;

    /// Does the work for the game `G`.
    fn visit<G: Scriptable>(self) -> Self::Output;
}

/// Generates all that has a line for each game. A game that lacks one of the traits `Playable`,
/// `Shown`, `Introduced` and `Scriptable` fails to compile here.
macro_rules! games {
    ($($module:ident = $krate:ident::$game:ident),+ $(,)?) => {
        $(pub use $krate as $module;)+

        /// The description of every built-in game.
        pub const GAMES: &[&GameSpec] = &[$($krate::$game::SPEC),+];

        /// The picture of one moment of a built-in game.
        ///
        /// A `match` on it needs an arm for each game, so a program that draws games fails to
        /// compile until it can draw a new one.
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        pub enum BuiltinScene {
            $(
                #[doc = concat!("A moment of ", stringify!($game), ".")]
                $game(<$krate::$game as Shown>::Scene),
            )+
        }

        impl BuiltinScene {
            /// The same scene with its type known, unless it is of a game that is not built in.
            /// Pass this to [`Replay::try_map_scenes`](crate::replay::Replay::try_map_scenes).
            pub fn of(scene: AnyScene) -> Option<Self> {
                $(if scene.is::<<$krate::$game as Shown>::Scene>() {
                    return scene.downcast().map(Self::$game);
                })+
                None
            }
        }

        /// Runs `visitor` for the built-in game called `name`. Returns `None` if there is no such game.
        pub fn visit_game<V: GameVisitor>(name: &str, visitor: V) -> Option<V::Output> {
            $(if name == $krate::$game::SPEC.choice.name {
                return Some(visitor.visit::<$krate::$game>());
            })+
            None
        }

        /// Adds every game so that it can be described, but not played.
        pub(crate) fn add_descriptions(registry: &mut Registry) -> Result<(), RegistryError> {
            $(registry.add_description::<$krate::$game>()?;)+
            Ok(())
        }

        /// Adds every game so that it can be described and played.
        pub(crate) fn add_games(registry: &mut Registry) -> Result<(), RegistryError> {
            $(registry.add_game::<$krate::$game>()?;)+
            Ok(())
        }

        /// Adds what a newcomer is told about each game.
        pub(crate) fn add_introductions(registry: &mut Registry) -> Result<(), RegistryError> {
            $(registry.add_introduction::<$krate::$game>()?;)+
            Ok(())
        }

        /// Lets each game be replayed.
        pub(crate) fn add_replays(registry: &mut Registry) -> Result<(), RegistryError> {
            $(registry.add_replays::<$krate::$game>()?;)+
            Ok(())
        }
    };
}

games! {
    raiders = turncoat_raiders::Raiders,
    werewolf = turncoat_werewolf::Werewolf,
    saboteur = turncoat_saboteur::Saboteur,
}
