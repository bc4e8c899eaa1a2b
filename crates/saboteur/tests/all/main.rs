//! Tests of the crate as another program uses it.
#![expect(clippy::unwrap_used, reason = "the helpers of tests may panic too")]

mod constructors;
