//! The wolves' exact chance when everyone plays at random.

use turncoat_core::catalog::Formula;
use turncoat_core::setting::{Scope, Settings};

use crate::{Role, catalog};

pub(crate) const RANDOM_PLAY: Formula = Formula { name: "random-play", win_rate };

/// Each day takes a uniformly random player, and each night one human.
fn wolves_win(players: usize, wolves: usize) -> f64 {
    if wolves == 0 || players <= 2 * wolves {
        return f64::from(wolves > 0);
    }
    let share = wolves as f64 / players as f64;
    (1.0 - share) * wolves_win(players - 2, wolves) + share * wolves_win(players - 2, wolves - 1)
}

/// It holds where a side is measured, every seat plays at random, and nothing saves a life.
fn win_rate(settings: &Settings) -> Option<f64> {
    let top = Scope::new(settings);
    let rules = catalog::rules(&top.table("rules")).ok()?;
    let mut agents = settings.keys().filter(|key| key.ends_with(".agent")).map(|key| top.name(key));
    let random = agents.all(|agent| matches!(agent, Some("random" | "others")));
    let saved = rules.cast.count(Role::Bodyguard) > 0 || rules.no_execution || rules.no_attack;
    let wolves = wolves_win(rules.cast.seats(), rules.cast.count(Role::Werewolf));
    match top.name("measure").filter(|_| random && !saved)? {
        "wolves" => Some(wolves),
        "village" => Some(1.0 - wolves),
        _ => None,
    }
}

#[test]
fn it_gives_the_known_fractions() {
    for (players, wolves, above, below) in [
        (3, 1, 2, 3),
        (4, 1, 3, 4),
        (5, 1, 8, 15),
        (7, 2, 27, 35),
        (9, 2, 221, 315),
        (15, 3, 1619, 2145),
    ] {
        assert!((wolves_win(players, wolves) - f64::from(above) / f64::from(below)).abs() < 1e-12);
    }
}
