//! The controls, which are generated from the settings that a game declares.
//!
//! [`Controls`] lays them out. Each control asks for a [`change`], [`edits`] works out what that
//! does to the experiment, and the answer goes back to the control. Meanwhile [`offers`] tries a
//! control's other values, so that it offers only those that can run. [`Input`] is the form control
//! underneath, which other pages use too.

mod axes;
mod change;
mod dock;
mod edits;
mod groups;
mod input;
mod more_settings;
mod offers;
mod panel;
mod part_links;
mod role_counters;
mod roles;
mod setting;
mod sweep;
mod sweep_values;
#[cfg(test)]
mod tests;

pub use input::{Input, Widget};
pub use panel::{Controls, unswept_fields};
