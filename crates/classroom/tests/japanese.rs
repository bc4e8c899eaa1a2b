//! `www/ja.json` has every phrase that a reader can meet, and no other.
#![allow(clippy::unwrap_used)]

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use proc_macro2::{TokenStream, TokenTree};
use turncoat_lab::schema::Schema;
use turncoat_lab::{GAMES, builtin};

/// Text that looks like words, but is for programs.
const CODE: &[&str] = &[
    "Agent[",
    "Agent[{:02}]",
    "ArrowDown",
    "ArrowLeft",
    "ArrowRight",
    "ArrowUp",
    "End",
    "Enter",
    "Escape",
    "Fn",
    "Lost Connection",
    "Rhai",
    "Unknown property",
    "Home",
    "Over",
    "PageDown",
    "PageUp",
    "Skip",
];

/// The macros whose wording is always translated, and how many literals come before it.
const WORDING: [(&str, usize); 3] = [("text", 0), ("why", 0), ("message", 1)];

/// A capital and then a small letter, as a label or a sentence starts.
fn is_prose(text: &str) -> bool {
    let mut letters = text
        .trim_start_matches(|letter: char| letter.is_ascii_digit() || ". ".contains(letter))
        .chars();
    let starts = letters.next().is_some_and(|first| first.is_ascii_uppercase())
        && letters.next().is_some_and(|second| second.is_ascii_lowercase() || second == ' ');
    starts && !CODE.contains(&text)
}

fn literal(token: &TokenTree) -> Option<String> {
    Some(syn::parse2::<syn::LitStr>(token.clone().into()).ok()?.value())
}

fn gather(tokens: TokenStream, phrases: &mut BTreeSet<String>) {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    for (at, token) in tokens.iter().enumerate() {
        let before = |back: usize| {
            tokens
                .get(at.wrapping_sub(back))
                .filter(|token| !matches!(token, TokenTree::Group(_)))
                .map(ToString::to_string)
                .unwrap_or_default()
        };
        let TokenTree::Group(group) = token else {
            phrases.extend(literal(token).filter(|text| is_prose(text)));
            continue;
        };
        // An attribute or a comment. Tests come last in a file.
        if before(1) == "#" || before(2) == "#" {
            if ["[cfg (test)]", "[test]"].contains(&group.to_string().as_str())
                && !tokens.iter().skip(at).take(7).any(|token| token.to_string() == ";")
            {
                return;
            }
            continue;
        }
        let mut literals = group.stream().into_iter().filter_map(|token| literal(&token));
        match WORDING.iter().find(|(name, _)| before(2) == *name && before(1) == "!") {
            Some(&(_, skipped)) => phrases.extend(literals.nth(skipped)),
            None if ["tr", "because", "phrase"].contains(&before(1).as_str()) => {
                phrases.extend(literals)
            }
            None => {}
        }
        gather(group.stream(), phrases);
    }
}

fn search(path: &Path, phrases: &mut BTreeSet<String>) {
    if ["tests", "tests.rs", "audit.rs", "game/script.rs", "conformance.rs", "reference.rs"]
        .iter()
        .any(|name| path.ends_with(name))
    {
        return;
    }
    match fs::read_dir(path) {
        Ok(children) => children.for_each(|child| search(&child.unwrap().path(), phrases)),
        Err(_) => gather(fs::read_to_string(path).unwrap().parse().unwrap(), phrases),
    }
}

fn phrases() -> BTreeSet<String> {
    let mut phrases = BTreeSet::new();
    for folder in fs::read_dir("..")
        .unwrap()
        .map(|child| child.unwrap().path())
        .filter(|path| !path.ends_with("cli"))
        .chain(["../..".into()])
    {
        search(&folder.join("src"), &mut phrases);
    }
    search(Path::new("../cli/src/phrases.rs"), &mut phrases);
    for field in GAMES.iter().flat_map(|game| Schema::of(game).fields) {
        phrases.extend([field.setting.label, field.setting.help].map(str::to_owned));
        if let turncoat_core::setting::Kind::Choice { options, .. } = field.setting.kind {
            phrases.extend(options.iter().map(|option| option.label.to_owned()));
        }
    }
    phrases.extend(
        GAMES
            .iter()
            .flat_map(|game| game.agents.iter().chain(game.estimators))
            .map(|entry| entry.help.to_owned()),
    );
    for experiment in builtin::names().map(|name| builtin::open(name).unwrap()) {
        let file = turncoat_lab::file::write(&experiment);
        let texts = file
            .lines()
            .filter_map(|line| line.split_once(" = "))
            .filter(|(key, _)| ["title", "about", "note", "label", "source", "why"].contains(key));
        phrases.extend(texts.map(|(_, text)| serde_json::from_str::<String>(text).unwrap()));
    }
    let page = fs::read_to_string("../../index.html").unwrap();
    phrases.extend(page.split("data-say").skip(1).map(|rest| {
        rest.split(['>', '<']).nth(1).unwrap().split_whitespace().collect::<Vec<_>>().join(" ")
    }));
    let script = fs::read_to_string("../../www/boot.js").unwrap();
    phrases.extend(
        script.split("say(\"").skip(1).map(|rest| rest.split('"').next().unwrap().to_owned()),
    );
    phrases
}

fn places(text: &str) -> BTreeSet<&str> {
    text.split('{').skip(1).filter_map(|piece| piece.split('}').next()).collect()
}

#[test]
fn every_phrase_is_translated_with_its_arguments_and_none_is_left_over() {
    let dictionary: BTreeMap<String, String> =
        serde_json::from_str(include_str!("../../../www/ja.json")).unwrap();
    let mut phrases = phrases();
    phrases.retain(|phrase| {
        phrase.split(['{', '}']).step_by(2).any(|words| words.contains(char::is_alphabetic))
            || dictionary.contains_key(phrase)
    });
    let missing: Vec<_> =
        phrases.iter().filter(|phrase| !dictionary.contains_key(*phrase)).collect();
    let unused: Vec<_> = dictionary.keys().filter(|phrase| !phrases.contains(*phrase)).collect();
    assert!(
        missing.is_empty() && unused.is_empty(),
        "missing: {}\nunused: {unused:?}",
        serde_json::to_string(&missing).unwrap()
    );
    for (english, japanese) in &dictionary {
        assert_eq!(places(english), places(japanese), "{english}");
    }
}

#[test]
fn every_guide_and_lesson_has_a_file_in_each_language() {
    let guides = GAMES
        .iter()
        .map(|game| game.choice.name)
        .chain(["method"])
        .map(|name| format!("guides/{name}.*.html"));
    for path in guides.chain(["glossary", "teaching"].map(|name| format!("lessons/{name}.*.md"))) {
        assert!(
            ["en", "ja"]
                .iter()
                .all(|language| Path::new("../../www").join(path.replace('*', language)).is_file()),
            "{path}"
        );
    }
}
