//! Reading logs, and what is made of them.
#![allow(clippy::unwrap_used)]

mod common;

use std::io::{Cursor, Write};

use common::{damaged, games, seeded};
use flate2::write::GzEncoder;
use proptest::prelude::*;
use turncoat_aiwolf::scoring::{self, Examiner};
use turncoat_aiwolf::summary::Ledger;
use turncoat_aiwolf::{archive, film, log};
use turncoat_lab::{Engine, Job, models, saved};
use turncoat_werewolf::{Event, Models, Record};

/// Written by hand: a tie and a re-vote, a name twice, commas in free text, and a vote for no seat.
const GAME: &str = "0,status,1,SEER,ALIVE,=a\n0,status,2,WEREWOLF,ALIVE,b, c\n0,status,3,VILLAGER,ALIVE,=a\n0,divine,1,2,WEREWOLF
1,status,1,SEER,ALIVE,=a\n1,status,2,WEREWOLF,ALIVE,b, c\n1,status,3,VILLAGER,ALIVE,=a
1,talk,0,0,1,DAY 1 (DIVINED Agent[02] WEREWOLF)\n1,talk,1,0,2,Well, \"no\", 人狼です\n1,talk,2,0,3,VOTE Agent[00]
1,vote,1,2\n1,vote,2,3\n1,vote,3,1\n1,vote,1,2\n1,vote,2,9\n1,vote,3,2\n1,execute,2,WEREWOLF
2,status,1,SEER,ALIVE,=a\n2,status,2,WEREWOLF,DEAD,b, c\n2,status,3,VILLAGER,ALIVE,=a\n2,result,2,0,VILLAGER\n";

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packer = GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

fn found(bytes: &[u8]) -> Vec<(String, Result<Record, &'static str>)> {
    let mut all = Vec::new();
    archive::read("x", Cursor::new(bytes), |_| None, &mut |name, game| {
        all.push((name.to_owned(), game.map_err(|why| why.message.key)))
    });
    all
}

#[test]
fn a_logs_oddities_are_kept_or_survived() {
    let record = log::read(GAME).unwrap();
    assert_eq!((record.village_won(), record.names[1].as_str()), (true, "b, c"));
    let told: Vec<String> = film::of(&record, None)
        .unwrap()
        .steps
        .iter()
        .flat_map(|step| &step.lines)
        .map(|line| line.text.clone())
        .collect();
    for line in [
        "Player 2: “Well, \"no\", 人狼です”",
        "It is a tie, so they vote again.",
        "Voting for Player 2: Players 1, 3.",
        "Player 1 learns that Player 2 is a wolf.",
    ] {
        assert!(told.contains(&line.to_owned()), "{line} {told:#?}");
    }
    let mut ledger = Ledger::default();
    ledger.add(&record);
    assert!(
        ledger.summarise(Vec::new()).to_csv().contains("\n'=a,all,2,2,1,")
            && ledger.summarise(Vec::new()).to_csv().contains("\n\"b, c\",werewolf,1,0,0,")
    );
    let old = GAME
        .replace("talk,0,0", "talk,0")
        .replace("talk,1,0", "talk,1")
        .replace("talk,2,0", "talk,2");
    assert_eq!(log::read(&old).unwrap(), record);
}

#[test]
fn a_log_is_the_same_however_it_was_saved_or_packed() {
    let utf16: Vec<u8> =
        format!("\u{feff}{GAME}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let saved = [
        GAME.replace('\n', "\r\n\r\n").into_bytes(),
        GAME.replace("status", "Status").replace("ALIVE", "alive").into_bytes(),
        gzip(&utf16),
    ];
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in ["a.log", "in/b.LOG", "c.log.gz", "__MACOSX/._a.log", "README.md"]
        .into_iter()
        .zip(saved.iter().cycle())
    {
        zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
        assert_eq!(found(bytes)[0].1, Ok(log::read(GAME).unwrap()));
    }
    let zip = zip.finish().unwrap().into_inner();
    assert_eq!(
        found(&zip),
        ["x/a.log", "x/in/b.LOG", "x/c.log.gz"]
            .map(|name| (name.to_owned(), Ok(log::read(GAME).unwrap())))
    );
    assert_eq!(found(&zip[..zip.len() / 2])[0].1, Err("unreadable"));
    assert_eq!(found(&gzip(&vec![b'\n'; 5 << 20]))[0].1, Err("big-log-file"));
}

