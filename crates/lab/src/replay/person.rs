//! A person as an agent: it makes the moves of a link, and stops the game when they run out.

use std::cell::RefCell;
use std::rc::Rc;

use turncoat_core::show::Shown;
use turncoat_core::{Agent, Message, Seat, no_move};

use super::{Ask, Turn};

/// How far the person's turns went.
#[derive(Default)]
pub(super) struct Progress {
    /// How many of them were legal.
    pub read: usize,
    /// Their marks at each of their decisions.
    pub marks: Vec<[Option<u8>; Seat::MAX]>,
    pub ask: Option<Ask>,
}

pub(super) struct Person<G: Shown> {
    pub turns: Vec<Turn>,
    pub last: Option<G::Move>,
    pub progress: Rc<RefCell<Progress>>,
}

impl<G: Shown> Agent<G> for Person<G> {
    fn decide(&mut self, turn: turncoat_core::Turn<'_, G>) -> Result<G::Move, Box<Message>> {
        let (view, progress) = (turn.view, &mut *self.progress.borrow_mut());
        let mut marks = progress.marks.last().copied().unwrap_or_default();
        let offers = G::offers(view);
        let mut choice = if let [(only, _)] = offers[..] {
            Some(only)
        } else {
            self.last.and_then(|last| G::unasked(view, last))
        };
        while choice.is_none() {
            match self.turns.get(progress.read) {
                Some(&Turn::Mark(seat, side))
                    if side.is_none_or(|side| usize::from(side) < G::SPEC.sides.len()) =>
                {
                    marks[usize::from(seat)] = side
                }
                Some(&Turn::Move(place)) if usize::from(place) < offers.len() => {
                    choice = Some(offers[usize::from(place)].0)
                }
                _ => {
                    progress.ask = Some(Ask {
                        question: G::question(view),
                        offers: offers.into_iter().map(|(_, picks)| picks).collect(),
                    });
                    return Err(no_move());
                }
            }
            progress.read += 1;
        }
        progress.marks.push(marks);
        self.last = choice;
        choice.ok_or_else(no_move)
    }
}
