//! The rules, case by case.
//!
//! The expected behaviour is that of version 0.4.9 of the AIWolf platform. Where the platform had
//! a mistake that it later repaired, the test expects the repair.

use std::collections::BTreeSet;

use turncoat_core::{Game, Seat, Seats};

use crate::Prompt::{Attack, AttackRevote, Divine, Guard, Revote, Talk, Vote, Whisper};
use crate::Role::{Bodyguard, Medium, Possessed, Seer, Villager, Werewolf as Wolf};
use crate::tests::driver::{Question, TestGame, choose, say};
use crate::{Channel, Event, Finding, Move, Prompt, Role, RoleCounts, Rules, Species, TalkLimits};

/// The village that most of these tests use. The constants below are its seats.
const NINE_ROLES: [Role; 9] =
    [Wolf, Wolf, Seer, Medium, Bodyguard, Possessed, Villager, Villager, Villager];

const WOLF_A: u8 = 0;
const WOLF_B: u8 = 1;
const SEER: u8 = 2;
const MEDIUM: u8 = 3;
const BODYGUARD: u8 = 4;
const POSSESSED: u8 = 5;
const VILLAGER_A: u8 = 6;
const VILLAGER_B: u8 = 7;
const VILLAGER_C: u8 = 8;

/// The village of nine at the dawn of day 1, under the contest's rules.
fn day_one() -> TestGame {
    day_one_with(1, |_| ())
}

/// The village of nine at the dawn of day 1, under the contest's rules as `change` leaves them.
fn day_one_with(seed: u64, change: impl FnOnce(&mut Rules)) -> TestGame {
    let mut test = TestGame::with_rules(&NINE_ROLES, seed, change);
    test.play_until_day(1, |_, _| None);
    test
}

/// The seat that everyone who is asked chooses, for each decision of one day and its night.
struct Targets {
    vote: u8,
    divine: u8,
    guard: u8,
    attack: u8,
}

/// Plays up to the next dawn, and returns the questions that were asked.
fn play_day(test: &mut TestGame, targets: Targets) -> Vec<Question> {
    test.play_until_day(test.game.round() + 1, |_, prompt| match prompt {
        Vote => choose(targets.vote),
        Divine => choose(targets.divine),
        Guard => choose(targets.guard),
        Attack => choose(targets.attack),
        _ => None,
    })
}

/// A day on which one villager is executed and another is killed.
const TWO_VILLAGERS_DIE: Targets =
    Targets { vote: VILLAGER_A, divine: WOLF_A, guard: SEER, attack: VILLAGER_B };

/// Answers under which the last two villagers tie in every vote, and the wolves are split between
/// the seer and the medium.
fn tied_votes(seat: u8, prompt: Prompt) -> Option<Move> {
    match (prompt, seat) {
        (Vote | Revote, WOLF_A | WOLF_B | SEER | VILLAGER_C) => choose(VILLAGER_B),
        (Vote | Revote, VILLAGER_A) => choose(POSSESSED),
        (Vote | Revote, _) => choose(VILLAGER_C),
        (Attack | AttackRevote, WOLF_A) => choose(SEER),
        (Attack | AttackRevote, _) => choose(MEDIUM),
        _ => None,
    }
}

fn spare_after_ties(rules: &mut Rules) {
    rules.no_execution = true;
    rules.no_attack = true;
}

fn dead_seats(test: &TestGame) -> Vec<u8> {
    (test.game.seats() - test.game.public.alive).map(|seat| seat.0).collect()
}

/// The sentences that the game recorded for `seat` on `channel`.
fn recorded_sentences(test: &TestGame, channel: Channel, seat: u8) -> Vec<String> {
    let transcript = match channel {
        Channel::Talk => &test.game.public.talk,
        Channel::Whisper => &test.game.pack.whispers,
    };
    let own = transcript.said.iter().filter(|utterance| utterance.by == Seat(seat));
    own.map(|utterance| utterance.sentence.to_string()).collect()
}

