//! The order of a day and its night.

use turncoat_core::{Game, Seat, Seats};

use super::{Log, Werewolf};
use crate::{Ballots, Channel, Event, Finding, Prompt, Role, Rules};

/// What is being asked for. A phase with nobody to ask passes at once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Phase {
    Dawn,
    Talk,
    Vote,
    Divine,
    Whisper,
    Guard,
    Attack,
    Over,
}

impl Werewolf {
    /// With every answer in, plays on until someone must be asked or the game ends.
    pub(super) fn run(&mut self, log: &mut Log) {
        while self.asking.is_empty() && self.phase != Phase::Over {
            let goes_on = match self.phase {
                Phase::Talk => self.close_turn(Channel::Talk, log),
                Phase::Whisper => self.close_turn(Channel::Whisper, log),
                _ => false,
            };
            if !goes_on {
                let next = self.conclude(log);
                self.open(next);
            }
        }
        let prompt = match (self.phase, self.ties) {
            (Phase::Talk, _) => Prompt::Talk,
            (Phase::Whisper, _) => Prompt::Whisper,
            (Phase::Vote, 0) => Prompt::Vote,
            (Phase::Vote, _) => Prompt::Revote,
            (Phase::Divine, _) => Prompt::Divine,
            (Phase::Guard, _) => Prompt::Guard,
            (Phase::Attack, 0) => Prompt::Attack,
            (Phase::Attack, _) => Prompt::AttackRevote,
            (Phase::Dawn | Phase::Over, _) => return,
        };
        // All at once: being asked second would tell one seer where the other sits.
        self.asking.for_each(|seat| self.own[seat.index()].prompt = Some(prompt));
    }

    fn open(&mut self, phase: Phase) {
        self.phase = phase;
        self.asking = match phase {
            Phase::Talk => self.open_session(Channel::Talk),
            Phase::Whisper => self.open_session(Channel::Whisper),
            Phase::Vote => self.village.alive,
            Phase::Divine => self.living(Role::Seer),
            Phase::Guard => self.living(Role::Bodyguard),
            Phase::Attack => self.den.wolves & self.village.alive,
            Phase::Dawn | Phase::Over => Seats::NONE,
        };
    }

    /// Acts on the phase's answers, and says which phase is next.
    fn conclude(&mut self, log: &mut Log) -> Phase {
        let first_day = self.village.day == 0;
        match self.phase {
            Phase::Dawn if first_day => Phase::Whisper,
            Phase::Whisper if first_day && self.village.rules.talk_on_first_day => Phase::Talk,
            Phase::Whisper | Phase::Talk if first_day => Phase::Divine,
            Phase::Dawn => Phase::Talk,
            Phase::Talk => Phase::Vote,
            Phase::Vote => self.count_votes(log),
            Phase::Divine => {
                for seer in self.living(Role::Seer) {
                    self.own[seer.index()].visited = self.choices[seer.index()]
                        .filter(|&seat| self.village.alive.contains(seat));
                }
                if first_day { self.dawn(log) } else { Phase::Whisper }
            }
            Phase::Whisper if self.ties > 0 => Phase::Attack,
            Phase::Whisper => Phase::Guard,
            Phase::Guard => {
                for by in self.living(Role::Bodyguard) {
                    let target = self.choices[by.index()]
                        .filter(|&seat| self.seats().without(by).contains(seat));
                    self.own[by.index()].visited = target;
                    target.into_iter().for_each(|target| log.push(Event::Guarded { by, target }));
                }
                Phase::Attack
            }
            Phase::Attack => self.count_attack_votes(log).unwrap_or_else(|| self.dawn(log)),
            Phase::Over => Phase::Over,
        }
    }

    /// The victim dies, results arrive and, only now, a side may have won.
    fn dawn(&mut self, log: &mut Log) -> Phase {
        let guards = self.living(Role::Bodyguard);
        let guarded = |victim: Seat| {
            guards.into_iter().any(|guard| self.own[guard.index()].visited == Some(victim))
        };
        let killed = self.den.victim.filter(|&victim| !guarded(victim));
        let village = &mut self.village;
        if let Some(victim) = killed {
            (village.alive, village.killed) =
                (village.alive.without(victim), village.killed.with(victim));
        }
        village.day += 1;
        village.minutes.declared = Ballots::default();
        let (day, executed) = (village.day, village.executed);
        log.push(Event::Dawn { day, killed });

        for seat in self.village.alive {
            let about = match self.role(seat) {
                Role::Seer => self.own[seat.index()].visited,
                Role::Medium => executed,
                _ => None,
            };
            if let Some(about) = about {
                let finding = Finding { day, about, species: self.role(about).species() };
                self.own[seat.index()].findings.push(finding);
                log.push(Event::Learned { seat, finding });
            }
        }

        let wolves = (self.village.alive & self.den.wolves).len();
        let decided = wolves == 0 || self.village.alive.len() <= 2 * wolves;
        if !decided && day < Rules::LAST_DAY {
            return Phase::Dawn;
        }
        self.winners = self
            .seats()
            .such_that(|seat| decided && self.role(seat).is_wolf_side() == (wolves > 0));
        log.push(Event::Ended { winners: self.winners });
        Phase::Over
    }
}
