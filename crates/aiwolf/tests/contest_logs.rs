//! The logs of the natural-language contest, and logs that a spreadsheet has saved again.
#![allow(clippy::unwrap_used)]

mod common;

use common::{damaged, games, seeded};
use proptest::prelude::*;
use turncoat_aiwolf::film;
use turncoat_aiwolf::log::Log;
use turncoat_aiwolf::scoring::{EstimatorScores, Examiner};
use turncoat_aiwolf::summary::{Ledger, Standing};
use turncoat_core::Seat;
use turncoat_werewolf::{Chronicle, Event, Models, Role, Rules, Sentence};

/// Five agents with characters. The village executes the wolf, `ash1`, on day 1.
const GAME: &str = include_str!("logs/characters.log");
const GREETING: &str = "Good morning.";

/// The contest's nine players, written by hand. Day 1 has no vote and day 2 no attack. The clients
/// of seats 1 and 9 break on the days that they die, and that of seat 2 at the start.
fn nine() -> String {
    let roles = "VILLAGER VILLAGER VILLAGER SEER MEDIUM BODYGUARD POSSESSED WEREWOLF WEREWOLF";
    let statuses = |day: u8, states: &str| -> String {
        let line = |(seat, (role, state)): (u8, (&str, char))| {
            let state = match state {
                'a' => "ALIVE",
                'd' => "DEAD",
                _ => "",
            };
            format!("{day},status,{seat},{role},{state},team{seat},Name {seat}\n")
        };
        (1..).zip(roles.split(' ').zip(states.chars())).map(line).collect()
    };
    [
        &statuses(0, "a-aaaaaaa"),
        "0,whisper,0,0,8,Hello\n0,talk,0,0,3,Hi\n0,divine,4,9,WEREWOLF\n",
        &statuses(1, "a-aaaaaaa"),
        "1,talk,0,0,4, @Name 9 is a wolf\n1,attackVote,8,1\n1,attack,1,true\n",
        &statuses(2, "--aaaaaaa"),
        "2,vote,3,9\n2,vote,4,9\n2,vote,8,8\n2,execute,9,WEREWOLF\n2,attack,-1,true\n",
        &statuses(3, "--aaaaaa-"),
        "3,vote,3,8\n3,execute,8,WEREWOLF\n",
        &statuses(4, "--aaaaad-"),
        "4,result,6,0,VILLAGER",
    ]
    .concat()
}

fn saying(words: &str) -> String {
    GAME.replace(GREETING, words)
}

fn first_text(text: &str) -> String {
    Log::read(text).unwrap().record.texts.into_values().next().unwrap()
}

fn commentary(log: &Log) -> Vec<String> {
    let steps = film::of_log(log, None).unwrap().steps;
    steps.into_iter().flat_map(|step| step.lines).map(|line| line.text).collect()
}

fn wins(ranking: &[Standing]) -> Vec<(&str, u64, u64)> {
    ranking.iter().map(|row| (row.name.as_str(), row.wins, row.games)).collect()
}

#[test]
fn agents_go_by_the_sixth_field_and_teams_by_that_without_its_digits() {
    let mut ledger = Ledger::default();
    ledger.add_log(&Log::read(GAME).unwrap());
    ledger.add_log(&Log::read(&GAME.replace("Ada", "Flo").replace("ash1", "oak22")).unwrap());
    let summary = ledger.summarise(Vec::new());
    assert_eq!(
        wins(&summary.agents),
        [
            ("elm1", 2, 2),
            ("oak1", 2, 2),
            ("yew1", 2, 2),
            ("ash1", 0, 1),
            ("fir1", 0, 2),
            ("oak22", 0, 1)
        ]
    );
    assert_eq!(
        wins(&summary.teams),
        [("elm", 2, 2), ("yew", 2, 2), ("oak", 2, 3), ("ash", 0, 1), ("fir", 0, 2)]
    );
}

#[test]
fn a_comma_in_a_name_does_not_make_a_character() {
    let log = Log::read(&GAME.replace("1,Ada", "1").replace("1,Bo", "1").replace("1,Cy", "1"));
    assert_eq!(log.unwrap().record.names[3], "fir1,Di");
    let spaced = ["Ada", "Bo", "Cy", "Di", "Ed"]
        .iter()
        .fold(GAME.to_owned(), |text, name| text.replace(name, &format!(" {name}")));
    let mut ledger = Ledger::default();
    ledger.add_log(&Log::read(&spaced).unwrap());
    let summary = ledger.summarise(Vec::new());
    assert_eq!(summary.agents[0].name, "elm1, Bo");
    assert!(summary.team_table().is_empty() && !summary.to_json().contains("teams"));
}

#[test]
fn a_replay_shows_the_characters() {
    let log = Log::read(GAME).unwrap();
    let sitters = film::of_log(&log, None).unwrap().ending.unwrap().sitters;
    assert_eq!([&sitters[1].agent, &sitters[1].label], ["elm1", "Bo (elm1)"]);
    assert!(commentary(&log).contains(&"Player 1 (Ada): “Good morning.”".to_owned()));
}

