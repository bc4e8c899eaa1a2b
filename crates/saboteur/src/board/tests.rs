//! Compares the board, which updates itself as cards are laid, with a plain flood fill.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use turncoat_core::Stream;

use super::ReachedGoal;
use crate::{Board, Card, Cell, Evaluation, Field, Goal, Placement, Side, Tile};

/// A slow and simple board, which works everything out afresh from the face-up cards.
#[derive(Clone)]
struct NaiveBoard {
    field: Field,
    tiles: BTreeMap<Cell, Tile>,
}

impl NaiveBoard {
    fn new(field: Field) -> Self {
        Self { field, tiles: BTreeMap::from([(Cell::START, Tile::CROSS)]) }
    }

    fn is_hidden_goal(&self, cell: Cell) -> bool {
        Goal::ALL.iter().any(|goal| goal.cell() == cell) && !self.tiles.contains_key(&cell)
    }

    /// The cells without a face-up card that the tunnel points into, face-down goals included.
    fn frontier(&self) -> BTreeSet<Cell> {
        let mut joined = BTreeSet::new();
        let mut frontier = BTreeSet::new();
        let mut to_visit = vec![Cell::START];
        while let Some(cell) = to_visit.pop() {
            if !joined.insert(cell) {
                continue;
            }
            for side in Side::ALL.into_iter().filter(|&side| self.tiles[&cell].opens(side)) {
                let next = cell.step(side);
                match self.tiles.get(&next) {
                    Some(tile) if tile.is_through() && tile.opens(side.opposite()) => {
                        to_visit.push(next);
                    }
                    None if self.field.holds(next) => {
                        frontier.insert(next);
                    }
                    _ => {}
                }
            }
        }
        frontier
    }

    fn matches_neighbours(&self, placement: Placement) -> bool {
        Side::ALL.into_iter().all(|side| {
            let neighbour = self.tiles.get(&placement.cell.step(side));
            neighbour.is_none_or(|tile| tile.opens(side.opposite()) == placement.tile.opens(side))
        })
    }

    fn placements(&self, card: Tile) -> Vec<Placement> {
        let mut placements = Vec::new();
        for cell in self.frontier() {
            for tile in card.orientations() {
                let placement = Placement { tile, cell };
                if !self.is_hidden_goal(cell) && self.matches_neighbours(placement) {
                    placements.push(placement);
                }
            }
        }
        placements
    }

    fn f(&self) -> u8 {
        let mut f = Evaluation::SEALED;
        for cell in self.frontier() {
            for goal in Goal::ALL.map(Goal::cell) {
                if self.is_hidden_goal(goal) {
                    f = f.min(cell.x.abs_diff(goal.x) + cell.y.abs_diff(goal.y));
                }
            }
        }
        f
    }

    /// A copy of the board with one more card.
    fn with(&self, placement: Placement) -> Self {
        let mut board = self.clone();
        board.tiles.insert(placement.cell, placement.tile);
        board
    }
}

/// Asserts that the boards agree on f, on where `card` fits, on f after each of those placements,
/// and on their ranking.
fn assert_boards_agree(board: &Board, naive: &NaiveBoard, card: Tile) {
    let evaluation = Evaluation::new(board);
    assert_eq!(evaluation.f(), naive.f());
    let placements = naive.placements(card);
    assert_eq!(board.placements(card).collect::<Vec<_>>(), placements);

    let mut ranking = Vec::new();
    for placement in placements {
        let f = naive.with(placement).f();
        let end = board.end(placement.cell).unwrap();
        assert_eq!(evaluation.after(end, placement.tile), f, "{placement:?}");
        if f != evaluation.f() {
            assert!(evaluation.critical_ends().any(|critical| critical == end));
        }
        ranking.push((placement, f));
    }
    ranking.sort_by_key(|&(_, f)| Reverse(f));
    ranking.truncate(3);
    assert_eq!(evaluation.ranking::<3>(card).into_iter().flatten().collect::<Vec<_>>(), ranking);
}

/// Chooses where to lay `card`. Through cards mostly go eastwards, so that goals are reached.
fn choose_placement(naive: &NaiveBoard, card: Tile, stream: &mut Stream) -> Option<Placement> {
    let placements = naive.placements(card).into_iter();
    if card.is_through() && stream.chance(0.8) {
        placements.max_by_key(|placement| placement.cell.x)
    } else {
        stream.pick(placements)
    }
}

/// Turns every reached goal face up on both boards, as a stone, so that play goes on.
fn turn_up_stones(board: &mut Board, naive: &mut NaiveBoard) {
    while let Some(ReachedGoal { goal, side }) = board.reached_goal() {
        assert!(naive.frontier().contains(&goal.cell()));
        let stone = Tile::CURVE_UP.opening_on(side);
        board.turn_up(goal, stone);
        naive.tiles.insert(goal.cell(), stone);
    }
}

/// Lays a shuffled deck on both boards, with a rockfall after some cards, and compares them at
/// every step.
fn assert_a_random_game_agrees(field: Field, rockfall_chance: f64, mut stream: Stream) {
    let mut board = Board::new(field);
    let mut naive = NaiveBoard::new(field);
    let mut deck = Card::DECK;
    stream.shuffle(&mut deck);
    for card in deck.into_iter().filter_map(Card::tile) {
        assert_boards_agree(&board, &naive, card);
        let Some(placement) = choose_placement(&naive, card, &mut stream) else { continue };
        board.lay(placement);
        naive = naive.with(placement);
        turn_up_stones(&mut board, &mut naive);
        if board.hidden().iter().count() == 0 {
            break;
        }
        assert!(naive.f() > 0, "a goal was reached and not turned up");
        if stream.chance(rockfall_chance) {
            let cell = stream.pick(board.laid().iter().copied()).unwrap();
            naive.tiles.remove(&cell);
            assert_eq!(Evaluation::new(&board).without(cell), naive.f());
            board.remove(cell);
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn the_board_agrees_with_a_flood_fill(key: u64, is_wide: bool, rockfall_chance in 0.0..0.4) {
        let field = if is_wide { Field::Wide } else { Field::Paper };
        assert_a_random_game_agrees(field, rockfall_chance, Stream::new(key));
    }
}

/// The figures are counted by hand, from the nearest open end to the nearest goal in column 9.
#[test]
fn f_is_7_at_the_start_and_then_6_8_or_9() {
    let board = Board::new(Field::Paper);
    let evaluation = Evaluation::new(&board);
    assert_eq!(evaluation.f(), 7);

    let east = board.end(Cell { x: 2, y: 3 }).unwrap();
    assert_eq!(evaluation.after(east, Tile::through("EW")), 6, "from (3, 3)");
    assert_eq!(evaluation.after(east, Tile::CURVE_UP), 8, "from (2, 2)");
    assert_eq!(evaluation.after(east, Tile::dead_end("EW")), 9, "from (1, 2)");
}

#[test]
fn only_the_wide_table_has_room_behind_the_start() {
    assert_eq!(Board::new(Field::Paper).ends().len(), 3);
    assert_eq!(Board::new(Field::Wide).ends().len(), 4);
}
