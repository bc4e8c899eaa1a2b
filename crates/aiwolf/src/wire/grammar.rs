//! Which talk the Java server passes on to the other clients. What the talk means is the job of [`crate::talk`].

use crate::talk::Version;

/// How deep brackets may nest.
const MOST_DEPTH: usize = 24;

const SPACES: [char; 2] = [' ', '\t'];
const ROLES: [&str; 8] =
    ["BODYGUARD", "FOX", "FREEMASON", "MEDIUM", "POSSESSED", "SEER", "VILLAGER", "WEREWOLF"];

/// What the other clients receive when one says `text`, or `None` if it is not in this version's grammar.
pub fn relayed(text: &str, version: Version) -> Option<&str> {
    match version {
        Version::Six => is_nested_sentence(text, 0).then_some(text),
        Version::Four => {
            // A server of 0.4 drops the subject, whoever it is.
            let text = without_subject(text, version);
            let request = text.strip_prefix("REQUEST(").and_then(|rest| rest.strip_suffix(')'));
            let plain = request.map_or(text, |asked| without_subject(asked, version));
            is_plain_sentence(plain, version).then_some(text)
        }
    }
}

fn is_number(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_digit()) && word.parse::<i32>().is_ok()
}

/// Whether `word` names a player. The server does not check that the seat exists.
fn is_agent(word: &str, version: Version) -> bool {
    let number = word.strip_prefix("Agent[").and_then(|rest| rest.strip_suffix(']'));
    number.is_some_and(is_number) || is_any(word, version)
}

fn is_any(word: &str, version: Version) -> bool {
    word == "ANY" && version == Version::Six
}

fn without_subject(text: &str, version: Version) -> &str {
    match text.split_once(SPACES) {
        Some((subject, rest)) if is_agent(subject, version) => rest.trim_start_matches(SPACES),
        _ => text,
    }
}

fn words(text: &str) -> Vec<&str> {
    text.split(SPACES).filter(|word| !word.is_empty()).collect()
}

/// Whether `text` is a verb and its objects. Version 0.4 takes the verb in either case.
fn is_plain_sentence(text: &str, version: Version) -> bool {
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

/// Whether `text` is a sentence of 0.6, inside `depth` brackets.
fn is_nested_sentence(text: &str, depth: usize) -> bool {
    let text = text.trim_matches(SPACES);
    if matches!(text, "Skip" | "Over") {
        return true;
    }
    let text = without_subject(text, Version::Six);
    let Some(bracket) = text.find('(') else { return is_plain_sentence(text, Version::Six) };
    let operator = &text[..bracket];
    let fewest_operands = match words(operator)[..] {
        ["REQUEST" | "INQUIRE", agent] if is_agent(agent, Version::Six) => 1,
        ["DAY", day] if is_number(day) => 1,
        ["REQUEST" | "NOT" | "AND" | "OR"] => 1,
        ["BECAUSE" | "XOR"] => 2,
        _ => return false,
    };
    operator.ends_with(SPACES)
        && depth < MOST_DEPTH
        && operands(&text[bracket..]).is_some_and(|operands| {
            operands.len() >= fewest_operands
                && operands.iter().all(|operand| is_nested_sentence(operand, depth + 1))
        })
}

/// What each outermost pair of brackets holds, or `None` if `text` has anything else in it.
fn operands(text: &str) -> Option<Vec<&str>> {
    let mut operands = Vec::new();
    let mut start = 0;
    let mut depth = 0_usize;
    for (at, character) in text.char_indices() {
        match character {
            '(' => {
                if depth == 0 {
                    start = at + 1;
                }
                depth += 1;
            }
            ')' => {
                depth = depth.checked_sub(1)?;
                if depth == 0 {
                    operands.push(&text[start..at]);
                }
            }
            _ if depth == 0 && !SPACES.contains(&character) => return None,
            _ => {}
        }
    }
    (depth == 0).then_some(operands)
}
