//! Experiments on any hidden-role game.
