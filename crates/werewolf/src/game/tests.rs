//! The rules, case by case, with the mistakes that the platform itself has shipped.

use turncoat_core::{Game, Seat, Seats};

use super::script::{Script, choose, say};
use crate::Prompt::*;
use crate::Role::{Bodyguard, Medium, Possessed, Seer, Villager, Werewolf as Wolf};
use crate::{
    Cast, Channel, Event, Finding, Move, Prompt, Role, Rules, Sentence, Species, TalkLimits,
};

const NINE: [Role; 9] =
    [Wolf, Wolf, Seer, Medium, Bodyguard, Possessed, Villager, Villager, Villager];

/// The village of [`NINE`] at the dawn of day 1.
fn day_one(key: u64, tweak: impl FnOnce(&mut Rules)) -> Script {
    let mut script = Script::new(&NINE, key, tweak);
    script.until_day(1, |_, _| None);
    script
}

/// Everyone votes for `executed`; the night's choices are the seer's, the guard's and the wolves'.
fn day(
    script: &mut Script,
    executed: u8,
    [divined, guarded, attacked]: [u8; 3],
) -> Vec<(u8, Prompt)> {
    script.until_day(script.game.round() + 1, |_, prompt| match prompt {
        Vote => choose(executed),
        Divine => choose(divined),
        Guard => choose(guarded),
        Attack => choose(attacked),
        _ => None,
    })
}

fn dead(script: &Script) -> Vec<u8> {
    (script.game.seats() - script.game.village.alive).map(|seat| seat.0).collect()
}

fn recorded(script: &Script, channel: Channel, seat: u8) -> Vec<String> {
    let said = if channel == Channel::Talk {
        &script.game.village.talk.said
    } else {
        &script.game.den.whispers.said
    };
    said.iter()
        .filter(|utterance| utterance.by.0 == seat)
        .map(|utterance| utterance.sentence.to_string())
        .collect()
}

fn phases(asked: &[(u8, Prompt)]) -> Vec<Prompt> {
    asked.chunk_by(|a, b| a.1 == b.1).map(|run| run[0].1).collect()
}

#[test]
fn the_standard_villages_are_the_platforms() {
    let row =
        |role| (3..=18).map(|players| Cast::standard(players).count(role)).collect::<Vec<_>>();
    assert_eq!(row(Villager), [1, 2, 2, 3, 4, 4, 5, 4, 5, 5, 6, 7, 8, 9, 10, 11]);
    assert_eq!(row(Medium), [0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]);
    assert_eq!(row(Bodyguard), [0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1]);
    assert_eq!(row(Possessed), [0, 0, 1, 1, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1]);
    assert_eq!(row(Wolf), [1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 3]);
}

#[test]
fn days_and_nights_come_in_the_platforms_order() {
    let first_day = |talk| {
        phases(
            &Script::new(&NINE, 1, |rules| rules.talk_on_first_day = talk)
                .until_day(1, |_, _| None),
        )
    };
    assert_eq!(first_day(false), [Whisper, Divine]);
    assert_eq!(first_day(true), [Whisper, Talk, Divine]);
    assert_eq!(
        phases(&day(&mut day_one(1, |_| ()), 6, [0, 2, 7])),
        [Talk, Vote, Divine, Whisper, Guard, Attack]
    );
}

#[test]
fn results_come_at_dawn_and_the_possessed_is_human() {
    let mut script = day_one(1, |_| ());
    day(&mut script, 5, [0, 7, 7]);
    let findings = |seat: usize| script.game.own[seat].findings.clone();
    assert_eq!(findings(2), [Finding { day: 2, about: Seat(0), species: Species::Werewolf }]);
    assert_eq!(findings(3), [Finding { day: 2, about: Seat(5), species: Species::Human }]);
    assert_eq!(dead(&script), [5], "the guard saves the victim");
    assert_eq!(
        (script.game.view(Seat(0)).den.unwrap().victim, script.game.view(Seat(5)).den),
        (Some(Seat(7)), None)
    );
}

