//! Tests of the whole crate, and the helpers that the tests of each module share.

mod constructors;
pub(crate) mod driver;
mod filled_village;
