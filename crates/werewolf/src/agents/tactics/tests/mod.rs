//! Tests of the tactician and the searcher.

mod method;
mod moves;
mod playouts;
