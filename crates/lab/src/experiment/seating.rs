//! Refusing a table that can't be dealt, or players that can't sit at it.

use turncoat_core::catalog::GameSpec;
use turncoat_core::setting::{Scope, Settings};
use turncoat_core::{Message, message};

use crate::schema::{GAMES, GUESTS, TRAINING_RUNS, UNSET};

pub(super) fn check(game: &GameSpec, settings: &Settings) -> Result<(), Message> {
    let top = Scope::new(settings);
    let cast = (game.cast)(&top.table("rules"))?;
    let seats: u64 = cast.iter().copied().map(u64::from).sum();

    let dealt: Vec<&str> = game
        .roles
        .iter()
        .zip(&cast)
        .filter(|&(_, &count)| count > 0)
        .map(|(role, _)| role.name)
        .collect();
    if let Some(role) =
        top.name("subject.role").filter(|role| *role != "any" && !dealt.contains(role))
    {
        let dealt = dealt.join(", ");
        return Err(message!(
            "undealt-role",
            "subject.role can't be \"{role}\": this game of {seats} deals only {dealt}.",
            seats,
            role,
            dealt
        ));
    }
    let (count, most) = (top.table("guests").whole(&GUESTS), seats - 1);
    if top.name("guests.agent") != Some(UNSET.name) && count > most {
        return Err(message!(
            "many-guests",
            "guests.count can't be \"{count}\": there are {most} seats besides the subject's.",
            count,
            most
        ));
    }
    for key in settings.keys().filter(|key| key.ends_with(".agent")) {
        let agent = game.agents.iter().find(|agent| top.name(key) == Some(agent.choice.name));
        if let Some(agent) = agent.filter(|agent| seats > agent.most_seats as u64) {
            let fitting = game
                .agents
                .iter()
                .filter(|other| other.learns == agent.learns && seats <= other.most_seats as u64);
            let fitting = fitting.map(|other| other.choice.name).collect::<Vec<_>>().join(", ");
            return Err(message!(
                "many-seats",
                "{key} can't be \"{agent}\" with {seats} players: it plays with at most {most}. Try {fitting}.",
                key,
                agent = agent.choice.name,
                seats,
                most = agent.most_seats,
                fitting,
            ));
        }
    }
    let (games, runs) = (top.whole(&GAMES), top.table("training").whole(&TRAINING_RUNS));
    if settings.contains_key("training.runs") && games < runs {
        return Err(message!(
            "few-games",
            "games can't be \"{games}\": each of the {runs} training runs needs one to be measured on.",
            games,
            runs
        ));
    }
    Ok(())
}
