//! The logs of the natural-language contest, which have characters, free text and broken clients.

use csv::QuoteStyle;
use proptest::prelude::*;
use turncoat_aiwolf::log::Log;
use turncoat_aiwolf::replay;
use turncoat_aiwolf::summary::{Standing, SummaryBuilder};
use turncoat_core::Seat;
use turncoat_werewolf::{Event, ObservedGame, Role, RoleCounts, Rules};

use crate::common::{
    CONTEST_LOG, GREETING, commentary, contest_log_saying, damaged, edits, first_text, seeded,
    simulate,
};
use crate::spreadsheets::saved_by_spreadsheet;

/// Returns the status lines of `day` for the contest's nine players. `states` has a letter for each
/// seat: `a` if it is alive, `d` if it is dead, and `-` if its state is left empty.
fn status_lines(day: u8, states: &str) -> String {
    let roles = "VILLAGER VILLAGER VILLAGER SEER MEDIUM BODYGUARD POSSESSED WEREWOLF WEREWOLF";
    let mut lines = String::new();
    for (seat, (role, letter)) in (1..).zip(roles.split(' ').zip(states.chars())) {
        let state = match letter {
            'a' => "ALIVE",
            'd' => "DEAD",
            _ => "",
        };
        lines += &format!("{day},status,{seat},{role},{state},team{seat},Name {seat}\n");
    }
    lines
}

/// Returns a made-up game of nine players. Day 1 has no vote, and day 2 no attack. The clients of
/// seats 1 and 9 break on the days that they die, and that of seat 2 at the start.
fn log_with_broken_clients() -> String {
    [
        &status_lines(0, "a-aaaaaaa"),
        "0,whisper,0,0,8,Hello\n0,talk,0,0,3,Hi\n0,divine,4,9,WEREWOLF\n",
        &status_lines(1, "a-aaaaaaa"),
        "1,talk,0,0,4, @Name 9 is a wolf\n1,attackVote,8,1\n1,attack,1,true\n",
        &status_lines(2, "--aaaaaaa"),
        "2,vote,3,9\n2,vote,4,9\n2,vote,8,8\n2,execute,9,WEREWOLF\n2,attack,-1,true\n",
        &status_lines(3, "--aaaaaa-"),
        "3,vote,3,8\n3,execute,8,WEREWOLF\n",
        &status_lines(4, "--aaaaad-"),
        "4,result,6,0,VILLAGER",
    ]
    .concat()
}

/// Returns each row of `ranking` as its name, its wins and its games, such as `oak 2/3`.
fn wins_and_games(ranking: &[Standing]) -> Vec<String> {
    ranking.iter().map(|row| format!("{} {}/{}", row.name, row.wins, row.games)).collect()
}

/// Returns the state of the game at the end of `log`, which has five players.
fn final_state(log: &Log) -> ObservedGame {
    let rules = Rules::contest(RoleCounts::FIVE);
    let mut chronicle = ObservedGame::new(&rules, |seat| log.record.roles[seat.index()]);
    for event in &log.record.events {
        chronicle.note(event);
    }
    chronicle
}

#[test]
fn agents_go_by_the_sixth_field_and_teams_by_that_without_its_digits() {
    let renamed = CONTEST_LOG.replace("Ada", "Flo").replace("ash1", "oak22");
    let mut builder = SummaryBuilder::default();
    builder.add_log(&Log::read(CONTEST_LOG).unwrap());
    builder.add_log(&Log::read(&renamed).unwrap());
    let summary = builder.summarise(Vec::new());
    assert_eq!(
        wins_and_games(&summary.agents),
        ["elm1 2/2", "oak1 2/2", "yew1 2/2", "ash1 0/1", "fir1 0/2", "oak22 0/1"]
    );
    assert_eq!(
        wins_and_games(&summary.teams),
        ["elm 2/2", "yew 2/2", "oak 2/3", "ash 0/1", "fir 0/2"]
    );
}

#[test]
fn a_comma_in_a_name_does_not_make_a_character() {
    let with_two_commas = CONTEST_LOG.replace(",Ada", "").replace(",Bo", "").replace(",Cy", "");
    assert_eq!(Log::read(&with_two_commas).unwrap().record.names[3], "fir1,Di");

    let mut with_spaces = CONTEST_LOG.to_owned();
    for character in ["Ada", "Bo", "Cy", "Di", "Ed"] {
        with_spaces = with_spaces.replace(character, &format!(" {character}"));
    }
    let mut builder = SummaryBuilder::default();
    builder.add_log(&Log::read(&with_spaces).unwrap());
    let summary = builder.summarise(Vec::new());
    assert_eq!(summary.agents[0].name, "elm1, Bo");
    assert!(summary.team_table().is_empty());
    assert!(!summary.to_json().contains("teams"));
}

