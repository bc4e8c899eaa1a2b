//! The parts that pages are made of. None of them imports a page.

pub mod boards;
pub mod cast;
pub mod chart;
mod chart_numbers;
mod column_meanings;
pub mod compact_experiment;
pub mod consent;
pub mod controls;
pub mod copy_button;
pub mod dropzone;
pub mod editor_link;
pub mod findings;
pub mod game;
pub mod later;
pub mod open_file;
pub mod qr_code;
pub mod report_tables;
pub mod results;
pub mod run_status;
pub mod series_chart;
pub mod table;
pub mod watch_links;