#[test]
fn a_surviving_wolf_still_attacks_and_with_none_nobody_is_attacked() {
    let mut script = day_one(1, |_| ());
    assert!(
        !phases(&day(&mut script, 0, [3, 2, 7])).contains(&Whisper),
        "a lone wolf doesn't whisper"
    );
    assert_eq!(dead(&script), [0, 7]);
    day(&mut script, 1, [3, 2, 8]);
    assert_eq!(dead(&script), [0, 1, 7]);
    assert_eq!(script.game.winners(), [2, 3, 4, 6, 7, 8].map(Seat).into_iter().collect());
}

#[test]
fn the_night_is_played_even_when_the_vote_has_decided_the_game() {
    let mut script = Script::new(&[Wolf, Seer, Villager], 1, |_| ());
    script.until_day(1, |_, _| None);
    assert_eq!(phases(&day(&mut script, 2, [0, 0, 1])), [Talk, Vote, Divine, Attack]);
    assert_eq!((dead(&script), script.game.winners()), (vec![1, 2], Seats::only(Seat(0))));
}

#[test]
fn nothing_in_a_view_is_ordered_by_role() {
    let [mut one, mut other] = [[Villager, Wolf, Seer, Villager], [Villager, Villager, Wolf, Seer]]
        .map(|roles| Script::new(&roles, 1, |_| ()));
    assert_eq!(one.game.view(Seat(0)), other.game.view(Seat(0)));
    for script in [&mut one, &mut other] {
        script.until(|_, prompt| prompt == Vote, |_, _| None);
    }
    assert_eq!(one.game.view(Seat(0)), other.game.view(Seat(0)));
}

#[test]
fn the_executed_do_nothing_that_night_and_nothing_is_done_to_them() {
    for executed in [0, 2, 4, 6] {
        let mut script = day_one(1, |_| ());
        script.until(
            |_, prompt| !matches!(prompt, Talk | Vote),
            |_, prompt| if prompt == Vote { choose(executed) } else { None },
        );
        assert!(!script.game.view(Seat(7)).village.alive.contains(Seat(executed)));
        assert!(day(&mut script, 0, [executed; 3]).iter().all(|&(seat, _)| seat != executed));
        assert!(
            script.game.own[2].findings.is_empty()
                && script.game.den.victim != Some(Seat(executed))
        );
    }
}

#[test]
fn an_executed_bodyguard_protects_nobody() {
    let mut script = day_one(1, |_| ());
    day(&mut script, 6, [0, 7, 7]);
    day(&mut script, 4, [0, 7, 7]);
    assert_eq!(dead(&script), [4, 6, 7]);
}

/// Seats 7 and 8 tie in every vote, and the wolves split between 2 and 3.
fn tied(seat: u8, prompt: Prompt) -> Option<Move> {
    match prompt {
        Vote | Revote => choose([7, 7, 7, 8, 8, 8, 5, 8, 7][usize::from(seat)]),
        Attack | AttackRevote => choose(2 + seat),
        _ => None,
    }
}

#[test]
fn a_last_tie_falls_on_one_of_its_leaders_or_by_the_rules_on_nobody() {
    let outcome = |key, spare| {
        let mut script =
            day_one(key, |rules| (rules.no_execution, rules.no_attack) = (spare, spare));
        script.until_day(2, tied);
        dead(&script)
    };
    let outcomes: std::collections::BTreeSet<_> = (0..60).map(|key| outcome(key, false)).collect();
    assert_eq!(Vec::from_iter(outcomes), [[2, 7], [2, 8], [3, 7], [3, 8]]);
    assert_eq!(outcome(1, true), []);
}

#[test]
fn an_extra_whisper_comes_only_before_a_revote() {
    let asked = day_one(1, |rules| rules.whisper_before_revote = true).until_day(2, tied);
    assert_eq!(
        phases(&asked),
        [Talk, Vote, Revote, Divine, Whisper, Guard, Attack, Whisper, AttackRevote]
    );
}

#[test]
fn a_village_that_never_kills_ends_with_no_winner() {
    let mut script = day_one(1, |rules| (rules.no_execution, rules.no_attack) = (true, true));
    script.until(|_, _| false, tied);
    assert_eq!((script.game.round(), script.game.winners()), (Rules::LAST_DAY.into(), Seats::NONE));
}

