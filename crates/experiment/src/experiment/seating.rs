//! Refusing a table that can't be dealt, or players that can't sit at it.

use turncoat_core::catalog::GameSpec;
use turncoat_core::setting::{Scope, Settings};
use turncoat_core::{Message, message};

use crate::engine::Schedule;
use crate::schema::{GAMES, GUESTS, TRAINING_RUNS, TRIAL, UNSET, entrants};
use crate::{limits, words};

pub(super) fn check(game: &GameSpec, settings: &Settings) -> Result<(), Message> {
    let top = Scope::new(settings);
    let deal = (game.deal)(&top.table("rules"))?;
    let seats = u64::from(deal.seats);

    let dealt: Vec<&str> = game
        .roles
        .iter()
        .zip(&deal.cards)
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
    if crate::script::of(settings).is_some() && top.name("subject.agent") == Some(UNSET.name) {
        return Err(message!(
            "unseated-script",
            "A script needs a subject.agent of its own, to make the decisions that it leaves out."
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
                "{key} can't be \"{agent}\" with {seats} players: it plays with at most {most}. \
                 Try {fitting}.",
                key,
                agent = agent.choice.name,
                seats,
                most = agent.most_seats,
                fitting,
            ));
        }
    }
    for agent in game.agents.iter().map(|agent| agent.choice) {
        let seated = settings
            .keys()
            .filter(|key| top.name(key) == Some(agent.name))
            .filter_map(|key| key.strip_suffix(".agent"));
        let fielded = (top.table("field").whole(&entrants(agent)) > 0).then_some("field");
        seated
            .chain(fielded)
            .try_for_each(|table| (game.admit)(agent.name, &top.table(table), &deal))?;
    }
    let (games, runs) = (top.whole(&GAMES), top.table("training").whole(&TRAINING_RUNS));
    if Schedule::of(settings).is_some() && games < runs {
        return Err(message!(
            "few-games",
            "games can't be \"{games}\": each of the {runs} training runs needs one to be \
             measured on.",
            games,
            runs
        ));
    }
    let (trial, least) = (top.whole(&TRIAL), games.div_ceil(limits::TRIALS));
    if trial > 0 && Schedule::of(settings).is_some() {
        return Err(message!(
            "trained-trial",
            "trial can't be \"{trial}\" with a learner, whose games depend on its training run. \
             It takes 0.",
            trial
        ));
    }
    if trial > 0 && trial < least {
        let [games, most] = [games, limits::TRIALS].map(words::count);
        return Err(message!(
            "many-trials",
            "trial can't be \"{trial}\" with {games} games: there are at most {most} trials. It \
             takes 0, or {least} or more.",
            trial,
            games,
            most,
            least
        ));
    }
    Ok(())
}