#[test]
fn a_broken_log_names_its_line_and_cause() {
    for (text, line, key) in [
        (String::new(), None, "empty-log"),
        (GAME.replace("2,result,2,0,VILLAGER\n", ""), Some(20), "unfinished-log"),
        (GAME.replace("1,vote,1,2", "Lost Connection of Agent[03]"), Some(11), "aborted-log"),
        (GAME.replace("VILLAGER,A", "IMMORALIST,A"), Some(3), "unknown-role"),
        (GAME.replace("1,talk,2,0,3", "1,talk,2,0,4"), Some(10), "bad-log-line"),
        (
            GAME.replace("2,status,2,WEREWOLF,DEAD", "2,status,2,WEREWOLF,ALIVE"),
            Some(21),
            "bad-status",
        ),
        (GAME.repeat(2), Some(22), "after-result"),
    ] {
        let why = log::read(&text).unwrap_err();
        assert_eq!((why.line, why.message.key), (line, key));
    }
}

#[test]
fn a_simulated_game_reads_back_from_its_log() {
    for keys in [
        "rules.players=5",
        "rules.players=15",
        "rules.players=15&others.agent=kasuka&rules.sequential_talk=true",
        "rules.players=12&others.agent=random&rules.enable_no_execution=true&rules.enable_no_attack=true&rules.talk_on_first_day=true",
        "rules.players=18&others.agent=habit&rules.whisper_before_revote=true",
    ] {
        for record in games(keys, 0..40) {
            let again = log::read(&record.to_log()).unwrap();
            assert_eq!(
                (&again.events, &again.roles, &again.names, again.to_log()),
                (&record.events, &record.roles, &record.names, record.to_log()),
                "{keys}"
            );
        }
    }
}

#[test]
fn models_are_trained_and_scored_on_different_games_and_can_be_seated() {
    let (records, mut models) =
        (games("others.agent=habit&others.habits=unknown", 0..1200), Models::default());
    let training: Vec<&Record> = records.iter().filter(|record| scoring::trains(record)).collect();
    training.iter().for_each(|record| models.learn(record));
    let mut examiner = Examiner::new(&models);
    records.iter().for_each(|record| examiner.score(record));
    let [bayes, prior, logged] = &examiner.results()[..] else { panic!("three estimators") };
    assert_eq!(
        (logged.games as usize + training.len(), (540..660).contains(&training.len())),
        (1200, true)
    );
    // A villager of five has 2 of the wolves' side among 4 others, so it gives each side a half.
    assert!([bayes, prior, logged].iter().all(|scores| scores.brier_blank == Some(0.5)));
    assert!(prior.brier.low > 0.55 && prior.worse_than_blank, "{prior:?}");
    assert!(logged.brier.value < 0.5 && !logged.worse_than_blank, "{logged:?}");
    // These talkers are strangers to the built-in models.
    assert!(
        logged.accuracy.low > prior.accuracy.high && bayes.accuracy.low > 0.0,
        "{logged:?} {prior:?}"
    );

    let file = models::write(&models);
    let read = saved::read(&file).unwrap();
    assert_eq!(
        saved::read(&file.replace(',', ";").to_ascii_lowercase().replace('\n', ";;\n\n")).unwrap(),
        read
    );
    assert_eq!(
        saved::read(&file[..file.len() / 2])
            .map_err(|why| why.message.key.ends_with("model") || why.message.key == "cut-models"),
        Err(true)
    );
    let mut plan = read.experiment("m.csv").unwrap().plan();
    assert!(Engine::new(&plan).err().unwrap().to_string().contains("m.csv"));
    plan.attach("m.csv", read).unwrap();
    assert!(Engine::new(&plan).unwrap().play(&Job::Games(0..100), &mut drop).is_ok());
}

#[test]
fn frozen_models_still_open() {
    let read = saved::read(include_str!("../../../tests/frozen/models-v1.csv")).unwrap();
    assert!(read.has_models() && read.experiment("m.csv").unwrap().points().len() == 2);
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn a_damaged_log_is_refused_or_can_be_counted_scored_and_watched(edits in prop::collection::vec(any::<(usize, usize, usize)>(), 1..4)) {
        thread_local!(static LOG: String = games("rules.players=10&rules.max_talk=1&rules.max_talk_turn=1&rules.max_whisper_turn=1", 0..1)[0].to_log());
        match LOG.with(|text| log::read(&damaged(text, &edits))) {
            Err(why) => prop_assert!(why.line.is_some()),
            Ok(record) => {
                Ledger::default().add(&record);
                Examiner::new(&Models::default()).score(&record);
                let ended = matches!(record.events.last(), Some(Event::Ended { .. }));
                prop_assert!(ended && film::of(&record, Some(edits[0].0 as u8 % 12)).is_some());
            }
        }
    }
}
