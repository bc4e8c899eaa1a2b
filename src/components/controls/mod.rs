//! The controls, which are generated from the settings that a game declares.
//!
//! [`Controls`] lays them out. Each control asks for a [`change`], [`edits`] works out what that
//! does to the experiment, and the answer goes back to the control. [`Input`] is the form control
//! underneath, which other pages use too.

mod change;
mod edits;
mod input;
mod panel;
mod setting;
mod sweep;
mod sweep_values;

pub use input::{Input, Widget};
pub use panel::Controls;
