//! The moves that each agent's rules call for.
//!
//! Expected moves come from the rules that the agents' documentation states, which for [`Paper`]
//! and [`Colluder`] are Tajima's.

use turncoat_core::{Agent, Game, Stream, Turn};

use super::{Colluder, Pact, Paper, PartnerSearch, Skilled};
use crate::estimators::Flag;
use crate::game::fixture::{
    MINER, SABOTEUR, SECOND_MINER, SECOND_SABOTEUR, THIRD_MINER, game_dug_to, lay, paper_game,
    path_card,
};
use crate::{Card, Cell, Goal, Move, Saboteur, Tile, Tool, Tools};

const STRAIGHT: Tile = Tile::through("EW");
const DEAD_END: Tile = Tile::dead_end("NESW");
const BREAK_PICK: Card = Card::Break(Tool::Pick);

/// The different moves that `agent` makes for the game's decider, over 60 streams of randomness.
fn moves_of(mut agent: impl Agent<Saboteur>, game: &Saboteur) -> Vec<Move> {
    let view = game.view(game.decider().unwrap());
    let mut moves = Vec::new();
    for mut stream in (0..60).map(Stream::new) {
        let mut insight = Flag::new().into();
        agent.begin(view, &mut stream);
        let choice = agent.decide(Turn::new(view, &mut stream, &mut insight)).unwrap();
        assert!(view.allows(choice));
        if !moves.contains(&choice) {
            moves.push(choice);
        }
    }
    moves
}

/// A game in which the second saboteur has given themselves away, by blocking the tunnel at (5, 3).
fn sabotaged_game() -> Saboteur {
    let mut game = game_dug_to(4);
    game.play(SECOND_SABOTEUR, lay(DEAD_END, 5, 3));
    game
}

#[test]
fn the_miner_mends_itself_then_gets_closer_and_otherwise_passes() {
    let mut game = paper_game();
    let curve = path_card(Tile::CURVE_UP);
    game.force_turn(MINER, &[curve]);
    assert_eq!(moves_of(Paper::new(), &game), [Move::Discard(curve)]);

    let pick = Tools::of(&[Tool::Pick]);
    let hand = [path_card(STRAIGHT), Card::Repair(pick), Card::Map];
    game.force_turn(MINER, &hand);
    assert_eq!(moves_of(Paper::new(), &game), [lay(STRAIGHT, 2, 3)]);

    game.play(SABOTEUR, Move::Break(MINER, Tool::Pick));
    game.force_turn(MINER, &hand);
    assert_eq!(moves_of(Paper::new(), &game), [Move::Repair(MINER, Tool::Pick, pick)]);
}

#[test]
fn the_miner_breaks_only_a_suspect_and_only_with_its_break_chance() {
    let mut game = sabotaged_game();
    game.force_turn(MINER, &[BREAK_PICK]);
    let always = Paper::new().break_chance(1.0);
    assert_eq!(moves_of(always, &game), [Move::Break(SECOND_SABOTEUR, Tool::Pick)]);
    let never = Paper::new().break_chance(0.0);
    assert_eq!(moves_of(never, &game), [Move::Discard(BREAK_PICK)]);
}

#[test]
fn the_saboteur_digs_until_f_is_below_its_turning_point() {
    let hand = [path_card(STRAIGHT), path_card(DEAD_END)];
    let moves_after_digging_to =
        |column: i8| moves_of(Paper::new(), game_dug_to(column).force_turn(SABOTEUR, &hand));
    assert_eq!(moves_after_digging_to(2), [lay(STRAIGHT, 3, 3)], "f is 6");
    assert_eq!(moves_after_digging_to(3), [lay(DEAD_END, 4, 3)], "f is 5");
}

