//! The tree: select, expand, play out, back up.

use super::World;
use crate::Stream;

/// UCB's constant, for rewards from 0 to 1.
const EXPLORATION: f64 = 0.7;
/// A node gets children after this many visits. Sooner, and its value is mostly that of trying them.
const RIPE: u32 = 24;

/// The upper confidence bound of a move that was open `offers` times.
pub(super) fn bound(mean: f64, visits: u32, offers: u32) -> f64 {
    mean + EXPLORATION * (libm::log(offers.into()) / f64::from(visits)).sqrt()
}

pub(super) struct Node<M> {
    pub choice: M,
    /// Who made it. The rewards are theirs.
    mover: usize,
    pub visits: u32,
    /// How often it was open when its parent was visited: that varies with the deal.
    offers: u32,
    rewards: f32,
    parent: Option<usize>,
    child: Option<usize>,
    sibling: Option<usize>,
}

impl<M> Node<M> {
    pub fn mean(&self) -> f64 {
        f64::from(self.rewards) / f64::from(self.visits.max(1))
    }
}

/// Any number of roots, and all that has grown under them. A playout adds at most one node.
pub(super) struct Tree<M> {
    pub nodes: Vec<Node<M>>,
}

impl<M: Copy + PartialEq> Tree<M> {
    pub fn add(&mut self, choice: M, mover: usize, parent: Option<usize>) -> usize {
        let at = self.nodes.len();
        let sibling = parent.and_then(|parent| self.nodes[parent].child.replace(at));
        self.nodes.push(Node {
            choice,
            mover,
            visits: 0,
            offers: 1,
            rewards: 0.0,
            parent,
            child: None,
            sibling,
        });
        at
    }

    /// One playout from `world`, starting with the move of `root`.
    pub fn grow(&mut self, root: usize, mut world: impl World<Move = M>, stream: &mut Stream) {
        let mut leaf = root;
        loop {
            world.play(self.nodes[leaf].choice, stream);
            match world
                .mover()
                .filter(|_| self.nodes[leaf].visits >= RIPE)
                .and_then(|mover| self.select(leaf, mover, &world))
            {
                Some(next) => leaf = next,
                None => break,
            }
        }
        world.finish(stream);
        let mut next = Some(leaf);
        while let Some(node) = next.map(|at| &mut self.nodes[at]) {
            node.visits += 1;
            node.rewards += world.reward(node.mover);
            next = node.parent;
        }
    }

    /// A move not tried yet, or else the one with the highest bound.
    fn select(
        &mut self,
        parent: usize,
        mover: usize,
        world: &impl World<Move = M>,
    ) -> Option<usize> {
        let (mut untried, mut best) = (None, None);
        world.moves(|choice| {
            let mut children =
                std::iter::successors(self.nodes[parent].child, |&at| self.nodes[at].sibling);
            let Some(at) = children
                .find(|&at| self.nodes[at].choice == choice && self.nodes[at].mover == mover)
            else {
                untried = untried.or(Some(choice));
                return;
            };
            let node = &mut self.nodes[at];
            node.offers += 1;
            let score = bound(node.mean(), node.visits, node.offers);
            if best.is_none_or(|(_, top)| score > top) {
                best = Some((at, score));
            }
        });
        untried.map(|choice| self.add(choice, mover, Some(parent))).or(best.map(|(at, _)| at))
    }
}
