//! The Bayes player. How it plays on each side is in `village` and `wolves`.

mod context;
mod village;
mod wolves;

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Scope};
use turncoat_core::{Agent, Message, Seat, Stream, Turn, no_move, why};

use super::scores::keep_or_pick;
use crate::{Move, Prompt, Sentence, Statement, View, Werewolf};
use context::Context;

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("bayes", "Bayes player"),
    "It votes for the likeliest wolf among those whom others mean to vote for, and as a wolf it \
     attacks whoever seems to be the seer. It is strong among sample players. But as a wolf among \
     four kasuka players it kills its own ally, the possessed, and nearly always loses.",
    &[],
);

pub(super) fn build(_: &Scope<'_>) -> Box<dyn Agent<Werewolf>> {
    Box::new(Bayes::new())
}

/// Acts on its estimator's belief in every role, says little, and counts the declared votes.
///
/// On the village's side it votes for the likeliest wolf, leaning towards players who already have
/// votes, and a seer or a medium claims as soon as it has a result. The possessed poses as the
/// seer. A wolf hides, and attacks whoever the village can least spare.
///
/// The agent is Turncoat's own. It was made for [`estimators::Bayes`](crate::estimators::Bayes),
/// but works with any estimator.
#[derive(Default)]
pub struct Bayes {
    /// The player whom it means to vote for.
    vote: Option<Seat>,
    /// The last day on which it whispered its attack.
    whispered_on: u8,
    /// What it remembers on the village's side.
    village: village::Memory,
    /// What it remembers on the wolves' side.
    wolves: wolves::Memory,
}

impl Bayes {
    /// Makes the agent, which has no options.
    pub fn new() -> Self {
        Self::default()
    }

    fn choose_vote(&mut self, context: &mut Context<'_>) -> Option<Seat> {
        let candidates = if context.view.own.role.is_wolf_side() {
            why!("It backs the innocent who is likeliest to be executed.");
            self.wolves.vote_candidates(context)
        } else {
            why!("It backs the likeliest wolf, leaning towards those who already have votes.");
            village::vote_candidates(context)
        };
        self.vote = keep_or_pick(self.vote, candidates, context.stream);
        self.vote
    }

    /// Makes any claim or report that is due, and otherwise declares its vote if that has changed.
    fn speak(&mut self, context: &mut Context<'_>) -> Option<Statement> {
        let view = context.view;
        let announcement = if view.own.role.is_wolf_side() {
            self.wolves.claim_or_report(context)
        } else {
            self.village.claim_or_report(context)
        };
        if announcement.is_some() {
            return announcement;
        }
        let target = self.choose_vote(context)?;
        let is_declared = view.village.minutes.declared.choice_of(view.own.me) == Some(target);
        if is_declared { None } else { Some(Statement::Vote(target)) }
    }
}

impl Agent<Werewolf> for Bayes {
    fn begin(&mut self, _: View<'_>, _: &mut Stream) {
        *self = Self::new();
    }

    fn decide(&mut self, turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        let prompt = turn.view.own.prompt.ok_or_else(no_move)?;
        let day = turn.view.village.day;
        let has_nothing_to_say = match prompt {
            Prompt::Talk => day == 0,
            Prompt::Whisper => day == 0 || self.whispered_on == day,
            _ => false,
        };
        if has_nothing_to_say {
            return Ok(Move::Say(Sentence::Over));
        }

        let context = &mut Context::new(turn);
        if why::is_asked() {
            context.explain();
        }
        Ok(match prompt {
            Prompt::Talk => Move::Say(self.speak(context).map_or(Sentence::Skip, Sentence::State)),
            Prompt::Whisper => {
                self.whispered_on = day;
                match self.wolves.choose_attack(context) {
                    Some(target) => Move::Say(Sentence::State(Statement::Attack(target))),
                    None => Move::Say(Sentence::Over),
                }
            }
            Prompt::Vote | Prompt::Revote => Move::Choose(self.choose_vote(context)),
            Prompt::Divine => Move::Choose(village::choose_divination(context)),
            Prompt::Guard => Move::Choose(village::choose_guard(context)),
            Prompt::Attack | Prompt::AttackRevote => {
                Move::Choose(self.wolves.choose_attack(context))
            }
        })
    }
}
