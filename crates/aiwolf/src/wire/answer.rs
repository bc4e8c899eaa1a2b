//! Reading a client's answers.

use turncoat_core::{Message, Seat, message};
use turncoat_lab::quoted;
use turncoat_werewolf::Sentence;

use super::grammar;
use crate::seat_of;
use crate::talk::{self, Version};

/// One thing that a client said.
pub struct Speech {
    /// What our own agents hear.
    pub sentence: Sentence,
    /// What the other clients receive, and the log keeps.
    pub text: String,
}

/// Reads the answer of `speaker` to TALK or WHISPER, in a village of `seats`.
pub fn speech(
    answer: &str,
    version: Version,
    speaker: Seat,
    seats: usize,
) -> Result<Speech, Message> {
    let answer = answer.trim();
    if let Some(text) = grammar::relayed(answer, version) {
        let sentence = match text {
            "Skip" => Sentence::Skip,
            "Over" => Sentence::Over,
            _ => Some(talk::read_any(text, speaker, seats).sentence)
                .filter(|sentence| sentence.is_speech())
                .unwrap_or(Sentence::Other),
        };
        return Ok(Speech { sentence, text: text.to_owned() });
    }
    // A sentence in another version's spelling is respelled, so that the other clients can read it.
    let respelled = talk::read(answer, speaker, seats).and_then(|gist| {
        let text = if gist.whole { version.spell(gist.sentence) } else { respaced(answer) };
        let is_readable = grammar::relayed(&text, version).is_some();
        is_readable.then_some(Speech { sentence: gist.sentence, text })
    });
    respelled.ok_or_else(|| {
        message!(
            "bad-talk",
            "{answer} is not a sentence of this protocol, and counts as Skip.",
            answer = quoted(answer)
        )
    })
}

/// `text` with the spaces around its brackets that the Java clients expect.
fn respaced(text: &str) -> String {
    let spaced = text.replace('(', " (").split_whitespace().collect::<Vec<_>>().join(" ");
    spaced.replace("( ", "(").replace(" )", ")")
}

/// Reads the answer to VOTE, DIVINE, GUARD or ATTACK, which may name nobody.
pub fn target(answer: &str, seats: usize) -> Result<Option<Seat>, Message> {
    let number = serde_json::from_str::<serde_json::Value>(answer)
        .ok()
        .and_then(|json| json["agentIdx"].as_i64());
    match number.map(|number| (number, seat_of(number, seats))) {
        None if matches!(answer.trim(), "" | "null") => Ok(None),
        Some((-1, seat) | (_, seat @ Some(_))) => Ok(seat),
        _ => Err(message!(
            "bad-target",
            "{answer} is not a seat of this village written as {form}, and counts as nobody.",
            answer = quoted(answer),
            form = r#"{"agentIdx":2}"#
        )),
    }
}
