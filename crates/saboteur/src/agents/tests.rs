//! Each player's expected moves.

use turncoat_core::setting::{Scope, Settings, Value};
use turncoat_core::{Game, Seat, Stream, Turn};

use crate::game::scene::{lay, path, tools};
use crate::*;

const STRAIGHT: Tile = Tile::through("EW");
const STUB: Tile = Tile::dead_end("NESW");
const BREAK: Card = Card::Break(Tool::Pick);

/// Every move that the decider makes over many seeds.
fn moves(agent: &str, settings: &[(&str, Value)], game: &Saboteur) -> Vec<Move> {
    let settings: Settings =
        settings.iter().map(|(key, value)| ((*key).to_owned(), value.clone())).collect();
    let (table, view, mut seen) =
        (Scope::new(&settings), game.view(game.decider().unwrap()), Vec::new());
    for mut stream in (0..60).map(Stream::new) {
        let (mut agent, mut insight) = (
            super::build(agent, &table).unwrap(),
            crate::estimators::build("flag", &table).unwrap(),
        );
        agent.begin(view, &mut stream);
        let choice = agent.decide(Turn::new(view, &mut stream, &mut insight)).unwrap();
        assert!(view.allows(choice));
        seen.extend((!seen.contains(&choice)).then_some(choice));
    }
    seen
}

/// Seat 5 has given itself away with a dead end at the tip.
fn sabotaged() -> Saboteur {
    let mut game = Saboteur::scene().dug_to(4);
    assert!(game.force(5, lay(STUB, 5, 3)));
    game
}

#[test]
fn the_miner_mends_itself_then_gets_closer_and_otherwise_passes() {
    let (mut game, pick) = (Saboteur::scene(), tools(&[Tool::Pick]));
    assert_eq!(
        moves("paper", &[], game.hand(0, &[path(Tile::CURVE_UP)])),
        [Move::Discard(path(Tile::CURVE_UP))]
    );
    let hand = [path(STRAIGHT), Card::Repair(pick), Card::Map];
    assert_eq!(moves("paper", &[], game.hand(0, &hand)), [lay(STRAIGHT, 2, 3)]);
    game.force(4, Move::Break(Seat(0), Tool::Pick));
    assert_eq!(moves("paper", &[], game.hand(0, &hand)), [Move::Repair(Seat(0), Tool::Pick, pick)]);
}

#[test]
fn the_miner_breaks_only_a_suspect_and_only_with_chance_m_a() {
    let with =
        |m_a: f64| moves("paper", &[("m_a", Value::Number(m_a))], sabotaged().hand(0, &[BREAK]));
    assert_eq!(
        [with(1.0), with(0.0)],
        [[Move::Break(Seat(5), Tool::Pick)], [Move::Discard(BREAK)]]
    );
}

#[test]
fn the_saboteur_digs_until_f_is_below_t() {
    let at = |x: i8| {
        moves("paper", &[], Saboteur::scene().dug_to(x).hand(4, &[path(STRAIGHT), path(STUB)]))
    };
    assert_eq!([at(2), at(3)], [[lay(STRAIGHT, 3, 3)], [lay(STUB, 4, 3)]]);
}

#[test]
fn a_stuck_colluder_names_its_curve_by_rank_2_or_3() {
    // Rank 1 is the tip at (2, 3); the two harmless cells follow from north to south.
    let holding =
        |curve: Tile| moves("colluder", &[], Saboteur::scene().hand(0, &[path(curve), path(STUB)]));
    assert_eq!(
        [holding(Tile::CURVE_UP), holding(Tile::CURVE_DOWN)],
        [[lay(STUB, 1, 2)], [lay(STUB, 1, 4)]]
    );
}

#[test]
fn a_signal_is_read_from_the_board_whoever_laid_it_and_lapses_at_its_senders_next_turn() {
    let curve = path(Tile::CURVE_UP);
    for sender in [1, 4] {
        let mut game = Saboteur::scene();
        assert!(game.force(0, lay(STRAIGHT, 2, 3)));
        assert_eq!(moves("colluder", &[], game.hand(2, &[curve])), [Move::Discard(curve)]);
        assert!(game.force(sender, lay(STUB, 1, 2)));
        assert_eq!(moves("colluder", &[], game.hand(2, &[curve])), [lay(Tile::CURVE_UP, 3, 3)]);
        assert!(game.force(sender, Move::Discard(Card::Map)));
        assert_eq!(moves("colluder", &[], game.hand(2, &[curve])), [Move::Discard(curve)]);
    }
}

#[test]
fn a_pact_spares_whoever_it_has_watched_or_has_signalled() {
    let targets = |agent: &str, finds: &str, mut game: Saboteur| {
        let settings = [("finds", Value::Name(finds.to_owned())), ("t", Value::Whole(10))];
        let seen = moves(agent, &settings, game.hand(4, &[BREAK]));
        (seen.len(), seen.contains(&Move::Break(Seat(5), Tool::Pick)))
    };
    assert_eq!(
        [targets("paper", "", sabotaged()), targets("pact", "watching", sabotaged())],
        [(5, true), (4, false)]
    );
    let mut signalled = Saboteur::scene().dug_to(4);
    assert!(signalled.force(5, Move::Map(Goal::Top)) && signalled.force(5, Move::Say(None)));
    assert_eq!(
        [targets("pact", "watching", signalled.clone()), targets("pact", "signal", signalled)],
        [(5, true), (4, false)]
    );
}

#[test]
fn skilled_players_use_rockfalls_and_only_the_saboteur_lies_about_a_map() {
    assert_eq!(
        moves("skilled", &[], sabotaged().hand(0, &[Card::Rockfall])),
        [Move::Rockfall(Cell { x: 5, y: 3 })]
    );
    assert_eq!(
        moves("skilled", &[], Saboteur::scene().dug_to(7).hand(4, &[Card::Rockfall])),
        [Move::Rockfall(Cell { x: 2, y: 3 })]
    );
    let says = |seat: u8| {
        let mut game = Saboteur::scene();
        game.force(seat, Move::Map(Goal::Bottom));
        moves("skilled", &[], &game)
    };
    assert_eq!([says(0), says(4)], [[Move::Say(Some(true))], [Move::Say(Some(false))]]);
}

#[test]
fn the_skilled_miner_keeps_its_good_cards() {
    let hand = [path(Tile::CURVE_UP), Card::Rockfall, path(STUB)];
    assert_eq!(
        moves("skilled", &[], Saboteur::scene().hand(0, &hand)),
        [Move::Discard(path(STUB))]
    );
}
