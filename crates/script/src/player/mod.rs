//! A player that a script controls, with a built-in agent and estimator to fall back on.

mod agent;
mod estimator;

use std::cell::RefCell;
use std::rc::Rc;

use turncoat_core::scripting::Scriptable;
use turncoat_core::{BeliefSource, Message, Player, message};

use agent::ScriptAgent;
pub use agent::{Forfeits, OnError};
use estimator::ScriptEstimator;

use crate::instance::Instance;
use crate::program::Program;
use crate::vocabulary::SUSPECT;

/// Puts `program` in charge of a `built_in` player, which still does whatever the script leaves
/// out.
///
/// # Errors
/// Fails if the script is an estimator and the player has an oracle.
pub fn with_script<G: Scriptable>(
    built_in: Player<G>,
    program: &Rc<Program<G>>,
    on_error: OnError,
) -> Result<Player<G>, Message> {
    let (fallback, built_in_insight) = built_in.into_parts();
    let instance = Rc::new(RefCell::new(Instance::new(Rc::clone(program))));
    let has_oracle = matches!(built_in_insight, BeliefSource::Given(_));
    if has_oracle && program.defines(SUSPECT) {
        return Err(message!(
            "told-script",
            "A script with suspect() is the seat's estimator, so it can't have an oracle as well."
        ));
    }
    let insight = match built_in_insight {
        BeliefSource::Earned(estimator) => {
            BeliefSource::from_estimator(ScriptEstimator::new(estimator, Rc::clone(&instance)))
        }
        oracle @ BeliefSource::Given(_) => oracle,
    };
    let agent = ScriptAgent { fallback, instance, on_error, records_events: has_oracle };
    Ok(Player::new(Box::new(agent), insight))
}
