//! The record of talk, and a digest of it that saves each agent from making its own.

use turncoat_core::{Seat, Seats};

use super::{Reference, Sentence, Statement};
use crate::{Ballots, Role, Species};

/// One seat's turn in a session.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Utterance {
    /// Its channel, day and number.
    pub at: Reference,
    /// Its turn in the session, from 0.
    pub turn: u8,
    /// Who said it.
    pub by: Seat,
    /// What was recorded.
    pub sentence: Sentence,
}

/// Everything said on one channel.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Transcript {
    /// The whole game's utterances, in the order published.
    pub said: Vec<Utterance>,
    /// The turn of the session under way, from 0.
    pub turn: u8,
    /// The utterances that each seat has left in it.
    pub left: [u8; Seat::MAX],
}

/// A published DIVINED or IDENTIFIED.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Report {
    /// Who said it, whether or not they claimed the role.
    pub by: Seat,
    /// [`Role::Seer`] or [`Role::Medium`].
    pub kind: Role,
    /// Whom it is about.
    pub about: Seat,
    /// What it says of them.
    pub species: Species,
}

/// What the public talk comes to so far.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Minutes {
    /// By role, whose latest claim it is.
    claimants: [Seats; 6],
    /// Every report, in order.
    pub reports: Vec<Report>,
    /// Each seat's latest VOTE today.
    pub declared: Ballots,
}

impl Minutes {
    /// Whose latest claim is `role`, living or dead.
    #[inline]
    pub fn claimants(&self, role: Role) -> Seats {
        self.claimants[role as usize]
    }

    /// Who has claimed any role.
    pub fn all_claimants(&self) -> Seats {
        self.claimants.into_iter().fold(Seats::NONE, |all, some| all | some)
    }

    /// Whoever made a report that passes `test`.
    #[inline]
    pub fn reporters(&self, test: impl Fn(&Report) -> bool) -> Seats {
        self.reports.iter().filter(|report| test(report)).map(|report| report.by).collect()
    }

    /// Takes in a newly published utterance.
    #[inline]
    pub fn note(&mut self, by: Seat, sentence: Sentence) {
        let Sentence::State(statement) = sentence else { return };
        match statement {
            Statement::ComingOut(seat, role) if seat == by => {
                self.claimants = self.claimants.map(|claimants| claimants.without(by));
                self.claimants[role as usize] = self.claimants(role).with(by);
            }
            Statement::Divined(about, species) => {
                self.reports.push(Report { by, kind: Role::Seer, about, species })
            }
            Statement::Identified(about, species) => {
                self.reports.push(Report { by, kind: Role::Medium, about, species })
            }
            Statement::Vote(target) => self.declared.cast(by, target),
            _ => {}
        }
    }
}
