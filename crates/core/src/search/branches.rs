//! The top of the search: under each move, a branch for each thing that may be true.

use super::World;
use super::tree::{Node, Tree, bound};
use crate::{Stream, pulse};

/// Playouts between signs of life.
const PULSE: u32 = 2048;

/// A search, which keeps its memory for the next. With one branch it is plain UCT.
pub struct Search<M> {
    tree: Tree<M>,
    /// The first nodes are the roots: each move's branches in turn.
    moves: usize,
    weights: Vec<f64>,
}

/// What a search made of one move.
pub struct Appraisal<'a, M> {
    branches: &'a [Node<M>],
    weights: &'a [f64],
}

impl<M: Copy> Appraisal<'_, M> {
    /// The move.
    pub fn choice(&self) -> M {
        self.branches[0].choice
    }

    /// Its mean reward in each branch.
    pub fn means(&self) -> impl Iterator<Item = f64> {
        self.branches.iter().map(Node::mean)
    }

    /// Those means, weighted.
    pub fn value(&self) -> f64 {
        self.means().zip(self.weights).map(|(mean, weight)| mean * weight).sum()
    }

    /// Its playouts over all branches.
    pub fn playouts(&self) -> u32 {
        self.branches.iter().map(|branch| branch.visits).sum()
    }

    fn is_tried(&self) -> bool {
        self.branches.iter().all(|branch| branch.visits > 0)
    }
}

impl<M> Default for Search<M> {
    fn default() -> Self {
        Self { tree: Tree { nodes: Vec::new() }, moves: 0, weights: Vec::new() }
    }
}

/// The place of the first of the highest scores.
fn highest(scores: impl Iterator<Item = f64>) -> usize {
    scores.enumerate().fold((0, f64::MIN), |best, next| if next.1 > best.1 { next } else { best }).0
}

impl<M: Copy + PartialEq> Search<M> {
    /// The best move after `budget` playouts, or `None` if there is no move.
    ///
    /// `deal` gives a world in which one branch holds, and `weights` each branch's chance. All worlds
    /// must offer the same first moves. Each move meets the same deals and dice in the same order,
    /// so that luck tells them apart as little as it can.
    pub fn run<W: World<Move = M>>(
        &mut self,
        weights: &[f64],
        budget: u32,
        stream: &mut Stream,
        deal: impl Fn(usize, &mut Stream) -> W,
    ) -> Option<M> {
        let key = (stream.below(1 << 31) as u64) << 32;
        let first = deal(0, &mut Stream::new(key));
        self.tree.nodes.clear();
        self.moves = 0;
        weights.clone_into(&mut self.weights);
        let mover = first.mover().filter(|_| !weights.is_empty())?;
        first.moves(|choice| {
            self.moves += 1;
            for _ in weights {
                self.tree.add(choice, mover, None);
            }
        });
        let budget = if self.moves > 1 { budget } else { 0 };
        self.tree.nodes.reserve_exact(budget as usize);
        for played in 0..budget {
            let (branch, root) = self.select(played);
            let stream = &mut Stream::new(
                key | (branch as u64) << 24 | u64::from(self.tree.nodes[root].visits),
            );
            self.tree.grow(root, deal(branch, stream), stream);
            if played % PULSE == PULSE - 1 {
                pulse::beat();
            }
        }
        let best =
            highest(self.appraisals().map(|one| if one.is_tried() { one.value() } else { -1.0 }));
        self.appraisals().nth(best).map(|one| one.choice())
    }

    /// The move with the highest bound, and its branch that has had least for its weight.
    fn select(&self, played: u32) -> (usize, usize) {
        let score = |one: Appraisal<'_, M>| {
            if one.is_tried() { bound(one.value(), one.playouts(), played) } else { f64::MAX }
        };
        let first = highest(self.appraisals().map(score)) * self.weights.len();
        let want = |(node, weight): (&Node<M>, &f64)| {
            if node.visits == 0 { f64::MAX } else { weight / f64::from(node.visits) }
        };
        let branch = highest(self.tree.nodes[first..].iter().zip(&self.weights).map(want));
        (branch, first + branch)
    }

    /// Every move of the last search, in the order offered.
    pub fn appraisals(&self) -> impl Iterator<Item = Appraisal<'_, M>> {
        let roots = self.tree.nodes.chunks(self.weights.len().max(1)).take(self.moves);
        roots.map(|branches| Appraisal { branches, weights: &self.weights })
    }

    /// How many nodes it has room for: at most its largest budget, and one for each move and branch.
    pub fn capacity(&self) -> usize {
        self.tree.nodes.capacity()
    }
}
