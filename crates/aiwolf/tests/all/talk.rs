//! Reading talk in the grammars of versions 0.3 to 0.6.

use proptest::prelude::*;
use turncoat_aiwolf::talk::{self, Meaning, Version};
use turncoat_core::Seat;
use turncoat_werewolf::Sentence;

use crate::common::seeded;

/// Matches sentences, requests and operators that are in the grammar or just outside it.
const NEARLY_GRAMMATICAL: &str = concat!(
    r"((REQUEST|AND|NOT|DAY 1|é)? ?(ANY|Agent\[0[0-6]\])? ?\()?",
    r"(Agent\[0[12]\] )?(VOTE|DIVINED|ESTIMATE|AGREE) (Agent\[0[0-6]\]|TALK)",
    r"( HUMAN| SEER| day1 ID:[0-9]{1,6})?\)?",
);

/// Reads `text` as the talk of `Agent[01]` in a village of five.
fn read(text: &str) -> Option<Meaning> {
    talk::read(text, Seat(0), 5)
}

#[test]
fn talk_that_says_one_sentence_is_read_whole() {
    for (text, sentence) in [
        ("Agent[01] VOTE Agent[02]", "VOTE Agent[02]"),
        ("VOTE  Agent[02]", "VOTE Agent[02]"),
        ("REQUEST  ANY ( DIVINED\tAgent[02]   HUMAN )", "REQUEST(DIVINED Agent[02] HUMAN)"),
        ("Agent[01] Over", "Over"),
        ("INQUESTED Agent[02] HUMAN", "IDENTIFIED Agent[02] HUMAN"),
        ("REQUEST(Agent[02] DIVINATION Agent[03])", "REQUEST(Agent[02] DIVINATION Agent[03])"),
        ("REQUEST Agent[02] (DIVINATION Agent[03])", "REQUEST(Agent[02] DIVINATION Agent[03])"),
        ("REQUEST ANY (VOTE Agent[03])", "REQUEST(VOTE Agent[03])"),
    ] {
        let meaning = read(text).unwrap();
        assert_eq!(meaning.sentence.to_string(), sentence, "{text}");
        assert!(meaning.whole, "{text}");
    }
}

#[test]
fn nested_talk_comes_to_what_its_speaker_asserts() {
    for text in [
        "AND (Skip) (VOTE Agent[02])",
        "BECAUSE (DAY 1 (Agent[02] DIVINED Agent[01] WEREWOLF)) \
         (AND (VOTE Agent[02]) (REQUEST ANY (VOTE Agent[02])))",
    ] {
        let meaning = read(text).unwrap();
        assert_eq!(meaning.sentence.to_string(), "VOTE Agent[02]", "{text}");
        assert!(!meaning.whole, "{text}");
    }
}

#[test]
fn some_talk_asserts_no_sentence_of_version_four() {
    for text in [
        "REQUEST ANY (Over)",
        "Agent[02] VOTE Agent[03]",
        "NOT (COMINGOUT Agent[01] WEREWOLF)",
        "XOR (ESTIMATE Agent[02] WEREWOLF) (ESTIMATE Agent[02] ANY)",
        "INQUIRE ANY (VOTE Agent[00])",
    ] {
        assert_eq!(read(text), Some(Meaning { sentence: Sentence::Other, whole: false }), "{text}");
    }
}

#[test]
fn talk_in_no_grammar_is_not_read() {
    for text in [
        "VOTE Agent[06]",
        "VOTE Agent[02] now",
        "AND (VOTE Agent[02]",
        "DIVINED Agent[02] SEER",
        "こんにちは",
        "REQUESTé",
        "Over and out",
        &"NOT (".repeat(100_000),
    ] {
        assert_eq!(read(text), None);
    }
}

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn whatever_is_read_whole_is_spelled_back_in_both_versions(text in NEARLY_GRAMMATICAL) {
        if let Some(meaning) = read(&text).filter(|meaning| meaning.whole) {
            for version in [Version::Four, Version::Six] {
                prop_assert_eq!(read(&version.spell(meaning.sentence)), Some(meaning));
            }
        }
    }
}
