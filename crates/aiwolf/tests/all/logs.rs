//! Reading the logs of the Java server, and of our own simulated games.

use std::io::{Cursor, Write};
use std::sync::LazyLock;

use proptest::prelude::*;
use turncoat_aiwolf::log::{self, Log};
use turncoat_aiwolf::scoring::EstimatorScorer;
use turncoat_aiwolf::summary::SummaryBuilder;
use turncoat_aiwolf::{archive, replay};
use turncoat_core::Seat;
use turncoat_werewolf::{Event, Models, Record};

use crate::common::{commentary, damaged, edits, gzip, seeded, simulate};

/// A made-up log with many oddities: a tie and a second vote, one name in two seats, a name that a
/// spreadsheet would take for a formula, commas in a name and in free text, and a vote for no seat.
const GAME: &str = "\
0,status,1,SEER,ALIVE,=a
0,status,2,WEREWOLF,ALIVE,b, c
0,status,3,VILLAGER,ALIVE,=a
0,divine,1,2,WEREWOLF
1,status,1,SEER,ALIVE,=a
1,status,2,WEREWOLF,ALIVE,b, c
1,status,3,VILLAGER,ALIVE,=a
1,talk,0,0,1,DAY 1 (DIVINED Agent[02] WEREWOLF)
1,talk,1,0,2,Well, \"no\", 人狼です
1,talk,2,0,3,VOTE Agent[00]
1,vote,1,2
1,vote,2,3
1,vote,3,1
1,vote,1,2
1,vote,2,9
1,vote,3,2
1,execute,2,WEREWOLF
2,status,1,SEER,ALIVE,=a
2,status,2,WEREWOLF,DEAD,b, c
2,status,3,VILLAGER,ALIVE,=a
2,result,2,0,VILLAGER
";

/// A short simulated game of ten players.
static SIMULATED_LOG: LazyLock<String> = LazyLock::new(|| {
    let settings =
        "rules.players=10&rules.max_talk=1&rules.max_talk_turn=1&rules.max_whisper_turn=1";
    simulate(settings, 0..1)[0].to_log()
});

/// What was made of one file.
#[derive(Debug, PartialEq)]
struct Report {
    /// The path of the file.
    path: String,
    /// The file's game, or the key of the reason for refusing it.
    game: Result<Record, &'static str>,
}

/// Reads `bytes` as a file called `x`.
fn reports(bytes: &[u8]) -> Vec<Report> {
    let mut reports = Vec::new();
    archive::read("x", Cursor::new(bytes), |_| None, &mut |path, game| {
        let game = game.map_err(|problem| problem.message.key);
        reports.push(Report { path: path.to_owned(), game });
    });
    reports
}

#[test]
fn a_logs_oddities_are_kept_or_survived() {
    let log = Log::read(GAME).unwrap();
    assert!(log.record.village_won());
    assert_eq!(log.record.names[1], "b, c");

    let commentary = commentary(&log);
    for line in [
        "Player 2: “Well, \"no\", 人狼です”",
        "It is a tie, so they vote again.",
        "Voting for Player 2: Players 1, 3.",
        "Player 1 learns that Player 2 is a wolf.",
    ] {
        assert!(commentary.contains(&line.to_owned()), "{line} {commentary:#?}");
    }

    let mut builder = SummaryBuilder::default();
    builder.add(&log.record);
    let csv = builder.summarise(Vec::new()).to_csv();
    assert!(csv.contains("\n'=a,all,2,2,1,"), "{csv}");
    assert!(csv.contains("\n\"b, c\",werewolf,1,0,0,"), "{csv}");
}

#[test]
fn a_log_of_version_three_needs_no_turns() {
    let without_turns = GAME
        .replace("talk,0,0", "talk,0")
        .replace("talk,1,0", "talk,1")
        .replace("talk,2,0", "talk,2");
    assert_eq!(log::read(&without_turns).unwrap(), log::read(GAME).unwrap());
}

