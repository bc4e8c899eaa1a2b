//! Turncoat in the browser: a Yew page, and the workers that play its games and read its files. No game logic is here.

mod language;
#[cfg(feature = "page")]
pub mod page;
mod protocol;
pub mod reader;
#[cfg(feature = "scripts")]
pub mod scripting;
#[cfg(feature = "page")]
pub mod stage;
pub mod studio;
pub mod worker;
