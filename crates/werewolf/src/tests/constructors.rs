//! An agent or an estimator that a program constructs plays the same games as the one that an
//! experiment names.

use turncoat_core::catalog::Playable;
use turncoat_core::setting::{Scope, Settings, Value};
use turncoat_core::{Agent, BeliefSource, Game, GameId, Lineup, Player, Referee, Seat};

use crate::agents::{self, Tactic, TacticChoice};
use crate::{Event, Models, Record, RoleCounts, Rules, SPEC, Werewolf, estimators};

/// The number of games in each set that is compared.
const GAMES: u32 = 12;

type BoxedAgent = Box<dyn Agent<Werewolf>>;

/// Plays one set in the standard village of this many `seats`, in which `player` makes everyone.
fn play_set(seats: u8, player: impl Fn() -> Player<Werewolf>) -> Vec<Record> {
    let rules = Rules::contest(RoleCounts::standard(seats));
    let mut players: Vec<_> = (0..seats).map(|_| player()).collect();
    for (seat, player) in (0..).map(Seat).zip(&mut players) {
        player.meet(GameId { seed: 1, number: 0 }, seat, GAMES);
    }
    let names: Vec<String> = (0..seats).map(|seat| seat.to_string()).collect();
    let mut referee = Referee::<Werewolf>::recording();
    let mut records = Vec::new();
    for number in 0..GAMES.into() {
        let id = GameId { seed: 1, number };
        let mut game = referee.deal(&rules, &[], id);
        let mut lineup = Lineup::default();
        lineup.seat(game.seats(), &mut players);
        referee.play(&mut game, id, lineup, false).unwrap();
        assert!(matches!(referee.record().last(), Some(Event::Ended { .. })));
        records.push(Record::of(&game, referee.record(), names.clone()));
    }
    records
}

fn play_agent(seats: u8, agent: impl Fn() -> BoxedAgent) -> Vec<Record> {
    play_set(seats, || Player::new(agent(), BeliefSource::blank()))
}

/// Plays a set among five Bayes players, whose moves all depend on their beliefs.
fn play_estimator(insight: impl Fn() -> BeliefSource<Werewolf>) -> Vec<Record> {
    play_set(5, || Player::new(Box::new(agents::Bayes::new()), insight()))
}

fn named_agent(name: &str, settings: &Settings) -> BoxedAgent {
    Werewolf::agent(name, &Scope::new(settings)).unwrap()
}

fn named_estimator(name: &str, settings: &Settings) -> BeliefSource<Werewolf> {
    Werewolf::estimator(name, &Scope::new(settings)).unwrap()
}

fn one_setting(key: &str, value: &str) -> Settings {
    Settings::from([(key.to_owned(), Value::Name(value.to_owned()))])
}

/// Constructs the agent called `name`, with its default options.
fn constructed_agent(name: &str) -> BoxedAgent {
    match name {
        "sample" => Box::new(agents::Sample::new(Default::default())),
        "random" => Box::new(agents::Random::new()),
        "q-learning" => Box::new(agents::QLearner::new(Default::default())),
        "fixed" => Box::new(agents::FixedAction::new(Default::default())),
        "q-talker" => Box::new(agents::TalkingQLearner::new(Default::default())),
        "kasuka" => Box::new(agents::Kasuka::new(Default::default())),
        "bayes" => Box::new(agents::Bayes::new()),
        "habit" => Box::new(agents::HabitTalker::new(Default::default())),
        "tactician" => Box::new(agents::Tactician::new(Default::default())),
        "searcher" => Box::new(agents::Searcher::new(Default::default())),
        "solver" => Box::new(agents::Solver::new(Default::default())),
        _ => panic!("the agent {name} needs a public constructor, and a line here"),
    }
}

#[test]
fn every_agent_with_default_options_plays_as_the_named_one_does() {
    for name in SPEC.agents.iter().map(|entry| entry.choice.name) {
        let seats = match name {
            "solver" => 4,
            "tactician" | "searcher" => 10,
            _ => 5,
        };
        let constructed = play_agent(seats, || constructed_agent(name));
        let named = play_agent(seats, || named_agent(name, &Settings::new()));
        assert!(constructed == named, "{name}");
    }
}

#[test]
fn an_option_changes_the_games_as_its_setting_does() {
    let tactic = TacticChoice::Fixed(Tactic::FakeMedium);
    let options = agents::TacticianOptions { tactic, ..Default::default() };
    let constructed = play_agent(10, || Box::new(agents::Tactician::new(options)));
    let settings = one_setting("tactic", "fake-medium");
    assert!(constructed == play_agent(10, || named_agent("tactician", &settings)));
    assert!(constructed != play_agent(10, || named_agent("tactician", &Settings::new())));
}

#[test]
fn both_estimators_with_default_options_believe_as_the_named_ones_do() {
    let bayes = play_estimator(|| BeliefSource::from_estimator(estimators::Bayes::new()));
    assert!(bayes == play_estimator(|| named_estimator("bayes", &Settings::new())));

    let kasuka = play_estimator(|| {
        BeliefSource::from_estimator(estimators::Kasuka::new(Default::default()))
    });
    assert!(kasuka == play_estimator(|| named_estimator("kasuka", &Settings::new())));
    assert!(kasuka != bayes);
}

#[test]
fn an_estimator_with_models_from_logs_believes_as_the_named_one_does() {
    let mut models = Models::default();
    for record in play_agent(5, || constructed_agent("habit")) {
        models.learn(&record);
    }
    let constructed = play_estimator(|| {
        BeliefSource::from_estimator(estimators::Kasuka::with_models(
            Default::default(),
            &models,
            5,
        ))
    });
    let settings = one_setting("models", &models.packed(5));
    assert!(constructed == play_estimator(|| named_estimator("logged", &settings)));
    assert!(constructed != play_estimator(|| named_estimator("kasuka", &Settings::new())));
}
