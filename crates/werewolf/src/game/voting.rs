//! Counting the village's votes by day, and the wolves' votes by night.

use turncoat_core::{Events, Seat, Seats};

use super::{Phase, Werewolf};
use crate::{Ballots, Event};

/// What the rules do about a tie in one kind of vote.
struct TieRule {
    /// The most extra rounds that may be held.
    max_revotes: u8,
    /// Whether a tie in the last round chooses nobody. Otherwise lots are drawn.
    chooses_nobody: bool,
}

/// How a round of voting ends.
enum RoundResult {
    /// The round was tied, and another follows.
    Revote,
    /// The vote is over, and chose this seat or nobody.
    Chosen(Option<Seat>),
}

impl Werewolf {
    /// Counts a round of the day's vote, and returns the phase that comes next.
    pub(super) fn count_votes(&mut self, events: &mut Events<Event>) -> Phase {
        let alive = self.public.alive;
        let rules = self.public.rules;

        let mut ballots = Ballots::default();
        for voter in alive {
            let others = alive.without(voter);
            let valid_choice = self.choices[voter.index()].filter(|&seat| others.contains(seat));
            // The platform replaces an invalid vote with a random one.
            if let Some(target) = valid_choice.or_else(|| self.chance.pick(others)) {
                ballots.cast(voter, target);
                events.push(Event::Voted { by: voter, target });
            }
        }
        let leaders = ballots.leaders(alive);
        if rules.vote_visible {
            self.public.ballots = ballots;
        }

        let tie_rule =
            TieRule { max_revotes: rules.max_revote, chooses_nobody: rules.no_execution };
        match self.end_round(leaders, tie_rule) {
            RoundResult::Revote => Phase::Vote,
            RoundResult::Chosen(executed) => {
                self.public.execute(executed);
                events.push(Event::Executed(executed));
                Phase::Divine
            }
        }
    }

    /// Counts a round of the wolves' vote. It returns the phase with which a re-vote starts, or
    /// `None` once the victim is decided.
    pub(super) fn count_attack_votes(&mut self, events: &mut Events<Event>) -> Option<Phase> {
        let rules = self.public.rules;
        let wolves = self.living_wolves();
        let humans = self.public.alive - wolves;
        if wolves.is_empty() {
            self.pack.victim = None;
            return None;
        }

        self.pack.ballots = Ballots::default();
        for wolf in wolves {
            if let Some(target) = self.choices[wolf.index()]
                && humans.contains(target)
            {
                self.pack.ballots.cast(wolf, target);
                events.push(Event::AttackVoted { by: wolf, target });
            }
        }
        let mut leaders = self.pack.ballots.leaders(humans);
        if leaders.is_empty() && !rules.no_attack {
            // With no valid vote, all the humans are tied.
            leaders = humans;
        }

        let tie_rule =
            TieRule { max_revotes: rules.max_attack_revote, chooses_nobody: rules.no_attack };
        match self.end_round(leaders, tie_rule) {
            RoundResult::Revote if rules.whisper_before_revote => Some(Phase::Whisper),
            RoundResult::Revote => Some(Phase::Attack),
            RoundResult::Chosen(victim) => {
                self.pack.victim = victim;
                events.push(Event::Attacked(victim));
                None
            }
        }
    }

    /// Decides a round in which `leaders` got the most votes, and keeps count of the ties.
    fn end_round(&mut self, leaders: Seats, tie_rule: TieRule) -> RoundResult {
        let is_tied = leaders.len() != 1;
        if is_tied && self.ties < tie_rule.max_revotes {
            self.ties += 1;
            return RoundResult::Revote;
        }
        self.ties = 0;
        if is_tied && tie_rule.chooses_nobody {
            RoundResult::Chosen(None)
        } else {
            RoundResult::Chosen(self.chance.pick(leaders))
        }
    }
}
