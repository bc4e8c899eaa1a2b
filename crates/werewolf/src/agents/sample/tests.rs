//! The sample player against figures measured on the Java platform, version 0.4.9.

use std::collections::BTreeMap;

use turncoat_core::{Agent, Game, GameId, Insight, Lineup, Player, Referee, Seat, Stream, Turn};

use super::Sample;
use crate::game::script::{Script, say};
use crate::{Cast, Move, Prompt, Role, Rules, Werewolf};

/// Means over `games` of sample players: wins, days, and utterances by channel and topic.
fn means(players: u8, games: u32) -> BTreeMap<String, f64> {
    let rules = Rules::contest(Cast::standard(players));
    let player = |_| Player::new(Box::new(Sample::default()), Insight::blank());
    let (mut players, mut referee): (Vec<_>, Referee<Werewolf>) =
        ((0..players).map(player).collect(), Referee::default());
    let mut means = BTreeMap::new();
    let mut add =
        |key: String, amount: f64| *means.entry(key).or_default() += amount / f64::from(games);
    for number in 0..games.into() {
        let id = GameId { seed: 1, number };
        let (mut game, mut lineup) = (referee.deal(&rules, &[], id), Lineup::default());
        lineup.seat(game.seats(), &mut players);
        referee.play(&mut game, id, lineup, false).unwrap();
        let wolf = game.view(game.seats().find(|&seat| game.role(seat) == Role::Werewolf).unwrap());
        add("village".to_owned(), f64::from(!game.winners().contains(wolf.own.me)));
        add("days".to_owned(), f64::from(game.round() - 1));
        for utterance in wolf.village.talk.said.iter().chain(&wolf.den.unwrap().whispers.said) {
            add(
                format!(
                    "{:?} {}",
                    utterance.at.channel,
                    utterance.sentence.to_string().split([' ', '(']).next().unwrap()
                ),
                1.0,
            );
        }
    }
    means
}

#[track_caller]
fn talks_like(ours: &BTreeMap<String, f64>, channel: &str, theirs: [f64; 11]) {
    let topics =
        "COMINGOUT DIVINED IDENTIFIED ESTIMATE VOTE ATTACK REQUEST AGREE DISAGREE Skip Over";
    for (topic, theirs) in topics.split(' ').zip(theirs) {
        let count = ours.get(&format!("{channel} {topic}")).copied().unwrap_or(0.0);
        assert!(
            (count - theirs).abs() <= 0.1 * theirs,
            "{channel} {topic} is not {theirs}: {ours:#.2?}"
        );
    }
}

/// Our standard error is 0.35 points at 20,000 games and the platform's 0.25.
#[test]
fn small_villages_win_and_talk_as_on_the_platform() {
    for (players, village, days) in [(3, 0.685, 1.0), (4, 0.521, 1.0), (5, 0.573, 1.66)] {
        let ours = means(players, 20_000);
        assert!(
            (ours["village"] - village).abs() <= 0.02 && (ours["days"] - days).abs() <= 0.02,
            "{ours:?}"
        );
        if players == 5 {
            talks_like(
                &ours,
                "Talk",
                [2.50, 3.63, 0.0, 3.98, 8.49, 0.0, 5.08, 0.14, 0.31, 16.3, 17.0],
            );
        }
    }
}

/// Our standard error is 0.6 points at 6,000 games and the platform's 0.36.
#[test]
fn fifteen_players_win_and_talk_as_on_the_platform() {
    let ours = means(15, 6000);
    assert!(
        (ours["village"] - 0.299).abs() <= 0.03 && (ours["days"] - 6.2).abs() <= 0.1,
        "{ours:?}"
    );
    talks_like(&ours, "Talk", [4.90, 10.4, 4.72, 36.8, 79.2, 0.0, 43.3, 18.1, 18.0, 134.7, 213.6]);
    talks_like(&ours, "Whisper", [5.15, 4.00, 3.81, 1.70, 0.0, 10.9, 10.9, 0.0, 0.0, 29.3, 21.5]);
}

/// The sample player's sentences in seat 1 on day 1, and its vote, after the others' first words.
fn reaction(roles: &[Role], first_words: &[&str]) -> (Vec<String>, Option<Seat>) {
    let (mut script, mut stream, mut insight) =
        (Script::new(roles, 1, |_| ()), Stream::new(1), Insight::blank());
    let (mut sample, mut said) = (Sample::default(), Vec::new());
    sample.begin(script.game.view(Seat(0)), &mut stream);
    let mut words = first_words.iter();
    script.until_day(1, |_, _| None);
    script.until(
        |game, _| game.view(Seat(0)).village.talk.turn == 1,
        |seat, _| say(if seat == 0 { "Skip" } else { words.next()? }),
    );
    loop {
        let choice =
            sample.decide(Turn::new(script.game.view(Seat(0)), &mut stream, &mut insight)).unwrap();
        match choice {
            Move::Choose(target) => return (said, target),
            Move::Say(sentence) => said.extend(sentence.is_speech().then(|| sentence.to_string())),
        }
        script.game.apply(choice, &mut script.log).unwrap();
        script.until(
            |game, prompt| game.decider() == Some(Seat(0)) || prompt != Prompt::Talk,
            |_, _| None,
        );
    }
}

#[test]
fn a_villager_believes_a_report_and_turns_on_whoever_slanders_it() {
    let roles = [Role::Villager, Role::Seer, Role::Werewolf, Role::Villager];
    let (said, vote) = reaction(&roles, &["DIVINED Agent[03] WEREWOLF"]);
    let expected = [
        "ESTIMATE Agent[02] SEER",
        "ESTIMATE Agent[03] WEREWOLF",
        "REQUEST(Agent[02] DIVINATION Agent[03])",
        "VOTE Agent[03]",
    ];
    assert_eq!((said, vote), (expected.map(str::to_owned).to_vec(), Some(Seat(2))));
    assert_eq!(reaction(&roles, &["DIVINED Agent[01] WEREWOLF"]).1, Some(Seat(1)));
}

#[test]
fn a_possessed_that_takes_everyone_for_a_wolf_still_votes() {
    let slander = ["DIVINED Agent[01] WEREWOLF"; 3];
    assert!(
        reaction(&[Role::Possessed, Role::Seer, Role::Werewolf, Role::Villager], &slander)
            .1
            .is_some()
    );
}