/// The events so far that `seat` has seen.
fn seen_by(test: &TestGame, seat: Seat) -> Vec<Event> {
    test.events.as_slice().iter().filter_map(|event| test.game.witness(event, seat)).collect()
}

/// The prompts of `questions`, with each run of the same prompt given once.
fn phases(questions: &[Question]) -> Vec<Prompt> {
    let mut prompts: Vec<Prompt> = questions.iter().map(|question| question.prompt).collect();
    prompts.dedup();
    prompts
}

#[test]
fn the_standard_villages_are_the_platforms() {
    let counts = |role| -> Vec<usize> {
        (3..=18).map(|players| RoleCounts::standard(players).count(role)).collect()
    };
    assert_eq!(counts(Villager), [1, 2, 2, 3, 4, 4, 5, 4, 5, 5, 6, 7, 8, 9, 10, 11]);
    assert_eq!(counts(Medium), [0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]);
    assert_eq!(counts(Bodyguard), [0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1]);
    assert_eq!(counts(Possessed), [0, 0, 1, 1, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1]);
    assert_eq!(counts(Wolf), [1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 3]);
}

#[test]
fn days_and_nights_come_in_the_platforms_order() {
    let mut usual = TestGame::new(&NINE_ROLES);
    assert_eq!(phases(&usual.play_until_day(1, |_, _| None)), [Whisper, Divine]);
    assert_eq!(
        phases(&play_day(&mut usual, TWO_VILLAGERS_DIE)),
        [Talk, Vote, Divine, Whisper, Guard, Attack]
    );

    let mut early_talk =
        TestGame::with_rules(&NINE_ROLES, 1, |rules| rules.talk_on_first_day = true);
    assert_eq!(phases(&early_talk.play_until_day(1, |_, _| None)), [Whisper, Talk, Divine]);
}

#[test]
fn results_come_at_dawn_and_the_possessed_is_human() {
    let mut test = day_one();
    play_day(
        &mut test,
        Targets { vote: POSSESSED, divine: WOLF_A, guard: VILLAGER_B, attack: VILLAGER_B },
    );
    assert_eq!(
        test.view(SEER).own.findings,
        [Finding { day: 2, about: Seat(WOLF_A), species: Species::Werewolf }]
    );
    assert_eq!(
        test.view(MEDIUM).own.findings,
        [Finding { day: 2, about: Seat(POSSESSED), species: Species::Human }]
    );
    assert_eq!(dead_seats(&test), [POSSESSED], "the guard saves the victim");
    assert_eq!(test.view(WOLF_A).den.unwrap().victim, Some(Seat(VILLAGER_B)));
    assert_eq!(test.view(POSSESSED).den, None);
}

#[test]
fn a_surviving_wolf_still_attacks_and_with_none_nobody_is_attacked() {
    let mut test = day_one();
    let questions = play_day(
        &mut test,
        Targets { vote: WOLF_A, divine: MEDIUM, guard: SEER, attack: VILLAGER_B },
    );
    assert!(!phases(&questions).contains(&Whisper), "a lone wolf does not whisper");
    assert_eq!(dead_seats(&test), [WOLF_A, VILLAGER_B]);

    play_day(&mut test, Targets { vote: WOLF_B, divine: MEDIUM, guard: SEER, attack: VILLAGER_C });
    assert_eq!(dead_seats(&test), [WOLF_A, WOLF_B, VILLAGER_B]);
    let village_side = [SEER, MEDIUM, BODYGUARD, VILLAGER_A, VILLAGER_B, VILLAGER_C];
    assert_eq!(test.game.winners(), Seats::from_iter(village_side.map(Seat)));
}