#[test]
fn an_empty_state_changes_only_by_a_death_and_a_day_needs_no_vote_or_attack() {
    let log = Log::read(&nine()).unwrap();
    let deaths = log.record.events.iter().filter_map(|event| match *event {
        Event::Dawn { killed: dead, .. } | Event::Executed(dead) => dead,
        _ => None,
    });
    assert_eq!(deaths.collect::<Vec<_>>(), [Seat(0), Seat(8), Seat(7)]);
    assert!(log.record.village_won());
    assert!(commentary(&log).contains(&"Day 3 dawns. Nobody has died.".to_owned()));
}

#[test]
fn a_time_after_talk_is_not_speech() {
    for time in ["1778646871", "1778646871123", "1.77865E+12"] {
        let stamped =
            saying(&format!("{GREETING},{time}")).replace("Over", &format!("Over,{time}"));
        assert_eq!(Log::read(&stamped), Log::read(GAME), "{time}");
    }
    let unstamped = saying("Call me,1778646871\n1,talk,1,0,3,Hm");
    assert_eq!(first_text(&unstamped), "Call me,1778646871");
    assert_eq!(first_text(&saying("I suspect 1,3")), "I suspect 1,3");
}

#[test]
fn talk_may_run_over_several_lines() {
    for words in ["One.\nTwo.", "One.\n\n3, I think, is it.\n1,2,3", "Over\nand out", "あ\nい"] {
        assert_eq!(first_text(&saying(words)), words);
        assert_eq!(first_text(&saying(&format!("{words},1778646871"))), words);
    }
}

#[test]
fn damage_after_talk_is_not_taken_for_talk() {
    let in_protocol = games("rules.players=5", 0..1)[0].to_log();
    let talk = in_protocol.lines().position(|line| line.contains(",talk,")).unwrap();
    let mut lines: Vec<&str> = in_protocol.lines().collect();
    lines.insert(talk + 1, "###");
    for (text, line, key) in [
        (lines.join("\n"), talk + 2, "bad-log-line"),
        (saying("Hi\n1,cursed,3"), 12, "bad-log-line"),
        (saying("Hi\nx,vote,1,3"), 12, "bad-log-line"),
        (saying("Hi\n1,vote,x,3"), 12, "bad-log-line"),
        (saying("Hi\nLost Connection of Agent[03]"), 12, "aborted-log"),
        (saying("Hi\nthere").replace("0,VILLAGER", "1,NONE"), 25, "abandoned-log"),
    ] {
        let why = Log::read(&text).unwrap_err();
        assert_eq!((why.line, why.message.key), (Some(line), key));
    }
}

#[test]
fn every_report_that_an_and_asserts_counts_and_is_shown_once() {
    let rules = Rules::contest(turncoat_werewolf::Cast::FIVE);
    for (words, reported) in [
        ("AND (DAY 1 (DIVINED @2] HUMAN)) (DAY 2 (DIVINED @3] WEREWOLF))", vec![2, 3]),
        (
            "AND (VOTE @3]) (AND (IDENTIFIED @4] HUMAN) (DIVINED @2] HUMAN)) (DIVINED @5] HUMAN)",
            vec![4, 2, 5],
        ),
        ("AND (@2] DIVINED @3] HUMAN) (NOT (DIVINED @4] HUMAN)) (DIVINED @5] HUMAN)", vec![5]),
        (
            "BECAUSE (AND (VOTE @2]) (DIVINED @2] HUMAN)) (AND (VOTE @3]) (DIVINED @4] HUMAN))",
            vec![4],
        ),
        ("OR (AND (DIVINED @2] HUMAN) (DIVINED @3] HUMAN)) (DIVINED @4] HUMAN)", vec![]),
        ("REQUEST ANY (AND (DIVINED @2] HUMAN) (DIVINED @3] HUMAN))", vec![]),
        ("@2] AND (DIVINED @3] HUMAN) (DIVINED @4] HUMAN)", vec![]),
    ] {
        let words = words.replace('@', "Agent[0");
        let log = Log::read(&saying(&words)).unwrap();
        let mut chronicle = Chronicle::new(&rules, |seat| log.record.roles[seat.index()]);
        log.record.events.iter().for_each(|event| chronicle.note(event));
        let reports = &chronicle.view(Seat(0)).village.minutes.reports;
        assert_eq!(reports.iter().map(|report| report.about.0 + 1).collect::<Vec<_>>(), reported);
        let spoken = commentary(&log).into_iter().filter(|line| line.contains('“'));
        assert_eq!(spoken.collect::<Vec<_>>(), [format!("Player 1 (Ada): “{words}”")]);
        assert_eq!(Log::read(&log.record.to_log()).unwrap().record, log.record);
    }
    let log = Log::read(&saying("AND (VOTE Agent[03]) (COMINGOUT Agent[01] SEER)")).unwrap();
    let mut chronicle = Chronicle::new(&rules, |seat| log.record.roles[seat.index()]);
    log.record.events.iter().for_each(|event| chronicle.note(event));
    assert!(chronicle.view(Seat(0)).village.minutes.claimants(Role::Seer).contains(Seat(0)));
}

