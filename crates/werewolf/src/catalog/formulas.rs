//! The win rates that can be worked out exactly, to be drawn beside a simulation.

use turncoat_core::catalog::Formula;
use turncoat_core::setting::{Scope, Settings};

use super::rules;
use crate::agents::{Solver, SolverOptions};
use crate::{Role, duel};

/// The win rate when everyone plays at random.
pub(super) const RANDOM_PLAY: Formula = Formula { name: "random-play", win_rate: random_play };

/// The win rate when everyone plays the bluffing duel by one strategy.
pub(super) const DUEL: Formula = Formula { name: "duel", win_rate: solved_duel };

/// The formula holds only if every seat plays at random and nothing can save a life.
fn random_play(settings: &Settings) -> Option<f64> {
    let point = Scope::new(settings);
    let rules = rules::read(&point.table("rules")).ok()?;
    let all_play_at_random =
        agent_keys(settings).all(|key| matches!(point.name(key), Some("random" | "others")));
    let lives_can_be_saved =
        rules.cast.includes(Role::Bodyguard) || rules.no_execution || rules.no_attack;
    if !all_play_at_random || lives_can_be_saved {
        return None;
    }
    let wolves_win = wolves_win_at_random(rules.cast.seats(), rules.cast.count(Role::Werewolf));
    measured_side_wins(&point, wolves_win)
}

/// The wolves' chance of winning, if each day executes a uniformly random player and each night
/// kills one human.
fn wolves_win_at_random(players: usize, wolves: usize) -> f64 {
    if wolves == 0 {
        return 0.0;
    }
    if players <= 2 * wolves {
        return 1.0;
    }
    let wolf_is_executed = wolves as f64 / players as f64;
    (1.0 - wolf_is_executed) * wolves_win_at_random(players - 2, wolves)
        + wolf_is_executed * wolves_win_at_random(players - 2, wolves - 1)
}

/// The formula holds only if every seat is the same solver, and the talk has room for the duel.
fn solved_duel(settings: &Settings) -> Option<f64> {
    let point = Scope::new(settings);
    let rules = rules::read(&point.table("rules")).ok()?;
    let all_are_one_solver = agent_keys(settings).all(|key| {
        let required = if key == "others.agent" { "solver" } else { "others" };
        point.name(key) == Some(required)
    });
    let has_mixed_field = settings
        .iter()
        .any(|(key, count)| key.starts_with("field.") && count.as_f64() != Some(0.0));
    // The duel needs one turn in which everyone claims at once, and another for the accusations.
    let talk_has_room =
        !rules.sequential_talk && rules.talk.utterances >= 2 && rules.talk.turns >= 2;
    if !all_are_one_solver || has_mixed_field || !talk_has_room {
        return None;
    }
    let solver = Solver::new(SolverOptions::read(&point.table("others")));
    measured_side_wins(&point, duel::tree().value(solver.strategy()))
}

/// The keys of all the settings that choose an agent.
fn agent_keys(settings: &Settings) -> impl Iterator<Item = &str> {
    settings.keys().map(String::as_str).filter(|key| key.ends_with(".agent"))
}

/// The win rate of the side that `point` measures, or `None` if it measures a single seat.
fn measured_side_wins(point: &Scope<'_>, wolves_win: f64) -> Option<f64> {
    match point.name("measure")? {
        "wolves" => Some(wolves_win),
        "village" => Some(1.0 - wolves_win),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::wolves_win_at_random;

    /// The fractions solve, in exact arithmetic, the recurrence for n players and m wolves:
    /// w(n, m) = (n − m)/n · w(n − 2, m) + m/n · w(n − 2, m − 1).
    #[test]
    fn random_play_gives_the_exact_fractions() {
        for (players, wolves, exact) in [
            (3, 1, 2.0 / 3.0),
            (4, 1, 3.0 / 4.0),
            (5, 1, 8.0 / 15.0),
            (7, 2, 27.0 / 35.0),
            (9, 2, 221.0 / 315.0),
            (15, 3, 1619.0 / 2145.0),
        ] {
            assert!((wolves_win_at_random(players, wolves) - exact).abs() < 1e-12);
        }
    }
}
