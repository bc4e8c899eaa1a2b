//! The bluffing duel: a game of Werewolf that is small enough to solve exactly.
//!
//! Two villagers, a seer and a wolf hold a single vote. The seer claims its role only if its one
//! divination found the wolf, and then accuses the wolf. At the same moment the wolf either keeps
//! quiet or claims to be the seer too. If it claims, it then accuses someone. The three humans
//! vote as one, going by the public talk alone, so the duel has two players: the wolf and the
//! village. A payoff is the wolf's chance of winning.
//!
//! A [`Strategy`] is indexed first by one of the four information sets ([`OPENING`], [`RIVALLED`],
//! [`LONE`] and [`CROSSED`]), and then by an action, in the order that the set's description
//! gives.
//!
//! ```
//! use turncoat_werewolf::duel;
//!
//! let strategy = duel::solved(5000);
//! let bluff_rate = strategy[duel::OPENING][0];
//! assert!((bluff_rate - 1.0 / 3.0).abs() < 0.001);
//! ```

use turncoat_core::solver::{Solver, Strategy, Tree};

/// The number of the wolf among the two players.
pub const WOLF: usize = 0;

/// The number of the village among the two players.
pub const VILLAGE: usize = 1;

/// The wolf makes its first choice. It can bluff or keep quiet.
pub const OPENING: usize = 0;

/// The wolf has bluffed, and the seer has claimed too. The wolf can accuse the seer or a bystander.
pub const RIVALLED: usize = 1;

/// One player has claimed, and has accused someone. The village can execute the accused, the
/// claimant or a bystander.
pub const LONE: usize = 2;

/// Two players have claimed, and only one of them accuses the other. The village can execute the
/// accused claimant, the accuser or a bystander.
pub const CROSSED: usize = 3;

/// The wolf's action of claiming to be the seer, at [`OPENING`].
pub(crate) const BLUFF: usize = 0;

/// The wolf's action of accusing the true seer, at [`RIVALLED`].
pub(crate) const ACCUSE_RIVAL: usize = 0;

/// The village's action of executing the accused, at [`LONE`] and [`CROSSED`].
pub(crate) const EXECUTE_ACCUSED: usize = 0;

/// The village's action of executing the accuser, at [`LONE`] and [`CROSSED`].
pub(crate) const EXECUTE_ACCUSER: usize = 1;

/// The number of actions that the village has. The third is to execute a bystander.
const VILLAGE_ACTIONS: usize = 3;

/// The chance that the seer finds the wolf. It divines one of the three other players.
const SEER_FINDS_WOLF: f64 = 1.0 / 3.0;

/// The tree of the whole duel.
pub fn tree() -> Tree {
    // Two claimants who accuse each other look alike, and so do four players who say nothing.
    // The village can then only draw lots.
    let mutual_accusation = Tree::End(1.0 / 2.0);
    let silence = Tree::End(3.0 / 4.0);

    let rivalled = wolf_choice(RIVALLED, mutual_accusation, village_vote(CROSSED, EXECUTE_ACCUSED));
    let wolf_is_found = wolf_choice(OPENING, rivalled, village_vote(LONE, EXECUTE_ACCUSED));
    let wolf_is_missed = wolf_choice(OPENING, village_vote(LONE, EXECUTE_ACCUSER), silence);
    Tree::Chance(vec![(SEER_FINDS_WOLF, wolf_is_found), (1.0 - SEER_FINDS_WOLF, wolf_is_missed)])
}

/// A node at which the wolf chooses between two actions.
fn wolf_choice(set: usize, first: Tree, second: Tree) -> Tree {
    Tree::Choice { player: WOLF, set, branches: vec![first, second] }
}

/// A node at which the village votes. The wolf wins unless the village takes `right_action`.
fn village_vote(set: usize, right_action: usize) -> Tree {
    let outcome = |action| Tree::End(f64::from(action != right_action));
    Tree::Choice { player: VILLAGE, set, branches: (0..VILLAGE_ACTIONS).map(outcome).collect() }
}

/// The strategy of both players after this many iterations of the solver, CFR+.
pub fn solved(iterations: u32) -> Strategy {
    let mut solver = Solver::new(tree());
    for _ in 0..iterations {
        solver.iterate();
    }
    solver.strategy()
}

/// The strategy in which the wolf bluffs at `rate` and accuses any rival, and the village gives
/// its best response to that.
pub fn against_rate(rate: f64) -> Strategy {
    let mut strategy = solved(0);
    strategy[OPENING] = vec![rate, 1.0 - rate];
    strategy[RIVALLED] = vec![1.0, 0.0];
    tree().best_response(&strategy, VILLAGE)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// If the wolf bluffs at the rate b, a lone claim is true with weight (1 − b)/3 and false with
    /// weight 2b/3. These are equal at b = 1/3. If the village believes a lone claim at the rate t,
    /// a bluff wins 1/6 + 2t/3 and keeping quiet wins 1/2 + (1 − t)/3. These are equal at t = 2/3,
    /// where both are 11/18.
    #[test]
    fn the_solver_finds_the_equilibrium_that_algebra_gives() {
        let strategy = solved(5000);
        for (found, exact) in [
            (strategy[OPENING][BLUFF], 1.0 / 3.0),
            (strategy[LONE][EXECUTE_ACCUSED], 2.0 / 3.0),
            (tree().value(&strategy), 11.0 / 18.0),
        ] {
            assert!((found - exact).abs() < 1e-3, "{strategy:?}");
        }
    }

    /// The expected value adds up the three ways in which the wolf can win.
    #[test]
    fn the_village_exploits_any_other_bluff_rate() {
        for rate in [0.0, 0.2, 1.0 / 3.0, 0.5, 1.0] {
            let after_silence = (1.0 - rate) / 2.0;
            let after_mutual_accusation = rate / 6.0;
            let after_lone_claim = f64::min((1.0 - rate) / 3.0, 2.0 * rate / 3.0);
            let exact = after_silence + after_mutual_accusation + after_lone_claim;
            assert!((tree().value(&against_rate(rate)) - exact).abs() < 1e-12);
        }
    }
}
