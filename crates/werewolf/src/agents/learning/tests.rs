//! The paper's state and actions on one day's talk. The expected values follow from the paper's
//! definitions of them.

use turncoat_core::learning::Cell;
use turncoat_core::{Agent, BeliefSource, Seats, Stream, Turn};

use super::matrix::{Matrix, PaperAction, sketch};
use super::{QLearner, QLearnerOptions};
use crate::tests::driver::{TestGame, choose, say};
use crate::{Prompt, Role};

/// What the four seats say in each of three turns.
const TALK: [[&str; 4]; 3] = [
    ["Over", "VOTE Agent[04]", "COMINGOUT Agent[03] SEER", "VOTE Agent[02]"],
    ["Over", "Over", "DIVINED Agent[02] WEREWOLF", "ESTIMATE Agent[02] SEER"],
    ["Over", "REQUEST(VOTE Agent[01])", "VOTE Agent[02]", "ESTIMATE Agent[04] WEREWOLF"],
];

/// A game at the first vote, after [`TALK`]. The seer in seat 1 has found that seat 2 is human.
fn game_after_talk() -> TestGame {
    let mut test = TestGame::new(&[Role::Seer, Role::Villager, Role::Werewolf, Role::Villager]);
    test.play_until_day(1, |_, _| choose(1));
    let mut sentences = TALK.into_iter().flatten();
    test.play_until(|_, prompt| prompt == Prompt::Vote, |_, _| say(sentences.next()?));
    test
}

/// The matrix of the player in seat 1.
fn matrix_of(test: &TestGame) -> Matrix {
    let mut matrix = Matrix::default();
    matrix.read_new_talk(test.view(0));
    matrix
}

fn cell_text(cell: &Cell) -> &str {
    let (Cell::Heading(text) | Cell::Plain(text) | Cell::Good(text) | Cell::Bad(text)) = cell;
    text
}

#[test]
fn the_matrix_holds_facts_claims_and_the_latest_attitudes() {
    let test = game_after_talk();
    let matrix = matrix_of(&test);
    let grid = sketch(matrix.state(test.view(0)), 4).grid;
    let rows: Vec<Vec<&str>> = grid.iter().map(|row| row.iter().map(cell_text).collect()).collect();
    assert_eq!(
        rows,
        [
            ["", "Me", "2", "3", "4"],
            ["Me", "", "human", "", ""],
            ["2", "", "", "", "wolf"],
            ["3", "", "wolf", "seer", ""],
            ["4", "", "human", "", ""],
        ]
    );
    assert!(!matrix.was_called_wolf && !matrix.was_voted_for, "a request is not an accusation");
}

#[test]
fn the_six_actions_pick_as_the_paper_says() {
    let test = game_after_talk();
    let matrix = matrix_of(&test);
    let view = test.view(0);
    let seat_numbers = |action, candidates: Seats| -> Vec<u8> {
        matrix.targets(action, candidates, view).map(|seat| seat.0 + 1).collect()
    };
    let everyone = view.village.alive;
    assert_eq!(seat_numbers(PaperAction::Accuser, everyone), [3]);
    assert_eq!(seat_numbers(PaperAction::Accused, everyone), [2]);
    assert_eq!(seat_numbers(PaperAction::Dissenter, everyone), [3, 4]);
    assert_eq!(seat_numbers(PaperAction::Claimant, everyone), [3]);
    assert_eq!(seat_numbers(PaperAction::Quietest, everyone), [1]);
    assert_eq!(seat_numbers(PaperAction::Quietest, view.others()), [2]);
    assert_eq!(seat_numbers(PaperAction::Anyone, everyone), [1, 2, 3, 4]);
}

#[test]
fn the_papers_learner_plays_among_seven_and_fails_among_eight() {
    let first_decision = |seats: usize| {
        let mut roles = vec![Role::Seer, Role::Werewolf];
        roles.resize(seats, Role::Villager);
        let test = TestGame::new(&roles);
        let mut stream = Stream::new(1);
        let mut learner = QLearner::new(QLearnerOptions::default());
        learner.begin(test.view(0), &mut stream);
        learner.decide(Turn::new(test.view(0), &mut stream, &mut BeliefSource::blank()))
    };
    assert!(first_decision(7).is_ok());
    assert_eq!(
        first_decision(8).unwrap_err().to_string(),
        "The paper's Q-learner plays with at most 7 players, and this village has 8."
    );
}
