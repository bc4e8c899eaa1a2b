//! The list of games: the one place that names them all.

use serde::{Deserialize, Serialize};
use turncoat_core::catalog::{GameSpec, Playable};
use turncoat_core::show::Shown;
use turncoat_core::{Message, Role};

use turncoat_core::setting::{Choice, Scope, Settings};

use crate::engine::{Bench, Engine, Plan, Table, missing};
use crate::replay::{Cue, Reel, Take};

/// Stands for the game of an experiment whose parts each have their own.
pub const ALL: &GameSpec = &GameSpec {
    choice: Choice::new("all", "All games"),
    summary: "",
    sides: &[],
    roles: &[],
    rules: &[],
    agents: &[],
    estimators: &[],
    formulas: &[],
    gauges: &[],
    guessers: &[],
    admit: |_, _, _| Ok(()),
    deal: |_| Ok(Default::default()),
};

/// What a [`GameSpec`] does not say of a role.
pub(crate) struct RoleFacts {
    /// Its place among the game's sides.
    pub side: usize,
    /// Whether a subject whose role is not fixed can be dealt it.
    pub dealt_to_subject: bool,
}

fn facts_of<G: Playable>() -> Vec<RoleFacts> {
    let facts = |&role: &G::Role| RoleFacts {
        side: role.side(),
        dealt_to_subject: G::deals_to_subject(role),
    };
    G::Role::ALL.iter().map(facts).collect()
}

macro_rules! games {
    ($($name:ident, $variant:ident: $game:ty);+) => {
        /// Every game, described.
        pub const GAMES: &[&GameSpec] = &[$(<$game>::SPEC),+];

        /// The facts of each of the roles of `game`, in their order.
        pub(crate) fn role_facts(game: &GameSpec) -> Vec<RoleFacts> {
            $(if game.choice == <$game>::SPEC.choice {
                return facts_of::<$game>();
            })+
            Vec::new()
        }

        /// [`Engine::new`] for one game each. A worker that calls one links no other game.
        pub mod engines {
            use super::{Engine, Message, Plan};

            $(
                #[doc = concat!("The engine for a plan of `", stringify!($name), "`.")]
                ///
                /// # Errors
                /// As [`Engine::new`].
                #[inline(never)]
                pub fn $name(plan: &Plan) -> Result<Engine, Message> { Engine::of(plan, super::Table::<$game>::boxed) }
            )+
        }

        /// One moment of any game.
 #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
 #[expect(missing_docs, reason = "one for each game")]
 pub enum Scene { $($variant(<$game as Shown>::Scene)),+ }

 /// Plays the game that `cue` names, at a point of any game.
 pub(crate) fn shoot(point: &Settings, plan: &Plan, cue: &Cue) -> Result<Box<dyn Reel>, Message> {
    let game = Scope::new(point).name("game").unwrap_or(&plan.game);
    $(if game == <$game>::SPEC.choice.name {
        return Ok(Box::new(Take::<$game>::shoot(point, plan, cue, Scene::$variant)?));
    })+
    Err(missing(game))
 }

 /// Sets up a point of any game.
        pub(crate) fn bench(point: &Settings, plan: &Plan) -> Result<Box<dyn Bench>, Message> {
            let game = Scope::new(point).name("game").unwrap_or(&plan.game);
            $(if game == <$game>::SPEC.choice.name {
                return Table::<$game>::boxed(point, plan);
            })+
            Err(missing(game))
        }
    };
}

games!(
    raiders, Raiders: turncoat_raiders::Raiders;
    werewolf, Werewolf: turncoat_werewolf::Werewolf;
    saboteur, Saboteur: turncoat_saboteur::Saboteur
);