#[test]
fn the_night_is_played_even_when_the_vote_has_decided_the_game() {
    let mut test = TestGame::new(&[Wolf, Seer, Villager]);
    test.play_until_day(1, |_, _| None);
    let questions = play_day(&mut test, Targets { vote: 2, divine: 0, guard: 0, attack: 1 });
    assert_eq!(phases(&questions), [Talk, Vote, Divine, Attack]);
    assert_eq!(dead_seats(&test), [1, 2]);
    assert_eq!(test.game.winners(), Seats::only(Seat(0)));
}

#[test]
fn nothing_in_a_view_is_ordered_by_role() {
    let mut one = TestGame::new(&[Villager, Wolf, Seer, Villager]);
    let mut other = TestGame::new(&[Villager, Villager, Wolf, Seer]);
    assert_eq!(one.view(0), other.view(0));

    one.play_until(|_, prompt| prompt == Vote, |_, _| None);
    other.play_until(|_, prompt| prompt == Vote, |_, _| None);
    assert_eq!(one.view(0), other.view(0));
}

#[test]
fn the_executed_do_nothing_that_night_and_nothing_is_done_to_them() {
    for executed in [WOLF_A, SEER, BODYGUARD, VILLAGER_A] {
        let mut test = day_one();
        test.play_until(
            |_, prompt| !matches!(prompt, Talk | Vote),
            |_, prompt| if prompt == Vote { choose(executed) } else { None },
        );
        assert!(!test.view(VILLAGER_B).village.alive.contains(Seat(executed)));

        let targets =
            Targets { vote: executed, divine: executed, guard: executed, attack: executed };
        let night = play_day(&mut test, targets);
        assert!(night.iter().all(|question| question.seat != executed));
        assert_eq!(test.view(SEER).own.findings, []);
        assert_ne!(test.game.pack.victim, Some(Seat(executed)));
    }
}

#[test]
fn an_executed_bodyguard_protects_nobody() {
    let mut test = day_one();
    for vote in [VILLAGER_A, BODYGUARD] {
        play_day(
            &mut test,
            Targets { vote, divine: WOLF_A, guard: VILLAGER_B, attack: VILLAGER_B },
        );
    }
    assert_eq!(dead_seats(&test), [BODYGUARD, VILLAGER_A, VILLAGER_B]);
}

#[test]
fn a_last_tie_falls_on_one_of_its_leaders_or_by_the_rules_on_nobody() {
    let dead_after_ties = |mut test: TestGame| {
        test.play_until_day(2, tied_votes);
        dead_seats(&test)
    };
    let outcomes: BTreeSet<Vec<u8>> =
        (0..60).map(|seed| dead_after_ties(day_one_with(seed, |_| ()))).collect();
    assert_eq!(
        Vec::from_iter(outcomes),
        [[SEER, VILLAGER_B], [SEER, VILLAGER_C], [MEDIUM, VILLAGER_B], [MEDIUM, VILLAGER_C]]
    );
    assert!(dead_after_ties(day_one_with(1, spare_after_ties)).is_empty());
}

#[test]
fn an_extra_whisper_comes_only_before_a_revote() {
    let mut test = day_one_with(1, |rules| rules.whisper_before_revote = true);
    assert_eq!(
        phases(&test.play_until_day(2, tied_votes)),
        [Talk, Vote, Revote, Divine, Whisper, Guard, Attack, Whisper, AttackRevote]
    );
}

#[test]
fn a_village_that_never_kills_ends_with_no_winner() {
    let mut test = day_one_with(1, spare_after_ties);
    test.play_until(|_, _| false, tied_votes);
    assert_eq!(test.game.round(), u32::from(Rules::LAST_DAY));
    assert_eq!(test.game.winners(), Seats::NONE);
}

#[test]
fn whispers_have_their_own_limits() {
    let limits = TalkLimits { utterances: 2, turns: 20 };
    let mut test = TestGame::with_rules(&NINE_ROLES, 1, |rules| rules.whisper = limits);
    let mut whispers = ["Skip", "GUARD Agent[01]", "Skip", "GUARD Agent[02]"].into_iter();
    test.play_until_day(1, |seat, prompt| match (seat, prompt) {
        (WOLF_A, Whisper) => say(whispers.next().unwrap()),
        _ => None,
    });
    assert_eq!(
        recorded_sentences(&test, Channel::Whisper, WOLF_A),
        ["Skip", "GUARD Agent[01]", "Skip", "GUARD Agent[02]", "Over"]
    );
    assert_eq!(
        test.game.public.talk.left[..9],
        [10; 9],
        "a whisper that used up public talk would give the wolf away"
    );
}

