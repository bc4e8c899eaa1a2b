//! Tests of the errors that stop a game.

use std::error::Error;

use turncoat_core::{
    BeliefSource, Fault, Game, GameId, IllegalMove, Lineup, Message, OracleKind, Player, Referee,
    Score, Uniform,
};

use crate::parity::{Flaw, Parity};

/// Plays one game between random players.
fn play(flaw: Flaw, id: GameId) -> Result<Score, Fault> {
    let mut players: [Player<Parity>; 3] = std::array::from_fn(|_| {
        let oracle = BeliefSource::from_oracle(OracleKind::Known(0), None);
        Player::new(Box::new(Uniform::default()), oracle)
    });
    let mut referee = Referee::<Parity>::default();
    let mut game = referee.deal(&flaw, &[], id);
    let mut lineup = Lineup::default();
    lineup.seat(game.seats(), &mut players);
    let scored = false;
    referee.play(&mut game, id, lineup, scored)
}

#[test]
fn an_illegal_move_is_a_fault_that_names_its_game_and_seat() {
    let mut results = (0..20).map(|number| play(Flaw::OffersIllegal, GameId { seed: 1, number }));
    let fault = results.find_map(Result::err).unwrap();

    let game = fault.id.number + 1;
    let seat = fault.seat.0 + 1;
    let expected = format!("Game {game} of seed 1 stopped at seat {seat}. 2 is illegal.");
    let words = fault.to_string();
    assert!(words.starts_with(&expected), "{words}");
    assert!(words.contains("Its legal moves include [0, 1"), "{words}");
    assert!(words.ends_with(&format!("this seat is Seat({}) in them.", seat - 1)), "{words}");
    assert_eq!(Message::from(fault).to_string(), words);
}

#[test]
fn faults_and_illegal_moves_are_standard_errors() {
    let id = GameId { seed: 1, number: 2 };
    let mut referee = Referee::<Parity>::default();
    let mut game = referee.deal(&Flaw::None, &[], id);
    let scored = false;
    let fault = referee.play(&mut game, id, Lineup::default(), scored).unwrap_err();

    let error: Box<dyn Error> = fault.into();
    assert_eq!(error.to_string(), "Game 3 of seed 1 stopped at seat 1. Nobody sits there.");
    let error: Box<dyn Error> = IllegalMove.into();
    assert_eq!(error.to_string(), "the rules do not allow that move now");
}
