//! Counting the day's votes and the night's.

use turncoat_core::{Seat, Seats};

use super::{Log, Phase, Werewolf};
use crate::{Ballots, Event};

impl Werewolf {
    /// The round's choice, which may be nobody; or `None` if it calls for another round.
    fn settle(&mut self, leaders: Seats, revotes: u8, tie_spares: bool) -> Option<Option<Seat>> {
        let tied = leaders.len() != 1;
        if tied && self.ties < revotes {
            self.ties += 1;
            return None;
        }
        self.ties = 0;
        Some(if tied && tie_spares { None } else { self.dice.pick(leaders) })
    }

    pub(super) fn count_votes(&mut self, log: &mut Log) -> Phase {
        let (alive, rules) = (self.village.alive, self.village.rules);
        let mut ballots = Ballots::default();
        for by in alive {
            let others = alive.without(by);
            let valid = self.choices[by.index()].filter(|&target| others.contains(target));
            if let Some(target) = valid.or_else(|| self.dice.pick(others)) {
                ballots.cast(by, target);
                log.push(Event::Voted { by, target });
            }
        }
        let leaders = ballots.leaders(alive);
        if rules.vote_visible {
            self.village.ballots = ballots;
        }
        let Some(executed) = self.settle(leaders, rules.max_revote, rules.no_execution) else {
            return Phase::Vote;
        };
        self.village.executed = executed;
        self.village.alive = executed.map_or(alive, |seat| alive.without(seat));
        log.push(Event::Executed(executed));
        Phase::Divine
    }

    /// The phase that a re-vote starts with, or `None` once the victim is settled.
    pub(super) fn count_attack_votes(&mut self, log: &mut Log) -> Option<Phase> {
        let (alive, rules) = (self.village.alive, self.village.rules);
        let (pack, humans) = (alive & self.den.wolves, alive - self.den.wolves);
        if pack.is_empty() {
            self.den.victim = None;
            return None;
        }
        self.den.ballots = Ballots::default();
        for by in pack {
            if let Some(target) = self.choices[by.index()].filter(|&target| humans.contains(target))
            {
                self.den.ballots.cast(by, target);
                log.push(Event::AttackVoted { by, target });
            }
        }
        // With no valid vote, all the humans are tied.
        let leaders =
            self.den.ballots.leaders(humans).or(if rules.no_attack { Seats::NONE } else { humans });
        let Some(victim) = self.settle(leaders, rules.max_attack_revote, rules.no_attack) else {
            return Some(if rules.whisper_before_revote { Phase::Whisper } else { Phase::Attack });
        };
        self.den.victim = victim;
        log.push(Event::Attacked(victim));
        None
    }
}
