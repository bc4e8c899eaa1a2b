//! Compares the sample player with the original.
//!
//! The expected figures were measured by running the sample players of AIWolf 0.4.9, in Java, with
//! fresh players in every game: 40,000 games at each of 3, 4 and 5 players, and 16,000 at 15.

use turncoat_core::{
    Agent, BeliefSource, Game, GameId, Lineup, Player, Referee, Seat, Stream, Turn,
};

use super::{Sample, SampleOptions};
use crate::tests::driver::{TestGame, say};
use crate::{Move, Prompt, Role, RoleCounts, Rules, Sentence, Statement, Transcript, Werewolf};

/// The kinds of utterance that were counted on the platform.
#[derive(Clone, Copy, Debug)]
enum Topic {
    ComingOut,
    Divined,
    Identified,
    Estimate,
    Vote,
    Attack,
    Request,
    Agree,
    Disagree,
    Skip,
    Over,
}

impl Topic {
    const COUNT: usize = Self::Over as usize + 1;

    fn of(sentence: Sentence) -> Self {
        match sentence {
            Sentence::State(Statement::ComingOut(..)) => Self::ComingOut,
            Sentence::State(Statement::Divined(..)) => Self::Divined,
            Sentence::State(Statement::Identified(..)) => Self::Identified,
            Sentence::State(Statement::Estimate(..)) => Self::Estimate,
            Sentence::State(Statement::Vote(_)) => Self::Vote,
            Sentence::State(Statement::Attack(_)) => Self::Attack,
            Sentence::Request(..) => Self::Request,
            Sentence::State(Statement::Agree(_)) => Self::Agree,
            Sentence::State(Statement::Disagree(_)) => Self::Disagree,
            Sentence::Skip => Self::Skip,
            Sentence::Over => Self::Over,
            other => panic!("the platform's player never says {other}"),
        }
    }
}

/// Means over a number of games among sample players.
#[derive(Debug, Default)]
struct Means {
    /// The share of the games that the village won.
    village_wins: f64,
    /// The number of days on which there was a vote.
    days: f64,
    /// For each topic, the number of public utterances.
    talk: [f64; Topic::COUNT],
    /// For each topic, the number of whispers.
    whispers: [f64; Topic::COUNT],
}

fn sample_player() -> Sample {
    Sample::new(SampleOptions::default())
}

/// Plays this many `games` among sample players, in the standard village of this many `seats`.
fn measure(seats: u8, games: u64) -> Means {
    let rules = Rules::contest(RoleCounts::standard(seats));
    let mut players: Vec<_> =
        (0..seats).map(|_| Player::new(Box::new(sample_player()), BeliefSource::blank())).collect();
    let mut referee = Referee::<Werewolf>::default();
    let weight = 1.0 / games as f64;
    let add_utterances = |means: &mut [f64], transcript: &Transcript| {
        for utterance in &transcript.said {
            means[Topic::of(utterance.sentence) as usize] += weight;
        }
    };

    let mut means = Means::default();
    for number in 0..games {
        let id = GameId { seed: 1, number };
        let mut game = referee.deal(&rules, &[], id);
        let mut lineup = Lineup::default();
        lineup.seat(game.seats(), &mut players);
        referee.play(&mut game, id, lineup, false).unwrap();

        let wolf = game.seats().find(|&seat| game.role(seat) == Role::Werewolf).unwrap();
        if !game.winners().contains(wolf) {
            means.village_wins += weight;
        }
        means.days += weight * f64::from(game.round() - 1);
        add_utterances(&mut means.talk, &game.view(wolf).village.talk);
        add_utterances(&mut means.whispers, &game.view(wolf).den.unwrap().whispers);
    }
    means
}

/// Asserts that the mean for each topic is within 10% of the platform's. A topic that is not listed
/// must never come up.
#[track_caller]
fn assert_talks_like(means: &[f64; Topic::COUNT], on_platform: &[(Topic, f64)]) {
    let mut expected = [0.0; Topic::COUNT];
    for &(topic, mean) in on_platform {
        expected[topic as usize] = mean;
    }
    for (mean, platform_mean) in means.iter().zip(expected) {
        let is_close = (mean - platform_mean).abs() <= 0.1 * platform_mean;
        assert!(is_close, "{means:.2?} is not like {on_platform:?}");
    }
}

