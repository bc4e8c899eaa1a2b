//! Results as text for a terminal.

pub use turncoat_lab::terminal::table as lined_up;
