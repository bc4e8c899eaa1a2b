//! The order of a day and its night.
//!
//! Day 0 has whispers and a divination. Each later day has talk, the vote, a divination, whispers,
//! the guard and the attack.

use turncoat_core::{Events, Game, Seat, Seats};

use super::talk::SessionStatus;
use super::{Phase, Werewolf};
use crate::{Channel, Event, Finding, Prompt, Role, Rules};

impl Werewolf {
    /// Plays on, once every answer is in, until someone must be asked or the game ends.
    pub(super) fn advance(&mut self, events: &mut Events<Event>) {
        while self.awaited.is_empty() && self.phase != Phase::Over {
            let session = match self.phase {
                Phase::Talk => self.publish_utterances(Channel::Talk, events),
                Phase::Whisper => self.publish_utterances(Channel::Whisper, events),
                _ => SessionStatus::Ended,
            };
            if session == SessionStatus::Ended {
                let next = self.finish_phase(events);
                self.start_phase(next);
            }
        }
        // Everyone is prompted at once. Being prompted second would tell one seer that another
        // sits before it.
        let prompt = self.prompt();
        for seat in self.awaited {
            self.private[seat.index()].prompt = prompt;
        }
    }

    /// What the current phase asks of the players who take part in it.
    #[inline]
    fn prompt(&self) -> Option<Prompt> {
        match self.phase {
            Phase::Talk => Some(Prompt::Talk),
            Phase::Whisper => Some(Prompt::Whisper),
            Phase::Vote if self.ties == 0 => Some(Prompt::Vote),
            Phase::Vote => Some(Prompt::Revote),
            Phase::Divine => Some(Prompt::Divine),
            Phase::Guard => Some(Prompt::Guard),
            Phase::Attack if self.ties == 0 => Some(Prompt::Attack),
            Phase::Attack => Some(Prompt::AttackRevote),
            Phase::Dawn | Phase::Over => None,
        }
    }

    fn start_phase(&mut self, phase: Phase) {
        self.phase = phase;
        self.awaited = match phase {
            Phase::Talk => self.start_session(Channel::Talk),
            Phase::Whisper => self.start_session(Channel::Whisper),
            Phase::Vote => self.public.alive,
            Phase::Divine => self.living(Role::Seer),
            Phase::Guard => self.living(Role::Bodyguard),
            Phase::Attack => self.living_wolves(),
            Phase::Dawn | Phase::Over => Seats::NONE,
        };
    }

    /// Acts on the answers of the current phase, and returns the phase that comes next.
    fn finish_phase(&mut self, events: &mut Events<Event>) -> Phase {
        let is_first_day = self.public.day == 0;
        match self.phase {
            Phase::Dawn if is_first_day => Phase::Whisper,
            Phase::Whisper if is_first_day && self.public.rules.talk_on_first_day => Phase::Talk,
            Phase::Whisper | Phase::Talk if is_first_day => Phase::Divine,
            Phase::Dawn => Phase::Talk,
            Phase::Talk => Phase::Vote,
            Phase::Vote => self.count_votes(events),
            Phase::Divine => {
                self.record_divinations();
                if is_first_day { self.end_night(events) } else { Phase::Whisper }
            }
            // These whispers came between two rounds of the wolves' vote.
            Phase::Whisper if self.ties > 0 => Phase::Attack,
            Phase::Whisper => Phase::Guard,
            Phase::Guard => {
                self.record_guards(events);
                Phase::Attack
            }
            Phase::Attack => match self.count_attack_votes(events) {
                Some(start_of_revote) => start_of_revote,
                None => self.end_night(events),
            },
            Phase::Over => Phase::Over,
        }
    }

    /// Records whom each seer divines. A choice of anyone but a living player is lost.
    fn record_divinations(&mut self) {
        let alive = self.public.alive;
        for seer in self.living(Role::Seer) {
            let target = self.choices[seer.index()].filter(|&seat| alive.contains(seat));
            self.private[seer.index()].visited = target;
        }
    }

    /// Records whom each bodyguard protects. A choice of itself or of no real seat is lost.
    fn record_guards(&mut self, events: &mut Events<Event>) {
        for bodyguard in self.living(Role::Bodyguard) {
            let others = self.seats().without(bodyguard);
            let guarded = self.choices[bodyguard.index()].filter(|&seat| others.contains(seat));
            self.private[bodyguard.index()].visited = guarded;
            if let Some(target) = guarded {
                events.push(Event::Guarded { by: bodyguard, target });
            }
        }
    }

    /// Kills the wolves' victim, delivers the results, and returns the phase that comes next.
    fn end_night(&mut self, events: &mut Events<Event>) -> Phase {
        let killed = self.pack.victim.filter(|&victim| !self.is_guarded(victim));
        let day = self.public.day + 1;
        self.public.start_day(day, killed);
        events.push(Event::Dawn { day, killed });
        self.deliver_findings(events);

        // This is the only moment at which the platform checks for a win.
        let Some(winners) = self.outcome() else { return Phase::Dawn };
        self.winners = winners;
        events.push(Event::Ended { winners });
        Phase::Over
    }

    /// Whether a living bodyguard protects `seat` tonight.
    fn is_guarded(&self, seat: Seat) -> bool {
        let mut bodyguards = self.living(Role::Bodyguard);
        bodyguards.any(|bodyguard| self.private[bodyguard.index()].visited == Some(seat))
    }

    /// Gives each living seer and medium its result.
    fn deliver_findings(&mut self, events: &mut Events<Event>) {
        let day = self.public.day;
        for seat in self.public.alive {
            let examined = match self.role(seat) {
                Role::Seer => self.private[seat.index()].visited,
                Role::Medium => self.public.executed,
                _ => None,
            };
            if let Some(about) = examined {
                let finding = Finding { day, about, species: self.role(about).species() };
                self.private[seat.index()].findings.push(finding);
                events.push(Event::Learned { seat, finding });
            }
        }
    }

    /// The winners if the game is over, who are nobody in a draw, or `None` if it goes on.
    fn outcome(&self) -> Option<Seats> {
        let wolves = self.living_wolves().len();
        let humans = self.public.alive.len() - wolves;
        if wolves == 0 {
            Some(self.seats().such_that(|seat| !self.role(seat).is_wolf_side()))
        } else if wolves >= humans {
            Some(self.seats().such_that(|seat| self.role(seat).is_wolf_side()))
        } else if self.public.day >= Rules::LAST_DAY {
            Some(Seats::NONE)
        } else {
            None
        }
    }
}
