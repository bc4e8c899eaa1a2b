//! The versions of the protocol, and how each spells a sentence.

use turncoat_werewolf::Sentence;

/// A version of the protocol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Version {
    /// In version 0.4, all players speak at once, in flat sentences.
    Four,
    /// In versions 0.5 and 0.6, the players speak one after another, and may nest sentences.
    Six,
}

impl Version {
    /// Returns `sentence` as this version spells it. The versions differ only in requests.
    pub fn spell(self, sentence: Sentence) -> String {
        match (self, sentence) {
            (Self::Six, Sentence::Request(addressee, asked)) => {
                let addressee = match addressee {
                    Some(seat) => format!("Agent[{:02}]", seat.0 + 1),
                    None => "ANY".to_owned(),
                };
                format!("REQUEST {addressee} ({asked})")
            }
            _ => sentence.to_string(),
        }
    }
}
