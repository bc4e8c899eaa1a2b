//! A typed constructor gives the same player as a name and its settings do.

use turncoat_core::catalog::Playable;
use turncoat_core::setting::{Scope, Settings, Value};
use turncoat_core::{Agent, BeliefSource, Game, GameId, Lineup, Player, Referee};
use turncoat_raiders::agents::{Basis, Heuristic, Random};
use turncoat_raiders::estimators::{Bayes, NoisyOracle, Oracle, OwnCards, Pair, WhichEnemy};
use turncoat_raiders::{Event, Raiders, Rules, SEATS};

/// Every event of 40 games in which `new_player` fills each seat.
fn events_of(new_player: impl Fn() -> Player<Raiders>) -> Vec<Event> {
    let mut players: Vec<_> = (0..SEATS).map(|_| new_player()).collect();
    let mut referee = Referee::<Raiders>::recording();
    let mut events = Vec::new();
    for number in 0..40 {
        let id = GameId { seed: 1, number };
        let mut game = referee.deal(&Rules::default(), &[], id);
        let mut lineup = Lineup::default();
        lineup.seat(game.seats(), &mut players);
        referee.play(&mut game, id, lineup, false).unwrap();
        events.extend_from_slice(referee.record());
    }
    events
}

fn settings(entries: &[(&str, Value)]) -> Settings {
    entries.iter().map(|(key, value)| ((*key).to_owned(), value.clone())).collect()
}

fn name(text: &str) -> Value {
    Value::Name(text.to_owned())
}

/// Asserts that the agent `name`, with these settings, plays the same games as `typed`.
#[track_caller]
fn assert_same_agent<A: Agent<Raiders> + 'static>(
    name: &str,
    entries: &[(&str, Value)],
    typed: impl Fn() -> A,
) {
    let settings = settings(entries);
    let by_name = || Raiders::agent(name, &Scope::new(&settings)).unwrap();
    let expected = events_of(|| Player::new(by_name(), Oracle::new(2).into()));
    let actual = events_of(|| Player::new(Box::new(typed()), Oracle::new(2).into()));
    assert!(actual == expected, "the agent {name} plays differently");
}

/// Asserts that the estimator `name`, with these settings, leads to the same games as `typed`.
#[track_caller]
fn assert_same_estimator<E: Into<BeliefSource<Raiders>>>(
    name: &str,
    entries: &[(&str, Value)],
    typed: impl Fn() -> E,
) {
    let settings = settings(entries);
    let by_name = || Raiders::estimator(name, &Scope::new(&settings)).unwrap();
    let agent = Heuristic::new(Basis::Estimator);
    let expected = events_of(|| Player::new(Box::new(agent), by_name()));
    let actual = events_of(|| Player::new(Box::new(agent), typed().into()));
    assert!(actual == expected, "the estimator {name} leads to other games");
}

#[test]
fn typed_agents_play_as_named_ones_do() {
    assert_same_agent("random", &[], Random::default);
    assert_same_agent("heuristic", &[], || Heuristic::new(Basis::Notes));
    for (estimator, basis) in [("own", Basis::Notes), ("oracle", Basis::Estimator)] {
        let entries = [("estimator.kind", name(estimator))];
        assert_same_agent("heuristic", &entries, || Heuristic::new(basis));
    }
}

/// The oracles' arguments are the defaults that `docs/reference/settings.md` lists.
#[test]
fn typed_estimators_play_as_named_ones_do_by_default() {
    assert_same_estimator("own", &[], OwnCards::new);
    assert_same_estimator("bayes", &[], Bayes::new);
    assert_same_estimator("oracle", &[], || Oracle::new(2));
    assert_same_estimator("noisy", &[], || NoisyOracle::new(0.7));
}

#[test]
fn each_setting_of_an_oracle_has_its_typed_counterpart() {
    let known = [("known", Value::Whole(1)), ("learns", Value::Flag(true))];
    assert_same_estimator("oracle", &known, || Oracle::new(1).learns_in_play(true));

    let noisy = [("p", Value::Number(0.4)), ("learns", Value::Flag(true))];
    assert_same_estimator("noisy", &noisy, || NoisyOracle::new(0.4).learns_in_play(true));

    for (pair_name, pair) in [
        ("enemy-citizen", Pair::EnemyAndCitizen),
        ("ally-enemy", Pair::AllyAndEnemy),
        ("enemy-enemy", Pair::BothEnemies),
        ("ally-citizen", Pair::AllyAndCitizen),
    ] {
        for (enemy_name, enemy) in
            [("lower", WhichEnemy::LowerSeat), ("random", WhichEnemy::Random)]
        {
            let entries = [("pair", name(pair_name)), ("enemy", name(enemy_name))];
            assert_same_estimator("oracle", &entries, || Oracle::of_pair(pair, enemy));
        }
    }
}
