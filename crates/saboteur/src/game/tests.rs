//! The rules, case by case. Expected values come from the rules in `docs/reference/saboteur.md`.

use std::collections::BTreeSet;

use turncoat_core::{Events, Game, Seats, Stream};

use super::fixture::{MINER, SABOTEUR, SECOND_MINER, game_dug_to, lay, paper_game};
use crate::{
    Act, Card, Cell, Dwarf, Evaluation, Field, Goal, Move, Rules, Saboteur, Tile, Tool, Tools,
};

fn f_of(game: &Saboteur) -> u8 {
    Evaluation::new(&game.public.board).f()
}

fn hidden_goals(game: &Saboteur) -> usize {
    game.public.board.hidden().iter().count()
}

/// The paper gives 40 path cards of 16 kinds, and the number of each kind of action card.
#[test]
fn the_deck_is_that_of_the_published_game() {
    let count = |test: fn(&Card) -> bool| Card::DECK.iter().filter(|card| test(card)).count();
    assert_eq!(count(|card| card.tile().is_some_and(Tile::is_through)), 31);
    assert_eq!(count(|card| card.tile().is_some_and(|tile| !tile.is_through())), 9);
    assert_eq!(count(|card| matches!(card, Card::Break(_))), 9);
    assert_eq!(count(|card| matches!(card, Card::Repair(_))), 9);
    assert_eq!(count(|card| *card == Card::Rockfall), 3);
    assert_eq!(count(|card| *card == Card::Map), 6);

    let kinds: BTreeSet<Tile> = Card::DECK.into_iter().filter_map(Card::tile).collect();
    assert_eq!(kinds.len(), 16);
}

/// The draw pile is the 67 cards less the hands. The saboteur cards are those of the published
/// game.
#[test]
fn the_box_deals_its_piles_and_keeps_the_number_of_saboteurs_in_doubt() {
    for (players, pile, saboteur_cards) in [
        (3, 49, 1),
        (4, 43, 1),
        (5, 37, 2),
        (6, 37, 2),
        (7, 32, 3),
        (8, 35, 3),
        (9, 31, 3),
        (10, 27, 4),
    ] {
        let rules = Rules::new(players, None, Field::Paper).unwrap();
        let mut saboteur_counts = BTreeSet::new();
        for key in 0..60 {
            let game = Saboteur::deal(&rules, &[], Stream::new(key), &mut Events::muted());
            assert_eq!(game.public.pile, pile);
            saboteur_counts.insert(game.members(Dwarf::Saboteur).len());
        }
        assert_eq!(saboteur_counts, BTreeSet::from([saboteur_cards - 1, saboteur_cards]));
    }
}

#[test]
fn a_card_must_match_its_neighbours_and_meet_the_tunnel() {
    let mut game = paper_game();
    // The first has rock against an opening of the start, and the second does not touch the tunnel.
    game.assert_refuses(MINER, lay(Tile::through("NS"), 2, 3));
    game.assert_refuses(MINER, lay(Tile::CROSS, 3, 3));

    game.play(MINER, lay(Tile::through("EW"), 2, 3));
    game.play(MINER, lay(Tile::CROSS, 1, 2));
    // This would have an opening against the rock of the straight path.
    game.assert_refuses(MINER, lay(Tile::CROSS, 2, 2));

    game.play(MINER, lay(Tile::dead_end("EW"), 3, 3));
    // No tunnel passes through a dead end.
    game.assert_refuses(MINER, lay(Tile::CROSS, 4, 3));
}

#[test]
fn a_stone_turns_to_carry_the_tunnel_on_and_the_gold_ends_the_game() {
    let mut game = game_dug_to(8);
    assert_eq!(game.public.board.tile(Goal::Middle.cell()), Some(Tile::CURVE_DOWN));
    assert_eq!(f_of(&game), 1);

    // The four miners win even if a saboteur lays the last card.
    game.play(SABOTEUR, lay(Tile::through("NS"), 9, 4));
    assert_eq!(game.decider(), None);
    assert_eq!(game.winners(), Seats::all(4));
}

#[test]
fn one_card_can_reach_two_goals_but_a_dead_end_reaches_none() {
    let mut game = game_dug_to(7);
    game.play(MINER, lay(Tile::CROSS, 7, 2));
    game.play(MINER, lay(Tile::through("EW"), 8, 2));
    let mut blocked = game.clone();

    game.play(MINER, lay(Tile::CROSS, 9, 2));
    assert_eq!(hidden_goals(&game), 1);

    blocked.play(MINER, lay(Tile::dead_end("NESW"), 9, 2));
    assert_eq!(hidden_goals(&blocked), 3);
}

#[test]
fn a_rockfall_cuts_the_tunnel_until_the_gap_is_filled() {
    let mut game = game_dug_to(6);
    game.assert_refuses(SABOTEUR, Move::Rockfall(Cell::START));
    game.play(SABOTEUR, Move::Rockfall(Cell { x: 3, y: 3 }));
    assert_eq!(f_of(&game), 6);

    // The cards beyond the gap cannot be built on, but must still be matched.
    game.assert_refuses(MINER, lay(Tile::CROSS, 7, 3));
    game.assert_refuses(MINER, lay(Tile::CURVE_UP, 3, 3));

    game.play(MINER, lay(Tile::through("EW"), 3, 3));
    assert_eq!(f_of(&game), 2);
}

#[test]
fn a_broken_tool_stops_digging_until_it_is_mended() {
    let mut game = paper_game();
    let pick_or_lamp = Tools::of(&[Tool::Pick, Tool::Lamp]);
    // A player can neither break their own tool nor mend a whole one.
    game.assert_refuses(MINER, Move::Break(MINER, Tool::Pick));
    game.assert_refuses(MINER, Move::Repair(MINER, Tool::Pick, pick_or_lamp));

    game.play(SABOTEUR, Move::Break(MINER, Tool::Pick));
    game.assert_refuses(SABOTEUR, Move::Break(MINER, Tool::Pick));
    game.play(SABOTEUR, Move::Break(MINER, Tool::Lamp));

    // A card that shows two tools mends only one.
    game.play(MINER, Move::Repair(MINER, Tool::Pick, pick_or_lamp));
    game.assert_refuses(MINER, lay(Tile::CROSS, 2, 3));

    game.play(SECOND_MINER, Move::Repair(MINER, Tool::Lamp, pick_or_lamp));
    game.play(MINER, lay(Tile::CROSS, 2, 3));
}

#[test]
fn a_map_shows_one_player_the_truth_and_the_rest_what_that_player_says() {
    let mut game = paper_game();
    game.play(SABOTEUR, Move::Map(Goal::Bottom));
    game.play(SABOTEUR, Move::Say(Some(false)));
    assert_eq!(game.view(SABOTEUR).own.is_gold(Goal::Bottom), Some(true));
    assert_eq!(game.view(MINER).own.is_gold(Goal::Bottom), None);
    assert_eq!(game.log()[0].act, Act::Mapped(Goal::Bottom, Some(false)));
}

#[test]
fn the_saboteurs_win_when_all_67_cards_are_gone() {
    let mut game = Saboteur::deal(&Rules::PAPER, &[], Stream::new(2), &mut Events::muted());
    while let Some(seat) = game.decider() {
        let card = game.view(seat).own.hand[0];
        game.apply(Move::Discard(card), &mut Events::muted()).unwrap();
    }
    assert_eq!(game.log().len(), 67);
    assert_eq!(game.winners(), game.members(Dwarf::Saboteur));
}
