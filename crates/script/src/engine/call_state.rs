//! What the engine's functions share with the code that calls a script.

use std::cell::{Cell, RefCell};

use rhai::{Dynamic, EvalAltResult, Position};
use turncoat_core::{Stream, heartbeat};

use crate::data::RhaiResult;
use crate::limits;

/// A long call gives a sign of life after every so many operations.
const OPERATIONS_PER_PULSE: u64 = 1024;

/// The state of the call that an engine is running.
pub struct CallState {
    /// The source of `random`, `roll` and `pick`.
    pub stream: RefCell<Stream>,
    /// The lines that the script has printed.
    pub printed: RefCell<Vec<String>>,
    /// The operations so far, including those that Rhai leaves out of its own count.
    operations: Cell<u64>,
}

impl CallState {
    /// The state before any call.
    pub fn new() -> Self {
        Self {
            stream: RefCell::new(Stream::new(0)),
            printed: RefCell::default(),
            operations: Cell::new(0),
        }
    }

    /// Runs one `call`, and counts its operations from zero.
    pub fn run<T>(&self, call: impl FnOnce() -> RhaiResult<T>) -> RhaiResult<T> {
        self.operations.set(0);
        let result = call();
        // Some of Rhai's functions, such as `dedup`, ignore an error in the function that they
        // call.
        if result.is_ok() && self.has_passed_total_operations() {
            return Err(EvalAltResult::ErrorTerminated(Dynamic::UNIT, Position::NONE).into());
        }
        result
    }

    /// The operations of the latest call.
    #[inline]
    pub fn operations(&self) -> u64 {
        self.operations.get()
    }

    /// Whether the latest call has passed [`limits::TOTAL_OPERATIONS`].
    #[inline]
    pub fn has_passed_total_operations(&self) -> bool {
        self.operations() > limits::TOTAL_OPERATIONS
    }

    /// Counts one more operation.
    #[inline]
    pub fn count_operation(&self) {
        let operations = self.operations() + 1;
        self.operations.set(operations);
        if operations.is_multiple_of(OPERATIONS_PER_PULSE) {
            heartbeat::beat();
        }
    }

    /// Keeps a printed line. One ellipsis stands for all the lines past the limit.
    pub fn print(&self, text: &str) {
        let mut printed = self.printed.borrow_mut();
        if printed.len() < limits::PRINTED_LINES {
            let letters = text.chars().take(limits::PRINTED_CHARS);
            printed.push(letters.map(|c| if c.is_control() { ' ' } else { c }).collect());
        } else if printed.len() == limits::PRINTED_LINES {
            printed.push("…".to_owned());
        }
    }
}
