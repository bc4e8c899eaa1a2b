mod method;
mod moves;
mod playouts;

use turncoat_core::catalog::Playable;
use turncoat_core::setting::{Scope, Settings, Value};
use turncoat_core::{Agent, Game, GameId, Insight, Lineup, Player, Referee, Seat};

use crate::{Event, Role, Rules, Werewolf};

/// `"tactic=hide apart=true"` as settings.
fn settings(pairs: &str) -> Settings {
    let value = |text: &str| {
        text.parse()
            .map(Value::Whole)
            .or(text.parse().map(Value::Flag))
            .unwrap_or(Value::Name(text.to_owned()))
    };
    pairs
        .split_whitespace()
        .map(|pair| pair.split_once('=').unwrap())
        .map(|(key, text)| (key.to_owned(), value(text)))
        .collect()
}

fn agent(name: &str, pairs: &str) -> Box<dyn Agent<Werewolf>> {
    Werewolf::agent(name, &Scope::new(&settings(pairs))).unwrap()
}

/// Whole games in the engine, with `subject` as a wolf in the first seat and tacticians in the rest.
fn play(
    rules: &Rules,
    subject: Box<dyn Agent<Werewolf>>,
    others: &str,
    games: u64,
    mut each: impl FnMut(&Werewolf, &[Event]),
) {
    let agents = [subject].into_iter().chain((1..Seat::MAX).map(|_| agent("tactician", others)));
    let mut players: Vec<_> = agents.map(|agent| Player::new(agent, Insight::blank())).collect();
    let mut referee = Referee::<Werewolf>::recording();
    for number in 0..games {
        let id = GameId { seed: 1, number };
        let (mut game, mut lineup) =
            (referee.deal(rules, &[Role::Werewolf], id), Lineup::default());
        lineup.seat(game.seats(), &mut players);
        referee.play(&mut game, id, lineup, false).unwrap();
        each(&game, referee.record());
    }
}
