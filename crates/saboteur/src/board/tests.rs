//! The incremental board against a plain flood fill, and f against the worked examples.

use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use turncoat_core::Stream;

use crate::*;

/// The rules as written, with nothing kept between moves.
#[derive(Clone)]
struct Plain {
    field: Field,
    tiles: BTreeMap<Cell, Tile>,
}

impl Plain {
    fn is_hidden_goal(&self, cell: Cell) -> bool {
        Goal::ALL.iter().any(|goal| goal.cell() == cell) && !self.tiles.contains_key(&cell)
    }

    /// The cells with no face-up card that the tunnel points into.
    fn tips(&self) -> BTreeSet<Cell> {
        let (mut joined, mut waiting, mut tips) =
            (BTreeSet::new(), vec![Cell::START], BTreeSet::new());
        while let Some(cell) = waiting.pop() {
            if !joined.insert(cell) {
                continue;
            }
            for side in Side::ALL.into_iter().filter(|&side| self.tiles[&cell].opens(side)) {
                let next = cell.step(side);
                match self.tiles.get(&next) {
                    Some(tile) if tile.is_through() && tile.opens(side.opposite()) => {
                        waiting.push(next)
                    }
                    None if self.field.holds(next) => drop(tips.insert(next)),
                    _ => {}
                }
            }
        }
        tips
    }

    fn placements(&self, card: Tile) -> Vec<Placement> {
        let matches = |&Placement { tile, cell }: &Placement| {
            Side::ALL.into_iter().all(|side| {
                self.tiles
                    .get(&cell.step(side))
                    .is_none_or(|other| other.opens(side.opposite()) == tile.opens(side))
            })
        };
        let cells = self.tips().into_iter().filter(|&cell| !self.is_hidden_goal(cell));
        cells
            .flat_map(|cell| card.orientations().map(move |tile| Placement { tile, cell }))
            .filter(matches)
            .collect()
    }

    fn f(&self) -> u8 {
        let goals = Goal::ALL.map(Goal::cell).into_iter().filter(|&cell| self.is_hidden_goal(cell));
        let tips = self.tips();
        let steps = goals.flat_map(|goal| {
            tips.iter().map(move |tip| tip.x.abs_diff(goal.x) + tip.y.abs_diff(goal.y))
        });
        steps.min().unwrap_or(Survey::SEALED)
    }

    fn with(&self, placement: Placement) -> Self {
        let mut next = self.clone();
        next.tiles.insert(placement.cell, placement.tile);
        next
    }
}

fn check_every_placement(board: &Board, plain: &Plain, card: Tile) -> Vec<Placement> {
    let (survey, placements) = (Survey::new(board), plain.placements(card));
    assert_eq!((survey.f(), board.placements(card).collect()), (plain.f(), placements.clone()));
    let mut ranked: Vec<(Placement, u8)> =
        placements.iter().map(|&laid| (laid, plain.with(laid).f())).collect();
    for &(laid, f) in &ranked {
        let end = board.end(laid.cell).unwrap();
        assert_eq!(survey.after(end, laid.tile), f, "{laid:?}");
        assert!(f == survey.f() || survey.telling_ends().any(|telling| telling == end));
    }
    ranked.sort_by_key(|&(_, f)| std::cmp::Reverse(f));
    ranked.truncate(3);
    assert_eq!(survey.ranking::<3>(card).into_iter().flatten().collect::<Vec<_>>(), ranked);
    placements
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 400, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_board_agrees_with_a_flood_fill(key: u64, wide: bool, rockfalls in 0.0..0.4) {
        let (mut stream, field) = (Stream::new(key), if wide { Field::Wide } else { Field::Paper });
        let (mut board, mut plain) = (Board::new(field), Plain { field, tiles: [(Cell::START, Tile::CROSS)].into() });
        let mut deck = Card::DECK;
        stream.shuffle(&mut deck);
        for card in deck.into_iter().filter_map(Card::tile) {
            let placements = check_every_placement(&board, &plain, card);
            // Mostly eastwards, so that goals are reached and stones turned.
            let furthest = placements.iter().copied().max_by_key(|laid| laid.cell.x).filter(|_| card.is_through() && stream.chance(0.8));
            let Some(laid) = furthest.or(stream.pick(placements.into_iter())) else { continue };
            board.lay(laid);
            plain = plain.with(laid);
            while let Some((goal, side)) = board.reached() {
                prop_assert!(plain.tips().contains(&goal.cell()));
                let stone = if Tile::CURVE_UP.opens(side) { Tile::CURVE_UP } else { Tile::CURVE_UP.turned() };
                board.turn(goal, stone);
                plain.tiles.insert(goal.cell(), stone);
            }
            if board.hidden().iter().count() == 0 { break; }
            prop_assert!(plain.f() > 0, "a goal was reached and not turned");
            if let Some(cell) = stream.pick(board.laid().iter().copied()).filter(|_| stream.chance(rockfalls)) {
                plain.tiles.remove(&cell);
                prop_assert_eq!(Survey::new(&board).without(cell), plain.f());
                board.remove(cell);
            }
        }
    }
}

#[test]
fn f_is_7_at_the_start_and_then_6_8_or_9() {
    let board = Board::new(Field::Paper);
    let (survey, east) = (Survey::new(&board), board.end(Cell { x: 2, y: 3 }).unwrap());
    let after = [Tile::through("EW"), Tile::CURVE_UP, Tile::dead_end("EW")]
        .map(|tile| survey.after(east, tile));
    assert_eq!((survey.f(), after), (7, [6, 8, 9]));
}

#[test]
fn only_the_wide_table_has_room_behind_the_start() {
    assert_eq!([Field::Paper, Field::Wide].map(|field| Board::new(field).ends().len()), [3, 4]);
}
