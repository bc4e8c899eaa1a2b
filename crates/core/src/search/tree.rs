//! The search tree, and the four steps of a playout: select, expand, simulate and back up.

use super::world::World;
use crate::Stream;

/// The weight of exploration in the upper confidence bound, for rewards from 0 to 1.
const EXPLORATION: f64 = 0.7;

/// A node gets children only after this many visits. If it got them sooner, its value would mostly
/// reflect the cost of trying each of them once.
const VISITS_BEFORE_EXPANSION: u32 = 24;

/// Returns the upper confidence bound of a move that was available `offers` times, and was tried
/// `visits` times for this `mean` reward.
pub(super) fn upper_bound(mean: f64, visits: u32, offers: u32) -> f64 {
    mean + EXPLORATION * (libm::log(offers.into()) / f64::from(visits)).sqrt()
}

/// One move in the tree. Nodes refer to each other by their indices in [`Tree::nodes`].
pub(super) struct Node<M> {
    /// The move that leads to this node.
    pub choice: M,
    /// The player who makes the move, and whose rewards the node adds up.
    mover: usize,
    /// How many playouts have passed through this node.
    pub visits: u32,
    /// How often the move was available when its parent was visited. That varies with the deal.
    offers: u32,
    /// The sum of the mover's rewards over those playouts.
    total_reward: f32,
    /// The node of the move before this one. A root has none.
    parent: Option<usize>,
    /// The start of the linked list of this node's children.
    first_child: Option<usize>,
    /// The next node in the linked list of the parent's children.
    next_sibling: Option<usize>,
}

impl<M> Node<M> {
    /// Returns the mean reward of the playouts through this node, or 0 if there were none.
    pub fn mean_reward(&self) -> f64 {
        f64::from(self.total_reward) / f64::from(self.visits.max(1))
    }
}

/// Any number of roots, and the nodes below them. A playout adds at most one node.
pub(super) struct Tree<M> {
    /// Every node, in the order in which they were added.
    pub nodes: Vec<Node<M>>,
}

impl<M: Copy + PartialEq> Tree<M> {
    /// Adds a node that has not been visited, and returns its index.
    pub fn add(&mut self, choice: M, mover: usize, parent: Option<usize>) -> usize {
        let index = self.nodes.len();
        let next_sibling = match parent {
            Some(parent) => self.nodes[parent].first_child.replace(index),
            None => None,
        };
        self.nodes.push(Node {
            choice,
            mover,
            visits: 0,
            offers: 1,
            total_reward: 0.0,
            parent,
            first_child: None,
            next_sibling,
        });
        index
    }

    /// Runs one playout in `world`, starting with the move of `root`.
    pub fn play_out(&mut self, root: usize, mut world: impl World<Move = M>, stream: &mut Stream) {
        let mut leaf = root;
        loop {
            world.play(self.nodes[leaf].choice, stream);
            let Some(mover) = world.mover() else { break };
            if self.nodes[leaf].visits < VISITS_BEFORE_EXPANSION {
                break;
            }
            let Some(child) = self.select_child(leaf, mover, &world) else { break };
            leaf = child;
        }
        world.finish(stream);
        self.back_up(leaf, &world);
    }

    /// Adds the rewards of a finished world to `leaf` and to every node above it.
    fn back_up(&mut self, leaf: usize, world: &impl World<Move = M>) {
        let mut next = Some(leaf);
        while let Some(index) = next {
            let node = &mut self.nodes[index];
            node.visits += 1;
            node.total_reward += world.reward(node.mover);
            next = node.parent;
        }
    }

    /// Adds a child for the first available move that has none. If all have one, it returns the
    /// child with the highest bound. It returns `None` if the mover has no move.
    fn select_child(
        &mut self,
        parent: usize,
        mover: usize,
        world: &impl World<Move = M>,
    ) -> Option<usize> {
        let mut first_untried = None;
        let mut best_child = None;
        let mut best_bound = f64::NEG_INFINITY;
        world.moves(|choice| {
            let Some(child) = self.find_child(parent, choice, mover) else {
                first_untried.get_or_insert(choice);
                return;
            };
            let node = &mut self.nodes[child];
            node.offers += 1;
            let bound = upper_bound(node.mean_reward(), node.visits, node.offers);
            if best_child.is_none() || bound > best_bound {
                best_child = Some(child);
                best_bound = bound;
            }
        });
        match first_untried {
            Some(choice) => Some(self.add(choice, mover, Some(parent))),
            None => best_child,
        }
    }

    /// Returns the child of `parent` in which `mover` makes the move `choice`.
    #[inline]
    fn find_child(&self, parent: usize, choice: M, mover: usize) -> Option<usize> {
        let mut next = self.nodes[parent].first_child;
        while let Some(index) = next {
            let child = &self.nodes[index];
            if child.choice == choice && child.mover == mover {
                return Some(index);
            }
            next = child.next_sibling;
        }
        None
    }
}
