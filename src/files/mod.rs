//! The files that the reader opens or downloads: what kind each is, and where it goes. None leaves
//! the browser.

pub mod import;
pub mod inbox;
pub mod kind;
pub mod names;
pub mod trained_tables;
