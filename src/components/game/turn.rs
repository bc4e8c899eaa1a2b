//! What a person has done since their last move, which the worker has yet to be told.

use turncoat_core::show::Pick;
use turncoat_lab::replay::{Action, Question};
use yew::prelude::*;

/// A person's unfinished turn. A move may take several picks, such as a card and then a cell.
#[derive(Clone)]
pub struct Turn {
    /// The picks so far towards the next move.
    picks: UseStateHandle<Vec<Pick>>,
    /// The marks that were made since the last move, with at most one for each seat.
    marks: UseStateHandle<Vec<Action>>,
}

/// Keeps the unfinished turn. It starts afresh whenever the replay's `action_count` changes.
#[hook]
pub fn use_turn(action_count: usize) -> Turn {
    let picks = use_state(Vec::new);
    let marks = use_state(Vec::new);
    let set_picks = picks.setter();
    let set_marks = marks.setter();
    use_effect_with(action_count, move |_| {
        set_picks.set(Vec::new());
        set_marks.set(Vec::new());
    });
    Turn { picks, marks }
}

impl Turn {
    /// The picks so far towards the next move.
    pub fn picks(&self) -> &[Pick] {
        &self.picks
    }

    /// The marks that were made since the last move.
    pub fn marks(&self) -> &[Action] {
        &self.marks
    }

    /// Each pick that leads on from the picks so far towards an answer to `question`.
    pub fn options(&self, question: &Question) -> Vec<Pick> {
        let mut options = Vec::new();
        for offer in &question.offers {
            if let Some([next, ..]) = offer.strip_prefix(self.picks())
                && !options.contains(next)
            {
                options.push(next.clone());
            }
        }
        options
    }

    /// Returns the move that `pick` completes. If it completes none, it joins the picks so far.
    pub fn pick(&self, pick: Pick, question: &Question) -> Option<Action> {
        let mut picks = self.picks().to_vec();
        picks.push(pick);
        if let Some(offer) = question.offers.iter().position(|offer| *offer == picks) {
            return Some(Action::Move { offer: offer as u16 });
        }
        self.picks.set(picks);
        None
    }

    /// Takes back the last pick.
    pub fn undo_pick(&self) {
        let mut picks = self.picks().to_vec();
        picks.pop();
        self.picks.set(picks);
    }

    /// Marks `seat` as being on `side`, or takes its mark off.
    pub fn mark(&self, seat: u8, side: Option<u8>) {
        let mut marks = self.marks().to_vec();
        marks.retain(|mark| !matches!(*mark, Action::Mark { seat: marked, .. } if marked == seat));
        marks.push(Action::Mark { seat, side });
        self.marks.set(marks);
    }
}
