//! Users' own agents and estimators, written in [Rhai](https://rhai.rs). `docs/scripts.md` is the manual.
//!
//! ```
//! use turncoat_lab::{Engine, Job, link};
//!
//! let experiment = link::open("#/experiment/custom?game=werewolf&script=fn%20vote(view)%7Bview.others[0]%7D")?;
//! Engine::new(&turncoat_script::equip(experiment.plan()))?.play(&Job::Games(0..100), &mut drop)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod data;
mod edits;
mod games;
mod growth;
mod library;
mod limits;
mod locate;
mod moves;
mod player;
mod program;
mod session;
mod tournament;

use std::any::Any;
use std::rc::Rc;

use turncoat_core::{Message, Player};
use turncoat_lab::Plan;

use games::{Scripted, for_game};
use program::Program;
pub use tournament::Tournament;

/// `plan`, able to run its scripts.
pub fn equip(plan: Plan) -> Plan {
    plan.with_interpreter(|script, players| {
        coach::<turncoat_raiders::Raiders>(script, players)?;
        coach::<turncoat_werewolf::Werewolf>(script, players)?;
        coach::<turncoat_saboteur::Saboteur>(script, players)
    })
}

/// Does nothing unless `players` are of `G`.
fn coach<G: Scripted>(script: &str, players: &mut dyn Any) -> Result<(), Message> {
    if let Some(players) = players.downcast_mut::<Vec<Player<G>>>() {
        let program = Rc::new(Program::compile(script, None)?);
        *players = players
            .drain(..)
            .map(|player| player::coach(player, &program, None))
            .collect::<Result<_, _>>()?;
    }
    Ok(())
}

/// Reads a script for the game of this name, and runs none of it.
///
/// # Errors
/// If it is not one that could play. The message notes a `line` and a `column`.
pub fn check(game: &str, script: &str) -> Result<(), Message> {
    for_game!(game, G => Program::<G>::compile(script, None).map(drop))
}

/// Every name that a script for this game can define or read.
pub fn vocabulary(game: &str) -> Vec<&'static str> {
    for_game!(game, G => games::functions::<G>().chain(games::properties::<G>()).collect())
}
