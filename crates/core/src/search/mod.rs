//! Monte Carlo tree search for any game: UCT, after Kocsis and Szepesvári.
//!
//! An agent can't search the real game, because part of it is hidden. It implements [`World`] for a
//! model of the game in which the hidden part has been guessed, and gives [`Search::run`] a function
//! that deals such worlds. A node of the tree stands for the moves that led to it, and not for a
//! position, so every playout may start from a different deal.
//!
//! An agent that holds several hypotheses about what is hidden can search them as *branches*. Each
//! move then has a separate tree for each branch, and its value is their weighted mean. With one
//! branch, the search is plain UCT.

mod branches;
mod tree;
mod world;

pub use branches::{Appraisal, Search};
pub use world::World;
