//! Decisions, and the moves that answer them.

use turncoat_core::Seat;

use crate::{Role, Sentence, Species, Statement, View};

/// A decision that a seat must make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prompt {
    /// What to say.
    Talk,
    /// What to tell the other wolves.
    Whisper,
    /// Whom to execute.
    Vote,
    /// The same, after a tie.
    Revote,
    /// Whose species to learn.
    Divine,
    /// Whom to protect.
    Guard,
    /// Whom to kill.
    Attack,
    /// The same, after a tie.
    AttackRevote,
}

impl Prompt {
    /// Whether it takes [`Move::Say`] rather than [`Move::Choose`].
    #[inline]
    pub const fn is_talk(self) -> bool {
        matches!(self, Self::Talk | Self::Whisper)
    }
}

/// An answer to a [`Prompt`].
///
/// As on the platform, a useless answer of the right kind is no error: a vote for oneself or the
/// dead goes to a random other player, a night's action is lost, and talk of no such seat is Skip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// Talk or whisper.
    Say(Sentence),
    /// Vote for, divine, guard or attack this seat.
    Choose(Option<Seat>),
}

impl View<'_> {
    /// Appends every useful choice or, for talk, sentences of every topic about every other seat.
    pub(crate) fn list_moves(&self, moves: &mut Vec<Move>) {
        let Some(prompt) = self.own.prompt else { return };
        if !prompt.is_talk() {
            let attacks = matches!(prompt, Prompt::Attack | Prompt::AttackRevote);
            let targets = if attacks { self.others() - self.pack() } else { self.others() };
            moves.extend(targets.map(|seat| Move::Choose(Some(seat))));
            return;
        }
        let claims = <Role as turncoat_core::Role>::ALL
            .iter()
            .map(|&role| Statement::ComingOut(self.own.me, role));
        let last = self.village.talk.said.last().map(|utterance| utterance.at);
        let replies =
            last.into_iter().flat_map(|at| [Statement::Agree(at), Statement::Disagree(at)]);
        let remarks = self.others().flat_map(|seat| {
            let judged = [Species::Human, Species::Werewolf].map(|species| {
                [Statement::Divined(seat, species), Statement::Identified(seat, species)]
            });
            let planned = [
                Statement::Vote,
                Statement::Divination,
                Statement::Guard,
                Statement::Guarded,
                Statement::Attack,
            ];
            let guessed =
                [Role::Villager, Role::Werewolf].map(|role| Statement::Estimate(seat, role));
            judged.into_iter().flatten().chain(planned.map(|plan| plan(seat))).chain(guessed)
        });
        let requests = self.others().map(|seat| Sentence::Request(None, Statement::Vote(seat)));
        let sentences = claims.chain(replies).chain(remarks).map(Sentence::State).chain(requests);
        moves.extend(sentences.chain([Sentence::Skip, Sentence::Over]).map(Move::Say));
    }
}