#[test]
fn a_silent_seat_is_recorded_as_skip_skip_over() {
    for text in ["Skip", "", "VOTE Agent[99]"] {
        let mut test = TestGame::new(&NINE_ROLES);
        test.play_until(
            |_, prompt| prompt == Vote,
            |_, prompt| if prompt.is_talk() { say(text) } else { None },
        );
        for channel in [Channel::Talk, Channel::Whisper] {
            assert_eq!(recorded_sentences(&test, channel, WOLF_A), ["Skip", "Skip", "Over"]);
        }
    }
}

#[test]
fn over_is_not_final_and_turns_are_simultaneous_and_numbered() {
    let mut test = day_one_with(1, |rules| rules.talk.turns = 3);
    test.play_until(
        |game, _| game.decider() == Some(Seat(VILLAGER_C)),
        |seat, _| if seat == WOLF_B { say("VOTE Agent[01]") } else { None },
    );
    assert_eq!(test.view(VILLAGER_C).village.talk.said, [], "the last speaker has heard nothing");

    test.play_until(|_, prompt| prompt == Vote, |_, _| say("VOTE Agent[02]"));
    assert_eq!(
        recorded_sentences(&test, Channel::Talk, WOLF_A),
        ["Over", "VOTE Agent[02]", "VOTE Agent[02]"]
    );
    let said = &test.game.public.talk.said;
    assert!(said.iter().map(|utterance| utterance.at.id).eq(0..27));
    assert!(!said[..9].is_sorted_by_key(|utterance| utterance.by), "a turn is shuffled");
}

#[test]
fn choosing_a_seat_that_does_not_exist_is_choosing_nobody() {
    for seed in 0..30 {
        let missing_seat = if seed % 2 == 0 { 99 } else { 255 };
        let mut test = day_one_with(seed, |_| ());
        test.play_until_day(
            2,
            |_, prompt| if prompt.is_talk() { None } else { choose(missing_seat) },
        );

        let mut votes = 0;
        for event in test.events.as_slice() {
            if let Event::Voted { by, target } = *event {
                assert!(test.game.seats().without(by).contains(target));
                votes += 1;
            }
        }
        assert!(votes >= 9);
        assert_eq!(test.view(SEER).own.findings, []);
        assert_eq!(test.view(BODYGUARD).own.visited, None);
        assert_eq!(dead_seats(&test).len(), 2, "with no valid attack vote, a random human dies");
    }
}

#[test]
fn each_player_is_told_once_that_the_game_is_over() {
    let mut test = day_one();
    test.play_until(|_, _| false, |_, _| None);
    for seat in test.game.seats() {
        let seen = seen_by(&test, seat);
        assert_eq!(seen.iter().filter(|event| matches!(event, Event::Ended { .. })).count(), 1);
    }
}

#[test]
fn night_actions_and_secret_votes_reach_only_those_who_take_part() {
    let mut test = day_one_with(1, |rules| rules.vote_visible = false);
    play_day(&mut test, TWO_VILLAGERS_DIE);
    for seat in [POSSESSED, VILLAGER_C] {
        for event in seen_by(&test, Seat(seat)) {
            match event {
                Event::Dawn { .. } | Event::Executed(_) => {}
                Event::Said(utterance) => assert_eq!(utterance.at.channel, Channel::Talk),
                secret => panic!("seat {seat} saw {secret:?}"),
            }
        }
        assert_eq!(test.view(seat).village.ballots.choice_of(Seat(WOLF_A)), None);
    }
}
