//! The bluffing duel: a Werewolf small enough to solve, between the wolf and the village as one player.
//!
//! Two villagers, a seer and a wolf have a single vote. The seer claims only if its one divination
//! found the wolf, and then accuses it. At the same moment the wolf either keeps quiet or claims too;
//! if it claims, it then accuses someone. The three humans vote as one, on the public talk alone.
//! Seats are alike, so they are named by what they have said.

use turncoat_core::solver::{Solver, Strategy, Tree};

/// The two players. Payoffs are the wolf's chance of winning.
pub const WOLF: usize = 0;
/// See [`WOLF`].
pub const VILLAGE: usize = 1;

/// The wolf's first choice: bluff, or keep quiet.
pub const OPENING: usize = 0;
/// The wolf has a rival claimant: accuse it, or a bystander.
pub const RIVALLED: usize = 1;
/// One claimant has accused someone: execute the accused, the claimant, or a bystander.
pub const LONE: usize = 2;
/// Of two claimants, only one accuses the other: execute that other, the accuser, or a bystander.
pub const CROSSED: usize = 3;

/// The seer divines one of the three others.
const FOUND: f64 = 1.0 / 3.0;

/// The whole game.
pub fn tree() -> Tree {
    // `wolf` is the action that executes the wolf.
    let vote = |set: usize, wolf: usize| Tree::Choice {
        player: VILLAGE,
        set,
        branches: (0..3).map(|action| Tree::End(f64::from(action != wolf))).collect(),
    };
    let choice = |set: usize, first: Tree, second: Tree| Tree::Choice {
        player: WOLF,
        set,
        branches: vec![first, second],
    };
    // Two who accuse each other look alike, as do four who say nothing.
    let (face_off, silence) = (Tree::End(1.0 / 2.0), Tree::End(3.0 / 4.0));
    Tree::Chance(vec![
        (FOUND, choice(OPENING, choice(RIVALLED, face_off, vote(CROSSED, 0)), vote(LONE, 0))),
        (1.0 - FOUND, choice(OPENING, vote(LONE, 1), silence)),
    ])
}

/// Both players' strategy after so many iterations of CFR+.
pub fn solved(iterations: u32) -> Strategy {
    let mut solver = Solver::new(tree());
    (0..iterations).for_each(|_| solver.iterate());
    solver.strategy()
}

/// A wolf that bluffs at `rate` and accuses any rival, and the village's best response to it.
pub fn against_rate(rate: f64) -> Strategy {
    let mut strategy = solved(0);
    (strategy[OPENING], strategy[RIVALLED]) = (vec![rate, 1.0 - rate], vec![1.0, 0.0]);
    tree().best_response(&strategy, VILLAGE)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A lone claim is true with weight (1 − b)/3 and false with 2b/3, which are equal at b = 1/3. Against
    /// trust t, a bluff wins 1/6 + 2t/3 and quiet 1/2 + (1 − t)/3, which are equal at t = 2/3.
    #[test]
    fn the_solver_finds_the_equilibrium_worked_out_by_hand() {
        let strategy = solved(5000);
        for (ours, exact) in [
            (strategy[OPENING][0], 1.0 / 3.0),
            (strategy[LONE][0], 2.0 / 3.0),
            (tree().value(&strategy), 11.0 / 18.0),
        ] {
            assert!((ours - exact).abs() < 1e-3, "{strategy:?}");
        }
    }

    #[test]
    fn any_other_rate_is_punished() {
        for rate in [0.0, 0.2, 1.0 / 3.0, 0.5, 1.0] {
            let exact =
                (1.0 - rate) / 2.0 + rate / 6.0 + f64::min((1.0 - rate) / 3.0, 2.0 * rate / 3.0);
            assert!((tree().value(&against_rate(rate)) - exact).abs() < 1e-12);
        }
    }
}
