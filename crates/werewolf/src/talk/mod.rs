//! What players can say, how it is written in the AIWolf protocol, and what has been said so far.

mod sentence;
mod text;
mod transcript;

pub use sentence::{Channel, Reference, Sentence, Statement};
pub use transcript::{Report, TalkSummary, Transcript, Utterance};
