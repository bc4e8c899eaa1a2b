//! CFR+ on Kuhn poker, whose solution is Kuhn's (1950).

use turncoat_core::solver::{Solver, Strategy, Tree};

/// A set is its moment times three, plus the player's card. Each passes or bets, in that order.
fn kuhn() -> Tree {
    let deal = |cards: [usize; 2]| {
        let showdown = |pot: f64| Tree::End(if cards[0] > cards[1] { pot } else { -pot });
        let choice = |player: usize, moment: usize, pass: Tree, bet: Tree| Tree::Choice {
            player,
            set: 3 * moment + cards[player],
            branches: vec![pass, bet],
        };
        let checked = choice(1, 1, showdown(1.0), choice(0, 3, Tree::End(-1.0), showdown(2.0)));
        (1.0 / 6.0, choice(0, 0, checked, choice(1, 2, Tree::End(1.0), showdown(2.0))))
    };
    Tree::Chance([[0, 1], [0, 2], [1, 0], [1, 2], [2, 0], [2, 1]].map(deal).into())
}

fn solved(iterations: u32) -> Strategy {
    let mut solver = Solver::new(kuhn());
    (0..iterations).for_each(|_| solver.iterate());
    solver.strategy()
}

#[test]
fn the_first_player_loses_an_eighteenth() {
    let strategy = solved(2000);
    assert!((kuhn().value(&strategy) + 1.0 / 18.0).abs() < 1e-5);
    assert!((0.0..1e-4).contains(&kuhn().exploitability(&strategy)));
    // The second player bluffs a jack, and calls with a queen, a third of the time. The first bets a king
    // three times as often as a jack.
    for gap in [
        strategy[3][1] - 1.0 / 3.0,
        strategy[7][1] - 1.0 / 3.0,
        strategy[2][1] - 3.0 * strategy[0][1],
    ] {
        assert!(gap.abs() < 0.01, "{strategy:?}");
    }
}

#[test]
fn even_play_is_exploitable_by_eleven_twenty_fourths() {
    assert!((kuhn().exploitability(&solved(0)) - 11.0 / 24.0).abs() < 1e-12);
}