#[test]
fn a_replay_shows_the_characters() {
    let log = Log::read(CONTEST_LOG).unwrap();
    let result = replay::of_log(&log, None).unwrap().result.unwrap();
    assert_eq!(result.seats[1].agent.as_deref(), Some("elm1"));
    assert_eq!(result.seats[1].label, "Bo (elm1)");
    assert!(commentary(&log).contains(&"Player 1 (Ada): “Good morning.”".to_owned()));
}

#[test]
fn an_empty_state_changes_only_by_a_death_and_a_day_needs_no_vote_or_attack() {
    let log = Log::read(&log_with_broken_clients()).unwrap();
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
        let with_times = contest_log_saying(&format!("{GREETING},{time}"))
            .replace("Over", &format!("Over,{time}"));
        assert_eq!(Log::read(&with_times).unwrap(), Log::read(CONTEST_LOG).unwrap(), "{time}");
    }
    // In a log whose other talk has no times, a number is part of what was said.
    let without_times = contest_log_saying("Call me,1778646871\n1,talk,1,0,3,Hm");
    assert_eq!(first_text(&without_times), "Call me,1778646871");
    assert_eq!(first_text(&contest_log_saying("I suspect 1,3")), "I suspect 1,3");
}

#[test]
fn talk_may_run_over_several_lines() {
    for words in ["One.\nTwo.", "One.\n\n3, I think, is it.\n1,2,3", "Over\nand out", "あ\nい"] {
        assert_eq!(first_text(&contest_log_saying(words)), words);
        assert_eq!(first_text(&contest_log_saying(&format!("{words},1778646871"))), words);
    }
}

#[test]
fn damage_after_talk_is_not_taken_for_talk() {
    let in_protocol = simulate("rules.players=5", 0..1)[0].to_log();
    let mut lines: Vec<&str> = in_protocol.lines().collect();
    let stray_index = lines.iter().position(|line| line.contains(",talk,")).unwrap() + 1;
    lines.insert(stray_index, "###");
    let abandoned = contest_log_saying("Hi\nthere").replace("0,VILLAGER", "1,NONE");
    for (text, line, key) in [
        (lines.join("\n"), stray_index + 1, "bad-log-line"),
        (contest_log_saying("Hi\n1,cursed,3"), 12, "bad-log-line"),
        (contest_log_saying("Hi\nx,vote,1,3"), 12, "bad-log-line"),
        (contest_log_saying("Hi\n1,vote,x,3"), 12, "bad-log-line"),
        (contest_log_saying("Hi\nLost Connection of Agent[03]"), 12, "aborted-log"),
        (abandoned, 25, "abandoned-log"),
    ] {
        let problem = Log::read(&text).unwrap_err();
        assert_eq!(problem.message.key, key, "{text}");
        assert_eq!(problem.line, Some(line), "{text}");
    }
}

#[test]
fn every_report_that_an_and_asserts_counts_and_is_shown_once() {
    // Each case has some talk, in which `@2]` is short for `Agent[02]`, and the seats reported on.
    for (short_talk, expected_seats) in [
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
        let talk = short_talk.replace('@', "Agent[0");
        let log = Log::read(&contest_log_saying(&talk)).unwrap();

        let state = final_state(&log);
        let reports = &state.view(Seat(0)).village.minutes.reports;
        let reported_seats: Vec<u8> = reports.iter().map(|report| report.about.0 + 1).collect();
        assert_eq!(reported_seats, expected_seats, "{talk}");

        let mut quotations = commentary(&log);
        quotations.retain(|line| line.contains('“'));
        assert_eq!(quotations, [format!("Player 1 (Ada): “{talk}”")]);
        assert_eq!(Log::read(&log.record.to_log()).unwrap().record, log.record);
    }
}

#[test]
fn a_claim_of_a_role_that_an_and_asserts_counts() {
    let text = contest_log_saying("AND (VOTE Agent[03]) (COMINGOUT Agent[01] SEER)");
    let state = final_state(&Log::read(&text).unwrap());
    assert!(state.view(Seat(0)).village.minutes.claimants(Role::Seer).contains(Seat(0)));
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_damaged_log_is_refused_at_a_line_or_can_be_counted(
        edits in edits(3),
        is_from_spreadsheet in any::<bool>(),
    ) {
        let mut text = log_with_broken_clients() + "\n";
        if is_from_spreadsheet {
            text = saved_by_spreadsheet(&text, b',', QuoteStyle::Always);
        }
        match Log::read(&damaged(&text, &edits)) {
            Err(problem) => prop_assert!(problem.line.is_some()),
            Ok(log) => {
                let mut builder = SummaryBuilder::default();
                builder.add_log(&log);
                prop_assert_eq!(builder.summarise(Vec::new()).games, 1);
            }
        }
    }
}
