//! Building players from their tables of settings.

use turncoat_core::catalog::Playable;
use turncoat_core::setting::{Scope, Value};
use turncoat_core::{BeliefSource, Message, Player};

use super::{Plan, missing};
use crate::schema::TRAINED;

/// Builds the subject's player once for every seat, with `script` in charge of it.
#[cold]
pub(super) fn subject_players<G: Playable>(
    top: &Scope<'_>,
    script: Option<&str>,
    seats: u8,
    plan: &Plan,
) -> Result<Vec<Player<G>>, Message> {
    let table = top.table("subject");
    let mut players = build_players(table.name("agent").unwrap_or_default(), &table, seats, plan)?;
    if let Some(script) = script {
        let interpreter = plan.interpreter().ok_or_else(|| missing("Rhai"))?;
        interpreter(script, &mut players)?;
    }
    Ok(players)
}

/// Builds the player that `table` describes once for every seat.
#[cold]
pub(super) fn build_players<G: Playable>(
    agent: &str,
    table: &Scope<'_>,
    seats: u8,
    plan: &Plan,
) -> Result<Vec<Player<G>>, Message> {
    (0..seats).map(|_| build_player::<G>(agent, table, seats, plan)).collect()
}

/// Builds one player from the name of its `agent` and its `table`, for a game of this many `seats`.
#[cold]
pub(super) fn build_player<G: Playable>(
    agent: &str,
    table: &Scope<'_>,
    seats: u8,
    plan: &Plan,
) -> Result<Player<G>, Message> {
    if agent == TRAINED.name {
        return build_trained_player(table.name("table").unwrap_or_default(), seats, plan);
    }
    let belief_source = build_belief_source::<G>(agent, &table.table("estimator"), seats, plan)?;
    let built = plan.registry().build_agent::<G>(agent, table).ok_or_else(|| missing(agent))?;
    Ok(Player::new(built, belief_source))
}

/// Builds the agent whose table is in `file`, with the settings that it was trained with.
fn build_trained_player<G: Playable>(
    file: &str,
    seats: u8,
    plan: &Plan,
) -> Result<Player<G>, Message> {
    let trained = plan.table(file)?.trained_table().ok_or_else(|| missing(TRAINED.name))?;
    let subject = Scope::new(&trained.settings).table("subject");
    let agent = subject.name("agent").unwrap_or_default();
    let mut player = build_player::<G>(agent, &subject, seats, plan)?;
    let trainable = player.trainable().ok_or_else(|| missing(TRAINED.name))?;
    trainable.learner().adopt(trained.table.clone());
    Ok(player)
}

/// Builds the source of belief that the table `estimator` names, or else the default one of
/// `agent`.
fn build_belief_source<G: Playable>(
    agent: &str,
    estimator: &Scope<'_>,
    seats: u8,
    plan: &Plan,
) -> Result<BeliefSource<G>, Message> {
    let registry = plan.registry();
    let default_kind = || registry.spec_of::<G>().default_estimator_of(agent);
    let Some(kind) = estimator.name("kind").or_else(default_kind) else {
        return Ok(BeliefSource::blank());
    };
    let mut settings = estimator.to_settings();
    if let Some(file) = estimator.name("table") {
        let models = plan.table(file)?.models_for(seats).unwrap_or_default();
        settings.insert("models".to_owned(), Value::Name(models.to_owned()));
    }
    registry.build_estimator::<G>(kind, &Scope::new(&settings)).ok_or_else(|| missing(kind))
}
