//! `run` and its options: threads, progress, stopping and failures.

use std::cell::Cell;

use turncoat_core::catalog::Entry;
use turncoat_core::setting::Choice;
use turncoat_core::{Agent, Game, Message, Turn, no_move};
use turncoat_lab::{Experiment, RunOptions};
use turncoat_raiders::Raiders;

use crate::common::{amended, run};

type Decision = Result<<Raiders as Game>::Move, Box<Message>>;

/// An agent whose every decision is made by a function that ignores the game.
struct Broken(fn() -> Decision);

impl Agent<Raiders> for Broken {
    fn decide(&mut self, _: Turn<'_, Raiders>) -> Decision {
        (self.0)()
    }
}

fn with_broken_agent(decide: fn() -> Decision) -> Experiment {
    let mut registry = turncoat_lab::registry();
    let entry = Entry::new(Choice::new("broken", "Broken"), "It makes no move.", &[]);
    registry.add_agent(entry, move |_| Broken(decide)).unwrap();
    registry.read_experiment("game = 'raiders'\nothers.agent = 'broken'").unwrap()
}

#[test]
fn one_thread_and_three_give_the_same_digits() {
    for experiment in [
        amended("raiders-accuracy", "games=3000"),
        amended("werewolf-tournament", "games=120 sets.games=12"),
        amended("werewolf-learning", "games=90 training.games=300 training.runs=3"),
    ] {
        let on = |threads| RunOptions::new().threads(threads).run(&experiment).unwrap();
        let alone = on(1);
        assert!(alone.progress.is_complete());
        assert_eq!(on(3), alone);
    }
}

#[test]
fn progress_never_falls_and_ends_at_the_total() {
    for threads in [1, 2] {
        let mut counts = Vec::new();
        let options = RunOptions::new().threads(threads).on_progress(|now| counts.push(now.games));
        options.run(&amended("raiders-rules", "games=2000")).unwrap();
        assert!(counts.is_sorted() && counts.last() == Some(&4000), "{counts:?}");
    }
}

#[test]
fn a_stopped_run_is_exactly_a_shorter_one() {
    let has_games = Cell::new(false);
    let stopped = RunOptions::new()
        .on_progress(|progress| has_games.set(progress.games > 0))
        .stop_when(|| has_games.get())
        .run(&amended("raiders-rules", "games=100000000"))
        .unwrap();
    assert!(!stopped.progress.is_complete());
    let games = stopped.report.rows[0].rate.games;
    let shorter = run(&amended("raiders-rules", &format!("games={games}")));
    assert_eq!(stopped.report.rows, shorter.rows);
}

#[test]
fn the_earliest_game_that_fails_is_named_with_any_number_of_threads() {
    let experiment = with_broken_agent(|| Err(no_move()));
    for threads in [1, 3] {
        let why = RunOptions::new().threads(threads).run(&experiment).unwrap_err();
        assert_eq!(why.number("game"), Some(1), "{why}");
    }
}

#[test]
#[should_panic = "the agent's own panic"]
fn an_agents_panic_reaches_the_caller() {
    let experiment = with_broken_agent(|| panic!("the agent's own panic"));
    RunOptions::new().threads(2).run(&experiment).unwrap();
}
