//! Refusing a point whose settings are each valid, but can't be played together.

use turncoat_core::catalog::{Deal, GameSpec};
use turncoat_core::setting::{Scope, Settings};
use turncoat_core::{Message, message};

use crate::engine::Schedule;
use crate::schema::{GAMES, GUESTS, TRAINING_RUNS, TRIAL, UNSET, entrants};
use crate::{limits, script, words};

/// Checks the resolved `settings` of one point of `game`.
pub(super) fn check_point(game: &GameSpec, settings: &Settings) -> Result<(), Message> {
    let top = Scope::new(settings);
    let deal = (game.deal)(&top.table("rules"))?;
    let point = DealtPoint { game, settings, top, deal };
    point.check_subject_role()?;
    point.check_script()?;
    point.check_guests()?;
    point.check_agents_seat_limits()?;
    point.check_agents_are_admitted()?;
    point.check_training()?;
    point.check_trials()
}

/// A point whose rules give a valid deal.
struct DealtPoint<'a> {
    /// The game that is played.
    game: &'a GameSpec,
    /// All settings of the point.
    settings: &'a Settings,
    /// The same settings, for reading by table.
    top: Scope<'a>,
    /// The number of seats and the role cards.
    deal: Deal,
}

impl DealtPoint<'_> {
    fn seats(&self) -> u64 {
        u64::from(self.deal.seats)
    }

    /// Refuses a fixed role that is not dealt.
    fn check_subject_role(&self) -> Result<(), Message> {
        let Some(role) = self.top.name("subject.role") else { return Ok(()) };
        let cards = self.game.roles.iter().zip(&self.deal.cards);
        let dealt: Vec<&str> =
            cards.filter(|&(_, &count)| count > 0).map(|(role, _)| role.name).collect();
        if role == "any" || dealt.contains(&role) {
            return Ok(());
        }
        Err(message!(
            "undealt-role",
            "subject.role can't be \"{role}\": this game of {seats} deals only {dealt}.",
            seats = self.seats(),
            role,
            dealt = dealt.join(", "),
        ))
    }

    /// Refuses a script that has no agent behind it.
    fn check_script(&self) -> Result<(), Message> {
        if script::of(self.settings).is_some() && self.top.name("subject.agent") == Some(UNSET.name)
        {
            return Err(message!(
                "unseated-script",
                "A script needs a subject.agent of its own, to make the decisions that it \
                 leaves out."
            ));
        }
        Ok(())
    }

    /// Refuses more guests than there are seats for.
    fn check_guests(&self) -> Result<(), Message> {
        let count = self.top.table("guests").whole(&GUESTS);
        let most = self.seats() - 1;
        if self.top.name("guests.agent") != Some(UNSET.name) && count > most {
            return Err(message!(
                "many-guests",
                "guests.count can't be \"{count}\": there are {most} seats besides the subject's.",
                count,
                most
            ));
        }
        Ok(())
    }

    /// Refuses an agent that can't play with so many seats, and suggests those that can.
    fn check_agents_seat_limits(&self) -> Result<(), Message> {
        let seats = self.seats();
        let agents = self.game.agents;
        for key in self.settings.keys().filter(|key| key.ends_with(".agent")) {
            let name = self.top.name(key);
            if let Some(agent) = agents.iter().find(|agent| name == Some(agent.choice.name))
                && seats > agent.most_seats as u64
            {
                let fitting: Vec<&str> = agents
                    .iter()
                    .filter(|other| {
                        other.learns == agent.learns && seats <= other.most_seats as u64
                    })
                    .map(|other| other.choice.name)
                    .collect();
                return Err(message!(
                    "many-seats",
                    "{key} can't be \"{agent}\" with {seats} players: it plays with at most \
                     {most}. Try {fitting}.",
                    key,
                    agent = agent.choice.name,
                    seats,
                    most = agent.most_seats,
                    fitting = fitting.join(", "),
                ));
            }
        }
        Ok(())
    }

    /// Lets the game refuse each agent in each table that names it.
    fn check_agents_are_admitted(&self) -> Result<(), Message> {
        for agent in self.game.agents.iter().map(|agent| agent.choice) {
            let naming = self.settings.keys().filter(|key| self.top.name(key) == Some(agent.name));
            let mut tables: Vec<&str> =
                naming.filter_map(|key| key.strip_suffix(".agent")).collect();
            if self.top.table("field").whole(&entrants(agent)) > 0 {
                tables.push("field");
            }
            for table in tables {
                (self.game.admit)(agent.name, &self.top.table(table), &self.deal)?;
            }
        }
        Ok(())
    }

    /// Refuses fewer games than training runs.
    fn check_training(&self) -> Result<(), Message> {
        let games = self.top.whole(&GAMES);
        let runs = self.top.table("training").whole(&TRAINING_RUNS);
        if Schedule::of(self.settings).is_some() && games < runs {
            return Err(message!(
                "few-games",
                "games can't be \"{games}\": each of the {runs} training runs needs one to be \
                 measured on.",
                games,
                runs
            ));
        }
        Ok(())
    }

    /// Refuses trials with a learner, and too many trials.
    fn check_trials(&self) -> Result<(), Message> {
        let trial = self.top.whole(&TRIAL);
        if trial == 0 {
            return Ok(());
        }
        if Schedule::of(self.settings).is_some() {
            return Err(message!(
                "trained-trial",
                "trial can't be \"{trial}\" with a learner, whose games depend on its training \
                 run. It takes 0.",
                trial
            ));
        }
        let games = self.top.whole(&GAMES);
        let least = games.div_ceil(limits::TRIALS);
        if trial < least {
            return Err(message!(
                "many-trials",
                "trial can't be \"{trial}\" with {games} games: there are at most {most} \
                 trials. It takes 0, or {least} or more.",
                trial,
                games = words::count(games),
                most = words::count(limits::TRIALS),
                least
            ));
        }
        Ok(())
    }
}
