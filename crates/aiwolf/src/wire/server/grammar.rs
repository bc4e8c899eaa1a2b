//! Decides which talk is passed on to the other clients, as the Java server does.
//!
//! This checks only the form of the talk. Its meaning is the job of [`crate::talk`].

use crate::talk::{MAX_DEPTH, Version};

/// The characters that may stand between words.
const SPACES: [char; 2] = [' ', '\t'];
/// The roles that talk may name, whether or not they are dealt.
const ROLES: [&str; 8] =
    ["BODYGUARD", "FOX", "FREEMASON", "MEDIUM", "POSSESSED", "SEER", "VILLAGER", "WEREWOLF"];

/// Returns what the other clients receive when one says `text`, or `None` if that is not in the
/// grammar of `version`.
pub fn relayed(text: &str, version: Version) -> Option<&str> {
    match version {
        Version::Six => is_nested_sentence(text, 0).then_some(text),
        Version::Four => {
            // A server of 0.4 drops the subject, whoever it is.
            let predicate = without_subject(text, version);
            let flat = match between(predicate, "REQUEST(", ")") {
                Some(asked) => without_subject(asked, version),
                None => predicate,
            };
            is_flat_sentence(flat, version).then_some(predicate)
        }
    }
}

/// Returns what `text` has between `prefix` and `suffix`, if it starts and ends with them.
fn between<'a>(text: &'a str, prefix: &str, suffix: &str) -> Option<&'a str> {
    text.strip_prefix(prefix)?.strip_suffix(suffix)
}

/// Returns whether `word` is all digits, and fits in a Java `int`.
fn is_number(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_digit()) && word.parse::<i32>().is_ok()
}

/// Returns whether `word` names a player. The server does not check that the seat exists.
fn is_agent(word: &str, version: Version) -> bool {
    between(word, "Agent[", "]").is_some_and(is_number) || is_any(word, version)
}

/// Returns whether `word` is the wildcard, which version 0.4 lacks.
fn is_any(word: &str, version: Version) -> bool {
    word == "ANY" && version == Version::Six
}

/// Returns `text` without its first word, if that names a player.
fn without_subject(text: &str, version: Version) -> &str {
    match text.split_once(SPACES) {
        Some((subject, rest)) if is_agent(subject, version) => rest.trim_start_matches(SPACES),
        _ => text,
    }
}

fn words(text: &str) -> Vec<&str> {
    text.split(SPACES).filter(|word| !word.is_empty()).collect()
}

/// Returns whether `text` is a verb and its objects. Version 0.4 ignores the verb's case.
fn is_flat_sentence(text: &str, version: Version) -> bool {
    let words = words(text);
    let Some((verb, objects)) = words.split_first() else { return false };
    let verb = match version {
        Version::Four => verb.to_ascii_uppercase(),
        Version::Six => (*verb).to_owned(),
    };
    match (verb.as_str(), objects) {
        ("SKIP" | "OVER", []) => version == Version::Four,
        ("AGREE" | "DISAGREE", ["TALK" | "WHISPER", day, id]) => {
            day.strip_prefix("day").is_some_and(is_number)
                && id.strip_prefix("ID:").is_some_and(is_number)
        }
        ("COMINGOUT" | "ESTIMATE", [agent, role]) => {
            is_agent(agent, version) && (ROLES.contains(role) || is_any(role, version))
        }
        ("DIVINED" | "IDENTIFIED", [agent, species]) => {
            is_agent(agent, version)
                && (["HUMAN", "WEREWOLF"].contains(species) || is_any(species, version))
        }
        ("ATTACK" | "DIVINATION" | "GUARD" | "GUARDED" | "VOTE", [agent]) => {
            is_agent(agent, version)
        }
        ("ATTACKED" | "VOTED", [agent]) => version == Version::Six && is_agent(agent, version),
        _ => false,
    }
}

/// Returns whether `text`, which is inside `depth` brackets, is a sentence of version 0.6.
fn is_nested_sentence(text: &str, depth: usize) -> bool {
    let text = text.trim_matches(SPACES);
    if matches!(text, "Skip" | "Over") {
        return true;
    }
    let predicate = without_subject(text, Version::Six);
    let Some(first_bracket) = predicate.find('(') else {
        return is_flat_sentence(predicate, Version::Six);
    };
    let (operator, bracketed) = predicate.split_at(first_bracket);
    if !operator.ends_with(SPACES) || depth >= MAX_DEPTH {
        return false;
    }
    let Some(min_operands) = min_operands(operator) else { return false };
    let Some(operands) = operands(bracketed) else { return false };
    operands.len() >= min_operands
        && operands.iter().all(|operand| is_nested_sentence(operand, depth + 1))
}

/// Returns how many operands `operator` needs, or `None` if it is no operator.
fn min_operands(operator: &str) -> Option<usize> {
    match words(operator)[..] {
        ["REQUEST" | "INQUIRE", agent] if is_agent(agent, Version::Six) => Some(1),
        ["DAY", day] if is_number(day) => Some(1),
        ["REQUEST" | "NOT" | "AND" | "OR"] => Some(1),
        ["BECAUSE" | "XOR"] => Some(2),
        _ => None,
    }
}

/// Returns what each outermost pair of brackets holds, or `None` if `text` has anything else in it.
fn operands(text: &str) -> Option<Vec<&str>> {
    let mut operands = Vec::new();
    let mut start = 0;
    let mut depth = 0_usize;
    for (offset, character) in text.char_indices() {
        match character {
            '(' => {
                if depth == 0 {
                    start = offset + 1;
                }
                depth += 1;
            }
            ')' => {
                depth = depth.checked_sub(1)?;
                if depth == 0 {
                    operands.push(&text[start..offset]);
                }
            }
            _ if depth == 0 && !SPACES.contains(&character) => return None,
            _ => {}
        }
    }
    (depth == 0).then_some(operands)
}
