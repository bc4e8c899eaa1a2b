//! The list of games: the one place that names them all.

use turncoat_core::Message;
use turncoat_core::catalog::{GameSpec, Playable};

use crate::engine::{Engine, Plan, missing};

macro_rules! games {
    ($($name:ident: $game:ty),+) => {
        /// Every game, described.
        pub const GAMES: &[&GameSpec] = &[$(<$game>::SPEC),+];

        /// [`Engine::new`] for one game each. A worker that calls one links no other game.
        pub mod engines {
            use super::{Engine, Message, Plan};

            $(
                #[doc = concat!("The engine for a plan of `", stringify!($name), "`.")]
                ///
                /// # Errors
                /// As [`Engine::new`].
                #[inline(never)]
                pub fn $name(plan: &Plan) -> Result<Engine, Message> {
                    Engine::of::<$game>(plan)
                }
            )+
        }

        pub(crate) fn engine(plan: &Plan) -> Result<Engine, Message> {
            $(if plan.game == <$game>::SPEC.choice.name {
                return engines::$name(plan);
            })+
            Err(missing(&plan.game))
        }
    };
}

games!(raiders: turncoat_raiders::Raiders, werewolf: turncoat_werewolf::Werewolf, saboteur: turncoat_saboteur::Saboteur);
