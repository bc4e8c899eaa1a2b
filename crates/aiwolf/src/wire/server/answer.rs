//! Reads a client's answers.

use serde_json::Value;
use turncoat_core::{Message, Seat, message};
use turncoat_lab::quoted;
use turncoat_werewolf::Sentence;

use super::grammar;
use crate::talk::{self, Version};
use crate::village::seat_of;
use crate::wire::packet::{AgentIdx, TargetAnswer};

/// One thing that a client said.
pub struct Speech {
    /// The sentence that our own agents hear.
    pub sentence: Sentence,
    /// The words that the other clients receive, and that the log keeps.
    pub text: String,
}

/// Reads the answer of `speaker` to TALK or WHISPER, in a village of `seats`.
///
/// # Errors
/// Fails if the answer can't be put in the grammar of `version`.
pub fn read_speech(
    answer: &str,
    version: Version,
    speaker: Seat,
    seats: usize,
) -> Result<Speech, Message> {
    let answer = answer.trim();
    if let Some(text) = grammar::relayed(answer, version) {
        return Ok(Speech { sentence: sentence_of(text, speaker, seats), text: text.to_owned() });
    }
    respelled(answer, version, speaker, seats).ok_or_else(|| {
        message!(
            "bad-talk",
            "{answer} is not a sentence of this protocol, and counts as Skip.",
            answer = quoted(answer)
        )
    })
}

/// Returns the sentence that our agents hear when `text` is relayed. As on the Java server, only
/// the bare words Skip and Over pass a turn, and anything else counts as speech.
fn sentence_of(text: &str, speaker: Seat, seats: usize) -> Sentence {
    match text {
        "Skip" => Sentence::Skip,
        "Over" => Sentence::Over,
        _ => match talk::read(text, speaker, seats) {
            Some(meaning) if meaning.sentence.is_speech() => meaning.sentence,
            _ => Sentence::Other,
        },
    }
}

/// Puts an `answer` in another version's spelling into that of `version`, so that the other clients
/// can read it. Returns `None` if that can't be done.
fn respelled(answer: &str, version: Version, speaker: Seat, seats: usize) -> Option<Speech> {
    let meaning = talk::read(answer, speaker, seats)?;
    let text = if meaning.whole { version.spell(meaning.sentence) } else { respaced(answer) };
    let is_readable = grammar::relayed(&text, version).is_some();
    is_readable.then_some(Speech { sentence: meaning.sentence, text })
}

/// Returns `text` with the spaces around its brackets that the Java clients expect.
fn respaced(text: &str) -> String {
    let spaced = text.replace('(', " (");
    let words: Vec<&str> = spaced.split_whitespace().collect();
    words.join(" ").replace("( ", "(").replace(" )", ")")
}

/// Reads the answer to VOTE, DIVINE, GUARD or ATTACK, which may name nobody.
///
/// # Errors
/// Fails if the answer is not a target, or names no seat of a village of `seats`.
pub fn read_target(answer: &str, seats: usize) -> Result<Option<Seat>, Message> {
    if matches!(answer.trim(), "" | "null") {
        return Ok(None);
    }
    let agent = agent_idx(answer).ok_or_else(|| bad_target(answer))?;
    if agent == AgentIdx::NOBODY {
        return Ok(None);
    }
    let seat = seat_of(agent.0, seats).ok_or_else(|| bad_target(answer))?;
    Ok(Some(seat))
}

/// Returns the number in an answer such as `{"agentIdx":2}`. This reads a [`Value`], because a
/// derived struct would also accept the array `[2]`.
fn agent_idx(answer: &str) -> Option<AgentIdx> {
    let json: Value = serde_json::from_str(answer).ok()?;
    json["agentIdx"].as_i64().map(AgentIdx)
}

fn bad_target(answer: &str) -> Message {
    message!(
        "bad-target",
        "{answer} is not a seat of this village written as {form}, and counts as nobody.",
        answer = quoted(answer),
        form = TargetAnswer { agent_idx: AgentIdx(2) }.to_line()
    )
}
