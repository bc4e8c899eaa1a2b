//! An agent's own account of a move, given where the rule fires.
//!
//! Only a replay asks. In a batch each [`why!`](crate::why!) is one branch not taken, and a worker
//! that never replays is built without them.

use std::cell::{Cell, RefCell};

use serde::{Deserialize, Serialize};

/// Why a move was made.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reason {
    /// The rules that fired, in order.
    pub rules: Vec<String>,
    /// The numbers that they went by.
    pub figures: Vec<Figures>,
    /// What its script printed.
    #[serde(default)]
    pub printed: Vec<String>,
}

/// A small table.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Figures {
    /// What it shows.
    pub title: String,
    /// The headings, and then each row.
    pub rows: Vec<Vec<String>>,
}

thread_local! {
    // Only `ask` sets this, so where nothing calls that, the linker drops every reason.
    static ASKED: Cell<bool> = const { Cell::new(false) };
    static HUSHED: Cell<bool> = const { Cell::new(false) };
    static GIVEN: RefCell<Reason> = RefCell::default();
}

/// Whether anyone wants a reason now.
#[inline]
pub fn is_asked() -> bool {
    // The benchmark builds with this feature, to see what the branches cost.
    !cfg!(feature = "unexplained") && ASKED.get() && !HUSHED.get()
}

/// Gives a rule, unless it has been given.
#[cold]
pub fn rule(rule: String) {
    GIVEN.with_borrow_mut(|given| {
        given.rules.extend((!given.rules.contains(&rule)).then_some(rule))
    });
}

/// Gives a rule that has no blanks. Out of line, so that what calls it stays small enough to inline.
#[cold]
#[inline(never)]
fn plain_rule(english: &'static str) {
    rule(crate::tr(english));
}

/// Gives a table, unless it has been given.
#[cold]
pub fn figures(title: String, headings: Vec<String>, rows: impl IntoIterator<Item = Vec<String>>) {
    let figures = Figures { title, rows: [headings].into_iter().chain(rows).collect() };
    GIVEN.with_borrow_mut(|given| {
        given.figures.extend((!given.figures.contains(&figures)).then_some(figures))
    });
}

/// Gives what a script printed.
pub fn printed(lines: &[String]) {
    GIVEN.with_borrow_mut(|given| given.printed.extend_from_slice(lines));
}

/// What `decide` gives, and the reasons that it gave.
pub(crate) fn ask<T>(decide: impl FnOnce() -> T) -> (T, Reason) {
    ASKED.set(true);
    let outcome = decide();
    ASKED.set(false);
    (outcome, GIVEN.take())
}

/// Does `think` without giving its reasons: they are not for the move that will be made.
#[inline]
pub fn hushed<T>(think: impl FnOnce() -> T) -> T {
    if !is_asked() {
        return think();
    }
    HUSHED.set(true);
    let outcome = think();
    HUSHED.set(false);
    outcome
}

/// Gives a rule, worded as for [`text!`](crate::text!), if anyone asks.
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

/// For a chain of rules, each of which may give a move.
pub trait Because {
    /// Gives `rule` if there is a move.
    #[must_use]
    fn because(self, rule: &'static str) -> Self;
}

impl<T> Because for Option<T> {
    #[inline(always)]
    fn because(self, rule: &'static str) -> Self {
        if is_asked() && self.is_some() {
            plain_rule(rule);
        }
        self
    }
}