#[test]
fn each_size_of_village_has_the_figures_that_it_has_alone() {
    let five = games("rules.players=5", 0..24);
    let mut nine = games(
        "rules.village=custom&rules.roles.villager=3&rules.roles.seer=1&rules.roles.medium=1\
         &rules.roles.bodyguard=1&rules.roles.possessed=1&rules.roles.werewolf=2",
        0..16,
    );
    for record in &mut nine {
        for (at, event) in record.events.iter_mut().enumerate() {
            if let Event::Said(said) = event {
                said.sentence = Sentence::Other;
                record.texts.insert(at, GREETING.to_owned());
            }
        }
    }
    let summarise = |records: &[_]| {
        let mut ledger = Ledger::default();
        let mut examiner = Examiner::new(&Models::default());
        for record in records {
            ledger.add(record);
            examiner.score(record);
        }
        ledger.summarise_scored(&examiner)
    };
    let pooled = summarise(&[&nine[..], &five[..]].concat());
    let sizes: Vec<_> = pooled.by_size.iter().map(|size| (size.players, size.games)).collect();
    assert_eq!((pooled.games, sizes), (40, vec![(5, 24), (9, 16)]));
    for (size, records) in pooled.by_size.iter().zip([&five, &nine]) {
        let alone = summarise(records);
        assert_eq!((&size.agents, &size.estimators), (&alone.agents, &alone.estimators));
        assert!(alone.sizes_to_show().is_empty() && !alone.estimators.is_empty());
    }
    assert_eq!(EstimatorScores::free_text_note(&pooled.by_size[0].estimators), None);
    assert_eq!(pooled.estimators[0].free_text_games, pooled.by_size[1].estimators[0].games);
    assert!(pooled.estimators_note.unwrap().contains("only votes and deaths"));
}

/// `text` as a spreadsheet saves it after splitting it at its commas.
fn saved(text: &str, delimiter: &str, quote_all: bool) -> String {
    let width = text.lines().map(|line| line.split(',').count()).max().unwrap();
    let cell = |cell: &str| {
        if quote_all || cell.contains('"') || cell.contains(delimiter) {
            format!("\"{}\"", cell.replace('"', "\"\""))
        } else {
            cell.to_owned()
        }
    };
    let row = |line: &str| {
        let cells = line.split(',').chain(std::iter::repeat("")).take(width);
        cells.map(cell).collect::<Vec<_>>().join(delimiter) + "\n"
    };
    text.lines().map(row).collect()
}

#[test]
fn a_spreadsheet_may_take_a_line_for_one_cell_or_leave_a_quote_open() {
    let text = saying("He said \"no\".");
    let one_column =
        text.replace("1,talk,0,0,1,He said \"no\".", "\"1,talk,0,0,1,He said \"\"no\"\".\"");
    assert_eq!(Log::read(&one_column), Log::read(&text));
    assert_eq!(Log::read(&GAME.replace('\n', ";;\n")), Log::read(GAME));
    assert_eq!(Log::read(&format!("sep=;\n{}", saved(GAME, ";", false))), Log::read(GAME));
    assert_eq!(Log::read(&saved(GAME, ";", false).replace("Good", "\"Good")), Log::read(GAME));
    let broken = saved(&GAME.replace("1,vote,2,3", "1,vote,9,3"), ";", true).replace('\n', "\n\n");
    assert_eq!(Log::read(&broken).unwrap_err().line, Some(27));
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_log_that_a_spreadsheet_saved_reads_the_same(
        words in "[a-cあ]([a-c ,;\"\t]{0,8}[a-c\"](\n[a-c])?){0,2}",
        time in "(,1778646871)?",
        delimiter in "[,;\t]",
        quote_all in any::<bool>(),
    ) {
        let text = saying(&format!("{words}{time}"));
        prop_assert_eq!(first_text(&text), words);
        prop_assert_eq!(Log::read(&saved(&text, &delimiter, quote_all)), Log::read(&text));
    }

    #[test]
    fn a_damaged_log_is_refused_at_a_line_or_can_be_counted(
        edits in prop::collection::vec(any::<(usize, usize, usize)>(), 1..4),
        resaved in any::<bool>(),
    ) {
        let text = nine() + "\n";
        let text = if resaved { saved(&text, ",", true) } else { text };
        match Log::read(&damaged(&text, &edits)) {
            Err(why) => prop_assert!(why.line.is_some()),
            Ok(log) => Ledger::default().add_log(&log),
        }
    }
}
