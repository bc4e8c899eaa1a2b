//! Lessons, which are Markdown files that are cut into steps.

mod content;
mod parse;

use pulldown_cmark::{Options, Parser, html};

pub use content::{Answer, Exhibit, Kind, Lesson, Step};

/// The names of the lessons' files, in order. Links and stored progress number the lessons from 1.
pub const LESSONS: [&str; 7] = [
    "1-hidden-roles",
    "2-information",
    "3-reading-people",
    "4-bluffing",
    "5-learning",
    "6-signals",
    "7-real-differences",
];

/// Renders Markdown as HTML. Any HTML in `text` passes through, so it must not come from a user.
pub fn markdown(text: &str) -> String {
    let mut markup = String::new();
    html::push_html(&mut markup, Parser::new_ext(text, Options::ENABLE_TABLES));
    markup
}