/// The standard error of a win rate is 0.35 points in these 20,000 games, and 0.25 on the platform.
#[test]
fn small_villages_win_and_talk_as_on_the_platform() {
    for (seats, village_wins, days) in [(3, 0.685, 1.0), (4, 0.521, 1.0), (5, 0.573, 1.66)] {
        let means = measure(seats, 20_000);
        assert!((means.village_wins - village_wins).abs() <= 0.02, "{means:?}");
        assert!((means.days - days).abs() <= 0.02, "{means:?}");
        if seats == 5 {
            let on_platform = [
                (Topic::ComingOut, 2.50),
                (Topic::Divined, 3.63),
                (Topic::Estimate, 3.98),
                (Topic::Vote, 8.49),
                (Topic::Request, 5.08),
                (Topic::Agree, 0.14),
                (Topic::Disagree, 0.31),
                (Topic::Skip, 16.3),
                (Topic::Over, 17.0),
            ];
            assert_talks_like(&means.talk, &on_platform);
        }
    }
}

/// The standard error of the win rate is 0.6 points in these 6,000 games, and 0.36 on the platform.
#[test]
fn fifteen_players_win_and_talk_as_on_the_platform() {
    let means = measure(15, 6000);
    assert!((means.village_wins - 0.299).abs() <= 0.03, "{means:?}");
    assert!((means.days - 6.2).abs() <= 0.1, "{means:?}");

    let talk_on_platform = [
        (Topic::ComingOut, 4.90),
        (Topic::Divined, 10.4),
        (Topic::Identified, 4.72),
        (Topic::Estimate, 36.8),
        (Topic::Vote, 79.2),
        (Topic::Request, 43.3),
        (Topic::Agree, 18.1),
        (Topic::Disagree, 18.0),
        (Topic::Skip, 134.7),
        (Topic::Over, 213.6),
    ];
    assert_talks_like(&means.talk, &talk_on_platform);

    let whispers_on_platform = [
        (Topic::ComingOut, 5.15),
        (Topic::Divined, 4.00),
        (Topic::Identified, 3.81),
        (Topic::Estimate, 1.70),
        (Topic::Attack, 10.9),
        (Topic::Request, 10.9),
        (Topic::Skip, 29.3),
        (Topic::Over, 21.5),
    ];
    assert_talks_like(&means.whispers, &whispers_on_platform);
}

/// What a sample player does on day 1.
struct Reaction {
    /// Its sentences, without Skip and Over.
    sentences: Vec<String>,
    /// Its vote.
    vote: Option<Seat>,
}

/// How a sample player in the first seat reacts when the next seats open day 1 with `first_words`.
fn react(roles: &[Role], first_words: &[&str]) -> Reaction {
    let mut test = TestGame::new(roles);
    let mut stream = Stream::new(1);
    let mut insight = BeliefSource::blank();
    let mut sample = sample_player();
    sample.begin(test.view(0), &mut stream);

    let mut words = first_words.iter();
    test.play_until_day(1, |_, _| None);
    test.play_until(
        |game, _| game.view(Seat(0)).village.talk.turn == 1,
        |seat, _| if seat == 0 { say("Skip") } else { say(words.next()?) },
    );

    let mut sentences = Vec::new();
    loop {
        let choice = sample.decide(Turn::new(test.view(0), &mut stream, &mut insight)).unwrap();
        match choice {
            Move::Choose(vote) => return Reaction { sentences, vote },
            Move::Say(Sentence::Skip | Sentence::Over) => {}
            Move::Say(sentence) => sentences.push(sentence.to_string()),
        }
        test.apply(choice);
        test.play_until(
            |game, prompt| game.decider() == Some(Seat(0)) || prompt != Prompt::Talk,
            |_, _| None,
        );
    }
}

#[test]
fn a_villager_believes_a_report_and_turns_on_whoever_slanders_it() {
    let roles = [Role::Villager, Role::Seer, Role::Werewolf, Role::Villager];
    let to_report = react(&roles, &["DIVINED Agent[03] WEREWOLF"]);
    assert_eq!(
        to_report.sentences,
        [
            "ESTIMATE Agent[02] SEER",
            "ESTIMATE Agent[03] WEREWOLF",
            "REQUEST(Agent[02] DIVINATION Agent[03])",
            "VOTE Agent[03]",
        ]
    );
    assert_eq!(to_report.vote, Some(Seat(2)));

    let to_slander = react(&roles, &["DIVINED Agent[01] WEREWOLF"]);
    assert_eq!(to_slander.vote, Some(Seat(1)));
}

#[test]
fn a_possessed_that_takes_everyone_for_a_wolf_still_votes() {
    let roles = [Role::Possessed, Role::Seer, Role::Werewolf, Role::Villager];
    let reaction = react(&roles, &["DIVINED Agent[01] WEREWOLF"; 3]);
    assert!(reaction.vote.is_some());
}
