//! A person as an agent: it makes the moves of a request, and stops the game when they run out.

use std::cell::RefCell;
use std::rc::Rc;

use turncoat_core::show::Shown;
use turncoat_core::{Agent, Message, Seat, Turn, no_move};

use super::content::Question;
use super::request::Action;

/// For each seat, the side that the person has marked it as being on.
pub(super) type Marks = [Option<u8>; Seat::MAX];

/// How far a person's actions took the game.
#[derive(Default)]
pub(super) struct PersonProgress {
    /// The number of actions that were legal, and have been carried out.
    pub actions_used: usize,
    /// The person's marks at each of their decisions.
    pub marks: Vec<Marks>,
    /// The decision at which the legal actions ran out, if they did.
    pub question: Option<Question>,
}

/// The agent that sits in the person's seat.
pub(super) struct Person<G: Shown> {
    /// All that the person has done.
    actions: Vec<Action>,
    /// The person's previous move, from which the next may follow without a question.
    last_move: Option<G::Move>,
    /// This is shared, because the agent can't be reached once it has been seated.
    progress: Rc<RefCell<PersonProgress>>,
}

impl<G: Shown> Person<G> {
    /// An agent that carries out `actions`, and notes in `progress` how far it gets.
    pub fn new(actions: &[Action], progress: &Rc<RefCell<PersonProgress>>) -> Self {
        Self { actions: actions.to_vec(), last_move: None, progress: Rc::clone(progress) }
    }

    /// Carries out actions up to and including the next move, and gives that move's place among
    /// `offer_count` offers. It gives `None` if the actions run out or one is not legal.
    fn next_offer(&self, offer_count: usize, marks: &mut Marks) -> Option<usize> {
        let is_side = |side: u8| usize::from(side) < G::SPEC.sides.len();
        let used = &mut self.progress.borrow_mut().actions_used;
        loop {
            match *self.actions.get(*used)? {
                Action::Mark { seat, side } if side.is_none_or(is_side) => {
                    marks[usize::from(seat)] = side;
                    *used += 1;
                }
                Action::Move { offer } if usize::from(offer) < offer_count => {
                    *used += 1;
                    return Some(offer.into());
                }
                Action::Mark { .. } | Action::Move { .. } | Action::Unreadable => return None,
            }
        }
    }
}

impl<G: Shown> Agent<G> for Person<G> {
    fn decide(&mut self, turn: Turn<'_, G>) -> Result<G::Move, Box<Message>> {
        let offers = G::offers(turn.view);
        let mut marks = self.progress.borrow().marks.last().copied().unwrap_or_default();
        let unasked = match offers[..] {
            [(only_move, _)] => Some(only_move),
            _ => self.last_move.and_then(|last_move| G::unasked(turn.view, last_move)),
        };
        let choice = unasked.or_else(|| {
            let (chosen, _) = offers[self.next_offer(offers.len(), &mut marks)?];
            Some(chosen)
        });

        let mut progress = self.progress.borrow_mut();
        let Some(choice) = choice else {
            let picks = offers.into_iter().map(|(_, picks)| picks).collect();
            progress.question = Some(Question::new(G::question(turn.view), picks));
            return Err(no_move());
        };
        progress.marks.push(marks);
        self.last_move = Some(choice);
        Ok(choice)
    }
}
