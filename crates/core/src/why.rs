//! The reasons that an agent gives for a move, for a replay to show.
//!
//! An agent calls [`why!`](crate::why!) at the place where one of its rules fires. The reasons are
//! collected only during [`Referee::play_explained`](crate::Referee::play_explained). In any other
//! game each call costs one branch, and its text is never built.
//!
//! ```
//! use turncoat_core::why;
//! use turncoat_core::why::Because;
//!
//! fn choose_target(known_enemy: Option<u8>, suspect: u8) -> u8 {
//!     if let Some(enemy) = known_enemy.because("It attacks an enemy that it knows.") {
//!         return enemy;
//!     }
//!     why!("It suspects player {suspect}.", suspect);
//!     suspect
//! }
//! # assert_eq!(choose_target(None, 2), 2);
//! ```

use std::cell::{Cell, RefCell};

use serde::{Deserialize, Serialize};

use crate::tr;

#[doc(hidden)]
#[allow(deprecated)]
pub use crate::compat::hushed;

/// Everything that an agent said about one move.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reason {
    /// A sentence for each rule that fired, in order.
    pub rules: Vec<String>,
    /// The numbers that those rules went by.
    pub figures: Vec<Figures>,
    /// The lines that the agent's script printed, if it has a script.
    #[serde(default)]
    pub printed: Vec<String>,
}

/// A small table of numbers behind a move.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Figures {
    /// What the table shows.
    pub title: String,
    /// The rows of cells. The first row holds the headings.
    pub rows: Vec<Vec<String>>,
}

thread_local! {
    /// Whether [`ask`] is running. A program that never calls it is linked without any reasons.
    static ASKED: Cell<bool> = const { Cell::new(false) };
    /// Whether [`muted`] is running.
    static MUTED: Cell<bool> = const { Cell::new(false) };
    /// The reasons that have been given for the current move.
    static REASON: RefCell<Reason> = RefCell::default();
}

/// Returns whether reasons are being collected now. Check it before calling [`rule`], [`figures`]
/// or [`printed`], and before any work that only an explanation needs.
#[inline]
pub fn is_asked() -> bool {
    // The benchmark builds with this feature, to see what the branches cost.
    !cfg!(feature = "unexplained") && ASKED.get() && !MUTED.get()
}

/// Adds a sentence to the reasons for this move, unless it is already there.
#[cold]
pub fn rule(sentence: String) {
    REASON.with_borrow_mut(|reason| {
        if !reason.rules.contains(&sentence) {
            reason.rules.push(sentence);
        }
    });
}

/// Translates a sentence that has no arguments, and adds it to the reasons. It is never inlined, so
/// that its callers stay small enough to be inlined themselves.
#[cold]
#[inline(never)]
fn rule_without_arguments(english: &'static str) {
    rule(tr(english));
}

/// Adds a table of numbers to the reasons for this move, unless it is already there.
#[cold]
pub fn figures(title: String, headings: Vec<String>, rows: impl IntoIterator<Item = Vec<String>>) {
    let mut figures = Figures { title, rows: vec![headings] };
    figures.rows.extend(rows);
    REASON.with_borrow_mut(|reason| {
        if !reason.figures.contains(&figures) {
            reason.figures.push(figures);
        }
    });
}

/// Adds the lines that a script printed to the reasons for this move.
pub fn printed(lines: &[String]) {
    REASON.with_borrow_mut(|reason| reason.printed.extend_from_slice(lines));
}

/// Runs `decide`, and returns its result with the reasons that were given meanwhile.
pub(crate) fn ask<T>(decide: impl FnOnce() -> T) -> (T, Reason) {
    ASKED.set(true);
    let outcome = decide();
    ASKED.set(false);
    (outcome, REASON.take())
}

/// Runs `think` without collecting its reasons. Use it when consulting another agent whose move
/// may not be the one that is made.
#[inline]
pub fn muted<T>(think: impl FnOnce() -> T) -> T {
    if !is_asked() {
        return think();
    }
    MUTED.set(true);
    let outcome = think();
    MUTED.set(false);
    outcome
}

/// Gives a reason for the current move, if reasons are being collected.
///
/// It takes the same wording and arguments as [`text!`](crate::text!). The
/// [`why`](mod@crate::why) module has an example.
#[macro_export]
macro_rules! why {
    ($english:literal $(,)?) => {
        _ = $crate::why::Because::because(Some(()), $english)
    };
    ($($wording:tt)+) => {
        if $crate::why::is_asked() {
            $crate::why::rule($crate::text!($($wording)+));
        }
    };
}

/// Attaches a reason to an `Option`, for an agent that tries one rule after another until one
/// gives a move.
pub trait Because {
    /// Gives `rule` as a reason if there is a value, and returns the option unchanged.
    #[must_use]
    fn because(self, rule: &'static str) -> Self;
}

impl<T> Because for Option<T> {
    #[inline(always)]
    fn because(self, rule: &'static str) -> Self {
        if is_asked() && self.is_some() {
            rule_without_arguments(rule);
        }
        self
    }
}
