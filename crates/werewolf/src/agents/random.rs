//! The baseline, for which the win rate has a closed form.

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Scope};
use turncoat_core::{Agent, Message, Turn, no_move};

use crate::{Move, Prompt, Sentence, Werewolf};

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("random", "Random"),
    "Says nothing, votes for any other living player and, as a wolf, attacks any living non-wolf.",
    &[],
)
.unadvised();

pub(super) fn build(_: &Scope<'_>) -> Box<dyn Agent<Werewolf>> {
    Box::new(Random)
}

struct Random;

impl Agent<Werewolf> for Random {
    fn decide(&mut self, turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        turncoat_core::why!("It picks any legal move at random.");
        let view = turn.view;
        Ok(match view.own.prompt.ok_or_else(no_move)? {
            Prompt::Talk | Prompt::Whisper => Move::Say(Sentence::Over),
            Prompt::Attack | Prompt::AttackRevote => {
                Move::Choose(turn.stream.pick(view.others() - view.pack()))
            }
            _ => Move::Choose(turn.stream.pick(view.others())),
        })
    }
}
