//! Turncoat in the browser: a Yew page, and the worker that plays its games. No game logic is here.

#[cfg(feature = "page")]
pub mod page;
mod protocol;
pub mod worker;
