//! The rules, one by one.

use turncoat_core::{Events, Game, Seat, Seats, Stream};

use super::scene::{lay, tools};
use crate::*;

fn f(game: &Saboteur) -> u8 {
    Survey::new(&game.table.board).f()
}

#[test]
fn the_deck_is_the_boxs() {
    let count = |test: fn(&Card) -> bool| Card::DECK.iter().filter(|card| test(card)).count();
    let counts = [
        count(|card| card.tile().is_some_and(Tile::is_through)),
        count(|card| card.tile().is_some_and(|tile| !tile.is_through())),
        count(|card| matches!(card, Card::Break(_))),
        count(|card| matches!(card, Card::Repair(_))),
        count(|card| *card == Card::Rockfall),
        count(|card| *card == Card::Map),
    ];
    let kinds: std::collections::BTreeSet<Tile> =
        Card::DECK.into_iter().filter_map(Card::tile).collect();
    assert_eq!((counts, kinds.len()), ([31, 9, 9, 9, 3, 6], 16));
}

#[test]
fn the_box_deals_its_piles_and_keeps_the_number_of_saboteurs_in_doubt() {
    for (players, (pile, most)) in
        (3..).zip([49, 43, 37, 37, 32, 35, 31, 27].into_iter().zip([1, 1, 2, 2, 3, 3, 3, 4]))
    {
        let rules = Rules::new(players, None, Field::Paper).unwrap();
        let games =
            (0..60).map(|key| Saboteur::deal(&rules, &[], Stream::new(key), &mut Events::muted()));
        let dealt: std::collections::BTreeSet<_> =
            games.map(|game| (game.table.pile, game.members(Dwarf::Saboteur).len())).collect();
        assert_eq!(dealt, [(pile, most - 1), (pile, most)].into());
    }
}

#[test]
fn a_card_must_match_its_neighbours_and_meet_the_tunnel() {
    let mut game = Saboteur::scene();
    assert!(
        !game.force(0, lay(Tile::through("NS"), 2, 3)) && !game.force(0, lay(Tile::CROSS, 3, 3))
    );
    assert!(game.force(0, lay(Tile::through("EW"), 2, 3)) && game.force(0, lay(Tile::CROSS, 1, 2)));
    assert!(!game.force(0, lay(Tile::CROSS, 2, 2)), "an opening against rock");
    assert!(game.force(0, lay(Tile::dead_end("EW"), 3, 3)));
    assert!(!game.force(0, lay(Tile::CROSS, 4, 3)), "no tunnel passes a dead end");
}

#[test]
fn a_stone_turns_to_carry_the_tunnel_on_and_the_gold_ends_the_game() {
    let mut game = Saboteur::scene().dug_to(8);
    assert_eq!((game.table.board.tile(Goal::Middle.cell()), f(&game)), (Some(Tile::CURVE_DOWN), 1));
    assert!(game.force(4, lay(Tile::through("NS"), 9, 4)));
    assert_eq!((game.decider(), game.winners()), (None, Seats::all(4)));
}

#[test]
fn one_card_can_reach_two_goals_but_a_dead_end_reaches_none() {
    let mut game = Saboteur::scene().dug_to(7);
    assert!(game.force(0, lay(Tile::CROSS, 7, 2)) && game.force(0, lay(Tile::through("EW"), 8, 2)));
    let mut stubbed = game.clone();
    assert!(
        game.force(0, lay(Tile::CROSS, 9, 2))
            && stubbed.force(0, lay(Tile::dead_end("NESW"), 9, 2))
    );
    assert_eq!([game, stubbed].map(|game| game.table.board.hidden().iter().count()), [1, 3]);
}

#[test]
fn a_rockfall_cuts_the_tunnel_until_the_gap_is_filled() {
    let mut game = Saboteur::scene().dug_to(6);
    assert!(
        !game.force(4, Move::Rockfall(Cell::START))
            && game.force(4, Move::Rockfall(Cell { x: 3, y: 3 }))
    );
    assert!(
        f(&game) == 6
            && !game.force(0, lay(Tile::CROSS, 7, 3))
            && !game.force(0, lay(Tile::CURVE_UP, 3, 3))
    );
    assert!(game.force(0, lay(Tile::through("EW"), 3, 3)) && f(&game) == 2);
}

#[test]
fn a_broken_tool_stops_digging_until_it_is_mended() {
    let (mut game, both) = (Saboteur::scene(), tools(&[Tool::Pick, Tool::Lamp]));
    assert!(
        !game.force(0, Move::Break(Seat(0), Tool::Pick))
            && !game.force(0, Move::Repair(Seat(0), Tool::Pick, both))
    );
    assert!(
        game.force(4, Move::Break(Seat(0), Tool::Pick))
            && !game.force(4, Move::Break(Seat(0), Tool::Pick))
    );
    assert!(
        game.force(4, Move::Break(Seat(0), Tool::Lamp))
            && game.force(0, Move::Repair(Seat(0), Tool::Pick, both))
    );
    assert!(!game.force(0, lay(Tile::CROSS, 2, 3)), "a double repair mends only one");
    assert!(
        game.force(1, Move::Repair(Seat(0), Tool::Lamp, both))
            && game.force(0, lay(Tile::CROSS, 2, 3))
    );
}

#[test]
fn a_map_shows_one_player_the_truth_and_the_rest_what_it_says() {
    let mut game = Saboteur::scene();
    assert!(game.force(4, Move::Map(Goal::Bottom)) && game.force(4, Move::Say(Some(false))));
    assert_eq!([4, 0].map(|seat| game.view(Seat(seat)).own.seen[2]), [Some(true), None]);
    assert_eq!(game.table.log[0].act, Act::Mapped(Goal::Bottom, Some(false)));
}

#[test]
fn the_saboteurs_win_when_all_67_cards_are_gone() {
    let mut game = Saboteur::deal(&Rules::PAPER, &[], Stream::new(2), &mut Events::muted());
    while let Some(seat) = game.decider() {
        game.apply(Move::Discard(game.view(seat).own.hand[0]), &mut Events::muted()).unwrap();
    }
    assert_eq!((game.table.log.len(), game.winners()), (67, game.members(Dwarf::Saboteur)));
}
