//! Tests of CFR+ on Kuhn poker. The expected equilibrium is Kuhn's (1950).
//!
//! Each of two players antes 1 and is dealt one of three cards. Each then passes or bets 1 in turn,
//! and a player who passes after a bet folds.

use turncoat_core::solver::{Solver, Strategy, Tree};

/// The index of the action of betting or calling. Action 0 is to pass or fold.
const BET: usize = 1;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Card {
    Jack,
    Queen,
    King,
}

/// The moments at which a player chooses, in an order that puts each player's later moments last.
#[derive(Clone, Copy)]
enum Moment {
    FirstOpens,
    SecondAfterPass,
    SecondAfterBet,
    FirstAfterBet,
}

/// Numbers the information sets. A player knows the moment and its own card.
fn information_set(moment: Moment, card: Card) -> usize {
    3 * moment as usize + card as usize
}

/// Returns the game after the two players have been dealt these cards.
fn betting(first_card: Card, second_card: Card) -> Tree {
    let showdown = |stake: f64| Tree::End(if first_card > second_card { stake } else { -stake });
    let first_chooses = |moment, pass, bet| Tree::Choice {
        player: 0,
        set: information_set(moment, first_card),
        branches: vec![pass, bet],
    };
    let second_chooses = |moment, pass, bet| Tree::Choice {
        player: 1,
        set: information_set(moment, second_card),
        branches: vec![pass, bet],
    };

    let after_pass_and_bet = first_chooses(Moment::FirstAfterBet, Tree::End(-1.0), showdown(2.0));
    let after_pass = second_chooses(Moment::SecondAfterPass, showdown(1.0), after_pass_and_bet);
    let after_bet = second_chooses(Moment::SecondAfterBet, Tree::End(1.0), showdown(2.0));
    first_chooses(Moment::FirstOpens, after_pass, after_bet)
}

fn kuhn_poker() -> Tree {
    const DECK: [Card; 3] = [Card::Jack, Card::Queen, Card::King];
    let mut deals = Vec::new();
    for first_card in DECK {
        for second_card in DECK {
            if first_card != second_card {
                deals.push((1.0 / 6.0, betting(first_card, second_card)));
            }
        }
    }
    Tree::Chance(deals)
}

fn strategy_after(iterations: u32) -> Strategy {
    let mut solver = Solver::new(kuhn_poker());
    for _ in 0..iterations {
        solver.iterate();
    }
    solver.strategy()
}

#[test]
fn the_first_player_loses_an_eighteenth() {
    let strategy = strategy_after(2000);
    assert!((kuhn_poker().value(&strategy) + 1.0 / 18.0).abs() < 1e-5);
    assert!((0.0..1e-4).contains(&kuhn_poker().exploitability(&strategy)));

    let bets = |moment, card| strategy[information_set(moment, card)][BET];
    // The second player bluffs with a jack, and calls with a queen, a third of the time.
    assert!((bets(Moment::SecondAfterPass, Card::Jack) - 1.0 / 3.0).abs() < 0.01);
    assert!((bets(Moment::SecondAfterBet, Card::Queen) - 1.0 / 3.0).abs() < 0.01);
    // The first player bets with a king three times as often as with a jack.
    let with_king = bets(Moment::FirstOpens, Card::King);
    let with_jack = bets(Moment::FirstOpens, Card::Jack);
    assert!((with_king - 3.0 * with_jack).abs() < 0.01);
}

#[test]
fn uniform_play_is_exploitable_by_eleven_twenty_fourths() {
    // Against uniform play, the first player's best response earns −1/2, 1/2 and 3/2 with a jack, a
    // queen and a king, which is 1/2 on average. The second player's earns −3/4, 1/4 and 7/4, which
    // is 5/12. The mean of 1/2 and 5/12 is 11/24.
    let uniform = strategy_after(0);
    assert!((kuhn_poker().exploitability(&uniform) - 11.0 / 24.0).abs() < 1e-12);
}
