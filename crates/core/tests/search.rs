//! The search, on games whose best moves are known.
#![allow(clippy::unwrap_used)]

use turncoat_core::Stream;
use turncoat_core::search::{Search, World};

/// Take one to three stones; whoever takes the last wins. Leaving a multiple of four is the only win.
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
        (self.stones, self.mover) = (self.stones - taken, 1 - self.mover);
    }
    fn finish(&mut self, stream: &mut Stream) {
        while self.stones > 0 {
            self.play(stream.roll(self.stones.min(3)), stream);
        }
    }
    fn reward(&self, player: usize) -> f32 {
        f32::from(player != self.mover)
    }
}

#[test]
fn it_solves_nim_where_random_playouts_alone_can_not_tell() {
    let mut search = Search::default();
    for stones in [5, 6, 7, 9, 10, 11, 13, 14, 15] {
        let best = search.run(&[1.0], 30_000, &mut Stream::new(1), |_, _| Nim { stones, mover: 0 });
        assert_eq!(best, Some(stones % 4));
        // Random play from here wins about half; a tree that has found the line wins nearly always.
        assert!(search.appraisals().any(|one| one.value() > 0.8), "{stones}");
    }
    assert!(search.capacity() <= 30_003);
}

/// One choice, which pays what its branch says.
struct Bet([f32; 2], Option<usize>);

impl World for Bet {
    type Move = usize;
    fn mover(&self) -> Option<usize> {
        self.1.is_none().then_some(0)
    }
    fn moves(&self, offer: impl FnMut(usize)) {
        (0..2).for_each(offer);
    }
    fn play(&mut self, choice: usize, _: &mut Stream) {
        self.1 = Some(choice);
    }
    fn finish(&mut self, _: &mut Stream) {}
    fn reward(&self, _: usize) -> f32 {
        self.0[self.1.unwrap()]
    }
}

#[test]
fn a_move_is_worth_its_branches_by_their_weights() {
    let (mut search, stream) = (Search::default(), &mut Stream::new(1));
    let deal = |branch: usize, _: &mut Stream| Bet([[0.6, 0.58], [0.3, 0.58]][branch], None);
    assert_eq!(search.run(&[1.0], 100, stream, deal), Some(0));
    assert_eq!(search.run(&[1.0 - 0.144_420, 0.144_420], 100, stream, deal), Some(1));
    assert!((search.appraisals().next().unwrap().value() - 0.556_674).abs() < 1e-6);
    assert_eq!(search.appraisals().map(|one| one.playouts()).sum::<u32>(), 100);
    assert_eq!(search.run(&[0.5, 0.5], 1, stream, deal), Some(0));
}
