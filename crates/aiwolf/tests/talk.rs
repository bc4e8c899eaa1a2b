//! The grammar of 0.3 to 0.6.

mod common;

use proptest::prelude::*;
use turncoat_aiwolf::talk::{Version, read};
use turncoat_core::Seat;
use turncoat_werewolf::Sentence;

#[test]
fn nested_talk_comes_to_what_its_speaker_asserts() {
    let gist = |text: &str| {
        read(&text.replace('@', "Agent[0").replace('!', "]"), Seat(0), 5).map(|gist| {
            (
                if gist.sentence == Sentence::Other {
                    "?".to_owned()
                } else {
                    gist.sentence.to_string()
                },
                gist.whole,
            )
        })
    };
    for (text, sentence, whole) in [
        ("@1! VOTE @2!", "VOTE Agent[02]", true),
        ("VOTE  @2!", "VOTE Agent[02]", true),
        ("REQUEST  ANY ( DIVINED\t@2!   HUMAN )", "REQUEST(DIVINED Agent[02] HUMAN)", true),
        ("@1! Over", "Over", true),
        ("REQUEST ANY (Over)", "?", false),
        ("AND (Skip) (VOTE @2!)", "VOTE Agent[02]", false),
        ("INQUESTED @2! HUMAN", "IDENTIFIED Agent[02] HUMAN", true),
        ("REQUEST(@2! DIVINATION @3!)", "REQUEST(Agent[02] DIVINATION Agent[03])", true),
        ("REQUEST @2! (DIVINATION @3!)", "REQUEST(Agent[02] DIVINATION Agent[03])", true),
        ("REQUEST ANY (VOTE @3!)", "REQUEST(VOTE Agent[03])", true),
        (
            "BECAUSE (DAY 1 (@2! DIVINED @1! WEREWOLF)) (AND (VOTE @2!) (REQUEST ANY (VOTE @2!)))",
            "VOTE Agent[02]",
            false,
        ),
        ("@2! VOTE @3!", "?", false),
        ("NOT (COMINGOUT @1! WEREWOLF)", "?", false),
        ("XOR (ESTIMATE @2! WEREWOLF) (ESTIMATE @2! ANY)", "?", false),
        ("INQUIRE ANY (VOTE @0!)", "?", false),
    ] {
        assert_eq!(gist(text), Some((sentence.to_owned(), whole)), "{text}");
    }
    for text in [
        "VOTE @6!",
        "VOTE @2! now",
        "AND (VOTE @2!",
        "DIVINED @2! SEER",
        "こんにちは",
        "REQUESTé",
        "Over and out",
        &"NOT (".repeat(100_000),
    ] {
        assert_eq!(gist(text), None);
    }
}

proptest! {
    #![proptest_config(common::seeded(5000))]

    #[test]
    fn whatever_is_read_whole_is_spelled_back_in_both_versions(text in r"((REQUEST|AND|NOT|DAY 1|é)? ?(ANY|Agent\[0[0-6]\])? ?\()?(Agent\[0[12]\] )?(VOTE|DIVINED|ESTIMATE|AGREE) (Agent\[0[0-6]\]|TALK)( HUMAN| SEER| day1 ID:[0-9]{1,6})?\)?") {
        if let Some(gist) = read(&text, Seat(0), 5).filter(|gist| gist.whole) {
            prop_assert_eq!([Version::Four, Version::Six].map(|version| read(&version.spell(gist.sentence), Seat(0), 5)), [Some(gist); 2]);
        }
    }
}