#[test]
fn a_stuck_colluder_names_its_curve_by_rank_2_or_3() {
    let moves_holding = |curve: Tile| {
        let hand = [path_card(curve), path_card(DEAD_END)];
        moves_of(Colluder::default(), paper_game().force_turn(MINER, &hand))
    };
    // Rank 1 is the harmful cell (2, 3). The two harmless cells follow, from north to south.
    assert_eq!(moves_holding(Tile::CURVE_UP), [lay(DEAD_END, 1, 2)]);
    assert_eq!(moves_holding(Tile::CURVE_DOWN), [lay(DEAD_END, 1, 4)]);
}

#[test]
fn a_signal_is_read_from_the_board_whoever_laid_it_and_lapses_at_its_senders_next_turn() {
    let curve = path_card(Tile::CURVE_UP);
    let receivers_moves =
        |game: &mut Saboteur| moves_of(Colluder::default(), game.force_turn(THIRD_MINER, &[curve]));
    for sender in [SECOND_MINER, SABOTEUR] {
        let mut game = paper_game();
        game.play(MINER, lay(STRAIGHT, 2, 3));
        assert_eq!(receivers_moves(&mut game), [Move::Discard(curve)]);

        game.play(sender, lay(DEAD_END, 1, 2));
        assert_eq!(receivers_moves(&mut game), [lay(Tile::CURVE_UP, 3, 3)]);

        game.play(sender, Move::Discard(Card::Map));
        assert_eq!(receivers_moves(&mut game), [Move::Discard(curve)]);
    }
}

/// Whether `agent`, as a saboteur whose only card breaks a tool, never plays it on its partner.
/// Each of the four miners must be a possible target either way.
#[track_caller]
fn spares_partner(agent: impl Agent<Saboteur>, mut game: Saboteur) -> bool {
    let moves = moves_of(agent, game.force_turn(SABOTEUR, &[BREAK_PICK]));
    let spares = !moves.contains(&Move::Break(SECOND_SABOTEUR, Tool::Pick));
    assert_eq!(moves.len(), if spares { 4 } else { 5 });
    spares
}

#[test]
fn a_pact_spares_whoever_it_has_watched_or_has_signalled() {
    // With this turning point, a saboteur does harm from the first turn.
    let paper = Paper::new().turning_point(10);
    let watching = || Pact::new(paper).partner_search(PartnerSearch::Watching);
    let signalling = Pact::new(paper).partner_search(PartnerSearch::Signal);
    assert!(!spares_partner(paper, sabotaged_game()));
    assert!(spares_partner(watching(), sabotaged_game()));

    let mut signalled = game_dug_to(4);
    signalled.play(SECOND_SABOTEUR, Move::Map(Goal::Top));
    signalled.play(SECOND_SABOTEUR, Move::Say(None));
    assert!(!spares_partner(watching(), signalled.clone()));
    assert!(spares_partner(signalling, signalled));
}

#[test]
fn a_skilled_miner_clears_a_dead_end_and_a_skilled_saboteur_cuts_the_tunnel() {
    let mut blocked = sabotaged_game();
    blocked.force_turn(MINER, &[Card::Rockfall]);
    assert_eq!(moves_of(Skilled::new(), &blocked), [Move::Rockfall(Cell { x: 5, y: 3 })]);

    let mut nearly_done = game_dug_to(7);
    nearly_done.force_turn(SABOTEUR, &[Card::Rockfall]);
    assert_eq!(moves_of(Skilled::new(), &nearly_done), [Move::Rockfall(Cell { x: 2, y: 3 })]);
}

#[test]
fn only_the_skilled_saboteur_lies_about_a_map() {
    for (seat, calls_it_gold) in [(MINER, true), (SABOTEUR, false)] {
        let mut game = paper_game();
        game.play(seat, Move::Map(Goal::Bottom));
        assert_eq!(moves_of(Skilled::new(), &game), [Move::Say(Some(calls_it_gold))]);
    }
}

#[test]
fn the_skilled_miner_keeps_its_good_cards() {
    let mut game = paper_game();
    game.force_turn(MINER, &[path_card(Tile::CURVE_UP), Card::Rockfall, path_card(DEAD_END)]);
    assert_eq!(moves_of(Skilled::new(), &game), [Move::Discard(path_card(DEAD_END))]);
}
