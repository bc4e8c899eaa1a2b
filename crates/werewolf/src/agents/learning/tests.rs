//! The paper's state and actions on one day's talk.

use turncoat_core::learning::Cell;
use turncoat_core::{Game, Seat};

use super::matrix::{Matrix, sketch};
use crate::game::script::{Script, choose, say};
use crate::{Prompt, Role};

/// The seer in seat 1, who has found seat 2 human, after three turns of talk.
fn morning() -> (Script, Matrix) {
    let mut script =
        Script::new(&[Role::Seer, Role::Villager, Role::Werewolf, Role::Villager], 1, |_| ());
    script.until_day(1, |_, _| choose(1));
    let mut words = [
        ["Over", "VOTE Agent[04]", "COMINGOUT Agent[03] SEER", "VOTE Agent[02]"],
        ["Over", "Over", "DIVINED Agent[02] WEREWOLF", "ESTIMATE Agent[02] SEER"],
        ["Over", "REQUEST(VOTE Agent[01])", "VOTE Agent[02]", "ESTIMATE Agent[04] WEREWOLF"],
    ]
    .into_iter()
    .flatten();
    script.until(|_, prompt| prompt == Prompt::Vote, |_, _| say(words.next()?));
    let mut matrix = Matrix::default();
    matrix.catch_up(script.game.view(Seat(0)));
    (script, matrix)
}

#[test]
fn the_matrix_holds_facts_claims_and_the_latest_attitudes() {
    let (script, matrix) = morning();
    let text = |cell: &Cell| match cell {
        Cell::Heading(text) | Cell::Plain(text) | Cell::Good(text) | Cell::Bad(text) => {
            text.clone()
        }
    };
    let grid = sketch(matrix.state(script.game.view(Seat(0))), 4).grid;
    let rows: Vec<String> =
        grid.iter().map(|row| row.iter().map(text).collect::<Vec<_>>().join("|")).collect();
    assert_eq!(rows, ["|Me|2|3|4", "Me||human||", "2||||wolf", "3||wolf|seer|", "4||human||"]);
    assert!(!matrix.called_wolf && !matrix.named_in_vote, "a request writes nothing");
}

#[test]
fn the_six_actions_pick_as_the_paper_says() {
    let (script, matrix) = morning();
    let picks = |action, self_too| {
        matrix
            .targets(action, script.game.view(Seat(0)), self_too)
            .map(|seat| seat.0 + 1)
            .collect::<Vec<_>>()
    };
    let expected: [&[u8]; 6] = [&[3], &[2], &[3, 4], &[3], &[1], &[1, 2, 3, 4]];
    assert_eq!([0, 1, 2, 3, 4, 5].map(|action| picks(action, true)), expected);
    assert_eq!(picks(4, false), [2]);
}
