//! A typed constructor gives the same player as a name and its settings do.

use turncoat_core::catalog::Playable;
use turncoat_core::setting::{Scope, Settings, Value};
use turncoat_core::{Agent, BeliefSource, Game, GameId, Lineup, Player, Referee};
use turncoat_saboteur::agents::{Colluder, Pact, Paper, PartnerSearch, Random, Skilled};
use turncoat_saboteur::estimators::{Bayes, Flag, Nobody, NoisyOracle, Oracle};
use turncoat_saboteur::{Event, Rules, Saboteur};

/// Every event of 40 games in which `new_player` fills each seat.
fn events_of(new_player: impl Fn() -> Player<Saboteur>) -> Vec<Event> {
    let mut players: Vec<_> = (0..Rules::PAPER.players()).map(|_| new_player()).collect();
    let mut referee = Referee::<Saboteur>::recording();
    let mut events = Vec::new();
    for number in 0..40 {
        let id = GameId { seed: 1, number };
        let mut game = referee.deal(&Rules::PAPER, &[], id);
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

/// Asserts that the agent `name`, with these settings, plays the same games as `typed`.
#[track_caller]
fn assert_same_agent<A: Agent<Saboteur> + 'static>(
    name: &str,
    entries: &[(&str, Value)],
    typed: impl Fn() -> A,
) {
    let settings = settings(entries);
    let by_name = || Saboteur::agent(name, &Scope::new(&settings)).unwrap();
    let expected = events_of(|| Player::new(by_name(), Flag::new().into()));
    let actual = events_of(|| Player::new(Box::new(typed()), Flag::new().into()));
    assert!(actual == expected, "the agent {name} plays differently");
}

/// Asserts that the estimator `name`, with these settings, leads to the same games as `typed`.
#[track_caller]
fn assert_same_estimator<E: Into<BeliefSource<Saboteur>>>(
    name: &str,
    entries: &[(&str, Value)],
    typed: impl Fn() -> E,
) {
    let settings = settings(entries);
    let by_name = || Saboteur::estimator(name, &Scope::new(&settings)).unwrap();
    let agent = Skilled::new();
    let expected = events_of(|| Player::new(Box::new(agent), by_name()));
    let actual = events_of(|| Player::new(Box::new(agent), typed().into()));
    assert!(actual == expected, "the estimator {name} leads to other games");
}

#[test]
fn typed_agents_play_as_named_ones_do_by_default() {
    assert_same_agent("paper", &[], Paper::new);
    assert_same_agent("colluder", &[], Colluder::default);
    assert_same_agent("pact", &[], Pact::default);
    assert_same_agent("skilled", &[], Skilled::new);
    assert_same_agent("random", &[], Random::default);
}

#[test]
fn each_setting_of_an_agent_has_its_typed_counterpart() {
    let constants =
        [("t", Value::Whole(4)), ("m_a", Value::Number(0.6)), ("m_s", Value::Number(0.3))];
    let paper = Paper::new().turning_point(4).break_chance(0.6).mend_chance(0.3);
    assert_same_agent("paper", &constants, || paper);
    assert_same_agent("colluder", &constants, || Colluder::new(paper));
    assert_same_agent("pact", &constants, || Pact::new(paper));

    let signal = [("finds", Value::Name("signal".to_owned()))];
    assert_same_agent("pact", &signal, || Pact::default().partner_search(PartnerSearch::Signal));
    let no_sparing = [("spares", Value::Flag(false))];
    assert_same_agent("pact", &no_sparing, || Pact::default().spares_partners(false));

    let lies = [("lies", Value::Number(0.3))];
    assert_same_agent("skilled", &lies, || Skilled::new().lie_chance(0.3));
}

/// The oracles' arguments are the defaults that `docs/reference/settings.md` lists.
#[test]
fn typed_estimators_play_as_named_ones_do_by_default() {
    assert_same_estimator("flag", &[], Flag::new);
    assert_same_estimator("nobody", &[], Nobody::new);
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
}
