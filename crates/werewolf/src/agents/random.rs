//! The agent that plays at random.

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Scope};
use turncoat_core::{Agent, Message, Turn, no_move, why};

use crate::{Move, Sentence, Werewolf};

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("random", "Random"),
    "It says nothing, and votes for another living player at random. As a wolf, it attacks a \
     living human at random.",
    &[],
)
.without_estimator();

pub(super) fn build(_: &Scope<'_>) -> Box<dyn Agent<Werewolf>> {
    Box::new(Random::new())
}

/// Says nothing, and chooses any other living player. As a wolf, it attacks only humans.
///
/// It is the baseline for every other agent. When all seats play this way, the win rate has a
/// closed form, which the formula `random-play` gives.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Random;

impl Random {
    /// Makes the agent, which has no options.
    pub fn new() -> Self {
        Self
    }
}

impl Agent<Werewolf> for Random {
    fn decide(&mut self, turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        why!("It picks any legal move at random.");
        let prompt = turn.view.own.prompt.ok_or_else(no_move)?;
        if prompt.is_talk() {
            Ok(Move::Say(Sentence::Over))
        } else {
            Ok(Move::Choose(turn.stream.pick(turn.view.useful_targets(prompt))))
        }
    }
}