#[test]
fn a_log_is_the_same_however_it_was_saved_or_packed() {
    let record = log::read(GAME).unwrap();
    let with_blank_lines = GAME.replace('\n', "\r\n\r\n").into_bytes();
    let in_other_case = GAME.replace("status", "Status").replace("ALIVE", "alive").into_bytes();
    let in_utf16: Vec<u8> =
        format!("\u{feff}{GAME}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let files = [
        ("a.log", &with_blank_lines),
        ("in/b.LOG", &in_other_case),
        ("c.log.gz", &gzip(&in_utf16)),
        ("__MACOSX/._a.log", &with_blank_lines),
        ("README.md", &in_other_case),
    ];

    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (path, bytes) in files {
        assert_eq!(reports(bytes)[0].game.as_ref(), Ok(&record));
        zip.start_file(path, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    let zipped = zip.finish().unwrap().into_inner();
    let expected = ["x/a.log", "x/in/b.LOG", "x/c.log.gz"]
        .map(|path| Report { path: path.to_owned(), game: Ok(record.clone()) });
    assert_eq!(reports(&zipped), expected);

    assert_eq!(reports(&zipped[..zipped.len() / 2])[0].game, Err("unreadable"));
    assert_eq!(reports(&gzip(&vec![b'\n'; 5 << 20]))[0].game, Err("big-log-file"));
}

#[test]
fn a_broken_log_names_its_line_and_cause() {
    for (text, line, key) in [
        (String::new(), None, "empty-log"),
        (GAME.replace("2,result,2,0,VILLAGER\n", ""), Some(20), "unfinished-log"),
        (GAME.replace("1,vote,1,2", "Lost Connection of Agent[03]"), Some(11), "aborted-log"),
        (GAME.replace("VILLAGER,A", "IMMORALIST,A"), Some(3), "unknown-role"),
        (GAME.replace("1,talk,2,0,3", "1,talk,2,0,4"), Some(10), "bad-log-line"),
        (GAME.replace("WEREWOLF,DEAD", "WEREWOLF,ALIVE"), Some(21), "bad-status"),
        (GAME.repeat(2), Some(22), "after-result"),
    ] {
        let problem = log::read(&text).unwrap_err();
        assert_eq!(problem.message.key, key);
        assert_eq!(problem.line, line, "{key}");
    }
}

#[test]
fn a_simulated_game_reads_back_from_its_log() {
    for settings in [
        "rules.players=5",
        "rules.players=15",
        "rules.players=15&others.agent=kasuka&rules.sequential_talk=true",
        "rules.players=12&others.agent=random&rules.enable_no_execution=true\
         &rules.enable_no_attack=true&rules.talk_on_first_day=true",
        "rules.players=18&others.agent=habit&rules.whisper_before_revote=true",
    ] {
        for record in simulate(settings, 0..40) {
            let read_back = log::read(&record.to_log()).unwrap();
            assert_eq!(read_back.events, record.events, "{settings}");
            assert_eq!(read_back.roles, record.roles, "{settings}");
            assert_eq!(read_back.names, record.names, "{settings}");
            assert_eq!(read_back.to_log(), record.to_log(), "{settings}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    /// The game has ten seats, so the last two viewers are not in it.
    #[test]
    fn a_damaged_log_is_refused_or_can_be_counted_scored_and_watched(
        edits in edits(3),
        viewer in 0..12_u8,
    ) {
        match log::read(&damaged(&SIMULATED_LOG, &edits)) {
            Err(problem) => prop_assert!(problem.line.is_some()),
            Ok(record) => {
                SummaryBuilder::default().add(&record);
                EstimatorScorer::new(&Models::default()).score(&record);
                let has_ended = matches!(record.events.last(), Some(Event::Ended { .. }));
                prop_assert!(has_ended);
                prop_assert!(replay::of_record(&record, Some(Seat(viewer))).is_some());
            }
        }
    }
}
