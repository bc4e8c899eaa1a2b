//! Tests of the tree search, on games whose best moves are known.

use turncoat_core::Stream;
use turncoat_core::search::{Search, World};

/// Two players take turns to remove one to three stones, and whoever takes the last wins. The only
/// winning move is to leave a multiple of four.
struct Nim {
    stones: u8,
    mover: usize,
}

impl World for Nim {
    type Move = u8;

    fn mover(&self) -> Option<usize> {
        (self.stones > 0).then_some(self.mover)
    }

    fn moves(&self, offer: impl FnMut(u8)) {
        (1..=self.stones.min(3)).for_each(offer);
    }

    fn play(&mut self, taken: u8, _: &mut Stream) {
        self.stones -= taken;
        self.mover = 1 - self.mover;
    }

    fn finish(&mut self, stream: &mut Stream) {
        while self.stones > 0 {
            self.play(stream.roll(self.stones.min(3)), stream);
        }
    }

    fn reward(&self, player: usize) -> f32 {
        // The player who would move next is the one who did not take the last stone.
        if player == self.mover { 0.0 } else { 1.0 }
    }
}

#[test]
fn the_search_solves_nim_where_random_playouts_alone_cannot() {
    const BUDGET: u32 = 30_000;
    let mut search = Search::default();
    for stones in [5, 6, 7, 9, 10, 11, 13, 14, 15] {
        let best = search.run(&[1.0], BUDGET, &mut Stream::new(1), |_, _| Nim { stones, mover: 0 });
        assert_eq!(best, Some(stones % 4));
        // Random play wins about half of these games. A tree that has found the line wins most.
        assert!(search.appraisals().any(|appraisal| appraisal.value() > 0.8), "{stones}");
    }
    // The tree holds at most one node for each playout, and a root for each of the three moves.
    assert!(search.capacity() <= BUDGET as usize + 3);
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Bet {
    /// This bet pays 0.6 in the first branch and 0.3 in the second.
    Risky,
    /// This bet pays 0.58 in both branches.
    Safe,
}

/// A game in which one player places one bet.
struct Wager {
    risky_payoff: f32,
    placed: Option<Bet>,
}

impl World for Wager {
    type Move = Bet;

    fn mover(&self) -> Option<usize> {
        self.placed.is_none().then_some(0)
    }

    fn moves(&self, mut offer: impl FnMut(Bet)) {
        offer(Bet::Risky);
        offer(Bet::Safe);
    }

    fn play(&mut self, bet: Bet, _: &mut Stream) {
        self.placed = Some(bet);
    }

    fn finish(&mut self, _: &mut Stream) {}

    fn reward(&self, _: usize) -> f32 {
        match self.placed.unwrap() {
            Bet::Risky => self.risky_payoff,
            Bet::Safe => 0.58,
        }
    }
}

fn deal_wager(branch: usize, _: &mut Stream) -> Wager {
    Wager { risky_payoff: if branch == 0 { 0.6 } else { 0.3 }, placed: None }
}

#[test]
fn a_move_is_worth_the_weighted_mean_of_its_branches() {
    let mut search = Search::default();
    let mut stream = Stream::new(1);
    assert_eq!(search.run(&[1.0], 100, &mut stream, deal_wager), Some(Bet::Risky));

    let weights = [0.855_58, 0.144_42];
    assert_eq!(search.run(&weights, 100, &mut stream, deal_wager), Some(Bet::Safe));
    // The risky bet is worth 0.85558 × 0.6 + 0.14442 × 0.3.
    let risky = search.appraisals().next().unwrap();
    assert!((risky.value() - 0.556_674).abs() < 1e-6);
    assert_eq!(search.appraisals().map(|appraisal| appraisal.playouts()).sum::<u32>(), 100);
}

#[test]
fn a_budget_too_small_to_try_any_move_gives_the_first() {
    let best = Search::default().run(&[0.5, 0.5], 1, &mut Stream::new(1), deal_wager);
    assert_eq!(best, Some(Bet::Risky));
}
