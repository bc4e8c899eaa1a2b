//! The top of the search, where each move has a branch for each hypothesis about what is hidden.

use super::tree::{Node, Tree, upper_bound};
use super::world::World;
use crate::{Stream, heartbeat};

/// The number of playouts between two heartbeats.
const PLAYOUTS_PER_HEARTBEAT: u32 = 2048;

/// A Monte Carlo tree search. Reuse it for many decisions, and it reuses its memory.
pub struct Search<M> {
    /// The tree. Its first nodes are the roots: all the branches of the first move, then all those
    /// of the second, and so on.
    tree: Tree<M>,
    /// How many moves the last search chose among.
    move_count: usize,
    /// The chance of each branch in the last search.
    weights: Vec<f64>,
}

/// What a search found out about one of the moves that it chose among.
pub struct Appraisal<'a, M> {
    /// The move's root in each branch.
    branches: &'a [Node<M>],
    /// The chance of each branch.
    weights: &'a [f64],
}

impl<M: Copy> Appraisal<'_, M> {
    /// Returns the move.
    pub fn choice(&self) -> M {
        self.branches[0].choice
    }

    /// Returns the move's mean reward in each branch.
    pub fn means(&self) -> impl Iterator<Item = f64> {
        self.branches.iter().map(Node::mean_reward)
    }

    /// Returns the move's expected reward: its means, weighted by the chances of the branches.
    pub fn value(&self) -> f64 {
        self.means().zip(self.weights).map(|(mean, weight)| mean * weight).sum()
    }

    /// Returns how many playouts started with the move, over all branches.
    pub fn playouts(&self) -> u32 {
        self.branches.iter().map(|branch| branch.visits).sum()
    }

    /// Returns whether the move has had a playout in every branch.
    fn is_tried(&self) -> bool {
        self.branches.iter().all(|branch| branch.visits > 0)
    }
}

impl<M> Default for Search<M> {
    fn default() -> Self {
        Self { tree: Tree { nodes: Vec::new() }, move_count: 0, weights: Vec::new() }
    }
}

/// Returns the index of the highest score, or of the first of them if several tie.
fn index_of_highest(scores: impl Iterator<Item = f64>) -> usize {
    let mut best_index = 0;
    let mut best_score = f64::MIN;
    for (index, score) in scores.enumerate() {
        if score > best_score {
            best_index = index;
            best_score = score;
        }
    }
    best_index
}

/// Returns the stream for a playout. It depends on the branch and on how many playouts the move has
/// had there, but not on the move, so that every move meets the same luck.
#[inline]
fn playout_stream(search_key: u64, branch: usize, earlier_playouts: u32) -> Stream {
    Stream::new(search_key | (branch as u64) << 24 | u64::from(earlier_playouts))
}

impl<M: Copy + PartialEq> Search<M> {
    /// Runs `budget` playouts and returns the best move, or `None` if there is no move. If there is
    /// only one move, it runs none.
    ///
    /// `weights` has the chance of each branch. `deal` is given the index of a branch, and returns
    /// a world in which that hypothesis holds. All worlds must offer the same first moves.
    ///
    /// Each move meets the same deals and dice in the same order, so that luck plays as small a
    /// part as it can in telling the moves apart.
    pub fn run<W: World<Move = M>>(
        &mut self,
        weights: &[f64],
        budget: u32,
        stream: &mut Stream,
        deal: impl Fn(usize, &mut Stream) -> W,
    ) -> Option<M> {
        // The key fills the high half of a word, and `playout_stream` fills the low half.
        let search_key = (stream.below(1 << 31) as u64) << 32;
        self.reset(weights, &deal(0, &mut Stream::new(search_key)));

        let playouts = if self.move_count > 1 { budget } else { 0 };
        self.tree.nodes.reserve_exact(playouts as usize);
        for played in 0..playouts {
            let first_root = self.select_move(played) * self.weights.len();
            let branch = self.select_branch(first_root);
            let root = first_root + branch;

            let mut luck = playout_stream(search_key, branch, self.tree.nodes[root].visits);
            let world = deal(branch, &mut luck);
            self.tree.play_out(root, world, &mut luck);

            if (played + 1).is_multiple_of(PLAYOUTS_PER_HEARTBEAT) {
                heartbeat::beat();
            }
        }
        self.best_move()
    }

    /// Returns what the last search found out about each move, in the order in which the world
    /// offered them.
    pub fn appraisals(&self) -> impl Iterator<Item = Appraisal<'_, M>> {
        let branch_count = self.weights.len().max(1);
        let roots_by_move = self.tree.nodes.chunks(branch_count).take(self.move_count);
        roots_by_move.map(|branches| Appraisal { branches, weights: &self.weights })
    }

    /// Returns how many nodes the search has memory for. That is at most its largest budget, plus
    /// one for each move in each branch.
    pub fn capacity(&self) -> usize {
        self.tree.nodes.capacity()
    }

    /// Replaces the tree with one root for each of the world's moves in each branch.
    fn reset(&mut self, weights: &[f64], world: &impl World<Move = M>) {
        self.tree.nodes.clear();
        self.move_count = 0;
        weights.clone_into(&mut self.weights);
        if let Some(mover) = world.mover()
            && !weights.is_empty()
        {
            world.moves(|choice| {
                self.move_count += 1;
                for _ in weights {
                    self.tree.add(choice, mover, None);
                }
            });
        }
    }

    /// Returns the index of the move to try after `played` playouts: the first move that lacks a
    /// playout in some branch, or else the move with the highest bound.
    fn select_move(&self, played: u32) -> usize {
        index_of_highest(self.appraisals().map(|appraisal| {
            if appraisal.is_tried() {
                upper_bound(appraisal.value(), appraisal.playouts(), played)
            } else {
                f64::MAX
            }
        }))
    }

    /// Returns the branch that has had the fewest playouts for its weight, for the move whose roots
    /// start at `first_root`.
    fn select_branch(&self, first_root: usize) -> usize {
        let weighted_roots = self.tree.nodes[first_root..].iter().zip(&self.weights);
        index_of_highest(weighted_roots.map(|(root, weight)| {
            if root.visits == 0 { f64::MAX } else { weight / f64::from(root.visits) }
        }))
    }

    /// Returns the move with the highest value.
    fn best_move(&self) -> Option<M> {
        // No reward is negative, so a move that lacks a playout in some branch ranks last.
        let values = self
            .appraisals()
            .map(|appraisal| if appraisal.is_tried() { appraisal.value() } else { -1.0 });
        let best = self.appraisals().nth(index_of_highest(values))?;
        Some(best.choice())
    }
}