#[test]
fn whispers_have_their_own_limits() {
    let mut script =
        Script::new(&NINE, 1, |rules| rules.whisper = TalkLimits { utterances: 2, turns: 20 });
    let mut words = ["Skip", "GUARD Agent[01]", "Skip", "GUARD Agent[02]"].into_iter();
    script.until_day(1, |seat, prompt| {
        if (seat, prompt) == (0, Whisper) { say(words.next().unwrap()) } else { None }
    });
    assert_eq!(
        recorded(&script, Channel::Whisper, 0),
        ["Skip", "GUARD Agent[01]", "Skip", "GUARD Agent[02]", "Over"]
    );
    assert_eq!(
        script.game.village.talk.left[..9],
        [10; 9],
        "or the allowance would give the wolves away"
    );
}

#[test]
fn a_silent_seat_is_recorded_skip_skip_over() {
    for text in ["Skip", "", "VOTE Agent[99]"] {
        let mut script = Script::new(&NINE, 1, |_| ());
        script.until(
            |_, prompt| prompt == Vote,
            |_, prompt| if prompt.is_talk() { say(text) } else { None },
        );
        for channel in [Channel::Talk, Channel::Whisper] {
            assert_eq!(recorded(&script, channel, 0), ["Skip", "Skip", "Over"]);
        }
    }
}

#[test]
fn over_is_not_final_and_turns_are_simultaneous_and_numbered() {
    let mut script = day_one(1, |rules| rules.talk.turns = 3);
    script.until(
        |game, _| game.decider() == Some(Seat(8)),
        |seat, _| if seat == 1 { say("VOTE Agent[01]") } else { None },
    );
    assert!(script.game.view(Seat(8)).village.talk.said.is_empty());
    script.until(|_, prompt| prompt == Vote, |_, _| say("VOTE Agent[02]"));
    assert_eq!(recorded(&script, Channel::Talk, 0), ["Over", "VOTE Agent[02]", "VOTE Agent[02]"]);
    let said = &script.game.village.talk.said;
    assert!(said.iter().map(|utterance| utterance.at.id).eq(0..27));
    assert!(!said[..9].is_sorted_by_key(|utterance| utterance.by));
}

#[test]
fn no_such_seat_is_nobody() {
    for key in 0..30 {
        let mut script = day_one(key, |_| ());
        script.until_day(2, |_, prompt| {
            if prompt.is_talk() {
                Some(Move::Say(Sentence::Over))
            } else {
                choose([99, 255][key as usize % 2])
            }
        });
        let votes = script.log.as_slice().iter().filter_map(|event| {
            if let Event::Voted { by, target } = event { Some((by, target)) } else { None }
        });
        assert!(
            votes.clone().count() >= 9
                && votes.into_iter().all(|(by, target)| by != target && target.0 < 9)
        );
        assert!(script.game.own[2].findings.is_empty() && script.game.own[4].visited.is_none());
        assert_eq!(dead(&script).len(), 2, "with no valid attack vote, a random human dies");
    }
}

#[test]
fn each_player_is_told_once_that_the_game_is_over() {
    let mut script = day_one(1, |_| ());
    script.until(|_, _| false, |_, _| None);
    for seat in script.game.seats() {
        let seen =
            script.log.as_slice().iter().filter_map(|event| script.game.witness(event, seat));
        assert_eq!(seen.filter(|event| matches!(event, Event::Ended { .. })).count(), 1);
    }
}

#[test]
fn the_nights_business_reaches_only_those_in_it() {
    let mut script = day_one(1, |rules| rules.vote_visible = false);
    day(&mut script, 6, [0, 2, 7]);
    for seat in [Seat(5), Seat(8)] {
        let mut seen =
            script.log.as_slice().iter().filter_map(|event| script.game.witness(event, seat));
        let public = |event| {
            matches!(event, Event::Dawn { .. } | Event::Executed(_))
                || matches!(event, Event::Said(said) if said.at.channel == Channel::Talk)
        };
        assert!(
            seen.all(public) && script.game.view(seat).village.ballots.choice_of(Seat(0)).is_none()
        );
    }
}
