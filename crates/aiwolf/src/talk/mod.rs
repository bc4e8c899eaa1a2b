//! Reads and writes what players say, in the grammar of any version of the protocol.
//!
//! Turncoat's engine knows the flat sentences of version 0.4, such as `VOTE Agent[02]`. Versions
//! 0.5 and 0.6 nest sentences under operators such as `AND`, `NOT` and `BECAUSE`. Reading reduces
//! such talk to the sentence of 0.4 that its speaker asserts.
//!
//! # Examples
//! ```
//! use turncoat_aiwolf::talk;
//! use turncoat_core::Seat;
//!
//! let text = "BECAUSE (DIVINED Agent[02] WEREWOLF) (VOTE Agent[02])";
//! let meaning = talk::read(text, Seat(0), 5).expect("a sentence of 0.6");
//! assert_eq!(meaning.sentence.to_string(), "VOTE Agent[02]");
//! assert!(!meaning.whole);
//!
//! assert_eq!(talk::read("Good morning.", Seat(0), 5), None);
//! ```

mod parser;
mod version;

#[doc(hidden)]
#[expect(deprecated, reason = "programs written against version 0.1 look for it here")]
pub use crate::compat::Gist;
pub(crate) use parser::{Assertions, MAX_DEPTH, read_assertions};
pub use parser::{Meaning, read};
pub use version::Version;
